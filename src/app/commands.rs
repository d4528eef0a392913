//! What the menus and the keys can do.

use super::App;
use super::canvas::Tool;
use super::dialogs::{Dialog, Intent};
use super::document::Document;
use super::files::Purpose;
use super::panels::TABS;
use crate::figure::{Camera, Focus};
use crate::scene::Scene;
use eframe::egui::{Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Command {
    New,
    Open,
    Save,
    SaveAs,
    Export,
    Quit,
    Undo,
    Redo,
    Deselect,
    Surface,
    Torn,
    Mesh,
    Contours,
    ResetCamera,
    Play,
    Previous,
    Next,
    Smaller,
    Larger,
    Help,
    Tab(usize),
    Tool(Tool),
}

const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

/// A shortcut with Shift stands before the same without, which would also match it.
pub const SHORTCUTS: [(Command, Modifiers, Key); 33] = [
    (Command::New, Modifiers::COMMAND, Key::N),
    (Command::Open, Modifiers::COMMAND, Key::O),
    (Command::SaveAs, CTRL_SHIFT, Key::S),
    (Command::Save, Modifiers::COMMAND, Key::S),
    (Command::Export, Modifiers::COMMAND, Key::E),
    (Command::Quit, Modifiers::COMMAND, Key::Q),
    (Command::Redo, CTRL_SHIFT, Key::Z),
    (Command::Redo, Modifiers::COMMAND, Key::Y),
    (Command::Undo, Modifiers::COMMAND, Key::Z),
    (Command::Deselect, Modifiers::NONE, Key::Escape),
    (Command::Help, Modifiers::NONE, Key::F1),
    (Command::Tab(0), Modifiers::NONE, Key::Num1),
    (Command::Tab(1), Modifiers::NONE, Key::Num2),
    (Command::Tab(2), Modifiers::NONE, Key::Num3),
    (Command::Tab(3), Modifiers::NONE, Key::Num4),
    (Command::Surface, Modifiers::NONE, Key::D),
    (Command::Torn, Modifiers::NONE, Key::T),
    (Command::Mesh, Modifiers::NONE, Key::M),
    (Command::Contours, Modifiers::NONE, Key::C),
    (Command::ResetCamera, Modifiers::NONE, Key::Num0),
    (Command::Play, Modifiers::NONE, Key::P),
    (Command::Previous, Modifiers::NONE, Key::Comma),
    (Command::Next, Modifiers::NONE, Key::Period),
    (Command::Tool(Tool::Select), Modifiers::NONE, Key::V),
    (Command::Tool(Tool::Brush), Modifiers::NONE, Key::B),
    (Command::Tool(Tool::Element), Modifiers::NONE, Key::E),
    (Command::Tool(Tool::Line), Modifiers::NONE, Key::L),
    (Command::Tool(Tool::Rectangle), Modifiers::NONE, Key::R),
    (Command::Tool(Tool::Fill), Modifiers::NONE, Key::F),
    (Command::Tool(Tool::Picker), Modifiers::NONE, Key::I),
    (Command::Tool(Tool::Values), Modifiers::NONE, Key::G),
    (Command::Smaller, Modifiers::NONE, Key::Minus),
    (Command::Larger, Modifiers::NONE, Key::Plus),
];

impl Command {
    pub fn label(self) -> &'static str {
        match self {
            Self::New => "New",
            Self::Open => "Open…",
            Self::Save => "Save",
            Self::SaveAs => "Save as…",
            Self::Export => "Export figure…",
            Self::Quit => "Quit",
            Self::Undo => "Undo",
            Self::Redo => "Redo",
            Self::Deselect => "Clear the selection",
            Self::Surface => "3D surface",
            Self::Torn => "Pull the subdomains apart",
            Self::Mesh => "Mesh",
            Self::Contours => "Contour lines",
            Self::ResetCamera => "Reset zoom and rotation",
            Self::Play => "Play the iteration",
            Self::Previous => "Previous iterate or mode",
            Self::Next => "Next iterate or mode",
            Self::Smaller => "Smaller brush",
            Self::Larger => "Larger brush",
            Self::Help => "Keys and mouse",
            Self::Tab(tab) => TABS[tab].0,
            Self::Tool(tool) => tool.label(),
        }
    }

    pub fn shortcut(self) -> Option<KeyboardShortcut> {
        SHORTCUTS.iter().find(|entry| entry.0 == self).map(|&(_, modifiers, key)| KeyboardShortcut::new(modifiers, key))
    }
}

impl App {
    pub(super) fn take_shortcuts(&mut self) {
        let (is_typing, has_menu) = (self.context.text_edit_focused(), eframe::egui::Popup::is_any_open(&self.context));
        for (command, modifiers, key) in SHORTCUTS {
            let belongs_to_text = !modifiers.command || matches!(command, Command::Undo | Command::Redo);
            let is_taken = is_typing && belongs_to_text || has_menu && command == Command::Deselect;
            if !is_taken && self.context.input_mut(|input| input.consume_key(modifiers, key)) {
                self.execute(command);
            }
        }
    }

    pub(super) fn execute(&mut self, command: Command) {
        match command {
            Command::New => self.guard(Intent::Replace(Box::new(Document::new(Scene::default(), None)), None)),
            Command::Open => self.ask(Purpose::Open),
            Command::Save => self.save(None),
            Command::SaveAs => self.ask(Purpose::Save(None)),
            Command::Export => self.open_export(),
            Command::Quit => self.guard(Intent::Quit),
            Command::Undo | Command::Redo => {
                self.canvas.end_gesture();
                if command == Command::Undo { self.document.undo() } else { self.document.redo() }
            }
            Command::Deselect => {
                let Focus { picks, spot, only, drawn, .. } = Focus::default();
                (self.focus.picks, self.focus.spot, self.focus.only, self.focus.drawn) = (picks, spot, only, drawn);
                self.canvas.corners.clear();
            }
            Command::Surface => self.look.surface ^= true,
            Command::Torn => self.look.torn ^= true,
            Command::Mesh => self.look.mesh ^= true,
            Command::Contours => self.look.contours ^= true,
            Command::ResetCamera => self.look.camera = Camera::default(),
            Command::Play => self.toggle_play(),
            Command::Previous => self.step(-1),
            Command::Next => self.step(1),
            Command::Smaller => self.tools.resize(1.0 / 1.3),
            Command::Larger => self.tools.resize(1.3),
            Command::Help => self.dialogs.push(Dialog::Keys),
            Command::Tab(tab) => self.view = TABS[tab].1[0].0,
            Command::Tool(tool) => self.take_tool(tool),
        }
    }
}
