//! Positive values on the cells, stored by subdomain.

use rayon::prelude::*;
use std::sync::Arc;

/// For each subdomain, one value for each of its cells.
pub type PerCell = Vec<Arc<Vec<f64>>>;

/// The least and the largest.
pub fn range<'a>(values: impl IntoIterator<Item = &'a f64>) -> [f64; 2] {
    let mut least = f64::INFINITY;
    let mut largest = 0.0_f64;
    for &value in values {
        least = least.min(value);
        largest = largest.max(value);
    }
    [least, largest]
}

/// Stretches log ρ, so that ρ_min stays and ρ_max/ρ_min becomes `contrast`.
pub fn with_contrast(field: &PerCell, contrast: f64) -> PerCell {
    let whole_range = range(field.iter().flat_map(|chunk| chunk.iter()));
    let stretch = |chunk: &[f64]| chunk.iter().map(|&value| stretched(value, whole_range, contrast)).collect();
    field.par_iter().map(|chunk| Arc::new(stretch(chunk))).collect()
}

/// ρ_min · contrastᵗ, where t = log(ρ/ρ_min) / log(ρ_max/ρ_min) runs from 0 to 1.
fn stretched(value: f64, [least, largest]: [f64; 2], contrast: f64) -> f64 {
    // For a constant ρ, t would be 0/0.
    if value == least {
        return least;
    }
    let t = pxfm::f_log(value / least) / pxfm::f_log(largest / least);
    least * pxfm::f_pow(contrast, t)
}
