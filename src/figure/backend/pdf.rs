//! Vector PDF with embedded fonts, and with the scene as an attachment.

use super::encoding::{Metadata, cannot_encode, round_to_hundredths, straight_rgba};
use super::glyphs::{glyph_outline, outline_to_label, rule_outline};
use super::portions::portions;
use crate::error::Result;
use crate::figure::area::{Area, Spot};
use crate::figure::color::Color;
use crate::figure::drawing::{Drawing, Item};
use crate::figure::font::Font;
use crate::figure::label::{Direction, Label};
use crate::figure::pen::Pen;
use crate::figure::typeset::Placed;
use crate::limits::by_platform;
use crate::platform::give_way;
use krilla::configure::{ConfigurationBuilder, PdfVersion};
use krilla::embed::{AssociationKind, EmbeddedFile, MimeType};
use krilla::geom::{Path, PathBuilder, Point, Rect, Size, Transform};
use krilla::graphic::Graphic;
use krilla::image::Image;
use krilla::num::NormalizedF32;
use krilla::page::PageSettings;
use krilla::paint::{Fill, FillRule, LineJoin, Paint, Stroke, StrokeDash};
use krilla::surface::Surface;
use krilla::text::{GlyphId, KrillaGlyph};
use krilla::{Document, SerializeSettings};
use strum::VariantArray;
use tiny_skia::{PathSegment, Pixmap};

/// The segments of paths in one stream. A stream is compressed at one go, which must not keep a browser waiting.
const STREAM_SEGMENTS: usize = by_platform(usize::MAX, 15_000);

pub fn encode(pages: &[Drawing], metadata: &Metadata) -> Result<Vec<u8>> {
    let mut document = new_document()?;
    let fonts = Fonts::load()?;
    for drawing in pages {
        give_way();
        add_page(&mut document, drawing, &fonts)?;
    }
    if let Some(scene) = metadata.scene {
        document.embed_file(attachment(scene)).ok_or_else(|| cannot_encode("PDF", "no attachment"))?;
    }
    let details = krilla::metadata::Metadata::new().title(metadata.title.to_owned()).creator("FETI Lab".to_owned());
    document.set_metadata(details);
    document.finish().map_err(|cause| cannot_encode("PDF", cause))
}

/// pdflatex leaves attachments behind. The Info dictionary is no place for a scene: pdflatex copies those of all
/// figures into one buffer of 5 MB.
fn attachment(scene: &str) -> EmbeddedFile {
    EmbeddedFile {
        path: "fetilab-scene.txt".to_owned(),
        mime_type: MimeType::new("text/plain"),
        description: Some("The scene, which FETI Lab opens".to_owned()),
        association_kind: AssociationKind::Source,
        data: scene.as_bytes().to_vec().into(),
        modification_date: None,
        // The token is compressed already, and is found by its bytes.
        compress: Some(false),
        location: None,
    }
}

fn new_document() -> Result<Document> {
    // pdflatex warns about any later version.
    let builder = ConfigurationBuilder::new().with_version(PdfVersion::Pdf15);
    let configuration = builder.finish().map_err(|cause| cannot_encode("PDF", cause))?;
    let settings =
        SerializeSettings { configuration, xmp_metadata: false, enable_tagging: false, ..SerializeSettings::default() };
    Ok(Document::new_with(settings))
}

/// In the order of [`Font`]. Only the glyphs that are drawn go into the file.
struct Fonts(Vec<krilla::text::Font>);

impl Fonts {
    fn load() -> Result<Self> {
        let fonts = Font::VARIANTS.iter().map(|font| krilla::text::Font::new(font.bytes().into(), 0));
        fonts.collect::<Option<_>>().map(Self).ok_or_else(|| cannot_encode("PDF", "no font"))
    }

    fn get(&self, font: Font) -> krilla::text::Font {
        self.0[font as usize].clone()
    }
}

fn add_page(document: &mut Document, drawing: &Drawing, fonts: &Fonts) -> Result<()> {
    let [width, height] = drawing.size;
    let settings = PageSettings::from_wh(width, height).ok_or_else(|| cannot_encode("PDF", drawing.size))?;
    let mut page = document.start_page_with(settings);
    let mut surface = page.surface();
    set_fill(&mut surface, drawing.background);
    if let Some(paper) = rectangle(drawing.area()) {
        surface.draw_path(&paper);
    }
    draw_in_streams(&mut surface, &drawing.items, fonts);
    Ok(())
}

/// Items that are too many for one stream go into form XObjects, each of which has its own.
fn draw_in_streams(surface: &mut Surface, items: &[Item], fonts: &Fonts) {
    let portions = portions(items, STREAM_SEGMENTS);
    if portions.len() <= 1 {
        return draw_items(surface, items, fonts);
    }
    for portion in portions {
        give_way();
        let mut form = surface.stream_builder();
        draw_items(&mut form.surface(), portion, fonts);
        let is_isolated = false;
        let graphic = Graphic::new(form.finish(), is_isolated);
        surface.draw_graphic(graphic);
    }
}

