//! A multigrid V-cycle over given prolongations.

use super::{SparseFactor, SparseMatrix, Vector, multiply};
use crate::error::Result;

pub struct Multigrid {
    /// From the finest level down, without the coarsest.
    levels: Vec<Level>,
    coarsest: SparseFactor,
}

struct Level {
    matrix: SparseMatrix,
    diagonal: Vec<f64>,
    prolongation: SparseMatrix,
    restriction: SparseMatrix,
}

impl Multigrid {
    /// `prolongations[0]` leads to the finest level. The coarse matrices are Galerkin's, Pᵀ A P.
    pub fn new(mut matrix: SparseMatrix, prolongations: Vec<SparseMatrix>) -> Result<Self> {
        let mut levels = vec![];
        for prolongation in prolongations {
            let restriction = prolongation.transpose();
            let coarse = &restriction * &(&matrix * &prolongation);
            let diagonal = matrix.diagonal_as_csr().values().to_vec();
            levels.push(Level { matrix: std::mem::replace(&mut matrix, coarse), diagonal, prolongation, restriction });
        }
        Ok(Self { levels, coarsest: SparseFactor::new(&matrix)? })
    }

    /// One cycle from zero. Gauss–Seidel runs forwards before the coarse correction and backwards
    /// after it, which makes the cycle symmetric, and so a preconditioner for CG.
    pub fn cycle(&self, right: &Vector) -> Vector {
        self.descend(&self.levels, right)
    }

    fn descend(&self, levels: &[Level], right: &Vector) -> Vector {
        let Some((level, coarser)) = levels.split_first() else {
            return self.coarsest.solve(right.clone());
        };
        let mut x = Vector::zeros(right.len());
        level.gauss_seidel(&mut x, right, 0..right.len());
        let residual = right - multiply(&level.matrix, &x);
        x += multiply(&level.prolongation, &self.descend(coarser, &multiply(&level.restriction, &residual)));
        level.gauss_seidel(&mut x, right, (0..right.len()).rev());
        x
    }
}

impl Level {
    fn gauss_seidel(&self, x: &mut Vector, right: &Vector, rows: impl Iterator<Item = usize>) {
        for i in rows {
            let row = self.matrix.row(i);
            let applied: f64 = row.col_indices().iter().zip(row.values()).map(|(&j, value)| value * x[j]).sum();
            x[i] += (right[i] - applied) / self.diagonal[i];
        }
    }
}
