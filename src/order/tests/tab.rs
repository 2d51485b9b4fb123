//! A page with one component, and an order that saves itself.

use std::sync::Arc;

use crate::{
    Change, ItemId, ListId,
    change::Number,
    order::{
        Claim, Declared, Grouping, Item, Nesting, Order, OwnedLists, RowMove, Source, Step,
        StoredOrder, changes_to, journal::Spot,
    },
    store::{MemoryStore, Store},
};

pub(super) struct Tab {
    pub(super) order: Order,
    pub(super) owns_lists: bool,
    /// The top-level lists that the app has.
    pub(super) lists: Vec<ListId>,
    changes: Vec<Change<ItemId>>,
}

impl Tab {
    /// Its store has yet to answer.
    pub(super) fn offline(seed: u64) -> Self {
        let lists = vec!["l".into(), "r".into()];
        Self { order: Order::autosaved(seed), owns_lists: false, lists, changes: Vec::new() }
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
            owned_lists: if self.owns_lists { OwnedLists::ON } else { OwnedLists::default() },
        };
        self.order.declare(&[(1, Arc::new(declared))]).unwrap();
        self.order.check_invariants();
    }

    /// Each move is to an index among the list's other items. Returns the number of the first.
    pub(super) fn drop(&mut self, moves: &[(ItemId, ListId, usize)]) -> u32 {
        let (first, before) = (self.changes.len(), self.order.arrangement());
        let as_move = |(item, list, index): &(ItemId, ListId, usize)| {
            let from = Spot {
                list: self.order.list_of(item).cloned().unwrap_or_default(),
                ..Spot::default()
            };
            // With a neighbour that is not there, the index decides.
            let to = Spot {
                list: list.clone(),
                index: *index,
                above: None,
                below: Some(ItemId::new("")),
            };
            RowMove { number: Number::next(), item: item.clone(), from, to }
        };
        let changes =
            changes_to(&mut before.clone(), &moves.iter().map(as_move).collect::<Vec<_>>());
        self.order
            .make_drop(&changes, Step { moves: RowMove::of(&changes, &before), ..Step::default() });
        self.changes.extend(changes);
        self.order.check_invariants();
        first as u32
    }

    pub(super) fn drop_at(&mut self, id: &str, list: impl Into<ListId>, index: usize) -> u32 {
        self.drop(&[(ItemId::new(id), list.into(), index)])
    }

    /// Returns the item's present id.
    pub(super) fn revert(&mut self, number: u32) -> Option<ItemId> {
        let reverted = self.order.revert(self.changes.get(number as usize)?);
        self.order.check_invariants();
        Some(reverted?.item)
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
