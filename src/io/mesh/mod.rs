//! Mesh files, recognised by their content.

mod arrays;
mod freefem;
mod gmsh;
mod triangle;

pub use arrays::Variables;

use super::text::{NumberLines, decode};
use super::{file, matlab};
use crate::error::{Result, bad_input};
use crate::mesh::{Mesh, MeshData, Point};
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Gmsh,
    Matlab,
    FreeFem,
    TriangleNodes,
    TriangleElements,
}

fn recognise(bytes: &[u8]) -> Option<Format> {
    let start = decode(&bytes[..bytes.len().min(1 << 16)]);
    if matlab::is_one(bytes, &start) {
        return Some(Format::Matlab);
    }
    if start.trim_start().starts_with('$') || start.contains("$MeshFormat") && !start.contains('=') {
        return Some(Format::Gmsh);
    }
    let mut lines = NumberLines::new(&start);
    let header = lines.next(3, "").ok().filter(|header| header.iter().all(|count| count.fract() == 0.0))?;
    let first = lines.next(1, "").unwrap_or_default();
    match header[..] {
        [_, 2.0 | 3.0, _, 0.0 | 1.0] => Some(Format::TriangleNodes),
        [_, corners @ (3.0 | 4.0 | 6.0 | 10.0), attributes] if first.len() as f64 == 1.0 + corners + attributes => {
            Some(Format::TriangleElements)
        }
        [_, _, _] => Some(Format::FreeFem),
        _ => None,
    }
}

pub fn is_one(bytes: &[u8]) -> bool {
    recognise(bytes).is_some()
}

/// Reads and checks the mesh in `bytes`, which are the content of `path`. In a MATLAB file,
/// `variables` says which arrays to take.
pub fn read(path: &Path, bytes: &[u8], variables: Option<&Variables>) -> Result<MeshData> {
    let sibling = |ending: &str| {
        let named = |ending: &str| path.with_extension(ending);
        let found = [named(ending), named(&ending.to_uppercase())].into_iter().find(|other| other.is_file());
        let missing = || bad_input!("a Triangle mesh is two files, and {} is missing", named(ending).display());
        file::read(&found.ok_or_else(missing)?).map(|bytes| decode(&bytes))
    };
    let data = match recognise(bytes) {
        Some(Format::Gmsh) => gmsh::read(bytes),
        Some(Format::Matlab) => matlab::read(bytes).and_then(|arrays| arrays::read(&arrays, variables)),
        Some(Format::FreeFem) => freefem::read(&decode(bytes)),
        Some(Format::TriangleNodes) => sibling("ele").and_then(|elements| triangle::read(&decode(bytes), &elements)),
        Some(Format::TriangleElements) => sibling("node").and_then(|nodes| triangle::read(&nodes, &decode(bytes))),
        None => Err(bad_input!("this is no Gmsh, FreeFEM, Triangle, MATLAB or Octave mesh file")),
    };
    data.and_then(|data| Ok(Mesh::from_data(&data)?.to_data())).map_err(|error| error.at(path.display()))
}

/// The pairs of variables in a MATLAB file that each make a mesh.
pub fn choices(bytes: &[u8]) -> Vec<Variables> {
    matlab::read(bytes).map(|found| arrays::choices(&found)).unwrap_or_default()
}

/// The first node of a cell that leaves the plane z = const of the mesh's first cell.
fn node_off_the_plane(data: &MeshData, heights: &[f64]) -> Option<usize> {
    let used = || {
        data.cells.iter().flat_map(|cell| cell.nodes()).map(|&node| node as usize).filter(|&node| node < heights.len())
    };
    let extent = crate::mesh::Rect::around(used().map(|node| data.nodes[node]).collect::<Vec<Point>>()).size().max();
    let level = heights[used().next()?];
    used().find(|&node| (heights[node] - level).abs() > 1e-9 * extent)
}

#[cfg(test)]
mod tests;
