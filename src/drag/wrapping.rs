//! Rows side by side, which may wrap onto several lines.

use super::{Axis, Direction, Layout, Orientation, Point, Rect};

type Test<'a> = &'a dyn Fn(usize) -> bool;
type Measure<'a> = &'a dyn Fn(usize) -> f64;

/// The questions that wrapping makes harder. An app with only vertical lists has no code for them.
pub(super) trait Lines {
    /// `ahead` is how far along its line an index lies from the point.
    fn nearest(
        &self,
        layout: &Layout,
        point: Point,
        allowed: Test<'_>,
        ahead: Measure<'_>,
    ) -> Option<usize>;
    /// The slot that a key across the lines leads to.
    fn step(
        &self,
        layout: &Layout,
        slot: usize,
        key: Direction,
        allowed: Test<'_>,
    ) -> Option<usize>;
}

impl Layout {
    pub(crate) fn new(
        orientation: Orientation,
        rects: Vec<Rect>,
        first: usize,
        base: Option<usize>,
        held: Point,
    ) -> Self {
        let axis = match (orientation, rects.as_slice()) {
            (Orientation::Vertical, _) => return Self::vertical(rects, first, base, held),
            // A grid of one column, or one that fills column by column.
            (Orientation::Grid, all @ [a, b, ..])
                if !a.overlaps(b, Axis::Y)
                    && all.get(2).is_none_or(|c| !b.overlaps(c, Axis::Y)) =>
            {
                Axis::Y
            }
            _ => Axis::X,
        };
        let wraps = !rects.windows(2).all(|pair| pair[0].overlaps(&pair[1], axis.cross()));
        let mut layout = Self::along(axis, wraps, rects, first, base, held);
        layout.lines = wraps.then_some(&Wrapped);
        layout
    }
}

struct Wrapped;

impl Lines for Wrapped {
    /// The nearest line first, then the nearest place on it.
    fn nearest(
        &self,
        layout: &Layout,
        point: Point,
        allowed: Test<'_>,
        ahead: Measure<'_>,
    ) -> Option<usize> {
        let off_line = |index| {
            let across = layout.flow.axis.cross();
            layout.rect(index).map_or(0.0, |rect| (rect.nearest(point) - point)[across].abs())
        };
        least(layout, allowed, &|index| off_line(index) * 1e4 + ahead(index).abs())
    }

    fn step(
        &self,
        layout: &Layout,
        slot: usize,
        key: Direction,
        allowed: Test<'_>,
    ) -> Option<usize> {
        let from = layout.rect(slot)?;
        let rect = |slot| layout.rect(slot).copied().unwrap_or_default();
        let ahead = |slot| (rect(slot).center() - from.center())[key.axis] * key.sign;
        let is_candidate =
            |slot| allowed(slot) && ahead(slot) > 0.0 && !rect(slot).overlaps(from, key.axis);
        let line = rect(least(layout, &is_candidate, &ahead)?);
        let aside = |slot| (rect(slot).center() - from.center())[key.axis.cross()].abs();
        least(layout, &|slot| is_candidate(slot) && rect(slot).overlaps(&line, key.axis), &aside)
    }
}

/// The rendered index with the least cost, of those that count.
fn least(layout: &Layout, counts: Test<'_>, cost: Measure<'_>) -> Option<usize> {
    let indices = layout.rendered().filter(|&index| counts(index));
    indices.reduce(|best, index| if cost(index) < cost(best) { index } else { best })
}
