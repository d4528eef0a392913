//! The menu bar.

use super::App;
use super::commands::Command;
use super::dialogs::{Dialog, Intent};
use super::files::Purpose;
use crate::figure::{ColorMap, Spacing};
use crate::scene::EXAMPLES;
use crate::study::export::DataFormat;
use eframe::egui::{Align, Button, Layout, MenuBar, ThemePreference, Ui};

const EXAMPLE_NOTES: [&str; 5] = [
    "5 × 5 subdomains, no preconditioner",
    "3 × 3 subdomains, for extensions",
    "ρ jumps between subdomains",
    "ρ jumps along two edges",
    "ρ is 10⁶ on a quarter of the elements",
];

impl App {
    pub(super) fn menu_bar(&mut self, ui: &mut Ui) {
        MenuBar::new().ui(ui, |ui| {
            ui.menu_button("File", |ui| self.file_menu(ui));
            ui.menu_button("Edit", |ui| {
                ui.add_enabled_ui(self.document.can_undo(), |ui| self.item(ui, Command::Undo));
                ui.add_enabled_ui(self.document.can_redo(), |ui| self.item(ui, Command::Redo));
                self.item(ui, Command::Deselect);
            });
            ui.menu_button("Examples", |ui| {
                for (index, note) in EXAMPLE_NOTES.into_iter().enumerate() {
                    if ui.add(Button::new(EXAMPLES[index].0).shortcut_text(note)).clicked() {
                        self.guard(Intent::Example { index, with_tour: false });
                    }
                }
            });
            ui.menu_button("View", |ui| self.view_menu(ui));
            ui.menu_button("Help", |ui| self.help_menu(ui));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let button = Button::new("Export figure").fill(ui.visuals().selection.bg_fill);
                if ui
                    .add(button)
                    .on_hover_text("What the middle of the window shows, as PNG, SVG, PDF, GIF or a table")
                    .clicked()
                {
                    self.execute(Command::Export);
                }
            });
        });
    }

    fn item(&mut self, ui: &mut Ui, command: Command) {
        let keys = command.shortcut().map(|shortcut| ui.ctx().format_shortcut(&shortcut)).unwrap_or_default();
        if ui.add(Button::new(command.label()).shortcut_text(keys)).clicked() {
            self.execute(command);
        }
    }

    fn asking_item(&mut self, ui: &mut Ui, label: &str, purpose: Purpose) {
        if ui.button(label).clicked() {
            self.ask(purpose);
        }
    }

    fn file_menu(&mut self, ui: &mut Ui) {
        self.item(ui, Command::New);
        self.item(ui, Command::Open);
        ui.add_enabled_ui(!self.settings.recent.is_empty(), |ui| {
            ui.menu_button("Open recent", |ui| {
                for path in self.settings.recent.clone() {
                    if ui
                        .button(path.file_name().unwrap_or_default().to_string_lossy())
                        .on_hover_text(path.display().to_string())
                        .clicked()
                    {
                        self.open(path);
                    }
                }
            })
        });
        self.asking_item(ui, "Import a mesh…", Purpose::Mesh);
        self.asking_item(ui, "Import a coefficient…", Purpose::Coefficient);
        ui.separator();
        self.item(ui, Command::Save);
        self.item(ui, Command::SaveAs);
        ui.separator();
        self.item(ui, Command::Export);
        self.asking_item(ui, "Write a report…", Purpose::Report);
        ui.menu_button("Export data", |ui| {
            self.asking_item(ui, "MATLAB and Octave (.mat)…", Purpose::Data(DataFormat::Mat));
            self.asking_item(ui, "ParaView (.vtu)…", Purpose::Data(DataFormat::Vtu));
            self.asking_item(ui, "Values at the DOFs (.csv)…", Purpose::Data(DataFormat::Csv));
            self.asking_item(ui, "PETSc matrices…", Purpose::Data(DataFormat::Petsc));
        });
        ui.separator();
        ui.checkbox(&mut self.settings.type_paths, "Type paths")
            .on_hover_text("Ask for files in a text field, and not by the system's dialog");
        self.item(ui, Command::Quit);
    }

    fn view_menu(&mut self, ui: &mut Ui) {
        let look = &mut self.look;
        let switches = [
            (&mut look.surface, Command::Surface.label()),
            (&mut look.torn, Command::Torn.label()),
            (&mut look.contours, Command::Contours.label()),
            (&mut look.mesh, Command::Mesh.label()),
            (&mut look.borders, "Subdomain borders"),
            (&mut look.numbers, "Subdomain numbers"),
            (&mut look.vertices, "Primal vertices"),
            (&mut look.badges, "Constraints on the edges"),
            (&mut look.jumps, "Jumps of ρ on extensions"),
            (&mut look.indices, "DOF, element and λ numbers when zoomed in"),
        ];
        for (switch, label) in switches {
            ui.checkbox(switch, label);
        }
        ui.separator();
        ui.menu_button("Colour scale", |ui| {
            let spacings = [
                (None, "automatic"),
                (Some(Spacing::Linear), "linear"),
                (Some(Spacing::Log), "logarithmic"),
                (Some(Spacing::Symmetric), "symmetric"),
            ];
            for (spacing, name) in spacings {
                ui.radio_value(&mut look.spacing, spacing, name);
            }
        });
        ui.menu_button("Colour map", |ui| {
            ui.radio_value(&mut look.map, None, "automatic");
            for map in ColorMap::ALL {
                ui.radio_value(&mut look.map, Some(map), format!("{map:?}").to_lowercase());
            }
        });
        self.item(ui, Command::ResetCamera);
        ui.separator();
        ui.menu_button("Theme", |ui| {
            let mut theme = ui.ctx().options(|options| options.theme_preference);
            let themes = [
                (ThemePreference::System, "as the system"),
                (ThemePreference::Light, "light"),
                (ThemePreference::Dark, "dark"),
            ];
            for (option, name) in themes {
                ui.radio_value(&mut theme, option, name);
            }
            ui.ctx().set_theme(theme);
        });
        ui.menu_button("Size of the text", eframe::egui::gui_zoom::zoom_menu_buttons);
    }

    fn help_menu(&mut self, ui: &mut Ui) {
        for (index, (name, _)) in EXAMPLES.into_iter().enumerate() {
            if ui.button(format!("Tour: {name}")).clicked() {
                self.guard(Intent::Example { index, with_tour: true });
            }
        }
        ui.separator();
        self.item(ui, Command::Help);
        if ui.button("About FETI Lab").clicked() {
            let text = "A laboratory for discrete harmonic extensions and adaptive FETI-DP.\n\nMIT licence. The typeface is DejaVu Sans, under its own free licence.";
            self.dialogs.push(Dialog::Message {
                title: format!("FETI Lab {}", env!("CARGO_PKG_VERSION")),
                text: text.to_owned(),
            });
        }
    }
}
