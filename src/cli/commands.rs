//! What the commands do.

use super::Outcome;
use super::arguments::{Command, Listing};
use crate::error::Result;
use crate::feti::Piece;
use crate::figure::{Export, Focus, Format, Look, Subject, View, tables, write_report};
use crate::mesh::Point;
use crate::monitor::Monitor;
use crate::notation::sentence;
use crate::scene::Scene;
use crate::study::export::{DataFormat, export};
use crate::study::{Model, Report, Results, Solution, Study, explain, sweep};
use serde::Serialize;

pub fn run(command: Command, monitor: &Monitor) -> Result<Outcome> {
    match command {
        Command::Solve { source, json, check, spectrum } => solve(&source.open()?, json, check, spectrum, monitor),
        Command::Extend { source, at, json } => extend(&source.open()?, at, json, monitor),
        Command::Compare { source, listing } => {
            list(&source.open()?, View::Comparison, Focus::default(), listing, monitor)
        }
        Command::Refine { source, listing } => {
            list(&source.open()?, View::Refinement, Focus::default(), listing, monitor)
        }
        Command::Sweep { source, vary, listing } if listing.output.is_some() => {
            list(&source.open()?, View::Sweep, Focus { sweep: vary, ..Focus::default() }, listing, monitor)
        }
        Command::Sweep { source, vary, listing } => {
            // Without a file there is no need for the slow runs with the vertices only.
            let sweep = sweep(&source.open()?, &vary.0, &vary.1, false, monitor)?;
            let reports: Vec<&Report> = sweep.rows.iter().map(|row| &row.report).collect();
            Ok(listed(&reports, (!listing.json).then(|| tables::sweep(&sweep).to_terminal())))
        }
        Command::Figure(figure) => figure.run(monitor),
        Command::Report { source, output } => {
            let results = Results::new(&source.open()?, None, monitor)?;
            write_report(&results, &output, monitor)?;
            Ok(solved(results.solution(monitor)?))
        }
        Command::Export { source, output, format } => {
            let format = format.map_or_else(|| DataFormat::of(&output), Ok)?;
            let solution = Study::default().solve(&source.open()?, monitor)?;
            export(&solution, format, &output).map(|()| solved(&solution))
        }
        Command::Save { source, output } => {
            let model = Model::new(&source.open()?, None, monitor)?;
            model.scene.save(&output).map(|()| Outcome { warnings: model.warnings(), ..Outcome::default() })
        }
    }
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("reports have only text as keys") + "\n"
}

fn solved(solution: &Solution) -> Outcome {
    Outcome { text: String::new(), warnings: solution.model().warnings(), failure: solution.warning() }
}

fn solve(scene: &Scene, json: bool, check: bool, spectrum: bool, monitor: &Monitor) -> Result<Outcome> {
    let solution = Study::default().solve(scene, monitor)?;
    let mut report = solution.report()?;
    if check {
        monitor.begin("direct solve", None)?;
        report = report.checked(&solution.values, &solution.model().global_system().solve_directly()?);
    }
    if spectrum {
        report = report.with_spectrum(solution.solver.spectrum(monitor)?);
    }
    let text = match json {
        true => to_json(&report),
        false => {
            let [setup, summary] =
                [tables::setup(solution.model()), tables::summary(&report)].map(|table| table.to_terminal());
            format!("{setup}\n{summary}\n{}\n", explain(&solution.analysis))
        }
    };
    Ok(Outcome { text, ..solved(&solution) })
}

fn extend(scene: &Scene, at: Point, json: bool, monitor: &Monitor) -> Result<Outcome> {
    let analysis = Study::default().analyse(scene, monitor)?;
    let (layout, (piece, energies)) = (&analysis.model.layout, analysis.extension_energies(at)?);
    let text = if json {
        let (kind, index) = match piece {
            Piece::Vertex(index) => ("vertex", index),
            Piece::Edge(index) => ("edge", index),
        };
        to_json(&serde_json::json!({ "kind": kind, "number": index + 1, "energies": energies }))
    } else {
        let reached: Vec<Option<f64>> = energies.into_iter().map(|energy| (energy > 0.0).then_some(energy)).collect();
        format!(
            "{}\n\n{}",
            sentence(&layout.piece_name(piece)),
            tables::energies(&layout.interface, &reached).to_terminal()
        )
    };
    Ok(Outcome { text, warnings: analysis.model.warnings(), failure: None })
}

/// The table if there is one, and else the reports as JSON.
fn listed(reports: &[&Report], table: Option<String>) -> Outcome {
    let mut warnings: Vec<String> = reports.iter().flat_map(|report| report.warnings.clone()).collect();
    warnings.dedup();
    let failures = reports.iter().filter(|report| !report.converged).count();
    let failure = (failures > 0).then(|| format!("Not converged: {failures} of the {} runs.", reports.len()));
    Outcome { text: table.unwrap_or_else(|| to_json(&reports)), warnings, failure }
}

/// A comparison, a refinement study or a sweep.
fn list(scene: &Scene, view: View, focus: Focus, listing: Listing, monitor: &Monitor) -> Result<Outcome> {
    let format = listing.output.as_deref().map(Format::of).transpose()?;
    let results = Results::new(scene, None, monitor)?;
    let subject = Subject { results: &results, focus: &focus, look: &Look::default(), monitor };
    let table = subject.describe(view)?.table.filter(|_| !listing.json).map(|table| table.to_terminal());
    if let Some((path, format)) = listing.output.zip(format) {
        Export { title: listing.title, ..Export::new(format) }.write(subject, view, &path)?;
    }
    Ok(match view {
        View::Comparison => listed(&results.comparison(monitor)?.iter().map(|run| &run.1).collect::<Vec<_>>(), table),
        View::Refinement => {
            listed(&results.refinement(monitor)?.levels.iter().map(|level| &level.1).collect::<Vec<_>>(), table)
        }
        _ => listed(
            &results
                .sweep(&focus.sweep.0, &focus.sweep.1, monitor)?
                .rows
                .iter()
                .map(|row| &row.report)
                .collect::<Vec<_>>(),
            table,
        ),
    })
}
