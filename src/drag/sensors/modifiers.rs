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

/// Returns the offset to draw the row at.
type Modifier = Arc<dyn Fn(Motion) -> Point + Send + Sync>;

/// Whether the held row keeps to its list's axis.
#[derive(Clone, Copy, Default)]
pub(crate) enum AxisLock {
    /// Only in a single list whose rows are on one line.
    #[default]
    Auto,
    On,
    Off,
}

/// They apply in the order of these fields.
#[derive(Clone, Default)]
pub(crate) struct Modifiers {
    pub(crate) lock_axis: AxisLock,
    pub(crate) snap: Option<Modifier>,
    pub(crate) custom: Option<Modifier>,
    pub(crate) keep_inside: Option<Modifier>,
}

impl Modifiers {
    /// The offset to draw at. `locked_axis` is a vector along the line that the row is locked to.
    pub(crate) fn apply(&self, mut motion: Motion, locked_axis: Option<Point>) -> Point {
        if let Some(locked_axis) = locked_axis {
            let unit = locked_axis.times(1.0 / locked_axis.length());
            motion.offset = unit.times(motion.offset.x * unit.x + motion.offset.y * unit.y);
        }
        for modifier in [&self.snap, &self.custom, &self.keep_inside].into_iter().flatten() {
            let offset = modifier(motion);
            if (offset.x + offset.y).is_finite() {
                motion.offset = offset;
            }
        }
        motion.offset
    }
}

/// Rounds the offset to whole steps. A step of 0 leaves its axis free.
pub(crate) fn snap(step: Point) -> Modifier {
    Arc::new(move |Motion { mut offset, .. }| {
        for axis in Axis::BOTH.into_iter().filter(|&axis| step[axis].is_normal()) {
            offset[axis] = (offset[axis] / step[axis]).round() * step[axis];
        }
        offset
    })
}

/// Keeps the row inside the visible part of its list.
pub(crate) fn keep_inside() -> Modifier {
    Arc::new(|Motion { offset, row, list }| offset + row.moved(offset).offset_into(&list))
}
