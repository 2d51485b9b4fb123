//! Finds the rows of a long list that are near the view, without looking at the rest.

use std::{ops::Range, rc::Rc};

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
        let (rows, held) = (list.rows(), self.held_row());
        if rows.len() <= SHORT_LIST {
            return 0..rows.len();
        }
        // The held row may be anywhere, so a neighbour answers for it.
        let center = |at: usize| {
            let is_held = held.as_ref().is_some_and(|held| Rc::ptr_eq(held, &rows[at]));
            element::rect(&rows[if is_held { at.abs_diff(1) } else { at }].element).center()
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
