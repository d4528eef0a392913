//! The partition of unity on the interface, and its extensions into the subdomains.

use super::{Interface, Subdomain, Torn};
use std::collections::BTreeMap;
use std::sync::Arc;

/// A vertex or an edge, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    Vertex(usize),
    Edge(usize),
}

/// A function u_Γ by DOF. It is 0 at the DOFs that are left out.
pub type InterfaceValues = BTreeMap<u32, f64>;

impl Interface {
    /// All vertices, then all edges.
    pub fn pieces(&self) -> impl Iterator<Item = Piece> + use<> {
        (0..self.vertices.len()).map(Piece::Vertex).chain((0..self.edges.len()).map(Piece::Edge))
    }

    pub fn dofs_of(&self, piece: Piece) -> &[u32] {
        match piece {
            Piece::Vertex(vertex) => std::slice::from_ref(&self.vertices[vertex].dof),
            Piece::Edge(edge) => &self.edges[edge].dofs,
        }
    }

    /// The sum of θ_V and θ_E over `pieces`. Each θ is 1 on its piece and 0 on the rest of Γ.
    pub fn theta(&self, pieces: impl IntoIterator<Item = Piece>) -> InterfaceValues {
        let mut sum = InterfaceValues::new();
        pieces.into_iter().flat_map(|piece| self.dofs_of(piece)).for_each(|&dof| *sum.entry(dof).or_default() += 1.0);
        sum
    }

    /// u_Γ on the interface of one subdomain.
    fn trace(&self, subdomain: usize, values: &InterfaceValues) -> Vec<f64> {
        let index = &self.subdomains[subdomain];
        index.dofs[index.interior..index.free()].iter().map(|dof| values.get(dof).copied().unwrap_or(0.0)).collect()
    }
}

/// The function of V^h that is u_Γ on the interface and 0 at every other DOF.
pub fn extend_by_zero(interface: &Interface, values: &InterfaceValues) -> Torn {
    interface.map(|i| {
        let index = &interface.subdomains[i];
        [vec![0.0; index.interior], interface.trace(i, values), vec![0.0; index.dofs.len() - index.free()]].concat()
    })
}

/// H(u_Γ): of all functions of V^h that are u_Γ on the interface, the one with the least energy.
pub fn extend_harmonically(interface: &Interface, subdomains: &[Arc<Subdomain>], values: &InterfaceValues) -> Torn {
    interface.map(|i| match interface.trace(i, values) {
        trace if trace.iter().all(|&value| value == 0.0) => vec![0.0; interface.subdomains[i].dofs.len()],
        trace => subdomains[i].extend(&trace),
    })
}
