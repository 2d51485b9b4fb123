//! Merging with other copies of the order, and saving.

use super::parts::Order;
use crate::{
    order::{
        crdt::{merge::merge_text, sources},
        format::StoredOrder,
        transaction::Undoable,
        types::{DocumentError, KeyChange, SaveError},
    },
    store::{Store, StoreError},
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
        self.follow_renames();
        let changes = self.transact(Undoable::No, |tx| merge_text(tx, &stored)).changes;
        stored.damage.map_or(Ok(changes), |reason| Err(DocumentError::Damaged(reason)))
    }

    /// Reads the store, merges, and writes if the store lacks anything. Returns the keys that the
    /// merge changed here. Call it after each change, and whenever another tab has written.
    ///
    /// An order may be saved to any number of stores. For one from `use_order`, such a store is a
    /// backup, and its own store is saved to as before.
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
        let read = store.get().map_err(SaveError::Store).and_then(|text| {
            let stored = StoredOrder::read(text.as_deref().unwrap_or(""));
            Ok((text, stored.map_err(SaveError::Refused)?))
        });
        self.follow_renames();
        let is_backup = self.is_autosaved();
        let merged = self.transact(Undoable::No, |tx| {
            let merge =
                if is_backup { sources::merge_from_backup } else { sources::merge_from_store };
            let is_ahead = read.as_ref().is_ok_and(|(_, stored)| merge(tx, stored));
            if !is_backup {
                sources::end_read(tx);
            }
            is_ahead
        });
        let (old, StoredOrder { damage, .. }) = read?;
        if may_write && (merged.value || (damage.is_some() && self.entry_count() > 0)) {
            let text = self.stored_text().map_err(SaveError::Refused)?;
            replace(store, old.as_deref(), damage.is_some(), &text).map_err(SaveError::Store)?;
        }
        match damage {
            Some(reason) => Err(SaveError::Damaged { reason, original: old.unwrap_or_default() }),
            None => Ok(merged.changes),
        }
    }

    /// The text to write to a store.
    pub(crate) fn stored_text(&mut self) -> Result<String, DocumentError> {
        self.transact(Undoable::No, |tx| tx.stored_text()).value
    }

    /// How many entries a whole save has to go through.
    pub(crate) fn entry_count(&self) -> usize {
        self.view().entries.len()
    }
}

fn replace(
    store: &dyn Store,
    old: Option<&str>,
    is_damaged: bool,
    new: &str,
) -> Result<(), StoreError> {
    if is_damaged {
        store.set_aside(old.unwrap_or_default())?;
    }
    store.set(new)?;
    // Any text but the old one is ours, or another tab's later write that the next save merges.
    let is_dropped = old != Some(new) && store.get().is_ok_and(|now| now.as_deref() == old);
    if is_dropped { Err(StoreError::Dropped) } else { Ok(()) }
}
