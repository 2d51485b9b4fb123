//! Merging with other copies of the order, and saving.

use super::parts::{Committed, Order};
#[cfg(feature = "components")]
use crate::{
    order::sync::LocalCopyState,
    store::{IncrementalSave, StoreError},
};
use crate::{
    order::{
        crdt::merge::merge_text,
        format::StoredOrder,
        sync::{SyncPlan, SyncState},
        transaction::{Transaction, Undoable},
        types::{DocumentError, KeyChange, SaveError},
    },
    store::Store,
};

impl Order {
    /// Merges another order's [`to_json`](Self::to_json), item by item: the later move wins, and a
    /// first placement never beats a move. The order and number of merges make no difference.
    ///
    /// Keys are taken as they are. [`save`](Self::save) and [`reload`](Self::reload) also keep a
    /// move between its neighbours if the other side has re-spaced them.
    ///
    /// The good entries of a damaged text are merged before the error is returned.
    pub fn merge(&mut self, text: &str) -> Result<Vec<KeyChange>, DocumentError> {
        let stored = StoredOrder::read(text)?;
        let changes = self.transact(Undoable::No, |tx| merge_text(tx, &stored)).changes;
        stored.damage.map_or(Ok(changes), |reason| Err(DocumentError::Damaged(reason)))
    }

    /// Reads the store, merges, and writes if the store lacks anything. Returns the keys that the
    /// merge changed here. Call it after each change, and whenever another tab has written.
    pub fn save(&mut self, store: &dyn Store) -> Result<Vec<KeyChange>, SaveError> {
        self.sync(store, true)
    }

    /// Reads the store and merges, without writing. Returns the keys that changed.
    ///
    /// Call it before the first change. The first text that an order reads replaces the keys that
    /// it made so far: its moves are made again on top, and can no longer be undone.
    pub fn reload(&mut self, store: &dyn Store) -> Result<Vec<KeyChange>, SaveError> {
        self.sync(store, false)
    }

    fn sync(&mut self, store: &dyn Store, may_write: bool) -> Result<Vec<KeyChange>, SaveError> {
        let read = store.get();
        let merged = self.transact_with_sync_state(|sync, tx| sync.plan(tx, &read, may_write));
        let mut plan = merged.value?;
        plan.write_to(store, read.ok().flatten().as_deref())?;
        self.finish_sync(&mut plan);
        plan.damage.map_or(Ok(merged.changes), Err)
    }

    /// The store has taken the plan's text, if it had one.
    pub(crate) fn finish_sync(&mut self, plan: &mut SyncPlan) {
        self.sync_state_mut().finish(plan);
    }

    fn transact_with_sync_state<R>(
        &mut self,
        operation: impl FnOnce(&mut SyncState, &mut Transaction<'_>) -> R,
    ) -> Committed<R> {
        let mut sync = std::mem::take(self.sync_state_mut());
        let committed = self.transact(Undoable::No, |tx| operation(&mut sync, tx));
        *self.sync_state_mut() = sync;
        committed
    }
}

/// For an order that saves itself. Its stores are called between these steps.
#[cfg(feature = "components")]
impl Order {
    /// Merges what was read from the store, and says what to write to it.
    pub(crate) fn plan_sync(
        &mut self,
        read: &Result<Option<String>, StoreError>,
        may_write: bool,
    ) -> Result<SyncPlan, SaveError> {
        self.transact_with_sync_state(|sync, tx| sync.plan(tx, read, may_write)).value
    }

    /// [`plan_sync`](Self::plan_sync) for the text of a local copy.
    pub(crate) fn plan_copy_sync(
        &mut self,
        copy: &mut LocalCopyState,
        text: &str,
    ) -> Result<SyncPlan, SaveError> {
        self.transact(Undoable::No, |tx| copy.plan(tx, text)).value.map_err(SaveError::Refused)
    }

    /// The entries that the store lacks, if they are few and it lacks nothing else.
    pub(crate) fn incremental_save(&self) -> Option<IncrementalSave<'_>> {
        self.sync_state().incremental_save(self.view().entries)
    }

    /// The store has added the entries that [`incremental_save`](Self::incremental_save) gave.
    pub(crate) fn finish_incremental_save(&mut self, added: &str) {
        self.transact_with_sync_state(|sync, tx| sync.finish_incremental_save(tx, added));
    }

    /// Whether anything has changed since the store last had all of it.
    pub(crate) fn has_unsaved_edits(&self) -> bool {
        self.sync_state().has_unsaved_edits(self.view().entries)
    }

    /// It rises with each change that is a reason to save.
    pub(crate) fn edit_count(&self) -> u64 {
        self.view().entries.log().count()
    }

    /// How many entries a whole save has to go through.
    pub(crate) fn entry_count(&self) -> usize {
        self.view().entries.len()
    }
}
