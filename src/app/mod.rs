//! The window.
//!
//! Each frame, the controls edit the document's scene and what is to be shown, and both go to the
//! [`engine`]. The window itself only draws the engine's latest results.

#[cfg(feature = "bench")]
pub mod bench;
mod canvas;
mod commands;
mod dialogs;
mod document;
mod engine;
mod files;
mod job;
mod launch;
mod menu;
mod panels;
mod plot;
mod recovery;
mod theme;
mod tour;
mod widgets;

pub use launch::run;

use crate::figure::{Focus, Look, View};
use crate::study::Layout;
use canvas::{Canvas, Tools};
use dialogs::{Dialog, ExportDialog, Intent};
use document::Document;
use eframe::egui::{CentralPanel, Context, Frame, Panel, ScrollArea, Ui, ViewportCommand};
use engine::{Engine, Snapshot};
use recovery::{Autosave, Slot};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;
use std::sync::{Arc, Weak};

/// What is remembered from one start to the next, besides the layout that egui keeps.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Settings {
    /// The latest first.
    recent: Vec<PathBuf>,
    /// Ask for paths in a text field, and not by the system's dialog.
    type_paths: bool,
}

struct App {
    context: Context,
    document: Document,
    engine: Engine,
    /// The engine's results at the start of this frame.
    now: Snapshot,
    view: View,
    focus: Focus,
    look: Look,
    /// The layout whose DOF and subdomain numbers the focus holds.
    focused_layout: Weak<Layout>,
    with_table: bool,
    /// While the iteration plays, the time of the next step.
    playing: Option<f64>,
    tools: Tools,
    canvas: Canvas,
    /// The last one is shown.
    dialogs: Vec<Dialog>,
    export: ExportDialog,
    tour: Option<tour::Progress>,
    jobs: Vec<job::Job>,
    /// A message in the status bar, with the time at which it goes.
    notice: Option<(String, f64)>,
    settings: Settings,
    autosave: Autosave,
    may_close: bool,
    title: String,
}

impl App {
    /// `recovery` is the folder for autosaves.
    fn new(context: &Context, document: Document, settings: Settings, recovery: Option<PathBuf>) -> Self {
        theme::install(context);
        let orphans = recovery.as_deref().map(Slot::orphans).unwrap_or_default();
        let (now, focus, focused_layout, with_table, playing, tools, canvas, tour, jobs, notice, may_close, title) =
            Default::default();
        Self {
            context: context.clone(),
            engine: Engine::new(context),
            view: View::Coefficient,
            look: Look { mesh: true, indices: true, ..Look::default() },
            dialogs: orphans.into_iter().map(Dialog::Recover).collect(),
            export: ExportDialog::new(context),
            autosave: Autosave::new(recovery),
            document,
            settings,
            now,
            focus,
            focused_layout,
            with_table,
            playing,
            tools,
            canvas,
            tour,
            jobs,
            notice,
            may_close,
            title,
        }
    }

    fn time(&self) -> f64 {
        self.context.input(|input| input.time)
    }

    fn notify(&mut self, message: impl Into<String>) {
        self.notice = Some((message.into(), self.time() + 7.0));
    }

    fn show(&mut self, ui: &mut Ui) {
        self.now = self.engine.snapshot();
        self.forget_old_numbers();
        self.finish_jobs();
        self.take_requests();

        Panel::top("menu").show(ui, |ui| self.menu_bar(ui));
        Panel::bottom("status").show(ui, |ui| self.status_bar(ui));
        let widest = (0.3 * ui.available_width()).max(240.0);
        let scrolling = || ScrollArea::vertical().auto_shrink(false);
        Panel::left("controls")
            .default_size(244.0)
            .size_range(236.0..=widest)
            .show(ui, |ui| scrolling().show(ui, |ui| self.controls(ui)));
        let usual = (0.235 * ui.ctx().content_rect().width()).clamp(236.0, widest);
        Panel::right("results").default_size(usual).size_range(220.0..=1.5 * widest).show(ui, |ui| {
            let height = ui.available_height();
            scrolling().show(ui, |ui| self.results_panel(ui, height))
        });
        let paper = Frame::new().fill(theme::color(theme::ink(ui).background())).inner_margin(8);
        CentralPanel::default().frame(paper).show(ui, |ui| {
            self.view_bar(ui);
            self.tour_card(ui);
            self.canvas(ui);
        });
        self.show_dialog();

        let is_editing = self.context.input(|input| input.pointer.any_down()) || self.context.text_edit_focused();
        if !is_editing {
            self.document.settle();
        }
        self.engine.solve(&self.document.scene);
        if self.engine.is_awaited() || !self.jobs.is_empty() {
            // For the progress in the status bar.
            self.context.request_repaint_after_secs(0.2);
        }
        self.autosave.follow(&self.document, &self.context);
        self.update_title();
    }

    /// Shortcuts, dropped files and the window's close button.
    fn take_requests(&mut self) {
        let (closing, dropped) = self.context.input(|input| {
            (input.viewport().close_requested(), input.raw.dropped_files.first().map(|file| file.path().to_owned()))
        });
        if closing && !self.may_close {
            self.context.send_viewport_cmd(ViewportCommand::CancelClose);
            self.dialogs.retain(|dialog| !matches!(dialog, Dialog::Unsaved(_)));
            self.guard(Intent::Quit);
        }
        if let Some(path) = dropped {
            self.open(path);
        }
        if self.dialogs.is_empty() {
            self.take_shortcuts();
        }
    }

    /// Drawn values and the chosen subdomain go by numbers, which another layout gives another meaning.
    fn forget_old_numbers(&mut self) {
        if let Some(layout) = self
            .now
            .model()
            .map(|model| &model.layout)
            .filter(|layout| self.focused_layout.as_ptr() != Arc::as_ptr(layout))
        {
            self.focused_layout = Arc::downgrade(layout);
            (self.focus.drawn, self.focus.only) =
                (Focus::default().drawn, self.focus.only.filter(|&only| only < layout.patches.len()));
        }
    }

    fn update_title(&mut self) {
        let title =
            format!("{}{} – FETI Lab", if self.document.has_unsaved_work() { "• " } else { "" }, self.document.name());
        if title != self.title {
            self.context.send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, eframe::APP_KEY, &self.settings);
    }

    fn auto_save_interval(&self) -> std::time::Duration {
        std::time::Duration::from_secs(5)
    }
}

#[cfg(test)]
mod tests;
