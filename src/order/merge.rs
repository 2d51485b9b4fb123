//! Taking in what another tab knows.

use super::{
    DocumentError, KeyChange, Order, Place,
    document::{Document, Row},
    entry::{Cause, Record},
};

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
                (entry.record, entry.local) = (record.clone(), false);
            } else if !self.is_kept(entry) {
                self.touch(slot, Cause::Placement);
            }
            let entry = self.entry_mut(slot);
            entry.seen = entry.seen.max(seen);
            if entry.record == *record {
                (entry.local, agreed[slot]) = (false, true);
            }
        }

        for slot in 0..self.entries.len() {
            let entry = self.entry(slot);
            if !entry.present && self.horizon < entry.seen && entry.seen <= document.horizon {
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

        let mut entries = self.entries.iter().zip(&agreed);
        self.horizon > document.horizon
            || entries.any(|(entry, agreed)| self.is_kept(entry) && (!agreed || entry.local))
    }

    /// The first read. Keys made before it mean nothing beside the stored ones, so they are
    /// dropped, and the moves made so far are made again between the same neighbours.
    pub(super) fn adopt(&mut self, document: &Document) -> bool {
        // Each moved item's slot, those of the items after and before it, and its list.
        let mut moves = Vec::new();
        for (list, sequence) in &self.lists {
            let (start, mut after) = (moves.len(), None);
            sequence.each_slot(&mut |slot| {
                let entry = self.entry(slot);
                if let Some([.., (_, before @ None, _, _)]) = moves.get_mut(start..) {
                    *before = entry.present.then_some(slot);
                }
                // Moves are made again from the back, so `after` must be an item that stayed.
                if entry.fresh {
                    moves.push((slot, None, after, list.clone()));
                } else if entry.present {
                    after = Some(slot);
                }
            });
        }
        for slot in 0..self.entries.len() {
            if self.entry(slot).local {
                let entry = self.touch(slot, Cause::Placement);
                (entry.record, entry.seen, entry.fresh) = (Record::default(), 0, false);
            }
        }
        self.history.clear();
        let mut ahead = self.take_in(document, false);
        ahead |= self.apply_hints() || !moves.is_empty();
        while let Some((slot, before, after, list)) = moves.pop() {
            let id = |slot: Option<usize>| Some(&self.entry(slot?).id);
            let place = Place::between(id(after), id(before)).in_list(list);
            if self.is_placed(self.entry(slot)) {
                // What is stored may have made the move a cycle; then the stored place stands.
                self.move_between(slot, &place);
            }
        }
        ahead
    }
}
