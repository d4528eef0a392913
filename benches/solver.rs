//! Times cold solves and brush dabs, beside CHOLMOD and BoomerAMG on the same matrix.
//!
//! `cargo bench --features bench --bench solver [-- FILTER]`. PYTHON names the interpreter that has petsc4py.

use fetilab::{Scene, Study};
use std::error::Error;
use std::process::Command;
use std::time::Instant;

/// As in the program.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// A square grid of subdomains.
#[derive(Clone, Copy)]
struct Size {
    /// Each way.
    subdomains: usize,
    /// H/h.
    cells: usize,
    /// The median of so many is taken.
    runs: usize,
}

const SIZES: [Size; 4] = [
    Size { subdomains: 5, cells: 10, runs: 101 },
    Size { subdomains: 10, cells: 32, runs: 15 },
    Size { subdomains: 32, cells: 32, runs: 5 },
    Size { subdomains: 2, cells: 256, runs: 5 },
];

/// The radius of a dab, as a share of a subdomain's width: it reaches neither a vertex nor a third subdomain.
const DAB_RADIUS: f64 = 0.15;
/// Times below so many seconds are shown with a decimal.
const SHORT_TIME: f64 = 0.01;

/// ρ, at a contrast of 10⁶.
#[derive(Clone, Copy)]
enum Field {
    /// Large on a random quarter of the elements.
    Random,
    /// Two winding channels for each row of subdomains.
    Channels,
}

impl Field {
    fn name(self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::Channels => "channels",
        }
    }

    fn scene(self, size: Size) -> Outcome<Scene> {
        let mut scene = match self {
            Self::Random => Scene::example("random")?,
            Self::Channels => Scene::example("harmonic")?,
        };
        scene.set("mesh.subdomains", &size.subdomains.to_string())?;
        scene.set("mesh.cells", &size.cells.to_string())?;
        if let Self::Channels = self {
            let n = size.subdomains;
            let formula = format!("if(sin(4*pi*{n}*y + 2*sin(2.3*{n}*x)) > 0.6 && abs(x - 0.5) < 0.48, 1e6, 1)");
            scene.set("coefficient.formula", &formula)?;
        }
        Ok(scene)
    }
}

fn median(mut seconds: Vec<f64>) -> f64 {
    seconds.sort_by(f64::total_cmp);
    seconds[seconds.len() / 2]
}

/// The time to drop the result does not count.
fn seconds_for<T>(work: impl FnOnce() -> fetilab::Result<T>) -> Outcome<f64> {
    let start = Instant::now();
    let _result = work()?;
    Ok(start.elapsed().as_secs_f64())
}

fn time_cold_solve(scene: &Scene, runs: usize) -> Outcome<f64> {
    let mut seconds = vec![];
    for _ in 0..runs {
        seconds.push(seconds_for(|| Study::new().solve(scene))?);
    }
    Ok(median(seconds))
}

/// The seconds from a dab of the brush.
struct Dab {
    to_constraints: f64,
    to_solution: f64,
}

/// Each dab lies on the middle of an edge, and so changes two subdomains. It paints over the one before.
fn paint_dab(scene: &mut Scene, size: Size, run: usize) -> fetilab::Result<()> {
    let width = 1.0 / size.subdomains as f64;
    let middle_of_edge = [width, 1.5 * width];
    let rho = if run.is_multiple_of(2) { 1e6 } else { 1.0 };
    scene.paint(&[middle_of_edge], DAB_RADIUS * width, rho)
}

fn time_dabs(mut scene: Scene, size: Size) -> Outcome<Dab> {
    let mut study = Study::new();
    study.solve(&scene)?;

    let mut to_constraints = vec![];
    let mut to_solution = vec![];
    for run in 0..size.runs {
        paint_dab(&mut scene, size, run)?;
        to_constraints.push(seconds_for(|| study.clone().constraints(&scene))?);
        to_solution.push(seconds_for(|| study.solve(&scene))?);
    }
    Ok(Dab { to_constraints: median(to_constraints), to_solution: median(to_solution) })
}

/// The provisional solution after a dab.
struct Preview {
    seconds: f64,
    /// From the solution, in the worst of the runs.
    distance: f64,
}

fn time_previews(mut scene: Scene, size: Size) -> Outcome<Preview> {
    let mut study = Study::new();
    let mut solution = study.solve(&scene)?;

    let mut seconds = vec![];
    let mut distance = 0.0_f64;
    for run in 0..size.runs {
        paint_dab(&mut scene, size, run)?;
        let start = Instant::now();
        let mut shown = None;
        solution = study.solve_with_preview(&scene, &solution, |u| shown = Some((start.elapsed(), u)))?;
        let (elapsed, provisional) = shown.ok_or("a dab gave no provisional solution")?;
        seconds.push(elapsed.as_secs_f64());
        distance = distance.max(relative_distance(&provisional.concat(), &solution.subdomain_values().concat()));
    }
    Ok(Preview { seconds: median(seconds), distance })
}

