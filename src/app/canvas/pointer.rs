//! What the pointer does on a field: hovering, clicking, and starting a drag.

use super::gesture::Gesture;
use super::{Tool, readout};
use crate::app::engine::Frame;
use crate::app::{App, theme};
use crate::feti::Piece;
use crate::figure::{Camera, Picker, Spot, View};
use crate::mesh::{Point, distance_to_segment};
use crate::study::{Layout, Model};
use eframe::egui::{Color32, CursorIcon, Event, Key, Painter, PointerButton, Pos2, Response, Shape, Stroke, Ui, Vec2};

/// A vertex or an edge within this many points of the pointer is under it.
const REACH: f64 = 9.0;

/// One field on the screen.
pub struct Surface<'a> {
    pub picker: &'a Picker,
    origin: Pos2,
    /// The camera that the user has set, which may be ahead of the picture's.
    camera: Camera,
}

impl Surface<'_> {
    pub fn model(&self) -> &Model {
        &self.picker.plot.model
    }

    pub fn layout(&self) -> &Layout {
        &self.model().layout
    }

    pub fn spot(&self, at: Pos2) -> Spot {
        Spot::new(at.x - self.origin.x, at.y - self.origin.y)
    }

    /// The cell at a place on the screen, and the point of the domain there.
    pub fn pick(&self, at: Pos2) -> Option<(usize, Point)> {
        self.picker.pick(self.spot(at), self.camera)
    }

    /// As [`Self::pick`], but a plain flat view also has points beside the mesh.
    pub fn point(&self, at: Pos2) -> Option<Point> {
        let is_plain = !self.picker.projection.surface && !self.picker.torn;
        if is_plain {
            Some(self.picker.projection.through(self.camera).unproject(self.spot(at), 0.0))
        } else {
            self.pick(at).map(|hit| hit.1)
        }
    }

    /// Where a point of a subdomain lies on the screen, in a flat view.
    pub fn position(&self, subdomain: usize, point: Point) -> Pos2 {
        let spot = self.picker.spot(subdomain, point, self.camera);
        self.origin + Vec2::new(spot.x, spot.y)
    }

    /// The length in the domain of so many points on the screen.
    pub fn length(&self, points: f64) -> f64 {
        points / self.picker.projection.through(self.camera).magnification()
    }

    /// The vertex or edge of the cell's subdomain that lies at `point`. Vertices go first.
    fn piece_at(&self, (cell, point): (usize, Point)) -> Option<Piece> {
        let (layout, subdomain) = (self.layout(), self.layout().domain.partition.find(cell).0);
        let reach = self.length(REACH).min(0.2 * layout.outlines()[subdomain].bounds.size().min());
        let distance = |piece: Piece| match piece {
            Piece::Vertex(_) => ((layout.middle_of(piece) - point).norm() - reach).max(0.0) * 1e6 - f64::MIN_POSITIVE,
            Piece::Edge(edge) => layout
                .edge_path(edge)
                .windows(2)
                .map(|ends| distance_to_segment(point, [ends[0], ends[1]]))
                .fold(f64::INFINITY, f64::min),
        };
        let near = layout.pieces_of(subdomain).map(|piece| (distance(piece), piece)).filter(|entry| entry.0 <= reach);
        near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|entry| entry.1)
    }

    fn has_constraints(&self, piece: Piece) -> bool {
        matches!((piece, &self.picker.plot.analysis), (Piece::Edge(edge), Some(analysis)) if analysis.edges[edge].constraints.ncols() > 0)
    }
}

/// What a click would select.
#[derive(Clone, Copy)]
enum Target {
    Piece(Piece),
    Spot(Point),
}

impl App {
    /// The tool that works in this view.
    pub(super) fn tool(&self) -> Tool {
        match (self.tools.current, self.view) {
            (_, View::Basis | View::Element) => Tool::Select,
            (Tool::Values, view) if view != View::Extension => Tool::Brush,
            (tool, _) => tool,
        }
    }

