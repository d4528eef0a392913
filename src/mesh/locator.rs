//! Finding cells by position, in time that does not grow with the mesh.

use super::{Mesh, Point, Rect, distance_to_segment, ring_sides};
use rayon::prelude::*;

const CELLS_PER_BUCKET: f64 = 8.0;

/// The cells, sorted by the tile of the bounding box that holds their centroid.
pub struct Locator {
    counts: [usize; 2],
    starts: Vec<u32>,
    cells: Vec<u32>,
    /// No corner is farther than this from its cell's centroid.
    reach: f64,
}

impl Locator {
    fn new(mesh: &Mesh) -> Self {
        let (size, buckets) = (mesh.bounds.size(), (mesh.cells.len() as f64 / CELLS_PER_BUCKET).ceil());
        let counts =
            [size.x / size.y, size.y / size.x].map(|aspect| (buckets * aspect).sqrt().clamp(1.0, buckets) as usize);
        let mut reach: f64 = 0.0;
        let mut starts = vec![0u32; counts[0] * counts[1] + 1];
        let mut bucket_of = |cell: usize| {
            let centroid = mesh.centroid(cell);
            reach = mesh.corners(cell).iter().fold(reach, |far, corner| far.max((corner - centroid).norm_squared()));
            let [column, row] = mesh.bounds.tile(centroid, counts);
            starts[row * counts[0] + column] += 1;
            (row * counts[0] + column) as u32
        };
        let buckets: Vec<u32> = (0..mesh.cells.len()).map(&mut bucket_of).collect();
        (1..starts.len()).for_each(|bucket| starts[bucket] += starts[bucket - 1]);
        let mut cells = vec![0; mesh.cells.len()];
        for (cell, &bucket) in buckets.iter().enumerate().rev() {
            starts[bucket as usize] -= 1;
            cells[starts[bucket as usize] as usize] = cell as u32;
        }
        Self { counts, starts, cells, reach: reach.sqrt() * (1.0 + 1e-9) }
    }
}

impl Mesh {
    fn locator(&self) -> &Locator {
        self.locator.get_or_init(|| Locator::new(self))
    }

    /// Builds the look-up now, so that the first query does not have to.
    pub fn prepare_look_up(&self) {
        self.locator();
    }

    /// The cells with their centroid in `window`, and some nearby.
    pub fn cells_near(&self, window: Rect) -> impl Iterator<Item = usize> + '_ {
        let Locator { counts, starts, cells, .. } = self.locator();
        let [[left, bottom], [right, top]] = [window.min, window.max].map(|corner| self.bounds.tile(corner, *counts));
        let rows = if window.overlaps(&self.bounds) { bottom..top + 1 } else { 0..0 };
        rows.flat_map(move |row| {
            &cells[starts[row * counts[0] + left] as usize..starts[row * counts[0] + right + 1] as usize]
        })
        .map(|&cell| cell as usize)
    }

    /// The cells that reach into `window`, and some nearby.
    pub fn cells_touching(&self, window: Rect) -> impl Iterator<Item = usize> + '_ {
        self.cells_near(window.expanded(self.locator().reach))
    }

    pub fn cell_at(&self, point: Point) -> Option<usize> {
        let holds = |&cell: &usize| {
            ring_sides(&self.corners(cell)).all(|[a, b]| (b - a).perp(&(point - a)) >= -1e-12 * (b - a).norm_squared())
        };
        // On a graded mesh the reach is long, and most points are found well within it.
        let (spot, reach) = (Rect::around([point]), self.locator().reach);
        [0.0, 1.0 / 16.0, 1.0].into_iter().find_map(|share| self.cells_near(spot.expanded(share * reach)).find(holds))
    }

    /// The cell at the point or, outside the mesh, one that is closest to it.
    pub fn nearest_cell(&self, point: Point) -> usize {
        let distance = |cell: usize| {
            ring_sides(&self.corners(cell)).map(|side| distance_to_segment(point, side)).fold(f64::INFINITY, f64::min)
        };
        let closest_within = |radius: f64| {
            let cells = self.cells_near(Rect::around([point]).expanded(radius));
            cells.map(|cell| (distance(cell), cell)).min_by(|a, b| a.0.total_cmp(&b.0)).map(|found| found.1)
        };
        let radii = (1..64).map(|doubling| self.locator().reach * 2f64.powi(doubling));
        self.cell_at(point).or_else(|| radii.into_iter().find_map(closest_within)).unwrap_or(0)
    }

    /// For each cell, the cell of `other` at its centroid, with the two bounding boxes laid on each other.
    pub fn sample(&self, other: &Mesh) -> Vec<u32> {
        other.prepare_look_up();
        let counterpart = |cell: usize| other.nearest_cell(other.bounds.at(self.bounds.fraction(self.centroid(cell))));
        (0..self.cells.len()).into_par_iter().map(|cell| counterpart(cell) as u32).collect()
    }
}
