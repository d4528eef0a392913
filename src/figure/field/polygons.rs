//! A field as filled polygons.

use super::Values;
use super::facets::{Corner, Facet, Terrain};
use super::projection::{Projected, flatten};
use crate::figure::color::Color;
use crate::figure::drawing::{Drawing, Outline, Pen, Spot, spot};
use crate::mesh::chains;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

/// A function is drawn in this many colours. An odd number gives the zero of a symmetric scale a band of its own.
const BANDS: f32 = 63.0;
/// Corners are rounded to this fraction of a unit, so that neighbours agree on them.
const GRAIN: f32 = 128.0;

pub fn draw(drawing: &mut Drawing, terrain: &Terrain, cells: &[u32]) {
    if terrain.look.surface { draw_surface(drawing, terrain, cells) } else { draw_flat(drawing, terrain, cells) }
}

/// A thin line in the same colour closes the seams that antialiasing leaves between polygons.
fn fill_seamlessly(drawing: &mut Drawing, terrain: &Terrain, outline: &Outline, color: Color) {
    // Between the narrow bands of a flat function it must be wider, and there it shifts nothing that shows.
    let has_bands = matches!(terrain.plot.values, Values::Function(_)) && !terrain.look.surface;
    let width = match terrain.style.vector {
        true if has_bands => 0.9,
        true => 0.35,
        false => 0.9 / terrain.style.density,
    };
    drawing.fill(outline, color);
    drawing.stroke(outline, Pen { color, width, dashes: &[] });
}

/// One path for each colour, without the sides that two of its pieces share.
fn draw_flat(drawing: &mut Drawing, terrain: &Terrain, cells: &[u32]) {
    let mut regions: BTreeMap<u8, BTreeSet<[[i32; 2]; 2]>> = BTreeMap::new();
    let mut add = |tone: f32, piece: &[Spot]| {
        let sides = regions.entry((tone * 255.0 + 0.5) as u8).or_default();
        let rounded = |k: usize| [0, 1].map(|axis| (piece[k % piece.len()][axis] * GRAIN).round() as i32);
        for (from, to) in (0..piece.len()).map(|k| (rounded(k), rounded(k + 1))).filter(|side| side.0 != side.1) {
            if !sides.remove(&[to, from]) {
                sides.insert([from, to]);
            }
        }
    };
    cells.iter().for_each(|&cell| terrain.facets(cell as usize, |facet| slice(terrain, &facet, &mut add)));
    for (step, sides) in regions {
        let mut outline = Outline::default();
        for ring in chains(sides.into_iter().collect()) {
            outline.polygon(ring.into_iter().map(|[x, y]| spot(x as f32 / GRAIN, y as f32 / GRAIN)));
        }
        fill_seamlessly(drawing, terrain, &outline, terrain.colors[usize::from(step)]);
    }
}

/// The painter's method: far facets first.
fn draw_surface(drawing: &mut Drawing, terrain: &Terrain, cells: &[u32]) {
    // The distance along the ground, from the screen's y and nearness.
    let (rise, run) = terrain.projection.camera.elevation.to_radians().sin_cos();
    let distance =
        |facet: &Facet| facet.corners.iter().map(|corner| -rise * corner.at.y - run * corner.at.z).sum::<f64>();
    for cell in far_to_near(terrain, cells) {
        let mut facets = vec![];
        terrain.facets(cell, |facet| facets.push(facet));
        if terrain.cuts > 1 {
            facets.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
        }
        for facet in facets {
            let mut fill = |tone: f32, piece: &[Spot]| {
                let color = terrain.color(tone).lit(facet.light);
                fill_seamlessly(drawing, terrain, Outline::default().polygon(piece.iter().copied()), color);
            };
            let tones = facet.corners.map(|corner| corner.tone);
            if tones.iter().all(|tone| (tone - tones[0]).abs() < 3.0 / BANDS) {
                fill(tones.iter().sum::<f32>() / 3.0, &facet.corners.map(|corner| flatten(corner.at)));
            } else {
                slice(terrain, &facet, &mut fill);
            }
        }
    }
}

/// Of two cells that share a side, the one behind it comes first. Over a mesh that is always a
/// correct order, which sorting by distance alone is not. Distance decides the rest.
fn far_to_near(terrain: &Terrain, cells: &[u32]) -> Vec<usize> {
    let (mesh, away) = (terrain.mesh, terrain.projection.away());
    let mut by_distance: Vec<usize> = cells.iter().map(|&cell| cell as usize).collect();
    let distance = |cell: usize| (mesh.centroid(cell) - mesh.bounds.min).dot(&away);
    by_distance.sort_by(|&a, &b| distance(b).total_cmp(&distance(a)));
    let ranks: BTreeMap<usize, usize> = by_distance.iter().enumerate().map(|(rank, &cell)| (cell, rank)).collect();
    let in_front = |rank: usize| {
        let faces_eye = |side: &_| matches!(mesh.ends(*side), [start, end] if (end - start).perp(&away) > 1e-9 * (end - start).norm() * away.norm());
        mesh.sides_of(by_distance[rank]).filter(faces_eye).filter_map(|side| ranks.get(&mesh.across(side)?).copied())
    };
    let mut behind = vec![0; cells.len()];
    (0..cells.len()).flat_map(in_front).for_each(|rank| behind[rank] += 1);
    let mut ready: BinaryHeap<Reverse<usize>> =
        (0..cells.len()).filter(|&rank| behind[rank] == 0).map(Reverse).collect();
    let mut order = vec![];
    while let Some(Reverse(rank)) = ready.pop() {
        order.push(by_distance[rank]);
        for next in in_front(rank) {
            behind[next] -= 1;
            ready.extend((behind[next] == 0).then_some(Reverse(next)));
        }
    }
    order
}

/// Where the tone is `level` on the side between two corners. Both directions give the same point.
pub fn crossing(a: &Corner, b: &Corner, level: f32) -> Projected {
    let (low, high) = if a.tone < b.tone { (a, b) } else { (b, a) };
    low.at.lerp(&high.at, f64::from((level - low.tone) / (high.tone - low.tone)))
}

/// Cuts the facet along the lines between the bands of colour.
fn slice(terrain: &Terrain, facet: &Facet, emit: &mut impl FnMut(f32, &[Spot])) {
    let corners = &facet.corners;
    if !matches!(terrain.plot.values, Values::Function(_)) {
        return emit(corners[0].tone, &corners.map(|corner| flatten(corner.at)));
    }
    let bands = corners.map(|corner| (corner.tone * BANDS).min(BANDS - 1.0) as u8);
    for band in bands.into_iter().fold(u8::MAX, u8::min)..=bands.into_iter().fold(0, u8::max) {
        let mut piece = vec![];
        for (from, to) in [(0, 1), (1, 2), (2, 0)] {
            piece.extend((bands[from] == band).then_some(corners[from].at));
            let levels = if bands[from] < bands[to] { [band, band + 1] } else { [band + 1, band] };
            let crossed = levels.into_iter().filter(|&level| (bands[from] < level) != (bands[to] < level));
            piece.extend(crossed.map(|level| crossing(&corners[from], &corners[to], f32::from(level) / BANDS)));
        }
        emit((f32::from(band) + 0.5) / BANDS, &piece.into_iter().map(flatten).collect::<Vec<Spot>>());
    }
}
