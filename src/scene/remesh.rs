//! Changing the mesh under a painting.

use super::{MeshSpec, Region, Scene, Selector, Stroke};
use crate::mesh::{Point, Rect};

impl Scene {
    /// Takes `mesh`, and keeps ρ and the boundary conditions where they are in the domain. Nothing is
    /// rounded to the new mesh, so going back restores the old field exactly.
    pub fn remesh(&mut self, mesh: MeshSpec) {
        let old = std::mem::replace(&mut self.mesh, mesh);
        if old == self.mesh {
            return;
        }
        self.solver.disabled.clear();
        if self.coefficient.is_bound_to_mesh() {
            let origin = self.coefficient.drawn_on.take().unwrap_or_else(|| Box::new(old.clone()));
            self.coefficient.drawn_on = Some(origin).filter(|origin| **origin != self.mesh);
        }
        let kind = |mesh: &MeshSpec| (mesh.shape, mesh.data.clone(), mesh.polygon.len());
        if kind(&old) != kind(&self.mesh) {
            // The boundary has other names now.
            (self.problem.dirichlet, self.problem.switches) = (None, vec![]);
        }
        if old.size != self.mesh.size || old.data != self.mesh.data {
            self.stretch(old.bounds(), self.mesh.bounds());
        }
    }

    fn stretch(&mut self, from: Rect, to: Rect) {
        let moved = |point: &Point| to.at(from.fraction(*point));
        let all_moved = |points: &Vec<Point>| points.iter().map(moved).collect::<Vec<Point>>();
        let growth = to.size().component_div(&from.size()).product().sqrt();
        for region in &mut self.coefficient.regions {
            let selector = match &*region.selector {
                &Selector::Rect([x0, y0, x1, y1]) => {
                    let [low, high] = [Point::new(x0, y0), Point::new(x1, y1)].map(|corner| moved(&corner));
                    Selector::Rect([low.x, low.y, high.x, high.y])
                }
                Selector::Polygon(rings) => Selector::Polygon(rings.iter().map(all_moved).collect()),
                Selector::Stroke(stroke) => {
                    Selector::Stroke(Stroke { points: all_moved(&stroke.points), radius: stroke.radius * growth })
                }
                _ => continue,
            };
            *region = Region::new(selector, region.value);
        }
        for painted in &mut self.mesh.painted {
            (painted.stroke, painted.radius) = (all_moved(&painted.stroke), painted.radius * growth);
        }
        self.problem.switches.iter_mut().for_each(|switch| switch.along = switch.along.each_ref().map(moved));
    }

    /// H/h, if the subdomains are boxes of a grid.
    pub fn cells_per_subdomain(&self) -> Option<usize> {
        let is_plain = self.mesh.parts.is_none() && self.mesh.painted.is_empty();
        self.mesh.grid_cells().filter(|_| is_plain).map(|cells| cells[0] / self.mesh.boxes()[0])
    }
}