    /// `None` where a click goes to the tool.
    fn target(&self, surface: &Surface, at: Pos2) -> Option<Target> {
        let (hit, tool) = (surface.pick(at)?, self.tool());
        let (piece, spot) = (surface.piece_at(hit), Target::Spot(hit.1));
        match self.view {
            View::Basis | View::Element => Some(spot),
            _ if tool == Tool::Select || self.look.surface && tool != Tool::Picker => {
                piece.map(Target::Piece).or(Some(spot))
            }
            _ if !tool.paints_rho() => None,
            View::Coefficient => piece
                .filter(|&piece| tool == Tool::Brush && self.look.badges && surface.has_constraints(piece))
                .map(Target::Piece),
            _ => piece.map(Target::Piece).or((!matches!(tool, Tool::Element | Tool::Fill)).then_some(spot)),
        }
    }

    pub(super) fn follow_pointer(&mut self, ui: &Ui, response: &Response, frame: &Frame, origin: Pos2) {
        let (pressed_at, latest) = ui.input(|input| (input.pointer.press_origin(), input.pointer.latest_pos()));
        let anchor = self.canvas.gesture.as_ref().map(Gesture::origin).or(pressed_at).or(latest);
        let mut surfaces = frame.pickers.iter().map(|picker| Surface { picker, origin, camera: self.look.camera });
        let Some(surface) = anchor
            .and_then(|at| surfaces.find(|surface| surface.picker.window.expanded(12.0).contains(surface.spot(at))))
        else {
            return;
        };
        let Some(at) = latest else { return };

        if response.hovered() {
            let factor = ui
                .input(|input| f64::from(input.zoom_delta()) * (f64::from(input.smooth_scroll_delta.y) / 220.0).exp());
            if factor != 1.0 {
                self.move_camera(&surface, at, at, factor);
            }
        }
        let was_busy = self.canvas.is_busy();
        let button = ui.input(|input| {
            [PointerButton::Primary, PointerButton::Secondary, PointerButton::Middle]
                .into_iter()
                .find(|&button| input.pointer.button_down(button) || input.pointer.button_released(button))
        });
        let is_clicked = response.clicked() || response.secondary_clicked();
        let is_held = response.is_pointer_button_down_on() || response.drag_stopped();
        if let Some(button) = button.filter(|_| !was_busy && (is_held || is_clicked)) {
            let start = pressed_at.or(self.last_press(ui)).unwrap_or(at);
            let target = self.target(&surface, start).filter(|_| button == PointerButton::Primary);
            match target {
                Some(target) if is_clicked => self.select(&surface, target, ui.input(|input| input.modifiers.shift)),
                // It may still become a click.
                Some(_) if !response.dragged() && !response.drag_stopped() => {}
                _ => self.begin_gesture(
                    &surface,
                    start,
                    button,
                    ui.input(|input| (input.modifiers.command, input.key_down(Key::Space))),
                ),
            }
        }
        // Every position since the last frame counts, so that a fast curve stays a curve.
        let mut path: Vec<Pos2> = ui.input(|input| {
            input
                .events
                .iter()
                .filter_map(|event| if let Event::PointerMoved(to) = event { Some(*to) } else { None })
                .collect()
        });
        if !was_busy {
            path = vec![at];
        }
        for to in path {
            self.continue_gesture(&surface, to);
        }

        let painter = ui.painter_at(response.rect);
        self.draw_corners(&painter, &surface, at);
        if response.hovered() || self.canvas.is_busy() {
            self.canvas.readout =
                surface.pick(at).map(|hit| readout::describe(&surface, hit, &self.now)).unwrap_or_default();
            self.draw_cursor(ui, &painter, &surface, at);
        }
    }

    /// Where the button went down, if it also came up within this frame.
    fn last_press(&self, ui: &Ui) -> Option<Pos2> {
        ui.input(|input| {
            input.events.iter().rev().find_map(|event| {
                if let Event::PointerButton { pos, pressed: true, .. } = event { Some(*pos) } else { None }
            })
        })
    }

