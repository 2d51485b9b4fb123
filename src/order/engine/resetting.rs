//! Handing items back to the app's order and the defaults.

use super::parts::{Engine, Mode};
use crate::{
    collections::PushAll,
    order::{
        ids::Index,
        record::{Entry, FirstRead, Location, Placement, StateField},
    },
};

/// The list that an item is in after a reset.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ResetTo {
    /// The list that it is in now. If the order has defaults, this acts as `DefaultList`.
    SameList,
    DefaultList,
}

impl Engine {
    /// Turns the items' entries into tombstones, without keys, folds, hiding or sizes.
    pub(crate) fn reset(&mut self, indices: &[Index], to: ResetTo) {
        let has_read = self.inputs.record.first_read == FirstRead::Done;
        let keeps_list = to == ResetTo::SameList && self.inputs.defaults.is_none();
        let mut old = Vec::new();
        self.drop_ignored_keys();
        for &index in indices {
            let (stored, row) = (self.inputs.record.placement(index), self.view.row(index));
            // Before the first read, the store may have a key that the record lacks.
            if has_read && stored.locations().next().is_none() && stored.home.is_none() {
                continue;
            }
            let list = match row.is_present {
                true if keeps_list => &row.list,
                true => self.inputs.default_list(index),
                false => stored.home.as_ref().unwrap_or(&stored.location.list),
            };
            let needs_home = *list != *self.inputs.default_list(index);
            let home =
                self.inputs.items.get(index).filter(|_| needs_home).map(|item| item.list.clone());
            let location = Location { list: list.clone(), ..Location::default() };
            if self.mode == Mode::Standalone && has_read {
                old.push_all(self.inputs.record.get(index).map(|entry| (index, entry.clone())));
            }
            self.replace_placement(index, Placement { location, home, ..Placement::default() });
        }
        self.refresh();

        // A standalone order has just pinned every row again. If each got its old key, the reset changed nothing. Restore
        // the old entries then, or the reset's timestamp could beat a move in another tab.
        let is_as_it_was = |(index, old): &(Index, Entry)| {
            !old.placement.is_move
                && old.placement.spare.is_none()
                && old.placement.location == self.inputs.record.placement(*index).location
        };
        if old.iter().all(is_as_it_was) {
            old.into_iter().for_each(|(index, entry)| *self.inputs.record.edit(index) = entry);
        }
        for &index in indices {
            for field in StateField::ALL {
                self.set_state(&self.inputs.ids[index].clone(), field, &[]);
            }
        }
    }
}
