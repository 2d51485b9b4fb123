//! What one store is known to hold, and how its text is merged into the order.

use std::sync::Arc;

use crate::{
    order::{DocumentError, Order, StoredOrder},
    store::IncrementalSave,
};

/// What differs between the text of an order's own store and that of its local copy.
pub(super) trait Codec: Send {
    fn parse(&self, text: &str) -> Result<StoredOrder, DocumentError>;
    /// Returns whether the order has something that the text lacks.
    fn merge(
        &mut self,
        order: &mut Order,
        text: &str,
        stored: &StoredOrder,
    ) -> Result<bool, DocumentError>;
    /// Called after each attempt to read, whatever came of it.
    fn end_read(&self, _: &mut Order) {}
    /// `has_own_edits` is false if the write only restores what another tab has left out.
    fn text(&mut self, order: &mut Order, has_own_edits: bool) -> Result<String, DocumentError>;
    /// Whether entries may be added to the end of the text.
    fn is_appendable(&self, _text: &str) -> bool {
        false
    }
}

pub(super) struct StoreCodec;

impl Codec for StoreCodec {
    fn parse(&self, text: &str) -> Result<StoredOrder, DocumentError> {
        StoredOrder::read(text)
    }

    fn merge(
        &mut self,
        order: &mut Order,
        _: &str,
        stored: &StoredOrder,
    ) -> Result<bool, DocumentError> {
        Ok(order.merge_from_store(stored))
    }

    fn end_read(&self, order: &mut Order) {
        order.end_read();
    }

    fn text(&mut self, order: &mut Order, has_own_edits: bool) -> Result<String, DocumentError> {
        // If a write that only restores evicted in its turn, two tabs with different items would
        // write for ever.
        if has_own_edits {
            order.evict_on_save();
        }
        order.stored_text()
    }

    fn is_appendable(&self, text: &str) -> bool {
        text.ends_with("}]}")
    }
}

/// Invariant: the store had `known` when it last answered, and the order has merged that text.
pub(super) struct Contents {
    pub(super) codec: Box<dyn Codec>,
    known: Option<KnownText>,
}

/// The last text read from the store or written to it, so that an unchanged store is not parsed
/// again.
struct KnownText {
    text: Arc<String>,
    /// The order's edit count when this text had all of it; `None` if it never did.
    complete_at: Option<u64>,
}

impl Contents {
    pub(super) fn new(codec: Box<dyn Codec>) -> Self {
        Self { codec, known: None }
    }

    /// Whether the store may lack something that the order has.
    pub(super) fn is_behind(&self, order: &Order) -> bool {
        self.known.as_ref().is_none_or(|known| known.complete_at != Some(order.edit_count()))
    }

    pub(super) fn is_known(&self, text: &str) -> bool {
        self.known.as_ref().is_some_and(|known| *known.text == text)
    }

    /// Returns whether the text should be replaced. A damaged one should, unless there is nothing
    /// to put in its place.
    pub(super) fn merge(
        &mut self,
        order: &mut Order,
        text: &Arc<String>,
        stored: &StoredOrder,
    ) -> Result<bool, DocumentError> {
        let is_ahead = self.codec.merge(order, text, stored)?;
        if stored.damage.is_some() {
            self.known = None;
            return Ok(is_ahead || order.entry_count() > 0);
        }
        let complete_at = (!is_ahead).then_some(order.edit_count());
        self.known = Some(KnownText { text: text.clone(), complete_at });
        Ok(is_ahead)
    }

    /// The store has a text that was made when the order had this edit count.
    pub(super) fn note_written(&mut self, text: Arc<String>, edit_count: u64) {
        self.known = Some(KnownText { text, complete_at: Some(edit_count) });
    }

    /// The known text and the entries that it lacks, if they are few and it lacks nothing else.
    pub(super) fn entries_to_append(&self, order: &Order) -> Option<(Arc<String>, String)> {
        let known = self.known.as_ref().filter(|known| self.codec.is_appendable(&known.text))?;
        Some((known.text.clone(), order.entries_changed_since(known.complete_at?)?))
    }

    /// The store has added those entries, as they were when the order had this edit count.
    pub(super) fn note_appended(&mut self, order: &mut Order, entries: &str, edit_count: u64) {
        if let Some(KnownText { text, complete_at: Some(complete_at) }) = &mut self.known {
            order.end_incremental_save(std::mem::replace(complete_at, edit_count));
            IncrementalSave::add(Arc::make_mut(text), entries);
        }
    }
}
