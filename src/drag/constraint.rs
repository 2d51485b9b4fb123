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
    limits: Limits,
    adjust: Option<fn(&Self, Motion) -> Point>,
}

#[derive(Clone, Default)]
pub(crate) struct Limits {
    pub(crate) keep_inside: bool,
    pub(crate) snap: Point,
    pub(crate) modifier: Option<Arc<Modifier>>,
}

impl Constraints {
    /// The offset to draw at. `only` is the axis that the row is locked to.
    pub(crate) fn apply(&self, mut motion: Motion, only: Option<Axis>) -> Point {
        if let Some(axis) = only {
            motion.offset[axis.cross()] = 0.0;
        }
        self.adjust.map_or(motion.offset, |adjust| adjust(self, motion))
    }

    /// For setting the limits other than the axis. Only this brings their code into the wasm.
    pub(crate) fn limits(&mut self) -> &mut Limits {
        self.adjust = Some(|constraints, motion| constraints.limits.apply(motion));
        &mut self.limits
    }
}

impl Limits {
    fn apply(&self, mut motion: Motion) -> Point {
        for axis in Axis::BOTH.into_iter().filter(|&axis| self.snap[axis].is_normal()) {
            motion.offset[axis] = (motion.offset[axis] / self.snap[axis]).round() * self.snap[axis];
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
