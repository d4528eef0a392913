//! Points, boxes, segments and polygons in the plane.

use nalgebra::Vector2;
use std::collections::HashMap;
use std::hash::Hash;

pub type Point = nalgebra::Point2<f64>;

/// A box with sides along the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    /// The smallest box around the points. Around none, it contains nothing.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let far = Point::new(f64::INFINITY, f64::INFINITY);
        let grow = |rect: Self, point: Point| Self { min: rect.min.inf(&point), max: rect.max.sup(&point) };
        points.into_iter().fold(Self { min: far, max: -far }, grow)
    }

    pub fn from_size(size: [f64; 2]) -> Self {
        Self { min: Point::origin(), max: size.into() }
    }

    pub fn size(&self) -> Vector2<f64> {
        self.max - self.min
    }

    pub fn center(&self) -> Point {
        nalgebra::center(&self.min, &self.max)
    }

    pub fn contains(&self, point: Point) -> bool {
        (self.min.x..=self.max.x).contains(&point.x) && (self.min.y..=self.max.y).contains(&point.y)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.min[axis] <= other.max[axis] && other.min[axis] <= self.max[axis])
    }

    pub fn expanded(&self, margin: f64) -> Self {
        Self { min: self.min - Vector2::repeat(margin), max: self.max + Vector2::repeat(margin) }
    }

    /// The point's coordinates, running from 0 to 1 across the box.
    pub fn fraction(&self, point: Point) -> Vector2<f64> {
        (point - self.min).component_div(&self.size())
    }

    /// The inverse of [`Self::fraction`].
    pub fn at(&self, fraction: Vector2<f64>) -> Point {
        self.min + fraction.component_mul(&self.size())
    }

    /// Column and row of the point when the box is cut into `counts` equal tiles.
    pub fn tile(&self, point: Point, counts: [usize; 2]) -> [usize; 2] {
        let fraction = self.fraction(point);
        [0, 1].map(|axis| ((fraction[axis] * counts[axis] as f64) as usize).min(counts[axis] - 1))
    }
}

pub fn distance_to_segment(point: Point, [a, b]: [Point; 2]) -> f64 {
    let along = b - a;
    let share = if a == b { 0.0 } else { ((point - a).dot(&along) / along.norm_squared()).clamp(0.0, 1.0) };
    (point - (a + share * along)).norm()
}

/// The sides of a closed polygon.
pub fn ring_sides(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> + '_ {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&a, &b)| [a, b])
}

/// Positive for a counterclockwise polygon.
pub fn signed_area(ring: &[Point]) -> f64 {
    ring_sides(ring).map(|[a, b]| (a - ring[0]).perp(&(b - ring[0]))).sum::<f64>() / 2.0
}

/// The x at which the segment crosses the horizontal line at `y`.
pub fn crossing([a, b]: [Point; 2], y: f64) -> Option<f64> {
    ((a.y > y) != (b.y > y)).then(|| {
        // Both directions of a segment must round alike, or neighbouring polygons leave a gap.
        let (low, high) = if a.y < b.y { (a, b) } else { (b, a) };
        low.x + (y - low.y) / (high.y - low.y) * (high.x - low.x)
    })
}

/// Whether the point lies inside an odd number of the rings.
pub fn encloses(rings: &[Vec<Point>], point: Point) -> bool {
    let sides = rings.iter().flat_map(|ring| ring_sides(ring));
    sides.filter(|&side| crossing(side, point.y).is_some_and(|x| x > point.x)).count() % 2 == 1
}

/// Joins directed links into the longest chains. A closed chain ends on its first member.
pub fn chains<T: Copy + Eq + Hash>(links: Vec<[T; 2]>) -> Vec<Vec<T>> {
    let mut onward: HashMap<T, Vec<T>> = HashMap::new();
    links.iter().for_each(|&[from, to]| onward.entry(from).or_default().push(to));
    let targets: std::collections::HashSet<T> = links.iter().map(|link| link[1]).collect();
    let starts = links.iter().map(|link| link[0]);
    let follow = |start: T| {
        let chain: Vec<T> = std::iter::successors(Some(start), |at| onward.get_mut(at)?.pop()).collect();
        (chain.len() > 1).then_some(chain)
    };
    starts.clone().filter(|start| !targets.contains(start)).chain(starts).filter_map(follow).collect()
}

/// Drops the points at which a curve runs straight on.
pub fn straighten(curve: Vec<Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = vec![];
    for point in curve {
        if let [.., before, middle] = kept[..] {
            let (incoming, outgoing) = (middle - before, point - middle);
            if incoming.perp(&outgoing).abs() < 1e-9 * incoming.dot(&outgoing) {
                kept.pop();
            }
        }
        kept.push(point);
    }
    kept
}
