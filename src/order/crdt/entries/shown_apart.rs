//! Showing an item in one place while the store keeps another.

use super::{Cause, Entries};
use crate::order::crdt::{entry::EntryIndex, record::Location};

impl Entries {
    /// Gives the entry a location in memory only. That is no edit, and no reason to save.
    pub(crate) fn show_apart(&mut self, entry: EntryIndex, location: Location, is_following: bool) {
        let entry = self.note_location(entry, Cause::Automatic);
        let old = std::mem::replace(&mut entry.record.location, location);
        entry.stored_location.get_or_insert_with(|| Box::new(old));
        entry.flags.is_following = is_following;
    }

    /// Takes back [`show_apart`](Self::show_apart), if the entry has had it.
    pub(crate) fn show_as_stored(&mut self, entry: EntryIndex) {
        if let Some(stored) = self.entries[entry].stored_location.take() {
            let entry = self.note_location(entry, Cause::Automatic);
            (entry.record.location, entry.flags.is_following) = (*stored, false);
        }
    }
}
