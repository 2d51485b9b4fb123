//! Keeps the names and keyboard instructions of rows' controls up to date.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use crate::{
    ListId,
    collections::CollectVec,
    controller::registry::Registry,
    dom::{
        element,
        rows::{List, Row},
    },
};

/// Names a row's controls again when a title is edited or loads, or a handle comes or goes.
pub(crate) fn update(registry: &Registry, mut changed: Vec<Node>) {
    changed.dedup();
    let in_row = |node: Node| {
        let is_text = node.node_type() != Node::ELEMENT_NODE;
        let part = if is_text { node.parent_element()? } else { node.unchecked_into::<Element>() };
        // Rows that come and go in a list are no change to the row around it.
        let part = Some(part).filter(|part| !element::matches(part, "[data-sortable]"))?;
        Some((registry.row_around(&part)?, is_text))
    };
    let mut rows = changed.into_iter().filter_map(in_row).collect_vec();
    rows.dedup_by(|a, b| Rc::ptr_eq(&a.0, &b.0) && a.1 == b.1);
    for (row, is_text) in rows {
        if !is_text || registry.label(&row.item) != *row.label.borrow() {
            registry.name_controls(&row);
        }
    }
}

/// Gives keyboard instructions to a row and to those that the focus may reach next. Screen readers
/// read them twice if they are added as the focus arrives, so they go one row ahead of it.
pub(crate) fn add_instructions_around(registry: &Registry, row: &Row) {
    add_instructions(registry, row);
    if let Some(position) = row.position()
        && let Some(list) = registry.list(&position.list)
    {
        for index in [position.index.saturating_sub(1), position.index + 1] {
            if let Some(neighbour) = list.dom.row_at_or_after(index) {
                add_instructions(registry, &neighbour);
            }
        }
    }
    if let Some(branch) = registry.list(&ListId::under(&row.item)) {
        add_instructions_at_ends(registry, &branch.dom);
    }
}

/// The focus enters a list at its first or last row, so those need instructions beforehand.
pub(super) fn add_instructions_at_ends(registry: &Registry, list: &List) {
    let rows = list.rows();
    for row in [rows.first(), rows.last()].into_iter().flatten() {
        add_instructions(registry, row);
    }
}

fn add_instructions(registry: &Registry, row: &Row) {
    if !row.has_instructions.replace(true) {
        registry.name_controls(row);
    }
}
