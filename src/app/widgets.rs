//! Small controls that the panels share.

use super::theme;
use crate::figure::Table;
use crate::formula::Formula;
use crate::io::text;
use crate::notation::{count, spans, typed};
use eframe::egui::text::{LayoutJob, TextFormat};
use eframe::egui::{self, Align, Color32, ComboBox, DragValue, FontId, Grid, Layout, Response, RichText, ScrollArea};
use eframe::egui::{Slider, SliderClamping, Stroke, TextEdit, Ui};
use std::ops::RangeInclusive;

const LABEL_WIDTH: f32 = 92.0;
/// The window shows this many rows of a table; its export has all.
const MOST_ROWS: usize = 150;

/// Text with the subscripts of [`crate::notation::subscripted`].
pub fn rich(text: &str, font: FontId, color: Color32) -> LayoutJob {
    let mut job = LayoutJob::default();
    for (span, lowered) in spans(text) {
        let font_id = FontId { size: font.size * if lowered { 0.72 } else { 1.0 }, ..font.clone() };
        job.append(span, 0.0, TextFormat { font_id, color, valign: Align::BOTTOM, ..Default::default() });
    }
    job
}

pub fn section(ui: &mut Ui, title: &str, open: bool, content: impl FnOnce(&mut Ui)) {
    let header = egui::CollapsingHeader::new(RichText::new(title).font(theme::bold(12.5))).default_open(open);
    header.show_unindented(ui, content);
    ui.add_space(4.0);
}

/// Rare controls, which start collapsed.
pub fn more(ui: &mut Ui, title: &str, content: impl FnOnce(&mut Ui)) {
    egui::CollapsingHeader::new(RichText::new(title).weak()).show_unindented(ui, content);
}

/// A control with its name before it, and a tooltip on both.
pub fn row(ui: &mut Ui, name: &str, tooltip: &str, control: impl FnOnce(&mut Ui) -> Response) -> Response {
    let content = |ui: &mut Ui| {
        let label = ui.label(name).on_hover_text(tooltip);
        ui.add_space((LABEL_WIDTH - label.rect.width()).max(0.0));
        control(ui).labelled_by(label.id).on_hover_text(tooltip)
    };
    ui.push_id(name, |ui| ui.horizontal(content).inner).inner
}

/// One of `options`, in a box that fills the row.
pub fn choice<T: Copy + PartialEq, Name: Into<String>>(
    ui: &mut Ui,
    value: &mut T,
    options: &[T],
    name: impl Fn(T) -> Name,
) -> Response {
    let list = ComboBox::from_id_salt("choice")
        .width(ui.available_width().min(170.0))
        .truncate()
        .selected_text(name(*value).into());
    list.show_ui(ui, |ui| {
        for &option in options.iter() {
            ui.selectable_value(value, option, name(option).into());
        }
    })
    .response
}

/// A whole number that can be dragged or typed. A value from a file may lie outside the range.
pub fn counter<T: egui::emath::Numeric>(value: &mut T, range: RangeInclusive<T>) -> DragValue<'_> {
    DragValue::new(value).range(range).clamp_existing_to_range(false).speed(0.08).update_while_editing(false)
}

fn parse(word: &str) -> Option<f64> {
    text::number(&word.trim().replace(',', ".")).filter(|value| value.is_finite())
}

/// A number that is typed, as 1e6 if need be, or dragged.
pub fn number(value: &mut f64, range: RangeInclusive<f64>) -> DragValue<'_> {
    let speed = 0.01 * value.abs();
    let field =
        DragValue::new(value).range(range).clamp_existing_to_range(false).speed(speed).update_while_editing(false);
    field.custom_formatter(|value, _| typed(value, 4)).custom_parser(parse)
}

/// A slider over the decades of `usual`, and a field that takes any number of `allowed`.
pub fn log_slider(
    ui: &mut Ui,
    name: &str,
    value: &mut f64,
    usual: RangeInclusive<f64>,
    allowed: RangeInclusive<f64>,
) -> Response {
    ui.spacing_mut().slider_width = (ui.available_width() - 56.0).clamp(30.0, 160.0);
    let mut exponent = value.max(1e-300).log10();
    let slider = Slider::new(&mut exponent, usual.start().log10()..=usual.end().log10())
        .show_value(false)
        .clamping(SliderClamping::Never);
    let slider = ui.add(slider).accessible_name(format!("{name} slider"));
    if slider.changed() {
        *value = rounded(10f64.powf(exponent), if usual.end() / usual.start() > 1e4 { 1 } else { 2 })
            .clamp(*allowed.start(), *allowed.end());
    }
    ui.add(number(value, allowed))
}

