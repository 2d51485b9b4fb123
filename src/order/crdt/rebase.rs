//! The first read of a store, with the moves that were made before it.

use super::entry::{Cause, Entry, IMPORTED};
use crate::order::{
    api::{Nesting, Order},
    format::StoredOrder,
    types::Item,
};

impl Order {
    /// [`rebase`](Self::rebase), with the moves of earlier visits that a local copy has kept. Those
    /// keep their stamps, so that they give way to later moves from other devices.
    pub(in crate::order) fn merge_first_read(&mut self, document: &StoredOrder) -> bool {
        let mut stamps = vec![None; self.entries.len()];
        for (entry, stamp) in self.entries.iter_mut().zip(&mut stamps) {
            if entry.local && !entry.fresh && entry.record.moved > IMPORTED {
                *stamp = Some(entry.record.moved);
                entry.fresh = true;
            }
        }
        for row in &document.rows {
            if let Some(slot) = self.slot(&row.id)
                && stamps[slot].is_some_and(|stamp| stamp <= row.record.moved)
            {
                self.entry_mut(slot).fresh = false;
            }
        }
        let moved: Vec<_> = (0..stamps.len()).filter(|&slot| self.entry(slot).fresh).collect();
        let is_absent = |entry: &Entry| !entry.present && self.is_placed(entry);
        let is_ahead = if !moved.is_empty() && self.entries.iter().any(is_absent) {
            self.with_all_present(|order| order.rebase(document))
        } else {
            self.rebase(document)
        };
        for slot in moved {
            let entry = self.entry(slot);
            // It was where it was moved to already, but must still beat earlier moves.
            if !entry.fresh && self.is_placed(entry) {
                self.write(slot, entry.record.location.clone(), Cause::Move);
            }
            if let Some(stamp) = stamps[slot].filter(|_| self.entry(slot).fresh) {
                let entry = self.entry_mut(slot);
                (entry.record.moved, entry.fresh) = (stamp, false);
            }
        }
        is_ahead
    }

    /// Moves are made between present items, and the app may have other items loaded by now.
    fn with_all_present<R>(&mut self, act: impl FnOnce(&mut Self) -> R) -> R {
        let item = |slot| {
            let entry = self.entry(slot);
            Item { id: entry.id.clone(), list: entry.home.clone(), hint: entry.hint }
        };
        let declared: Vec<_> = self.declared.to_vec().into_iter().map(item).collect();
        let is_absent =
            |&slot: &usize| !self.entry(slot).present && self.is_placed(self.entry(slot));
        let absent: Vec<_> = (0..self.entries.len()).filter(is_absent).map(item).collect();
        let nesting = self.nesting;
        if declared.is_empty() {
            self.set_nesting(Nesting::Nested);
        }
        // If they are too many, the moves are made among those that are present.
        self.declare_all(&declared.iter().chain(&absent).collect::<Vec<_>>()).ok();
        let result = act(self);
        self.declare_all(&declared.iter().collect::<Vec<_>>()).ok();
        self.set_nesting(nesting);
        result
    }
}
