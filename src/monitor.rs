//! Progress and cancelling, shared between a computation and whoever waits for it.

use crate::error::{Error, Result};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

#[derive(Clone, Default)]
pub struct Monitor(Arc<State>);

struct State {
    start: Instant,
    /// The microseconds after the start from which the work is to stop.
    deadline: AtomicU64,
    done: AtomicUsize,
    position: Mutex<Position>,
}

impl Default for State {
    fn default() -> Self {
        Self { start: Instant::now(), deadline: u64::MAX.into(), done: 0.into(), position: Mutex::default() }
    }
}

#[derive(Default)]
struct Position {
    /// The run within a series, as (index, number of runs, name).
    run: Option<(usize, usize, String)>,
    stage: &'static str,
    steps: Option<usize>,
}

/// What a progress bar shows.
pub struct Progress {
    pub text: String,
    /// `None` while the end is not in sight, as in an iteration.
    pub fraction: Option<f32>,
}

impl Monitor {
    pub fn cancel(&self) {
        self.cancel_after(Duration::ZERO);
    }

    /// Lets the work finish only if it takes no longer than `patience` in all.
    pub fn cancel_after(&self, patience: Duration) {
        self.0.deadline.fetch_min(patience.as_micros().try_into().unwrap_or(u64::MAX), Relaxed);
    }

    pub fn elapsed(&self) -> Duration {
        self.0.start.elapsed()
    }

    pub fn check(&self) -> Result<()> {
        let deadline = self.0.deadline.load(Relaxed);
        if deadline < u64::MAX && self.elapsed().as_micros() >= deadline.into() {
            Err(Error::Cancelled)
        } else {
            Ok(())
        }
    }

    /// Starts run `index` of a series such as a sweep.
    pub fn begin_run(&self, index: usize, runs: usize, name: &str) -> Result<()> {
        self.position().run = Some((index, runs, name.to_owned()));
        self.check()
    }

    pub fn begin(&self, stage: &'static str, steps: Option<usize>) -> Result<()> {
        let mut position = self.position();
        (position.stage, position.steps) = (stage, steps);
        self.0.done.store(0, Relaxed);
        self.check()
    }

    pub fn step(&self) -> Result<()> {
        self.0.done.fetch_add(1, Relaxed);
        self.check()
    }

    pub fn progress(&self) -> Progress {
        let (position, done) = (self.position(), self.0.done.load(Relaxed));
        let stage = match position.steps {
            Some(steps) => format!("{} {done} of {steps}", position.stage),
            None if done > 0 => format!("{} {done}", position.stage),
            None => position.stage.to_owned(),
        };
        match &position.run {
            Some((index, runs, name)) => {
                Progress { text: format!("{name}: {stage}"), fraction: Some(*index as f32 / *runs as f32) }
            }
            None => Progress { text: stage, fraction: position.steps.map(|steps| done as f32 / steps.max(1) as f32) },
        }
    }

    fn position(&self) -> MutexGuard<'_, Position> {
        self.0.position.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
