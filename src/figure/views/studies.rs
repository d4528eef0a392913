//! Convergence: residuals, the spectrum, comparisons, sweeps and refinement.

use super::{Subject, charts, tables};
use crate::error::Result;
use crate::fem::Order;
use crate::figure::chart::{Axis, Chart, Series, Slope, Trace};
use crate::figure::scale::range_of;
use crate::figure::sheet::Sheet;
use crate::notation::significant;
use crate::scene::Coarse;
use crate::study::{Parameter, Report, Sweep, SweepRow};

/// Names the runs that did not converge.
fn failures<'a>(runs: impl Iterator<Item = (&'a str, bool)>) -> Option<String> {
    let names: Vec<&str> = runs.filter(|(_, converged)| !converged).map(|run| run.0).collect();
    (!names.is_empty()).then(|| format!("Not converged: {}.", names.join("; ")))
}

impl Subject<'_> {
    pub(super) fn residuals(&self) -> Result<Sheet> {
        self.results.vertices_only(self.monitor)?;
        let mut chart = charts::convergence(self.results);
        chart.series.extend(charts::pinned_curves(&self.focus.pinned, 4));
        Ok(Sheet { charts: vec![chart], ..Sheet::new("Convergence of PCG") })
    }

    pub(super) fn spectrum(&self) -> Result<Sheet> {
        let spectrum = self.results.spectrum(self.monitor)?;
        let [low, high] = range_of(spectrum.values.iter().copied());
        let (name, axis) = if spectrum.complete {
            ("Spectrum of M⁻¹F", "eigenvalue")
        } else {
            ("Lanczos estimate of the spectrum of M⁻¹F", "Ritz value")
        };
        let title = if low <= high {
            format!("{name}, κ = {}", significant(high / low, 4))
        } else {
            format!("{name}: nothing is left to iterate on")
        };
        let y = if high > 20.0 * low { Axis::log(axis) } else { Axis::linear(axis) };
        let chart =
            Chart::new("", Axis::counting("number"), y, vec![Series::counted("", Trace::Dots, 0, 1, &spectrum.values)]);
        let note = match spectrum.complete {
            true => "All eigenvalues, without the zeros that deflation leaves.",
            false => {
                "The problem is too large for the dense spectrum. Of Lanczos' Ritz values, the extreme ones are accurate."
            }
        };
        Ok(Sheet { charts: vec![chart], note: note.to_owned(), ..Sheet::new(title) })
    }

    pub(super) fn comparison(&self) -> Result<Sheet> {
        let comparison = self.results.comparison(self.monitor)?;
        // FETI-DP, which comes last, gets the strongest colours.
        let looks = [6, 1, 0, 2, 4, 5, 7, 3];
        let iterative = comparison.iter().filter(|(_, report)| !report.residuals.is_empty());
        let mut curves: Vec<Series> = iterative
            .rev()
            .zip(looks)
            .map(|((name, report), look)| charts::residual_curve(name, look, &report.residuals))
            .collect();
        curves.reverse();
        curves.extend(charts::pinned_curves(&self.focus.pinned, 8));
        let mut chart = charts::residuals(curves, self.results.model.scene.solver.stop);
        // Over thousands of iterations, the quick methods would be one vertical line.
        if comparison.iter().any(|(_, report)| report.iterations > 150) {
            chart.x = Axis::log("iteration + 1");
            chart.series.iter_mut().flat_map(|series| &mut series.points).for_each(|point| point[0] += 1.0);
        }
        let pinned = self.focus.pinned.iter().map(|run| (run.0.as_str(), &run.1));
        let runs: Vec<(&str, &Report)> =
            comparison.iter().map(|(name, report)| (*name, report)).chain(pinned).collect();
        let warning = failures(runs.iter().map(|(name, report)| (*name, report.converged)));
        Ok(Sheet {
            charts: vec![chart],
            table: Some(tables::comparison(&runs)),
            warning,
            ..Sheet::new("Comparison of solvers")
        })
    }

    pub(super) fn sweep(&self) -> Result<Sheet> {
        let sweep = self.results.sweep(&self.focus.sweep.0, &self.focus.sweep.1, self.monitor)?;
        let (name, (xs, x)) = (self.results.model.scene.solver.coarse, sweep_axis(&sweep));
        let curve = |name: &str, look: usize, value: &dyn Fn(&SweepRow) -> Option<f64>| {
            Series::new(
                name,
                Trace::Marked,
                look,
                xs.iter().zip(&sweep.rows).filter_map(|(&x, row)| Some([x, value(row)?])),
            )
        };
        let has_baseline = sweep.rows.iter().any(|row| row.report.constraints > 0);
        let baseline = |value: fn(&crate::linalg::Convergence) -> f64| {
            curve("vertices only", 3, &|row| {
                row.vertices_only.as_ref().filter(|run| has_baseline && run.converged).map(value)
            })
        };
        let mut kappa = vec![
            curve(name.label(), 0, &|row| Some(row.report.condition_estimate)),
            baseline(|run| run.condition_estimate()),
        ];
        kappa.extend(logarithmic_bound(&sweep, &xs));
        let mut counts = vec![
            curve(name.label(), 0, &|row| Some(row.report.iterations as f64)),
            baseline(|run| run.iterations() as f64),
        ];
        let has_constraints = name != Coarse::Vertices;
        counts.extend(has_constraints.then(|| curve("constraints", 1, &|row| Some(row.report.constraints as f64))));
        let [low, high] = range_of(kappa.iter().flat_map(|series| &series.points).map(|point| point[1]));
        for series in kappa.iter_mut().chain(&mut counts) {
            series.points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        }
        let charts = vec![
            Chart::new(
                "condition number",
                x.clone(),
                if high > 20.0 * low { Axis::log("κ") } else { Axis::linear("κ") },
                kappa,
            ),
            Chart::new(
                if has_constraints { "iterations and constraints" } else { "iterations" },
                x,
                Axis::counting("number"),
                counts,
            ),
        ];
        let warning = failures(sweep.rows.iter().map(|row| (row.value.as_str(), row.report.converged)));
        let is_vain = sweep.key == Parameter::Contrast.key() && self.results.model.rho.contrast() == 1.0;
        let note =
            if is_vain { "ρ is constant, so there is no contrast to stretch. Paint something first." } else { "" };
        Ok(Sheet {
            note: note.to_owned(),
            charts,
            table: Some(tables::sweep(&sweep)),
            warning,
            ..Sheet::new(format!("Sweep over {}", sweep.label()))
        })
    }

    pub(super) fn refinement(&self) -> Result<Sheet> {
        let study = self.results.refinement(self.monitor)?;
        let (levels, degree) = (study.levels.len(), if study.order == Order::Linear { 1 } else { 2 });
        let curve = |(k, name): (usize, &str)| {
            Series::new(
                name,
                Trace::Marked,
                k,
                (0..levels).map(|level| [study.levels[level].0, study.errors(level)[k]]),
            )
        };
        let series = ["L²", "L², vertex rule", "H¹"].into_iter().enumerate().map(curve).collect();
        // Each triangle lies below the last stretch of its curve, and of the vertex rule's if that is near.
        let slope = |k: usize, order: i32| {
            let (finest, errors) = (study.levels[levels - 1].0, study.errors(levels - 1));
            let error = if k == 0 && errors[1] > 0.2 * errors[0] { errors[0].min(errors[1]) } else { errors[k] };
            Slope { start: [1.2 * finest, 0.55 * error * 1.2_f64.powi(order)], end: 1.8 * finest, order }
        };
        let slopes =
            [slope(0, degree + 1), slope(2, degree)].into_iter().filter(|slope| slope.start[1] > 0.0).collect();
        let chart = Chart { slopes, ..Chart::new("", Axis::log("h"), Axis::log("error"), series) };
        let warning =
            study.levels.iter().any(|level| !level.1.converged).then(|| "Not converged on all meshes.".to_owned());
        Ok(Sheet {
            charts: vec![chart],
            table: Some(tables::refinement(study)),
            warning,
            ..Sheet::new("Errors under uniform refinement")
        })
    }
}

