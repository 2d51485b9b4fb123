//! What an order knows of its store.

use super::plan::SyncPlan;
use crate::{
    order::{
        crdt::{
            Entries, FirstRead,
            merge::{MergeMode, merge_store},
            rebase::merge_first_read,
        },
        format::StoredOrder,
        transaction::Transaction,
        types::{DocumentError, SaveError},
    },
    store::StoreError,
};

#[derive(Default)]
pub(crate) struct SyncState {
    pub(super) known: Option<KnownText>,
}

/// The last text read from the store or written to it, so that an unchanged store is not parsed
/// again.
pub(super) struct KnownText {
    pub(super) text: String,
    /// The order's edit count when this text had all of it; `None` if it never did.
    pub(super) complete_at: Option<u64>,
}

impl SyncState {
    /// Whether anything has changed since the store last had all of it.
    pub(crate) fn has_unsaved_edits(&self, entries: &Entries) -> bool {
        self.known.as_ref().is_none_or(|known| known.complete_at != Some(entries.log().count()))
    }

    /// Merges what was read from the store, and says what to write to it.
    pub(crate) fn plan(
        &mut self,
        tx: &mut Transaction<'_>,
        read: &Result<Option<String>, StoreError>,
        may_write: bool,
    ) -> Result<SyncPlan, SaveError> {
        let has_own_edits = self.has_unsaved_edits(tx.view().entries);
        let merged = match read {
            Ok(text) => self.merge(tx, text.as_deref().unwrap_or("")).map_err(SaveError::Refused),
            Err(error) => Err(SaveError::Store(error.clone())),
        };
        // Also after a fault: a move that waits one out is no longer sure to be the latest.
        if tx.view().entries.first_read() == FirstRead::Done {
            tx.update_all_flags(|flags| flags.is_just_moved = false);
        }
        let Merged { mut plan, must_write } = merged?;
        if must_write && may_write {
            // A write that only restores what another tab evicted must not evict in its turn, or
            // two tabs with different items would write for ever.
            if has_own_edits {
                tx.evict_on_save();
            }
            plan.write = Some(tx.stored_text().map_err(SaveError::Refused)?);
        }
        plan.edit_count = tx.view().entries.log().count();
        Ok(plan)
    }

    /// The store has taken the plan's text, if it had one.
    pub(crate) fn finish(&mut self, plan: &mut SyncPlan) {
        if let Some(text) = plan.write.take() {
            self.known = Some(KnownText { text, complete_at: Some(plan.edit_count) });
            plan.has_written = true;
        }
    }

    fn merge(&mut self, tx: &mut Transaction<'_>, text: &str) -> Result<Merged, DocumentError> {
        if self.known.as_ref().is_some_and(|known| known.text == text) {
            let must_write = self.has_unsaved_edits(tx.view().entries);
            return Ok(Merged { plan: SyncPlan::default(), must_write });
        }
        let mut stored = StoredOrder::read(text)?;
        let plan = SyncPlan::after_reading(&mut stored, text);
        let is_first = tx.view().entries.first_read() != FirstRead::Done;
        tx.finish_first_read();
        let is_ahead = if is_first && !stored.entries.is_empty() {
            merge_first_read(tx, &stored)
        } else {
            merge_store(tx, &stored, MergeMode::Store)
        };

        let (entries, is_damaged) = (tx.view().entries, plan.damage.is_some());
        let complete_at = (!is_ahead).then_some(entries.log().count());
        self.known = (!is_damaged).then(|| KnownText { text: text.into(), complete_at });
        Ok(Merged { plan, must_write: is_ahead || (is_damaged && entries.len() > 0) })
    }
}

struct Merged {
    plan: SyncPlan,
    must_write: bool,
}
