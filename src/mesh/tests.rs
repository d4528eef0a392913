use super::*;
use crate::random::uniform;

fn area(mesh: &Mesh) -> f64 {
    (0..mesh.cells.len()).map(|cell| mesh.area(cell)).sum()
}

fn ring(corners: &[[f64; 2]]) -> Vec<Point> {
    corners.iter().map(|&corner| corner.into()).collect()
}

fn frame() -> Mesh {
    let outer = ring(&[[0.0, 0.0], [2.0, 0.0], [2.0, 1.0], [0.0, 1.0]]);
    Mesh::polygon(&[outer, ring(&[[0.5, 0.25], [1.0, 0.25], [1.0, 0.75]])], 0.1).unwrap()
}

fn square_data() -> MeshData {
    MeshData {
        nodes: ring(&[[0.0, 0.0], [9.0, 9.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]]),
        cells: vec![Cell::new(&[0, 2, 3]), Cell::new(&[0, 4, 3]), Cell::new(&[3, 0, 2])],
        ..Default::default()
    }
}

#[test]
fn the_grid_is_numbered_as_documented() {
    let nodes = |diagonal, cell: usize| Mesh::grid([2, 1], [2.0, 1.0], diagonal).unwrap().cells[cell].nodes().to_vec();
    assert_eq!([2, 3].map(|cell| nodes(Some(Diagonal::Down), cell)), [[1, 2, 4], [2, 5, 4]]);
    assert_eq!([2, 3].map(|cell| nodes(Some(Diagonal::Up), cell)), [[1, 2, 5], [1, 5, 4]]);
    assert_eq!(nodes(None, 1), [1, 2, 5, 4]);
}

#[test]
fn a_polygon_with_a_hole_is_filled_exactly() {
    let mesh = frame();
    assert!((area(&mesh) - 1.875).abs() < 1e-12);
    assert_eq!(mesh.boundaries.iter().map(|group| group.0.as_str()).collect::<Vec<_>>(), ["outer", "hole1"]);
    assert!(mesh.sides().all(|side| (mesh.ends(side)[0] - mesh.ends(side)[1]).norm() < 0.21));
    assert_eq!(mesh.cell_at(Point::new(0.9, 0.4)), None);
}

#[test]
fn a_crossed_polygon_is_refused() {
    let bow_tie = ring(&[[0.0, 0.0], [1.0, 0.9], [1.0, 0.0], [0.0, 1.0]]);
    assert!(Mesh::polygon(&[bow_tie], 0.3).err().unwrap().to_string().contains("crosses"));
}

#[test]
fn refinement_keeps_the_area_and_the_named_sides() {
    for coarse in [frame(), Mesh::grid([3, 2], [1.0, 1.0], None).unwrap()] {
        let fine = coarse.refined(|point| point).unwrap();
        assert!((area(&fine) - area(&coarse)).abs() < 1e-12 && fine.cells.len() == 4 * coarse.cells.len());
        let named: Vec<Side> = fine.boundaries.iter().flat_map(|group| group.1.clone()).collect();
        assert!(named.len() == fine.boundary.len() && named.iter().all(|&side| fine.across(side).is_none()));
    }
}

#[test]
fn the_look_up_finds_every_cell() {
    let mesh = frame();
    assert!((0..mesh.cells.len()).all(|cell| mesh.cell_at(mesh.centroid(cell)) == Some(cell)));
    assert!(mesh.corners(mesh.nearest_cell(Point::new(5.0, 5.0))).contains(&Point::new(2.0, 1.0)));
}

#[test]
fn unused_nodes_and_repeated_or_clockwise_cells_are_tidied() {
    let mesh = Mesh::from_data(&square_data()).unwrap();
    assert_eq!((mesh.nodes.len(), mesh.cells.len(), mesh.boundary.len(), area(&mesh)), (4, 2, 4, 1.0));
}

#[test]
fn flawed_cells_are_named() {
    for (cell, cause) in [([0, 1, 3], "element 4 is degenerate"), ([0, 2, 7], "node 8"), ([0, 2, 4], "overlap")] {
        let mut data = square_data();
        data.cells.push(Cell::new(&cell));
        let message = Mesh::from_data(&data).err().unwrap().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn disconnected_parts_are_split_and_empty_ones_dropped() {
    let mesh = Mesh::grid([3, 1], [3.0, 1.0], None).unwrap();
    let partition = Partition::new(&mesh, &[7, 2, 7]).unwrap();
    assert_eq!((partition.cells, partition.labels), (vec![vec![1], vec![0], vec![2]], vec![2, 7, 7]));
}

#[test]
fn metis_gives_balanced_parts_and_copes_with_too_many() {
    let mesh = frame();
    let sizes = |parts| {
        let partition = Partition::new(&mesh, &metis_labels(&mesh, parts).unwrap()).unwrap();
        partition.cells.iter().map(Vec::len).collect::<Vec<_>>()
    };
    assert!(sizes(6).len() == 6 && sizes(6).iter().all(|&size| size * 5 < mesh.cells.len()));
    assert_eq!(sizes(1), [mesh.cells.len()]);
    assert_eq!(sizes(5000), vec![1; mesh.cells.len()]);
}

#[test]
fn an_outline_encloses_exactly_its_cells() {
    let mesh = frame();
    let chosen = |cell: usize| uniform(3, cell) < 0.5;
    let cells: Vec<u32> = (0..mesh.cells.len() as u32).filter(|&cell| chosen(cell as usize)).collect();
    let outline = mesh.outline(&cells, chosen);
    assert!((0..mesh.cells.len()).all(|cell| encloses(&outline, mesh.centroid(cell)) == chosen(cell)));
}
