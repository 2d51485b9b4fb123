//! Keeps each list's sequence in step with the entries.

use std::cmp::Ordering;

use super::sequence::{Cell, Sequence};
use crate::{ListId, key::Key, order::api::Order};

impl Order {
    pub(in crate::order) fn list_number(&mut self, list: &ListId) -> usize {
        // Most orders have one list, and need no hashing to find it.
        if self.lists.first().is_some_and(|first| first.0 == *list) {
            return 0;
        } else if let Some(&number) = self.list_numbers.get(list) {
            return number;
        }
        self.list_numbers.insert(list.clone(), self.lists.len());
        self.lists.push((list.clone(), Sequence::default()));
        self.lists.len() - 1
    }

    pub(in crate::order) fn sequence(&self, list: &ListId) -> Option<&Sequence> {
        self.list_numbers.get(list).map(|&number| &self.lists[number].1)
    }

    /// The list that shows the entry, and that list's sequence.
    pub(in crate::order) fn shown_in(&self, slot: usize) -> &(ListId, Sequence) {
        &self.lists[self.entry(slot).shown]
    }

    pub(in crate::order) fn show_in(&mut self, slot: usize, list: &ListId) {
        if self.entry(slot).present && *list != self.entry(slot).record.location.list {
            self.displaced.push(slot);
        }
        self.entry_mut(slot).shown = self.list_number(list);
    }

    /// The stored list, else the one that the item was declared in, else any. Up to `homes` of the
    /// item and its declared ancestors are asked.
    pub(in crate::order) fn top_level_list(&self, slot: usize, homes: usize) -> ListId {
        let entry = self.entry(slot);
        let mut list = &entry.record.location.list;
        let mut home = Some(&entry.home);
        for _ in 0..homes + 1 {
            if list.parent().is_none()
                && (self.app_lists.is_empty() || self.app_lists.contains(list))
            {
                return list.clone();
            }
            let Some(next) = home else { break };
            list = next;
            home = next.parent().and_then(|parent| Some(&self.entry(self.slot(parent)?).home));
        }
        self.app_lists.first().cloned().unwrap_or_default()
    }

    /// By key, then by identity.
    pub(in crate::order) fn compare(&self, a: usize, b: usize) -> Ordering {
        let (a, b) = (self.entry(a), self.entry(b));
        a.record.location.key.cmp(&b.record.location.key).then_with(|| a.id.cmp(&b.id))
    }

    pub(in crate::order) fn cell(&self, slot: usize) -> Cell {
        let entry = self.entry(slot);
        let prefix = entry.record.location.key.as_ref().map_or(0, Key::prefix);
        Cell::new(prefix, slot, entry.present)
    }

    /// Where the entry is, or would be, in its list.
    pub(in crate::order) fn position(&self, slot: usize) -> usize {
        let prefix = self.cell(slot).prefix;
        let before = |cell: &Cell| {
            let tie = || cell.slot() != slot && self.compare(cell.slot(), slot).is_lt();
            cell.prefix < prefix || (cell.prefix == prefix && tie())
        };
        self.shown_in(slot).1.search(before)
    }

    /// Takes the entry out of its list, and returns where it was.
    pub(in crate::order) fn unlink(&mut self, slot: usize) -> usize {
        let position = self.position(slot);
        let list = self.entry(slot).shown;
        self.lists[list].1.remove(position);
        position
    }

    pub(in crate::order) fn link(&mut self, slot: usize, list: usize, position: usize) {
        let cell = self.cell(slot);
        self.entry_mut(slot).shown = list;
        self.lists[list].1.insert(position, cell);
    }
}
