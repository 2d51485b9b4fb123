//! One list as measured, and where the held row and its neighbours go for each slot.

use std::ops::Range;

use super::{Axis, Direction, Point, Rect, wrapping::Lines};

/// Sizes and gaps that differ by less than this count as equal.
const TOLERANCE: f64 = 0.6;

/// A *slot* is the index that the held row would have after a drop.
pub(crate) struct Layout {
    /// The measured rows, with the held row or its placeholder if that is among them.
    pub(crate) rects: Vec<Rect>,
    /// The index of the first of them, which may be above 0 in a long list.
    pub(crate) first: usize,
    /// The index at which the held row takes up room, if it does in this list.
    pub(crate) base: Option<usize>,
    held: Point,
    /// The way in which indices rise along a line.
    pub(crate) flow: Direction,
    pub(crate) wraps: bool,
    /// Set if it wraps.
    pub(super) lines: Option<&'static dyn Lines>,
    gap: f64,
    /// Whether [`shifts`](Self::shifts) gives exactly what the browser would lay out.
    pub(crate) predictable: bool,
}

impl Layout {
    pub(crate) fn vertical(
        rects: Vec<Rect>,
        first: usize,
        base: Option<usize>,
        held: Point,
    ) -> Self {
        Self::along(Axis::Y, false, rects, first, base, held)
    }

    pub(super) fn along(
        axis: Axis,
        wraps: bool,
        rects: Vec<Rect>,
        first: usize,
        base: Option<usize>,
        held: Point,
    ) -> Self {
        let pair = rects.windows(2).find(|pair| !wraps || pair[0].overlaps(&pair[1], axis.cross()));
        let reversed = pair.is_some_and(|pair| pair[1].center()[axis] < pair[0].center()[axis]);
        let flow = Direction { axis, sign: if reversed { -1.0 } else { 1.0 } };

        let mut layout = Self {
            rects,
            first,
            base,
            held,
            flow,
            wraps,
            lines: None,
            gap: 0.0,
            predictable: false,
        };
        let gap =
            |pair: &[Rect]| layout.start(&pair[1]) - layout.start(&pair[0]) - pair[0].size[axis];
        let first_gap = layout.rects.get(..2).map_or(0.0, gap);
        let predictable = layout.rects.windows(2).all(|pair| match wraps {
            true => !(pair[0].size - pair[1].size).reaches(TOLERANCE),
            false => (gap(pair) - first_gap).abs() < TOLERANCE,
        });
        (layout.gap, layout.predictable) = (first_gap, predictable);
        layout
    }

    pub(crate) fn rendered(&self) -> Range<usize> {
        self.first..self.first + self.rects.len()
    }

    pub(crate) fn rect(&self, index: usize) -> Option<&Rect> {
        self.rects.get(index.checked_sub(self.first)?)
    }

    /// The room that the held row takes.
    pub(crate) fn base_rect(&self) -> Option<&Rect> {
        self.rect(self.base?)
    }

    /// Where a rectangle begins, on a scale that rises with the indices.
    fn start(&self, rect: &Rect) -> f64 {
        let Direction { axis, sign } = self.flow;
        if sign > 0.0 { rect.origin[axis] } else { -rect.end()[axis] }
    }

    /// Where the held row lands for a slot that is rendered.
    pub(crate) fn landing(&self, slot: usize) -> Option<Rect> {
        let (rect, Direction { axis, sign }) = (self.rect(slot)?, self.flow);
        let own = self.base_rect().filter(|_| !self.wraps);
        let mut origin = own.unwrap_or(rect).origin;
        // Past its base the row ends where the row it passed ended; before it, it starts there.
        let at_far_edge = (Some(slot) > self.base) == (sign > 0.0);
        origin[axis] =
            if at_far_edge { rect.end()[axis] - self.held[axis] } else { rect.origin[axis] };
        Some(Rect { origin, size: self.held })
    }

