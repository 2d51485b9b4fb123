//! A page with one component, and an order that saves itself.

use std::sync::Arc;

use crate::{
    ItemId, ListId,
    order::{
        Claim, Declared, Grouping, Item, Nesting, Order, Place, Source, StoredOrder, UserMove,
    },
    store::{MemoryStore, Store},
};

pub(super) struct Tab {
    pub(super) order: Order,
    pub(super) owns_lists: bool,
    /// The top-level lists that the app has.
    pub(super) lists: Vec<ListId>,
    moves: u32,
}

impl Tab {
    /// Its store has yet to answer.
    pub(super) fn offline(seed: u64) -> Self {
        let lists = vec!["l".into(), "r".into()];
        Self { order: Order::autosaved(seed), owns_lists: false, lists, moves: 0 }
    }

    pub(super) fn open(seed: u64, store: &MemoryStore) -> Self {
        let mut tab = Self::offline(seed);
        tab.sync(store);
        tab
    }

    /// Reads, merges, and writes if the store lacks anything. Returns whether it wrote.
    pub(super) fn sync(&mut self, store: &MemoryStore) -> bool {
        let stored = StoredOrder::read(&store.get().unwrap().unwrap_or_default()).unwrap();
        let is_ahead = self.order.merge_stored(&stored, Source::Store);
        self.order.end_read();
        if is_ahead {
            store.set(&self.order.stored_text().unwrap()).unwrap();
        }
        self.order.check_invariants();
        is_ahead
    }

    pub(super) fn declare(&mut self, items: impl IntoIterator<Item = Item>) {
        let claim = if self.owns_lists { Claim::Owned } else { Claim::Named };
        let items = items.into_iter().map(|item| Item { claim, ..item }).collect();
        let declared = Declared {
            items,
            lists: self.lists.clone(),
            nesting: Nesting::NESTED,
            grouping: Grouping::ON,
        };
        self.order.declare(&[(1, Arc::new(declared))]).unwrap();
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

    pub(super) fn drop_at(&mut self, id: &str, list: impl Into<ListId>, index: usize) -> u32 {
        self.drop([(ItemId::new(id), Place::index(index).in_list(list))])
    }

    pub(super) fn revert(&mut self, number: u32) -> Option<ItemId> {
        let reverted = self.order.revert(number, &Place::first());
        self.order.check_invariants();
        reverted
    }

    pub(super) fn letters(&self, list: impl Into<ListId>) -> String {
        self.order.items(list).map(ItemId::id).collect()
    }

    /// In the form that [`items`] takes.
    pub(super) fn shown(&self) -> String {
        format!("{}|{}", self.letters("l"), self.letters("r"))
    }
}

/// Each item is a letter, and "ab|c" is the lists `l` and `r`.
pub(super) fn items(board: &str) -> Vec<Item> {
    let lists = board.split('|').zip(["l", "r"]);
    lists.flat_map(|(ids, list)| ids.chars().map(move |id| Item::new(&id).in_list(list))).collect()
}

pub(super) fn under(parent: &str, ids: &str) -> Vec<Item> {
    ids.chars().map(|id| Item::new(&id).in_list(ListId::under(parent))).collect()
}
