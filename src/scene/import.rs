//! A coefficient from a file: a picture, a table, or a list of values.

use super::{CoefficientSpec, MeshSpec};
use crate::error::{Result, require};
use crate::io::picture::Picture;
use crate::io::table::{self, Decimal};
use crate::io::{file, text};
use std::path::Path;

#[derive(Clone)]
pub enum Imported {
    Picture(Picture),
    /// Rows of equal length, top first.
    Table(Vec<Vec<f64>>),
    List(Vec<f64>),
}

impl Imported {
    pub fn read(path: &Path, decimal: Option<Decimal>, mesh: &MeshSpec) -> Result<Self> {
        let bytes = file::read(path)?;
        Self::from_bytes(&bytes, decimal, mesh.grid_cells()).map_err(|error| error.at(path.display()))
    }

    fn from_bytes(bytes: &[u8], decimal: Option<Decimal>, grid: Option<[usize; 2]>) -> Result<Self> {
        if Picture::is_one(bytes) {
            return Picture::read(bytes).map(Self::Picture);
        }
        require!(!bytes.starts_with(b"PK\x03\x04"), "a workbook cannot be read; save the sheet as CSV");
        let rows = table::read(&text::decode(bytes), decimal, grid.is_some_and(|cells| cells[0] == 2))?;
        let (width, last) = (rows[0].len(), rows.len() - 1);
        // A list may be wrapped into lines, with a short last one.
        if let Some(row) = (1..=last).find(|&row| rows[row].len() > width || row < last && rows[row].len() < width) {
            require!(false, "row {} of the numbers has {} values, but the first has {width}", row + 1, rows[row].len());
        }
        let is_table = rows[last].len() == width && (width > 1 && last > 0 || grid == Some([width, rows.len()]));
        Ok(if is_table { Self::Table(rows) } else { Self::List(rows.concat()) })
    }

    /// With `grid`, the numbers in file order are layers of that many cells, from the bottom left with
    /// x fastest. Without it, a table must have the shape of the scene's grid.
    pub fn fitted(self, mesh: &MeshSpec, grid: Option<[usize; 2]>, layer: Option<usize>) -> Result<Self> {
        require!(grid.is_some() || layer.is_none(), "coefficient.layer needs coefficient.grid");
        match (self, grid, mesh.grid_cells()) {
            (Self::Picture(_), Some(_), _) => {
                Err(crate::error::bad_input!("coefficient.grid is for lists of numbers, not for pictures"))
            }
            (Self::Table(rows), Some(grid), _) => Self::layer(&rows.concat(), grid, layer.unwrap_or(1)),
            (Self::List(values), Some(grid), _) => Self::layer(&values, grid, layer.unwrap_or(1)),
            (Self::Table(rows), None, Some([nx, ny])) => {
                let (height, width) = (rows.len(), rows[0].len());
                require!(
                    [width, height] == [nx, ny],
                    "the table has {height} rows and {width} columns ({} values), but the grid has {ny} rows and {nx} columns ({} cells)",
                    width * height,
                    nx * ny
                );
                Ok(Self::Table(rows))
            }
            (other, ..) => Ok(other),
        }
    }

    /// Layer number `layer`, counted from 1, as a table.
    pub fn layer(values: &[f64], [nx, ny]: [usize; 2], layer: usize) -> Result<Self> {
        let (size, count) = (nx.saturating_mul(ny), values.len());
        require!(
            size > 0 && count.is_multiple_of(size),
            "there are {count} values, which make no whole layers of {nx} × {ny} = {size}"
        );
        require!(
            (1..=count / size).contains(&layer),
            "there is no layer {layer}; the file has {}, counted from 1",
            count / size
        );
        Ok(Self::Table(values[(layer - 1) * size..][..size].chunks(nx).rev().map(<[f64]>::to_vec).collect()))
    }

    pub fn store_in(self, coefficient: &mut CoefficientSpec) {
        match self {
            Self::Picture(picture) => coefficient.image = Some(picture.into()),
            Self::Table(rows) => coefficient.table = Some(rows.into()),
            Self::List(values) => coefficient.values = Some(values.into()),
        }
    }
}
