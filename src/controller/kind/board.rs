//! A board in the page.

use std::rc::Rc;

use web_sys::HtmlElement;

use super::traits::KindInPage;
use crate::{
    ItemId, ListId,
    dom::{
        measure::{column, list_boxes},
        preview::drag_preview::DragPreview,
        rows::List,
        temporary::TemporaryAttribute,
    },
    drag::ListBox,
    list::{Acceptance, BoardKind, ListRole, Lists},
};

impl KindInPage for BoardKind {
    fn measure_lists(&self, lists: &[Rc<List>], _: &ListId, preview: &DragPreview) -> Vec<ListBox> {
        list_boxes::of_board(lists, preview)
    }

    fn mark_accepting(
        &self,
        in_page: &[Rc<List>],
        lists: Lists<'_>,
        held: &ItemId,
        items: &[ItemId],
    ) -> Vec<TemporaryAttribute> {
        let accepts = |list: &&Rc<List>| {
            // For a guest, its offering has marked them.
            !held.is_guest()
                && lists.role(&list.id) != ListRole::Palette
                && lists.acceptance(held, items, &list.id) == Acceptance::Accepts
        };
        let mark = |list: &Rc<List>| TemporaryAttribute::new(&list.element, "data-accepts", "");
        in_page.iter().filter(accepts).map(mark).collect()
    }

    fn stand_in(&self, list: &List) -> Option<HtmlElement> {
        column::header_of_folded(&list.element)
    }
}
