//! Zooming, panning and turning. Until the engine has drawn the new view, the old picture moves.

use super::pointer::Surface;
use crate::app::engine::Frame;
use crate::app::{App, theme};
use crate::figure::{Camera, Spot};
use eframe::egui::emath::GuiRounding;
use eframe::egui::{Color32, Painter, Pos2, Rect, Vec2, pos2};

const DEGREES_PER_POINT: f64 = 0.45;

impl App {
    pub(super) fn paint_picture(&self, painter: &Painter, frame: &Frame, area: Rect) {
        let Some(texture) = &frame.texture else { return };
        let area = area.round_to_pixels(painter.pixels_per_point());
        painter.image(texture.id(), area, Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), Color32::WHITE);
        for picker in frame
            .pickers
            .iter()
            .filter(|picker| !picker.projection.surface && picker.projection.camera != self.look.camera.clamped())
        {
            let (old, new) = (&picker.projection, picker.projection.through(self.look.camera));
            let [top_left, _, bottom_right, _] = picker.window.corners();
            let on_screen = |spot: Spot| area.min + Vec2::new(spot.x, spot.y);
            let moved = |spot: Spot| on_screen(new.spot(old.unproject(spot, 0.0), 0.0));
            let share = |spot: Spot| (Vec2::new(spot.x, spot.y) / area.size()).to_pos2();
            let window = painter.with_clip_rect(Rect::from_min_max(on_screen(top_left), on_screen(bottom_right)));
            window.rect_filled(area, 0, theme::color(frame.wish.ink.background()));
            window.image(
                texture.id(),
                Rect::from_min_max(moved(top_left), moved(bottom_right)),
                Rect::from_min_max(share(top_left), share(bottom_right)),
                Color32::WHITE,
            );
        }
    }

    /// Magnifies by `factor`, and moves the picture so that what was at `from` is at `to`.
    pub(super) fn move_camera(&mut self, surface: &Surface, from: Pos2, to: Pos2, factor: f64) {
        let (projection, camera) = (&surface.picker.projection, self.look.camera.clamped());
        let zoomed = Camera { zoom: camera.zoom * factor, ..camera };
        let share = |camera: Camera, at: Pos2| {
            projection.bounds.fraction(projection.through(camera).on_middle_plane(surface.spot(at)))
        };
        self.look.camera =
            Camera { center: zoomed.clamped().center + share(camera, from) - share(zoomed, to), ..zoomed }.clamped();
    }

    pub(super) fn turn_camera(&mut self, by: Vec2) {
        let Camera { azimuth, elevation, .. } = self.look.camera;
        let (azimuth, elevation) =
            (azimuth - DEGREES_PER_POINT * f64::from(by.x), elevation + DEGREES_PER_POINT * f64::from(by.y));
        self.look.camera = Camera { azimuth, elevation, ..self.look.camera }.clamped();
    }
}
