//! Finding the mesh among the arrays of a MATLAB or Octave file.

use super::node_off_the_plane;
use crate::error::{Result, bad_input, require};
use crate::io::matlab::Array;
use crate::io::text::whole;
use crate::mesh::{Cell, Mesh, MeshData, Point};
use serde::{Deserialize, Serialize};
use std::collections::HashSet;

/// The names of the two arrays that make a mesh; a struct's field is `mesh.p`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Variables {
    pub nodes: String,
    pub cells: String,
}

/// Trying a pair costs a pass over its mesh, so a file of countless arrays is not searched to its end.
const MOST_PAIRS: usize = 100;

/// An array with one item per row, whichever way round it is stored.
#[derive(Clone, Copy)]
struct Items<'a> {
    array: &'a Array,
    transposed: bool,
    count: usize,
    width: usize,
}

impl<'a> Items<'a> {
    /// The readings of `array` whose items have one of the `widths`.
    fn of(array: &'a Array, widths: &'a [usize]) -> impl Iterator<Item = Self> {
        let [rows, columns] = array.shape;
        let readings = [(false, rows, columns), (true, columns, rows)];
        let readings = readings.map(|(transposed, count, width)| Self { array, transposed, count, width });
        readings.into_iter().filter(|items| items.count > 0 && widths.contains(&items.width))
    }

    fn at(&self, item: usize, k: usize) -> f64 {
        self.array.values[if self.transposed { item * self.width + k } else { k * self.count + item }]
    }
}

const NODE_WIDTHS: &[usize] = &[2, 3];
/// Triangles with 3 or 6 nodes, those with the PDE Toolbox's subdomain number, and quadrilaterals.
const CELL_WIDTHS: &[usize] = &[3, 4, 6, 7];

/// A name's struct, with the dot, and its field.
fn owner_and_field(name: &str) -> (&str, &str) {
    name.split_at(name.rfind('.').map_or(0, |dot| dot + 1))
}

/// The pairs whose shapes could be nodes and cells. Names that meshes usually have come first.
fn plausible(arrays: &[Array]) -> Vec<(&Array, &Array)> {
    let indices = |array: &&Array| array.values.iter().all(|&value| whole(value).is_some() || value.is_nan());
    let cells = arrays.iter().filter(|array| Items::of(array, CELL_WIDTHS).next().is_some()).filter(indices);
    let nodes: Vec<&Array> =
        arrays.iter().filter(|array| Items::of(array, NODE_WIDTHS).any(|items| items.count >= 3)).collect();
    let pairs = cells.flat_map(|cells| nodes.iter().map(move |&nodes| (nodes, cells)));
    let mut pairs: Vec<_> =
        pairs.filter(|(nodes, cells)| nodes.name != cells.name).take(MOST_PAIRS * MOST_PAIRS).collect();
    pairs.sort_by_key(|&pair| !has_usual_names(pair));
    pairs.truncate(MOST_PAIRS);
    pairs
}

fn has_usual_names((nodes, cells): (&Array, &Array)) -> bool {
    let [(node_owner, node_field), (cell_owner, cell_field)] = [nodes, cells].map(|array| owner_and_field(&array.name));
    let fields = (node_field.to_lowercase(), cell_field.to_lowercase());
    let usual =
        [("p", "t"), ("node", "elem"), ("nodes", "elements"), ("vertices", "elements"), ("coordinates", "elements")];
    node_owner == cell_owner && usual.contains(&(&fields.0, &fields.1))
}

/// The pairs that make a valid mesh. A pair within one struct rules out those across structs.
pub fn choices(arrays: &[Array]) -> Vec<Variables> {
    let valid = plausible(arrays).into_iter().filter(|(nodes, cells)| interpret(arrays, nodes, cells).is_ok());
    let mut found: Vec<Variables> =
        valid.map(|(nodes, cells)| Variables { nodes: nodes.name.clone(), cells: cells.name.clone() }).collect();
    let together = |pair: &Variables| owner_and_field(&pair.nodes).0 == owner_and_field(&pair.cells).0;
    if found.iter().any(together) {
        found.retain(together);
    }
    found
}

pub fn read(arrays: &[Array], variables: Option<&Variables>) -> Result<MeshData> {
    let listing = || {
        let entries =
            arrays.iter().take(30).map(|array| format!("{} ({}×{})", array.name, array.shape[0], array.shape[1]));
        if arrays.is_empty() { "no numeric arrays".to_owned() } else { entries.collect::<Vec<_>>().join(", ") }
    };
    let find = |name: &str| {
        arrays
            .iter()
            .find(|array| array.name == name)
            .ok_or_else(|| bad_input!("there is no variable `{name}`; the file has {}", listing()))
    };
    let chosen = match (variables, &choices(arrays)[..]) {
        (Some(chosen), _) | (None, [chosen]) => chosen.clone(),
        (None, []) => {
            // The likeliest pair says best what is wrong.
            let likeliest = plausible(arrays).first().map(|(nodes, cells)| interpret(arrays, nodes, cells));
            let cause = likeliest.and_then(Result::err).map_or(String::new(), |error| format!(" ({error})"));
            return Err(bad_input!("no arrays of nodes and elements make a mesh{cause}; the file has {}", listing()));
        }
        (None, several) => {
            let options: Vec<String> = several
                .iter()
                .map(|pair| format!("mesh.variables = {{ nodes = \"{}\", cells = \"{}\" }}", pair.nodes, pair.cells))
                .collect();
            return Err(bad_input!(
                "the file has {}, which make several meshes; choose one:\n  {}",
                listing(),
                options.join("\n  ")
            ));
        }
    };
    interpret(arrays, find(&chosen.nodes)?, find(&chosen.cells)?)
}

