//! What is left to do once a store's text has been merged.

use crate::{
    order::{format::StoredOrder, types::SaveError},
    store::{Store, StoreError},
};

#[derive(Default)]
pub(crate) struct SyncPlan {
    /// The text to write, if the store lacks something.
    pub(crate) write: Option<String>,
    /// A fault in what was read, which does not stop the write.
    pub(crate) damage: Option<SaveError>,
    /// Whether the store has taken a text.
    pub(crate) has_written: bool,
    /// The order's edit count when `write` was made.
    pub(super) edit_count: u64,
}

impl SyncPlan {
    /// A plan that reports any damage that was found in reading `text`.
    pub(super) fn after_reading(stored: &mut StoredOrder, text: &str) -> Self {
        let damage = stored.damage.take();
        let damage = damage.map(|reason| SaveError::Damaged { reason, original: text.into() });
        Self { damage, ..Self::default() }
    }

    /// The result of an incremental save, which writes without reading.
    #[cfg(feature = "components")]
    pub(crate) fn written() -> Self {
        Self { has_written: true, ..Self::default() }
    }

    /// For a second attempt, which must still report what the first found and did.
    #[cfg(feature = "components")]
    pub(super) fn after(self, earlier: Self) -> Self {
        Self { damage: self.damage.or(earlier.damage), has_written: earlier.has_written, ..self }
    }

    /// Writes to a synchronous store whose text was `read`.
    pub(crate) fn write_to(&self, store: &dyn Store, read: Option<&str>) -> Result<(), SaveError> {
        let Some(text) = &self.write else { return Ok(()) };
        if let Some(SaveError::Damaged { original, .. }) = &self.damage {
            store.set_aside(original).map_err(SaveError::Store)?;
        }
        store.set(text).map_err(SaveError::Store)?;
        // Any text but the old one is ours, or another tab's later write that the next sync merges.
        match store.get() {
            Ok(now) if now.as_deref() == read && read != Some(text) => {
                Err(SaveError::Store(StoreError::Dropped))
            }
            _ => Ok(()),
        }
    }
}
