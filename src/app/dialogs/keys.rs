//! The list of keys and mouse gestures.

use crate::app::commands::SHORTCUTS;
use eframe::egui::{Grid, KeyboardShortcut, ScrollArea, Ui};

const MOUSE: [(&str, &str); 8] = [
    ("drag", "paints with the tool; on a surface, turns it"),
    ("right drag", "erases"),
    ("Ctrl + drag", "paints on a surface"),
    ("middle drag, Space + drag", "pans"),
    ("wheel", "zooms"),
    ("click on an edge or a vertex", "selects it; on ρ, with Select or on an edge with constraints"),
    ("Shift + click", "adds it to the selection"),
    ("Ctrl + plus, Ctrl + minus", "changes the size of the text"),
];

pub fn show(ui: &mut Ui) {
    ui.heading("Keys and mouse");
    ScrollArea::vertical().max_height(ui.ctx().content_rect().height() - 150.0).show(ui, |ui| {
        Grid::new("keys").striped(true).spacing([14.0, 1.0]).show(ui, |ui| {
            let rows = SHORTCUTS.len().div_ceil(3);
            for row in 0..rows {
                for &(command, modifiers, key) in SHORTCUTS.iter().skip(row).step_by(rows) {
                    ui.weak(ui.ctx().format_shortcut(&KeyboardShortcut::new(modifiers, key)));
                    ui.label(command.label());
                }
                ui.end_row();
            }
        });
        ui.separator();
        Grid::new("mouse").striped(true).spacing([14.0, 1.0]).show(ui, |ui| {
            for (gesture, effect) in MOUSE {
                ui.weak(gesture);
                ui.label(effect);
                ui.end_row();
            }
        });
    });
}
