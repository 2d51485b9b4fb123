//! Which list takes which items.

use super::shown::Shown;
use crate::{ItemId, ListId};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Role {
    #[default]
    Sorts,
    /// Rows come and go, but the app decides their order.
    Presorted,
    /// Rows are copied out of it, and none come in.
    Palette,
    /// It has no rows, and hands those dropped on it to the app.
    Zone,
}

/// How a list answers items that come near.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    Accepts,
    /// It takes their kind, but not these, and shows that.
    Refuses,
    Ignores,
}

/// What `can_drop` decides from.
#[derive(Debug)]
#[non_exhaustive]
pub struct DropQuery<'a, T: ?Sized> {
    /// The item that would enter.
    pub item: &'a T,
    /// The list that it is in.
    pub from_list: &'a ListId,
    /// The list that it would enter.
    pub to_list: &'a ListId,
    /// How many rows that list would then show, with all that are selected and move along.
    pub total: usize,
}

impl<'a, T: ?Sized> DropQuery<'a, T> {
    /// The same question about another form of the item.
    pub(crate) fn about<New: ?Sized>(&self, item: &'a New) -> DropQuery<'a, New> {
        DropQuery { item, from_list: self.from_list, to_list: self.to_list, total: self.total }
    }
}

/// The app's say in what may go where.
pub(crate) trait Rules {
    /// `None` for a list that is not in the page.
    fn role(&self, list: &ListId) -> Option<Role>;
    fn takes_kind_of(&self, list: &ListId, item: &ItemId) -> bool;
    /// Whether the app's `can_drop` agrees, and a tree would keep its shape.
    fn allows(&self, query: DropQuery<'_, ItemId>) -> bool;
    /// Whether the page's styles have taken the item's row out of the layout.
    fn is_undisplayed(&self, _item: &ItemId) -> bool {
        false
    }
}

/// What is shown, with the rules that hold for it.
#[derive(Clone, Copy)]
pub(crate) struct Lists<'a> {
    pub(crate) shown: &'a Shown,
    pub(crate) rules: &'a dyn Rules,
}

impl Lists<'_> {
    pub(crate) fn exists(&self, list: &ListId) -> bool {
        self.rules.role(list).is_some()
    }

    /// On the server no list is in a page, and all count as sorting.
    pub(crate) fn role(&self, list: &ListId) -> Role {
        self.rules.role(list).unwrap_or_default()
    }

    pub(crate) fn sorts(&self, list: &ListId) -> bool {
        self.role(list) == Role::Sorts
    }

    pub(crate) fn verdict(&self, items: &[ItemId], list: &ListId) -> Verdict {
        let shown = if items.len() > 1 { self.shown.indexed() } else { self.shown };
        let entering: Vec<_> = items
            .iter()
            .filter_map(|item| Some((item, shown.find(item)?.list)))
            .filter(|(_, from)| from != list)
            .collect();
        let role = self.role(list);
        let is_noticed = |item: &ItemId, from: &ListId| match role {
            Role::Palette => false,
            Role::Zone if self.role(from) == Role::Palette => false,
            Role::Zone | Role::Sorts | Role::Presorted => self.rules.takes_kind_of(list, item),
        };
        let total = shown.items_of(list).len() + entering.len();
        let is_allowed = |item: &ItemId, from_list: &ListId| {
            self.rules.allows(DropQuery { item, from_list, to_list: list, total })
        };
        if !entering.iter().all(|(item, from)| is_noticed(item, from)) {
            Verdict::Ignores
        } else if role == Role::Zone || entering.iter().all(|(item, from)| is_allowed(item, from)) {
            Verdict::Accepts
        } else {
            Verdict::Refuses
        }
    }
}
