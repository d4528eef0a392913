//! The export dialog, with its live preview.

use super::{Dialog, buttons, is_entered, typed_path};
use crate::app::App;
use crate::app::engine::{Frame, Worker, lock};
use crate::app::files::ask_system;
use crate::app::theme;
use crate::app::widgets::{choice, counter, row};
use crate::error::{Result, contain, require};
use crate::figure::{Export, Format, Length, Sheet, Subject, View};
use crate::io::file;
use crate::monitor::Monitor;
use crate::notation::plain;
use eframe::egui::{
    self, ColorImage, Context, DragValue, Image, ScrollArea, TextEdit, TextureHandle, TextureOptions, Ui, Vec2, vec2,
};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::Duration;

enum Preview {
    /// With its size in centimetres.
    Picture(TextureHandle, Vec2),
    Text(String),
}

pub struct ExportDialog {
    options: Export,
    in_inches: bool,
    path: String,
    /// What the preview was last asked to show.
    asked: Option<(Arc<Frame>, Export)>,
    preview: Arc<Mutex<Option<Result<Preview>>>>,
    pub previewer: Worker<()>,
}

fn format_name(format: Format) -> &'static str {
    ["PNG", "SVG", "PDF", "GIF, animated", "table, LaTeX", "table, Markdown", "table, CSV", "curves, CSV"]
        [format as usize]
}

fn suits(format: Format, frame: &Frame, sheet: &Sheet) -> bool {
    match format {
        Format::Png | Format::Svg | Format::Pdf => true,
        Format::Gif => frame.wish.view.has_iterates() || frame.wish.view == View::Solution,
        Format::Tex | Format::Md | Format::Csv => sheet.table.is_some(),
        Format::Curves => !sheet.charts.is_empty(),
    }
}

/// The figure at `pixels` along its longer side, or else at its own resolution. Also returns its size in centimetres.
fn image(options: &Export, frame: &Frame, pixels: Option<f32>) -> Result<(ColorImage, Vec2)> {
    let sheet = frame.sheet.as_ref().map_err(Clone::clone)?;
    let size = Vec2::from(options.size(sheet, &frame.wish.look)?);
    let dpi = pixels.map_or(options.resolution(), |pixels| (72.0 * pixels / size.max_elem()).max(10.0));
    let drawing = Export { format: Format::Png, dpi: Some(dpi), ..options.clone() }.drawing(sheet, &frame.wish.look)?;
    Ok((theme::image(&drawing, dpi / 72.0)?, size * 2.54 / 72.0))
}

impl ExportDialog {
    pub fn new(context: &Context) -> Self {
        let (context, (in_inches, path, asked, preview)) = (context.clone(), Default::default());
        Self {
            options: Export::new(Format::Pdf),
            in_inches,
            path,
            asked,
            preview,
            previewer: Worker::spawn(usize::MAX, move || context.request_repaint()),
        }
    }

