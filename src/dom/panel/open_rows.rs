//! The rows of a list with `fill` that have an open pane.

use std::rc::Rc;

use crate::{
    dom::{
        measure::{ClippingAncestors, coordinates},
        rows::{List, Row, markers},
        style::{
            StyleOverrides,
            css::{self, Computed},
        },
    },
    drag::{Axis, splitter::shares::Extent},
};

pub(crate) fn find(list: &List) -> Vec<Rc<Row>> {
    let is_open = |row: &&Rc<Row>| {
        markers::find_own(&row.element, "[data-sortable-shared]:not([hidden] *)").is_some()
            && !css::is_undisplayed(&row.element)
    };
    list.rows().iter().filter(is_open).cloned().collect()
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
    let sizes: Vec<f64> = rows.iter().map(size).collect();
    // A header or the app's styles may need more than the pane's `min`, so the browser is asked.
    ClippingAncestors::of(&list.element).keeping_scroll(|| {
        let without_share = |row: &Rc<Row>| {
            let mut overrides = StyleOverrides::unwatched(&row.element);
            overrides.set_all(&[("transition", "none"), ("flex-grow", "0")]);
            overrides
        };
        let overrides = rows.iter().map(without_share).collect();
        let extents = rows.iter().zip(sizes).map(|(row, now)| Extent { size: now, min: size(row) });
        let extents = extents.collect();
        StyleOverrides::release(overrides);
        extents
    })
}
