//! Saving a few entries of a long order, where the store can add them to its text.

use super::state::Order;
use crate::store::IncrementalSave;

impl Order {
    /// The entries that the store lacks, if they are few, and it lacks nothing else.
    pub(crate) fn incremental_save(&self) -> Option<IncrementalSave<'_>> {
        let (slots, (known, _)) = self.link.amended.as_ref().zip(self.link.known.as_ref())?;
        // Another release's fields may follow the entries.
        let ends_with_entries = self.unknown.is_empty() && known.ends_with("}]}");
        // An amended entry is in the text twice, and counts twice when it is read.
        let has_room = self.entries.len() + IncrementalSave::MOST_ENTRIES <= Self::MAX_ENTRIES;
        (ends_with_entries && has_room && !slots.is_empty())
            .then(|| IncrementalSave { known, entries: self.entries_to_json(slots) })
    }

    /// The store has added these entries, which were the [`incremental_save`](Self::incremental_save).
    pub(crate) fn finish_incremental_save(&mut self, entries: &str) {
        for slot in self.link.amended.replace(Vec::new()).unwrap_or_default() {
            self.entry_mut(slot).fresh = false;
        }
        if let Some((known, complete_at)) = &mut self.link.known {
            IncrementalSave::add(known, entries);
            *complete_at = Some(self.link.edits);
        }
    }
}
