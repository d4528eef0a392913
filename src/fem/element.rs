//! Shape functions, and the matrix and load of one element.
//!
//! An element's DOFs are its corners, then for order 2 the midpoints of its sides, then for Q2 its centre.

use super::quadrature;
use crate::mesh::Point;
use nalgebra::{Matrix2, Vector2};
use std::sync::LazyLock;

pub const MAX_DOFS: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Linear,
    Quadratic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    P1,
    P2,
    Q1,
    Q2,
}

/// The shape functions and their gradients at one point.
#[derive(Clone, Copy)]
pub struct Shapes {
    pub values: [f64; MAX_DOFS],
    pub gradients: [Vector2<f64>; MAX_DOFS],
}

/// A quadrature point of a mesh cell.
pub struct Sample {
    pub position: Point,
    /// The share of the cell's area that the point stands for.
    pub weight: f64,
    pub shapes: Shapes,
}

/// A quadrature point of the reference cell, with the element's shapes and those of its geometry.
struct Tabulated {
    weight: f64,
    shapes: Shapes,
    geometry: Shapes,
}

/// Gauss points per direction.
#[derive(Clone, Copy)]
pub enum Rule {
    /// Exact for the stiffness matrix of every element on a triangle or a parallelogram.
    Assembly = 3,
    /// For errors, whose integrands are not polynomials.
    Accurate = 6,
}

/// The DOFs of the unit square, in units of ½.
const SQUARE: [[usize; 2]; 9] = [[0, 0], [2, 0], [2, 2], [0, 2], [1, 0], [2, 1], [1, 2], [0, 1], [1, 1]];

impl Element {
    pub fn new(order: Order, triangle: bool) -> Self {
        match (order, triangle) {
            (Order::Linear, true) => Self::P1,
            (Order::Quadratic, true) => Self::P2,
            (Order::Linear, false) => Self::Q1,
            (Order::Quadratic, false) => Self::Q2,
        }
    }

    pub fn dofs(self) -> usize {
        [3, 6, 4, 9][self as usize]
    }

    pub fn is_triangle(self) -> bool {
        matches!(self, Self::P1 | Self::P2)
    }

    /// At a point of the reference cell: the unit square, or its lower left half.
    pub fn shapes(self, at: Point) -> Shapes {
        let mut shapes = Shapes { values: [0.0; MAX_DOFS], gradients: [Vector2::zeros(); MAX_DOFS] };
        // The barycentric coordinates and their gradients.
        let l = [1.0 - at.x - at.y, at.x, at.y];
        let dl = [Vector2::new(-1.0, -1.0), Vector2::x(), Vector2::y()];
        // The Lagrange polynomial on (0, 1) that is 1 at node/2, and its derivative.
        let lagrange = |node: usize, t: f64| match (self, node) {
            (Self::Q1, 0) => (1.0 - t, -1.0),
            (Self::Q1, _) => (t, 1.0),
            (_, 0) => ((1.0 - t) * (1.0 - 2.0 * t), 4.0 * t - 3.0),
            (_, 1) => (4.0 * t * (1.0 - t), 4.0 - 8.0 * t),
            _ => (t * (2.0 * t - 1.0), 4.0 * t - 1.0),
        };
        for (k, [column, row]) in SQUARE.into_iter().enumerate().take(self.dofs()) {
            (shapes.values[k], shapes.gradients[k]) = match self {
                Self::P1 => (l[k], dl[k]),
                Self::P2 if k < 3 => (l[k] * (2.0 * l[k] - 1.0), (4.0 * l[k] - 1.0) * dl[k]),
                Self::P2 => {
                    let (a, b) = (k % 3, (k + 1) % 3);
                    (4.0 * l[a] * l[b], 4.0 * (l[a] * dl[b] + l[b] * dl[a]))
                }
                Self::Q1 | Self::Q2 => {
                    let ((fx, dfx), (fy, dfy)) = (lagrange(column, at.x), lagrange(row, at.y));
                    (fx * fy, Vector2::new(dfx * fy, fx * dfy))
                }
            };
        }
        shapes
    }

