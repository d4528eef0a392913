//! A chart in the window, with a TOL line that can be dragged.

use super::theme::{self, color};
use super::widgets::{rich, rounded};
use crate::figure::{Axis, Chart, Scale, Series, Ticks, Trace};
use crate::notation::{plain, significant};
use eframe::egui::{Align2, CursorIcon, FontId, Label, RichText, Ui, Vec2, vec2};
use egui_plot::{
    GridMark, HLine, HoverPosition, Line, LineStyle, MarkerShape, Plot, PlotBounds, PlotPoint, PlotUi, Points, Text,
};

/// What the user did to a chart.
#[derive(Default)]
pub struct Touch {
    /// The x of a click.
    pub clicked: Option<f64>,
    /// Where the TOL line is being dragged to.
    pub threshold: Option<f64>,
}

/// egui_plot has no logarithmic axis, so it is given positions and our own ticks.
struct Ruler {
    scale: Scale,
    ticks: Vec<(f64, String)>,
    caption: String,
}

impl Ruler {
    fn new(scale: Scale, axis: &Axis, most_ticks: f32) -> Self {
        let ticks =
            if axis.places.is_empty() { scale.ticks(most_ticks, axis.whole) } else { Ticks::named(&axis.places, 8) };
        let caption = plain(&ticks.caption(&axis.name));
        Self {
            scale,
            caption,
            ticks: ticks.major.into_iter().map(|(value, text)| (scale.position(value), text)).collect(),
        }
    }

    fn ends(&self) -> [f64; 2] {
        [self.scale.low, self.scale.high].map(|end| self.scale.position(end))
    }

    fn marks(&self) -> Vec<GridMark> {
        // A long step makes egui_plot draw every label at full strength.
        self.ticks.iter().map(|tick| GridMark { value: tick.0, step_size: self.ends()[1] - self.ends()[0] }).collect()
    }

    fn label(&self, mark: GridMark) -> String {
        self.ticks.iter().find(|tick| tick.0 == mark.value).map_or_else(String::new, |tick| tick.1.clone())
    }

    fn value(&self, position: f64) -> f64 {
        if self.scale.log { 10f64.powf(position) } else { position }
    }
}

