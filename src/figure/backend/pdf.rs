//! Vector PDF with embedded fonts.

use super::{Metadata, failed, straight_rgba};
use crate::error::Result;
use crate::figure::color::Color;
use crate::figure::drawing::{Area, Drawing, Item, Label, Spot};
use crate::figure::font::Font;
use krilla::configure::{ConfigurationBuilder, PdfVersion};
use krilla::geom::{Path, PathBuilder, Point, Rect, Size, Transform};
use krilla::num::NormalizedF32;
use krilla::page::PageSettings;
use krilla::paint::{Fill, FillRule, LineJoin, Paint, Stroke, StrokeDash};
use krilla::surface::Surface;
use krilla::text::{GlyphId, KrillaGlyph};
use krilla::{Document, SerializeSettings};
use tiny_skia::PathSegment;

/// Regular and bold.
type Fonts = [krilla::text::Font; 2];

pub fn encode(pages: &[Drawing], metadata: &Metadata) -> Result<Vec<u8>> {
    // pdflatex warns about any later version.
    let configuration =
        ConfigurationBuilder::new().with_version(PdfVersion::Pdf15).finish().map_err(|cause| failed("PDF", cause))?;
    let mut document = Document::new_with(SerializeSettings {
        configuration,
        xmp_metadata: false,
        enable_tagging: false,
        ..Default::default()
    });
    let font =
        |bold: bool| krilla::text::Font::new(Font::get(bold).bytes.into(), 0).ok_or_else(|| failed("PDF", "no font"));
    let fonts = [font(false)?, font(true)?];
    for drawing in pages {
        let settings =
            PageSettings::from_wh(drawing.size[0], drawing.size[1]).ok_or_else(|| failed("PDF", drawing.size))?;
        let mut page = document.start_page_with(settings);
        let mut surface = page.surface();
        set_fill(&mut surface, drawing.background);
        if let Some(sheet) = &rectangle(drawing.area()) {
            surface.draw_path(sheet);
        }
        draw(&mut surface, &drawing.items, &fonts);
    }
    let details = krilla::metadata::Metadata::new().title(metadata.title.to_owned()).creator("FETI Lab".to_owned());
    document.set_metadata(details.keywords(vec![metadata.scene.to_owned()]));
    document.finish().map_err(|cause| failed("PDF", cause))
}

fn draw(surface: &mut Surface, items: &[Item], fonts: &Fonts) {
    for item in items {
        match item {
            Item::Fill(outline, color) => {
                set_fill(surface, *color);
                if let Some(path) = &path(outline) {
                    surface.draw_path(path);
                }
            }
            Item::Stroke(outline, pen) => {
                let (paint, opacity) = paint(pen.color);
                let dash = pen.dash_lengths().map(|array| StrokeDash { array, offset: 0.0 });
                surface.set_fill(None);
                surface.set_stroke(Some(Stroke {
                    paint,
                    opacity,
                    dash,
                    width: pen.width,
                    line_join: LineJoin::Round,
                    ..Default::default()
                }));
                if let Some(path) = &path(outline) {
                    surface.draw_path(path);
                }
            }
            Item::Text(label, start) => text(surface, label, *start, fonts),
            Item::Image(image, area) => {
                let picture = krilla::image::Image::from_rgba8(straight_rgba(image), image.width(), image.height());
                surface.push_transform(&Transform::from_translate(area.left, area.top));
                if let Some(size) = Size::from_wh(area.width(), area.height()) {
                    surface.draw_image(picture.clone(), size);
                }
                surface.pop();
            }
            Item::Clipped(inside, area) => {
                if let Some(window) = rectangle(*area) {
                    surface.push_clip_path(&window, &FillRule::NonZero);
                    draw(surface, inside, fonts);
                    surface.pop();
                }
            }
        }
    }
}

fn text(surface: &mut Surface, label: &Label, start: Spot, fonts: &Fonts) {
    let glyph = |(offset, character): (usize, char)| {
        let (glyph, advance) = Font::get(label.bold).glyph(character);
        KrillaGlyph::new(
            GlyphId::new(glyph.0.into()),
            advance,
            0.0,
            0.0,
            0.0,
            offset..offset + character.len_utf8(),
            None,
        )
    };
    let glyphs: Vec<KrillaGlyph> = label.text.char_indices().map(glyph).collect();
    let (cos, sin) = if label.upright { (1.0, 0.0) } else { (0.0, -1.0) };
    set_fill(surface, label.color);
    surface.push_transform(&Transform::from_row(cos, sin, -sin, cos, start.x, start.y));
    surface.draw_glyphs(
        Point::from_xy(0.0, 0.0),
        &glyphs,
        fonts[usize::from(label.bold)].clone(),
        &label.text,
        label.size,
        false,
    );
    surface.pop();
}

fn paint(Color([red, green, blue, alpha]): Color) -> (Paint, NormalizedF32) {
    let opacity = NormalizedF32::new(f32::from(alpha) / 255.0).unwrap_or(NormalizedF32::ONE);
    (krilla::color::rgb::Color::new(red, green, blue).into(), opacity)
}

fn set_fill(surface: &mut Surface, color: Color) {
    let (paint, opacity) = paint(color);
    surface.set_stroke(None);
    surface.set_fill(Some(Fill { paint, opacity, rule: FillRule::NonZero }));
}

fn rectangle(area: Area) -> Option<Path> {
    let mut builder = PathBuilder::new();
    builder.push_rect(Rect::from_ltrb(area.left, area.top, area.right, area.bottom)?);
    builder.finish()
}

fn path(outline: &tiny_skia::Path) -> Option<Path> {
    // A hundredth of a point is invisible, and halves the file.
    let short = |length: f32| (length * 100.0).round() / 100.0;
    let mut builder = PathBuilder::new();
    for segment in outline.segments() {
        match segment {
            PathSegment::MoveTo(to) => builder.move_to(short(to.x), short(to.y)),
            PathSegment::LineTo(to) => builder.line_to(short(to.x), short(to.y)),
            PathSegment::QuadTo(control, to) => builder.quad_to(control.x, control.y, to.x, to.y),
            PathSegment::CubicTo(first, second, to) => {
                builder.cubic_to(first.x, first.y, second.x, second.y, to.x, to.y)
            }
            PathSegment::Close => builder.close(),
        }
    }
    builder.finish()
}
