//! Interpolation from a coarse space into a fine one.

use super::element::map_to_reference;
use super::space::Space;
use crate::linalg::SparseMatrix;
use nalgebra_sparse::CooMatrix;

/// P_ij = φ_j(x_i) for the coarse basis φ at the `fine_dofs`. The meshes need not be nested.
///
/// The columns are the coarse DOFs that are not `fixed` and that the `fine_dofs` see; they are returned too.
pub fn prolongation(coarse: &Space, fixed: &[bool], fine: &Space, fine_dofs: &[usize]) -> (SparseMatrix, Vec<usize>) {
    let mut entries = vec![];
    let mut largest = vec![0.0_f64; coarse.dof_count()];
    for (row, &dof) in fine_dofs.iter().enumerate() {
        let position = fine.position(dof);
        let cell = coarse.mesh.nearest_cell(position);
        let shapes = coarse.element(cell).shapes(map_to_reference(&coarse.mesh.corners(cell), position));
        for (&column, value) in coarse.dofs(cell).iter().zip(shapes.values).filter(|entry| entry.1.abs() > 1e-12) {
            largest[column as usize] = largest[column as usize].max(value);
            entries.push((row, column as usize, value));
        }
    }
    let kept: Vec<usize> = (0..coarse.dof_count()).filter(|&dof| !fixed[dof] && largest[dof] > 0.1).collect();
    let mut matrix = CooMatrix::new(fine_dofs.len(), kept.len());
    for (row, dof, value) in entries {
        if let Ok(column) = kept.binary_search(&dof) {
            matrix.push(row, column, value);
        }
    }
    ((&matrix).into(), kept)
}
