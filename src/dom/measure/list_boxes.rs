//! Where the lists of a board or a tree are.

use std::rc::Rc;

use wasm_bindgen::JsCast;

use super::{clipping::ClippingAncestors, column::Column, coordinates, visible_rows};
use crate::{
    dom::{
        element,
        preview::drag_preview::DragPreview,
        rows::{List, Row},
    },
    drag::{ListBox, TreeRowBox},
};

/// Measures every list and drop zone of a board, but not their rows.
pub(crate) fn of_board(lists: &[Rc<List>], preview: &DragPreview) -> Vec<ListBox> {
    let held = &preview.row().element;
    let outside_held = lists.iter().filter(|list| !held.contains(Some(&list.element)));
    let columns: Vec<_> =
        outside_held.filter_map(|list| Column::of(list, lists, preview)).collect();
    let list_box = |column: &Column<'_>| ListBox {
        list: column.list.id.clone(),
        frame: column.frame.clone(),
        lane: Some(column.lane(&columns, held)),
        rows: Vec::new(),
        is_right_to_left: false,
    };
    columns.iter().map(list_box).collect()
}

/// Measures one list of a tree, with its rows near the view.
pub(crate) fn of_branch(list: &List, preview: &DragPreview) -> ListBox {
    let frame = ClippingAncestors::of(&list.element).frame();
    let row_box = |row: &Rc<Row>| {
        let rect_of = |element| {
            Some(coordinates::rect_in(&frame.to_screen, element)).filter(|rect| !rect.has_no_size())
        };
        let branch =
            row.element.last_element_child().filter(|branch| branch.child_element_count() > 0);
        Some(TreeRowBox {
            item: row.item.clone(),
            index: row.index_in(&list.id)?,
            rect: rect_of(preview.element_in_flow(row))?,
            branch: branch.as_ref().and_then(|branch| rect_of(branch.unchecked_ref())),
        })
    };
    let rows = list.rows();
    let rows = rows[visible_rows::rows_near(list, &rows, || frame.clip)]
        .iter()
        .filter_map(row_box)
        .collect();
    let is_right_to_left = element::matches(&list.element, ":dir(rtl)");
    ListBox { list: list.id.clone(), frame, lane: None, rows, is_right_to_left }
}
