//! The rows of a list with `fill` that have an open pane.

use std::rc::Rc;

use web_sys::HtmlElement;

use crate::{
    dom::{
        element,
        measure::{ClippingAncestors, coordinates},
        rows::{List, Row, markers},
        style::{
            StyleOverrides,
            css::{self, Computed},
        },
    },
    drag::{Axis, splitter::shares::Extent},
};

const OPEN_PANE: &str = "[data-sortable-shared]:not([hidden] *)";
const MAX: &str = "--leptos-sortable-max";

pub(crate) fn find(list: &List) -> Vec<Rc<Row>> {
    let is_open = |row: &&Rc<Row>| {
        markers::find_own(&row.element, OPEN_PANE).is_some() && !css::is_undisplayed(&row.element)
    };
    list.rows().iter().filter(is_open).cloned().collect()
}

fn length(element: &HtmlElement, property: &str) -> f64 {
    css::resolve(&Computed::of(element).get(property), 0.0)
}

/// Gives each row the greatest length that its pane's `max` allows. CSS alone cannot, since it does not know the header's.
pub(crate) fn limit(list: &List, axis: Axis) {
    let (rows, side) = (find(list), if axis == Axis::Y { "height" } else { "width" });
    let room_in = |row: &Rc<Row>| {
        let pane = markers::find_own(&row.element, OPEN_PANE)?;
        let max: u32 = element::get(&pane, "data-sortable-shared")?.parse().ok()?;
        Some(f64::from(max) - length(&pane, side))
    };
    let mut rooms: Vec<_> = rows.iter().map(room_in).collect();
    let is_in_drag = || {
        element::query(&list.element, ":scope > :is([data-dragging], [data-sortable-placeholder])")
            .is_some()
    };
    if rooms.iter().all(Option::is_none) || is_in_drag() {
        return;
    }
    // If the panes cannot fill the list, the last takes the rest.
    let all: Option<f64> = rooms.iter().copied().sum();
    if all.is_some_and(|room| room < unused_length(list, axis) - 1.0) {
        rooms.pop();
        rooms.push(None);
    }
    let limits: Vec<_> = rows
        .iter()
        .zip(rooms)
        .map(|(row, room)| Some(length(&row.element, side) + room?))
        .collect();
    for (row, limit) in rows.iter().zip(limits) {
        css::set(&row.element, &[(MAX, &limit.map_or("none".into(), css::px))]);
    }
}

fn unused_length(list: &List, axis: Axis) -> f64 {
    let (inner, [gap, start, end]) = match axis {
        Axis::Y => (list.element.client_height(), ["row-gap", "padding-top", "padding-bottom"]),
        Axis::X => (list.element.client_width(), ["column-gap", "padding-left", "padding-right"]),
    };
    let [gap, start, end] = [gap, start, end].map(|property| length(&list.element, property));
    let used: f64 =
        list.rows().iter().map(|row| element::offset_size(&row.element)[axis] + gap).sum();
    f64::from(inner) - start - end - (used - gap)
}

/// Measures what `flex-grow` decides of each row, which leaves out its padding and borders.
pub(crate) fn extents(list: &List, rows: &[Rc<Row>], axis: Axis) -> Vec<Extent> {
    let to_screen = coordinates::total_transform(&list.element);
    let edges = match axis {
        Axis::Y => ["padding-top", "padding-bottom", "border-top-width", "border-bottom-width"],
        Axis::X => ["padding-left", "padding-right", "border-left-width", "border-right-width"],
    };
    let size = |row: &Rc<Row>| {
        let style = Computed::of(&row.element);
        let edges: f64 = edges.iter().map(|edge| css::resolve(&style.get(edge), 0.0)).sum();
        coordinates::rect_in(&to_screen, &row.element).size[axis] - edges
    };
    let room = |row: &Rc<Row>| {
        let side = if axis == Axis::Y { "height" } else { "width" };
        let max = Computed::of(&row.element).unless_none(&format!("max-{side}"));
        max.map_or(f64::INFINITY, |max| css::resolve(&max, f64::MAX) - length(&row.element, side))
    };
    let sizes: Vec<_> = rows.iter().map(|row| (size(row), room(row))).collect();
    // A header or the app's styles may need more than the pane's `min`, so the browser is asked.
    ClippingAncestors::of(&list.element).keeping_scroll(|| {
        let without_share = |row: &Rc<Row>| {
            let mut overrides = StyleOverrides::unwatched(&row.element);
            overrides.set_all(&[("transition", "none"), ("flex-grow", "0")]);
            overrides
        };
        let overrides = rows.iter().map(without_share).collect();
        let extents = rows.iter().zip(sizes).map(|(row, (now, room))| Extent {
            size: now,
            min: size(row),
            max: now + room,
        });
        let extents = extents.collect();
        StyleOverrides::release(overrides);
        extents
    })
}
