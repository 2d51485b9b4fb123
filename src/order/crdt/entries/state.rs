//! Changing what is kept beside an item's place.

use serde_json::value::RawValue;

use super::{Entries, FirstRead};
use crate::order::crdt::{
    entry::{EntryIndex, SyncFlags},
    item_state::{ItemState, StateField},
    unknown::UnknownFields,
};

impl Entries {
    pub(crate) fn set_state(
        &mut self,
        entry: EntryIndex,
        field: StateField,
        values: &[u64],
        now: u64,
    ) {
        self.entries[entry].state.set(field, now, values);
        self.log.add_user_edit(entry);
    }

    /// Returns whether anything changed.
    pub(crate) fn merge_state(&mut self, entry: EntryIndex, theirs: &ItemState) -> bool {
        let has_changed = self.entries[entry].state.merge(theirs);
        if has_changed {
            self.log.add_other_edit();
        }
        has_changed
    }

    /// Sets a field that a merge does not read. It is a reason to save.
    pub(crate) fn set_unknown(&mut self, entry: EntryIndex, name: &str, value: Box<RawValue>) {
        self.entries[entry].unknown.set(name, value);
        self.entries[entry].flags.is_local = true;
        self.log.add_other_edit();
    }

    /// An item that was evicted comes back without its fold, hiding, size or unknown fields.
    pub(crate) fn clear_state_and_unknown(&mut self, entry: EntryIndex) {
        let entry = &mut self.entries[entry];
        entry.state = ItemState::default();
        entry.unknown = UnknownFields::default();
    }

    pub(in crate::order::crdt) fn root_unknown_mut(&mut self) -> &mut UnknownFields {
        &mut self.unknown
    }

    pub(in crate::order::crdt) fn unknown_mut(&mut self, entry: EntryIndex) -> &mut UnknownFields {
        &mut self.entries[entry].unknown
    }

    pub(crate) fn flags_mut(&mut self, entry: EntryIndex) -> &mut SyncFlags {
        &mut self.entries[entry].flags
    }

    /// It counts as an edit, since a copy that was written before is provisional.
    pub(crate) fn finish_first_read(&mut self) {
        if std::mem::replace(&mut self.first_read, FirstRead::Done) != FirstRead::Done {
            self.log.add_other_edit();
        }
    }
}
