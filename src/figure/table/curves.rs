//! The curves of charts as CSV that pgfplots reads.

use super::csv_comments;
use crate::figure::chart::{Chart, Series, Trace};
use crate::notation::{SUBSCRIPTS, SUPERSCRIPTS};

/// One column for each curve, filled up with `nan`. Curves over the same x share a first column;
/// otherwise each has its own before it.
pub fn curves_csv(charts: &[&Chart], notes: &[&str]) -> String {
    let mut curves: Vec<(String, &Series)> = vec![];
    for chart in charts {
        for series in chart.series.iter().filter(|series| series.trace != Trace::Rings && !series.points.is_empty()) {
            let axis = if series.name.is_empty() || charts.len() > 1 { chart.y.name.as_str() } else { "" };
            curves.push((column_name(&format!("{axis} {}", series.name)), series));
        }
    }
    let coordinate = |series: &Series, axis: usize| series.points.iter().map(|point| point[axis]).collect::<Vec<f64>>();
    let longest = curves.iter().map(|curve| coordinate(curve.1, 0)).max_by_key(Vec::len).unwrap_or_default();
    let shares_x = curves.iter().all(|curve| longest.starts_with(&coordinate(curve.1, 0)));
    let (rows, x_name) = (longest.len(), column_name(&charts[0].x.name));
    let mut columns = if shares_x { vec![(x_name.clone(), longest)] } else { vec![] };
    for (name, series) in curves {
        columns.extend((!shares_x).then(|| (format!("{name}_{x_name}"), coordinate(series, 0))));
        columns.push((name, coordinate(series, 1)));
    }
    let line = |fields: Vec<String>| fields.join(",") + "\n";
    let row = |row: usize| {
        let value = |values: &[f64]| {
            values.get(row).filter(|value| value.is_finite()).map_or("nan".to_owned(), |value| format!("{value:?}"))
        };
        line(columns.iter().map(|column| value(&column.1)).collect())
    };
    csv_comments(notes)
        + &line(columns.iter().map(|column| column.0.clone()).collect())
        + &(0..rows).map(row).collect::<String>()
}

/// Small letters, digits and underscores, which TeX takes as a key.
fn column_name(label: &str) -> String {
    let spell = |character: char| {
        let digit =
            SUPERSCRIPTS.iter().chain(&SUBSCRIPTS).position(|&glyph| glyph == character).map(|place| place % 11);
        let names =
            [('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('θ', "theta"), ('ρ', "rho"), ('≥', "from"), ('<', "below")];
        match (digit, names.iter().find(|name| name.0 == character)) {
            (Some(digit @ 0..10), _) => digit.to_string(),
            (_, Some((_, name))) => format!(" {name} "),
            _ if character.is_ascii_alphanumeric() => character.to_ascii_lowercase().to_string(),
            _ => " ".to_owned(),
        }
    };
    label.chars().map(spell).collect::<String>().split_whitespace().collect::<Vec<_>>().join("_")
}
