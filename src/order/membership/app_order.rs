//! The present items in the app's own order.

use crate::order::crdt::EntryIndex;

/// A list from which any entry can be removed in constant time, on average. A removal leaves a
/// hole, and the holes are closed once they outnumber the entries.
#[derive(Default)]
pub(super) struct AppOrder {
    cells: Vec<Option<EntryIndex>>,
    /// By entry, the index of its cell.
    positions: Vec<usize>,
    len: usize,
}

impl AppOrder {
    pub(super) fn new(entries: &[EntryIndex]) -> Self {
        let mut order = Self::default();
        for &entry in entries {
            order.push(entry);
        }
        order
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = EntryIndex> {
        self.cells.iter().flatten().copied()
    }

    pub(super) fn preceding(&self, entry: EntryIndex) -> impl Iterator<Item = EntryIndex> {
        self.cells[..self.position(entry)].iter().rev().flatten().copied()
    }

    pub(super) fn position(&self, entry: EntryIndex) -> usize {
        self.positions[entry]
    }

    pub(super) fn push(&mut self, entry: EntryIndex) {
        if self.positions.len() <= entry {
            self.positions.resize(entry + 1, 0);
        }
        self.positions[entry] = self.cells.len();
        self.cells.push(Some(entry));
        self.len += 1;
    }

    pub(super) fn remove(&mut self, entry: EntryIndex) {
        self.cells[self.positions[entry]] = None;
        self.len -= 1;
        while self.cells.last() == Some(&None) {
            self.cells.pop();
        }
        if self.cells.len() > 2 * self.len {
            self.cells.retain(Option::is_some);
            for (position, &entry) in self.cells.iter().flatten().enumerate() {
                self.positions[entry] = position;
            }
        }
    }
}
