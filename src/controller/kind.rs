//! What differs between a flat list, a board and a tree in the page.

use std::rc::Rc;

use super::host::Host;
use crate::{
    ItemId, ListId,
    dom::{
        measure::list_boxes,
        preview::drag_preview::DragPreview,
        rows::{List, Row},
        style::css,
    },
    drag::{Direction, KindInDrag, ListBox},
    list::{BoardKind, FlatKind, Shown, TreeKind},
};

/// What a key does to the focus.
pub(crate) enum Navigation {
    To(ItemId),
    /// The focus stays, and the key must not scroll the page either.
    Stay,
}

pub(crate) trait KindInPage: KindInDrag {
    /// Answers [`Question::MeasureLists`](crate::drag::Question::MeasureLists) about `asked`.
    fn measure_lists(&self, _lists: &[Rc<List>], _asked: &ListId, _: &DragPreview) -> Vec<ListBox> {
        Vec::new()
    }

    /// The rows that the focus goes through with the arrow keys, starting from one in `list`.
    fn focus_order<'a>(&self, _: &dyn Host, shown: &'a Shown, list: &ListId) -> Vec<&'a ItemId> {
        shown.items_of(list).iter().collect()
    }

    /// Handles an arrow key that points across the row's list, if this kind has a use for it.
    fn on_cross_arrow(
        &self,
        _: &dyn Host,
        _: &Shown,
        _: &Row,
        _key: Direction,
    ) -> Option<Navigation> {
        None
    }
}

impl KindInPage for FlatKind {}

impl KindInPage for BoardKind {
    fn measure_lists(&self, lists: &[Rc<List>], _: &ListId, preview: &DragPreview) -> Vec<ListBox> {
        list_boxes::of_board(lists, preview)
    }
}

impl KindInPage for TreeKind {
    fn measure_lists(
        &self,
        lists: &[Rc<List>],
        asked: &ListId,
        preview: &DragPreview,
    ) -> Vec<ListBox> {
        let list = lists.iter().find(|list| list.id == *asked);
        list.map(|list| list_boxes::of_branch(list, preview)).into_iter().collect()
    }

    fn focus_order<'a>(&self, host: &dyn Host, shown: &'a Shown, _: &ListId) -> Vec<&'a ItemId> {
        shown.outline(&|item| host.branches().is_open(item) && !host.is_undisplayed(item))
    }

    /// Inwards opens a branch and then enters it; outwards closes it and then goes to the parent.
    fn on_cross_arrow(
        &self,
        host: &dyn Host,
        shown: &Shown,
        row: &Row,
        key: Direction,
    ) -> Option<Navigation> {
        let (branches, item, list) = (host.branches(), &row.item, row.position()?.list);
        let is_inwards = (key.sign > 0.0) != css::is_right_to_left(&row.element);
        let children = shown.items_of(&ListId::under(item));
        let has_children = !children.is_empty() || branches.may_have_children(item);
        if has_children && branches.is_open(item) != is_inwards {
            branches.set_open(item, is_inwards);
            return Some(Navigation::Stay);
        }
        let first_child = || children.iter().find(|child| !host.is_undisplayed(child));
        let next = if is_inwards { first_child() } else { list.parent() };
        Some(next.cloned().map_or(Navigation::Stay, Navigation::To))
    }
}
