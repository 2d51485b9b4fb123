//! Limits on where the held row is drawn.

use std::sync::Arc;

use crate::drag::geometry::{Axis, Point, Rect};

/// Where the held row is about to be drawn, in viewport pixels.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Motion {
    /// The distance from where the row was lifted, after axis lock and snapping.
    pub offset: Point,
    /// The row where it was lifted.
    pub row: Rect,
    /// The visible part of the list.
    pub list: Rect,
}

type Modifier = dyn Fn(Motion) -> Point + Send + Sync;

/// Whether the held row keeps to its list's axis.
#[derive(Clone, Copy, Default)]
pub(crate) enum AxisLock {
    /// Only in a single list whose rows are on one line.
    #[default]
    Auto,
    On,
    Off,
}

#[derive(Clone, Default)]
pub(crate) struct Modifiers {
    pub(crate) lock_axis: AxisLock,
    pub(crate) keep_inside: bool,
    pub(crate) snap: Point,
    pub(crate) modifier: Option<Arc<Modifier>>,
}

impl Modifiers {
    /// The offset to draw at. `locked_axis` is a vector along the line that the row is locked to.
    pub(crate) fn apply(&self, mut motion: Motion, locked_axis: Option<Point>) -> Point {
        if let Some(locked_axis) = locked_axis {
            let unit = locked_axis.times(1.0 / locked_axis.length());
            motion.offset = unit.times(motion.offset.x * unit.x + motion.offset.y * unit.y);
        }
        for axis in Axis::BOTH.into_iter().filter(|&axis| self.snap[axis].is_normal()) {
            motion.offset[axis] = (motion.offset[axis] / self.snap[axis]).round() * self.snap[axis];
        }
        let offset = match self.modifier.as_ref().map(|modifier| modifier(motion)) {
            Some(modified) if (modified.x + modified.y).is_finite() => modified,
            _ => motion.offset,
        };
        if self.keep_inside {
            offset + motion.row.moved(offset).offset_into(&motion.list)
        } else {
            offset
        }
    }
}
