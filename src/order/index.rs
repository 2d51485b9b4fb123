//! Keeps each list's sequence in step with the entries.

use std::cmp::Ordering;

use super::{
    Order,
    sequence::{Cell, Sequence},
};
use crate::{ListId, key::Key, sorting};

impl Order {
    pub(super) fn list_number(&mut self, list: &ListId) -> usize {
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

    pub(super) fn sequence(&self, list: &ListId) -> Option<&Sequence> {
        self.list_numbers.get(list).map(|&number| &self.lists[number].1)
    }

    /// The list that shows the entry, and that list's sequence.
    pub(super) fn shown_in(&self, slot: usize) -> &(ListId, Sequence) {
        &self.lists[self.entries[slot].shown]
    }

    /// By key, then by identity.
    fn compare(&self, a: usize, b: usize) -> Ordering {
        let (a, b) = (&self.entries[a], &self.entries[b]);
        a.record.spot.key.cmp(&b.record.spot.key).then_with(|| a.id.cmp(&b.id))
    }

    fn cell(&self, slot: usize) -> Cell {
        let entry = &self.entries[slot];
        let prefix = entry.record.spot.key.as_ref().map_or(0, Key::prefix);
        Cell::new(prefix, slot, entry.present)
    }

    /// Where the entry is, or would be, in its list.
    pub(super) fn position(&self, slot: usize) -> usize {
        let prefix = self.cell(slot).prefix;
        let before = |cell: &Cell| {
            let tie = || cell.slot() != slot && self.compare(cell.slot(), slot).is_lt();
            cell.prefix < prefix || (cell.prefix == prefix && tie())
        };
        self.shown_in(slot).1.search(before)
    }

    /// Takes the entry out of its list, and returns where it was.
    pub(super) fn unlink(&mut self, slot: usize) -> usize {
        let position = self.position(slot);
        self.lists[self.entries[slot].shown].1.remove(position);
        position
    }

    pub(super) fn link(&mut self, slot: usize, list: usize, position: usize) {
        let cell = self.cell(slot);
        self.entries[slot].shown = list;
        self.lists[list].1.insert(position, cell);
    }

    /// Rebuilds the lists after changes to many entries, and places present items that lack a key.
    pub(super) fn settle(&mut self) {
        self.reindex();
        self.place_newcomers();
    }

    fn reindex(&mut self) {
        self.lists.clear();
        self.list_numbers.clear();
        self.choose_lists();
        // One pass in slot order gathers what the sort needs, which spares it the entries' memory.
        let (mut cells, mut placed) = (Vec::with_capacity(self.entries.len()), Vec::new());
        for (slot, entry) in self.entries.iter().enumerate() {
            cells.push((self.cell(slot), entry.shown));
            placed.extend(self.is_placed(entry).then_some(slot));
        }
        sorting::sort(&mut placed, &mut |a, b| {
            cells[a].0.prefix.cmp(&cells[b].0.prefix).then_with(|| self.compare(a, b))
        });
        for (cell, list) in placed.into_iter().map(|slot| cells[slot]) {
            self.lists[list].1.insert(usize::MAX, cell);
        }
    }
}
