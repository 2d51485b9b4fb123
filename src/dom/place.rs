//! Puts row elements in order with the fewest insertions, keeping their state.

use std::rc::Rc;

use web_sys::{Element, HtmlElement, Node};

use super::{
    element,
    stage::{ListNode, RowNode},
};
use crate::{drag::Point, gather::Gather, js::Object, order};

/// `old_indices` has, for each row that may stay where it is, its index before. Returns whether
/// every row could be placed.
pub(super) fn place(list: &ListNode, rows: &[Rc<RowNode>], old_indices: &[Option<usize>]) -> bool {
    let mut next: &Node = &list.end;
    let mut placed = true;
    for (row, &stays) in rows.iter().zip(&order::staying(old_indices)).rev() {
        if stays
            || row.element.next_sibling().as_ref() == Some(next)
            || insert(&list.element, &row.element, next)
        {
            next = &row.element;
        } else {
            placed = false;
        }
    }
    placed
}

/// Returns whether it could: a row cannot enter a list that is inside it.
pub(super) fn insert_before(list: &Element, row: &HtmlElement, before: &Node) -> bool {
    list.insert_before(row, Some(before)).is_ok()
}

fn insert(list: &Element, row: &HtmlElement, before: &Node) -> bool {
    if !row.is_connected() {
        return insert_before(list, row, before);
    } else if list.invoke("moveBefore", &[row, before]).is_some() {
        return true;
    }
    // Without `moveBefore`, insertion resets focus and scroll positions. Frames reload regardless.
    let (focus, mut elements) = (element::focus_within(row), element::all(row, "*"));
    elements.push(row.clone());
    let positions = elements.iter().map(|element| element::scroll_position(element)).gather();
    let inserted = insert_before(list, row, before);
    focus.inspect(element::focus);
    for (element, &position) in elements.iter().zip(&positions) {
        if position != Point::default() {
            element::scroll_by(element, position - element::scroll_position(element));
        }
    }
    inserted
}
