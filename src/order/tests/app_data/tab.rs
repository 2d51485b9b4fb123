//! A page with one component, and an order that saves itself.

use std::sync::Arc;

use crate::{
    ItemId, ListId,
    order::{AppOwnsLists, Declared, Item, Nesting, Order, Place, StoredOrder, UserMove},
    store::{MemoryStore, Store},
};

pub(super) struct Tab {
    pub(super) order: Order,
    pub(super) owns_lists: bool,
    moves: u32,
}

impl Tab {
    /// Its store has yet to answer.
    pub(super) fn offline(seed: u64) -> Self {
        Self { order: Order::autosaved(seed), owns_lists: true, moves: 0 }
    }

    pub(super) fn open(seed: u64, store: &MemoryStore) -> Self {
        let mut tab = Self::offline(seed);
        tab.sync(store);
        tab
    }

    /// Reads, merges, and writes if the store lacks anything. Returns whether it wrote.
    pub(super) fn sync(&mut self, store: &MemoryStore) -> bool {
        let stored = StoredOrder::read(&store.get().unwrap().unwrap_or_default()).unwrap();
        let is_ahead = self.order.merge_from_store(&stored);
        self.order.end_read();
        if is_ahead {
            store.set(&self.order.stored_text().unwrap()).unwrap();
        }
        self.order.check_invariants();
        is_ahead
    }

    /// The top-level lists are `l` and `r`.
    pub(super) fn declare(&mut self, items: impl IntoIterator<Item = Item>) {
        let own = |item| Item { is_list_owned: self.owns_lists, ..item };
        let declared = Declared {
            items: items.into_iter().map(own).collect(),
            lists: vec!["l".into(), "r".into()],
            nesting: Nesting::Nested,
            list_rule: Some(&AppOwnsLists),
            component_lists: None,
        };
        self.order.declare(&[Arc::new(declared)]).unwrap();
        self.order.check_invariants();
    }

    /// Returns the number of the first move.
    pub(super) fn drop(&mut self, moves: impl IntoIterator<Item = (ItemId, Place)>) -> u32 {
        let first = self.moves;
        let moves = moves.into_iter().zip(first..);
        let moves: Vec<_> =
            moves.map(|((item, place), number)| UserMove { number, item, place }).collect();
        self.moves += moves.len() as u32;
        self.order.apply_and_log(moves);
        self.order.check_invariants();
        first
    }

    pub(super) fn revert(&mut self, number: u32) -> Option<ItemId> {
        let reverted = self.order.revert(number, &Place::first());
        self.order.check_invariants();
        reverted
    }

    pub(super) fn ids(&self, list: impl Into<ListId>) -> Vec<ItemId> {
        self.order.items(list).cloned().collect()
    }
}
