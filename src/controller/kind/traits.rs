//! What the controller asks of a kind. The defaults are those of a flat list.

use std::rc::Rc;

use web_sys::HtmlElement;

use crate::{
    ItemId, ListId,
    collections::CollectVec,
    controller::host::Host,
    dom::{
        events::CapturedEvent,
        preview::drag_preview::DragPreview,
        rows::{List, Row},
        temporary::TemporaryAttribute,
    },
    drag::{Direction, KindInDrag, ListBox},
    list::{FlatKind, Lists, Shown},
};

/// What a key does to the focus.
pub(crate) enum Navigation {
    To(ItemId),
    /// The focus stays, and the key must not scroll the page either.
    Stay,
    /// The focus stays, and screen readers say this.
    Announce(String),
}

/// What a kind can use to answer a key on a row.
pub(crate) struct KeyContext<'a> {
    pub(crate) host: &'a dyn Host,
    pub(crate) shown: &'a Shown,
    pub(crate) row: &'a Row,
    /// The key, if it is a plain arrow that points across the row's list.
    pub(crate) cross_arrow: Option<Direction>,
    pub(crate) label: &'a dyn Fn(&ItemId) -> String,
}

pub(crate) trait KindInPage: KindInDrag {
    /// Answers [`Question::MeasureLists`](crate::drag::Question::MeasureLists) about `asked`.
    fn measure_lists(&self, _lists: &[Rc<List>], _asked: &ListId, _: &DragPreview) -> Vec<ListBox> {
        Vec::new()
    }

    /// Marks those of `in_page` that would take `held` and the `items` that go with it.
    fn mark_accepting(
        &self,
        _in_page: &[Rc<List>],
        _: Lists<'_>,
        _held: &ItemId,
        _items: &[ItemId],
    ) -> Vec<TemporaryAttribute> {
        Vec::new()
    }

    /// The element that stands for a list in a drag, if the list itself cannot be seen.
    fn stand_in(&self, _list: &List) -> Option<HtmlElement> {
        None
    }

    /// The rows that the focus goes through with the arrow keys, starting from one in `list`.
    fn focus_order<'a>(&self, _: &dyn Host, shown: &'a Shown, list: &ListId) -> Vec<&'a ItemId> {
        shown.items_of(list).iter().collect_vec()
    }

    /// Handles a key on a row that is not held, if this kind has a use of its own for it.
    fn on_key(&self, _: &KeyContext<'_>, _: &CapturedEvent) -> Option<Navigation> {
        None
    }

    /// Names the row itself, if its role in this kind needs that.
    fn name(&self, _: &dyn Host, _: &Row, _label: &str) {}

    /// Gives a row the ARIA state of this kind. Returns what its handle's description is to start with.
    fn describe(&self, _: &dyn Host, _: &Shown, _: &Row) -> Option<String> {
        None
    }
}

impl KindInPage for FlatKind {}
