//! The results as tables.

use crate::feti::Interface;
use crate::figure::table::{Entry, Table};
use crate::notation::{count, counted, indexed, number, shortened};
use crate::scene::Coarse;
use crate::study::{Analysis, Model, Refinement, Report, Sweep};

pub fn iterations(iterations: usize, converged: bool) -> Entry {
    if converged { Entry::Count(iterations) } else { Entry::Text(format!("{} (not converged)", count(iterations))) }
}

/// One row for each subdomain that has an energy.
pub fn energies(interface: &Interface, energies: &[Option<f64>]) -> Table {
    let row = |(i, energy): (usize, &Option<f64>)| {
        let floats = if interface.subdomains[i].is_floating() { "yes" } else { "no" };
        Some(vec![Entry::Text(indexed("Ω", i + 1)), floats.into(), Entry::Number((*energy)?, 6)])
    };
    Table::new(&["subdomain", "floating", "a(u, u)"], energies.iter().enumerate().filter_map(row))
}

pub fn edges(analysis: &Analysis) -> Table {
    let row = |(index, edge): (usize, &crate::feti::Edge)| {
        let counts = [
            index + 1,
            edge.subdomains[0] + 1,
            edge.subdomains[1] + 1,
            edge.dofs.len(),
            analysis.edges[index].constraints.ncols(),
        ];
        let largest = [0, 1].map(|mode| Entry::number(analysis.eigenvalues(index).get(mode).copied(), 4));
        counts.map(Entry::Count).into_iter().chain(largest).collect()
    };
    let header = ["edge", "i", "j", "multipliers", "constraints", "μ₁", "μ₂"];
    Table::new(&header, analysis.model.layout.interface.edges.iter().enumerate().map(row))
}

pub fn comparison(runs: &[(&str, &Report)]) -> Table {
    let row = |&(name, report): &(&str, &Report)| {
        let only_if = |applies: bool, entry: Entry| if applies { entry } else { Entry::Empty };
        vec![
            name.into(),
            only_if(!report.residuals.is_empty(), iterations(report.iterations, report.converged)),
            Entry::number(Some(report.condition_estimate), 5),
            only_if(report.multipliers > 0, Entry::Count(report.constraints)),
            Entry::number(report.error, 2),
            Entry::Seconds(report.seconds.total()),
        ]
    };
    Table::new(&["method", "iterations", "κ", "constraints", "error", "time"], runs.iter().map(row))
}

pub fn sweep(sweep: &Sweep) -> Table {
    let has_baseline = sweep.rows.iter().any(|row| row.vertices_only.is_some() && row.report.constraints > 0);
    let row = |row: &crate::study::SweepRow| {
        let report = &row.report;
        let value = row.value.parse().map_or_else(|_| row.value.as_str().into(), |value| Entry::Number(value, 6));
        let own = [
            Entry::Count(report.dofs),
            iterations(report.iterations, report.converged),
            Entry::Number(report.condition_estimate, 4),
            Entry::Count(report.constraints),
        ];
        let baseline = row.vertices_only.iter().filter(|_| has_baseline);
        let baseline = baseline
            .flat_map(|run| [iterations(run.iterations(), run.converged), Entry::Number(run.condition_estimate(), 4)]);
        [value].into_iter().chain(own).chain(baseline).collect()
    };
    let header = [sweep.label(), "DOFs", "iterations", "κ", "constraints", "iterations (vertices)", "κ (vertices)"];
    Table::new(&header[..if has_baseline { 7 } else { 5 }], sweep.rows.iter().map(row))
}

pub fn refinement(study: &Refinement) -> Table {
    let row = |(level, (width, report)): (usize, &(f64, Report))| {
        let order =
            |k: usize| Entry::number(study.orders(level).map(|orders| orders[k]).filter(|order| order.is_finite()), 3);
        let errors = (0..3).flat_map(|k| [Entry::Number(study.errors(level)[k], 3), order(k)]);
        [Entry::Number(*width, 3), Entry::Count(report.dofs)].into_iter().chain(errors).collect()
    };
    let header = ["h", "DOFs", "L² error", "L² order", "vertex rule", "its order", "H¹ error", "H¹ order"];
    Table::new(&header, study.levels.iter().enumerate().map(row))
}