    /// The quadrature points of the cell with these corners.
    pub fn samples(self, corners: &[Point], rule: Rule) -> impl Iterator<Item = Sample> {
        static TABLES: LazyLock<[[Vec<Tabulated>; 2]; 4]> = LazyLock::new(|| {
            let elements = [Element::P1, Element::P2, Element::Q1, Element::Q2];
            elements.map(|element| [Rule::Assembly, Rule::Accurate].map(|rule| element.tabulate(rule)))
        });
        TABLES[self as usize][usize::from(matches!(rule, Rule::Accurate))].iter().map(move |point| {
            let (position, jacobian) = geometry(corners, &point.geometry);
            let determinant = jacobian.determinant();
            let inverse_transpose =
                Matrix2::new(jacobian.m22, -jacobian.m21, -jacobian.m12, jacobian.m11) / determinant;
            let gradients = point.shapes.gradients.map(|gradient| inverse_transpose * gradient);
            Sample { position, weight: point.weight * determinant, shapes: Shapes { gradients, ..point.shapes } }
        })
    }

    fn tabulate(self, rule: Rule) -> Vec<Tabulated> {
        let linear = Self::new(Order::Linear, self.is_triangle());
        let points = quadrature::cell(rule as usize, self.is_triangle()).into_iter();
        points.map(|(at, weight)| Tabulated { weight, shapes: self.shapes(at), geometry: linear.shapes(at) }).collect()
    }

    /// Writes a_T(φ_i, φ_j) = ∫_T ρ ∇φ_i · ∇φ_j into `matrix`, row by row.
    pub fn stiffness(self, corners: &[Point], rho: f64, matrix: &mut [f64]) {
        if self == Self::P1 {
            return p1_stiffness(corners, rho, matrix);
        }
        let dofs = self.dofs();
        matrix[..dofs * dofs].fill(0.0);
        for Sample { weight, shapes: Shapes { gradients, .. }, .. } in self.samples(corners, Rule::Assembly) {
            for (i, j) in (0..dofs).flat_map(|i| (0..dofs).map(move |j| (i, j))) {
                matrix[i * dofs + j] += rho * weight * gradients[i].dot(&gradients[j]);
            }
        }
    }

    /// l_T(φ_i) = ∫_T f φ_i. P1 takes the course's centroid rule, |T| f(x_*)/3.
    pub fn load(self, corners: &[Point], mut f: impl FnMut(Point) -> f64) -> [f64; MAX_DOFS] {
        let mut load = [0.0; MAX_DOFS];
        if let (Self::P1, &[a, b, c]) = (self, corners) {
            let centroid = Point::from((a.coords + b.coords + c.coords) / 3.0);
            load[..3].fill((b - a).perp(&(c - a)) / 2.0 * f(centroid) / 3.0);
            return load;
        }
        for sample in self.samples(corners, Rule::Assembly) {
            let weighted = sample.weight * f(sample.position);
            load.iter_mut().zip(sample.shapes.values).for_each(|(entry, shape)| *entry += weighted * shape);
        }
        load
    }
}

/// ρ |T| (β_i β_j + γ_i γ_j), where ∇φ_i = (β_i, γ_i) is the opposite side, turned by 90°, over 2|T|.
fn p1_stiffness(corners: &[Point], rho: f64, matrix: &mut [f64]) {
    let opposite = [corners[2] - corners[1], corners[0] - corners[2], corners[1] - corners[0]];
    let scale = rho / (2.0 * opposite[1].perp(&opposite[2]));
    for (index, entry) in matrix[..9].iter_mut().enumerate() {
        *entry = scale * opposite[index / 3].dot(&opposite[index % 3]);
    }
}

/// The map from the reference cell, and its Jacobian, at the point where `linear` was evaluated.
fn geometry(corners: &[Point], linear: &Shapes) -> (Point, Matrix2<f64>) {
    // Taken from the first corner, so that a mesh far from the origin loses no digits.
    let offsets = corners.iter().map(|corner| corner - corners[0]).enumerate();
    offsets.fold((corners[0], Matrix2::zeros()), |(position, jacobian), (k, offset)| {
        (position + offset * linear.values[k], jacobian + offset * linear.gradients[k].transpose())
    })
}

/// The point of the reference cell that maps to `position`, by Newton's method. A triangle needs one step.
pub fn map_to_reference(corners: &[Point], position: Point) -> Point {
    let linear = Element::new(Order::Linear, corners.len() == 3);
    (0..if linear.is_triangle() { 1 } else { 6 }).fold(Point::new(0.5, 0.5), |at, _| {
        let (reached, jacobian) = geometry(corners, &linear.shapes(at));
        at + jacobian.try_inverse().unwrap_or_default() * (position - reached)
    })
}
