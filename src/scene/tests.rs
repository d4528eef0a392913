use super::*;
use crate::study::tests::{assert_close, checked, results, scene, seeded};
use proptest::prelude::*;

const VERSION_1: [&str; 4] = [
    include_str!("../../tests/fixtures/version1.toml"),
    include_str!("../../tests/fixtures/version1-grid.toml"),
    include_str!("../../tests/fixtures/version1-polygon.toml"),
    include_str!("../../tests/fixtures/version1-shape.toml"),
];

fn refusal(text: &str) -> String {
    Scene::parse(text)
        .and_then(|scene| crate::study::Model::new(&scene, None, &Default::default()))
        .err()
        .unwrap()
        .to_string()
}

/// Whether `written` has every key and value of `original`.
fn holds(written: &toml::Value, original: &toml::Value) -> bool {
    match (written, original) {
        (toml::Value::Table(written), toml::Value::Table(original)) => original
            .iter()
            .all(|(key, value)| written.get(key).is_some_and(|kept| key == "image" || holds(kept, value))),
        _ => written == original,
    }
}

#[test]
fn scenes_of_version_1_open_whole_and_give_their_results() {
    let recorded =
        [(253, 4, 21.203_045_8), (117, 6, 0.113_927_744), (109, 5, 0.010_377_932), (106, 4, 0.001_054_337_28)];
    for (text, (dofs, subdomains, energy)) in VERSION_1.into_iter().zip(recorded) {
        let scene = Scene::parse(text).unwrap();
        let written = scene.to_toml().unwrap();
        assert!(holds(&toml::from_str(&written).unwrap(), &toml::from_str(text).unwrap()), "{written}");
        assert_eq!(Scene::parse(&written).unwrap(), scene);
        let report = checked(&scene);
        assert!(report.relative_error.unwrap() < 1e-6);
        assert_eq!((report.dofs, report.subdomains), (dofs, subdomains));
        assert_close(report.energy, energy, 1e-6);
    }
}

#[test]
fn mistakes_are_named_with_their_place() {
    let cases = [
        (
            "[solver]\ntreshold = 10",
            "line 2 (treshold = 10): unknown key `treshold`; the nearest known key is `threshold`",
        ),
        ("[solver]\nscaling = \"de luxe\"", "choose from multiplicity, rho, stiffness, deluxe"),
        ("version = 2\n[mesh]\ndimension = 3", "comes from a newer FETI Lab"),
        (
            "[[coefficient.regions]]\nrect = [0, 0, 1, 1]\nvalue = -1",
            "coefficient.regions.1: ρ must be a positive number",
        ),
        ("[[coefficient.regions]]\nsubdomains = [10]\nvalue = 2", "there is no subdomain 10; the mesh has 9"),
        ("[[coefficient.regions]]\nvalue = 2", "exactly one selector"),
        ("[coefficient]\nformula = \"x - 0.5\"", "coefficient.formula at (0.0111, 0.0111)"),
        ("[coefficient]\nvalues = [1, 2]", "has 2 values, but the mesh has 1800 elements"),
        ("[problem]\nsource = \"2x\"", "problem.source"),
        ("[problem]\nsource = \"log(x - 2)\"", "problem.source is NaN at"),
        ("[problem]\ndirichlet = [\"west\"]", "there is no boundary `west`; the mesh has left, right, bottom, top"),
        ("[mesh]\nsubdomains = [1000, 1000]\ncells = 1000", "exceed the limit"),
        ("[mesh]\nsubdomains = [400, 400]\ncells = 1", "subdomains exceed the limit"),
        ("[mesh]\nrefine = 4000000000", "exceed the limit"),
        ("[mesh]\nshape = \"disc\"\nspacing = 1e-9", "exceed the limit"),
    ];
    for (text, expected) in cases {
        assert!(refusal(text).contains(expected), "{}", refusal(text));
    }
}

