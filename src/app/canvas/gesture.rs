//! A drag, from the press of a button to its release.

use super::pointer::Surface;
use super::{Tool, shapes};
use crate::app::App;
use crate::figure::View;
use crate::mesh::Point;
use crate::scene::{MeshSpec, PaintedPart, Region, Selector, Shape, Stroke, Switch};
use eframe::egui::{PointerButton, Pos2};
use std::collections::BTreeSet;

/// The drag on the screen that raises the bump by 1.
const POINTS_PER_BUMP: f32 = 150.0;

pub struct Gesture {
    origin: Pos2,
    last: Pos2,
    /// The points of the domain that it has passed.
    path: Vec<Point>,
    kind: Kind,
}

enum Kind {
    Pan,
    Turn,
    Bump,
    /// It paints the region with this number. `members` are the cells or subdomains that it has met.
    Paint {
        tool: Tool,
        rho: f64,
        region: usize,
        members: BTreeSet<u32>,
    },
    Pick,
    Values(f64),
    /// With the condition that it sets, once it has met a side.
    Boundary(Option<bool>),
    /// It paints the stroke with this number into this part.
    Part {
        part: u32,
        stroke: usize,
    },
    /// The press did all there is to do.
    Done,
}

impl Gesture {
    pub fn origin(&self) -> Pos2 {
        self.origin
    }
}

impl App {
    pub(super) fn begin_gesture(
        &mut self,
        surface: &Surface,
        at: Pos2,
        button: PointerButton,
        (ctrl, space): (bool, bool),
    ) {
        let (tool, erases, scene) = (self.tool(), button == PointerButton::Secondary, &self.document.scene);
        let labels = &surface.layout().domain.partition.labels;
        let kind = match tool {
            _ if button == PointerButton::Middle || space => Kind::Pan,
            _ if self.view == View::Minimality && !erases && !ctrl && surface.pick(at).is_some() => {
                self.focus.bump.at = surface.point(at);
                Kind::Bump
            }
            Tool::Values if surface.pick(at).is_some() || !self.look.surface => {
                Kind::Values(if erases { 0.0 } else { self.tools.value })
            }
            Tool::Picker => Kind::Pick,
            _ if self.look.surface && !ctrl => {
                if erases {
                    Kind::Pan
                } else {
                    Kind::Turn
                }
            }
            Tool::Select | Tool::Values => Kind::Pan,
            Tool::Boundary => Kind::Boundary(None),
            Tool::GrowPart | Tool::NewPart => {
                let own = surface
                    .pick(at)
                    .filter(|_| tool == Tool::GrowPart)
                    .map(|hit| labels[surface.layout().domain.partition.find(hit.0).0]);
                let unused = labels
                    .iter()
                    .map(|label| label + 1)
                    .chain(scene.mesh.painted.iter().map(|painted| painted.part))
                    .max()
                    .unwrap_or(0);
                Kind::Part { part: own.unwrap_or(unused).saturating_add(1), stroke: scene.mesh.painted.len() }
            }
            Tool::Outline | Tool::Hole => {
                self.add_corner(surface, at, erases);
                Kind::Done
            }
            _ => {
                let rho = if erases { scene.coefficient.value } else { self.tools.rho };
                Kind::Paint { tool, rho, region: scene.coefficient.regions.len(), members: BTreeSet::new() }
            }
        };
        self.canvas.gesture = Some(Gesture { origin: at, last: at, path: vec![], kind });
        self.continue_gesture(surface, at);
    }

    pub(super) fn continue_gesture(&mut self, surface: &Surface, to: Pos2) {
        let Some(mut gesture) = self.canvas.gesture.take() else { return };
        let from = std::mem::replace(&mut gesture.last, to);
        match gesture.kind {
            Kind::Pan => self.move_camera(surface, from, to, 1.0),
            Kind::Turn => self.turn_camera(to - from),
            Kind::Bump => {
                self.focus.bump.height =
                    (self.focus.bump.height + f64::from((from.y - to.y) / POINTS_PER_BUMP)).clamp(-1.0, 1.0)
            }
            Kind::Pick => {
                if let Some((cell, _)) = surface.pick(to) {
                    self.tools.rho = surface.model().rho_at(cell);
                }
            }
            Kind::Done => {}
            _ => {
                let point = surface.point(to).map(|point| shapes::rounded(point, surface.length(0.1)));
                let has_moved =
                    |point: &Point| gesture.path.last().is_none_or(|last| (point - last).norm() >= surface.length(1.5));
                if let Some(point) = point.filter(has_moved) {
                    gesture.path.push(point);
                    self.apply(surface, &mut gesture.kind, &gesture.path);
                }
            }
        }
        self.canvas.gesture = Some(gesture);
    }

