//! Measures a virtual list, and sizes the spacers above and below its rendered rows.

use std::ops::Range;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::elements::List;
use crate::{
    ItemId,
    dom::{
        element,
        measure::coordinates,
        style::{
            css::{self, px},
            sheet::include_css,
        },
        viewport,
    },
    list::Spacers,
};

pub(crate) const RULES: &str = include_css!("spacers.css");

/// The vertical range of the list's content that is scrolled into view. A list that the app has
/// given no height would grow with its rows, so the range is at most four viewports long.
pub(crate) fn visible_pixels(list: &HtmlElement) -> Range<f64> {
    if element::is_folded_away(list) {
        return 0.0..0.0;
    }
    let top = element::scroll_position(list).y;
    top..top + element::client_rect(list).size.y.min(viewport::layout(list).size.y * 4.0)
}

/// The heights of the rows in the list's virtual window.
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

/// The height of a tree's row without its branch.
pub(crate) fn line_height(tree: &List, row: &HtmlElement) -> f64 {
    let to_screen = coordinates::total_transform(&tree.element);
    let height = |element: &HtmlElement| coordinates::rect_in(&to_screen, element).size.y;
    let branch = row.last_element_child().map_or(0.0, |branch| height(branch.unchecked_ref()));
    (height(row) - branch).max(1.0)
}

/// Sizes the spacers that take the place of the rows that are not rendered.
pub(crate) fn set_spacers(list: &HtmlElement, Spacers { above, below }: Spacers) {
    css::set(list, &[("--sortable-above", &px(above)), ("--sortable-below", &px(below))]);
}
