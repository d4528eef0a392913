//! A field as an image.

use super::pixels::{Pixel, Pixels, Sampling};
use super::projected_field::ProjectedField;
use super::projection::{Projection, flatten};
use crate::figure::area::Area;
use crate::figure::color::Color;
use crate::figure::color_map::ColorTable;
use crate::figure::drawing::Item;
use crate::figure::scale::Scale;
use crate::figure::style::Output;
use crate::platform::giving_way;
use crate::study::{Layout, Model};
use std::sync::Arc;
use tiny_skia::Pixmap;

/// Keeps an image inside an SVG or a PDF below 5 MB, even if it cannot be compressed.
const MOST_EMBEDDED_PIXELS: f32 = 1.2e6;
/// On a mesh of more than so many cells, a cell of fewer than so many pixels across is drawn in one colour.
const FINE_MESH_CELLS: usize = 100_000;
const TINY_CELL_PIXELS: f32 = 2.5;
/// Below so many pixels per unit of the drawing, the outline of a surface would be jagged.
const SMOOTH_DENSITY: f32 = 2.0;

/// What one flat picture leaves for the next. With the cell under each pixel, new values cost time in proportion to
/// the pixels and not to the cells. With the image of ρ, a stroke costs only the subdomains that it has touched.
#[derive(Default)]
pub struct Scratch {
    cells: Option<CellMap>,
    rho: Option<RhoImage>,
}

struct CellMap {
    layout: Arc<Layout>,
    viewpoint: Viewpoint,
    pixels: Pixels,
}

/// All but the layout that decides which cell lies under a pixel.
#[derive(PartialEq)]
struct Viewpoint {
    projection: Projection,
    torn: bool,
    only: Vec<usize>,
    density: f32,
}

/// The pixels of the cell map, coloured by the model's ρ.
struct RhoImage {
    model: Arc<Model>,
    scale: Scale,
    colors: ColorTable,
    image: Pixmap,
}

pub fn flat_image(field: &ProjectedField, scratch: &mut Scratch) -> Option<Item> {
    let density = image_density(field);
    if field.plot.is_function() && !has_tiny_cells(field, density) {
        let pixels = rasterise(field);
        return Some(Item::Image(colored_image(field, &pixels)?, pixels.area()));
    }

    let layout = &field.plot.model.layout;
    let projection = field.projection.clone();
    let viewpoint = Viewpoint { projection, torn: field.look.torn, only: field.plot.only.clone(), density };
    if scratch.cells.as_ref().is_none_or(|old| !Arc::ptr_eq(&old.layout, layout) || old.viewpoint != viewpoint) {
        *scratch =
            Scratch { cells: Some(CellMap { layout: layout.clone(), viewpoint, pixels: rasterise(field) }), rho: None };
    }
    let pixels = &scratch.cells.as_ref()?.pixels;
    let image = if field.plot.is_rho() {
        image_of_rho(field, pixels, &mut scratch.rho)?
    } else {
        pixels.image(|pixel| color_of_cell(field, pixel))?
    };
    Some(Item::Image(image, pixels.area()))
}

/// Starts from the `last` image if that has the same colours, and takes its place.
fn image_of_rho(field: &ProjectedField, pixels: &Pixels, last: &mut Option<RhoImage>) -> Option<Pixmap> {
    let model = &field.plot.model;
    let scale = field.plot.scale;
    let image = match last.take().filter(|old| old.scale == scale && old.colors == field.colors) {
        Some(RhoImage { model: old, mut image, .. }) => {
            for (subdomain, outline) in field.layout.outlines().iter().enumerate() {
                if !Arc::ptr_eq(&old.rho.values[subdomain], &model.rho.values[subdomain]) {
                    let corners = [outline.bounds.min, outline.bounds.max];
                    let area = Area::around(corners.map(|corner| flatten(field.project(subdomain, corner, 0.0))));
                    pixels.recolor(&mut image, area, |pixel| color_of_cell(field, pixel));
                }
            }
            image
        }
        None => pixels.image(|pixel| color_of_cell(field, pixel))?,
    };
    *last = Some(RhoImage { model: model.clone(), scale, colors: field.colors, image: image.clone() });
    Some(image)
}

/// The pixel may be remembered from other values, so only its cell counts.
fn color_of_cell(field: &ProjectedField, pixel: &Pixel) -> Color {
    field.color(field.cell_tone(pixel.cell as usize))
}

pub fn rasterise(field: &ProjectedField) -> Pixels {
    let density = image_density(field);
    let sampling = if field.look.surface && density < SMOOTH_DENSITY { Sampling::TwoByTwo } else { Sampling::Single };
    let mut pixels = Pixels::new(field.window, density, sampling);
    for cell in giving_way(field.cells()) {
        field.for_each_colored_facet(cell as usize, |facet| pixels.fill(&facet, cell));
    }
    pixels
}

/// The `pixels` in the tones and the light that they were filled with.
pub fn colored_image(field: &ProjectedField, pixels: &Pixels) -> Option<Pixmap> {
    pixels.image(|pixel| field.colors[usize::from(pixel.step)].lit(pixel.light))
}

fn image_density(field: &ProjectedField) -> f32 {
    if field.style.output != Output::Vector {
        return field.style.density;
    }
    let most_embedded = (MOST_EMBEDDED_PIXELS / (field.window.width() * field.window.height())).sqrt();
    field.style.density.min(most_embedded)
}

fn has_tiny_cells(field: &ProjectedField, density: f32) -> bool {
    field.cell_size * density < TINY_CELL_PIXELS && field.mesh.cells.len() > FINE_MESH_CELLS
}
