//! The data of the boundary value problem.

use crate::app::App;
use crate::app::widgets::{formula, row};
use crate::formula::{POSITION, POSITION_AND_NORMAL};
use eframe::egui::Ui;

impl App {
    pub(super) fn problem_panel(&mut self, ui: &mut Ui) {
        let scene = &mut self.document.scene;
        let problem = &mut scene.problem;
        formula(
            ui,
            "source f",
            "−div(ρ ∇u) = f, as a formula in x and y such as 2*pi^2*sin(pi*x)*sin(pi*y)",
            &mut problem.source,
            POSITION,
            "",
        );
        formula(ui, "Dirichlet g", "u = g on the Dirichlet sides", &mut problem.dirichlet_value, POSITION, "");
        formula(
            ui,
            "Neumann flux",
            "ρ ∂u/∂n on the Neumann sides, in x, y and the outward normal nx, ny",
            &mut problem.flux,
            POSITION_AND_NORMAL,
            "",
        );
        formula(
            ui,
            "exact u",
            "If it is known: turns on the L² and H¹ errors and the refinement study",
            &mut problem.exact,
            POSITION,
            "unknown",
        );
        row(ui, "scene title", "The heading of the report", |ui| ui.text_edit_singleline(&mut scene.title));
    }
}
