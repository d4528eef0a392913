//! Uniform refinement.

use super::{Cell, Mesh, Point, Side};
use crate::error::Result;

impl Mesh {
    /// Cuts cell c into the cells 4c to 4c + 3. `snap` moves a new boundary node onto the true boundary.
    pub fn refined(&self, snap: impl Fn(Point) -> Point) -> Result<Self> {
        let (numbers, sides) = self.number_sides();
        let mut nodes = self.nodes.clone();
        let middle =
            |&side: &Side| if self.across(side).is_none() { snap(self.midpoint(side)) } else { self.midpoint(side) };
        nodes.extend(sides.iter().map(middle));
        let mut cells = Vec::with_capacity(4 * self.cells.len());
        for (index, cell) in self.cells.iter().enumerate() {
            let corner = cell.nodes();
            let middle = |k: usize| self.nodes.len() as u32 + numbers[index][k % corner.len()];
            if cell.is_triangle() {
                cells.extend((0..3).map(|k| Cell::new(&[corner[k], middle(k), middle(k + 2)])));
                cells.push(Cell::new(&[middle(0), middle(1), middle(2)]));
            } else {
                cells.extend((0..4).map(|k| Cell::new(&[corner[k], middle(k), nodes.len() as u32, middle(k + 3)])));
                nodes.push(self.centroid(index));
            }
        }
        let mut fine = Self::connect(nodes, cells, |cell| cell as u64 + 1)?;
        let halves = |&Side { cell, k }: &Side| {
            let corners = self.cells[cell].nodes().len();
            [Side { cell: 4 * cell + k, k: 0 }, Side { cell: 4 * cell + (k + 1) % corners, k: corners - 1 }]
        };
        let quarters = |&cell: &u32| 4 * cell..4 * cell + 4;
        for (name, sides) in &self.boundaries {
            fine.boundaries.push((name.clone(), sides.iter().flat_map(halves).collect()));
        }
        for (name, cells) in &self.regions {
            fine.regions.push((name.clone(), cells.iter().flat_map(quarters).collect()));
        }
        Ok(fine)
    }
}
