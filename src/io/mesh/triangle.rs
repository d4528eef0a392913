//! The .node and .ele files of Shewchuk's Triangle.

use crate::error::Result;
use crate::io::text::NumberLines;
use crate::mesh::{Cell, Mesh, MeshData, Point};

pub fn read(node_text: &str, element_text: &str) -> Result<MeshData> {
    let mut data = MeshData::default();
    let (first, markers) = read_nodes(node_text, &mut data).map_err(|error| error.at("the .node file"))?;
    read_elements(element_text, first, &mut data).map_err(|error| error.at("the .ele file"))?;
    // Markers sit on nodes; a boundary side takes the one that its ends share.
    let mesh = Mesh::from_data(&data)?;
    let mut used: Vec<u32> = data.cells.iter().flat_map(|cell| cell.nodes()).copied().collect();
    used.sort_unstable();
    used.dedup();
    for ends in mesh.boundary.iter().map(|&side| mesh.side_nodes(side).map(|node| used[node as usize])) {
        let [a, b] = ends.map(|node| markers[node as usize]);
        if a == b && a != 0.0 {
            data.boundaries.entry(a.to_string()).or_default().push(ends);
        }
    }
    Ok(data)
}

/// Returns the number of the first node, and every node's marker.
fn read_nodes(text: &str, data: &mut MeshData) -> Result<(usize, Vec<f64>)> {
    let mut lines = NumberLines::new(text);
    let header = lines.next(4, "the header")?;
    if header[1] != 2.0 {
        return Err(lines.error(format!("the nodes have {} coordinates, and 3D meshes are not supported", header[1])));
    }
    let marker_column = (header[3] != 0.0).then_some(3 + lines.whole(header[2])?);
    let (mut first, mut markers) = (None, vec![]);
    for place in 0..lines.whole(header[0])? {
        let row = lines.next(3, "a node")?;
        let expected = *first.get_or_insert(lines.whole(row[0])?) + place;
        if row[0] != expected as f64 {
            return Err(lines.error(format!("node {expected} should follow, not node {}", row[0])));
        }
        data.nodes.push(Point::new(row[1], row[2]));
        markers.push(marker_column.and_then(|column| row.get(column).copied()).unwrap_or(0.0));
    }
    Ok((first.unwrap_or(1), markers))
}

fn read_elements(text: &str, first_node: usize, data: &mut MeshData) -> Result<()> {
    let mut lines = NumberLines::new(text);
    let header = lines.next(2, "the header")?;
    let nodes_per_element = lines.whole(header[1])?;
    if !matches!(nodes_per_element, 3 | 6) {
        return Err(lines
            .error(format!("elements with {nodes_per_element} nodes are no triangles; 3D meshes are not supported")));
    }
    for cell in 0..lines.whole(header[0])? {
        let row = lines.next(1 + nodes_per_element, "a triangle")?;
        let corners = row[1..4].iter().map(|&node| lines.node(node, first_node, data.nodes.len()));
        data.cells.push(Cell::new(&corners.collect::<Result<Vec<u32>>>()?));
        data.cell_tags.push(lines.whole(row[0])? as u64);
        if let Some(attribute) = row.get(1 + nodes_per_element) {
            data.regions.entry(attribute.to_string()).or_default().push(cell as u32);
        }
    }
    Ok(())
}
