//! Taking in what another tab knows.

use super::{
    entry::{Cause, Record},
    unknown::UnknownFields,
};
use crate::{
    ListId,
    order::{
        api::Order,
        format::{Row, StoredOrder, limits::MAX_CLOCK},
        types::{DocumentError, KeyChange, Place},
    },
};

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
    /// Keys are taken as they are. [`save`](Self::save) and [`reload`](Self::reload) also keep a
    /// move between its neighbours if the other side has re-spaced them.
    ///
    /// The good entries of a damaged text are merged before the error is returned.
    pub fn merge(&mut self, text: &str) -> Result<Vec<KeyChange>, DocumentError> {
        let mut document = StoredOrder::read(text)?;
        let damage = document.damage.take();
        self.merge_records(&document, false);
        self.merge_unknown(&document, UnknownFields::unite);
        self.settle();
        let changes = self.finish(false);
        damage.map_or(Ok(changes), |reason| Err(DocumentError::Damaged(reason)))
    }

    /// Merges what a store holds, and returns whether this order knows something that the document does not.
    ///
    /// With `fresh_wins`, a move made since the last read counts as later than all in the document,
    /// whatever the clocks say.
    pub(in crate::order) fn merge_entries(
        &mut self,
        document: &StoredOrder,
        fresh_wins: bool,
    ) -> bool {
        self.drop_absentees();
        let ours = self.side_if_respaced(document);
        self.outlast_unarranged(document);
        let agreed = self.merge_records(document, fresh_wins);
        // This release never changes these fields, so the store's are the latest.
        // Those of a local copy may not be.
        self.merge_unknown(
            document,
            if fresh_wins { UnknownFields::clone_from } else { UnknownFields::fill },
        );
        if let Some(ours) = ours {
            self.rejoin_neighbours(ours, document);
        }
        self.settle();

        let mut entries = self.entries.iter().zip(&agreed);
        (document.horizon < self.horizon && self.horizon < MAX_CLOCK)
            || entries.any(|(entry, agreed)| self.is_kept(entry) && (!agreed || entry.local))
    }

    /// A side that knew of no arrangement forgot early, which must not cost the other side its own.
    fn outlast_unarranged(&mut self, document: &StoredOrder) {
        if self.absent_limit.is_some() || self.horizon == document.horizon {
            return;
        }
        let horizon = self.horizon.max(document.horizon);
        let slots: Vec<usize> = match (self.is_arranged(), document.is_arranged()) {
            (true, false) => {
                (0..self.entries.len()).filter(|&slot| self.is_kept(self.entry(slot))).collect()
            }
            (false, true) => document.rows.iter().map(|row| self.slot_for(&row.id)).collect(),
            _ => return,
        };
        for slot in slots {
            let entry = self.touch(slot, Cause::Placement);
            entry.seen = entry.seen.max(horizon + 1);
        }
    }

    fn merge_unknown(
        &mut self,
        document: &StoredOrder,
        merge: fn(&mut UnknownFields, &UnknownFields),
    ) {
        if let Some(unknown) = &document.unknown {
            merge(&mut self.unknown, unknown);
        }
        // Most orders have no such fields, and need not look up each row again.
        let any_here = self.entries.iter().any(|entry| !entry.unknown.is_empty());
        for row in document.rows.iter().filter(|row| any_here || !row.unknown.is_empty()) {
            let slot = self.slot_for(&row.id);
            merge(&mut self.entry_mut(slot).unknown, &row.unknown);
        }
    }

    /// Catches up with the document's clock, and returns the time at which it was written.
    fn follow_clock(&mut self, document: &StoredOrder) -> u64 {
        let written = if document.clock <= MAX_CLOCK { document.clock } else { self.clock };
        let stamps = document.rows.iter().flat_map(|row| [row.record.moved, row.seen.unwrap_or(0)]);
        let latest = stamps.filter(|&stamp| stamp <= MAX_CLOCK).fold(written, u64::max);
        let their_clock = latest.max(document.horizon + 1);
        self.clock = self.clock.max(their_clock);
        their_clock
    }

    /// Returns, by slot, whether the document has the record that this order now has. The caller
    /// settles the lists.
    fn merge_records(&mut self, document: &StoredOrder, fresh_wins: bool) -> Vec<bool> {
        self.drop_absentees();
        let their_clock = self.follow_clock(document);
        self.expect_entries(document.rows.len());
        let mut agreed = vec![false; self.entries.len() + document.rows.len()];
        for Row { id, record, seen, remembered, .. } in &document.rows {
            let slot = self.slot_for(id);
            let entry = self.entry(slot);
            let seen = seen.filter(|&seen| seen <= MAX_CLOCK).unwrap_or(their_clock);
            // A blank record loses to any, wherever in the circle that one's revision is.
            let is_later = record.beats(&entry.record) || entry.record == Record::default();
            if is_later && fresh_wins && entry.fresh {
                let location = entry.record.location.clone();
                let ours = &mut self.entry_mut(slot).record;
                ours.moved = record.moved;
                ours.revision = record.revision;
                self.write(slot, location, Cause::Move);
            } else if is_later {
                let entry = self.touch(slot, Cause::Placement);
                entry.record = record.clone();
                entry.local = false;
            } else if !self.is_kept(entry) {
                self.touch(slot, Cause::Placement);
            }
            if self.entry_mut(slot).remembered.merge(remembered) {
                self.link.count_edit();
            }
            let entry = self.entry_mut(slot);
            entry.seen = entry.seen.max(seen);
            if entry.record == *record {
                entry.local = false;
                agreed[slot] = entry.remembered == *remembered;
            }
        }

        for slot in 0..self.entries.len() {
            let entry = self.entry(slot);
            if !entry.present && self.horizon < entry.seen && entry.seen <= document.horizon {
                self.touch(slot, Cause::Placement);
            } else if entry.present && entry.record.location.key.is_none() {
                // Forgotten elsewhere, but this app has it: it starts again as declared.
                let entry = self.touch(slot, Cause::Placement);
                entry.record.location.list = entry.home.clone();
                entry.record.hint = entry.hint;
            }
        }
        self.horizon = self.horizon.max(document.horizon);
        agreed
    }

    /// The first read. Keys made before it mean nothing beside the stored ones, so they are
    /// dropped, and the moves made so far are made again between the same neighbours.
    pub(in crate::order) fn rebase(&mut self, document: &StoredOrder) -> bool {
        self.drop_absentees();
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
        let mut ahead = self.merge_entries(document, false);
        self.merge_unknown(document, UnknownFields::clone_from);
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
