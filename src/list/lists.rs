//! The lists, and the app's rules for them.

use super::shown::Shown;
use crate::{ItemId, ListId};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum ListRole {
    /// The user decides the order of its rows.
    #[default]
    Sorts,
    /// Rows come and go, but the app decides their order.
    Presorted,
    /// Rows are copied out of it, and none come in.
    Palette,
    /// A drop zone. It has no rows, and hands those dropped on it to the app.
    Zone,
}

/// Whether a list takes the items that are moved over it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Acceptance {
    Accepts,
    /// It takes items of their kind, but not these, and shows its refusal.
    Refuses,
    /// It does not take their kind, and does not react to them.
    Ignores,
}

/// What `can_drop` decides from.
#[derive(Debug)]
#[non_exhaustive]
pub struct DropQuery<'a, T: ?Sized> {
    /// The item that would move.
    pub item: &'a T,
    /// The list that it is in.
    pub from_list: &'a ListId,
    /// The list that it would land in.
    pub to_list: &'a ListId,
    /// How many rows that list would then show, with all that are selected and move along.
    pub total: usize,
    /// The index that it would have there.
    pub index: usize,
}

impl<'a, T: ?Sized> DropQuery<'a, T> {
    /// The same query with another form of the item, such as its value in place of its id.
    pub(crate) fn about<New: ?Sized>(&self, item: &'a New) -> DropQuery<'a, New> {
        let Self { from_list, to_list, total, index, .. } = *self;
        DropQuery { item, from_list, to_list, total, index }
    }
}

/// The app's rules for what may go where.
pub(crate) trait Rules {
    /// `None` for a list that is not in the page.
    fn role(&self, list: &ListId) -> Option<ListRole>;
    /// Whether a list takes `held` and the `items` that go with it. A flat list always does.
    fn acceptance(
        &self,
        shown: &Shown,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
    ) -> Acceptance;
    /// `None` if the app has no `can_drop`, so that every slot is allowed.
    fn slot_filter(&self) -> Option<&dyn SlotFilter>;
    /// Whether the app has a `can_drop` for such a move.
    fn has_can_drop(&self, from: &ListId, to: &ListId) -> bool;
    /// The answer of the app's `can_drop`.
    fn allows(&self, query: DropQuery<'_, ItemId>) -> bool;
    /// Whether the page's styles have taken the item's row out of the layout.
    fn is_undisplayed(&self, _item: &ItemId) -> bool {
        false
    }
}

/// Judges the slots of a list for `held` and the `items` that go with it.
pub(crate) trait SlotFilter: Sync {
    fn allows(
        &self,
        lists: Lists<'_>,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
        slot: usize,
    ) -> bool;
    /// The allowed slot that is nearest to `wanted`.
    fn nearest(
        &self,
        lists: Lists<'_>,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
        wanted: usize,
    ) -> Option<usize>;
}

/// What is shown, with the rules that hold for it.
#[derive(Clone, Copy)]
pub(crate) struct Lists<'a> {
    pub(crate) shown: &'a Shown,
    pub(crate) rules: &'a dyn Rules,
    /// Whether to ask which rows CSS hides. That reads a row's styles, which is too slow to do for every row.
    pub(crate) sees_styles: bool,
}

impl Lists<'_> {
    pub(crate) fn exists(&self, list: &ListId) -> bool {
        self.rules.role(list).is_some()
    }

    /// On the server no list is in a page, and all count as sorting.
    pub(crate) fn role(&self, list: &ListId) -> ListRole {
        self.rules.role(list).unwrap_or_default()
    }

    pub(crate) fn acceptance(&self, held: &ItemId, items: &[ItemId], list: &ListId) -> Acceptance {
        self.rules.acceptance(self.shown, held, items, list)
    }

    pub(crate) fn sorts(&self, list: &ListId) -> bool {
        self.role(list) == ListRole::Sorts
    }
}
