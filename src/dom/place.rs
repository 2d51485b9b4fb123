//! Puts row elements in order with the fewest insertions, keeping their state.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};

use super::{
    bindings, element,
    rows::{List, Row},
    surroundings::Surroundings,
};
use crate::{drag::Point, order::staying};

/// `old_indices` has, for each row that may stay where it is, its index before.
pub(crate) fn place(list: &List, rows: &[Rc<Row>], old_indices: &[Option<usize>]) {
    let mut next = &list.end;
    for (row, stays) in rows.iter().zip(staying(old_indices)).rev() {
        let is_placed = stays
            || row.element.next_sibling().as_ref() == Some(next)
            || insert(&list.element, &row.element, next);
        if is_placed {
            next = &row.element;
        }
    }
}

/// Returns whether it could: a row cannot enter a list that is inside it.
pub(crate) fn insert(list: &Element, row: &HtmlElement, before: &Node) -> bool {
    if !row.is_connected() {
        return list.insert_before(row, Some(before)).is_ok();
    }
    let focus = element::focus_within(row);
    let move_row = || list.unchecked_ref::<bindings::Element>().move_before(row, before).is_ok();
    // Chromium scrolls a focused element to the middle if a move takes it out of view.
    let is_moved = match focus {
        Some(_) => Surroundings::of(list.unchecked_ref()).keeping_scroll(move_row),
        None => move_row(),
    };
    if is_moved {
        return true;
    }
    // Without `moveBefore`, insertion resets focus and scroll positions. Frames reload regardless.
    let parts = element::all(row, "*").into_iter().chain([row.clone()]);
    let scrolled: Vec<_> = parts
        .map(|part| (element::scroll_position(&part), part))
        .filter(|(position, _)| *position != Point::ZERO)
        .collect();
    let is_inserted = list.insert_before(row, Some(before)).is_ok();
    if let Some(focus) = focus {
        element::focus(&focus);
    }
    for (position, part) in scrolled {
        element::scroll_by(&part, position - element::scroll_position(&part));
    }
    is_inserted
}
