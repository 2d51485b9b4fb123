//! What folding and resizing do to a page.

pub(crate) mod folding;
pub(crate) mod open_rows;
mod scroll_room;

use web_sys::HtmlElement;

pub(crate) use self::scroll_room::ScrollRoom;
use super::{
    element,
    style::{css, sheet::include_css},
};

/// The rules of a list with `fill`.
pub(crate) const FILL_RULES: &str = include_css!("fill.css");
/// The rules of folded content and of splitters.
pub(crate) const PANEL_RULES: &str = include_css!("panel.css");

/// Adds rules to the root of `part`. If that is not in the page yet, the document is the likeliest.
pub(crate) fn adopt(part: &HtmlElement, rules: &'static str) {
    let body = element::document().and_then(|document| document.body());
    css::adopt_sheet(body.as_ref().filter(|_| !part.is_connected()).unwrap_or(part), rules);
}
