//! A drawing as pixels.

use super::glyphs::{glyph_outline, outline_to_label, rule_outline};
use crate::error::{Result, bad_input};
use crate::figure::area::{Area, Spot};
use crate::figure::color::{Color, scaled};
use crate::figure::drawing::{Drawing, Item};
use crate::figure::label::{Direction, Label};
use crate::figure::pen::Pen;
use crate::limits;
use crate::platform::give_way;
use tiny_skia::{
    FillRule, IntRect, LineJoin, Paint, Pixmap, PixmapPaint, PremultipliedColorU8, Stroke, StrokeDash, Transform,
};

/// In units of a label's size: how far glyphs may reach out of its box.
const MASK_PADDING: f32 = 0.15;

/// At `density` pixels per unit of the drawing.
pub fn render(drawing: &Drawing, density: f32) -> Result<Pixmap> {
    let [width, height] = drawing.size.map(|extent| (extent * density).round().max(1.0));
    limits::check(f64::from(width) * f64::from(height), limits::IMAGE_PIXELS, "pixels")?;
    let Some(mut canvas) = Pixmap::new(width as u32, height as u32) else {
        return Err(bad_input!("the image has no usable size"));
    };
    let [red, green, blue, alpha] = drawing.background.0;
    canvas.fill(tiny_skia::Color::from_rgba8(red, green, blue, alpha));
    draw_items(&mut canvas, &drawing.items, Transform::from_scale(density, density));
    Ok(canvas)
}

/// The label alone, in white on nothing, and the start of its baseline in pixels.
pub fn label_mask(label: &Label, density: f32) -> Option<(Pixmap, Spot)> {
    let block = label.block();
    let size = label.size * density;
    let padding = (MASK_PADDING * size).ceil();
    let length = (block.width * size).ceil() + 2.0 * padding;
    let above = (block.height * size).ceil() + padding;
    let thickness = above + (block.depth * size).ceil() + padding;
    let (width, height, start) = match label.direction {
        Direction::Rightward => (length, thickness, Spot::new(padding, above)),
        Direction::Upward => (thickness, length, Spot::new(above, length - padding)),
    };
    let mut mask = Pixmap::new(width as u32, height as u32)?;
    draw_text(&mut mask, &Label { size, color: Color::WHITE, ..label.clone() }, start, Transform::identity());
    Some((mask, start))
}

/// `transform` leads from the drawing to the pixels of the canvas. It only scales and shifts.
fn draw_items(canvas: &mut Pixmap, items: &[Item], transform: Transform) {
    for item in items {
        give_way();
        match item {
            Item::Fill(path, color) => canvas.fill_path(path, &paint(*color), FillRule::Winding, transform, None),
            Item::Stroke(path, pen) => canvas.stroke_path(path, &paint(pen.color), &stroke(pen), transform, None),
            Item::Text(label, start) => draw_text(canvas, label, *start, transform),
            Item::Image(image, area) => {
                if let Some(target) = pixels_of(*area, transform) {
                    draw_image(canvas, image, target);
                }
            }
            Item::Triangles(_) => {}
            Item::Clipped(inside, area) => draw_clipped(canvas, inside, *area, transform),
        }
    }
}

fn paint(color: Color) -> Paint<'static> {
    let [red, green, blue, alpha] = color.0;
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, alpha);
    paint
}

fn stroke(pen: &Pen) -> Stroke {
    let dash = pen.dash_lengths().and_then(|lengths| StrokeDash::new(lengths, 0.0));
    Stroke { width: pen.width, line_join: LineJoin::Round, dash, ..Stroke::default() }
}

