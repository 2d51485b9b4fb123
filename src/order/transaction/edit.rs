//! The bookkeeping that every change to an entry goes through.

use crate::order::{
    api::{Order, Touched},
    crdt::{Cause, Entry, Location},
    history::{Shift, Step},
    types::KeyChange,
};

impl Order {
    /// Notes the entry's spot before it changes. The caller keeps the lists in step.
    pub(in crate::order) fn touch(&mut self, slot: usize, cause: Cause) -> &mut Entry {
        match cause {
            Cause::Move => self.link.count_own_edit(slot),
            Cause::Placement | Cause::Respacing => self.link.count_edit(),
        }
        if !self.entry(slot).noted {
            self.touched.push(Touched { slot, old: self.location_of(slot), cause });
        }
        let entry = self.entry_mut(slot);
        entry.noted = true;
        entry
    }

    /// Gives the entry a new spot, stamped so that it beats the old one in a merge.
    pub(in crate::order) fn write(&mut self, slot: usize, location: Location, cause: Cause) {
        let moved = (cause == Cause::Move).then(|| self.tick());
        let clock = self.clock;
        let entry = self.touch(slot, cause);
        if let Some(moved) = moved {
            entry.record.stamp_move(moved);
            entry.fresh = true;
            entry.seen = clock;
        } else if entry.seen > 0 {
            entry.record.revise();
        }
        entry.seen = entry.seen.max(1);
        entry.record.location = location;
        entry.local = true;
        self.note_parents(slot);
        if cause == Cause::Move {
            self.guides.clear();
            if let Some(absentees) = &mut self.absentees {
                absentees.arranged = true;
            }
        }
    }

    pub(in crate::order) fn location_of(&self, slot: usize) -> Location {
        let entry = self.entry(slot);
        if self.is_placed(entry) { entry.record.location.clone() } else { Location::default() }
    }

    /// Ends the running operation. A user's action becomes one step of the history.
    pub(crate) fn close(&mut self, undoable: bool) {
        let mut step = Step::new();
        for Touched { slot, old, cause } in std::mem::take(&mut self.touched) {
            self.entry_mut(slot).noted = false;
            if undoable && old.key.is_some() {
                let new = self.location_of(slot);
                if new != old {
                    step.push(Shift { slot, before: old, after: new, cause });
                }
            }
        }
        self.history.record(step);
    }

    /// [`close`](Self::close), for a caller that wants to know what changed.
    pub(in crate::order) fn finish(&mut self, undoable: bool) -> Vec<KeyChange> {
        let mut changes = Vec::new();
        for Touched { slot, old, cause } in &self.touched {
            let new = self.location_of(*slot);
            if new != *old {
                let item = self.entry(*slot).id.clone();
                let respaced = *cause == Cause::Respacing;
                changes.push(KeyChange { item, list: new.list, key: new.key, respaced });
            }
        }
        self.close(undoable);
        changes
    }
}