    /// Brings the scene up to the last point of `path`.
    fn apply(&mut self, surface: &Surface, kind: &mut Kind, path: &[Point]) {
        let (model, radius) = (surface.model(), self.tools.radius(surface.model().mesh()));
        let (ends, step) =
            ([path[0], path[path.len() - 1]], [path[path.len().saturating_sub(2)], path[path.len() - 1]]);
        match kind {
            Kind::Paint { tool, rho, region, members } => {
                let selector = match tool {
                    Tool::Line => Selector::Stroke(Stroke { points: ends.to_vec(), radius }),
                    Tool::Rectangle => Selector::Rect([ends[0].x, ends[0].y, ends[1].x, ends[1].y]),
                    Tool::Element => shapes::elements(model, step, members),
                    Tool::Fill => shapes::subdomains(model, step, members),
                    _ => Selector::Stroke(Stroke { points: path.to_vec(), radius }),
                };
                let regions = &mut self.document.scene.coefficient.regions;
                regions.truncate(*region);
                regions.extend((selector != Selector::Polygon(vec![])).then(|| Region::new(selector, *rho)));
            }
            Kind::Values(value) => {
                let mut values = model.layout.interface.theta(self.focus.pieces(&model.layout));
                values.extend(self.focus.drawn.iter());
                shapes::draw_values(&model.layout, &mut values, step, radius, *value);
                self.focus.drawn = values.into();
            }
            Kind::Boundary(condition) => {
                let stops = ((step[1] - step[0]).norm() / surface.length(3.0)).ceil().clamp(1.0, 500.0);
                let points = (0..=stops as u32).map(|stop| step[0].lerp(&step[1], f64::from(stop) / stops));
                for (side, is_dirichlet) in
                    points.filter_map(|point| shapes::boundary_side(model, point, surface.length(18.0)))
                {
                    let switch =
                        Switch { along: model.mesh().ends(side), dirichlet: *condition.get_or_insert(!is_dirichlet) };
                    let switches = &mut self.document.scene.problem.switches;
                    switches.retain(|other| other.along != switch.along);
                    switches.push(switch);
                }
            }
            Kind::Part { part, stroke } => {
                let mut mesh = self.document.scene.mesh.clone();
                mesh.painted.truncate(*stroke);
                mesh.painted.push(PaintedPart { stroke: path.to_vec(), radius, part: *part });
                self.change_mesh(mesh);
            }
            _ => {}
        }
    }

    /// A click on the first corner closes the ring, and the right button takes the last corner back.
    fn add_corner(&mut self, surface: &Surface, at: Pos2, takes_back: bool) {
        let (Some(point), corners) = (surface.point(at), &mut self.canvas.corners) else { return };
        let is_near =
            |corner: Option<&Point>| corner.is_some_and(|corner| (point - corner).norm() < surface.length(10.0));
        if takes_back {
            corners.pop();
        } else if !is_near(corners.first()) && !is_near(corners.last()) {
            corners.push(shapes::rounded(point, surface.length(10.0)));
        } else if corners.len() >= 3 {
            let (ring, old) = (std::mem::take(corners), self.document.scene.mesh.clone());
            let mesh = match self.tools.current {
                Tool::Hole if old.shape == Some(Shape::Polygon) => {
                    MeshSpec { polygon: [old.polygon.clone(), vec![ring]].concat(), ..old }
                }
                _ => MeshSpec {
                    shape: Some(Shape::Polygon),
                    polygon: vec![ring],
                    parts: Some(old.parts.unwrap_or(6)),
                    element: old.element,
                    size: old.size,
                    ..MeshSpec::default()
                },
            };
            self.change_mesh(mesh);
            self.look.camera = Default::default();
            self.take_tool(Tool::Brush);
        }
    }
}
