//! From a request to the changes that fulfil it.

use std::ops::Range;

use super::{
    shown::{ListPosition, Shown},
    slots::Slots,
};
use crate::{
    Change, ItemId, ListId,
    collections::{CollectVec, HashSet, PushAll},
    reordering::Reordering,
};

/// What every pointer, key and menu asks for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Move {
    /// The items that move, in the order shown. They land side by side.
    pub(crate) items: Vec<ItemId>,
    /// The one of them that the user took hold of.
    pub(crate) held: ItemId,
    pub(crate) list: ListId,
    /// The index that `held` would get if it moved alone. Past the end means the end.
    pub(crate) slot: usize,
}

impl Move {
    /// The changes, to be applied one after another: one for each item that has to move, and one
    /// for each locked row that has to be put back at its index.
    pub(crate) fn changes(&self, shown: &Shown) -> Vec<Change<ItemId>> {
        let moving = shown.find_all(&self.items);
        if moving.iter().all(|(item, _)| **item != self.held) {
            return Vec::new();
        }
        let is_moving: HashSet<ItemId> = self.items.iter().cloned().collect();
        let slots = Slots::for_items(shown, &self.list, &self.held, &moving);
        let is_free = |item: &ItemId| !is_moving.contains(item) && !slots.keeps_index(item);

        let all = shown.items_of(&self.list);
        let affected_range = if slots.is_within_list {
            self.affected_range(&moving, all.len())
        } else {
            0..all.len()
        };
        let skipped = affected_range.start;
        let current = &all[affected_range];

        // Work out the order that the rows should end in.
        let others = || current.iter().filter(|item| **item != self.held);
        let passed = self.slot - skipped;
        let mut wanted: Vec<&ItemId> =
            others().take(passed).filter(|item| is_free(item)).collect_vec();
        wanted.push_all(moving.iter().map(|(item, _)| *item));
        wanted.push_all(others().skip(passed).filter(|item| is_free(item)));
        for (index, item) in current.iter().enumerate() {
            if slots.keeps_index(item) && !is_moving.contains(item) {
                wanted.insert(index.min(wanted.len()), item);
            }
        }

        let origin = |item: &ItemId| {
            let from = if is_free(item) { None } else { shown.find(item) };
            from.map(|ListPosition { list, index }| (list, index))
        };
        let mut changes =
            Reordering::default().changes((&self.list, all), (skipped, &wanted), &origin);
        changes.retain(|change| !change.leaves_item_in_place());
        changes
    }

    /// The part of a list that a move within it can change, with a neighbour on each side.
    fn affected_range(&self, moving: &[(&ItemId, ListPosition)], len: usize) -> Range<usize> {
        let landing = self.slot.min(len);
        let indices = || moving.iter().map(|(_, from)| from.index);
        let first = indices().fold(landing, usize::min);
        let last = indices().fold(landing, usize::max);
        first.saturating_sub(1)..(last + 2).min(len)
    }
}