fn draw_items(surface: &mut Surface, items: &[Item], fonts: &Fonts) {
    for item in items {
        match item {
            Item::Fill(path, color) => {
                set_fill(surface, *color);
                draw_path(surface, path);
            }
            Item::Stroke(path, pen) => {
                set_stroke(surface, pen);
                draw_path(surface, path);
            }
            Item::Text(label, start) => draw_text(surface, label, *start, fonts),
            Item::Image(image, area) => draw_image(surface, image, *area),
            Item::Triangles(_) => {}
            Item::Clipped(inside, area) => draw_clipped(surface, inside, *area, fonts),
        }
    }
}

fn draw_path(surface: &mut Surface, path: &tiny_skia::Path) {
    let mut builder = PathBuilder::new();
    for segment in path.segments() {
        match segment {
            PathSegment::MoveTo(to) => builder.move_to(round_to_hundredths(to.x), round_to_hundredths(to.y)),
            PathSegment::LineTo(to) => builder.line_to(round_to_hundredths(to.x), round_to_hundredths(to.y)),
            PathSegment::QuadTo(control, to) => builder.quad_to(control.x, control.y, to.x, to.y),
            PathSegment::CubicTo(first, second, to) => {
                builder.cubic_to(first.x, first.y, second.x, second.y, to.x, to.y);
            }
            PathSegment::Close => builder.close(),
        }
    }
    if let Some(path) = builder.finish() {
        surface.draw_path(&path);
    }
}

fn draw_text(surface: &mut Surface, label: &Label, start: Spot, fonts: &Fonts) {
    let (cos, sin) = match label.direction {
        Direction::Rightward => (1.0, 0.0),
        Direction::Upward => (0.0, -1.0),
    };
    set_fill(surface, label.color);
    surface.push_transform(&Transform::from_row(cos, sin, -sin, cos, start.x, start.y));
    let block = label.block();
    let (accents, letters): (Vec<&Placed>, Vec<&Placed>) =
        block.glyphs.iter().partition(|placed| placed.text.is_empty());
    for run in letters.chunk_by(|a, b| a.glyph.font == b.glyph.font && a.size == b.size && a.y == b.y) {
        draw_run(surface, run, label.size, fonts);
    }
    for accent in accents {
        let placement = outline_to_label(accent, label.size);
        if let Some(outline) = glyph_outline(accent.glyph).and_then(|outline| outline.transform(placement)) {
            draw_path(surface, &outline);
        }
    }
    for outline in block.rules.iter().filter_map(|rule| rule_outline(rule, label.size)) {
        draw_path(surface, &outline);
    }
    surface.pop();
}

/// Glyphs of one font and size on one baseline, each with the text that it stands for.
fn draw_run(surface: &mut Surface, run: &[&Placed], label_size: f32, fonts: &Fonts) {
    let mut text = String::new();
    let mut glyphs = vec![];
    for (index, placed) in run.iter().enumerate() {
        let advance = run.get(index + 1).map_or(placed.glyph.advance(), |next| (next.x - placed.x) / placed.size);
        let bytes_in_text = text.len()..text.len() + placed.text.len();
        text += &placed.text;
        let id = GlyphId::new(placed.glyph.id.0.into());
        glyphs.push(KrillaGlyph::new(id, advance, 0.0, 0.0, 0.0, bytes_in_text, None));
    }
    let first = run[0];
    let origin = Point::from_xy(label_size * first.x, -label_size * first.y);
    // As outlines, the text could be neither searched nor copied.
    let as_outlines = false;
    surface.draw_glyphs(origin, &glyphs, fonts.get(first.glyph.font), &text, label_size * first.size, as_outlines);
}

fn draw_image(surface: &mut Surface, image: &Pixmap, area: Area) {
    give_way();
    let image = Image::from_rgba8(straight_rgba(image), image.width(), image.height());
    surface.push_transform(&Transform::from_translate(area.left, area.top));
    if let Some(size) = Size::from_wh(area.width(), area.height()) {
        surface.draw_image(image, size);
    }
    surface.pop();
}

fn draw_clipped(surface: &mut Surface, items: &[Item], area: Area, fonts: &Fonts) {
    if let Some(window) = rectangle(area) {
        surface.push_clip_path(&window, &FillRule::NonZero);
        draw_in_streams(surface, items, fonts);
        surface.pop();
    }
}

/// What follows is filled, and not stroked.
fn set_fill(surface: &mut Surface, color: Color) {
    let fill = Fill { paint: paint(color), opacity: opacity(color), rule: FillRule::NonZero };
    surface.set_stroke(None);
    surface.set_fill(Some(fill));
}

/// What follows is stroked, and not filled.
fn set_stroke(surface: &mut Surface, pen: &Pen) {
    let stroke = Stroke {
        paint: paint(pen.color),
        opacity: opacity(pen.color),
        dash: pen.dash_lengths().map(|array| StrokeDash { array, offset: 0.0 }),
        width: pen.width,
        line_join: LineJoin::Round,
        ..Stroke::default()
    };
    surface.set_fill(None);
    surface.set_stroke(Some(stroke));
}

fn paint(color: Color) -> Paint {
    let [red, green, blue, _] = color.0;
    krilla::color::rgb::Color::new(red, green, blue).into()
}

fn opacity(color: Color) -> NormalizedF32 {
    NormalizedF32::new(color.opacity()).unwrap_or(NormalizedF32::ONE)
}

fn rectangle(area: Area) -> Option<Path> {
    let mut builder = PathBuilder::new();
    builder.push_rect(Rect::from_ltrb(area.left, area.top, area.right, area.bottom)?);
    builder.finish()
}