/// The values as numbers or, if no axis could hold them, their places in the list.
fn sweep_axis(sweep: &Sweep) -> (Vec<f64>, Axis) {
    let numbers: Vec<f64> =
        sweep.rows.iter().filter_map(|row| row.value.parse().ok().filter(|value: &f64| value.is_finite())).collect();
    let ([low, high], name) = (range_of(numbers.iter().copied()), sweep.label());
    if numbers.len() < sweep.rows.len() || low <= 0.0 && high > 1e3 {
        let places: Vec<String> = sweep.rows.iter().map(|row| row.value.clone()).collect();
        return ((1..=places.len()).map(|place| place as f64).collect(), Axis { places, ..Axis::linear(name) });
    }
    let is_log = low > 0.0 && (high > 20.0 * low || sweep.key == Parameter::Contrast.key());
    let whole = high < 1e5 && numbers.iter().all(|value| value.fract() == 0.0);
    (numbers, if is_log { Axis::log(name) } else { Axis { whole, ..Axis::linear(name) } })
}

/// C (1 + log H/h)², with the C that fits κ best, if H/h varies.
fn logarithmic_bound(sweep: &Sweep, xs: &[f64]) -> Option<Series> {
    let bounds: Vec<f64> =
        sweep.rows.iter().map(|row| Some((1.0 + (row.cells? as f64).ln()).powi(2))).collect::<Option<_>>()?;
    let overlap: f64 = bounds.iter().zip(&sweep.rows).map(|(bound, row)| bound * row.report.condition_estimate).sum();
    let constant = overlap / bounds.iter().map(|bound| bound * bound).sum::<f64>();
    let points = xs.iter().zip(&bounds).map(|(&x, bound)| [x, constant * bound]);
    let name = format!("{} (1 + log H/h)²", significant(constant, 2));
    bounds.iter().any(|&bound| bound != bounds[0]).then(|| Series::new(name, Trace::Dashed, 2, points))
}
