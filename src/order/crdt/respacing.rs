//! Keeping a move between its neighbours when a tab that did not know of it has re-spaced them.
//!
//! A key means something only beside the keys that it was made among. So each side of a merge is
//! gone through in its own order, and what only that side knew gets a new key if it has been left
//! behind.

use super::entry::{Cause, IMPORTED, Record, Spot};
use crate::{
    key::{self, Key},
    order::{api::Order, format::Document},
    sorting::sort_slots,
};

/// By slot, the records that one side held before a merge.
pub(in crate::order) type Side = Vec<Option<Record>>;

/// Whether two records stand for one place among the other items, perhaps under different keys.
fn is_same_place(a: &Record, b: &Record) -> bool {
    // Two moves may share a stamp by chance; then neither has been revised.
    let is_one_move = a.moved <= IMPORTED || a.revision > 0 || b.revision > 0 || a.spot == b.spot;
    a.moved == b.moved
        && is_one_move
        && (&a.spot.list, a.hint) == (&b.spot.list, b.hint)
        && a.spot.key.is_some()
        && b.spot.key.is_some()
}

impl Order {
    /// This order's side, if it and the document give any one place different keys.
    pub(in crate::order) fn side_if_respaced(&self, document: &Document) -> Option<Side> {
        let is_respaced = document.rows.iter().any(|row| {
            self.slot(&row.id).is_some_and(|slot| {
                let ours = &self.entry(slot).record;
                ours.spot != row.record.spot && is_same_place(ours, &row.record)
            })
        });
        let records = self.entries.iter().map(|e| self.is_placed(e).then(|| e.record.clone()));
        is_respaced.then(|| records.collect())
    }

    /// Follows the merge of the document's rows. The caller settles the lists.
    pub(in crate::order) fn rejoin_neighbours(&mut self, mut ours: Side, document: &Document) {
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
        let spot = |slot: usize| side[slot].as_ref().map(|record| &record.spot);
        let list = |slot: usize| spot(slot).map(|spot| &spot.list);
        let mut slots: Vec<usize> =
            (0..side.len()).filter(|&slot| self.is_placed(self.entry(slot))).collect();
        sort_slots(&mut slots, &|a, b| {
            let rank = |slot| (list(slot), spot(slot), &self.entry(slot).id);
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
                let changed = now.spot != own.spot;
                let is_shared = other[slot].as_ref().is_some_and(|other| other.spot == own.spot);
                if is_shared || (changed && is_same_place(own, now)) {
                    let upper = now.spot.key.clone();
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
            let key = self.entry(slot).record.spot.key.as_ref();
            lower < key && (upper.is_none() || key < upper)
        };
        if run.iter().all(is_between) {
            return;
        }
        for (&slot, key) in run.iter().zip(key::spread(lower, upper, run.len()).unwrap_or_default())
        {
            let list = self.entry(slot).record.spot.list.clone();
            self.write(slot, Spot { key: Some(key), list }, Cause::Respacing);
        }
    }
}
