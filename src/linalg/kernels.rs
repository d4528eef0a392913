//! The innermost loops of the iteration, written so that the compiler vectorises them.

use super::{Matrix, Vector};

/// Runs `work` with the widest vector instructions that this processor has. The result is the same
/// on every processor, because the order of the operations is.
#[inline(always)]
pub(super) fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    pulp::Arch::new().dispatch(work)
}

/// aᵀb, summed in four independent lanes.
#[inline(always)]
pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_blocks, a_tail), (b_blocks, b_tail)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut lanes = [0.0; 4];
    for (a, b) in a_blocks.iter().zip(b_blocks) {
        for k in 0..4 {
            lanes[k] += a[k] * b[k];
        }
    }
    let mut sum = (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
    for (a, b) in a_tail.iter().zip(b_tail) {
        sum += a * b;
    }
    sum
}

/// y ← y + factor · x.
#[inline(always)]
pub(super) fn add_multiple(y: &mut [f64], factor: f64, x: &[f64]) {
    for (y, x) in y.iter_mut().zip(x) {
        *y += factor * x;
    }
}

/// A x. For the narrow matrices of a subdomain this is several times faster than nalgebra's product.
pub fn times(matrix: &Matrix, x: &[f64]) -> Vector {
    let mut y = vec![0.0; matrix.nrows()];
    vectorised(
        #[inline(always)]
        || {
            for (column, &factor) in matrix.as_slice().chunks_exact(matrix.nrows().max(1)).zip(x) {
                add_multiple(&mut y, factor, column);
            }
        },
    );
    Vector::from_vec(y)
}

/// Aᵀ x.
pub fn transposed_times(matrix: &Matrix, x: &[f64]) -> Vector {
    let mut y = vec![0.0; matrix.ncols()];
    vectorised(
        #[inline(always)]
        || {
            for (entry, column) in y.iter_mut().zip(matrix.as_slice().chunks_exact(matrix.nrows().max(1))) {
                *entry = dot(column, x);
            }
        },
    );
    Vector::from_vec(y)
}
