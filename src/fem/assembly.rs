//! Element-wise assembly over a set of cells: a subdomain, or the whole mesh.

use super::element::MAX_DOFS;
use super::space::Space;
use crate::linalg::SparseMatrix;
use crate::mesh::{NONE, Point};
use nalgebra_sparse::pattern::SparsityPattern;
use std::sync::Arc;

/// Cells with a numbering of their DOFs.
pub struct Patch {
    pub cells: Vec<u32>,
    /// The local-to-global map.
    pub dofs: Vec<u32>,
    pub numbering: Arc<Numbering>,
}

/// What patches of the same shape have in common.
pub struct Numbering {
    /// Each cell's local DOFs, padded with [`NONE`] to `stride`.
    cell_dofs: Vec<u32>,
    stride: usize,
    pub pattern: SparsityPattern,
    /// For the entries of all element matrices in turn, the place among the matrix's values.
    slots: Vec<u32>,
}

impl Numbering {
    /// Each cell's DOFs under the map `local`, padded to one length: the input of [`Self::new`].
    pub fn list(space: &Space, cells: &[u32], local: impl Fn(u32) -> u32) -> Vec<u32> {
        let stride = cells.iter().map(|&cell| space.element(cell as usize).dofs()).max().unwrap_or(1);
        let mut list = vec![NONE; stride * cells.len()];
        for (row, &cell) in list.chunks_exact_mut(stride).zip(cells) {
            row.iter_mut().zip(space.dofs(cell as usize).iter()).for_each(|(entry, &dof)| *entry = local(dof));
        }
        list
    }

    pub fn new(cell_dofs: Vec<u32>, cell_count: usize, dof_count: usize) -> Self {
        let stride = cell_dofs.len() / cell_count;
        let cells = || cell_dofs.chunks_exact(stride).map(unpadded);
        let mut ends = vec![0; dof_count + 1];
        cells().for_each(|dofs| dofs.iter().for_each(|&dof| ends[dof as usize + 1] += dofs.len()));
        (1..=dof_count).for_each(|dof| ends[dof] += ends[dof - 1]);
        let mut coupled = vec![0; ends[dof_count]];
        for dofs in cells() {
            for &dof in dofs {
                coupled[ends[dof as usize]..][..dofs.len()].copy_from_slice(dofs);
                ends[dof as usize] += dofs.len();
            }
        }
        let (mut offsets, mut columns, mut start) = (vec![0], vec![], 0);
        for &end in &ends[..dof_count] {
            let row = &mut coupled[std::mem::replace(&mut start, end)..end];
            row.sort_unstable();
            columns.extend(row.chunk_by(u32::eq).map(|repeats| repeats[0] as usize));
            offsets.push(columns.len());
        }
        let slot = |row: u32, column: u32| {
            let (start, end) = (offsets[row as usize], offsets[row as usize + 1]);
            (start + columns[start..end].partition_point(|&other| other < column as usize)) as u32
        };
        let mut slots = Vec::with_capacity(coupled.len());
        for dofs in cells() {
            dofs.iter().for_each(|&row| slots.extend(dofs.iter().map(|&column| slot(row, column))));
        }
        let pattern = SparsityPattern::try_from_offsets_and_indices(dof_count, dof_count, offsets, columns)
            .expect("the rows are sorted and without repeats");
        Self { cell_dofs, stride, pattern, slots }
    }

    /// The local DOFs of the patch's cell number `place`.
    pub fn cell(&self, place: usize) -> &[u32] {
        unpadded(&self.cell_dofs[place * self.stride..][..self.stride])
    }
}

fn unpadded(dofs: &[u32]) -> &[u32] {
    &dofs[..dofs.iter().position(|&dof| dof == NONE).unwrap_or(dofs.len())]
}

impl Patch {
    /// All cells, in the global numbering.
    pub fn whole(space: &Space) -> Self {
        let cells: Vec<u32> = (0..space.mesh.cells.len() as u32).collect();
        let numbering = Numbering::new(Numbering::list(space, &cells, |dof| dof), cells.len(), space.dof_count());
        Self { cells, dofs: (0..space.dof_count() as u32).collect(), numbering: Arc::new(numbering) }
    }

    /// K = Σ_T P_Tᵀ K_T P_T, without boundary conditions. `rho` has one value per cell of the patch.
    pub fn stiffness(&self, space: &Space, rho: &[f64]) -> SparseMatrix {
        let mut values = vec![0.0; self.numbering.pattern.nnz()];
        let (mut slots, mut entries) = (self.numbering.slots.iter(), [0.0; MAX_DOFS * MAX_DOFS]);
        for (&cell, &rho) in self.cells.iter().zip(rho) {
            let element = space.element(cell as usize);
            element.stiffness(&space.mesh.corners(cell as usize), rho, &mut entries);
            for (entry, &slot) in entries[..element.dofs().pow(2)].iter().zip(&mut slots) {
                values[slot as usize] += entry;
            }
        }
        SparseMatrix::try_from_pattern_and_values(self.numbering.pattern.clone(), values)
            .expect("there is one value for each entry of the pattern")
    }

    /// b_i = ∫ f φ_i.
    pub fn load(&self, space: &Space, mut f: impl FnMut(Point) -> f64) -> Vec<f64> {
        let mut load = vec![0.0; self.dofs.len()];
        for (place, &cell) in self.cells.iter().enumerate() {
            let entries = space.element(cell as usize).load(&space.mesh.corners(cell as usize), &mut f);
            self.numbering.cell(place).iter().zip(entries).for_each(|(&dof, entry)| load[dof as usize] += entry);
        }
        load
    }

    /// ρ_i(x): at each DOF, the largest ρ of the patch's cells there.
    pub fn largest_rho(&self, rho: &[f64]) -> Vec<f64> {
        let mut largest = vec![0.0_f64; self.dofs.len()];
        for (place, &rho) in rho.iter().enumerate() {
            self.numbering.cell(place).iter().for_each(|&dof| largest[dof as usize] = largest[dof as usize].max(rho));
        }
        largest
    }
}

/// a(u, u) = uᵀKu = −Σ_{i<j} K_ij (u_i − u_j)². The second form holds because the rows of K sum to
/// zero, and gives a constant no energy however large ρ is.
pub fn energy(stiffness: &SparseMatrix, u: &[f64]) -> f64 {
    let couplings = stiffness.triplet_iter().filter(|(i, j, _)| i < j);
    couplings.fold(0.0, |sum, (i, j, entry)| sum - entry * (u[i] - u[j]).powi(2))
}
