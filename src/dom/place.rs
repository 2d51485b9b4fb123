//! Puts row elements in order with the fewest insertions, keeping their state.

use std::rc::Rc;

use web_sys::{Element, HtmlElement, Node};

use super::{
    element,
    js::modern,
    stage::{ListNode, RowNode},
};
use crate::{drag::Point, sorting};

/// `old_indices` has, for each row that may stay where it is, its index before. Returns whether
/// every row could be placed.
pub(super) fn place(list: &ListNode, rows: &[Rc<RowNode>], old_indices: &[Option<usize>]) -> bool {
    let mut next: &Node = &list.end;
    let mut placed = true;
    for (row, stays) in rows.iter().zip(sorting::staying(old_indices)).rev() {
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

fn insert(list: &Element, row: &HtmlElement, before: &Node) -> bool {
    if !row.is_connected() {
        return list.insert_before(row, Some(before)).is_ok();
    } else if modern(list).move_before(row, before).is_ok() {
        return true;
    }
    // Without `moveBefore`, insertion resets focus and scroll positions. Frames reload regardless.
    let focus = element::focused(row).filter(|focus| row.contains(Some(focus)));
    let mut scrolled = Vec::new();
    for element in element::all(row, "*").into_iter().chain([row.clone()]) {
        let position = element::scroll_position(&element);
        if position != Point::default() {
            scrolled.push((element, position));
        }
    }
    let inserted = list.insert_before(row, Some(before)).is_ok();
    focus.iter().for_each(element::focus);
    for (element, position) in scrolled {
        element::scroll_by(&element, position - element::scroll_position(&element));
    }
    inserted
}
