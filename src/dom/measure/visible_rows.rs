//! Finds the rows of a long list that are near the view, without looking at the rest.

use std::{iter::successors, ops::Range, rc::Rc};

use web_sys::Element;

use crate::{
    dom::{
        element,
        rows::{List, Row},
        style::css::Computed,
    },
    drag::{Axis, Direction, Orientation, Point, Rect},
};

/// All the rows of a list up to this long count as near.
const SHORT_LIST: usize = 48;
const OVERSCAN: usize = 4;

/// The range of `rows` that are in `view`, a rectangle on screen, with a few more at each end.
pub(crate) fn rows_near(
    list: &List,
    rows: &[Rc<Row>],
    view: impl FnOnce() -> Rect,
) -> Range<usize> {
    let [first, .., last] = rows else { return 0..rows.len() };
    if rows.len() <= SHORT_LIST {
        return 0..rows.len();
    }
    let span = center(last) - center(first);
    let axis = if list.orientation.get() == Orientation::Grid {
        Axis::Y
    } else {
        Direction::of(span).axis
    };
    let rows_before =
        |edge: Point| rows.partition_point(|row| (center(row) - edge)[axis] * span[axis] < 0.0);
    let view = view();
    let (a, b) = (rows_before(view.origin), rows_before(view.end()));
    a.min(b).saturating_sub(OVERSCAN)..(a.max(b) + OVERSCAN).min(rows.len())
}

/// A row's centre, for the binary search. A held or sticky row may be anywhere, and a hidden one
/// has no box, so a neighbour's centre is used for those.
fn center(row: &Row) -> Point {
    let ways: [fn(&Element) -> Option<Element>; 2] =
        [Element::next_element_sibling, Element::previous_element_sibling];
    for way in ways {
        for other in successors(Some(row.element.clone().into()), way) {
            if element::matches(&other, "[data-sortable-item]:not([data-dragging])")
                && Computed::of(&other).get("position") != "sticky"
                && let rect = element::rect(&other)
                && !rect.has_no_size()
            {
                return rect.center();
            }
        }
    }
    Point::ZERO
}
