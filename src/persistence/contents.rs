//! What one store is known to hold, and how its text is merged into the order.

use std::sync::Arc;

use crate::{
    order::{Order, Source, StoredOrder},
    store::IncrementalSave,
};

/// Invariant: the store had `known` when it last answered, and the order has merged that text.
#[derive(Default)]
pub(super) struct Contents {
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
    /// Whether the store may lack something that the order has.
    pub(super) fn is_behind(&self, order: &Order) -> bool {
        self.known.as_ref().is_none_or(|known| known.complete_at != Some(order.edit_count()))
    }

    /// Whether the store may lack something that the user did on this page.
    pub(super) fn lacks_action(&self, order: &Order) -> bool {
        self.known.as_ref().and_then(|known| known.complete_at).unwrap_or(0) < order.last_action()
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
        source: Source,
    ) -> bool {
        let is_ahead = order.merge_stored(stored, source);
        if stored.damage.is_some() {
            self.known = None;
            return is_ahead || !order.is_blank();
        }
        let complete_at = (!is_ahead).then_some(order.edit_count());
        self.known = Some(KnownText { text: text.clone(), complete_at });
        is_ahead
    }

    /// The store has a text that was made when the order had this edit count.
    pub(super) fn note_written(&mut self, text: Arc<String>, edit_count: u64) {
        self.known = Some(KnownText { text, complete_at: Some(edit_count) });
    }

    /// The known text and the entries that it lacks, if they are few and it lacks nothing else.
    pub(super) fn entries_to_append(&self, order: &Order) -> Option<(Arc<String>, String)> {
        let known = self.known.as_ref().filter(|known| known.text.ends_with("}]}"))?;
        Some((
            known.text.clone(),
            order.entries_changed_since(known.complete_at?, IncrementalSave::MOST_ENTRIES)?,
        ))
    }

    /// The store has added those entries, as they were when the order had this edit count.
    pub(super) fn note_appended(&mut self, order: &mut Order, entries: &str, edit_count: u64) {
        if let Some(KnownText { text, complete_at: Some(complete_at) }) = &mut self.known {
            order.end_incremental_save(std::mem::replace(complete_at, edit_count));
            IncrementalSave::add(Arc::make_mut(text), entries);
        }
    }
}