/// The problem and the solver in words.
pub fn setup(model: &Model) -> Table {
    let (scene, layout, solver) = (&model.scene, &model.layout, &model.scene.solver);
    let short = |formula: &str| shortened(formula, 40);
    let boundary = match (layout.conditions.dirichlet.is_empty(), layout.conditions.neumann.is_empty()) {
        (true, _) => format!("flux {}, ∫u = 0", short(&scene.problem.flux)),
        (_, true) => format!("u = {}", short(&scene.problem.dirichlet_value)),
        _ => format!(
            "u = {} on a part, flux {} on the rest",
            short(&scene.problem.dirichlet_value),
            short(&scene.problem.flux)
        ),
    };
    let rho = match model.rho.range() {
        [least, largest] if least == largest => format!("ρ = {}", number(least)),
        [least, largest] => format!("{} ≤ ρ ≤ {}", number(least), number(largest)),
    };
    let subdomains = match (scene.cells_per_subdomain(), scene.mesh.boxes()) {
        (Some(cells), [nx, ny]) => format!("{nx} × {ny}, H/h = {cells}"),
        _ => count(layout.patches.len()),
    };
    let coarse = match solver.coarse {
        Coarse::Vertices => "vertices".to_owned(),
        Coarse::Adaptive => format!(
            "vertices and adaptive constraints (TOL = {}), by {}",
            number(solver.threshold),
            solver.enforce.label()
        ),
        averages => format!("vertices and {}, by {}", averages.label(), solver.enforce.label()),
    };
    let (element, interface) = (layout.space.element(0), &layout.interface);
    let rows = [
        ("equation", format!("−div(ρ ∇u) = {}, {rho}", short(&scene.problem.source))),
        ("boundary", boundary),
        (
            "mesh",
            format!(
                "{} elements ({element:?}), {} DOFs",
                count(model.mesh().cells.len()),
                count(layout.space.dof_count())
            ),
        ),
        (
            "subdomains",
            format!(
                "{subdomains}; {}, {}",
                counted(interface.vertices.len(), "primal DOF"),
                counted(interface.multipliers, "multiplier")
            ),
        ),
        ("preconditioner", format!("{}, scaling: {}", solver.preconditioner.label(), solver.scaling.label())),
        ("coarse space", coarse),
        ("PCG", format!("from zero, until {} < {}", solver.stop.label(), number(solver.tolerance))),
    ];
    Table::new(&["set-up", ""], rows.map(|(name, text)| vec![name.into(), Entry::Text(text)]))
}

/// The numbers of one solve, one to a row.
pub fn summary(report: &Report) -> Table {
    let numbers = [
        ("condition estimate", Some(report.condition_estimate)),
        ("largest edge eigenvalue", report.edge_eigenvalue_max),
        ("largest value of u", Some(report.u_max)),
        ("energy", Some(report.energy)),
        ("distance to the direct solution", report.error),
        ("relative distance", report.relative_error),
        (
            if report.spectrum_complete == Some(true) {
                "least eigenvalue of M⁻¹F"
            } else {
                "least Ritz value of M⁻¹F"
            },
            report.lambda_min,
        ),
        (
            if report.spectrum_complete == Some(true) {
                "largest eigenvalue of M⁻¹F"
            } else {
                "largest Ritz value of M⁻¹F"
            },
            report.lambda_max,
        ),
        ("L² error", report.l2_error),
        ("L² error by the vertex rule", report.l2_error_vertex),
        ("H¹ error", report.h1_error),
    ];
    let mut rows = vec![
        ("iterations", iterations(report.iterations, report.converged)),
        ("constraints", Entry::Count(report.constraints)),
    ];
    rows.extend((report.added_vertices > 0).then_some(("added vertices", Entry::Count(report.added_vertices))));
    rows.extend(numbers.into_iter().filter_map(|(name, value)| Some((name, Entry::Number(value?, 6)))));
    rows.push(("time", Entry::Seconds(report.seconds.total())));
    Table::new(&["result", ""], rows.into_iter().map(|(name, entry)| vec![name.into(), entry]))
}
