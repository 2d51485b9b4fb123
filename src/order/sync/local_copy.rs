//! A copy of an order on this device, in front of a store that may be out of reach.
//!
//! Until the store has been read once, an order's keys mean nothing beside the stored ones. A copy
//! made in that time says so, and its moves are later made again between the same neighbours.

use crate::order::{
    api::{Order, SyncPlan},
    format::StoredOrder,
    types::{DocumentError, SaveError},
};

/// Takes the place of the text's last brace.
const PROVISIONAL: &str = r#","provisional":true}"#;

/// What an order knows of its copy.
#[derive(Default)]
pub(crate) struct LocalCopyState {
    has_read: bool,
    /// The copy's text when it lacked nothing, with the order's edit count then.
    complete: Option<(String, u64)>,
}

impl LocalCopyState {
    /// Merges the copy's text, and says what to write to it. The caller ends the operation.
    pub(crate) fn plan_sync(
        &mut self,
        order: &mut Order,
        text: &str,
    ) -> Result<SyncPlan, SaveError> {
        let mut plan = SyncPlan::default();
        let provisional = text.strip_suffix(PROVISIONAL).map(|start| format!("{start}}}"));
        let is_outgrown = provisional.is_some() && order.link.has_read;
        let complete_at = self.complete.as_ref().filter(|(known, _)| known == text);
        let is_ahead = if let Some((_, edits)) = complete_at {
            *edits != order.link.edits
        } else {
            let mut document = StoredOrder::read(provisional.as_deref().unwrap_or(text))
                .map_err(SaveError::Refused)?;
            plan.note_damage(&mut document, text);
            let is_ahead = match provisional {
                Some(_) => {
                    self.take_in_provisional(order, &document).map_err(SaveError::Refused)?
                }
                None if order.link.has_read || document.rows.is_empty() => {
                    order.merge_entries(&document, false)
                }
                None => {
                    order.link.has_read = true;
                    order.merge_first_read(&document)
                }
            };
            self.has_read = true;
            is_ahead
        };

        if is_ahead || is_outgrown || plan.damage.is_some() {
            let mut text = order.text_within_limits().map_err(SaveError::Refused)?;
            if !order.link.has_read {
                text.pop();
                text.push_str(PROVISIONAL);
            }
            plan.write = Some(text);
        }
        self.complete = Some((plan.write.as_deref().unwrap_or(text).into(), order.link.edits));
        Ok(plan)
    }

    /// Returns whether the order knows something that the copy does not.
    fn take_in_provisional(
        &self,
        order: &mut Order,
        copy: &StoredOrder,
    ) -> Result<bool, DocumentError> {
        if !order.link.has_read {
            let is_ahead =
                if self.has_read { order.merge_entries(copy, false) } else { order.rebase(copy) };
            order.treat_as_unread();
            return Ok(is_ahead);
        }
        // The store was read first, so the two are taken in again in their proper order.
        let stored = StoredOrder::read(&order.to_json())?;
        for entry in &mut order.entries {
            (entry.local, entry.fresh) = (true, false);
        }
        order.rebase(copy);
        order.treat_as_unread();
        order.merge_first_read(&stored);
        Ok(true)
    }
}

impl Order {
    /// As if every key had been made here.
    fn treat_as_unread(&mut self) {
        for entry in &mut self.entries {
            entry.local = true;
        }
    }
}
