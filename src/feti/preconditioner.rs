//! The preconditioners for F.

use super::{Edge, EdgeScaling, FetiDp};
use crate::linalg::{Vector, multiply};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PreconditionerKind {
    None,
    Lumped,
    #[default]
    Dirichlet,
}

#[derive(Clone)]
pub struct Preconditioner {
    pub kind: PreconditionerKind,
    /// One for each edge.
    pub scalings: Vec<Arc<EdgeScaling>>,
}

impl Preconditioner {
    /// M_D⁻¹ r = Σᵢ B_D⁽ⁱ⁾ S⁽ⁱ⁾ B_D⁽ⁱ⁾ᵀ r. The lumped preconditioner has K_ΔΔ⁽ⁱ⁾ in place of S⁽ⁱ⁾.
    pub fn apply(&self, system: &FetiDp, residual: &Vector) -> Vector {
        if self.kind == PreconditionerKind::None {
            return residual.clone();
        }
        system.interface.jump(|i| {
            let (subdomain, edges) = (&system.subdomains[i], || system.interface.edges_of(i));
            let mut scaled = Vector::zeros(system.interface.subdomains[i].dual);
            for (index, edge, side) in edges() {
                let share = self.scalings[index].apply(side, residual.rows_range(edge.multipliers.clone()));
                scaled.rows_range_mut(edge.local[side].clone()).axpy(Edge::SIGNS[side], &share, 0.0);
            }
            let mut force = match self.kind {
                PreconditionerKind::Lumped => multiply(&subdomain.dual_stiffness, &scaled),
                _ => subdomain.schur.apply(&scaled),
            };
            for (index, edge, side) in edges() {
                let share = self.scalings[index].apply_transposed(side, force.rows_range(edge.local[side].clone()));
                force.rows_range_mut(edge.local[side].clone()).copy_from(&share);
            }
            force
        })
    }
}
