//! The library's public face. The types behind it are free to change.

use crate::error::Result;
use crate::figure::{Export, Format};
use crate::mesh::Point;
use crate::monitor::Monitor;
use crate::scene::{self, Override, Region, Selector, Stroke};
use crate::study::export::{DataFormat, export};
use crate::study::{self, Report, Results};
use crate::views::{Showing, Subject, catalog, write_figure};
use std::fmt;
use std::path::Path;

/// A problem and the method to solve it: all that a scene file holds.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene(pub(crate) scene::Scene);

impl Scene {
    /// One of the built-in examples: `poisson`, `harmonic`, `jumps`, `channel`, `random`, `comb`, `vertex`,
    /// `l-shape`, `metis`, `bddc`, `alternating` or `schwarz`.
    pub fn example(name: &str) -> Result<Self> {
        scene::Scene::example(name).map(Self)
    }

    /// Reads a scene file, a mesh file, or the scene that an exported figure carries.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        scene::Scene::open(path.as_ref(), &[]).map(Self)
    }

    /// Reads the text of a scene file. Files that it names are relative to the working folder.
    pub fn parse(toml: &str) -> Result<Self> {
        scene::Scene::parse(toml).map(Self)
    }

    /// Changes one key, as `--set KEY=VALUE` does. After an error the scene is as it was.
    pub fn set(&mut self, key: &str, value: &str) -> Result<()> {
        self.0 = self.0.with(Override::new(key, value))?;
        Ok(())
    }

    /// Gives the value `rho` to the elements under a brush of this radius that moves along `path`.
    /// After an error the scene is as it was.
    pub fn paint(&mut self, path: &[[f64; 2]], radius: f64, rho: f64) -> Result<()> {
        let mut painted = self.0.coefficient.clone();
        let stroke = Stroke { points: path.iter().copied().map(Point::from).collect(), radius };
        painted.regions.push(Region::new(Selector::Stroke(stroke), rho));
        painted.validate()?;
        self.0.coefficient = painted;
        Ok(())
    }

    /// Writes the scene as one self-contained file. After an error an older file is still whole.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        self.0.save(path.as_ref())
    }
}

/// Solves scene after scene. What an edit left unchanged is taken over from the scene before, and
/// the result is the same as without that.
#[derive(Clone, Default)]
pub struct Study(study::Study);

impl Study {
    /// A study that has seen no scene yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of constraints on each edge, or for Schwarz of the functions that it adds. This needs no iteration.
    pub fn constraints(&mut self, scene: &Scene) -> Result<Vec<usize>> {
        let analysis = self.0.analyse(&scene.0, &Monitor::default())?;
        Ok(analysis.constraint_counts())
    }

    /// Solves by the scene's `solver.method`. A result that may be wrong is no error: see [`Report::doubtful`].
    pub fn solve(&mut self, scene: &Scene) -> Result<Solution> {
        let solution = self.0.solve(&scene.0, &Monitor::default())?;
        Ok(Solution { report: solution.report()?, solution })
    }
}

impl fmt::Debug for Study {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Study").finish_non_exhaustive()
    }
}

/// A solved scene.
pub struct Solution {
    solution: study::Solution,
    report: Report,
}

impl Solution {
    /// Iterations, κ, constraints and the other numbers of `fetilab solve`.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// u at every DOF, the Dirichlet ones included.
    pub fn values(&self) -> &[f64] {
        self.solution.values.as_slice()
    }

    /// The position of every DOF.
    pub fn positions(&self) -> Vec<[f64; 2]> {
        let space = &self.solution.model().layout.space;
        (0..space.dof_count()).map(|dof| space.position(dof).into()).collect()
    }

    /// Solves the global system by sparse Cholesky, and returns the 2-norm distance to that solution.
    pub fn distance_to_direct_solution(&self) -> Result<f64> {
        let direct = self.solution.model().solve_directly()?;
        Ok((&self.solution.values - direct.values).norm())
    }

    /// The energy on each subdomain of the harmonic extension of θ, for the vertex or edge nearest to `point`.
    pub fn extension_energies(&self, point: [f64; 2]) -> Result<Vec<f64>> {
        let (_, energies) = self.solution.analysis.extension_energies(point.into())?;
        Ok(energies)
    }

    /// Writes a figure as `fetilab figure --view VIEW -o PATH` does.
    pub fn save_figure(&self, view: &str, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let model = self.solution.model();
        let mut scene = model.scene.clone();
        scene.view.choose(catalog::named(view)?.name);
        let Showing { view, focus, look } = Showing::of(&scene)?;
        let monitor = &Monitor::default();
        let results = &Results::new(&model.scene, Some(model), monitor)?;
        results.analysis_after(Some(&self.solution.analysis), monitor)?;
        let subject = Subject { results, focus: &focus, look: &look, monitor };
        write_figure(&Export::for_view(Format::of(path)?, &scene.view), subject, view, path)?;
        Ok(())
    }

    /// Writes a .mat, .vtu or .csv file as `fetilab export` does.
    pub fn export(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        export(&self.solution, DataFormat::of(path)?, path)
    }
}

impl fmt::Debug for Solution {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Solution").field("report", &self.report).finish_non_exhaustive()
    }
}

/// Entry points for the solver's benchmark. They are not part of the stable API.
#[cfg(feature = "bench")]
#[doc(hidden)]
impl Study {
    /// As [`Self::solve`]. On the way, `show` gets the provisional subdomain solutions that the window draws.
    pub fn solve_with_preview(
        &mut self,
        scene: &Scene,
        previous: &Solution,
        show: impl FnOnce(std::sync::Arc<Vec<Vec<f64>>>) + Send,
    ) -> Result<Solution> {
        let solution = self.0.solve_with_preview(&scene.0, &previous.solution, show, &Monitor::default())?;
        Ok(Solution { report: solution.report()?, solution })
    }
}

#[cfg(feature = "bench")]
#[doc(hidden)]
impl Solution {
    /// u on each subdomain.
    pub fn subdomain_values(&self) -> &[Vec<f64>] {
        &self.solution.local
    }
}
