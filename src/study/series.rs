//! Solving scene after scene.

use super::analysis::Analysis;
use super::edges::Modes;
use super::model::Model;
use super::solution::Solution;
use crate::error::Result;
use crate::monitor::Monitor;
use crate::scene::Scene;
use std::sync::Arc;

/// Solves scene after scene, each with what is left of the one before.
#[derive(Clone, Default)]
pub struct Study {
    last: Option<Arc<Analysis>>,
}

impl Study {
    pub fn analyse(&mut self, scene: &Scene, monitor: &Monitor) -> Result<Arc<Analysis>> {
        let analysis = Arc::new(in_pool(|| self.next_analysis(scene, monitor))?);
        self.last = Some(analysis.clone());
        Ok(analysis)
    }

    pub fn solve(&mut self, scene: &Scene, monitor: &Monitor) -> Result<Solution> {
        in_pool(|| Solution::new(self.analyse(scene, monitor)?, monitor))
    }

    /// As [`Solution::with_preview`].
    #[cfg(any(test, feature = "bench"))]
    pub fn solve_with_preview(
        &mut self,
        scene: &Scene,
        previous: &Solution,
        show: impl FnOnce(Arc<crate::decomposition::Torn>) + Send,
        monitor: &Monitor,
    ) -> Result<Solution> {
        in_pool(|| Solution::with_preview(self.analyse(scene, monitor)?, previous, show, monitor))
    }

    fn next_analysis(&self, scene: &Scene, monitor: &Monitor) -> Result<Analysis> {
        let previous = self.last.as_deref();
        let model = Model::new(scene, previous.map(|old| &*old.model), monitor)?;
        Analysis::new(Arc::new(model), previous, Modes::IfAdaptive, monitor)
    }
}

/// Runs `work` on one of rayon's threads. From outside, each of its many short parallel loops would
/// have to wake the pool and go to sleep.
fn in_pool<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    rayon::scope(|_| work())
}
