//! The weights that turn the jump operator B into the scaled one, B_D.

use super::{Edge, Subdomain};
use crate::error::Result;
use crate::linalg::{Cholesky, Matrix, Vector, product, times, transposed_times};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Scaling {
    Multiplicity,
    #[default]
    Rho,
    Stiffness,
    Deluxe,
}

/// D for the two sides of one edge, where B_D⁽ⁱ⁾ᵀ = ±D. The two sum to the identity, and each side's
/// weight is the *other* side's share of the stiffness: the softer side gives way.
pub enum EdgeScaling {
    Diagonal([Vector; 2]),
    Full([Matrix; 2]),
}

impl EdgeScaling {
    pub fn new(scaling: Scaling, edge: &Edge, sides: [&Subdomain; 2]) -> Result<Self> {
        let shares = |of: fn(&Subdomain) -> &Vector| {
            let [i, j] = [0, 1].map(|side| of(sides[side]).rows_range(edge.local[side].clone()));
            Self::Diagonal([j.component_div(&(i + j)), i.component_div(&(i + j))])
        };
        Ok(match scaling {
            Scaling::Multiplicity => Self::Diagonal([0, 1].map(|_| Vector::repeat(edge.dofs.len(), 0.5))),
            // ρ_j / (ρ_i + ρ_j).
            Scaling::Rho => shares(|subdomain| &subdomain.rho),
            Scaling::Stiffness => shares(|subdomain| &subdomain.diagonal),
            // (S_E⁽ⁱ⁾ + S_E⁽ʲ⁾)⁻¹ S_E⁽ʲ⁾.
            Scaling::Deluxe => {
                let [i, j] = edge_blocks(edge, sides);
                let sum = Cholesky::new(&i + &j)?;
                Self::Full([sum.solve(j), sum.solve(i)])
            }
        })
    }

    /// x ← D x.
    pub fn apply(&self, side: usize, x: &mut [f64]) {
        match self {
            Self::Diagonal(weights) => x.iter_mut().zip(weights[side].as_slice()).for_each(|(x, weight)| *x *= weight),
            Self::Full(weights) => {
                let scaled = times(&weights[side], x);
                x.copy_from_slice(scaled.as_slice());
            }
        }
    }

    /// x ← Dᵀ x.
    pub fn apply_transposed(&self, side: usize, x: &mut [f64]) {
        match self {
            Self::Diagonal(_) => self.apply(side, x),
            Self::Full(weights) => {
                let scaled = transposed_times(&weights[side], x);
                x.copy_from_slice(scaled.as_slice());
            }
        }
    }

    /// Dᵀ S D.
    pub fn sandwich(&self, side: usize, schur: &Matrix) -> Matrix {
        match self {
            Self::Diagonal(weights) => schur.component_mul(&(&weights[side] * weights[side].transpose())),
            Self::Full(weights) => product(&weights[side].transpose(), &product(schur, &weights[side])),
        }
    }
}

/// S_E⁽ⁱ⁾ and S_E⁽ʲ⁾: the edge's blocks of the two Schur complements.
pub fn edge_blocks(edge: &Edge, sides: [&Subdomain; 2]) -> [Matrix; 2] {
    [0, 1].map(|side| sides[side].schur.block(edge.local[side].clone()))
}
