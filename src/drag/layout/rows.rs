//! One list's rows as measured, and where the held row and its neighbours go for each slot.

use std::ops::Range;

use super::{
    boxes::{HeldSpace, RowBox},
    lines::Lines,
};
use crate::{
    collections::CollectVec,
    drag::geometry::{Direction, Point, Rect, min_by_cost},
};

/// All lengths are in the list's own pixels.
pub(crate) struct Layout {
    /// The rows that have a box. The slot of a row without one cannot be chosen.
    pub(crate) rows: Vec<RowBox>,
    pub(crate) measured: Range<usize>,
    pub(crate) held_space: Option<HeldSpace>,
    pub(crate) lines: Lines,
}

impl Layout {
    pub(crate) fn row(&self, index: usize) -> Option<&RowBox> {
        self.rows.get(self.rows.binary_search_by_key(&index, |row| row.index).ok()?)
    }

    pub(crate) fn has_no_box(&self, index: usize) -> bool {
        self.measured.contains(&index) && self.row(index).is_none()
    }

    /// Whether [`shifts`](Self::shifts) shows exactly what a drop at this slot would give.
    pub(crate) fn can_shift_to(&self, slot: usize) -> bool {
        let Some(held_space) = self.held_space else { return false };
        let passed = slot.min(held_space.index)..=slot.max(held_space.index);
        let is_sticky = self.rows.iter().any(|row| row.is_sticky && passed.contains(&row.index));
        slot == held_space.index || (self.lines.is_even && !is_sticky && !self.has_no_box(slot))
    }

    /// Where the held row lands for a slot that was measured.
    pub(crate) fn landing(&self, slot: usize) -> Option<Rect> {
        let (held_space, Direction { axis, sign }) = (self.held_space?, self.lines.flow);
        let passed = self.row(slot)?.rect;
        let keeps_cross_position = !self.lines.wraps && self.row(held_space.index).is_some();
        let mut origin = if keeps_cross_position { held_space.rect.origin } else { passed.origin };
        // Moved forwards, the held row ends where the row that it passed ended. Moved backwards, it
        // starts where that row started.
        let at_far_edge = (slot > held_space.index) == (sign > 0.0);
        origin[axis] = if at_far_edge {
            passed.end()[axis] - held_space.rect.size[axis]
        } else {
            passed.origin[axis]
        };
        Some(Rect { origin, size: held_space.rect.size })
    }

    /// How far a box is from a point. Where rows wrap, the nearest line comes first.
    pub(crate) fn distance(&self, rect: &Rect, point: Point) -> f64 {
        let to_center = rect.center() - point;
        if self.lines.wraps {
            (rect.nearest(point) - point)[self.lines.flow.axis.cross()].abs() * 1e4
                + to_center.length()
        } else {
            to_center[self.lines.flow.axis].abs()
        }
    }

    /// The gap between rows that is nearest to a point, as the index of the row after it.
    pub(crate) fn gap_at(&self, point: Point) -> usize {
        let touching = |row: &RowBox| Rect { origin: row.rect.nearest(point), size: Point::ZERO };
        let nearest = min_by_cost(self.rows.iter(), |row| self.distance(&touching(row), point));
        nearest.map_or(0, |row| {
            let is_past =
                (point - row.rect.center())[self.lines.flow.axis] * self.lines.flow.sign > 0.0;
            row.index + usize::from(is_past)
        })
    }

    /// How far each measured row between the held row's space and `slot` moves. Locked rows keep
    /// their index.
    pub(crate) fn shifts(
        &self,
        slot: usize,
        is_locked: &dyn Fn(usize) -> bool,
    ) -> Vec<(&RowBox, Point)> {
        let Some(held_space) = self.held_space else { return Vec::new() };
        let Range { start: first, end } = self.measured;
        // The indices from the slot back to the held row's space.
        let passed: Vec<usize> = if slot > held_space.index {
            ((held_space.index + 1).max(first)..end.min(slot + 1)).rev().collect_vec()
        } else {
            (slot.max(first)..end.min(held_space.index)).collect_vec()
        };
        let mut places = passed.iter().filter_map(|&index| self.row(index));
        let Some(mut last) = places.next().and_then(|row| self.landing(row.index)) else {
            return Vec::new();
        };
        let mut places = places.map(|row| row.rect).chain([held_space.rect]);
        let Direction { axis, sign } = self.lines.flow;
        let towards_held_space = if slot > held_space.index { -sign } else { sign };

        // Each index on the way is taken by its locked row, or else by the next free one.
        let mut free = passed.iter().copied().filter(|&index| !is_locked(index));
        let taken = passed.iter().copied().skip(1).chain([held_space.index]);
        let arriving =
            taken.map_while(|index| if is_locked(index) { Some(index) } else { free.next() });
        let mut shifts = Vec::new();
        for row in arriving.filter_map(|index| self.row(index)) {
            let mut next = row.rect;
            if self.lines.wraps {
                next.origin = places.next().unwrap_or(next).origin;
            } else if towards_held_space > 0.0 {
                next.origin[axis] = last.end()[axis] + self.lines.spacing;
            } else {
                next.origin[axis] = last.origin[axis] - self.lines.spacing - next.size[axis];
            }
            shifts.push((row, next.origin - row.rect.origin));
            last = next;
        }
        shifts
    }
}
