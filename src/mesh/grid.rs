//! The structured mesh of the course.

use super::{Cell, Mesh, Point};
use crate::error::Result;
use serde::{Deserialize, Serialize};

/// How a grid cell is cut into two triangles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Diagonal {
    /// From top left to bottom right.
    #[default]
    Down,
    Up,
}

impl Mesh {
    /// `nx` × `ny` cells on (0, width) × (0, height), numbered from the bottom left with x fastest.
    /// Without a diagonal they stay quadrilaterals.
    pub fn grid([nx, ny]: [usize; 2], [width, height]: [f64; 2], diagonal: Option<Diagonal>) -> Result<Self> {
        let node = |i: usize, j: usize| Point::new(i as f64 / nx as f64 * width, j as f64 / ny as f64 * height);
        let mut nodes = Vec::with_capacity((nx + 1) * (ny + 1));
        let mut cells = Vec::with_capacity(nx * ny * if diagonal.is_some() { 2 } else { 1 });
        for j in 0..=ny {
            nodes.extend((0..=nx).map(|i| node(i, j)));
        }
        for sw in (0..ny).flat_map(|j| (0..nx).map(move |i| (j * (nx + 1) + i) as u32)) {
            let (se, nw, ne) = (sw + 1, sw + nx as u32 + 1, sw + nx as u32 + 2);
            match diagonal {
                Some(Diagonal::Down) => cells.extend([Cell::new(&[sw, se, nw]), Cell::new(&[se, ne, nw])]),
                Some(Diagonal::Up) => cells.extend([Cell::new(&[sw, se, ne]), Cell::new(&[sw, ne, nw])]),
                None => cells.push(Cell::new(&[sw, se, ne, nw])),
            }
        }
        let mut mesh = Self::connect(nodes, cells, |cell| cell as u64 + 1)?;
        mesh.name_box_sides();
        Ok(mesh)
    }
}
