use super::*;
use crate::study::{compare, explain, sweep};

fn method<'a>(comparison: &'a crate::study::Comparison, name: &str) -> &'a Report {
    comparison.iter().map(|run| &run.1).find(|report| report.method.as_deref() == Some(name)).unwrap()
}

#[test]
fn global_cg_on_poisson_takes_92_iterations() {
    let comparison = compare(&scene("poisson", ""), &Monitor::default()).unwrap();
    assert_eq!(method(&comparison, "cg").iterations, 92);
    // The five-point stencil has κ = cot²(πh/2).
    assert_close(method(&comparison, "cg").condition_estimate, (std::f64::consts::PI / 100.0).tan().powi(-2), 1e-6);
    assert_eq!(comparison.len(), 9);
    assert!(comparison.iter().all(|(_, report)| report.converged && report.relative_error.unwrap() < 1e-7));
}

#[test]
fn multigrid_does_not_feel_the_mesh_size_but_feels_jumps() {
    let iterations = |example: &str, changes: &str| {
        method(&compare(&scene(example, changes), &Monitor::default()).unwrap(), "multigrid").iterations
    };
    let [coarse, fine] =
        ["mesh.cells=4", "mesh.cells=16"].map(|cells| iterations("harmonic", &format!("mesh.subdomains=4; {cells}")));
    assert!(fine <= coarse + 3 && fine < 15, "{coarse}, {fine}");
    assert!(iterations("harmonic", "mesh.shape=disc; mesh.spacing=0.2; mesh.refine=2") < 20);
    assert!(iterations("random", "mesh.subdomains=4; mesh.cells=4") > 3 * coarse);
}

#[test]
fn kappa_follows_the_contrast_only_without_adaptive_constraints() {
    let rows =
        sweep(&scene("channel", ""), "coefficient.contrast", "1e4, 1e6, 1e8", true, &Monitor::default()).unwrap().rows;
    assert!(rows.iter().all(|row| row.report.condition_estimate < 2.0));
    let baseline = |row: usize| rows[row].vertices_only.as_ref().unwrap().condition_estimate();
    assert_close(baseline(2) / baseline(1), 100.0, 0.01);
}

#[test]
fn the_root_of_kappa_grows_like_log_h() {
    let rows = sweep(&scene("harmonic", "mesh.subdomains=4"), "mesh.cells", "8,16,32", false, &Monitor::default())
        .unwrap()
        .rows;
    let [a, b, c] = [0, 1, 2].map(|row| rows[row].report.condition_estimate.sqrt());
    assert_close(c - b, b - a, 0.08);
}

#[test]
fn the_sentence_names_the_cause() {
    let sentence = |example: &str, changes: &str| explain(&solve(&scene(example, changes)).analysis);
    assert!(sentence("jumps", "").starts_with("ρ jumps only between subdomains, and ρ-scaling absorbs"));
    let multiplicity = sentence("jumps", "solver.scaling=multiplicity");
    assert!(multiplicity.contains("weights both sides equally") && multiplicity.contains("135 eigenvalues"));
    assert!(sentence("channel", "solver.threshold=1e9").starts_with("On 2 edges, regions of large ρ"));
    assert!(sentence("channel", "solver.threshold=1.2").starts_with("On 2 edges"));
    assert!(sentence("harmonic", "mesh.subdomains=[6,1]; mesh.size=[1,8]").contains("the shape of the subdomains"));
    assert!(sentence("channel", "solver.disabled=[{edge=4,mode=1}]").contains("1 constraint switched off"));
}
