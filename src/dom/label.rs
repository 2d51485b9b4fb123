//! A row's label as its content gives it, and the names of its controls.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};

use super::{contract, element, rows::Row};
use crate::Text;

const TITLE: &str = "[data-sortable-title],h1,h2,h3,h4,h5,h6";
const NOT_LABEL: &str = "[data-sortable-handle],[data-sortable-menu],[data-sortable-popup],\
    [data-sortable],[aria-hidden=true],select,textarea,style,script";
const LONGEST: usize = 80;

/// The row's heading, else its first text.
pub(crate) fn read(row: &HtmlElement) -> Option<String> {
    let title = contract::own(row, TITLE).and_then(|title| first_text(&title));
    Some(title.or_else(|| first_text(row))?.chars().take(LONGEST).collect())
}

/// The text of the first element that has any of its own, or failing that an image's.
fn first_text(parent: &Element) -> Option<String> {
    let mut text = String::new();
    let mut has_own = false;
    for node in std::iter::successors(parent.first_child(), Node::next_sibling) {
        match node.node_type() {
            Node::TEXT_NODE => {
                let piece = node.node_value().unwrap_or_default();
                has_own |= !piece.trim_ascii().is_empty();
                text += &piece;
            }
            Node::ELEMENT_NODE if !element::is(node.unchecked_ref(), NOT_LABEL) => {
                text += &first_text(node.unchecked_ref()).unwrap_or_default();
            }
            _ => {}
        }
        if !has_own && !text.trim_ascii().is_empty() {
            break;
        }
    }
    match text.trim_ascii() {
        "" => parent.get_attribute("alt").filter(|alt| !alt.is_empty()),
        text => Some(text.into()),
    }
}

/// Names the row's controls, and makes the row itself the grip if it has no handle.
pub(crate) fn name_controls(row: &Row, label: &str, word: &dyn Fn(Text<'_>) -> String) {
    for control in element::all(&row.element, "[data-sortable-named]") {
        let name = match control.get_attribute("data-sortable-named").as_deref() {
            _ if !contract::is_own(&row.element, &control) => continue,
            Some("menu") => Text::Menu(label),
            Some("collapse") => Text::Collapse(label),
            _ => Text::Handle(label),
        };
        element::set(&control, "aria-label", &word(name));
    }
    let grip = row.grip();
    let has_handle = grip != row.element;
    if has_handle {
        element::put(&grip, "aria-disabled", row.flags.get().disabled.then_some("true"));
    }
    if has_handle == row.element.has_attribute("data-sortable-whole") {
        element::put(&row.element, "data-sortable-whole", (!has_handle).then_some(""));
        element::put(&row.element, "tabindex", (!has_handle).then_some("0"));
    }
}
