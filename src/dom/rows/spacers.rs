//! The page's side of a virtual list.

use std::ops::Range;

use web_sys::HtmlElement;

use super::elements::List;
use crate::{
    ItemId,
    dom::{
        element,
        measure::coordinates,
        style::css::{self, px},
    },
};

/// The stretch of a scroller, in pixels, that is in sight. A list that the app has given no height
/// would grow with its rows, so no more than four screens count.
pub(crate) fn visible_pixels(list: &HtmlElement) -> Range<f64> {
    let top = element::scroll_position(list).y;
    top..top + element::client_rect(list).size.y.min(element::viewport().size.y * 4.0)
}

/// The heights of the rows in the window.
pub(crate) fn heights(list: &List) -> Vec<(ItemId, f64)> {
    let to_screen = coordinates::total_transform(&list.element);
    let (rows, window) = (list.rows(), list.window.borrow().clone());
    let in_window = rows
        .iter()
        .filter(|row| row.index_in(&list.id).is_some_and(|index| window.contains(&index)));
    in_window
        .map(|row| {
            (row.item.clone(), coordinates::rect_in(&to_screen, &row.element).size.y.max(1.0))
        })
        .collect()
}

/// Leaves room for the rows that are not rendered.
pub(crate) fn set_spacers(list: &HtmlElement, (above, below): (f64, f64)) {
    css::set(list, &[("--sortable-above", &px(above)), ("--sortable-below", &px(below))]);
}
