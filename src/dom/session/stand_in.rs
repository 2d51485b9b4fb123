//! Elements that exist only during a drag.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::float;
use crate::{
    dom::{
        element,
        styles::{self, Computed, Styles},
    },
    drag::Point,
};

/// What decides the room that a row takes, beside its size.
const ROOM: &str = "display;margin-top;margin-right;margin-bottom;margin-left;padding;\
    border-radius;font-size;line-height;vertical-align;align-self;float;grid-column;grid-row";

/// An element that is removed when this is dropped.
pub(super) struct Temporary {
    pub(super) element: HtmlElement,
    pub(super) styles: Styles,
    cells: Vec<Styles>,
}

impl Temporary {
    pub(super) fn new(element: HtmlElement, name: &str) -> Self {
        element::set(&element, name, "");
        element::set(&element, "aria-hidden", "true");
        Self { styles: Styles::new(&element), element, cells: Vec::new() }
    }

    fn take_room_of(&mut self, row: &HtmlElement, size: Point) {
        let style = Computed::of(row);
        self.styles.copy(&style, ROOM);
        if style.get("position") == "absolute" {
            self.styles.copy(&style, "position;top;left;transform");
        }
        self.styles.set_all("box-sizing:border-box;flex:none;list-style:none;z-index:auto");
        self.styles.set("width", &styles::px(size.x));
        self.styles.set("height", &styles::px(size.y));
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        self.element.remove();
    }
}

/// Keeps a row's room while the row is out of the flow.
pub(super) fn placeholder(row: &HtmlElement, size: Point) -> Option<Temporary> {
    let tag = ["tr", "li"].into_iter().find(|tag| element::is(row, tag)).unwrap_or("div");
    let mut placeholder = Temporary::new(element::create(row, tag)?, "data-sortable-placeholder");
    placeholder.take_room_of(row, size);
    // The row's cells may be what holds the columns at their widths.
    for cell in float::cells(row) {
        let copy = element::create(&cell, "td")?;
        let width = styles::px(element::rect(&cell).size.x * size.x / element::rect(row).size.x);
        element::put(&copy, "colspan", cell.get_attribute("colspan").as_deref());
        let mut styles = Styles::new(&copy);
        styles.copy(&Computed::of(&cell), "display;border-top;border-bottom");
        styles.set_all("padding:0;box-sizing:border-box");
        styles.set("width", &width);
        styles.set("min-width", &width);
        placeholder.cells.push(styles);
        placeholder.element.append_child(&copy).ok()?;
    }
    if tag != "tr" {
        // Gives an inline row's stand-in the same baseline.
        placeholder.element.set_text_content(Some("\u{200b}"));
    }
    Some(placeholder)
}

/// A copy that stands in a palette while its row is away.
pub(super) fn twin(row: &HtmlElement, size: Point) -> Option<Temporary> {
    let twin: HtmlElement = row.clone_node_with_deep(true).ok()?.unchecked_into();
    for name in ["data-sortable-item", "data-id", "data-dragging", "id"] {
        element::put(&twin, name, None);
    }
    element::set(&twin, "inert", "");
    let mut twin = Temporary::new(twin, "data-sortable-twin");
    twin.take_room_of(row, size);
    Some(twin)
}
