//! A dense symmetric matrix that stores one triangle.
//!
//! An iteration on a large problem spends its time reading the subdomains' matrices from memory,
//! so half the storage is twice the speed.

use super::{Matrix, Vector};
use nalgebra::DMatrixView;
use std::ops::Range;

const TILE: usize = 4;
/// Four columns of four rows.
type Tile = [[f64; TILE]; TILE];

pub struct SymmetricMatrix {
    size: usize,
    /// The tiles on and below the diagonal, column by column, padded with zeros.
    tiles: Vec<Tile>,
}

impl SymmetricMatrix {
    /// Reads the lower triangle of `matrix`.
    pub fn new(matrix: DMatrixView<'_, f64>) -> Self {
        let size = matrix.nrows();
        let blocks = size.div_ceil(TILE);
        let entry = |i: usize, j: usize| matrix.get((i.max(j), i.min(j))).copied().unwrap_or(0.0);
        let mut tiles = Vec::with_capacity(blocks * (blocks + 1) / 2);
        for column in (0..size).step_by(TILE) {
            for row in (column..size).step_by(TILE) {
                tiles.push(match row > column && row + TILE <= size {
                    true => matrix.fixed_view::<TILE, TILE>(row, column).into_owned().data.0,
                    false => std::array::from_fn(|j| std::array::from_fn(|i| entry(row + i, column + j))),
                });
            }
        }
        Self { size, tiles }
    }

    pub fn apply(&self, x: &Vector) -> Vector {
        let blocks = self.size.div_ceil(TILE);
        let (mut input, mut output) = (vec![[0.0; TILE]; blocks], vec![[0.0; TILE]; blocks]);
        input.as_flattened_mut()[..self.size].copy_from_slice(x.as_slice());
        let mut tiles = self.tiles.as_slice();
        for block in 0..blocks {
            let column;
            (column, tiles) = tiles.split_at(blocks - block);
            let weights = input[block];
            // Each tile serves twice: as itself, and transposed for its mirror image.
            let mut mirrored: Tile = column[0].map(|entries| std::array::from_fn(|i| entries[i] * weights[i]));
            for ((tile, x), y) in column[1..].iter().zip(&input[block + 1..]).zip(&mut output[block + 1..]) {
                let mut sum = *y;
                for j in 0..TILE {
                    for i in 0..TILE {
                        sum[i] += tile[j][i] * weights[j];
                        mirrored[j][i] += tile[j][i] * x[i];
                    }
                }
                *y = sum;
            }
            for (y, lanes) in output[block].iter_mut().zip(mirrored) {
                *y += lanes.iter().sum::<f64>();
            }
        }
        let mut result = output.into_flattened();
        result.truncate(self.size);
        Vector::from_vec(result)
    }

    pub fn apply_to_columns(&self, columns: &Matrix) -> Matrix {
        let mut result = Matrix::zeros(self.size, columns.ncols());
        for (mut target, column) in result.column_iter_mut().zip(columns.column_iter()) {
            target.copy_from(&self.apply(&column.into_owned()));
        }
        result
    }

    pub fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Matrix {
        let blocks = self.size.div_ceil(TILE);
        Matrix::from_fn(rows.len(), columns.len(), |i, j| {
            let (i, j) = (rows.start + i, columns.start + j);
            let (row, column) = (i.max(j), i.min(j));
            let tile = column / TILE * (2 * blocks - 1 - column / TILE) / 2 + row / TILE;
            self.tiles[tile][column % TILE][row % TILE]
        })
    }
}
