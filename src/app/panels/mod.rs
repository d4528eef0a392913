//! The panels around the canvas.

mod domain;
mod paint;
mod problem;
mod results;
mod solver;
mod status;
mod views;

pub use views::TABS;

use super::App;
use super::widgets::section;
use eframe::egui::Ui;

impl App {
    pub(super) fn controls(&mut self, ui: &mut Ui) {
        ui.add_space(4.0);
        section(ui, "Domain", true, |ui| self.domain_panel(ui));
        section(ui, "Paint", true, |ui| self.paint_panel(ui));
        section(ui, "Solver", true, |ui| solver::show(ui, &mut self.document.scene.solver));
        section(ui, "Problem", false, |ui| self.problem_panel(ui));
    }
}
