use super::*;
use crate::study::tests::seeded;
use proptest::prelude::*;
use std::path::PathBuf;

/// Each file of the plate, with the name of its left side and its number of regions.
const FILES: [(&str, Option<&str>, usize); 12] = [
    ("gmsh22.msh", Some("inlet"), 2),
    ("gmsh22-binary.msh", Some("inlet"), 2),
    ("gmsh41.msh", Some("inlet"), 2),
    ("gmsh41-binary.msh", Some("inlet"), 2),
    ("gmsh41-order2.msh", Some("inlet"), 2),
    ("freefem.msh", Some("1"), 2),
    ("triangle.node", Some("1"), 0),
    ("triangle.ele", Some("1"), 0),
    ("course-v6.mat", Some("EdgesDir"), 0),
    ("course-text.mat", Some("EdgesDir"), 0),
    ("toolbox-v7.mat", Some("1"), 2),
    ("struct-from-zero.mat", None, 0),
];

const DAMAGES: &[&[u8]] = &[
    b"",
    b"\0",
    b"\xff\xff\xff\x7f",
    &[0xff; 8],
    b"-1",
    b"0",
    b"7",
    b" 99999999999999 ",
    b"1e400",
    b"nan",
    b"\n",
    b" ",
    b"$",
];

fn fixture(name: &str) -> (PathBuf, Vec<u8>) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/meshes").join(name);
    (path.clone(), std::fs::read(path).unwrap())
}

fn refusal(text: &[u8]) -> String {
    read(Path::new("mesh"), text, None).unwrap_err().to_string()
}

fn gmsh(nodes: &str, elements: &str) -> Vec<u8> {
    let section = |name: &str, lines: &str| {
        format!("${name}\n{}\n{}\n$End{name}\n", lines.split(';').count(), lines.replace("; ", "\n"))
    };
    format!("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n{}{}", section("Nodes", nodes), section("Elements", elements))
        .into_bytes()
}

#[test]
fn every_format_gives_the_same_plate() {
    for (name, left, regions) in FILES {
        let (path, bytes) = fixture(name);
        let mesh = Mesh::from_data(&read(&path, &bytes, None).unwrap()).unwrap();
        assert_eq!((mesh.nodes.len(), mesh.cells.len(), mesh.regions.len()), (21, 28, regions), "{name}");
        assert!(((0..28).map(|cell| mesh.area(cell)).sum::<f64>() - 2.0).abs() < 1e-6, "{name}");
        assert!(left.is_none_or(|left| mesh.named_sides(left) == mesh.named_sides("left")), "{name}");
    }
}

#[test]
fn text_formats_read_the_same_as_windows_saves_them() {
    for name in ["gmsh22.msh", "gmsh41.msh", "freefem.msh", "triangle.node", "course-text.mat"] {
        let (path, bytes) = fixture(name);
        let text = String::from_utf8(bytes.clone()).unwrap().replace('\n', " \r\n");
        let utf16: Vec<u8> = "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect();
        for variant in [format!("\u{feff}{text}").into_bytes(), utf16] {
            assert_eq!(read(&path, &variant, None).unwrap(), read(&path, &bytes, None).unwrap(), "{name}");
        }
    }
}

#[test]
fn gaps_in_tags_unused_nodes_and_repeated_or_clockwise_cells_load() {
    let file = gmsh("10 0 0 0; 20 1 0 0; 35 1 1 0; 7 0 1 0; 99 5 5 3", "4 2 0 10 20 35; 8 2 0 10 7 35; 9 2 0 20 35 10");
    let data = read(Path::new("mesh"), &file, None).unwrap();
    assert_eq!((data.nodes.len(), data.cells.len()), (4, 2));
}

#[test]
fn a_flawed_file_is_refused_with_its_cause_and_place() {
    let triangle = "1 0 0 0; 2 1 0 0; 3 0 1 0";
    assert!(refusal(&gmsh(triangle, "5 2 0 1 2 4")).contains("node 4"));
    assert!(refusal(&gmsh("1 0 0 0; 2 1 0 0; 3 2 0 0", "17 2 0 1 2 3")).contains("element 17 is degenerate"));
    assert!(refusal(&gmsh("1 0 0 0; 2 1 0 0; 3 0 1 0; 4 0 0 1", "1 4 0 1 2 3 4")).contains("3D"));
    assert!(refusal(&gmsh("1 0 0 0; 2 1 x 0; 3 0 1 0", "1 2 0 1 2 3")).contains("line 7"));
    assert!(refusal(&fixture("gmsh41.msh").1[..900]).contains("truncated"));
    assert!(refusal(b"MATLAB 7.3 MAT-file").contains("-v7"));
    assert!(refusal(b"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4000000000\n1 0 0 0\n").contains("mesh"));
}

#[test]
fn several_meshes_in_one_file_are_listed_for_choosing() {
    let (path, bytes) = fixture("two-meshes.mat");
    let (message, choices) = (refusal(&bytes), choices(&bytes));
    assert!(message.contains("fine.conn (28×3)") && message.contains("nodes = \"coarse.xy\""), "{message}");
    let mut sizes: Vec<usize> =
        choices.iter().map(|choice| read(&path, &bytes, Some(choice)).unwrap().cells.len()).collect();
    sizes.sort_unstable();
    assert_eq!(sizes, [2, 28]);
}

proptest! {
    #![proptest_config(seeded(3000))]

    /// A reader that trusted a damaged count would ask for more memory than there is, and abort.
    #[test]
    fn a_damaged_file_gives_a_sound_mesh_or_a_message(
        (name, ..) in prop::sample::select(&FILES[..]),
        damages in prop::collection::vec(
            (any::<prop::sample::Index>(), 0..9usize, prop::sample::select(DAMAGES)),
            1..4,
        ),
        cut in prop::option::weighted(0.2, any::<prop::sample::Index>()),
    ) {
        let (path, mut bytes) = fixture(name);
        for (place, removed, inserted) in damages {
            let start = place.index(bytes.len());
            let removed = if removed > 4 { inserted.len() } else { removed };
            bytes.splice(start..(start + removed).min(bytes.len()), inserted.iter().copied());
        }
        bytes.truncate(cut.map_or(usize::MAX, |cut| cut.index(bytes.len())));
        match read(&path, &bytes, None) {
            Ok(data) => prop_assert!(Mesh::from_data(&data).is_ok() && data.cells.len() <= bytes.len().max(28)),
            Err(error) => prop_assert!(error.to_string().contains(name)),
        }
    }
}
