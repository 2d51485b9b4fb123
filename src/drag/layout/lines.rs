//! How measured rows follow each other: in which direction, how evenly, and on how many lines.

use std::fmt::Debug;

use super::boxes::RowBox;
use crate::drag::geometry::{Axis, Direction, Orientation, Rect};

/// Sizes and gaps that differ by less than this count as equal.
pub(super) const TOLERANCE: f64 = 0.6;

#[derive(Clone, Copy)]
pub(crate) struct Lines {
    /// The direction in which indices rise along a line.
    pub(crate) flow: Direction,
    pub(crate) wraps: bool,
    /// Whether the rows are equally spaced, or the tiles equal. Only then do computed shifts match
    /// what the browser would lay out.
    pub(crate) is_even: bool,
    /// The distance between neighbouring rows on one line.
    pub(super) spacing: f64,
}

impl Lines {
    /// For rows that are all on one line along `axis`.
    pub(crate) fn single(axis: Axis, rows: &[RowBox]) -> Self {
        let flow = flow_between(pairs(rows).next(), axis);
        let spacing_between =
            |(a, b): (&Rect, &Rect)| start(b, flow) - start(a, flow) - a.size[axis];
        let spacing = pairs(rows).next().map_or(0.0, spacing_between);
        let is_even = pairs(rows).all(|pair| (spacing_between(pair) - spacing).abs() < TOLERANCE);
        Self { flow, wraps: false, is_even, spacing }
    }
}

/// What a list needs if it may be other than vertical. The `orientation` prop brings it.
pub(crate) trait Wrapping: Debug + Sync {
    fn find_lines(&self, orientation: Orientation, rows: &[RowBox]) -> Lines;

    /// The row that an arrow key leads to in the next line, such as Down in a grid.
    fn row_in_next_line(
        &self,
        rows: &[RowBox],
        from: &Rect,
        key: Direction,
        is_allowed: &dyn Fn(usize) -> bool,
    ) -> Option<usize>;
}

/// Each row's box with the next one's.
pub(super) fn pairs(rows: &[RowBox]) -> impl Iterator<Item = (&Rect, &Rect)> {
    rows.windows(2).map(|pair| (&pair[0].rect, &pair[1].rect))
}

/// The direction along `axis` from the first of two neighbours to the second.
pub(super) fn flow_between(pair: Option<(&Rect, &Rect)>, axis: Axis) -> Direction {
    let is_reversed = pair.is_some_and(|(a, b)| b.center()[axis] < a.center()[axis]);
    Direction { axis, sign: if is_reversed { -1.0 } else { 1.0 } }
}

/// Where a rectangle begins, on a scale that rises with the indices.
fn start(rect: &Rect, Direction { axis, sign }: Direction) -> f64 {
    if sign > 0.0 { rect.origin[axis] } else { -rect.end()[axis] }
}
