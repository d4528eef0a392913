//! From the domain to the drawing, and back. Surfaces are seen in parallel projection, as in MATLAB.

use super::Look;
use crate::figure::drawing::{Area, Spot, spot};
use crate::mesh::{Point, Rect};
use nalgebra::{Matrix3, Vector2, Vector3};

/// A surface's height, relative to the longer side of its domain.
const HEIGHT: f64 = 0.62;
/// A domain that is longer than this, relative to its width, is drawn wider than it is.
const MOST_ELONGATION: f64 = 12.0;
const MOST_ZOOM: f64 = 2000.0;
/// The size of each subdomain in the torn view.
const TORN_SIZE: f64 = 0.86;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub zoom: f64,
    /// The point in the middle of the picture, as shares of the domain's box.
    pub center: Vector2<f64>,
    /// In degrees, as in MATLAB's `view(azimuth, elevation)`.
    pub azimuth: f64,
    pub elevation: f64,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, center: Vector2::repeat(0.5), azimuth: -37.5, elevation: 30.0 }
    }
}

impl Camera {
    /// The nearest camera that looks at the domain, from above.
    pub fn clamped(self) -> Self {
        let zoom = self.zoom.clamp(1.0, MOST_ZOOM);
        let center = self.center.map(|share| share.clamp(0.5 / zoom, 1.0 - 0.5 / zoom));
        Self { zoom, center, azimuth: self.azimuth % 360.0, elevation: self.elevation.clamp(2.0, 89.9) }
    }
}

/// A point of the drawing, with its nearness to the eye as a third coordinate.
pub type Projected = Vector3<f64>;

pub fn flatten(projected: Projected) -> Spot {
    spot(projected.x as f32, projected.y as f32)
}

/// Where `point` of the subdomain with these `bounds` lies in the torn view.
pub fn tear(point: Point, bounds: Rect) -> Point {
    bounds.center() + (point - bounds.center()) * TORN_SIZE
}

pub fn mend(point: Point, bounds: Rect) -> Point {
    bounds.center() + (point - bounds.center()) / TORN_SIZE
}

#[derive(Clone, Debug, PartialEq)]
pub struct Projection {
    pub bounds: Rect,
    /// What the whole domain takes up without zoom.
    pub frame: Area,
    pub camera: Camera,
    pub surface: bool,
    /// Acts on (x − x_focus, y − y_focus, height − ½), where heights run from 0 to 1.
    matrix: Matrix3<f64>,
    focus: Point,
}

impl Projection {
    /// The map for a domain whose longer side is 1, and the width and height of its image.
    fn unit_view(bounds: Rect, surface: bool, camera: &Camera) -> (Matrix3<f64>, Vector2<f64>) {
        let sides = (bounds.size() / bounds.size().max()).map(|side| side.max(1.0 / MOST_ELONGATION)).push(HEIGHT);
        let (azimuth, elevation) = if surface { (camera.azimuth, camera.elevation) } else { (0.0, 90.0) };
        let ((sin, cos), (rise, run)) = (azimuth.to_radians().sin_cos(), elevation.to_radians().sin_cos());
        let (right, away) = (Vector3::new(cos, sin, 0.0), Vector3::new(-sin, cos, 0.0));
        let (down, near) = (-rise * away - run * Vector3::z(), rise * Vector3::z() - run * away);
        let of_shares = Matrix3::from_columns(&[right, down, near]).transpose() * Matrix3::from_diagonal(&sides);
        let to_shares = Matrix3::from_diagonal(&bounds.size().map(f64::recip).push(1.0));
        (of_shares * to_shares, of_shares.abs().column_sum().xy())
    }

    /// The picture's height over its width.
    pub fn aspect(bounds: Rect, look: &Look) -> f32 {
        let (_, extent) = Self::unit_view(bounds, look.surface, &look.camera.clamped());
        (extent.y / extent.x) as f32
    }

    pub fn new(bounds: Rect, room: Area, look: &Look) -> Self {
        Self::fitted(bounds, room, look.surface, look.camera)
    }

    fn fitted(bounds: Rect, room: Area, surface: bool, camera: Camera) -> Self {
        let camera = camera.clamped();
        let (unit, extent) = Self::unit_view(bounds, surface, &camera);
        let size = (f64::from(room.width()) / extent.x).min(f64::from(room.height()) / extent.y);
        let frame = Area::centered(room.center(), (extent * size).cast::<f32>().into());
        Self { bounds, frame, camera, surface, matrix: unit * size * camera.zoom, focus: bounds.at(camera.center) }
    }

    /// The same frame through another camera.
    pub fn through(&self, camera: Camera) -> Self {
        Self::fitted(self.bounds, self.frame, self.surface, camera)
    }

    pub fn project(&self, point: Point, height: f64) -> Projected {
        self.matrix * (point - self.focus).push(height - 0.5) + self.frame.center().coords.cast::<f64>().push(0.0)
    }

    pub fn spot(&self, point: Point, height: f64) -> Spot {
        flatten(self.project(point, height))
    }

    /// The point of the domain that is seen at `at` with this nearness, which a flat view ignores.
    pub fn unproject(&self, at: Spot, nearness: f64) -> Point {
        // The columns differ by the domain's size, which may be anything.
        let lengths = Vector3::from_fn(|column, _| self.matrix.column(column).norm());
        let rotation = self.matrix * Matrix3::from_diagonal(&lengths.map(f64::recip));
        let offset = rotation.transpose() * (at - self.frame.center()).cast::<f64>().push(nearness);
        self.focus + offset.component_div(&lengths).xy()
    }

    /// The point that is seen at `at` on the plane at half height.
    pub fn on_middle_plane(&self, at: Spot) -> Point {
        let inverse = self.matrix.fixed_view::<2, 2>(0, 0).try_inverse().unwrap_or_default();
        self.focus + inverse * (at - self.frame.center()).cast::<f64>()
    }

    /// The length on the drawing of a unit of the domain.
    pub fn magnification(&self) -> f64 {
        self.matrix.column(0).norm().min(self.matrix.column(1).norm())
    }

    /// The direction in the plane that leads away from the eye.
    pub fn away(&self) -> Vector2<f64> {
        -self.matrix.row(2).transpose().xy()
    }

    /// The part of the domain that a flat view shows in `window`.
    pub fn visible(&self, window: Area) -> Rect {
        Rect::around(window.corners().map(|corner| self.unproject(corner, 0.0)))
    }
}
