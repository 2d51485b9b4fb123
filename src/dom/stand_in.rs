//! Elements that keep a row's room while it is out of the flow.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::{
    element::{self, Temporary},
    space,
    styles::{self, Computed, px},
};
use crate::drag::Transform;

/// What decides the room that a row takes, beside its size.
const ROOM: &[&str] = &[
    "display",
    "margin",
    "padding",
    "border-radius",
    "font-size",
    "line-height",
    "vertical-align",
    "align-self",
    "float",
    "grid-column",
    "grid-row",
];

pub(crate) trait StandIn: Sync {
    /// An element to take the row's room, not yet in the page. `to_screen` is its list's.
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Temporary>;
}

/// An empty box.
pub(crate) struct Placeholder;

impl StandIn for Placeholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Temporary> {
        let placeholder = placeholder(if element::is(row, "li") { "li" } else { "div" })?;
        // Gives an inline row's stand-in the same baseline.
        placeholder.set_text_content(Some("\u{200b}"));
        Some(in_room_of(row, placeholder, to_screen))
    }
}

/// For an app that chooses its rows' tags: a table row's placeholder needs cells.
pub(crate) struct TablePlaceholder;

impl StandIn for TablePlaceholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Temporary> {
        if !element::is(row, "tr") {
            return Placeholder.make(row, to_screen);
        }
        let placeholder = placeholder("tr")?;
        // The row's cells may be what holds the columns at their widths.
        for cell in cells(row) {
            let copy = element::create("td", &[])?;
            element::put(&copy, "colspan", cell.get_attribute("colspan").as_deref());
            copy_styles(&Computed::of(&cell), &copy, &["display", "border-top", "border-bottom"]);
            let width = &px(space::rect_in(to_screen, &cell).size.x);
            let size = [
                ("padding", "0"),
                ("box-sizing", "border-box"),
                ("width", width),
                ("min-width", width),
            ];
            styles::set(&copy, &size);
            placeholder.append_child(&copy).ok()?;
        }
        Some(in_room_of(row, placeholder, to_screen))
    }
}

/// A copy that stands in a palette while its row is away.
pub(crate) struct Twin;

impl StandIn for Twin {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Temporary> {
        let twin: HtmlElement = row.clone_node_with_deep(true).ok()?.unchecked_into();
        for name in ["data-sortable-item", "data-id", "data-dragging", "id"] {
            element::put(&twin, name, None);
        }
        for (name, value) in [("data-sortable-twin", ""), ("inert", ""), ("aria-hidden", "true")] {
            element::set(&twin, name, value);
        }
        Some(in_room_of(row, twin, to_screen))
    }
}

pub(super) fn cells(row: &HtmlElement) -> Vec<HtmlElement> {
    if element::is(row, "tr") { element::all(row, ":scope>*") } else { Vec::new() }
}

fn placeholder(tag: &str) -> Option<HtmlElement> {
    element::create(tag, &[("data-sortable-placeholder", ""), ("aria-hidden", "true")])
}

fn in_room_of(row: &HtmlElement, stand_in: HtmlElement, to_screen: &Transform) -> Temporary {
    let style = Computed::of(row);
    copy_styles(&style, &stand_in, ROOM);
    if style.get("position") == "absolute" {
        copy_styles(&style, &stand_in, &["position", "top", "left", "transform"]);
    }
    let size = space::rect_in(to_screen, row).size;
    styles::set(
        &stand_in,
        &[
            ("box-sizing", "border-box"),
            ("flex", "none"),
            ("list-style", "none"),
            ("z-index", "auto"),
            ("width", &px(size.x)),
            ("height", &px(size.y)),
        ],
    );
    Temporary(stand_in)
}

fn copy_styles(from: &Computed, to: &HtmlElement, names: &[&'static str]) {
    for (name, value) in from.all(names) {
        styles::set(to, &[(name, &value)]);
    }
}
