//! The steps of a save, for `persistence`, which calls the stores between them.
//!
//! Each merge returns whether the order has something that the text lacks.

use super::parts::Order;
use crate::{
    order::{
        crdt::{Entry, EntryIndex, FirstRead, sources},
        format::{MAX_ENTRIES, StoredOrder, write},
        transaction::Undoable,
        types::DocumentError,
    },
    store::IncrementalSave,
};

/// With more changed entries than this, the whole text is written.
const MOST_CHANGED: usize = 100;

impl Order {
    /// It rises with each change that is a reason to save.
    pub(crate) fn edit_count(&self) -> u64 {
        self.view().entries.log().count()
    }

    /// Whether it holds anything that a user did, such as a move, a fold or a reset.
    pub(crate) fn has_user_changes(&self) -> bool {
        let entries = self.view().entries;
        let is_changed = |entry: &Entry| {
            entry.is_arranged() || entry.record.moved > 0 || entry.state.has_timestamps()
        };
        entries.indices().any(|entry| is_changed(&entries[entry]) && entries.is_kept(entry))
    }

    /// Whether its keys are those of its store, and no longer provisional.
    pub(crate) fn has_read_store(&self) -> bool {
        self.view().entries.first_read() == FirstRead::Done
    }

    pub(crate) fn merge_from_store(&mut self, stored: &StoredOrder) -> bool {
        self.transact(Undoable::No, |tx| sources::merge_from_store(tx, stored)).value
    }

    /// Call it after each attempt to read the store, whatever came of it.
    pub(crate) fn end_read(&mut self) {
        self.transact(Undoable::No, sources::end_read);
    }

    pub(crate) fn merge_from_copy(&mut self, copy: &StoredOrder) -> bool {
        self.transact(Undoable::No, |tx| sources::merge_from_copy(tx, copy)).value
    }

    /// `is_first` if the order has read no copy yet.
    pub(crate) fn merge_from_provisional_copy(
        &mut self,
        copy: &StoredOrder,
        is_first: bool,
    ) -> Result<bool, DocumentError> {
        self.transact(Undoable::No, |tx| sources::merge_from_provisional_copy(tx, copy, is_first))
            .value
    }

    /// Applies the limit on absent items.
    pub(crate) fn evict_on_save(&mut self) {
        self.transact(Undoable::No, |tx| tx.evict_on_save());
    }

    /// How many entries the stored text has for items that the app does not have now.
    #[cfg(feature = "cookie")]
    pub(crate) fn absent_entry_count(&self) -> usize {
        write::absent_entries(self.view().entries).len()
    }

    /// The stored text as it would be if that many absent items had been evicted, the longest
    /// unseen first. The order itself keeps them.
    #[cfg(feature = "cookie")]
    pub(crate) fn stored_text_without(&self, absent: usize) -> String {
        write::to_json_without(self.view().entries, self.clock_now(), absent)
    }

    /// The entries that were edited after the order had this edit count, as JSON with a comma before
    /// each. `None` unless they are few, and can be added to the end of the stored text.
    pub(crate) fn entries_changed_since(&self, edit_count: u64) -> Option<String> {
        let (entries, changed) = (self.view().entries, self.changed_since(edit_count)?);
        // An added entry is in the text twice, and counts twice when it is read.
        let has_room = entries.len() + IncrementalSave::MOST_ENTRIES <= MAX_ENTRIES;
        // Another release's fields would follow the entries.
        if !has_room || !entries.unknown().is_empty() || changed.is_empty() {
            return None;
        }
        let mut text = String::new();
        for entry in changed {
            text.push(',');
            text.push_str(&write::entry_to_json(&entries[entry], entries.horizon()));
        }
        Some(text)
    }

    /// [`end_read`](Self::end_read) for a save that added those entries without reading.
    pub(crate) fn end_incremental_save(&mut self, edit_count: u64) {
        let changed = self.changed_since(edit_count).unwrap_or_default();
        self.transact(Undoable::No, |tx| {
            for entry in changed {
                tx.flags_mut(entry).is_just_moved = false;
            }
        });
    }

    fn changed_since(&self, edit_count: u64) -> Option<Vec<EntryIndex>> {
        let mut changed = Vec::new();
        for entry in self.view().entries.log().user_edits_since(edit_count)? {
            if !changed.contains(entry) {
                changed.push(*entry);
            }
        }
        (changed.len() <= MOST_CHANGED).then_some(changed)
    }
}
