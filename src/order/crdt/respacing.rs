//! Keeping a move between its neighbours when a tab that did not know of it has re-spaced them.
//!
//! A key means something only beside the keys that it was made among. So each side of a merge is
//! gone through in its own order, and what only that side knew gets a new key if it has been left
//! behind.

use super::entry::{Cause, IMPORTED, Location, Record};
use crate::{
    key::{self, Key},
    order::{api::Order, format::StoredOrder},
    sorting::sort_indices,
};

/// By slot, the records that one side held before a merge.
pub(in crate::order) type Side = Vec<Option<Record>>;

/// Whether two records stand for one place among the other items, perhaps under different keys.
fn is_same_place(a: &Record, b: &Record) -> bool {
    // Two moves may share a stamp by chance; then neither has been revised.
    let is_one_move =
        a.moved <= IMPORTED || a.revision > 0 || b.revision > 0 || a.location == b.location;
    a.moved == b.moved
        && is_one_move
        && (&a.location.list, a.hint) == (&b.location.list, b.hint)
        && a.location.key.is_some()
        && b.location.key.is_some()
}

impl Order {
    /// This order's side, if it and the document give any one place different keys.
    pub(in crate::order) fn side_if_respaced(&self, document: &StoredOrder) -> Option<Side> {
        let is_respaced = document.rows.iter().any(|row| {
            self.slot(&row.id).is_some_and(|slot| {
                let ours = &self.entry(slot).record;
                ours.location != row.record.location && is_same_place(ours, &row.record)
            })
        });
        let records = self.entries.iter().map(|e| self.is_placed(e).then(|| e.record.clone()));
        is_respaced.then(|| records.collect())
    }

    /// Follows the merge of the document's rows. The caller settles the lists.
    pub(in crate::order) fn rejoin_neighbours(&mut self, mut ours: Side, document: &StoredOrder) {
        ours.resize(self.entries.len(), None);
        let mut theirs: Side = vec![None; self.entries.len()];
        for row in &document.rows {
            // An item may be in a text twice.
            if let Some(slot) = self.slot(&row.id)
                && theirs[slot].as_ref().is_none_or(|other| row.record.beats(other))
            {
                theirs[slot] = Some(row.record.clone());
            }
        }
        self.rejoin_side(&ours, &theirs);
        self.rejoin_side(&theirs, &ours);
    }

    fn rejoin_side(&mut self, side: &Side, other: &Side) {
        let location = |slot: usize| side[slot].as_ref().map(|record| &record.location);
        let list = |slot: usize| location(slot).map(|location| &location.list);
        let mut slots: Vec<usize> =
            (0..side.len()).filter(|&slot| self.is_placed(self.entry(slot))).collect();
        sort_indices(&mut slots, &|a, b| {
            let rank = |slot| (list(slot), location(slot), &self.entry(slot).id);
            rank(a).cmp(&rank(b))
        });

        for slots in slots.chunk_by(|&a, &b| list(a) == list(b)) {
            // A run is what only this side knew, between two items that both had in one place.
            let mut run = Vec::new();
            let mut lower: Option<Key> = None;
            let mut lower_changed = false;
            for &slot in slots {
                let Some(own) = &side[slot] else { continue };
                let now = &self.entry(slot).record;
                let changed = now.location != own.location;
                let is_shared =
                    other[slot].as_ref().is_some_and(|other| other.location == own.location);
                if is_shared || (changed && is_same_place(own, now)) {
                    let upper = now.location.key.clone();
                    if lower_changed || changed {
                        self.bring_between(&run, lower.as_ref(), upper.as_ref());
                    }
                    run.clear();
                    lower = upper;
                    lower_changed = changed;
                } else if !changed {
                    run.push(slot);
                }
            }
            if lower_changed {
                self.bring_between(&run, lower.as_ref(), None);
            }
        }
    }

    fn bring_between(&mut self, run: &[usize], lower: Option<&Key>, upper: Option<&Key>) {
        let is_between = |&slot: &usize| {
            let key = self.entry(slot).record.location.key.as_ref();
            lower < key && (upper.is_none() || key < upper)
        };
        if run.iter().all(is_between) {
            return;
        }
        for (&slot, key) in run.iter().zip(key::spread(lower, upper, run.len()).unwrap_or_default())
        {
            let list = self.entry(slot).record.location.list.clone();
            self.write(slot, Location { key: Some(key), list }, Cause::Respacing);
        }
    }
}