    fn show_preview(&mut self, ui: &mut Ui, frame: &Arc<Frame>, room: Vec2) {
        if !self.asked.as_ref().is_some_and(|(old, options)| Arc::ptr_eq(old, frame) && *options == self.options) {
            self.asked = Some((frame.clone(), self.options.clone()));
            let (frame, options, preview, context) =
                (frame.clone(), self.options.clone(), self.preview.clone(), ui.ctx().clone());
            self.previewer.submit(Duration::MAX, move |(), _| {
                let made = contain(|| match options.format.is_picture() {
                    true => {
                        image(&options, &frame, Some((2.0 * room.max_elem() * context.pixels_per_point()).min(2000.0)))
                            .map(|(image, size)| {
                                Preview::Picture(context.load_texture("preview", image, TextureOptions::LINEAR), size)
                            })
                    }
                    false => Ok(Preview::Text(
                        options.text(&frame.sheet.clone()?)?.lines().take(60).collect::<Vec<_>>().join("\n"),
                    )),
                });
                *lock(&preview) = Some(made);
            });
        }
        let (area, _) = ui.allocate_exact_size(room, egui::Sense::hover());
        ui.painter().rect_filled(area, 4, ui.visuals().widgets.inactive.bg_fill);
        let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(area.shrink(8.0)));
        match &*lock(&self.preview) {
            Some(Ok(Preview::Picture(texture, size))) => {
                let fitted = *size * (ui.max_rect().size() / *size).min_elem();
                ui.put(
                    egui::Rect::from_center_size(area.center(), fitted),
                    Image::new(texture).fit_to_exact_size(fitted).alt_text("Preview"),
                );
            }
            Some(Ok(Preview::Text(text))) => {
                _ = ScrollArea::both().show(ui, |ui| ui.add(egui::Label::new(text).extend()))
            }
            Some(Err(error)) => _ = ui.colored_label(ui.visuals().error_fg_color, error.to_string()),
            None => _ = ui.spinner(),
        }
    }

    fn show_options(&mut self, ui: &mut Ui, frame: &Frame, sheet: &Sheet) {
        let formats: Vec<Format> = Format::ALL.into_iter().filter(|&format| suits(format, frame, sheet)).collect();
        let (before, options) = (self.options.format, &mut self.options);
        options.format = if formats.contains(&before) { before } else { Format::Pdf };
        row(ui, "format", "PDF and SVG are vector graphics with embedded fonts", |ui| {
            choice(ui, &mut options.format, &formats, format_name)
        });
        if options.format != before {
            self.path = PathBuf::from(&self.path).with_extension(options.format.ending()).display().to_string();
        }
        let usual = if options.format.is_picture() { plain(&sheet.title) } else { String::new() };
        let mut title = options.title.clone().unwrap_or(usual);
        if row(ui, "title", "It comes out as typed. Leave it empty for none.", |ui| ui.text_edit_singleline(&mut title))
            .changed()
        {
            options.title = Some(title);
        }
        if !options.format.is_picture() {
            return;
        }
        let shown = match &*lock(&self.preview) {
            Some(Ok(Preview::Picture(_, size))) => *size,
            _ => vec2(sheet.natural_width(), 10.0),
        };
        let unit = if self.in_inches { 2.54 } else { 1.0 };
        for (name, length, usual) in [("width", &mut options.width, shown.x), ("height", &mut options.height, shown.y)]
        {
            row(ui, name, "On paper. The text keeps its 9 pt at any size.", |ui| {
                let (mut value, limits) = (
                    length.map_or(usual, |length| length.0) / unit,
                    Length::LIMITS.start() / unit..=Length::LIMITS.end() / unit,
                );
                let field = ui.add(
                    DragValue::new(&mut value)
                        .range(limits)
                        .clamp_existing_to_range(false)
                        .speed(0.05)
                        .max_decimals(1)
                        .update_while_editing(false),
                );
                *length = if field.changed() { Some(Length(value * unit)) } else { *length };
                if name == "width" {
                    ui.selectable_value(&mut self.in_inches, false, "cm");
                    ui.selectable_value(&mut self.in_inches, true, "in");
                } else if ui.selectable_label(length.is_none(), "automatic").clicked() {
                    *length = None;
                }
                field
            });
        }
        if matches!(options.format, Format::Png | Format::Gif) {
            let mut dpi = options.resolution() as u32;
            if row(ui, "dpi", "Pixels per inch", |ui| ui.add(counter(&mut dpi, 10..=2400).speed(1.0))).changed() {
                options.dpi = Some(dpi as f32);
            }
        }
        ui.checkbox(&mut options.greyscale, "Greyscale for print").on_hover_text("Curves differ by dashes and markers");
    }
}

impl App {
    pub(in crate::app) fn open_export(&mut self) {
        let name = self.suggestion(&format!("-{}.{}", self.view.name(), self.export.options.format.ending()));
        let folder = typed_path(&self.export.path).parent().filter(|folder| folder.is_dir()).map(PathBuf::from);
        self.export.path =
            folder.zip(name.file_name()).map_or(name.clone(), |(folder, name)| folder.join(name)).display().to_string();
        (self.export.options.title, *lock(&self.export.preview), self.export.asked, self.playing) = Default::default();
        self.dialogs.push(Dialog::Export);
    }

