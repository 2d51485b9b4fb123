//! A copy of an order on this device, in front of a store that may be out of reach.
//!
//! Until the store has been read once, an order's keys mean nothing beside the stored ones. A copy
//! that is written in that time is marked as provisional, and its moves are later made again
//! between the same neighbours.

use super::{plan::SyncPlan, state::KnownText};
use crate::order::{
    crdt::{
        FirstRead, SyncFlags,
        merge::{MergeMode, merge_store},
        rebase::{merge_first_read, rebase},
    },
    format::StoredOrder,
    transaction::Transaction,
    types::DocumentError,
};

/// Takes the place of the text's last brace.
const PROVISIONAL: &str = r#","provisional":true}"#;

/// What an order knows of its local copy.
#[derive(Default)]
pub(crate) struct LocalCopyState {
    has_read: bool,
    known: Option<KnownText>,
}

impl LocalCopyState {
    /// Merges the copy's text, and says what to write to it.
    pub(crate) fn plan(
        &mut self,
        tx: &mut Transaction<'_>,
        text: &str,
    ) -> Result<SyncPlan, DocumentError> {
        let provisional = text.strip_suffix(PROVISIONAL).map(|start| format!("{start}}}"));
        let is_outdated = provisional.is_some() && has_read_store(tx);
        let mut plan = SyncPlan::default();
        let is_ahead = match &self.known {
            Some(known) if known.text == text => known.complete_at != Some(edit_count(tx)),
            _ => {
                let mut copy = StoredOrder::read(provisional.as_deref().unwrap_or(text))?;
                plan = SyncPlan::after_reading(&mut copy, text);
                let is_ahead = match provisional {
                    Some(_) => self.merge_provisional(tx, &copy)?,
                    None => merge_final(tx, &copy),
                };
                self.has_read = true;
                is_ahead
            }
        };

        if is_ahead || is_outdated || plan.damage.is_some() {
            let mut text = tx.stored_text()?;
            if !has_read_store(tx) {
                text.pop();
                text.push_str(PROVISIONAL);
            }
            plan.write = Some(text);
        }
        let text = plan.write.as_deref().unwrap_or(text).into();
        self.known = Some(KnownText { text, complete_at: Some(edit_count(tx)) });
        Ok(plan)
    }

    /// Returns whether the order has something that the copy lacks.
    fn merge_provisional(
        &self,
        tx: &mut Transaction<'_>,
        copy: &StoredOrder,
    ) -> Result<bool, DocumentError> {
        if !has_read_store(tx) {
            let is_ahead = if self.has_read {
                merge_store(tx, copy, MergeMode::LocalCopy)
            } else {
                rebase(tx, copy)
            };
            // The copy's keys are as provisional as this order's own.
            tx.update_all_flags(|flags| flags.is_local = true);
            return Ok(is_ahead);
        }
        // The store has answered already, but the copy's moves can be found only among the copy's
        // own keys. So the order is set aside as a text, replaced by the copy, and merged back in as
        // if it were the store's first answer. `is_local` marks the records that a rebase replaces.
        let stored = StoredOrder::read(&tx.stored_text()?)?;
        tx.update_all_flags(|flags| *flags = SyncFlags { is_local: true, is_just_moved: false });
        rebase(tx, copy);
        tx.update_all_flags(|flags| flags.is_local = true);
        merge_first_read(tx, &stored);
        Ok(true)
    }
}

/// A copy that is not provisional has the store's keys, so it can stand for the first read.
/// Returns whether the order has something that the copy lacks.
fn merge_final(tx: &mut Transaction<'_>, copy: &StoredOrder) -> bool {
    if has_read_store(tx) || copy.entries.is_empty() {
        return merge_store(tx, copy, MergeMode::LocalCopy);
    }
    tx.finish_first_read();
    merge_first_read(tx, copy)
}

fn has_read_store(tx: &mut Transaction<'_>) -> bool {
    tx.view().entries.first_read() == FirstRead::Done
}

fn edit_count(tx: &mut Transaction<'_>) -> u64 {
    tx.view().entries.log().count()
}