/// The first reading of the two arrays that is a valid mesh, or else the first reading's flaw.
fn interpret(arrays: &[Array], nodes: &Array, cells: &Array) -> Result<MeshData> {
    let mut flaw = None;
    for (points, items) in
        Items::of(nodes, NODE_WIDTHS).flat_map(|points| Items::of(cells, CELL_WIDTHS).map(move |items| (points, items)))
    {
        let has_zero = (0..items.count).any(|item| (0..3).any(|k| items.at(item, k) == 0.0));
        for first in if has_zero { &[0][..] } else { &[1, 0] } {
            match assemble(arrays, points, items, *first).and_then(|data| Mesh::from_data(&data).map(|_| data)) {
                Ok(data) => return Ok(data),
                Err(error) => drop(flaw.get_or_insert(error)),
            }
            // Counting from 0 is in question only if node 0 could be an unused one.
            if nodes.name.ends_with('P') || items.array.values.contains(&(points.count as f64)) {
                break;
            }
        }
    }
    let flaw = flaw.unwrap_or_else(|| bad_input!("nodes need 2 columns or rows, and elements 3, 4 or 6"));
    Err(flaw.at(format!("{} and {}", nodes.name, cells.name)))
}

/// Reads the arrays with nodes counted from `first`.
fn assemble(arrays: &[Array], points: Items, items: Items, first: usize) -> Result<MeshData> {
    let node = |array: &Array, value: f64| {
        let place = whole(value).and_then(|index| index.checked_sub(first)).filter(|&place| place < points.count);
        place
            .map(|place| place as u32)
            .ok_or_else(|| bad_input!("{} uses node {value}, but there are {} nodes", array.name, points.count))
    };
    let mut data = MeshData::default();
    data.nodes.extend((0..points.count).map(|item| Point::new(points.at(item, 0), points.at(item, 1))));
    // A fourth number is a corner if it varies like one, and else the PDE Toolbox's subdomain number.
    let last = |item: usize| items.at(item, items.width - 1);
    let distinct: HashSet<u64> = (0..items.count).map(|item| last(item).to_bits()).collect();
    let is_toolbox = items.transposed && owner_and_field(&items.array.name).1 == "t";
    let labelled = items.width == 7 || items.width == 4 && (is_toolbox || 4 * distinct.len() < items.count);
    for item in 0..items.count {
        let padded = last(item).is_nan() || last(item) < first as f64 || last(item) == items.at(item, 2);
        let corners = (0..if items.width == 4 && !labelled && !padded { 4 } else { 3 })
            .map(|k| node(items.array, items.at(item, k)));
        data.cells.push(Cell::new(
            &corners.collect::<Result<Vec<u32>>>().map_err(|error| error.at(format!("element {}", item + 1)))?,
        ));
        if labelled {
            data.regions.entry(last(item).to_string()).or_default().push(item as u32);
        }
    }
    if points.width == 3 {
        let heights: Vec<f64> = (0..points.count).map(|item| points.at(item, 2)).collect();
        let off = node_off_the_plane(&data, &heights);
        require!(off.is_none(), "node {} lies off the plane; 3D meshes are not supported", off.unwrap_or(0) + first);
    }
    let owner = owner_and_field(&items.array.name).0;
    for array in arrays.iter().filter(|array| owner_and_field(&array.name).0 == owner) {
        let field = owner_and_field(&array.name).1;
        let course_name = [MeshData::DIRICHLET, "EdgesNeu"].into_iter().find(|name| name.eq_ignore_ascii_case(field));
        let sides = Items::of(array, if course_name.is_some() { &[2] } else { &[7] })
            .find(|sides| sides.width == 2 || sides.transposed);
        if let Some(name) = course_name {
            require!(sides.is_some() || array.values.is_empty(), "{} needs 2 columns", array.name);
            data.boundaries.entry(name.to_owned()).or_default();
        }
        for (sides, item) in sides
            .filter(|_| course_name.is_some() || field == "e")
            .into_iter()
            .flat_map(|sides| (0..sides.count).map(move |item| (sides, item)))
        {
            let name = course_name.map_or_else(|| sides.at(item, 4).to_string(), str::to_owned);
            data.boundaries
                .entry(name)
                .or_default()
                .push([node(array, sides.at(item, 0))?, node(array, sides.at(item, 1))?]);
        }
    }
    Ok(data)
}
