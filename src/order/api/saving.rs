//! Merging with other copies of the order, and saving.

use super::parts::{Done, Order};
use crate::{
    order::{
        engine::Mode,
        format::{StoredOrder, write::Document},
        inputs::Inputs,
        record::{Merged, Source},
        types::{DocumentError, KeyChange, SaveError},
    },
    store::{Store, StoreError},
};

impl Order {
    /// Merges another order's [`to_json`](Self::to_json), item by item: the later move wins, and a
    /// pin never beats a move. The order and number of merges make no difference.
    ///
    /// Keys are taken as they are. [`save`](Self::save) and [`reload`](Self::reload) also keep a
    /// move between its neighbours if the other side has re-spaced them.
    ///
    /// The good entries of a damaged text are merged before the error is returned.
    pub fn merge(&mut self, text: &str) -> Result<Vec<KeyChange>, DocumentError> {
        let stored = StoredOrder::read(text)?;
        self.follow_renames();
        let changes = self.merge_from(&stored, Source::Text).changes;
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
    /// it made so far: its moves keep their neighbours, and can no longer be undone.
    pub fn reload(&mut self, store: &dyn Store) -> Result<Vec<KeyChange>, SaveError> {
        self.sync(store, false)
    }

    fn sync(&mut self, store: &dyn Store, may_write: bool) -> Result<Vec<KeyChange>, SaveError> {
        let read = store.get().map_err(SaveError::Store).and_then(|text| {
            let stored = StoredOrder::read(text.as_deref().unwrap_or(""));
            Ok((text, stored.map_err(SaveError::Refused)?))
        });
        self.follow_renames();
        let source =
            if self.engine.mode == Mode::Autosaved { Source::Backup } else { Source::Store };
        let read = read.map(|(old, stored)| (old, self.merge_from(&stored, source), stored.damage));
        if source == Source::Store {
            self.end_read();
        }
        let (old, merged, mut damage) = read?;
        if may_write && (merged.value || (damage.is_some() && !self.is_blank())) {
            let text = self.stored_text().map_err(SaveError::Refused)?;
            if let Some((reason, old)) = damage.as_deref().zip(old.as_deref())
                && !self.set_aside(store, old, reason)?
            {
                // The app knows of a text that it has given up.
                damage = None;
            }
            replace(store, old.as_deref(), &text).map_err(SaveError::Store)?;
        }
        match damage {
            Some(reason) => Err(SaveError::Damaged { reason, original: old.unwrap_or_default() }),
            None => Ok(merged.changes),
        }
    }

    /// Succeeds if the damaged text may now be replaced, and says whether a copy was kept.
    fn set_aside(
        &mut self,
        store: &dyn Store,
        text: &str,
        reason: &str,
    ) -> Result<bool, SaveError> {
        match store.set_aside(text) {
            Ok(()) => Ok(true),
            Err(_) if self.damaged.may_replace(text) => Ok(false),
            Err(StoreError::KeepsNoCopy) => {
                Err(SaveError::Unreadable { reason: reason.into(), original: text.into() })
            }
            Err(error) => Err(SaveError::Store(error)),
        }
    }

    /// Returns whether the order has something that the text lacks.
    pub(crate) fn merge_stored(&mut self, stored: &StoredOrder, source: Source) -> bool {
        let merged = self.quietly(|engine| engine.merge(stored, source));
        self.take_in(&merged)
    }

    fn merge_from(&mut self, stored: &StoredOrder, source: Source) -> Done<bool> {
        let Done { value, changes } = self.change(|engine| engine.merge(stored, source));
        Done { value: self.take_in(&value), changes }
    }

    /// Returns whether the order has something that the text lacks.
    fn take_in(&mut self, merged: &Merged) -> bool {
        if merged.has_replaced_pins {
            self.journal.note_lost_keys();
        }
        merged.is_ahead
    }

    /// The text to write to a store.
    pub(crate) fn stored_text(&self) -> Result<String, DocumentError> {
        self.document().to_json_within_limits()
    }

    pub(super) fn document(&self) -> Document<'_> {
        let Inputs { ids, record, items, .. } = self.inputs();
        Document::new(ids, record, items)
    }
}

fn replace(store: &dyn Store, old: Option<&str>, new: &str) -> Result<(), StoreError> {
    store.set(new)?;
    // Any text but the old one is ours, or another tab's later write that the next save merges.
    let is_dropped = old != Some(new) && store.get().is_ok_and(|now| now.as_deref() == old);
    if is_dropped { Err(StoreError::Dropped) } else { Ok(()) }
}
