//! Limits on where the held row is drawn.

use std::sync::Arc;

use super::{Axis, Point, Rect};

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

pub(crate) type Modifier = dyn Fn(Motion) -> Point + Send + Sync;

#[derive(Clone, Default)]
pub(crate) struct Constraints {
    /// `None` leaves it to the layout.
    pub(crate) lock_axis: Option<bool>,
    pub(crate) keep_inside: bool,
    pub(crate) snap: Point,
    pub(crate) modifier: Option<Arc<Modifier>>,
}

impl Constraints {
    /// The offset to draw at. `only` is the axis that the row is locked to.
    pub(crate) fn apply(&self, mut motion: Motion, only: Option<Axis>) -> Point {
        for axis in Axis::BOTH {
            if only == Some(axis.cross()) {
                motion.offset[axis] = 0.0;
            } else if self.snap[axis].is_normal() {
                motion.offset[axis] =
                    (motion.offset[axis] / self.snap[axis]).round_ties_even() * self.snap[axis];
            }
        }
        let modified = self.modifier.as_ref().map(|modifier| modifier(motion));
        let offset =
            modified.filter(|offset| (offset.x + offset.y).is_finite()).unwrap_or(motion.offset);
        if self.keep_inside {
            offset + motion.row.moved(offset).way_into(&motion.list)
        } else {
            offset
        }
    }
}
