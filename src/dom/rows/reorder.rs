//! Puts row elements in order with the fewest insertions, keeping their state.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};

use super::elements::{List, Row};
use crate::{
    dom::{
        bindings, element,
        measure::{ClippingAncestors, ScrollPositions},
    },
    sorting::longest_increasing_run,
};

/// `old_indices` has each row's previous index, or `None` for a row that has to be inserted. Pass
/// the list's `scroll_positions` if they are known, since reading them here forces a layout.
pub(crate) fn place(
    list: &List,
    rows: &[Rc<Row>],
    old_indices: &[Option<usize>],
    scroll_positions: Option<&ScrollPositions>,
) {
    let mut next = &list.end;
    for (row, stays) in rows.iter().zip(longest_increasing_run(old_indices)).rev() {
        let is_placed = stays
            || row.element.next_sibling().as_ref() == Some(next)
            || insert(&list.element, &row.element, next, scroll_positions);
        if is_placed {
            next = &row.element;
        }
    }
}

/// Returns whether the row was inserted. A row cannot enter a list that is inside it.
fn insert(
    list: &HtmlElement,
    row: &HtmlElement,
    before: &Node,
    scroll_positions: Option<&ScrollPositions>,
) -> bool {
    if !row.is_connected() {
        return list.insert_before(row, Some(before)).is_ok();
    }
    let focus = element::focus_within(row);
    // Chromium scrolls a focused element to the middle if a move takes it out of view.
    let scroll_positions = focus.is_some().then(|| {
        scroll_positions.cloned().unwrap_or_else(|| ClippingAncestors::of(list).scroll_positions())
    });
    let is_moved = list.unchecked_ref::<bindings::Element>().move_before(row, before).is_ok();
    if let Some(scroll_positions) = scroll_positions {
        scroll_positions.restore();
    }
    if is_moved {
        return true;
    }
    // Without `moveBefore`, insertion loses the focus and scroll positions, so they are restored.
    // An iframe in the row reloads, which cannot be helped.
    let scrolled = ScrollPositions::within(row);
    let is_inserted = list.insert_before(row, Some(before)).is_ok();
    if let Some(focus) = focus {
        element::focus(&focus);
    }
    scrolled.restore();
    is_inserted
}
