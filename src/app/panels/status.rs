//! The status bar: what is under the pointer, messages, and progress.

use crate::app::App;
use crate::app::engine::NOTICEABLE;
use crate::notation::{count, duration};
use eframe::egui::{Align, Label, Layout, ProgressBar, Ui};

impl App {
    pub(in crate::app) fn status_bar(&mut self, ui: &mut Ui) {
        let now = self.time();
        self.notice.take_if(|notice| notice.1 < now);
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.progress(ui);
                if let Some(failure) = self.autosave.failure() {
                    ui.colored_label(ui.visuals().error_fg_color, "No autosave").on_hover_text(failure.to_string());
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| match &self.notice {
                    Some((message, until)) => {
                        ui.ctx().request_repaint_after_secs((until - now) as f32);
                        ui.add(
                            Label::new(eframe::egui::RichText::new(message).color(ui.visuals().warn_fg_color))
                                .truncate(),
                        )
                    }
                    None => ui.add(Label::new(&self.canvas.readout).truncate()),
                });
            });
        });
    }

    fn progress(&mut self, ui: &mut Ui) {
        let job = self.jobs.last().map(|job| (job.name, job.monitor.clone()));
        let work = job.clone().or_else(|| Some(("Solving", self.engine.running()?)));
        if let Some((name, monitor)) = work.filter(|work| work.1.elapsed() > NOTICEABLE) {
            if ui.small_button("Cancel").clicked() {
                if job.is_some() { monitor.cancel() } else { self.engine.cancel() }
            }
            let progress = monitor.progress();
            if let Some(fraction) = progress.fraction {
                ui.add(ProgressBar::new(fraction).desired_width(110.0).desired_height(8.0));
            }
            ui.label(format!("{name}… {}", progress.text));
        } else if let Some(solved) = &self.now.solved {
            let dofs = solved.revision.results.model.layout.space.dof_count();
            let verb = if solved.revision.number == self.now.number { "solved in" } else { "stale; last solved in" };
            ui.weak(format!("{} DOFs, {verb} {}", count(dofs), duration(solved.seconds)));
        }
    }
}
