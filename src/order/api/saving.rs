//! Read, merge, write: one round with a store.
//!
//! The round is split from the store's calls, so that an asynchronous store can use it too, and so
//! that no lock on the order is held while the app's code runs.

use super::state::Order;
use crate::{
    order::{
        format::StoredOrder,
        types::{DocumentError, KeyChange, SaveError},
    },
    store::{Store, StoreError},
};

/// What is left to do after a read.
#[derive(Default)]
pub(crate) struct SyncPlan {
    /// The text to write, if the store lacks something.
    pub(crate) write: Option<String>,
    /// A fault in what was read, which does not stop the write.
    pub(crate) damage: Option<SaveError>,
    /// Whether the store has taken a text.
    pub(crate) has_written: bool,
    edits: u64,
}

impl SyncPlan {
    pub(in crate::order) fn note_damage(&mut self, document: &mut StoredOrder, text: &str) {
        let reason = document.damage.take();
        self.damage = reason.map(|reason| SaveError::Damaged { reason, original: text.into() });
    }

    /// One in which the store took a change without being read.
    #[cfg(feature = "components")]
    pub(crate) fn written() -> Self {
        Self { has_written: true, ..Self::default() }
    }

    /// This round, with what is worth telling of the one that it repeats.
    #[cfg(feature = "components")]
    pub(in crate::order) fn after(self, earlier: Self) -> Self {
        Self { damage: self.damage.or(earlier.damage), has_written: earlier.has_written, ..self }
    }

    /// Writes to a synchronous store whose text was `read`.
    pub(crate) fn write_to(&self, store: &dyn Store, read: Option<&str>) -> Result<(), SaveError> {
        let Some(text) = &self.write else { return Ok(()) };
        if let Some(SaveError::Damaged { original, .. }) = &self.damage {
            store.set_aside(original).map_err(SaveError::Store)?;
        }
        store.set(text).map_err(SaveError::Store)?;
        // Any other text is another tab's later write, which the next round merges.
        match store.get() {
            Ok(now) if now.as_deref() == read && read != Some(text) => {
                Err(SaveError::Store(StoreError::Dropped))
            }
            _ => Ok(()),
        }
    }
}

impl Order {
    /// Reads the store, merges, and writes if the store lacks anything. Returns the keys that the
    /// merge changed here. Call it after each change, and whenever another tab has written.
    pub fn save(&mut self, store: &dyn Store) -> Result<Vec<KeyChange>, SaveError> {
        self.sync_with_store(store, true)
    }

    /// Reads the store and merges, without writing. Returns the keys that changed.
    pub fn reload(&mut self, store: &dyn Store) -> Result<Vec<KeyChange>, SaveError> {
        self.sync_with_store(store, false)
    }

    fn sync_with_store(
        &mut self,
        store: &dyn Store,
        may_write: bool,
    ) -> Result<Vec<KeyChange>, SaveError> {
        let read = store.get();
        let plan = self.plan_sync(&read, may_write);
        let changes = self.finish(false);
        let mut plan = plan?;
        plan.write_to(store, read.ok().flatten().as_deref())?;
        self.finish_sync(&mut plan);
        plan.damage.map_or(Ok(changes), Err)
    }

    /// The caller ends the operation.
    pub(crate) fn plan_sync(
        &mut self,
        read: &Result<Option<String>, StoreError>,
        may_write: bool,
    ) -> Result<SyncPlan, SaveError> {
        // A write that only restores what another tab forgot must not forget in its turn, or two
        // tabs with different items would write for ever.
        let may_forget = self.forgets_on_save && self.has_unsaved_edits();
        let plan = match read {
            Ok(text) => {
                self.take_in_text(text.as_deref().unwrap_or("")).map_err(SaveError::Refused)
            }
            Err(error) => Err(SaveError::Store(error.clone())),
        };
        // A move that waits out a fault is no longer sure to be the latest.
        if self.link.has_read {
            for entry in &mut self.entries {
                entry.fresh = false;
            }
        }
        let (mut plan, ahead) = plan?;
        if ahead && may_write {
            if may_forget && !self.declared.is_empty() && self.forget_longest_unseen() {
                self.settle();
            }
            plan.write = Some(self.text_within_limits().map_err(SaveError::Refused)?);
        }
        plan.edits = self.link.edits;
        Ok(plan)
    }

    /// Notes that the round's text was written.
    pub(crate) fn finish_sync(&mut self, plan: &mut SyncPlan) {
        if let Some(text) = plan.write.take() {
            self.link.know(text, Some(plan.edits));
            plan.has_written = true;
        }
    }

    /// Also returns whether the order knows something that the text does not.
    fn take_in_text(&mut self, text: &str) -> Result<(SyncPlan, bool), DocumentError> {
        let mut plan = SyncPlan::default();
        if let Some((_, complete_at)) = self.link.known.as_ref().filter(|(known, _)| known == text)
        {
            return Ok((plan, *complete_at != Some(self.link.edits)));
        }
        let mut document = StoredOrder::read(text)?;
        plan.note_damage(&mut document, text);
        let is_first = !self.link.has_read && !document.rows.is_empty();
        self.link.has_read = true;
        let ahead = if is_first {
            self.merge_first_read(&document)
        } else {
            self.merge_entries(&document, true)
        };
        match plan.damage {
            None => self.link.know(text.into(), (!ahead).then_some(self.link.edits)),
            Some(_) => self.link.known = None,
        }
        let repair = plan.damage.is_some() && !self.entries.is_empty();
        Ok((plan, ahead || repair))
    }

    /// A text that could not be read back must not be written.
    pub(in crate::order) fn text_within_limits(&self) -> Result<String, DocumentError> {
        if self.entries.iter().filter(|entry| self.is_kept(entry)).count() > Self::MAX_ENTRIES {
            return Err(DocumentError::TooManyEntries);
        }
        let text = self.to_json();
        if text.len() > Self::MAX_BYTES { Err(DocumentError::TooLarge) } else { Ok(text) }
    }

    /// Whether anything has changed since the store last had all of it.
    pub(crate) fn has_unsaved_edits(&self) -> bool {
        self.link
            .known
            .as_ref()
            .is_none_or(|(_, complete_at)| *complete_at != Some(self.link.edits))
    }

    /// Changes whenever an entry does.
    #[cfg(feature = "components")]
    pub(crate) fn edit_count(&self) -> u64 {
        self.link.edits
    }

    /// How many entries a save has to go through.
    #[cfg(feature = "components")]
    pub(crate) fn weight(&self) -> usize {
        self.entries.len()
    }
}
