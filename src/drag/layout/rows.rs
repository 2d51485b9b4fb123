//! One list's rows as measured, and where the held row and its neighbours go for each slot.

use std::ops::Range;

use super::boxes::{HeldSpace, RowBox};
use crate::drag::geometry::{Axis, Direction, Orientation, Point, Rect};

/// Sizes and gaps that differ by less than this count as equal.
const TOLERANCE: f64 = 0.6;

/// All lengths are in the list's own pixels.
pub(crate) struct Layout {
    /// The rows that have a box. The slot of a row without one cannot be chosen.
    pub(crate) rows: Vec<RowBox>,
    pub(crate) measured: Range<usize>,
    pub(crate) held_space: Option<HeldSpace>,
    /// The direction in which indices rise along a line.
    pub(crate) flow: Direction,
    pub(crate) wraps: bool,
    /// Whether the rows are equally spaced, or the tiles equal. Only then do computed shifts match
    /// what the browser would lay out.
    pub(crate) is_even: bool,
    /// The distance between neighbouring rows.
    spacing: f64,
}

/// The first of those with the least cost.
pub(crate) fn min_by_cost<T>(all: impl Iterator<Item = T>, cost: impl Fn(&T) -> f64) -> Option<T> {
    all.min_by(|a, b| cost(a).total_cmp(&cost(b)))
}

