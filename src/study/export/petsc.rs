//! Subdomain matrices in PETSc's binary format: big-endian, with 32-bit indices from 0.
//!
//! `examples/solve_petsc.py` reads them.

use super::{free_dofs, local_system};
use crate::error::Result;
use crate::io::file;
use crate::linalg::SparseMatrix;
use crate::study::Solution;
use std::path::Path;

/// The numbers with which a Mat, a Vec and an IS begin.
const MATRIX: usize = 1_211_216;
const VECTOR: usize = 1_211_214;
const INDEX_SET: usize = 1_211_218;

pub fn write(solution: &Solution, folder: &Path) -> Result<()> {
    let (model, free) = (solution.model(), free_dofs(solution.model()));
    file::create_folder(folder)?;
    for (i, subdomain) in solution.analysis.subdomains.iter().enumerate() {
        let (stiffness, places) = local_system(model, i, &free);
        let bytes = [matrix(&stiffness), vector(&subdomain.load), index_set(&places)].concat();
        file::write(&folder.join(format!("subdomain{}.dat", i + 1)), &bytes)?;
    }
    let values: Vec<f64> = free.iter().map(|&dof| solution.values[dof]).collect();
    file::write(&folder.join("solution.dat"), &vector(&values))?;
    let summary = serde_json::json!({
        "subdomains": solution.analysis.subdomains.len(),
        "unknowns": free.len(),
        "singular": !model.loads.floating.is_empty(),
        "converged": solution.convergence.converged,
    });
    file::write(&folder.join("problem.json"), format!("{summary:#}\n").as_bytes())
}

fn integers(values: &[usize]) -> Vec<u8> {
    values.iter().flat_map(|&value| (value as u32).to_be_bytes()).collect()
}

fn reals(values: &[f64]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

fn matrix(matrix: &SparseMatrix) -> Vec<u8> {
    let header = [MATRIX, matrix.nrows(), matrix.ncols(), matrix.nnz()];
    let lengths: Vec<usize> = matrix.row_iter().map(|row| row.nnz()).collect();
    [integers(&header), integers(&lengths), integers(matrix.col_indices()), reals(matrix.values())].concat()
}

fn vector(values: &[f64]) -> Vec<u8> {
    [integers(&[VECTOR, values.len()]), reals(values)].concat()
}

fn index_set(indices: &[usize]) -> Vec<u8> {
    [integers(&[INDEX_SET, indices.len()]), integers(indices)].concat()
}