/// Fills `size`, with the legend on top.
pub fn show(ui: &mut Ui, name: &str, chart: &Chart, size: Vec2) -> Touch {
    let (ink, top) = (theme::ink(ui), ui.cursor().top());
    legend(ui, chart);
    let height = (size.y - (ui.cursor().top() - top)).max(60.0);
    // While TOL is dragged the axes stay as they were, or the line would run from the pointer.
    let frozen = ui.scope_id().with((name, "frozen"));
    let scales = ui.data(|data| data.get_temp::<[Scale; 2]>(frozen)).unwrap_or_else(|| chart.scales());
    let (x, y) = (Ruler::new(scales[0], &chart.x, size.x / 62.0), Ruler::new(scales[1], &chart.y, height / 36.0));
    let readout = |hover: &HoverPosition| match hover {
        HoverPosition::NearDataPoint { plot_name, position, .. } => {
            let values = [(&chart.x, x.value(position.x)), (&chart.y, y.value(position.y))];
            let [across, up] = values.map(|(axis, value)| format!("{} {}", plain(&axis.name), significant(value, 5)));
            Some(format!("{plot_name}\n{across}\n{up}").trim().to_owned())
        }
        HoverPosition::Elsewhere { .. } => None,
    };
    let plot = Plot::new(name).width(size.x).height(height).min_size(vec2(40.0, 40.0));
    let plot = plot
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false);
    let plot = plot
        .show_crosshair(false)
        .label_formatter(readout)
        .grid_color(color(ink.grid()))
        .grid_fade(0.0)
        .y_axis_min_width(30.0);
    let plot = plot.x_grid_spacer(|_| x.marks()).x_axis_formatter(|mark, _| x.label(mark)).x_axis_label(&x.caption);
    let plot = plot.y_grid_spacer(|_| y.marks()).y_axis_formatter(|mark, _| y.label(mark)).y_axis_label(&y.caption);
    let shown = plot.show(ui, |plot| {
        plot.set_plot_bounds(PlotBounds::from_min_max([x.ends()[0], y.ends()[0]], [x.ends()[1], y.ends()[1]]));
        let place = |[across, up]: [f64; 2]| [x.scale.position(across), y.scale.position(up)];
        for series in chart.series.iter() {
            draw(plot, series, series.points.iter().copied().map(place).collect(), ink);
        }
        let note = |at: [f64; 2], text: String, anchor: Align2| {
            Text::new("", PlotPoint::from(at), RichText::new(text).size(11.0)).anchor(anchor).allow_hover(false)
        };
        for slope in &chart.slopes {
            let [start, end, angle] = slope.corners().map(place);
            plot.line(
                Line::new("", vec![start, end, angle, start]).color(color(ink.text())).width(1.0).allow_hover(false),
            );
            plot.text(note([end[0], (end[1] + angle[1]) / 2.0], format!(" {}", slope.order), Align2::LEFT_CENTER));
        }
        if let Some(threshold) = chart.threshold.filter(|&threshold| threshold > 0.0) {
            let (level, accent) = (y.scale.position(threshold), color(ink.accent()));
            plot.hline(
                HLine::new("", level).color(accent).width(1.5).style(LineStyle::dashed_loose()).allow_hover(false),
            );
            let anchor = if y.scale.fraction(threshold) > 0.75 { Align2::RIGHT_TOP } else { Align2::RIGHT_BOTTOM };
            plot.text(
                note([x.ends()[1], level], format!("↕ TOL {} ", significant(threshold, 3)), anchor).color(accent),
            );
        }
    });

    let response = shown.response.accessible_name(name);
    let pointer = response.interact_pointer_pos().map(|pointer| shown.transform.value_from_position(pointer));
    let is_dragged = chart.threshold.is_some() && response.dragged();
    ui.data_mut(|data| {
        if is_dragged {
            data.insert_temp(frozen, scales);
        } else {
            data.remove::<[Scale; 2]>(frozen);
        }
    });
    let line = chart.threshold.map(|threshold| shown.transform.position_from_point_y(y.scale.position(threshold)));
    if is_dragged || response.hover_pos().zip(line).is_some_and(|(pointer, line)| (pointer.y - line).abs() < 8.0) {
        ui.ctx().set_cursor_icon(CursorIcon::ResizeVertical);
    }
    Touch {
        clicked: pointer.filter(|_| response.clicked()).map(|pointer| x.value(pointer.x)),
        threshold: pointer.filter(|_| is_dragged).map(|pointer| rounded(y.value(pointer.y).clamp(0.1, 1e20), 2)),
    }
}

fn legend(ui: &mut Ui, chart: &Chart) {
    ui.horizontal_wrapped(|ui| {
        (ui.spacing_mut().item_spacing, ui.spacing_mut().interact_size.y) = (vec2(9.0, 1.0), 14.0);
        if !chart.title.is_empty() {
            ui.add(Label::new(rich(&chart.title, theme::bold(11.5), ui.visuals().text_color())).extend());
        }
        for series in chart.series.iter().filter(|series| !series.name.is_empty() && !series.points.is_empty()) {
            let sample = if series.trace == Trace::Dashed {
                "╍"
            } else if series.has_line() {
                "━"
            } else {
                "●"
            };
            let text = rich(
                &format!("{sample} {}", series.name),
                FontId::proportional(11.5),
                color(series.color(theme::ink(ui))),
            );
            ui.add(Label::new(text).extend());
        }
    });
}

fn draw(plot: &mut PlotUi, series: &Series, positions: Vec<[f64; 2]>, ink: crate::figure::Ink) {
    let (name, color) = (plain(&series.name), color(series.color(ink)));
    if series.has_line() {
        let style = if series.trace == Trace::Dashed { LineStyle::dashed_loose() } else { LineStyle::Solid };
        plot.line(Line::new(&name, positions.clone()).color(color).width(1.6).style(style));
    }
    if series.has_markers() {
        let is_ring = series.trace == Trace::Rings;
        let (radius, shape) = match positions.len() {
            _ if is_ring => (5.5, MarkerShape::Circle),
            ..60 => (3.0, MarkerShape::Circle),
            60..400 => (2.0, MarkerShape::Circle),
            _ => (2.0, MarkerShape::Square),
        };
        plot.points(
            Points::new(name, positions)
                .color(color)
                .radius(radius)
                .shape(shape)
                .filled(!is_ring)
                .allow_hover(!is_ring),
        );
    }
}