/// To `digits` significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// A text field that keeps what is being typed to itself, until `accept` takes it. Also returns that text.
pub fn draft(
    ui: &mut Ui,
    value: &mut String,
    hint: &str,
    marked: impl Fn(&str) -> Option<std::ops::Range<usize>>,
    accept: impl Fn(&Response, &str) -> bool,
) -> (Response, String) {
    let id = ui.scope_id().with("draft");
    // A draft holds while the value is the one that it was begun from.
    let kept = ui.data(|data| data.get_temp::<(String, String)>(id)).filter(|(origin, _)| origin == value);
    let mut typed = kept.map_or_else(|| value.clone(), |(_, typed)| typed);
    let mut layouter = |ui: &Ui, buffer: &dyn egui::TextBuffer, _: f32| {
        let (mut job, span, font) = (
            LayoutJob::default(),
            marked(buffer.as_str()).unwrap_or_default(),
            egui::TextStyle::Body.resolve(ui.style()),
        );
        for (index, character) in buffer.as_str().chars().enumerate() {
            let mut format = TextFormat::simple(font.clone(), ui.visuals().text_color());
            if span.contains(&index) {
                (format.color, format.underline) =
                    (ui.visuals().error_fg_color, Stroke::new(1.5, ui.visuals().error_fg_color));
            }
            job.append(character.encode_utf8(&mut [0; 4]), 0.0, format);
        }
        job.first_row_min_height = ui.text_style_height(&egui::TextStyle::Body);
        ui.fonts_mut(|fonts| fonts.layout_job(job))
    };
    let field = TextEdit::singleline(&mut typed)
        .hint_text(hint)
        .desired_width(ui.available_width().min(260.0))
        .layouter(&mut layouter);
    let response = ui.add(field);
    if typed != *value && accept(&response, &typed) {
        value.clone_from(&typed);
    }
    ui.data_mut(|data| data.insert_temp(id, (value.clone(), typed.clone())));
    (response, typed)
}

/// A row for a formula, which points at a mistake while it is typed. With a `hint`, it may be empty.
pub fn formula(ui: &mut Ui, name: &str, tooltip: &str, value: &mut String, variables: &[&str], hint: &str) {
    let mistake =
        |text: &str| Formula::parse(text, variables).err().filter(|_| hint.is_empty() || !text.trim().is_empty());
    let mut typed = String::new();
    row(ui, name, tooltip, |ui| {
        let response;
        (response, typed) =
            draft(ui, value, hint, |text| mistake(text).map(|mistake| mistake.span), |_, text| mistake(text).is_none());
        response
    });
    if let Some(mistake) = mistake(&typed) {
        ui.label(
            RichText::new(crate::error::Error::from(mistake).to_string()).small().color(ui.visuals().error_fg_color),
        );
    }
}

pub fn table(ui: &mut Ui, table: &Table) {
    let cell = |ui: &mut Ui, column: usize, text: &str, font: FontId| {
        let text = rich(text, font, ui.visuals().text_color());
        match table.is_text(column) {
            true => ui.label(text),
            false => ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.label(text)).inner,
        };
    };
    ScrollArea::both().auto_shrink(false).show(ui, |ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        Grid::new(&table.header).striped(true).spacing([22.0, 2.0]).min_row_height(17.0).show(ui, |ui| {
            table.header.iter().enumerate().for_each(|(column, name)| cell(ui, column, name, theme::bold(12.0)));
            ui.end_row();
            for row in table.rows.iter().take(MOST_ROWS) {
                for (column, entry) in row.iter().enumerate() {
                    cell(ui, column, &entry.shown(), FontId::proportional(12.5));
                }
                ui.end_row();
            }
        });
        if table.rows.len() > MOST_ROWS {
            ui.weak(format!("The export has all {} rows.", count(table.rows.len())));
        }
    });
}
