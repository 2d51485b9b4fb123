//! Saving a few entries of a long order, where the store can add them to its text.

use super::state::SyncState;
use crate::{
    order::{
        crdt::{Entries, EntryIndex},
        format::{MAX_ENTRIES, write},
        transaction::Transaction,
    },
    store::IncrementalSave,
};

/// With more changed entries than this, the whole text is written.
const MOST_CHANGED: usize = 100;

impl SyncState {
    /// The entries that the store lacks, if they are few and it lacks nothing else.
    pub(crate) fn incremental_save(&self, entries: &Entries) -> Option<IncrementalSave<'_>> {
        let (known, unsaved) = (&self.known.as_ref()?.text, self.unsaved_entries(entries)?);
        // Another release's fields may follow the entries.
        let ends_with_entries = entries.unknown().is_empty() && known.ends_with("}]}");
        // An added entry is in the text twice, and counts twice when it is read.
        let has_room = entries.len() + IncrementalSave::MOST_ENTRIES <= MAX_ENTRIES;
        if !ends_with_entries || !has_room || unsaved.is_empty() {
            return None;
        }
        let mut text = String::new();
        for entry in unsaved {
            text.push(',');
            text.push_str(&write::entry_to_json(&entries[entry], entries.horizon()));
        }
        Some(IncrementalSave { known, entries: text })
    }

    /// The store has added the text that [`incremental_save`](Self::incremental_save) gave.
    pub(crate) fn finish_incremental_save(&mut self, tx: &mut Transaction<'_>, added: &str) {
        for entry in self.unsaved_entries(tx.view().entries).unwrap_or_default() {
            tx.flags_mut(entry).is_just_moved = false;
        }
        if let Some(known) = &mut self.known {
            IncrementalSave::add(&mut known.text, added);
            known.complete_at = Some(tx.view().entries.log().count());
        }
    }

    fn unsaved_entries(&self, entries: &Entries) -> Option<Vec<EntryIndex>> {
        let mut unsaved = Vec::new();
        for entry in entries.log().user_edits_since(self.known.as_ref()?.complete_at?)? {
            if !unsaved.contains(entry) {
                unsaved.push(*entry);
            }
        }
        (unsaved.len() <= MOST_CHANGED).then_some(unsaved)
    }
}
