//! Taking back changes to some entries within one transaction.

use super::Entries;
use crate::order::crdt::{
    entry::{Entry, EntryIndex, SyncFlags},
    record::Record,
};

/// Some entries' records, to go back to.
pub(crate) struct Savepoint {
    edit_count: u64,
    entries: Vec<SavedEntry>,
}

struct SavedEntry {
    entry: EntryIndex,
    record: Record,
    seen: u64,
    flags: SyncFlags,
}

impl Entries {
    pub(crate) fn savepoint(&self, entries: &[EntryIndex]) -> Savepoint {
        let save = |&entry: &EntryIndex| {
            let Entry { record, seen, flags, .. } = &self[entry];
            SavedEntry { entry, record: record.clone(), seen: *seen, flags: *flags }
        };
        Savepoint { edit_count: self.log.count(), entries: entries.iter().map(save).collect() }
    }

    pub(crate) fn roll_back(&mut self, savepoint: Savepoint) {
        for SavedEntry { entry, record, seen, flags } in savepoint.entries {
            let entry = &mut self.entries[entry];
            (entry.record, entry.seen, entry.flags) = (record, seen, flags);
        }
        self.log.rewind(savepoint.edit_count);
    }
}
