//! The steps of a save, for `persistence`, which calls the stores between them.

use super::parts::Order;
use crate::order::{
    format::{MAX_ENTRIES, write::Document},
    ids::Index,
    inputs::Inputs,
    record::Record,
};

/// With more changed entries than this, the whole text is written.
const MOST_CHANGED: usize = 100;

impl Order {
    /// It rises with each change that is a reason to save.
    pub(crate) fn edit_count(&self) -> u64 {
        self.inputs().record.log.count()
    }

    /// The edit count after the user's last action on this page, or 0.
    pub(crate) fn last_action(&self) -> u64 {
        self.inputs().record.log.last_action
    }

    /// Takes out what came from this text, which has turned out not to be the store's. What was done since stays.
    #[cfg(feature = "cookie")]
    pub(crate) fn unmerge(&mut self, text: &str) {
        let stored = crate::order::StoredOrder::read(text).unwrap_or_default();
        self.quietly(|engine| engine.unmerge(&stored));
    }

    /// How many items a user's action has concerned.
    pub(crate) fn entry_count(&self) -> usize {
        self.inputs().record.len()
    }

    /// Whether neither the record nor the app has any item.
    pub(crate) fn is_blank(&self) -> bool {
        self.inputs().ids.count() == 0
    }

    /// Call it after each attempt to read the store, whatever came of it.
    pub(crate) fn end_read(&mut self) {
        self.engine.inputs.record.end_read();
    }

    /// Applies the limit on absent items.
    pub(crate) fn evict_on_save(&mut self) {
        self.quietly(|engine| engine.evict());
    }

    /// The entries of the items that the app does not have now, the longest unseen first.
    fn absent_entries(&self) -> Vec<Index> {
        let Inputs { record, items, .. } = self.inputs();
        let mut absent: Vec<_> =
            record.iter().map(|it| it.0).filter(|&it| !items.is_present(it)).collect();
        let seen = |index| record.get(index).map(|entry| entry.seen);
        crate::sorting::sort_indices(&mut absent, |a, b| seen(a).cmp(&seen(b)));
        absent
    }

    #[cfg_attr(not(feature = "cookie"), allow(dead_code))]
    pub(crate) fn absent_entry_count(&self) -> usize {
        self.absent_entries().len()
    }

    /// The stored text as it would be if that many absent items had been evicted, the longest
    /// unseen first. The order itself keeps them.
    #[cfg_attr(not(feature = "cookie"), allow(dead_code))]
    pub(crate) fn stored_text_without(&self, absent: usize) -> String {
        let Inputs { ids, record, items, .. } = self.inputs();
        let mut record: Record = record.clone();
        self.absent_entries().into_iter().take(absent).for_each(|index| record.evict(index));
        Document::new(ids, &record, items).to_json()
    }

    /// The entries that were edited after the order had this edit count, as JSON with a comma before
    /// each. `None` unless they are few, and can be added to the end of a text that has room for `room` more.
    pub(crate) fn entries_changed_since(&self, edit_count: u64, room: usize) -> Option<String> {
        let (record, changed) = (&self.inputs().record, self.changed_since(edit_count)?);
        // An added entry is in the text twice, and counts twice when it is read. Another release's
        // fields would follow the entries.
        if record.len() + room > MAX_ENTRIES || !record.unknown.is_empty() || changed.is_empty() {
            return None;
        }
        changed
            .into_iter()
            .map(|index| Some(format!(",{}", self.document().entry_to_json(index)?)))
            .collect()
    }

    /// [`end_read`](Self::end_read) for a save that added those entries without reading.
    pub(crate) fn end_incremental_save(&mut self, edit_count: u64) {
        for index in self.changed_since(edit_count).unwrap_or_default() {
            if let Some(entry) = self.engine.inputs.record.get_mut(index) {
                entry.is_unsynced = false;
            }
        }
    }

    fn changed_since(&self, edit_count: u64) -> Option<Vec<Index>> {
        let mut changed = Vec::new();
        for index in self.inputs().record.log.since(edit_count)? {
            if !changed.contains(index) {
                changed.push(*index);
            }
            if changed.len() > MOST_CHANGED {
                return None;
            }
        }
        Some(changed)
    }
}
