//! Rebuilds the lists from the entries.

use super::sequence::Cell;
use crate::{
    order::{
        api::{Nesting, Order},
        types::Place,
    },
    sorting::sort_indices,
};

impl Order {
    /// Rebuilds the lists after changes to many entries, and places present items that lack a key.
    pub(in crate::order) fn settle(&mut self) {
        self.drop_absentees();
        self.guides.clear();
        self.reindex();
        self.place_newcomers();
    }

    pub(crate) fn set_nesting(&mut self, nesting: Nesting) {
        if self.nesting != nesting {
            self.nesting = nesting;
            self.settle();
        }
    }

    /// A flat order shows its trees before a move into one, which can then be checked.
    pub(in crate::order) fn nest_for(&mut self, place: &Place) {
        if place.list.as_ref().is_some_and(|list| list.parent().is_some()) {
            self.set_nesting(Nesting::Nested);
        }
    }

    fn reindex(&mut self) {
        self.lists.clear();
        self.list_numbers.clear();
        self.displaced.clear();
        let slots = 0..self.entries.len();
        match self.nesting {
            Nesting::Nested => self.choose_lists(),
            Nesting::Flat => {
                for slot in slots.clone() {
                    self.show_in(slot, &self.top_level_list(slot, 1));
                }
            }
        }
        // The cells settle most comparisons, which spares the sort a visit to the entries.
        let cells: Vec<Cell> = slots.clone().map(|slot| self.cell(slot)).collect();
        let mut placed: Vec<usize> =
            slots.filter(|&slot| self.is_placed(self.entry(slot))).collect();
        sort_indices(&mut placed, &|a, b| {
            cells[a].prefix.cmp(&cells[b].prefix).then_with(|| self.compare(a, b))
        });
        for slot in placed {
            let list = self.entry(slot).shown;
            let sequence = &mut self.lists[list].1;
            sequence.insert(sequence.len, cells[slot]);
        }
    }
}
