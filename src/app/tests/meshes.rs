use super::*;

fn fixture(name: &str) -> String {
    format!("{}/tests/fixtures/meshes/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn a_polygon_with_a_hole_is_drawn_and_painted_on() {
    let mut window = Window::new("harmonic", "");
    window.click("shape").click("polygon…");
    for corner in [[0.0, 0.0], [1.0, 0.0], [0.8, 1.0], [0.0, 0.9], [0.0, 0.0]] {
        window.drag(&[corner]);
    }
    window.click("Draw hole");
    for corner in [[0.3, 0.3], [0.6, 0.3], [0.4, 0.6], [0.3, 0.3]] {
        window.drag(&[corner]);
    }
    let model = window.expect("6 subdomains").model();
    assert!(model.mesh().cell_at([0.42, 0.4].into()).is_none() && model.mesh().named_sides("hole1").is_some());
    window.click("Coefficient").drag(&[[0.1, 0.15], [0.8, 0.15], [0.7, 0.8]]);
    assert!(window.app().now.analysed.as_ref().unwrap().constraints > 0);
}

#[test]
fn a_painted_island_gets_vertices_that_are_shown_as_added() {
    let mut window = Window::new("harmonic", "");
    window
        .click("Elements and partition")
        .click("New subdomain")
        .drag(&[[0.45, 0.5], [0.55, 0.5]])
        .expect("10 subdomains")
        .expect("regular: 2");
    window.click("Grow subdomain").drag(&[[0.5, 0.5], [0.5, 0.8]]);
    let model = window.model();
    assert_eq!(model.layout.domain.partition.find(model.mesh().cell_at([0.5, 0.79].into()).unwrap()).0, 9);
    assert!(window.app().now.checked.as_ref().unwrap().report.relative_error.unwrap() < 1e-7);
}

#[test]
fn boundary_sides_switch_by_name_and_by_click() {
    let mut window = Window::new("harmonic", "");
    let neumann = |window: &mut Window| window.model().layout.conditions.neumann.len();
    assert_eq!(neumann(window.click("Boundary sides").click("top")), 30);
    assert_eq!(neumann(window.click("Click sides").drag(&[[0.515, 0.002]])), 31);
    assert_eq!(neumann(window.drag(&[[0.11, 0.998], [0.29, 0.998]])), 25);
    window.click("left").click("right").click("bottom").expect("compatibility condition");
}

#[test]
fn a_mesh_file_brings_its_regions_and_an_ambiguous_one_asks() {
    let mut window = Window::new("harmonic", "");
    window.click("shape").click("mesh file…").enter("Path", &fixture("gmsh41.msh"));
    window.click("Formula, data and regions").enter("region clay", "1e-3");
    assert_eq!([window.rho([0.5, 0.4]), window.rho([1.5, 0.4])], [1.0, 1e-3]);
    window.app().open(fixture("two-meshes.mat").into());
    window.settle().expect("Which mesh?").click("nodes coarse.xy, elements coarse.conn").click("Discard");
    assert_eq!(window.model().mesh().cells.len(), 2);
}

#[test]
fn a_list_of_values_is_imported_as_layers_of_a_grid() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("layers.txt");
    std::fs::write(&path, (1..=64).map(|value| format!("{value}\n")).collect::<String>()).unwrap();
    let mut window = Window::new("harmonic", "");
    window.app().open(path);
    window.settle().expect("There are 64 values, which make no whole layers");
    window
        .enter("cells along x", "8")
        .enter("cells along y", "4")
        .enter("layer", "2")
        .click("Make the domain a grid of these cells")
        .click("Import");
    assert_eq!([window.rho([0.01, 0.01]), window.rho([0.99, 0.49])], [33.0, 64.0]);
}
