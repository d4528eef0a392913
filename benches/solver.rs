//! Times cold solves and brush dabs, beside CHOLMOD and BoomerAMG on the same matrix.
//!
//! `cargo bench --bench solver [-- FILTER]`. PYTHON names the interpreter that has petsc4py.

use fetilab::{Scene, Study};
use std::error::Error;
use std::process::Command;
use std::time::Instant;

/// As in the program.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Subdomains each way, H/h, and the runs of which the median is taken.
const SIZES: [(usize, usize, usize); 4] = [(5, 10, 101), (10, 32, 15), (32, 32, 5), (2, 256, 5)];

/// The 25% random field, or two winding channels for each row of subdomains, at a contrast of 10⁶.
fn scene(field: &str, subdomains: usize, cells: usize) -> Outcome<Scene> {
    let mut scene = Scene::example(if field == "random" { "random" } else { "harmonic" })?;
    scene.set("mesh.subdomains", &subdomains.to_string())?;
    scene.set("mesh.cells", &cells.to_string())?;
    if field == "channels" {
        let n = subdomains as f64;
        scene.set(
            "coefficient.formula",
            &format!("if(sin(4*pi*{n}*y + 2*sin(2.3*{n}*x)) > 0.6 && abs(x - 0.5) < 0.48, 1e6, 1)"),
        )?;
    }
    Ok(scene)
}

fn median(mut seconds: Vec<f64>) -> f64 {
    seconds.sort_by(f64::total_cmp);
    seconds[seconds.len() / 2]
}

fn timed<T>(work: impl FnOnce() -> fetilab::Result<T>) -> Outcome<(f64, T)> {
    let start = Instant::now();
    let result = work()?;
    Ok((start.elapsed().as_secs_f64(), result))
}

/// The times from a dab to the constraints, and to the solution. Each dab lies on an edge, and so changes two subdomains.
fn dabs(mut scene: Scene, subdomains: usize, runs: usize) -> Outcome<[f64; 2]> {
    let (mut study, width) = (Study::new(), 1.0 / subdomains as f64);
    study.solve(&scene)?;
    let (mut to_badges, mut to_solution) = (vec![], vec![]);
    for run in 0..runs {
        scene.paint(&[[width, 1.5 * width]], 0.15 * width, if run.is_multiple_of(2) { 1e6 } else { 1.0 })?;
        to_badges.push(timed(|| study.clone().constraints(&scene))?.0);
        to_solution.push(timed(|| study.solve(&scene))?.0);
    }
    Ok([to_badges, to_solution].map(median))
}

/// The seconds of CHOLMOD and of BoomerAMG, and the distance of our solution from CHOLMOD's.
fn peers(scene: &Scene, runs: usize) -> Outcome<[f64; 3]> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("system.mat");
    Study::new().solve(scene)?.export(&path)?;
    let mut script = Command::new(std::env::var("PYTHON").unwrap_or("python3".to_owned()));
    let done = script
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers.py"))
        .arg(path)
        .arg(runs.to_string())
        .output()?;
    let found: serde_json::Value =
        serde_json::from_slice(&done.stdout).map_err(|_| String::from_utf8_lossy(&done.stderr).into_owned())?;
    Ok([("cholmod", "seconds"), ("boomeramg", "seconds"), ("cholmod", "distance")]
        .map(|(name, key)| found[name][key].as_f64().unwrap_or(f64::NAN)))
}

fn main() -> Outcome<()> {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    println!("| problem | DOFs | iterations | constraints | CHOLMOD | BoomerAMG | cold | dab | badges | distance |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (field, (subdomains, cells, runs)) in
        ["random", "channels"].into_iter().flat_map(|field| SIZES.map(|size| (field, size)))
    {
        let (name, scene) =
            (format!("{field} {subdomains}×{subdomains}, H/h {cells}"), scene(field, subdomains, cells)?);
        if !name.contains(&filter) {
            continue;
        }
        let report = Study::new().solve(&scene)?.report().clone();
        assert!(report.converged);
        let cold = median((0..runs).map(|_| Ok(timed(|| Study::new().solve(&scene))?.0)).collect::<Outcome<_>>()?);
        let [badges, dab] = dabs(scene.clone(), subdomains, runs)?;
        let [cholmod, amg, distance] = peers(&scene, runs).unwrap_or_else(|cause| {
            eprintln!("the peers did not run: {cause}");
            [f64::NAN; 3]
        });
        let time = |seconds: f64| format!("{:.*} ms", usize::from(seconds < 0.01), 1e3 * seconds);
        let [cold, dab] = [cold, dab].map(|seconds| format!("{} ({:.2}×)", time(seconds), seconds / cholmod));
        let (counts, [cholmod, amg, badges]) = (
            format!("{} | {} | {}", report.dofs, report.iterations, report.constraints),
            [cholmod, amg, badges].map(time),
        );
        println!("| {name} | {counts} | {cholmod} | {amg} | {cold} | {dab} | {badges} | {distance:.0e} |");
    }
    Ok(())
}