/// max |v − u| / (max u − min u).
fn relative_distance(v: &[f64], u: &[f64]) -> f64 {
    let least = u.iter().copied().fold(f64::INFINITY, f64::min);
    let largest = u.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let distance = v.iter().zip(u).map(|(v, u)| (v - u).abs()).fold(0.0, f64::max);
    distance / (largest - least)
}

struct Peers {
    cholmod_seconds: f64,
    boomeramg_seconds: f64,
    /// Of our solution from CHOLMOD's.
    distance: f64,
}

impl Peers {
    const MISSING: Self = Self { cholmod_seconds: f64::NAN, boomeramg_seconds: f64::NAN, distance: f64::NAN };
}

fn time_peers(scene: &Scene, runs: usize) -> Outcome<Peers> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("system.mat");
    Study::new().solve(scene)?.export(&path)?;

    let python = std::env::var("PYTHON").unwrap_or("python3".to_owned());
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers.py");
    let done = Command::new(python).arg(script).arg(path).arg(runs.to_string()).output()?;
    let Ok(found) = serde_json::from_slice::<serde_json::Value>(&done.stdout) else {
        return Err(String::from_utf8_lossy(&done.stderr).into());
    };
    let number = |peer: &str, key: &str| found[peer][key].as_f64().unwrap_or(f64::NAN);
    Ok(Peers {
        cholmod_seconds: number("cholmod", "seconds"),
        boomeramg_seconds: number("boomeramg", "seconds"),
        distance: number("cholmod", "distance"),
    })
}

fn milliseconds(seconds: f64) -> String {
    let decimals = if seconds < SHORT_TIME { 1 } else { 0 };
    format!("{:.decimals$} ms", 1e3 * seconds)
}

/// A row of the table, after its name.
fn measure(scene: &Scene, size: Size) -> Outcome<String> {
    let report = Study::new().solve(scene)?.report().clone();
    assert!(report.converged);
    let cold = time_cold_solve(scene, size.runs)?;
    let dab = time_dabs(scene.clone(), size)?;
    let preview = time_previews(scene.clone(), size)?;
    let peers = time_peers(scene, size.runs).unwrap_or_else(|cause| {
        eprintln!("the peers did not run: {cause}");
        Peers::MISSING
    });
    let beside_cholmod = |seconds: f64| format!("{} ({:.2}×)", milliseconds(seconds), seconds / peers.cholmod_seconds);
    let entries = [
        report.dofs.to_string(),
        report.iterations.to_string(),
        report.constraints.to_string(),
        milliseconds(peers.cholmod_seconds),
        milliseconds(peers.boomeramg_seconds),
        beside_cholmod(cold),
        beside_cholmod(dab.to_solution),
        beside_cholmod(preview.seconds),
        format!("{:.2}%", 100.0 * preview.distance),
        milliseconds(dab.to_constraints),
        format!("{:.0e}", peers.distance),
    ];
    Ok(entries.join(" | "))
}

/// The rows of the second table: the three methods on one scene, with their default settings.
fn measure_methods(name: &str, scene: &Scene, size: Size) -> Outcome<()> {
    let cholmod = time_peers(scene, size.runs).unwrap_or(Peers::MISSING).cholmod_seconds;
    let mut of_feti_dp = None;
    for method in ["feti-dp", "bddc", "schwarz"] {
        let mut scene = scene.clone();
        scene.set("solver.method", method)?;
        let report = Study::new().solve(&scene)?.report().clone();
        assert!(!report.doubtful);
        let cold = time_cold_solve(&scene, size.runs)?;
        let entries = [
            report.iterations.to_string(),
            report.coarse_dimension.to_string(),
            milliseconds(cold),
            format!("{:.2}×", cold / *of_feti_dp.get_or_insert(cold)),
            format!("{:.2}×", cold / cholmod),
            milliseconds(time_dabs(scene, size)?.to_solution),
        ];
        println!("| {name} | {method} | {} |", entries.join(" | "));
    }
    Ok(())
}

/// Each field at these `sizes`, with its name, if that has the `filter` in it.
fn problems(sizes: &[Size], filter: &str) -> Vec<(String, Field, Size)> {
    let mut problems = vec![];
    for field in [Field::Random, Field::Channels] {
        for &size in sizes {
            let Size { subdomains, cells, .. } = size;
            problems.push((format!("{} {subdomains}×{subdomains}, H/h {cells}", field.name()), field, size));
        }
    }
    problems.retain(|(name, ..)| name.contains(filter));
    problems
}

fn main() -> Outcome<()> {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    println!(
        "| problem | DOFs | iterations | constraints | CHOLMOD | BoomerAMG | cold | dab | provisional | off by | badges | distance |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (name, field, size) in problems(&SIZES, &filter) {
        println!("| {name} | {} |", measure(&field.scene(size)?, size)?);
    }

    println!("\n| problem | method | iterations | coarse dimension | cold | to FETI-DP | to CHOLMOD | dab |");
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    for (name, field, size) in problems(&SIZES[..2], &filter) {
        measure_methods(&name, &field.scene(size)?, size)?;
    }
    Ok(())
}
