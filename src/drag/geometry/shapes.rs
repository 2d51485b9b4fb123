//! Points, rectangles and directions.

use std::ops::{Add, Div, Index, IndexMut, Mul, Sub};

/// How a list's rows are laid out. Right-to-left and reversed layouts are found by measuring.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Orientation {
    /// One under another.
    #[default]
    Vertical,
    /// Side by side. If the rows wrap, they drag as a grid does.
    Horizontal,
    /// Several lines, of tiles or of chips of mixed width.
    Grid,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Axis {
    X,
    Y,
}

impl Axis {
    pub(crate) const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub(crate) fn cross(self) -> Self {
        if self == Self::X { Self::Y } else { Self::X }
    }
}

/// Up, down, left or right. `sign` is 1 for right or down, and -1 for left or up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Direction {
    pub(crate) axis: Axis,
    pub(crate) sign: f64,
}

impl Direction {
    /// The direction in which a vector mostly points.
    pub(crate) fn of(vector: Point) -> Self {
        let axis = if vector.x.abs() > vector.y.abs() { Axis::X } else { Axis::Y };
        Self { axis, sign: vector[axis].signum() }
    }

    pub(crate) fn vector(self) -> Point {
        Point::along(self.axis, self.sign)
    }
}

/// A position, distance or size in CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// To the right.
    pub x: f64,
    /// Down.
    pub y: f64,
}

impl Point {
    pub(crate) const ZERO: Self = Self::new(0.0, 0.0);
    pub(crate) const ONE: Self = Self::new(1.0, 1.0);

    /// The point with these coordinates.
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(crate) fn along(axis: Axis, length: f64) -> Self {
        if axis == Axis::X { Self::new(length, 0.0) } else { Self::new(0.0, length) }
    }

    pub(crate) fn times(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }

    pub(crate) fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }
}

macro_rules! per_axis {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Point {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self::new(self.x.$method(other.x), self.y.$method(other.y))
            }
        }
    )*};
}
per_axis!(Add add, Sub sub, Mul mul, Div div);

impl Index<Axis> for Point {
    type Output = f64;

    fn index(&self, axis: Axis) -> &f64 {
        if axis == Axis::X { &self.x } else { &self.y }
    }
}

impl IndexMut<Axis> for Point {
    fn index_mut(&mut self, axis: Axis) -> &mut f64 {
        if axis == Axis::X { &mut self.x } else { &mut self.y }
    }
}

/// A rectangle in CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    /// The top left corner.
    pub origin: Point,
    /// The width and the height.
    pub size: Point,
}

impl Rect {
    /// The middle.
    pub fn center(&self) -> Point {
        self.origin + self.size.times(0.5)
    }

    /// Whether the point lies inside or on the edge.
    pub fn contains(&self, point: Point) -> bool {
        self.nearest(point) == point
    }

    pub(crate) fn centered(center: Point, size: Point) -> Self {
        Self { origin: center - size.times(0.5), size }
    }

    /// Whether it is no box at all, as the browser reports for an element that is not rendered.
    pub(crate) fn has_no_size(&self) -> bool {
        self.size == Point::ZERO
    }

    pub(crate) fn end(&self) -> Point {
        self.origin + self.size
    }

    /// The point of the rectangle that is closest to `point`.
    pub(crate) fn nearest(&self, point: Point) -> Point {
        let end = self.end();
        Point::new(point.x.min(end.x).max(self.origin.x), point.y.min(end.y).max(self.origin.y))
    }

    /// 0 for a point inside.
    pub(crate) fn distance_to(&self, point: Point) -> f64 {
        (self.nearest(point) - point).length()
    }

    pub(crate) fn moved(self, by: Point) -> Self {
        Self { origin: self.origin + by, ..self }
    }

    /// Larger by `margin` on every side.
    pub(crate) fn grown(self, margin: Point) -> Self {
        Self { origin: self.origin - margin, size: self.size + margin + margin }
    }

    /// The part inside `other`, which may be empty.
    pub(crate) fn intersection(&self, other: &Self) -> Self {
        let origin = other.nearest(self.origin);
        Self { origin, size: other.nearest(self.end()) - origin }
    }

    /// The smallest rectangle that holds both.
    pub(crate) fn union(&self, other: &Self) -> Self {
        let origin =
            Point::new(self.origin.x.min(other.origin.x), self.origin.y.min(other.origin.y));
        let end = Point::new(self.end().x.max(other.end().x), self.end().y.max(other.end().y));
        Self { origin, size: end - origin }
    }

    pub(crate) fn overlaps(&self, other: &Self, axis: Axis) -> bool {
        self.origin[axis] < other.end()[axis] - 0.5 && other.origin[axis] < self.end()[axis] - 0.5
    }

    /// The shortest move that brings it inside `other`. If it is too large, its start comes inside.
    pub(crate) fn offset_into(&self, other: &Self) -> Point {
        Self { size: other.size - self.size, ..*other }.nearest(self.origin) - self.origin
    }
}

/// The first of those with the least cost.
pub(crate) fn min_by_cost<T>(all: impl Iterator<Item = T>, cost: impl Fn(&T) -> f64) -> Option<T> {
    all.min_by(|a, b| cost(a).total_cmp(&cost(b)))
}
