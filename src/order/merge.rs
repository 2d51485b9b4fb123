//! Taking in what another tab knows.

use super::{
    DocumentError, KeyChange, Order, Place,
    document::{Document, Row},
    entry::{Cause, Record},
};
use crate::{ItemId, ListId};

impl Order {
    /// Merges another order's [`to_json`](Self::to_json), item by item: the later move wins, and a
    /// first placement never beats a move. The order and number of merges make no difference.
    ///
    /// The good entries of a damaged text are merged before the error is returned.
    pub fn merge(&mut self, text: &str) -> Result<Vec<KeyChange>, DocumentError> {
        let mut document = Document::read(text)?;
        let damage = document.damage.take();
        self.take_in(document, false);
        let changes = self.finish(false);
        damage.map_or(Ok(changes), |reason| Err(DocumentError::Damaged(reason)))
    }

    /// Merges, and returns whether this order knows something that the document does not.
    ///
    /// With `fresh_wins`, a move made since the last read counts as later than all in the document,
    /// whatever the clocks say.
    pub(super) fn take_in(&mut self, document: Document, fresh_wins: bool) -> bool {
        let stamps = document.rows.iter().map(|row| row.record.moved.max(row.seen.unwrap_or(0)));
        let their_clock = stamps.fold(document.clock, u64::max).max(1);
        self.clock = self.clock.max(their_clock);

        let mut agreed = vec![false; self.entries.len() + document.rows.len()];
        self.reserve(document.rows.len());
        for Row { id, record, seen } in document.rows {
            let slot = self.slot_for(&id);
            let entry = &self.entries[slot];
            let seen = seen.unwrap_or(their_clock).max(entry.seen);
            if record > entry.record && fresh_wins && entry.fresh {
                self.write(slot, entry.record.spot.clone(), Cause::Move);
            } else if record > entry.record {
                let entry = self.touch(slot, Cause::Placement);
                (entry.record, entry.local) = (record.clone(), false);
            } else if !self.is_kept(entry) {
                self.touch(slot, Cause::Placement);
            }
            let entry = &mut self.entries[slot];
            entry.seen = entry.seen.max(seen);
            entry.local &= entry.record != record;
            agreed[slot] |= entry.record == record;
        }

        for slot in 0..self.entries.len() {
            let entry = &self.entries[slot];
            if !entry.present && (self.horizon + 1..=document.horizon).contains(&entry.seen) {
                self.touch(slot, Cause::Placement);
            } else if entry.present && entry.record.spot.key.is_none() {
                // Forgotten elsewhere, but this app has it: it starts again as declared.
                let (home, hint) = (entry.home.clone(), entry.hint);
                let record = &mut self.touch(slot, Cause::Placement).record;
                (record.spot.list, record.hint) = (home, hint);
            }
        }
        self.horizon = self.horizon.max(document.horizon);
        self.settle();

        let mut entries = self.entries.iter().zip(agreed);
        self.horizon > document.horizon
            || entries.any(|(entry, agreed)| self.is_kept(entry) && (!agreed || entry.local))
    }

    /// The first read. Keys made before it mean nothing beside the stored ones, so they are
    /// dropped, and the moves made so far are made again between the same neighbours.
    pub(super) fn adopt(&mut self, document: Document) -> bool {
        // Each moved item's slot, the items after and before it, and its list.
        let mut moves: Vec<(usize, Option<ItemId>, Option<ItemId>, ListId)> = Vec::new();
        for (list, sequence) in &self.lists {
            let (start, mut after) = (moves.len(), None);
            for cell in sequence.cells() {
                let entry = &self.entries[cell.slot()];
                if let Some((_, before @ None, ..)) =
                    moves[start..].last_mut().filter(|_| cell.present())
                {
                    *before = Some(entry.id.clone());
                }
                // Moves are made again from the back, so `after` must be an item that stayed.
                if entry.fresh {
                    moves.push((cell.slot(), None, after.clone(), list.clone()));
                } else if cell.present() {
                    after = Some(entry.id.clone());
                }
            }
        }
        for slot in 0..self.entries.len() {
            if self.entries[slot].local {
                let entry = self.touch(slot, Cause::Placement);
                (entry.record, entry.seen, entry.fresh) = (Record::default(), 0, false);
            }
        }
        self.history.clear();
        let mut ahead = self.take_in(document, false);
        ahead |= self.apply_hints() || !moves.is_empty();
        for (slot, before, after, list) in moves.into_iter().rev() {
            if self.is_placed(&self.entries[slot]) {
                // What is stored may have made the move a cycle; then the stored place stands.
                self.move_slots(
                    &[slot],
                    &Place::between(after.as_ref(), before.as_ref()).in_list(list),
                )
                .ok();
            }
        }
        ahead
    }
}
