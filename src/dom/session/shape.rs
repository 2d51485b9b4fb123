//! How a row leaves its list, which differs for the rows of a table.

use web_sys::HtmlElement;

use super::{float::Float, stand_in::Temporary};
use crate::{
    dom::{
        element,
        styles::{Computed, Styles},
    },
    drag::Point,
    js::Object,
};

/// Takes a row, its size in its own pixels, and its scale. Returns its placeholder, which is not in
/// the page yet, and the row in the top layer.
pub(crate) type Lift = fn(&HtmlElement, Point, Point) -> (Option<Box<Temporary>>, Box<Float>);

pub(super) fn lift_block(
    row: &HtmlElement,
    size: Point,
    scale: Point,
) -> (Option<Box<Temporary>>, Box<Float>) {
    let placeholder = placeholder(row, if element::is(row, "li") { "li" } else { "div" }, size);
    // Gives an inline row's stand-in the same baseline.
    placeholder.as_ref().inspect(|placeholder| element::set_text(&placeholder.element, "\u{200b}"));
    let mut float = Float::new(row, &|styles| styles.set_px("width", size.x));
    float.keep(size.y, scale);
    (placeholder, float)
}

/// For an app that chooses its rows' tags.
pub(crate) fn lift_any(
    row: &HtmlElement,
    size: Point,
    scale: Point,
) -> (Option<Box<Temporary>>, Box<Float>) {
    let cells = cells(row);
    let Some(first) = cells.first() else { return lift_block(row, size, scale) };
    let mut placeholder = placeholder(row, "tr", size);
    // The row's cells may be what holds the columns at their widths.
    for cell in &cells {
        let Some((room, copy)) = placeholder.as_mut().zip(element::create("td", "")) else { break };
        let width = element::rect(cell).size.x / scale.x;
        element::put(&copy, "colspan", cell.get_attribute("colspan").as_deref());
        let mut styles = Styles::new(&copy);
        styles.copy(&Computed::of(cell), "display;border-top;border-bottom");
        styles.set_all("padding:0;box-sizing:border-box");
        styles.set_px("width", width);
        styles.set_px("min-width", width);
        room.cells.push(styles);
        room.element.run_with("append", &copy);
    }
    let inset = || element::rect(first).origin - element::rect(row).origin;
    let (old_inset, mut float) = (inset(), float_naturally(row, scale));
    float.keep(size.y, scale);
    float.drift = inset() - old_inset;
    (placeholder, float)
}

/// Lifts an element at the width that it wants. Out of its table, a row has to be told its columns.
pub(super) fn float_naturally(element: &HtmlElement, scale: Point) -> Box<Float> {
    let cells = cells(element);
    let widths: Vec<f64> = cells.iter().map(|cell| element::rect(cell).size.x / scale.x).collect();
    let pin = |(cell, width)| {
        let mut cell = Styles::new(cell);
        cell.set_all("box-sizing:border-box;max-width:none");
        cell.set_px("width", width);
        cell
    };
    let pinned = cells.iter().zip(widths).map(pin).collect();
    let as_table = if cells.is_empty() { "" } else { "display:table;width:max-content" };
    let mut float = Float::new(element, &|styles| styles.set_all(as_table));
    float.cells = pinned;
    float
}

fn cells(row: &HtmlElement) -> Vec<HtmlElement> {
    if element::is(row, "tr") { element::all(row, ":scope>*") } else { Vec::new() }
}

/// Keeps a row's room while the row is out of the flow.
fn placeholder(row: &HtmlElement, tag: &str, size: Point) -> Option<Box<Temporary>> {
    let mut placeholder = Temporary::new(element::create(tag, "data-sortable-placeholder")?);
    placeholder.take_room_of(row, size);
    Some(placeholder)
}
