//! Taking back changes to some entries within one transaction.

use super::Entries;
use crate::order::crdt::{
    entry::{Entry, EntryIndex, SyncFlags},
    record::{Location, Record},
};

/// Some entries' records, to go back to.
pub(crate) struct Savepoint {
    edit_count: u64,
    entries: Vec<SavedEntry>,
}

struct SavedEntry {
    entry: EntryIndex,
    record: Record,
    stored_location: Option<Box<Location>>,
    seen: u64,
    flags: SyncFlags,
}

impl Entries {
    pub(crate) fn savepoint(&self, entries: &[EntryIndex]) -> Savepoint {
        let save = |&entry: &EntryIndex| {
            let Entry { record, stored_location, seen, flags, .. } = &self[entry];
            let (record, stored_location) = (record.clone(), stored_location.clone());
            SavedEntry { entry, record, stored_location, seen: *seen, flags: *flags }
        };
        Savepoint { edit_count: self.log.count(), entries: entries.iter().map(save).collect() }
    }

    pub(crate) fn roll_back(&mut self, savepoint: Savepoint) {
        for SavedEntry { entry, record, stored_location, seen, flags } in savepoint.entries {
            let entry = &mut self.entries[entry];
            (entry.record, entry.seen, entry.flags) = (record, seen, flags);
            entry.stored_location = stored_location;
        }
        self.log.rewind(savepoint.edit_count);
    }
}