fn draw_text(canvas: &mut Pixmap, label: &Label, start: Spot, transform: Transform) {
    let scale = transform.sx;
    let x = start.x * transform.sx + transform.tx;
    let y = start.y * transform.sy + transform.ty;
    // The baseline lies between two rows of pixels, which keeps small text sharp.
    let to_pixels = match label.direction {
        Direction::Rightward => Transform::from_row(scale, 0.0, 0.0, scale, x, y.round()),
        Direction::Upward => Transform::from_row(0.0, -scale, scale, 0.0, x.round(), y),
    };
    let paint = paint(label.color);
    let block = label.block();
    for placed in &block.glyphs {
        if let Some(outline) = glyph_outline(placed.glyph) {
            let placement = to_pixels.pre_concat(outline_to_label(placed, label.size));
            canvas.fill_path(&outline, &paint, FillRule::Winding, placement, None);
        }
    }
    for outline in block.rules.iter().filter_map(|rule| rule_outline(rule, label.size)) {
        canvas.fill_path(&outline, &paint, FillRule::Winding, to_pixels, None);
    }
}

/// Drawing into a copy of the area is much quicker than masking every item.
fn draw_clipped(canvas: &mut Pixmap, items: &[Item], area: Area, transform: Transform) {
    if let Some(window) = pixels_on_canvas(canvas, area, transform)
        && let Some(mut part) = canvas.clone_rect(window)
    {
        let to_part = transform.post_translate(-window.x() as f32, -window.y() as f32);
        draw_items(&mut part, items, to_part);
        draw_image(canvas, &part, window);
    }
}

/// The area, rounded to whole pixels.
fn pixels_of(area: Area, transform: Transform) -> Option<IntRect> {
    let column = |x: f32| (x * transform.sx + transform.tx).round() as i32;
    let row = |y: f32| (y * transform.sy + transform.ty).round() as i32;
    IntRect::from_ltrb(column(area.left), row(area.top), column(area.right), row(area.bottom))
}

fn pixels_on_canvas(canvas: &Pixmap, area: Area, transform: Transform) -> Option<IntRect> {
    let whole = IntRect::from_xywh(0, 0, canvas.width(), canvas.height())?;
    pixels_of(area, transform)?.intersect(&whole)
}

/// Stretches `image` over `target`.
fn draw_image(canvas: &mut Pixmap, image: &Pixmap, target: IntRect) {
    let starts_inside = target.left() >= 0 && target.top() >= 0;
    let ends_inside = target.right() <= canvas.width() as i32 && target.bottom() <= canvas.height() as i32;
    let has_same_size = image.width() == target.width() && image.height() == target.height();
    if starts_inside && ends_inside && has_same_size {
        draw_pixel_for_pixel(canvas, image, target);
        return;
    }
    let x_scale = target.width() as f32 / image.width() as f32;
    let y_scale = target.height() as f32 / image.height() as f32;
    let stretch = Transform::from_row(x_scale, 0.0, 0.0, y_scale, target.x() as f32, target.y() as f32);
    canvas.draw_pixmap(0, 0, image.as_ref(), &PixmapPaint::default(), stretch, None);
}

/// The quick way, for a `target` that lies on the canvas and has the size of the image.
fn draw_pixel_for_pixel(canvas: &mut Pixmap, image: &Pixmap, target: IntRect) {
    let canvas_width = canvas.width() as usize;
    let canvas_rows = canvas.pixels_mut().chunks_exact_mut(canvas_width).skip(target.top() as usize);
    let image_rows = image.pixels().chunks_exact(image.width() as usize);
    for (canvas_row, image_row) in canvas_rows.zip(image_rows) {
        let covered = &mut canvas_row[target.left() as usize..];
        for (back, &front) in covered.iter_mut().zip(image_row) {
            match front.alpha() {
                0 => {}
                u8::MAX => *back = front,
                _ => *back = over(front, *back),
            }
        }
    }
}

/// front + (1 − α_front) · back, in each channel.
fn over(front: PremultipliedColorU8, back: PremultipliedColorU8) -> PremultipliedColorU8 {
    let transparency = u8::MAX - front.alpha();
    let red = front.red() + scaled(back.red(), transparency);
    let green = front.green() + scaled(back.green(), transparency);
    let blue = front.blue() + scaled(back.blue(), transparency);
    let alpha = front.alpha() + scaled(back.alpha(), transparency);
    PremultipliedColorU8::from_rgba(red, green, blue, alpha).unwrap_or(front)
}
