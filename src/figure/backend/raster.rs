//! A drawing as pixels.

use crate::error::{Result, bad_input};
use crate::figure::color::Color;
use crate::figure::drawing::{Area, Drawing, Item, Label, Pen, Spot};
use crate::figure::font::Font;
use crate::limits;
use tiny_skia::{FillRule, IntRect, LineJoin, Paint, Path, PathBuilder, Pixmap, PixmapPaint};
use tiny_skia::{PremultipliedColorU8, Stroke, StrokeDash, Transform};

/// At `density` pixels per unit of the drawing.
pub fn render(drawing: &Drawing, density: f32) -> Result<Pixmap> {
    let [width, height] = drawing.size.map(|extent| (extent * density).round().max(1.0));
    limits::check(f64::from(width) * f64::from(height), limits::IMAGE_PIXELS, "pixels")?;
    let mut image =
        Pixmap::new(width as u32, height as u32).ok_or_else(|| bad_input!("the image has no usable size"))?;
    let [red, green, blue, alpha] = drawing.background.0;
    image.fill(tiny_skia::Color::from_rgba8(red, green, blue, alpha));
    draw(&mut image, &drawing.items, Transform::from_scale(density, density));
    Ok(image)
}

fn paint(Color([red, green, blue, alpha]): Color) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, alpha);
    paint
}

fn draw(image: &mut Pixmap, items: &[Item], transform: Transform) {
    for item in items {
        match item {
            Item::Fill(path, color) => image.fill_path(path, &paint(*color), FillRule::Winding, transform, None),
            Item::Stroke(path, pen) => image.stroke_path(path, &paint(pen.color), &stroke(pen), transform, None),
            Item::Text(label, start) => {
                if let Some(glyphs) = glyphs(label) {
                    let placed = placement(label, *start, transform);
                    image.fill_path(&glyphs, &paint(label.color), FillRule::Winding, placed, None);
                }
            }
            Item::Image(picture, area) => {
                if let Some(target) = pixels(*area, transform) {
                    place(image, picture, target);
                }
            }
            Item::Clipped(inside, area) => {
                // Drawing into a copy of the area is much quicker than masking every item.
                let whole = IntRect::from_xywh(0, 0, image.width(), image.height());
                let window = pixels(*area, transform).zip(whole).and_then(|(window, whole)| window.intersect(&whole));
                if let Some((window, mut part)) = window.and_then(|window| Some((window, image.clone_rect(window)?))) {
                    draw(&mut part, inside, transform.post_translate(-window.x() as f32, -window.y() as f32));
                    place(image, &part, window);
                }
            }
        }
    }
}

fn pixels(area: Area, transform: Transform) -> Option<IntRect> {
    let [left, right] = [area.left, area.right].map(|x| (x * transform.sx + transform.tx).round() as i32);
    let [top, bottom] = [area.top, area.bottom].map(|y| (y * transform.sy + transform.ty).round() as i32);
    IntRect::from_ltrb(left, top, right, bottom)
}

/// Stretches `picture` over `target`.
fn place(image: &mut Pixmap, picture: &Pixmap, target: IntRect) {
    let (width, height) = (image.width() as i32, image.height() as i32);
    let fits = target.left() >= 0 && target.top() >= 0 && target.right() <= width && target.bottom() <= height;
    if fits && (picture.width(), picture.height()) == (target.width(), target.height()) {
        let rows = image.pixels_mut().chunks_exact_mut(width as usize).skip(target.top() as usize);
        for (row, source) in rows.zip(picture.pixels().chunks_exact(picture.width() as usize)) {
            for (pixel, &new) in row[target.left() as usize..].iter_mut().zip(source) {
                *pixel = match new.alpha() {
                    0 => *pixel,
                    u8::MAX => new,
                    _ => over(new, *pixel),
                };
            }
        }
    } else {
        let (sx, sy) =
            (target.width() as f32 / picture.width() as f32, target.height() as f32 / picture.height() as f32);
        let stretch = Transform::from_row(sx, 0.0, 0.0, sy, target.x() as f32, target.y() as f32);
        image.draw_pixmap(0, 0, picture.as_ref(), &PixmapPaint::default(), stretch, None);
    }
}

fn over(front: PremultipliedColorU8, back: PremultipliedColorU8) -> PremultipliedColorU8 {
    let blend = |channel: fn(PremultipliedColorU8) -> u8| {
        channel(front) + (u16::from(channel(back)) * u16::from(u8::MAX - front.alpha()) / 255) as u8
    };
    let [red, green, blue] =
        [PremultipliedColorU8::red, PremultipliedColorU8::green, PremultipliedColorU8::blue].map(blend);
    PremultipliedColorU8::from_rgba(red, green, blue, blend(PremultipliedColorU8::alpha)).unwrap_or(front)
}

fn stroke(pen: &Pen) -> Stroke {
    let dash = pen.dash_lengths().and_then(|lengths| StrokeDash::new(lengths, 0.0));
    Stroke { width: pen.width, line_join: LineJoin::Round, dash, ..Stroke::default() }
}

/// From the font's units to pixels. The baseline lies between two rows of pixels, which keeps small text sharp.
fn placement(label: &Label, start: Spot, transform: Transform) -> Transform {
    let scale = transform.sx * label.size / f32::from(Font::get(label.bold).face.units_per_em());
    let (x, y) = (start.x * transform.sx + transform.tx, start.y * transform.sy + transform.ty);
    match label.upright {
        true => Transform::from_row(scale, 0.0, 0.0, -scale, x, y.round()),
        false => Transform::from_row(0.0, -scale, -scale, 0.0, x.round(), y),
    }
}

/// The outlines of the label's glyphs, in the font's units.
fn glyphs(label: &Label) -> Option<Path> {
    let (font, mut tracer) = (Font::get(label.bold), Tracer { path: PathBuilder::new(), x: 0.0 });
    for (glyph, advance) in label.text.chars().map(|character| font.glyph(character)) {
        font.face.outline_glyph(glyph, &mut tracer);
        tracer.x += advance * f32::from(font.face.units_per_em());
    }
    tracer.path.finish()
}

struct Tracer {
    path: PathBuilder,
    /// Where the current glyph starts.
    x: f32,
}

impl ttf_parser::OutlineBuilder for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.x + x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.x + x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.quad_to(self.x + x1, y1, self.x + x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path.cubic_to(self.x + x1, y1, self.x + x2, y2, self.x + x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}