    /// The allowed slot whose landing is nearest to the held row's middle. Landings do not depend
    /// on what the preview shows, so the answer cannot flicker.
    pub(crate) fn slot_at(&self, center: Point, allowed: &dyn Fn(usize) -> bool) -> Option<usize> {
        self.nearest(center, allowed, &|slot| self.landing(slot).unwrap_or_default())
    }

    /// The row nearest to a point, and how far along it the point is, from 0 to 1.
    pub(crate) fn row_at(&self, point: Point) -> Option<(usize, f64)> {
        let Direction { axis, sign } = self.flow;
        let touching = |index| {
            let rect = self.rect(index).copied().unwrap_or_default();
            Rect { origin: rect.nearest(point), size: Point::default() }
        };
        let index = self.nearest(point, &|_| true, &touching)?;
        let rect = self.rect(index)?;
        Some((index, (point[axis] * sign - self.start(rect)) / rect.size[axis].max(1.0)))
    }

    fn nearest(
        &self,
        point: Point,
        allowed: &dyn Fn(usize) -> bool,
        rect_of: &dyn Fn(usize) -> Rect,
    ) -> Option<usize> {
        let (Direction { axis, sign }, rendered) = (self.flow, self.rendered());
        let ahead = |index| (rect_of(index).center()[axis] - point[axis]) * sign;
        if let Some(lines) = self.lines {
            return lines.nearest(self, point, allowed, &ahead);
        }
        let low = crate::sorting::search(rendered.clone(), &|index| ahead(index) < 0.0);
        let before = (rendered.start..low).rev().find(|&index| allowed(index));
        let after = (low..rendered.end).find(|&index| allowed(index));
        match (before, after) {
            (Some(before), Some(after)) if ahead(after).abs() < ahead(before).abs() => Some(after),
            _ => before.or(after),
        }
    }

    /// How far each rendered row between the base and `slot` moves. Locked rows keep their index.
    pub(crate) fn shifts(
        &self,
        slot: usize,
        locked: &dyn Fn(usize) -> bool,
    ) -> Vec<(usize, Point)> {
        let (Some(base), Some(last)) = (self.base, self.rendered().next_back()) else {
            return Vec::new();
        };
        let slot = slot.min(last).max(self.first);
        let Direction { axis, sign } = self.flow;
        let towards_base = if slot > base { -sign } else { sign };
        let back = |index: usize| if slot > base { index - 1 } else { index + 1 };

        // From the slot back to the base, each free row takes the next free index on the way.
        let (mut place, mut free) = (slot, slot);
        let mut edge = self.landing(slot).unwrap_or_default();
        let mut shifts = Vec::new();
        while place != base && self.rect(place).is_some() {
            place = back(place);
            let mut index = place;
            if !locked(place) {
                while free != base && locked(free) {
                    free = back(free);
                }
                if free == base {
                    break;
                }
                (index, free) = (free, back(free));
            }
            let Some(&rect) = self.rect(index) else { break };
            let mut next = rect;
            if self.wraps {
                next.origin = self.rect(place).unwrap_or(&rect).origin;
            } else if towards_base > 0.0 {
                next.origin[axis] = edge.end()[axis] + self.gap;
            } else {
                next.origin[axis] = edge.origin[axis] - self.gap - rect.size[axis];
            }
            shifts.push((index, next.origin - rect.origin));
            edge = next;
        }
        shifts
    }

    /// The slot that an arrow key leads to, in a list of `slots`; `None` if it leads out.
    pub(crate) fn step(
        &self,
        slot: usize,
        slots: usize,
        key: Direction,
        allowed: &dyn Fn(usize) -> bool,
    ) -> Option<usize> {
        if key == self.flow {
            return (slot + 1..slots).find(|&slot| allowed(slot));
        } else if key.axis == self.flow.axis {
            return (0..slot).rev().find(|&slot| allowed(slot));
        }
        self.lines?.step(self, slot, key, allowed)
    }
}
