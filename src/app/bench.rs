//! The window without a screen, for `benches/window.rs`.

use super::{App, Document, Settings};
use eframe::egui::{Context, Event, Modifiers, PointerButton, Pos2, RawInput, Rect, vec2};
use std::time::{Duration, Instant};

/// A window of 1280 × 720 points.
pub struct Headless {
    app: App,
    start: Instant,
}

impl Headless {
    /// Returns when the scene is solved and drawn.
    pub fn new(scene: crate::Scene) -> Self {
        let app = App::new(&Context::default(), Document::new(scene.0, None), Settings::default(), None);
        let mut window = Self { app, start: Instant::now() };
        window.settle();
        window
    }

    /// The seconds for one frame: all controls, and their tessellation.
    fn frame(&mut self, events: Vec<Event>) -> f64 {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1280.0, 720.0)));
        let input =
            RawInput { events, screen_rect, time: Some(self.start.elapsed().as_secs_f64()), ..RawInput::default() };
        let (start, context) = (Instant::now(), self.app.context.clone());
        let mut output = context.run_ui(input, |ui| self.app.show(ui));
        std::hint::black_box(context.tessellate(std::mem::take(&mut output.shapes), 1.0));
        output.textures_delta.clear();
        start.elapsed().as_secs_f64()
    }

    /// Runs frames until the solution is drawn. The runs that nobody waits for may still go on.
    fn settle(&mut self) {
        for _ in 0..3 {
            self.frame(vec![]);
            while self.app.engine.running().is_some() || self.app.engine.snapshot().solved.is_none() {
                std::thread::sleep(Duration::from_millis(1));
            }
        }
    }

    /// Moves the pointer across the picture in `steps`, with a button (0 paints, 2 pans) held or none. Returns,
    /// for each step, the seconds of its frame and those until the picture has followed.
    pub fn sweep_pointer(&mut self, button: Option<usize>, steps: u16) -> Vec<[f64; 2]> {
        let (picture, button) = (
            self.app.canvas.picture.unwrap_or(Rect::ZERO),
            button.map(|index| [PointerButton::Primary, PointerButton::Secondary, PointerButton::Middle][index]),
        );
        let at = |step: u16| picture.lerp_inside([0.3 + 0.3 * f32::from(step) / f32::from(steps), 0.41]);
        let press = |pos: Pos2, pressed: bool| {
            button.map(|button| Event::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE })
        };
        self.app.look.camera.zoom = if button == Some(PointerButton::Middle) { 1.5 } else { 1.0 };
        // A press beside an edge with constraints could still be a click, so the drag begins with a jump.
        self.frame(vec![Event::PointerMoved(at(0) - vec2(20.0, 0.0))]);
        self.frame(press(at(0) - vec2(20.0, 0.0), true).into_iter().collect());
        self.frame(vec![Event::PointerMoved(at(0))]);
        let step = |step: u16| {
            self.settle();
            let (start, shown) = (Instant::now(), self.app.now.frame.clone());
            let frame = self.frame(vec![Event::PointerMoved(at(step))]);
            while button.is_some()
                && self
                    .app
                    .engine
                    .snapshot()
                    .frame
                    .zip(shown.clone())
                    .is_some_and(|(new, old)| std::sync::Arc::ptr_eq(&new, &old))
            {
                std::thread::sleep(Duration::from_micros(200));
            }
            [frame, start.elapsed().as_secs_f64()]
        };
        let times = (1..=steps).map(step).collect();
        self.frame(press(at(steps), false).into_iter().collect());
        times
    }
}
