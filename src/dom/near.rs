//! Finds the rows of a long list that are near the view, without looking at the rest.

use std::ops::Range;

use super::{
    element,
    stage::{ListNode, Stage},
};
use crate::drag::{Axis, Orientation, Point, Rect};

/// All the rows of a list up to this long count as near.
const SHORT_LIST: usize = 48;
const MARGIN: usize = 4;

impl Stage {
    /// Which of the rendered rows are in a part of the screen, or just beside it.
    pub(super) fn rows_near(&self, list: &ListNode, view: &dyn Fn() -> Rect) -> Range<usize> {
        let rows = list.rows();
        if rows.len() <= SHORT_LIST {
            return 0..rows.len();
        }
        // The held row may be anywhere, and a hidden one is nowhere, so a neighbour answers for them.
        let center = |at: usize| {
            for turn in at..at + rows.len() {
                let row = &rows[if turn < rows.len() { turn } else { at + rows.len() - 1 - turn }];
                let rect = element::rect(&row.element);
                if rect.size != Point::default() && !self.holds(row) {
                    return rect.center();
                }
            }
            Point::default()
        };
        let span = center(rows.len() - 1) - center(0);
        let is_across =
            list.spec.orientation == Orientation::Horizontal && span.x.abs() > span.y.abs();
        let axis = if is_across { Axis::X } else { Axis::Y };
        let passed = |edge: Point| {
            crate::sorting::search(0..rows.len(), &|at| {
                (center(at) - edge)[axis] * span[axis] < 0.0
            })
        };
        let view = view();
        let (a, b) = (passed(view.origin), passed(view.end()));
        a.min(b).saturating_sub(MARGIN)..(a.max(b) + MARGIN).min(rows.len())
    }
}
