//! The order in which the parts of the overlay cover each other.

use super::badges::{constrained_edges, draw_badges, draw_constrained_edges};
use super::indices::draw_indices;
use super::interface_values::draw_interface_values;
use super::lines::draw_lines;
use super::notes::draw_notes;
use super::selection::draw_selection;
use super::tracer::LineTracer;
use super::vertices::draw_vertices;
use crate::figure::drawing::Drawing;
use crate::figure::field::pixels::Depth;
use crate::figure::field::plot::Values;
use crate::figure::field::projected_field::ProjectedField;
use crate::platform::give_way;

/// A surface comes with its `depth`.
pub fn draw_overlay(drawing: &mut Drawing, field: &ProjectedField, depth: Option<&Depth>) {
    let tracer = &LineTracer::new(field, depth);
    let constrained = constrained_edges(tracer);

    give_way();
    draw_lines(drawing, tracer);
    give_way();
    draw_selection(drawing, tracer);
    match &field.plot.values {
        Values::Interface(values) => draw_interface_values(drawing, tracer, values),
        Values::Rho | Values::Subdomains => draw_constrained_edges(drawing, tracer, &constrained),
        // Lines along the edges would hide what the function does there.
        Values::Function(_) => {}
    }
    draw_vertices(drawing, tracer);
    draw_notes(drawing, tracer);
    if field.look.indices && !field.look.surface && !field.is_sketch() {
        draw_indices(drawing, tracer);
    }
    draw_badges(drawing, tracer, &constrained);
}
