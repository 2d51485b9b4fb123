//! What the app has declared: its items, in its own order, and its lists. None of it is stored.

mod app_order;

use self::app_order::AppOrder;
use crate::{
    ListId,
    order::{crdt::EntryIndex, types::Hint},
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
}

#[derive(Clone)]
struct Declaration {
    list: ListId,
    hint: Option<Hint>,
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

    /// Whether the list is at the top level, and the app has it or has not named its lists.
    pub(crate) fn has_list(&self, list: &ListId) -> bool {
        list.parent().is_none() && (self.lists.is_empty() || self.lists.contains(list))
    }

    pub(crate) fn declare(&mut self, entry: EntryIndex, list: ListId, hint: Option<Hint>) {
        if self.declarations.len() <= entry {
            self.declarations.resize(entry + 1, None);
        }
        self.declarations[entry] = Some(Declaration { list, hint });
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
