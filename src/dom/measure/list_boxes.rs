//! Where the lists of a board or a tree are.

use std::rc::Rc;

use wasm_bindgen::JsCast;

use super::{clipping::Surroundings, coordinates, visible_rows};
use crate::{
    ListId,
    dom::{
        element,
        preview::drag_preview::Preview,
        rows::{List, Row},
    },
    drag::{OutlineRow, Region},
};

pub(crate) trait Survey: Sync {
    /// Answers [`Question::Survey`](crate::drag::Question::Survey) about `asked`.
    fn regions(&self, lists: &[Rc<List>], asked: &ListId, preview: &Preview) -> Vec<Region>;
}

/// Every list and drop zone, without its rows.
pub(crate) struct BoardSurvey;

impl Survey for BoardSurvey {
    fn regions(&self, lists: &[Rc<List>], _: &ListId, preview: &Preview) -> Vec<Region> {
        let outside_held =
            lists.iter().filter(|list| !preview.row().element.contains(Some(&list.element)));
        let region = |list: &Rc<List>| {
            let mut frame = Surroundings::of(&list.element).frame();
            let rows = list.rows();
            let ends = rows.first().into_iter().chain(rows.last());
            let ends = ends.filter(|row| row.item != preview.row().item || !preview.floats());
            for end in ends.map(|row| coordinates::rect_in(&frame.to_screen, &row.element)) {
                if !end.is_nothing() {
                    frame.bounds = frame.bounds.around(&end);
                }
            }
            Region { list: list.id.clone(), frame, rows: Vec::new(), is_right_to_left: false }
        };
        outside_held.map(region).filter(|region| !region.frame.bounds.is_nothing()).collect()
    }
}

/// One list, with its rows near the view.
pub(crate) struct TreeSurvey;

impl Survey for TreeSurvey {
    fn regions(&self, lists: &[Rc<List>], asked: &ListId, preview: &Preview) -> Vec<Region> {
        let Some(list) = lists.iter().find(|list| list.id == *asked) else { return Vec::new() };
        let frame = Surroundings::of(&list.element).frame();
        let outline = |row: &Rc<Row>| {
            let boxed = |element| {
                Some(coordinates::rect_in(&frame.to_screen, element))
                    .filter(|rect| !rect.is_nothing())
            };
            let branch =
                row.element.last_element_child().filter(|branch| branch.child_element_count() > 0);
            Some(OutlineRow {
                item: row.item.clone(),
                index: row.index_in(asked)?,
                rect: boxed(preview.place_of(row))?,
                branch: branch.as_ref().and_then(|branch| boxed(branch.unchecked_ref())),
            })
        };
        let rows = list.rows();
        let rows = rows[visible_rows::rows_near(list, &rows, || frame.clip)]
            .iter()
            .filter_map(outline)
            .collect();
        let is_right_to_left = element::is(&list.element, ":dir(rtl)");
        vec![Region { list: asked.clone(), frame, rows, is_right_to_left }]
    }
}