#[test]
fn a_saved_scene_needs_none_of_the_files_that_it_was_made_from() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    std::fs::write(path("plate.msh"), include_bytes!("../../tests/fixtures/meshes/gmsh41-binary.msh")).unwrap();
    image::GrayImage::from_fn(2, 1, |x, _| [255 * x as u8].into()).save(path("rho.png")).unwrap();
    std::fs::write(
        path("a.toml"),
        "[mesh]\nfile = 'plate.msh'\nparts = 2\n[problem]\ndirichlet = ['inlet']\n[coefficient]\nfile = 'rho.png'",
    )
    .unwrap();
    let opened = Scene::open(&path("a.toml"), &[]).unwrap();
    let elsewhere = tempfile::tempdir().unwrap();
    opened.save(&elsewhere.path().join("b.toml")).unwrap();
    folder.close().unwrap();
    let mailed = Scene::open(&elsewhere.path().join("b.toml"), &[]).unwrap();
    assert_eq!(mailed, opened);
    let model = results(&mailed).model;
    assert_eq!([0.5, 1.5].map(|x| model.rho_at(model.mesh().cell_at([x, 0.4].into()).unwrap())), [1e6, 1.0]);
}

#[test]
fn a_table_has_its_top_row_first_and_a_list_on_a_grid_its_bottom_row() {
    let folder = tempfile::tempdir().unwrap();
    let rho = |content: &str, keys: &str| {
        std::fs::write(folder.path().join("rho.txt"), content).unwrap();
        std::fs::write(
            folder.path().join("a.toml"),
            format!(
                "mesh = {{ subdomains = [3, 2], cells = 1, element = 'q1' }}\n[coefficient]\nfile = 'rho.txt'\n{keys}"
            ),
        )
        .unwrap();
        Scene::open(&folder.path().join("a.toml"), &[])
            .map(|scene| results(&scene).model.rho_by_cell())
            .map_err(|error| error.to_string())
    };
    assert_eq!(rho("Permeability;;\n1,5;2;3\n4;5;6\n", ""), Ok(vec![4.0, 5.0, 6.0, 1.5, 2.0, 3.0]));
    assert_eq!(rho("9 9 9 9\n9 9 1 2\n3 4 5 6\n", "grid = [3, 2]\nlayer = 2"), Ok(vec![1.0, 2.0, 3.0, 4.0, 5.0, 6.0]));
    assert!(rho("1 2\n3 4\n", "").unwrap_err().contains("(4 values), but the grid has 2 rows and 3 columns (6 cells)"));
    assert!(rho("1 2 3\n4 0 6\n", "").unwrap_err().contains("line 2"));
}

#[test]
fn overrides_take_what_a_shell_leaves_of_a_value() {
    let changed = scene(
        "channel",
        "solver.threshold=1e3; problem.dirichlet=[left,top]; problem.source=sin(pi*x); coefficient.regions.1.value=5; title=7",
    );
    assert_eq!((changed.solver.threshold, changed.coefficient.regions[0].value), (1e3, 5.0));
    assert_eq!(
        (changed.problem.dirichlet.as_ref().unwrap().len(), &*changed.problem.source, &*changed.title),
        (2, "sin(pi*x)", "7")
    );
    let message = changed.with("solver.treshold=1".parse().unwrap()).unwrap_err().to_string();
    assert!(message.contains("`treshold`") && message.contains("`threshold`"));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_scene_with_odd_numbers_is_built_or_refused(
        text in prop::sample::select(&VERSION_1[..]),
        place in any::<prop::sample::Index>(),
        number in prop::sample::select(&["0", "-1", "3", "1e-300", "1e300", "nan", "inf", "9223372036854775807", "4294967295", "\"\"", "[]"][..]),
    ) {
        let is_digit = |character: char| character.is_ascii_digit() || character == '.';
        let starts: Vec<usize> = text.match_indices([' ', '[']).map(|found| found.0 + 1).filter(|&start| text[start..].starts_with(is_digit)).collect();
        let (before, rest) = text.split_at(starts[place.index(starts.len())]);
        let built = Scene::parse(&format!("{before}{number}{}", rest.trim_start_matches(is_digit))).and_then(|scene| crate::study::Model::new(&scene, None, &Default::default()));
        match built {
            Ok(model) => prop_assert!(model.rho.range()[0] > 0.0),
            Err(error) => prop_assert!(matches!(error, crate::Error::Input(_)), "{error}"),
        }
    }
}