    fn select(&mut self, surface: &Surface, target: Target, adds: bool) {
        let layout = surface.layout();
        let piece = match target {
            Target::Spot(point) if self.view == View::Minimality => return self.focus.bump.at = Some(point),
            Target::Spot(point) => return self.focus.spot = Some(point),
            Target::Piece(piece) => piece,
        };
        let mut pieces = if adds { self.focus.pieces(layout) } else { vec![] };
        match pieces.iter().position(|&other| other == piece) {
            Some(place) => _ = pieces.remove(place),
            None => pieces.push(piece),
        }
        self.focus.picks = pieces.into_iter().map(|piece| layout.middle_of(piece)).collect();
        (self.focus.mode, self.focus.bump.at) = (0, None);
        if !adds {
            self.focus.drawn = crate::figure::Focus::default().drawn;
        }
        self.view = match (self.view, piece) {
            (View::Coefficient | View::Decomposition | View::PartitionOfUnity, _) => View::Extension,
            (View::Edges, Piece::Edge(_)) => View::Edge,
            (view, _) => view,
        };
    }

    /// Lights up what a click would select, or shows the brush's outline.
    fn draw_cursor(&self, ui: &Ui, painter: &Painter, surface: &Surface, at: Pos2) {
        let (layout, hit) = (surface.layout(), surface.pick(at));
        let subdomain = hit.map_or(0, |hit| layout.domain.partition.find(hit.0).0);
        let on_screen =
            |points: &[Point]| points.iter().map(|&point| surface.position(subdomain, point)).collect::<Vec<Pos2>>();
        let outline = |points: Vec<Pos2>| {
            painter.add(Shape::closed_line(points.clone(), Stroke::new(3.0, Color32::from_white_alpha(200))));
            painter.add(Shape::closed_line(points, Stroke::new(1.2, Color32::from_gray(20))));
        };
        let (target, glow) = (
            self.target(surface, at).filter(|_| !self.canvas.is_busy()),
            theme::color(theme::ink(ui).selection().faded(0.65)),
        );
        let is_piece = matches!(target, Some(Target::Piece(_)));
        ui.ctx().set_cursor_icon(if is_piece {
            CursorIcon::PointingHand
        } else if self.look.surface {
            CursorIcon::Grab
        } else {
            CursorIcon::Crosshair
        });
        match (target, surface.point(at)) {
            _ if self.look.surface => {}
            (Some(Target::Piece(Piece::Edge(edge))), _) => {
                _ = painter.add(Shape::line(on_screen(&layout.edge_path(edge)), Stroke::new(5.0, glow)))
            }
            (Some(Target::Piece(vertex)), _) => {
                _ = painter.circle_filled(surface.position(subdomain, layout.middle_of(vertex)), 8.0, glow)
            }
            (_, Some(center)) if self.tool().is_round() && self.view != View::Minimality => {
                let radius = self.tools.radius(surface.model().mesh());
                let circle = (0..40).map(|step| (f64::from(step) * std::f64::consts::TAU / 40.0).sin_cos());
                outline(on_screen(
                    &circle
                        .map(|(sin, cos)| center + radius * nalgebra::Vector2::new(cos, sin))
                        .collect::<Vec<Point>>(),
                ));
            }
            (_, Some(point)) if self.tool() == Tool::Boundary => {
                let side = super::shapes::boundary_side(surface.model(), point, surface.length(2.0 * REACH));
                if let Some((side, _)) = side {
                    painter.add(Shape::line(on_screen(&layout.space.mesh.ends(side)), Stroke::new(6.0, glow)));
                }
            }
            _ if matches!(self.tool(), Tool::Element | Tool::Picker) || self.view == View::Element => {
                if let Some((cell, _)) = hit {
                    outline(on_screen(&layout.space.mesh.corners(cell)));
                }
            }
            _ => {}
        }
    }

    /// The polygon that is being drawn, up to the pointer.
    fn draw_corners(&self, painter: &Painter, surface: &Surface, at: Pos2) {
        if self.canvas.corners.is_empty() {
            return;
        }
        let color = theme::color(crate::figure::Ink::Light.selection());
        let corners: Vec<Pos2> = self.canvas.corners.iter().map(|&corner| surface.position(0, corner)).collect();
        for (index, &corner) in corners.iter().enumerate() {
            painter.circle_filled(corner, if index == 0 { 6.0 } else { 3.5 }, color);
        }
        painter.add(Shape::line(corners.into_iter().chain([at]).collect(), Stroke::new(2.0, color)));
    }
}