impl Layout {
    pub(crate) fn new(
        orientation: Orientation,
        rows: Vec<RowBox>,
        measured: Range<usize>,
        held_space: Option<HeldSpace>,
    ) -> Self {
        let pairs = || rows.windows(2).map(|pair| (&pair[0].rect, &pair[1].rect));
        // A grid may have one column, or fill column by column.
        let is_stacked = || rows.len() > 1 && pairs().take(2).all(|(a, b)| !a.overlaps(b, Axis::Y));
        let axis = match orientation {
            Orientation::Vertical => Axis::Y,
            Orientation::Grid if is_stacked() => Axis::Y,
            Orientation::Grid | Orientation::Horizontal => Axis::X,
        };
        let in_line = |a: &Rect, b: &Rect| {
            orientation == Orientation::Vertical || a.overlaps(b, axis.cross())
        };
        // A tile that spans two lines is in line with both of its neighbours.
        let thinnest = min_by_cost(rows.iter(), |row| row.rect.size[axis.cross()]);
        let has_one_line = orientation != Orientation::Grid
            || thinnest.is_none_or(|thin| rows.iter().all(|row| in_line(&thin.rect, &row.rect)));
        let wraps = !(has_one_line && pairs().all(|(a, b)| in_line(a, b)));
        let first_pair = pairs().find(|(a, b)| in_line(a, b));
        let is_reversed = first_pair.is_some_and(|(a, b)| b.center()[axis] < a.center()[axis]);
        let flow = Direction { axis, sign: if is_reversed { -1.0 } else { 1.0 } };

        let spacing_between =
            |(a, b): (&Rect, &Rect)| start(b, flow) - start(a, flow) - a.size[axis];
        let spacing = pairs().next().map_or(0.0, spacing_between);
        let is_even = if wraps {
            // Tiles of one size may still have margins of their own.
            let step = |(a, b): (&Rect, &Rect)| b.origin - a.origin;
            let along = pairs().filter(|(a, b)| in_line(a, b)).map(step);
            let across = pairs().filter(|(a, b)| !in_line(a, b)).map(step);
            pairs().all(|(a, b)| (a.size - b.size).length() < TOLERANCE)
                && are_alike(along)
                && are_alike(across)
        } else {
            pairs().all(|pair| (spacing_between(pair) - spacing).abs() < TOLERANCE)
        };
        Self { rows, measured, held_space, flow, wraps, is_even, spacing }
    }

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
        slot == held_space.index || (self.is_even && !is_sticky && !self.has_no_box(slot))
    }

    /// Where the held row lands for a slot that was measured.
    pub(crate) fn landing(&self, slot: usize) -> Option<Rect> {
        let (held_space, Direction { axis, sign }) = (self.held_space?, self.flow);
        let passed = self.row(slot)?.rect;
        let keeps_cross_position = !self.wraps && self.row(held_space.index).is_some();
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
        if self.wraps {
            (rect.nearest(point) - point)[self.flow.axis.cross()].abs() * 1e4 + to_center.length()
        } else {
            to_center[self.flow.axis].abs()
        }
    }

    /// The gap between rows that is nearest to a point, as the index of the row after it.
    pub(crate) fn gap_at(&self, point: Point) -> usize {
        let touching = |row: &RowBox| Rect { origin: row.rect.nearest(point), size: Point::ZERO };
        let nearest = min_by_cost(self.rows.iter(), |row| self.distance(&touching(row), point));
        nearest.map_or(0, |row| {
            let is_past = (point - row.rect.center())[self.flow.axis] * self.flow.sign > 0.0;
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
            ((held_space.index + 1).max(first)..end.min(slot + 1)).rev().collect()
        } else {
            (slot.max(first)..end.min(held_space.index)).collect()
        };
        let mut places = passed.iter().filter_map(|&index| self.row(index));
        let Some(mut last) = places.next().and_then(|row| self.landing(row.index)) else {
            return Vec::new();
        };
        let mut places = places.map(|row| row.rect).chain([held_space.rect]);
        let Direction { axis, sign } = self.flow;
        let towards_held_space = if slot > held_space.index { -sign } else { sign };

        // Each index on the way is taken by its locked row, or else by the next free one.
        let mut free = passed.iter().copied().filter(|&index| !is_locked(index));
        let taken = passed.iter().copied().skip(1).chain([held_space.index]);
        let arriving =
            taken.map_while(|index| if is_locked(index) { Some(index) } else { free.next() });
        let mut shifts = Vec::new();
        for row in arriving.filter_map(|index| self.row(index)) {
            let mut next = row.rect;
            if self.wraps {
                next.origin = places.next().unwrap_or(next).origin;
            } else if towards_held_space > 0.0 {
                next.origin[axis] = last.end()[axis] + self.spacing;
            } else {
                next.origin[axis] = last.origin[axis] - self.spacing - next.size[axis];
            }
            shifts.push((row, next.origin - row.rect.origin));
            last = next;
        }
        shifts
    }

    /// Where rows wrap, the slot in the next line that an arrow key leads to, such as Down in a
    /// grid.
    pub(crate) fn slot_across_lines(
        &self,
        slot: usize,
        key: Direction,
        is_allowed: &dyn Fn(usize) -> bool,
    ) -> Option<usize> {
        if !self.wraps {
            return None;
        }
        let from = self.row(slot)?.rect;
        let way = |row: &RowBox| row.rect.center() - from.center();
        let ahead = |row: &RowBox| way(row)[key.axis] * key.sign;
        let beyond = self.rows.iter().filter(|row| {
            is_allowed(row.index) && ahead(row) > 0.0 && !row.rect.overlaps(&from, key.axis)
        });
        let line = min_by_cost(beyond.clone(), |row| ahead(row))?.rect;
        let on_line = beyond.filter(|row| row.rect.overlaps(&line, key.axis));
        min_by_cost(on_line, |row| way(row)[key.axis.cross()].abs()).map(|row| row.index)
    }
}

fn are_alike(mut steps: impl Iterator<Item = Point>) -> bool {
    let first = steps.next().unwrap_or_default();
    steps.all(|step| (step - first).length() < TOLERANCE)
}

/// Where a rectangle begins, on a scale that rises with the indices.
fn start(rect: &Rect, Direction { axis, sign }: Direction) -> f64 {
    if sign > 0.0 { rect.origin[axis] } else { -rect.end()[axis] }
}
