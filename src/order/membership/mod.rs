//! What the app has declared: its items, in its own order, and its lists. None of it is stored.

mod app_order;

use std::sync::Arc;

use self::app_order::AppOrder;
use crate::{
    ItemId, ListId,
    order::{
        crdt::EntryIndex,
        types::{Hint, Item},
    },
};

/// Invariant: the app's order holds each present entry once and no other, and each of those has a
/// declaration.
#[derive(Default)]
pub(crate) struct Membership {
    app_order: AppOrder,
    /// By entry, the app's last declaration of the item. It stays when the item leaves.
    declarations: Vec<Option<Declaration>>,
    /// The top-level lists that the app has; empty if it has not said.
    lists: Vec<ListId>,
    component_lists: ComponentLists,
}

/// Where components share the order: by entry, the top-level lists of the one that has the item.
pub(crate) type ComponentLists = Vec<Option<Arc<[ListId]>>>;

#[derive(Clone)]
struct Declaration {
    list: ListId,
    hint: Option<Hint>,
    is_list_owned: bool,
}

impl Membership {
    /// How many items are present.
    pub(crate) fn len(&self) -> usize {
        self.app_order.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// In the app's order.
    pub(crate) fn present(&self) -> impl Iterator<Item = EntryIndex> {
        self.app_order.iter()
    }

    /// The present entries that the app has before this one, the nearest first.
    pub(crate) fn preceding(&self, entry: EntryIndex) -> impl Iterator<Item = EntryIndex> {
        self.app_order.preceding(entry)
    }

    /// For a present entry, a number that rises along the app's order.
    pub(crate) fn app_position(&self, entry: EntryIndex) -> usize {
        self.app_order.position(entry)
    }

    /// Whether the item has been present at any time since this order was made.
    pub(crate) fn was_declared(&self, entry: EntryIndex) -> bool {
        self.declaration(entry).is_some()
    }

    /// The list that the item starts in, and that a reset takes it back to.
    pub(crate) fn declared_list(&self, entry: EntryIndex) -> &ListId {
        self.declaration(entry).map_or(&ListId::MAIN, |declaration| &declaration.list)
    }

    pub(crate) fn declared_hint(&self, entry: EntryIndex) -> Option<Hint> {
        self.declaration(entry)?.hint
    }

    pub(crate) fn lists(&self) -> &[ListId] {
        &self.lists
    }

    /// The list that the item must be in, if the app owns that.
    pub(crate) fn owned_list(&self, entry: EntryIndex) -> Option<&ListId> {
        self.declaration(entry).filter(|it| it.is_list_owned).map(|it| &it.list)
    }

    /// The item as it was last declared, or else a plain one.
    pub(crate) fn declared_item(&self, entry: EntryIndex, id: &ItemId) -> Item {
        Item {
            id: id.clone(),
            hint: self.declared_hint(entry),
            list: self.declared_list(entry).clone(),
            is_list_owned: self.owned_list(entry).is_some(),
        }
    }

    /// The top-level lists that can show the item; empty if the app has not named its lists.
    pub(crate) fn lists_of(&self, entry: EntryIndex) -> &[ListId] {
        self.component_lists.get(entry).and_then(Option::as_deref).unwrap_or(&self.lists)
    }

    /// Whether the list is at the top level, and can show the item.
    pub(crate) fn has_list(&self, entry: EntryIndex, list: &ListId) -> bool {
        let lists = self.lists_of(entry);
        list.parent().is_none() && (lists.is_empty() || lists.contains(list))
    }

    pub(crate) fn declare(&mut self, entry: EntryIndex, item: &Item) {
        if self.declarations.len() <= entry {
            self.declarations.resize(entry + 1, None);
        }
        let Item { hint, is_list_owned, .. } = *item;
        self.declarations[entry] =
            Some(Declaration { list: item.list.clone(), hint, is_list_owned });
    }

    #[cfg(feature = "components")]
    pub(crate) fn set_component_lists(&mut self, lists: ComponentLists) {
        self.component_lists = lists;
    }

    pub(crate) fn set_present(&mut self, entries: &[EntryIndex]) {
        self.app_order = AppOrder::new(entries);
    }

    pub(crate) fn push(&mut self, entry: EntryIndex) {
        self.app_order.push(entry);
    }

    pub(crate) fn remove(&mut self, entry: EntryIndex) {
        self.app_order.remove(entry);
    }

    pub(crate) fn set_lists(&mut self, lists: Vec<ListId>) {
        self.lists = lists;
    }

    /// Makes room for this many entries at once, so that a long order does not grow in steps.
    pub(crate) fn reserve(&mut self, entries: usize) {
        self.declarations.reserve(entries.saturating_sub(self.declarations.len()));
    }

    fn declaration(&self, entry: EntryIndex) -> Option<&Declaration> {
        self.declarations.get(entry)?.as_ref()
    }
}

#[cfg(test)]
impl Membership {
    pub(crate) fn check_invariant(&self, entries: &crate::order::crdt::Entries) {
        let mut present: Vec<_> = self.present().collect();
        assert!(present.is_sorted_by(|&a, &b| self.app_position(a) < self.app_position(b)));
        assert!(present.len() == self.len() && present.iter().all(|&it| self.was_declared(it)));
        present.sort();
        assert_eq!(
            present,
            entries.indices().filter(|&it| entries[it].is_present).collect::<Vec<_>>()
        );
    }
}
