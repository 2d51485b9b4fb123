//! An element in the top layer, where no ancestor clips, covers or transforms it.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use crate::{
    dom::{
        element::{self, Mark},
        js::modern,
        styles::{self, Computed, Styles},
    },
    drag::{Point, Rect},
};

/// What a browser's own rules for popovers would change.
const KEPT: &str = "padding;border-top;border-right;border-bottom;border-left;color;\
    background-color;overflow-x;overflow-y";
const AT_CORNER: &str = "position:fixed;top:0;left:0;right:auto;bottom:auto;margin:0;\
    box-sizing:border-box;max-width:none;max-height:none;min-width:0;z-index:2147483647";

pub(super) struct Float {
    element: HtmlElement,
    /// The scale of the ancestors that the element has left.
    scale: Point,
    /// Where its content sits against where it sat, which differs for a table row.
    drift: Point,
    pub(super) styles: Styles,
    _cells: Vec<Styles>,
    _popover: Mark,
}

pub(super) fn cells(row: &HtmlElement) -> Vec<HtmlElement> {
    if element::is(row, "tr") { element::all(row, ":scope>*") } else { Vec::new() }
}

impl Float {
    /// `rect` is the element's box in the flow; with `None` it takes its natural size.
    pub(super) fn new(element: &HtmlElement, rect: Option<Rect>) -> Self {
        let scale = rect.map_or(Point::new(1.0, 1.0), |rect| element::scale(element, rect.size));
        let cells = cells(element);
        let inset = || {
            cells
                .first()
                .map(|cell| element::rect(cell).origin - element::rect(element).origin)
                .unwrap_or_default()
        };
        let (old_inset, widths) = (
            inset(),
            cells.iter().map(|cell| element::rect(cell).size.x / scale.x).collect::<Vec<_>>(),
        );
        let mut styles = Styles::new(element);
        styles.copy(&Computed::of(element), KEPT);
        styles.set_all(AT_CORNER);

        // Out of its table, a row has to be told its columns.
        let mut pinned = Vec::new();
        for (cell, width) in cells.iter().zip(widths) {
            let mut cell = Styles::new(cell);
            cell.set_all("box-sizing:border-box;max-width:none");
            cell.set("width", &styles::px(width));
            pinned.push(cell);
        }
        match rect.filter(|_| cells.is_empty()) {
            Some(rect) => styles.set("width", &styles::px(rect.size.x / scale.x)),
            None if cells.is_empty() => {}
            None => styles.set_all("display:table;width:max-content"),
        }
        let popover = Mark::new(element, "popover", "manual");
        modern(element).show_popover().ok();

        // A height is set only if it has to be, so that the row can still collapse or grow.
        let now = element::rect(element);
        let zoom = element::scale(element, now.size);
        if let Some(rect) =
            rect.filter(|rect| (rect.size.y / scale.y - now.size.y / zoom.y).abs() > 1.0)
        {
            styles.set("height", &styles::px(rect.size.y / scale.y));
        }
        // Zoom is inherited into the top layer; transforms are not.
        let scale = scale / zoom;

        let scale = if rect.is_some() { scale } else { Point::new(1.0, 1.0) };
        Self {
            element: element.clone(),
            scale,
            drift: inset() - old_inset,
            styles,
            _cells: pinned,
            _popover: popover,
        }
    }

    /// The value of `scale` that stands in for the ancestors' transforms, if they have any.
    pub(super) fn scale(&self) -> Option<String> {
        let Point { x, y } = self.scale;
        (self.scale - Point::new(1.0, 1.0))
            .reaches(0.001)
            .then(|| styles::number(x) + " " + &styles::number(y))
    }

    /// For an element at rest: its box, and the screen pixels that one pixel of `translate` moves it.
    pub(super) fn measure(&self) -> (Rect, Point) {
        let rect = element::rect(&self.element);
        (rect.moved(self.drift), element::scale(&self.element, rect.size) / self.scale)
    }

    /// An insertion without `moveBefore` closes a popover.
    pub(super) fn reopen(&self) {
        modern(self.element.unchecked_ref()).show_popover().ok();
    }
}
