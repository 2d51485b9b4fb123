//! What is known of one item, and the bookkeeping that every change to it goes through.

use super::{Order, history::Step, item::Hint};
use crate::{ItemId, ListId, key::Key, map::hash_of};

/// The stamp of an imported place: above a first placement's 0, below every move.
pub(super) const IMPORTED: u64 = 1;

/// The part of an entry that is stored, and that merges as a whole.
///
/// The derived order is the merge rule: the greater record wins.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Record {
    /// The clock at the user's last move of this item; 0 if there has been none.
    pub(super) moved: u64,
    /// Counts the changes since then that no user made, so that they never beat a later move.
    pub(super) revision: u64,
    pub(super) spot: Spot,
    pub(super) hint: Option<Hint>,
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Spot {
    /// `None` for an item that is forgotten or not yet placed.
    pub(super) key: Option<Key>,
    pub(super) list: ListId,
}

pub(super) struct Entry {
    pub(super) id: ItemId,
    pub(super) record: Record,
    /// The clock when some tab last had the item. Out of date while it is present.
    pub(super) seen: u64,
    pub(super) present: bool,
    /// Whether this `Order` has ever had the item.
    pub(super) met: bool,
    /// The list and hint that the app last declared.
    pub(super) home: ListId,
    pub(super) hint: Option<Hint>,
    /// The number of the list that shows the item.
    pub(super) shown: usize,
    /// Whether the record was made here, not read.
    pub(super) local: bool,
    /// Whether the item was moved since the store was last read.
    pub(super) fresh: bool,
    /// Whether the running edit has noted the item's old spot.
    noted: bool,
}

/// Why an item gets a new spot.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cause {
    Move,
    Placement,
    Respacing,
}

/// The entries that the running operation has touched.
#[derive(Default)]
pub(super) struct Edit {
    touched: Step,
}

/// One item's new key or list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyChange {
    /// The item.
    pub item: ItemId,
    /// The list that it is stored in now.
    pub list: ListId,
    /// Its key now; `None` if it was forgotten.
    pub key: Option<Key>,
    /// Whether the item kept its place, and got a new key only to make room.
    pub respaced: bool,
}

impl Order {
    // Each `[]` carries its own source position into the wasm, so these two stand for them all.
    pub(super) fn entry(&self, slot: usize) -> &Entry {
        &self.entries[slot]
    }

    pub(super) fn entry_mut(&mut self, slot: usize) -> &mut Entry {
        &mut self.entries[slot]
    }

    pub(super) fn slot(&self, id: &ItemId) -> Option<usize> {
        self.slots.find(hash_of(id), &|slot| self.entry(slot).id == *id)
    }

    /// The slot for `id`, made if the item is new.
    pub(super) fn slot_for(&mut self, id: &ItemId) -> usize {
        if let Some(slot) = self.slot(id) {
            return slot;
        }
        self.slots.add(hash_of(id), self.entries.len());
        self.entries.push(Entry {
            id: id.clone(),
            record: Record::default(),
            seen: 0,
            present: false,
            met: false,
            home: ListId::MAIN,
            hint: None,
            shown: 0,
            local: false,
            fresh: false,
            noted: false,
        });
        self.entries.len() - 1
    }

    /// Whether the entry belongs in the document, with a key or as a mark of forgetting.
    pub(super) fn is_kept(&self, entry: &Entry) -> bool {
        entry.present || entry.seen > self.horizon
    }

    /// Whether the entry holds a place in a list.
    pub(super) fn is_placed(&self, entry: &Entry) -> bool {
        entry.record.spot.key.is_some() && self.is_kept(entry)
    }

    /// Notes the entry's spot before it changes. The caller keeps the lists in step.
    pub(super) fn touch(&mut self, slot: usize, cause: Cause) -> &mut Entry {
        self.link.edits += 1;
        if !self.entry(slot).noted {
            self.edit.touched.push((slot, self.spot_of(slot), Spot::default(), cause));
        }
        let entry = self.entry_mut(slot);
        entry.noted = true;
        entry
    }

    /// Gives the entry a new spot, stamped so that it beats the old one in a merge.
    pub(super) fn write(&mut self, slot: usize, spot: Spot, cause: Cause) {
        let moved = (cause == Cause::Move).then(|| self.tick());
        let clock = self.clock;
        let entry = self.touch(slot, cause);
        if let Some(moved) = moved {
            (entry.record.moved, entry.record.revision) = (moved, 0);
            (entry.fresh, entry.seen) = (true, clock);
        } else if entry.seen > 0 {
            entry.record.revision = (entry.record.revision + 1).min(super::document::MAX_STAMP);
        }
        entry.seen = entry.seen.max(1);
        entry.record.spot = spot;
        entry.local = true;
    }

    pub(super) fn spot_of(&self, slot: usize) -> Spot {
        let entry = self.entry(slot);
        if self.is_placed(entry) { entry.record.spot.clone() } else { Spot::default() }
    }

    /// Ends the running operation. A user's action becomes one step of the history.
    pub(crate) fn close(&mut self, undoable: bool) {
        let mut step = Step::new();
        for (slot, old, _, cause) in std::mem::take(&mut self.edit.touched) {
            self.entry_mut(slot).noted = false;
            if undoable && old.key.is_some() {
                let new = self.spot_of(slot);
                if new != old {
                    step.push((slot, old, new, cause));
                }
            }
        }
        self.history.record(step);
    }

    /// [`close`](Self::close), for a caller that wants to know what changed.
    pub(super) fn finish(&mut self, undoable: bool) -> Vec<KeyChange> {
        let mut changes = Vec::new();
        for (slot, old, _, cause) in &self.edit.touched {
            let new = self.spot_of(*slot);
            if new != *old {
                let (item, respaced) = (self.entry(*slot).id.clone(), *cause == Cause::Respacing);
                changes.push(KeyChange { item, list: new.list, key: new.key, respaced });
            }
        }
        self.close(undoable);
        changes
    }
}
