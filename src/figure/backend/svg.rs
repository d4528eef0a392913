//! SVG whose text stays text, with the glyphs that it uses embedded.

use super::{Metadata, failed, png};
use crate::error::Result;
use crate::figure::color::Color;
use crate::figure::drawing::{Area, Drawing, Item};
use crate::figure::font::Font;
use base64::{Engine, prelude::BASE64_STANDARD};
use std::collections::BTreeSet;
use tiny_skia::{Path, PathSegment, Point};

pub fn encode(drawing: &Drawing, metadata: &Metadata) -> Result<Vec<u8>> {
    let [width, height] = drawing.size.map(short);
    let mut lines = vec![
        r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(),
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" font-family="'DejaVu Sans', sans-serif" stroke-linejoin="round" xml:space="preserve">"#
        ),
        format!("<title>{}</title>", escape(metadata.title)),
        format!("<style>text{{font-kerning:none}}{}{}</style>", font_face(drawing, false)?, font_face(drawing, true)?),
        format!("<rect {} {}/>", rectangle(drawing.area()), paint("fill", drawing.background)),
    ];
    write_items(&drawing.items, &mut lines)?;
    lines.push(format!("<metadata>{}</metadata>\n</svg>\n", metadata.scene));
    Ok(lines.join("\n").into_bytes())
}

fn write_items(items: &[Item], lines: &mut Vec<String>) -> Result<()> {
    for item in items {
        let line = match item {
            Item::Fill(path, color) => format!(r#"<path d="{}" {}/>"#, data(path), paint("fill", *color)),
            Item::Stroke(path, pen) => {
                let lengths =
                    pen.dash_lengths().map(|lengths| lengths.into_iter().map(short).collect::<Vec<_>>().join(" "));
                let dashes = lengths.map_or_else(String::new, |lengths| format!(r#" stroke-dasharray="{lengths}""#));
                let (color, width) = (paint("stroke", pen.color), short(pen.width));
                format!(r#"<path d="{}" fill="none" {color} stroke-width="{width}"{dashes}/>"#, data(path))
            }
            Item::Text(label, start) => {
                let (x, y, size) = (short(start.x), short(start.y), short(label.size));
                let weight = if label.bold { r#" font-weight="bold""# } else { "" };
                let turn = if label.upright { String::new() } else { format!(r#" transform="rotate(-90 {x} {y})""#) };
                let (color, text) = (paint("fill", label.color), escape(&label.text));
                format!(r#"<text x="{x}" y="{y}" font-size="{size}" {color}{weight}{turn}>{text}</text>"#)
            }
            Item::Image(image, area) => {
                let (place, content) = (rectangle(*area), BASE64_STANDARD.encode(png::encode_image(image)?));
                format!(r#"<image {place} preserveAspectRatio="none" xlink:href="data:image/png;base64,{content}"/>"#)
            }
            Item::Clipped(inside, area) => {
                let (id, place) = (lines.len(), rectangle(*area));
                lines.push(format!(
                    r#"<clipPath id="clip{id}"><rect {place}/></clipPath><g clip-path="url(#clip{id})">"#
                ));
                write_items(inside, lines)?;
                "</g>".to_owned()
            }
        };
        lines.push(line);
    }
    Ok(())
}

/// The CSS rule that embeds the glyphs of one weight; empty if the drawing has none.
fn font_face(drawing: &Drawing, bold: bool) -> Result<String> {
    let font = Font::get(bold);
    let labels = drawing.labels().into_iter().filter(|(label, _)| label.bold == bold);
    let characters = labels.flat_map(|(label, _)| label.text.chars());
    let used: BTreeSet<char> = characters.filter(|&character| font.face.glyph_index(character).is_some()).collect();
    if used.is_empty() {
        return Ok(String::new());
    }
    let subset = font_subset::Font::opentype(font.bytes).and_then(|font| font.subset(&used));
    let content = BASE64_STANDARD.encode(subset.map_err(|cause| failed("font", cause))?.to_opentype());
    let weight = if bold { "bold" } else { "normal" };
    Ok(format!("@font-face{{font-family:'DejaVu Sans';font-weight:{weight};src:url(data:font/ttf;base64,{content})}}"))
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(char::is_control, " ")
}

/// To a hundredth of a point.
fn short(length: f32) -> String {
    ((length * 100.0).round() / 100.0 + 0.0).to_string()
}

fn rectangle(area: Area) -> String {
    let [x, y, width, height] = [area.left, area.top, area.width(), area.height()].map(short);
    format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
}

fn paint(attribute: &str, Color([red, green, blue, alpha]): Color) -> String {
    let opacity = if alpha == 255 {
        String::new()
    } else {
        format!(r#" {attribute}-opacity="{}""#, short(f32::from(alpha) / 255.0))
    };
    format!(r##"{attribute}="#{red:02x}{green:02x}{blue:02x}"{opacity}"##)
}

fn data(path: &Path) -> String {
    let command = |letter: char, points: &[Point]| {
        let numbers: Vec<String> = points.iter().flat_map(|point| [short(point.x), short(point.y)]).collect();
        format!("{letter}{}", numbers.join(" "))
    };
    let segments = path.segments().map(|segment| match segment {
        PathSegment::MoveTo(to) => command('M', &[to]),
        PathSegment::LineTo(to) => command('L', &[to]),
        PathSegment::QuadTo(control, to) => command('Q', &[control, to]),
        PathSegment::CubicTo(first, second, to) => command('C', &[first, second, to]),
        PathSegment::Close => command('Z', &[]),
    });
    segments.collect()
}
