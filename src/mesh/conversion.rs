//! From the lists of a [`MeshData`] to a [`Mesh`], and back.

use super::{Cell, Mesh, MeshData, NONE, Point, Side};
use crate::error::{Result, bad_input, require};
use crate::limits;
use crate::platform::giving_way;
use std::collections::HashMap;

/// The listed cells, counterclockwise and without repeats.
struct KeptCells {
    cells: Vec<Cell>,
    /// For each of `cells`, the number by which messages name it.
    tags: Vec<u64>,
    /// For each listed cell, its place in `cells`.
    new_numbers: Vec<u32>,
}

impl KeptCells {
    fn new(data: &MeshData) -> Result<Self> {
        let mut cells = vec![];
        let mut tags = vec![];
        let mut new_numbers = Vec::with_capacity(data.cells.len());
        let mut number_by_nodes: HashMap<[u32; 4], u32> = HashMap::new();
        for index in giving_way(0..data.cells.len()) {
            let cell = data.oriented(index)?;
            let next_number = cells.len() as u32;
            let number = *number_by_nodes.entry(cell.sorted_nodes()).or_insert(next_number);
            if number == next_number {
                cells.push(cell);
                tags.push(data.tag(index));
            }
            new_numbers.push(number);
        }
        Ok(Self { cells, tags, new_numbers })
    }
}

/// The listed nodes that some cell uses, in their listed order.
struct KeptNodes {
    nodes: Vec<Point>,
    /// For each listed node, its place in `nodes`, or [`NONE`].
    new_numbers: Vec<u32>,
}

impl KeptNodes {
    fn new(listed: &[Point], cells: &[Cell]) -> Self {
        let mut is_used = vec![false; listed.len()];
        for &node in cells.iter().flat_map(Cell::nodes) {
            is_used[node as usize] = true;
        }
        let mut nodes = vec![];
        let mut new_numbers = vec![NONE; listed.len()];
        for (old, &position) in listed.iter().enumerate() {
            if is_used[old] {
                new_numbers[old] = nodes.len() as u32;
                nodes.push(position);
            }
        }
        Self { nodes, new_numbers }
    }
}

impl Mesh {
    pub fn from_data(data: &MeshData) -> Result<Self> {
        require!(!data.nodes.is_empty(), "the mesh has no nodes");
        require!(!data.cells.is_empty(), "the mesh has no triangles or quadrilaterals");
        limits::check(data.cells.len() as f64, limits::ELEMENTS, "elements")?;

        let KeptCells { mut cells, tags, new_numbers: new_cells } = KeptCells::new(data)?;
        let KeptNodes { nodes, new_numbers: new_nodes } = KeptNodes::new(&data.nodes, &cells);
        let new_node = |node: u32| new_nodes.get(node as usize).copied().unwrap_or(NONE);
        for cell in &mut cells {
            *cell = cell.renumbered(new_node);
        }

        let mut mesh = Self::connect(nodes, cells, |cell| tags[cell])?;
        mesh.attach_boundaries(data, new_node)?;
        mesh.attach_regions(data, &new_cells)?;
        Ok(mesh)
    }

    /// Files also list lines that bound no cell. They are passed over, unless they are to be Dirichlet.
    fn attach_boundaries(&mut self, data: &MeshData, new_node: impl Fn(u32) -> u32) -> Result<()> {
        let key = |pair: &[u32; 2]| ascending(pair.map(&new_node));
        let side_between = self.find_sides(data.boundaries.values().flatten().map(key));
        for (name, pairs) in &data.boundaries {
            let mut sides = vec![];
            for (row, pair) in pairs.iter().enumerate() {
                if let Some(side) = side_between[&key(pair)] {
                    sides.push(side);
                } else if name == MeshData::DIRICHLET {
                    return Err(bad_input!("row {} of {name} is no side of an element", row + 1));
                }
            }
            sides.sort_unstable_by_key(|side| (side.cell, side.k));
            sides.dedup();
            self.boundaries.push((name.clone(), sides));
        }
        // Numbers go in their order, before names.
        self.boundaries.sort_by_key(|(name, _)| name.parse::<u64>().unwrap_or(u64::MAX));
        self.name_remaining_sides(MeshData::UNNAMED);
        // An empty EdgesDir still says something: the problem is pure Neumann.
        if data.boundaries.get(MeshData::DIRICHLET).is_some_and(Vec::is_empty) {
            self.boundaries.insert(0, (MeshData::DIRICHLET.to_owned(), vec![]));
        }
        Ok(())
    }

    /// For each ascending pair of nodes, the first side between them, if there is one.
    fn find_sides(&self, pairs: impl Iterator<Item = [u32; 2]>) -> HashMap<[u32; 2], Option<Side>> {
        let mut side_between: HashMap<[u32; 2], Option<Side>> = pairs.map(|pair| (pair, None)).collect();
        for side in self.sides() {
            if let Some(found) = side_between.get_mut(&ascending(self.side_nodes(side))) {
                found.get_or_insert(side);
            }
        }
        side_between
    }

    fn attach_regions(&mut self, data: &MeshData, new_cells: &[u32]) -> Result<()> {
        for (name, listed) in &data.regions {
            let mut members = Vec::with_capacity(listed.len());
            for &cell in listed {
                require!((cell as usize) < new_cells.len(), "region `{name}` lists an element that does not exist");
                members.push(new_cells[cell as usize]);
            }
            members.sort_unstable();
            members.dedup();
            self.regions.push((name.clone(), members));
        }
        Ok(())
    }

    pub fn to_data(&self) -> MeshData {
        let named = self.boundaries.iter().filter(|(name, _)| name != MeshData::UNNAMED);
        let pairs = |sides: &[Side]| sides.iter().map(|&side| self.side_nodes(side)).collect();
        MeshData {
            nodes: self.nodes.clone(),
            cells: self.cells.clone(),
            boundaries: named.map(|(name, sides)| (name.clone(), pairs(sides))).collect(),
            regions: self.regions.iter().cloned().collect(),
            cell_tags: vec![],
        }
    }
}

fn ascending([a, b]: [u32; 2]) -> [u32; 2] {
    [a.min(b), a.max(b)]
}
