//! The numbering of the DOFs: one index set per geometry type, in the order nodes, edges, quadrilaterals.

use super::element::{Element, MAX_DOFS, Order};
use crate::error::Result;
use crate::limits;
use crate::mesh::{Mesh, NONE, Point, Side};
use std::sync::Arc;

/// The finite element space Ṽ_h, which has DOFs on the Dirichlet boundary too.
pub struct Space {
    pub mesh: Arc<Mesh>,
    pub order: Order,
    /// For order 2: each cell's edge numbers, and its number among the quadrilaterals.
    edge_numbers: Vec<[u32; 4]>,
    quadrilateral_numbers: Vec<u32>,
    edge_count: usize,
    /// The positions of the DOFs that are no nodes.
    midpoints: Vec<Point>,
}

/// What a DOF belongs to, with its index in that geometry type's own set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entity {
    Node(usize),
    Edge(usize),
    Quadrilateral(usize),
}

/// Up to nine DOF numbers.
pub struct Dofs([u32; MAX_DOFS], usize);

impl std::ops::Deref for Dofs {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        &self.0[..self.1]
    }
}

impl FromIterator<u32> for Dofs {
    fn from_iter<I: IntoIterator<Item = u32>>(dofs: I) -> Self {
        dofs.into_iter().fold(Self([NONE; MAX_DOFS], 0), |Self(mut list, length), dof| {
            list[length] = dof;
            Self(list, length + 1)
        })
    }
}

impl Space {
    pub fn new(mesh: Arc<Mesh>, order: Order) -> Result<Self> {
        let (edge_numbers, edges) = if order == Order::Quadratic { mesh.number_sides() } else { Default::default() };
        let mut midpoints: Vec<Point> = edges.iter().map(|&side| mesh.midpoint(side)).collect();
        let mut quadrilateral_numbers = vec![NONE; edge_numbers.len()];
        for cell in (0..edge_numbers.len()).filter(|&cell| !mesh.cells[cell].is_triangle()) {
            quadrilateral_numbers[cell] = (midpoints.len() - edges.len()) as u32;
            midpoints.push(mesh.centroid(cell));
        }
        limits::check((mesh.nodes.len() + midpoints.len()) as f64, limits::DOFS, "DOFs")?;
        Ok(Self { mesh, order, edge_numbers, quadrilateral_numbers, edge_count: edges.len(), midpoints })
    }

    pub fn dof_count(&self) -> usize {
        self.mesh.nodes.len() + self.midpoints.len()
    }

    /// I(e) = the index of e in its own set + the sizes of the sets before it.
    fn index(&self, entity: Entity) -> u32 {
        let index = match entity {
            Entity::Node(node) => node,
            Entity::Edge(edge) => edge + self.mesh.nodes.len(),
            Entity::Quadrilateral(cell) => cell + self.mesh.nodes.len() + self.edge_count,
        };
        index as u32
    }

    pub fn entity(&self, dof: usize) -> Entity {
        match dof.checked_sub(self.mesh.nodes.len()) {
            None => Entity::Node(dof),
            Some(edge) if edge < self.edge_count => Entity::Edge(edge),
            Some(beyond) => Entity::Quadrilateral(beyond - self.edge_count),
        }
    }

    pub fn position(&self, dof: usize) -> Point {
        self.mesh.nodes.get(dof).copied().unwrap_or_else(|| self.midpoints[dof - self.mesh.nodes.len()])
    }

    pub fn element(&self, cell: usize) -> Element {
        Element::new(self.order, self.mesh.cells[cell].is_triangle())
    }

    /// The local-to-global map ψ of a cell.
    pub fn dofs(&self, cell: usize) -> Dofs {
        let corners = self.mesh.cells[cell].nodes();
        if self.order == Order::Linear {
            return corners.iter().copied().collect();
        }
        let edges = self.edge_numbers[cell][..corners.len()].iter().map(|&edge| Entity::Edge(edge as usize));
        let centre = (corners.len() == 4).then(|| Entity::Quadrilateral(self.quadrilateral_numbers[cell] as usize));
        corners.iter().copied().chain(edges.chain(centre).map(|entity| self.index(entity))).collect()
    }

    /// The DOFs on a side, from its start to its end.
    pub fn side_dofs(&self, side: Side) -> Dofs {
        let [start, end] = self.mesh.side_nodes(side);
        let middle = self.edge_numbers.get(side.cell).map(|edges| self.index(Entity::Edge(edges[side.k] as usize)));
        [start].into_iter().chain(middle).chain([end]).collect()
    }
}
