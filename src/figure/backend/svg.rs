//! SVG that needs no font: each glyph is an outline, and each label has its words as an `aria-label`.

use super::encoding::{Metadata, round_to_hundredths};
use super::glyphs::{glyph_outline, outline_to_label, rule_outline};
use super::png;
use crate::error::Result;
use crate::figure::area::{Area, Spot};
use crate::figure::color::Color;
use crate::figure::drawing::{Drawing, Item};
use crate::figure::font::Glyph;
use crate::figure::label::{Direction, Label};
use crate::figure::pen::Pen;
use crate::notation::plain;
use crate::platform::giving_way;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use std::collections::BTreeSet;
use tiny_skia::{Path, PathSegment, Pixmap, Point, Transform};

const XML_DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;
const NAMESPACES: &str = r#"xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink""#;
/// The attributes that all elements inherit.
const INHERITED: &str = r#"stroke-linejoin="round""#;

pub fn encode(drawing: &Drawing, metadata: &Metadata) -> Result<Vec<u8>> {
    let [width, height] = drawing.size.map(number);
    let size = format!(r#"width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}""#);
    let mut lines = vec![
        XML_DECLARATION.to_owned(),
        format!("<svg {NAMESPACES} {size} {INHERITED}>"),
        format!("<title>{}</title>", escape(metadata.title)),
        glyph_definitions(drawing),
        format!("<rect {} {}/>", area_attributes(drawing.area()), color_attributes("fill", drawing.background)),
    ];
    write_items(&drawing.items, &mut lines)?;
    lines.extend(metadata.scene.map(|scene| format!("<metadata>{scene}</metadata>")));
    lines.push("</svg>\n".to_owned());
    Ok(lines.join("\n").into_bytes())
}

fn write_items(items: &[Item], lines: &mut Vec<String>) -> Result<()> {
    for item in giving_way(items) {
        match item {
            Item::Fill(path, color) => lines.push(fill_element(path, *color)),
            Item::Stroke(path, pen) => lines.push(stroke_element(path, pen)),
            Item::Text(label, start) => lines.push(label_element(label, *start)),
            Item::Image(image, area) => lines.push(image_element(image, *area)?),
            Item::Triangles(_) => {}
            Item::Clipped(inside, area) => write_clipped(inside, *area, lines)?,
        }
    }
    Ok(())
}

fn write_clipped(items: &[Item], area: Area, lines: &mut Vec<String>) -> Result<()> {
    // The number of the line makes the name unique.
    let id = format!("clip{}", lines.len());
    let place = area_attributes(area);
    lines.push(format!(r#"<clipPath id="{id}"><rect {place}/></clipPath><g clip-path="url(#{id})">"#));
    write_items(items, lines)?;
    lines.push("</g>".to_owned());
    Ok(())
}

fn fill_element(path: &Path, color: Color) -> String {
    format!(r#"<path d="{}" {}/>"#, path_data(path), color_attributes("fill", color))
}

fn stroke_element(path: &Path, pen: &Pen) -> String {
    let mut attributes = color_attributes("stroke", pen.color);
    attributes += &format!(r#" stroke-width="{}""#, number(pen.width));
    if let Some(lengths) = pen.dash_lengths() {
        attributes += &format!(r#" stroke-dasharray="{}""#, number_list(lengths));
    }
    format!(r#"<path d="{}" fill="none" {attributes}/>"#, path_data(path))
}

fn label_element(label: &Label, start: Spot) -> String {
    let words = escape(&plain(&label.text));
    let fill = color_attributes("fill", label.color);
    let place = number_list([start.x, start.y]);
    let turn = if label.direction == Direction::Upward { " rotate(-90)" } else { "" };
    let mut element = format!(r#"<g role="img" aria-label="{words}" {fill} transform="translate({place}){turn}">"#);
    let block = label.block();
    for placed in &block.glyphs {
        let name = glyph_name(placed.glyph);
        let Transform { sx, sy, tx, ty, .. } = outline_to_label(placed, label.size);
        let shift = number_list([tx, ty]);
        element += &format!(r##"<use xlink:href="#{name}" transform="matrix({sx:.6} 0 0 {sy:.6} {shift})"/>"##);
    }
    for outline in block.rules.iter().filter_map(|rule| rule_outline(rule, label.size)) {
        element += &format!(r#"<path d="{}"/>"#, path_data(&outline));
    }
    element + "</g>"
}

fn image_element(image: &Pixmap, area: Area) -> Result<String> {
    let place = area_attributes(area);
    let content = BASE64_STANDARD.encode(png::encode_image(image)?);
    Ok(format!(r#"<image {place} preserveAspectRatio="none" xlink:href="data:image/png;base64,{content}"/>"#))
}

/// The outline of each glyph that the drawing uses.
fn glyph_definitions(drawing: &Drawing) -> String {
    let mut used = BTreeSet::new();
    for (label, _) in drawing.labels() {
        used.extend(label.block().glyphs.iter().map(|placed| placed.glyph));
    }
    let mut definitions = "<defs>\n".to_owned();
    for glyph in used {
        let data = glyph_outline(glyph).map(|outline| path_data(&outline)).unwrap_or_default();
        definitions += &format!("<path id=\"{}\" d=\"{data}\"/>\n", glyph_name(glyph));
    }
    definitions + "</defs>"
}

/// The same in every figure, so that several can stand in one web page.
fn glyph_name(glyph: Glyph) -> String {
    format!("{:?}{}", glyph.font, glyph.id.0)
}

fn area_attributes(area: Area) -> String {
    let x = number(area.left);
    let y = number(area.top);
    let width = number(area.width());
    let height = number(area.height());
    format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
}

/// `name` is `fill` or `stroke`.
fn color_attributes(name: &str, color: Color) -> String {
    let [red, green, blue, alpha] = color.0;
    let mut attributes = format!(r##"{name}="#{red:02x}{green:02x}{blue:02x}""##);
    if alpha < u8::MAX {
        attributes += &format!(r#" {name}-opacity="{}""#, number(color.opacity()));
    }
    attributes
}

fn path_data(path: &Path) -> String {
    let mut data = String::new();
    for segment in path.segments() {
        data += &match segment {
            PathSegment::MoveTo(to) => path_command('M', &[to]),
            PathSegment::LineTo(to) => path_command('L', &[to]),
            PathSegment::QuadTo(control, to) => path_command('Q', &[control, to]),
            PathSegment::CubicTo(first, second, to) => path_command('C', &[first, second, to]),
            PathSegment::Close => path_command('Z', &[]),
        };
    }
    data
}

fn path_command(letter: char, points: &[Point]) -> String {
    let coordinates = points.iter().flat_map(|point| [point.x, point.y]);
    format!("{letter}{}", number_list(coordinates))
}

fn number_list(values: impl IntoIterator<Item = f32>) -> String {
    let numbers: Vec<String> = values.into_iter().map(number).collect();
    numbers.join(" ")
}

fn number(value: f32) -> String {
    // Adding 0 turns −0 into 0.
    (round_to_hundredths(value) + 0.0).to_string()
}

/// For the content of an element, or for an attribute in double quotes.
fn escape(text: &str) -> String {
    let is_forbidden = |character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}');
    let escaped = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;");
    escaped.replace(is_forbidden, " ")
}
