//! The page's side of a virtual list.

use std::ops::Range;

use web_sys::HtmlElement;

use super::{
    element,
    rows::List,
    space,
    styles::{self, px},
};
use crate::ItemId;

/// The stretch of a scroller, in pixels, that is in sight. A list that the app has given no height
/// would grow with its rows, so no more than four screens count.
pub(crate) fn view(list: &HtmlElement) -> Range<f64> {
    let top = element::scroll_position(list).y;
    top..top + element::client_rect(list).size.y.min(element::viewport().size.y * 4.0)
}

/// The heights of the rows in the window.
pub(crate) fn heights(list: &List) -> Vec<(ItemId, f64)> {
    let to_screen = space::distortion(&list.element);
    let (rows, window) = (list.rows(), list.window.borrow().clone());
    let in_window = rows
        .iter()
        .filter(|row| row.index_in(&list.id).is_some_and(|index| window.contains(&index)));
    in_window
        .map(|row| (row.item.clone(), space::rect_in(&to_screen, &row.element).size.y.max(1.0)))
        .collect()
}

/// Leaves room for the rows that are not rendered.
pub(crate) fn leave_room(list: &HtmlElement, (above, below): (f64, f64)) {
    styles::set(list, &[("--sortable-above", &px(above)), ("--sortable-below", &px(below))]);
}

/// Tells assistive technology where each row is among `total`.
pub(crate) fn number_rows(list: &List, total: usize) {
    let update = |row: &HtmlElement, name, number: usize| {
        let number = number.to_string();
        if row.get_attribute(name).as_ref() != Some(&number) {
            element::set(row, name, &number);
        }
    };
    for row in list.rows().iter() {
        let position = row.index_in(&list.id).map_or(1, |index| index + 1);
        if element::is(&row.element, "tr") {
            update(&row.element, "aria-rowindex", position);
        } else {
            update(&row.element, "aria-posinset", position);
            update(&row.element, "aria-setsize", total);
        }
    }
}
