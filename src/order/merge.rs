//! Taking in what another tab knows.

use super::{
    change::KeyChange,
    document::{Document, Row},
    entry::{Cause, Record},
    error::DocumentError,
    place::Place,
    state::Order,
};
use crate::ListId;

/// A move made before the first read, by the slots of the item and its neighbours.
struct EarlyMove {
    slot: usize,
    after: Option<usize>,
    before: Option<usize>,
    list: ListId,
}

impl Order {
    /// Merges another order's [`to_json`](Self::to_json), item by item: the later move wins, and a
    /// first placement never beats a move. The order and number of merges make no difference.
    ///
    /// The good entries of a damaged text are merged before the error is returned.
    pub fn merge(&mut self, text: &str) -> Result<Vec<KeyChange>, DocumentError> {
        let mut document = Document::read(text)?;
        let damage = document.damage.take();
        self.take_in(&document, false);
        let changes = self.finish(false);
        damage.map_or(Ok(changes), |reason| Err(DocumentError::Damaged(reason)))
    }

    /// Merges, and returns whether this order knows something that the document does not.
    ///
    /// With `fresh_wins`, a move made since the last read counts as later than all in the document,
    /// whatever the clocks say.
    pub(super) fn take_in(&mut self, document: &Document, fresh_wins: bool) -> bool {
        let stamps = document.rows.iter().map(|row| row.record.moved.max(row.seen.unwrap_or(0)));
        let their_clock = stamps.fold(document.clock, u64::max).max(1);
        self.clock = self.clock.max(their_clock);

        let mut agreed = vec![false; self.entries.len() + document.rows.len()];
        for Row { id, record, seen } in &document.rows {
            let slot = self.slot_for(id);
            let entry = self.entry(slot);
            let seen = seen.unwrap_or(their_clock).max(entry.seen);
            let is_later = *record > entry.record;
            if is_later && fresh_wins && entry.fresh {
                self.write(slot, entry.record.spot.clone(), Cause::Move);
            } else if is_later {
                let entry = self.touch(slot, Cause::Placement);
                entry.record = record.clone();
                entry.local = false;
            } else if !self.is_kept(entry) {
                self.touch(slot, Cause::Placement);
            }
            let entry = self.entry_mut(slot);
            entry.seen = entry.seen.max(seen);
            if entry.record == *record {
                entry.local = false;
                agreed[slot] = true;
            }
        }

        for slot in 0..self.entries.len() {
            let entry = self.entry(slot);
            if !entry.present && self.horizon < entry.seen && entry.seen <= document.horizon {
                self.touch(slot, Cause::Placement);
            } else if entry.present && entry.record.spot.key.is_none() {
                // Forgotten elsewhere, but this app has it: it starts again as declared.
                let entry = self.touch(slot, Cause::Placement);
                entry.record.spot.list = entry.home.clone();
                entry.record.hint = entry.hint;
            }
        }
        self.horizon = self.horizon.max(document.horizon);
        self.settle();

        let mut entries = self.entries.iter().zip(&agreed);
        self.horizon > document.horizon
            || entries.any(|(entry, agreed)| self.is_kept(entry) && (!agreed || entry.local))
    }

    /// The first read. Keys made before it mean nothing beside the stored ones, so they are
    /// dropped, and the moves made so far are made again between the same neighbours.
    pub(super) fn adopt(&mut self, document: &Document) -> bool {
        let moves = self.early_moves();
        for slot in 0..self.entries.len() {
            if self.entry(slot).local {
                let entry = self.touch(slot, Cause::Placement);
                entry.record = Record::default();
                entry.seen = 0;
                entry.fresh = false;
            }
        }
        self.history.clear();
        let mut ahead = self.take_in(document, false);
        ahead |= self.apply_hints() || !moves.is_empty();
        for EarlyMove { slot, after, before, list } in moves.into_iter().rev() {
            let id = |slot: Option<usize>| Some(&self.entry(slot?).id);
            let place = Place::between(id(after), id(before)).in_list(list);
            if self.is_placed(self.entry(slot)) {
                // What is stored may have made the move a cycle; then the stored place stands.
                self.relocate(&[slot], &place).ok();
            }
        }
        ahead
    }

    fn early_moves(&self) -> Vec<EarlyMove> {
        let mut moves: Vec<EarlyMove> = Vec::new();
        for (list, sequence) in &self.lists {
            let start = moves.len();
            let mut after = None;
            for slot in sequence.slots() {
                let entry = self.entry(slot);
                if entry.present
                    && let Some(latest) = moves[start..].last_mut()
                {
                    latest.before.get_or_insert(slot);
                }
                // Moves are made again from the back, so `after` must be an item that stayed.
                if entry.fresh {
                    moves.push(EarlyMove { slot, after, before: None, list: list.clone() });
                } else if entry.present {
                    after = Some(slot);
                }
            }
        }
        moves
    }
}
