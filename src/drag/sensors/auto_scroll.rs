//! How fast to scroll when the pointer nears an edge.

use crate::drag::geometry::{Axis, Direction, Point, Rect};

/// How scrollers follow a pointer that nears their edge.
///
/// ```
/// use leptos_sortable::AutoScroll;
///
/// let gentle = AutoScroll::new(40.0, 400.0);
/// let none = AutoScroll::OFF;
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AutoScroll {
    zone: f64,
    speed: f64,
}

impl AutoScroll {
    /// No auto-scroll. The wheel still works.
    pub const OFF: Self = Self::new(0.0, 0.0);

    /// Scrolling starts `zone` pixels from an edge, at most a quarter of the scroller, and reaches
    /// `speed` pixels a second at the edge. The default is 64 and 1,200.
    pub const fn new(zone: f64, speed: f64) -> Self {
        Self { zone, speed }
    }

    /// Pixels a second along `axis` for a scroller that shows `view`; negative towards its start.
    pub(crate) fn velocity(self, view: &Rect, pointer: Point, axis: Axis) -> f64 {
        let zone = self.zone.min(view.size[axis] / 4.0);
        let pull = |distance: f64| (1.0 - distance.max(0.0) / zone).max(0.0).powi(2);
        let velocity =
            self.speed * (pull((view.end() - pointer)[axis]) - pull((pointer - view.origin)[axis]));
        if zone > 0.0 && velocity.is_finite() { velocity } else { 0.0 }
    }
}

impl Default for AutoScroll {
    fn default() -> Self {
        Self::new(64.0, 1200.0)
    }
}

/// The ways that the pointer has gone. A row grabbed near an edge and pulled away from it must not
/// scroll towards it.
#[derive(Clone, Copy)]
pub(crate) struct ScrollIntent {
    /// The box around everywhere the pointer has been.
    least: Point,
    most: Point,
    /// For each axis, backwards and forwards.
    gone: [[bool; 2]; 2],
}

impl ScrollIntent {
    pub(crate) fn new(start: Point) -> Self {
        Self { least: start, most: start, gone: Default::default() }
    }

    pub(crate) fn follow(&mut self, pointer: Point) {
        for axis in Axis::BOTH {
            self.least[axis] = self.least[axis].min(pointer[axis]);
            self.most[axis] = self.most[axis].max(pointer[axis]);
            self.gone[axis as usize][0] |= self.most[axis] - pointer[axis] >= 4.0;
            self.gone[axis as usize][1] |= pointer[axis] - self.least[axis] >= 4.0;
        }
    }

    pub(crate) fn has_gone(&self, direction: Direction) -> bool {
        self.gone[direction.axis as usize][usize::from(direction.sign > 0.0)]
    }
}