    /// Returns whether the dialog stays open.
    pub(super) fn export_dialog(&mut self, ui: &mut Ui) -> bool {
        ui.heading("Export what the window shows");
        let current = self.now.frame.clone().filter(|frame| frame.wish.view == self.view);
        let Some((frame, sheet)) = current.as_ref().and_then(|frame| Some((frame, frame.sheet.as_ref().ok()?))) else {
            ui.label("There is nothing to export yet.");
            return buttons(ui, &["Close"]).is_none();
        };
        let screen = ui.ctx().content_rect().size();
        let room = (screen - vec2(380.0, 190.0)).clamp(vec2(200.0, 180.0), vec2(560.0, 420.0));
        ui.set_width(room.x + 290.0);
        ui.horizontal_top(|ui| {
            self.export.show_preview(ui, frame, room);
            ui.vertical(|ui| self.export.show_options(ui, frame, sheet));
        });
        if frame.revision.number != self.now.number {
            ui.colored_label(ui.visuals().warn_fg_color, "This is the picture of an earlier state of the scene.");
        }
        let is_entered = ui.horizontal(|ui| self.path_row(ui, frame, sheet)).inner;
        let mut path = typed_path(&self.export.path);
        if Format::of(&path).is_err() {
            path.add_extension(self.export.options.format.ending());
        }
        let (options, frame, replaces) = (self.export.options.clone(), frame.clone(), path.exists());
        match buttons(ui, &[if replaces { "Replace the file" } else { "Save" }, "Copy to the clipboard", "Cancel"])
            .or((is_entered && !replaces).then_some(0))
        {
            Some(0) => self.write_figure(options, frame, path),
            Some(1) => self.copy_figure(options, frame),
            answer => return answer.is_none(),
        }
        false
    }

    /// Returns whether Enter was pressed.
    fn path_row(&mut self, ui: &mut Ui, frame: &Frame, sheet: &Sheet) -> bool {
        let label = ui.label("file");
        let field = ui
            .add(TextEdit::singleline(&mut self.export.path).desired_width(ui.available_width() - 80.0))
            .labelled_by(label.id);
        if !self.settings.type_paths && ui.button("Browse…").clicked() {
            let suggestion = typed_path(&self.export.path);
            self.spawn(
                "Choosing a file",
                move |_| ask_system("Export", &suggestion, true, false),
                |app, chosen| {
                    if let Some(path) = chosen {
                        app.export.path = path.display().to_string();
                    }
                },
            );
        }
        let typed = Format::of(&typed_path(&self.export.path))
            .ok()
            .filter(|format| format.ending() != self.export.options.format.ending());
        let typed =
            typed.map(|format| if format == Format::Csv && sheet.table.is_none() { Format::Curves } else { format });
        if let Some(format) = typed.filter(|&format| suits(format, frame, sheet)) {
            self.export.options.format = format;
        }
        is_entered(&field)
    }

    fn write_figure(&mut self, options: Export, frame: Arc<Frame>, path: PathBuf) {
        let work = move |monitor: &Monitor| {
            let subject =
                Subject { results: &frame.revision.results, focus: &frame.wish.focus, look: &frame.wish.look, monitor };
            let ending = options.format.ending();
            require!(
                file::ending(&path) == ending,
                "{}: this view can be written as .{ending}, but not in that format",
                path.display()
            );
            options.write(subject, frame.wish.view, &path).map(|_| path)
        };
        self.spawn("Exporting", work, |app, path| app.notify(format!("Wrote {}", path.display())));
    }

    fn copy_figure(&mut self, options: Export, frame: Arc<Frame>) {
        let context = self.context.clone();
        let work = move |_: &Monitor| match options.format.is_picture() {
            true => image(&options, &frame, None).map(|(image, _)| context.copy_image(image)),
            false => options.text(&frame.sheet.clone()?).map(|text| context.copy_text(text)),
        };
        self.spawn("Copying", work, |app, ()| app.notify("Copied to the clipboard."));
    }
}
