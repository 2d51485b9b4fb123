//! From an element's own pixels to the screen's.

use super::shapes::{Direction, Point, Rect};

/// Any mix of scaling, rotating, skewing and translating.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Transform {
    /// What becomes of one pixel to the right, and of one pixel down.
    pub(crate) x: Point,
    pub(crate) y: Point,
    pub(crate) origin: Point,
}

impl Default for Transform {
    fn default() -> Self {
        Self { x: Point::new(1.0, 0.0), y: Point::new(0.0, 1.0), origin: Point::ZERO }
    }
}

impl Transform {
    pub(crate) fn vector(&self, vector: Point) -> Point {
        self.x.times(vector.x) + self.y.times(vector.y)
    }

    pub(crate) fn point(&self, point: Point) -> Point {
        self.origin + self.vector(point)
    }

    pub(crate) fn direction(&self, direction: Direction) -> Direction {
        Direction::of(self.vector(direction.vector()))
    }

    /// The axis-aligned box around the transformed rectangle.
    pub(crate) fn bounds(&self, rect: &Rect) -> Rect {
        Rect::centered(self.point(rect.center()), self.unsigned().vector(rect.size))
    }

    /// The rectangle that has these [`bounds`](Self::bounds). At a rotation near 45 degrees, many
    /// sizes give the same bounds, so `own_size` is used.
    pub(crate) fn rect_with_bounds(&self, bounds: &Rect, own_size: impl FnOnce() -> Point) -> Rect {
        let unsigned = self.unsigned();
        let scale = unsigned.x.x * unsigned.y.y + unsigned.x.y * unsigned.y.x;
        let size = if unsigned.determinant().abs() > 0.2 * scale {
            unsigned.inverse().vector(bounds.size)
        } else {
            own_size()
        };
        Rect::centered(self.inverse().point(bounds.center()), size)
    }

    /// A transform such as `scale(0)` has no inverse, and gives the identity.
    pub(crate) fn inverse(&self) -> Self {
        let determinant = self.determinant();
        if !determinant.is_normal() {
            return Self::default();
        }
        let x = Point::new(self.y.y, -self.x.y).times(1.0 / determinant);
        let y = Point::new(-self.y.x, self.x.x).times(1.0 / determinant);
        Self { x, y, origin: Point::ZERO }.mapping(self.origin, Point::ZERO)
    }

    /// This transform, followed by `outer`.
    pub(crate) fn then(&self, outer: &Self) -> Self {
        Self { x: outer.vector(self.x), y: outer.vector(self.y), origin: outer.point(self.origin) }
    }

    pub(crate) fn scaled(self, factor: f64) -> Self {
        Self { x: self.x.times(factor), y: self.y.times(factor), ..self }
    }

    /// The same, moved so that it takes `from` to `to`.
    pub(crate) fn mapping(self, from: Point, to: Point) -> Self {
        Self { origin: to - self.vector(from), ..self }
    }

    pub(crate) fn is_translation(&self) -> bool {
        let plain = Self::default();
        (self.x - plain.x).length() + (self.y - plain.y).length() < 0.001
    }

    fn determinant(&self) -> f64 {
        self.x.x * self.y.y - self.x.y * self.y.x
    }

    fn unsigned(&self) -> Self {
        let unsigned = |vector: Point| Point::new(vector.x.abs(), vector.y.abs());
        Self { x: unsigned(self.x), y: unsigned(self.y), origin: Point::ZERO }
    }
}
