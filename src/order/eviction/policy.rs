//! Letting go of items, in a way that a stale tab cannot undo.

use super::queue::EvictionQueue;
use crate::{
    Identify,
    order::{
        api::Order,
        crdt::Cause,
        types::{Changed, OrderError},
    },
    sorting::sort_indices,
};

/// How many marks of explicitly forgotten items a document keeps.
const MOST_MARKS: usize = 1000;
/// The default limit on absent items. A move means nothing without the keys of the items that were
/// not moved, so an order that holds one keeps those too.
const MOST_ABSENT: usize = 20_000;
/// The default limit while nothing is arranged, and so little can be lost.
const MOST_ABSENT_UNARRANGED: usize = 200;

impl Order {
    /// Drops all that is known of an item's place. A present item is placed anew at once, an
    /// absent one when it returns.
    pub fn forget(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        let id = id.item_id();
        let slot = self.slot(&id).filter(|&slot| self.is_placed(self.entry(slot)));
        Ok(self.place_anew(vec![slot.ok_or(OrderError::UnknownItem(id))?], true))
    }

    /// Moves the limit on absent items from `set_items` to the saves that write anyway, and spares
    /// the items that this order has had. A page that narrows its items down for a while then
    /// loses nothing.
    #[cfg(feature = "components")]
    pub(crate) fn forget_on_save(&mut self) {
        self.forgets_on_save = true;
    }

    /// Raises the horizon over the surplus of absent items. One number then tells every other tab
    /// to forget them too. Returns whether any went; the caller settles the lists.
    pub(in crate::order) fn forget_longest_unseen(&mut self) -> bool {
        !self.forget_surplus().is_empty()
    }

    /// Applies the limit after one item has left, and returns the slots that were forgotten.
    pub(in crate::order) fn forget_after_leaving(&mut self, slot: usize) -> Vec<usize> {
        // Items that come and go leave dead entries in the queue, which a fresh one lacks.
        if self.absentees.as_ref().is_some_and(|queue| queue.len() > 2 * self.entries.len()) {
            self.drop_absentees();
        }
        let Some(mut absentees) = self.absentees.take() else {
            let forgotten = self.forget_surplus();
            self.queue_absentees();
            return forgotten;
        };
        self.enqueue(&mut absentees, slot);
        let mut forgotten = Vec::new();
        while absentees.places > self.room_for_places(absentees.arranged)
            && let Some((slot, seen)) = absentees.pop()
        {
            if self.entry(slot).spared && self.entry(slot).seen == seen {
                self.touch(slot, Cause::Placement).spared = false;
                self.raise_horizon(seen);
                absentees.places -= 1;
                forgotten.push(slot);
            }
        }
        self.absentees = Some(absentees);
        forgotten
    }

    /// Ends a run of removals: the items that it spared are put above the horizon.
    pub(in crate::order) fn drop_absentees(&mut self) {
        if self.absentees.take().is_some() {
            for entry in self.entries.iter_mut().filter(|entry| entry.spared) {
                entry.spared = false;
                entry.seen = entry.seen.max(self.horizon + 1);
            }
        }
    }

    pub(in crate::order) fn is_arranged(&self) -> bool {
        self.entries.iter().any(|entry| entry.is_arranged() && self.is_kept(entry))
    }

    fn forget_surplus(&mut self) -> Vec<usize> {
        self.drop_absentees();
        let mut absent = self.latest_absent_first();
        let mut room_for_marks = MOST_MARKS;
        let mut room_for_places = self.room_for_places(self.is_arranged());
        // The order of going matters only if some must go.
        if self.absent_limit.is_none() && absent.len() > room_for_places {
            let valued = self.valued_slots();
            sort_indices(&mut absent, &|a, b| valued[b].cmp(&valued[a]));
        }
        // A page that stays open on an endless feed has met any number of items.
        let most_with_met = if self.absent_limit.is_some() { usize::MAX } else { MOST_ABSENT };

        let mut horizon = self.horizon;
        let mut kept = Vec::new();
        let mut forgotten = Vec::new();
        for slot in absent {
            let entry = self.entry(slot);
            let has_place = entry.record.location.key.is_some();
            let was_met = self.forgets_on_save && entry.met && has_place;
            let room = if has_place { &mut room_for_places } else { &mut room_for_marks };
            if *room > 0 || (was_met && kept.len() < most_with_met) {
                *room = room.saturating_sub(1);
                kept.push(slot);
            } else {
                horizon = horizon.max(self.touch(slot, Cause::Placement).seen);
                forgotten.push(slot);
            }
        }
        // The horizon may pass items that stay, such as those that went at one time with others.
        for slot in kept {
            let entry = self.entry_mut(slot);
            entry.seen = entry.seen.max(horizon + 1);
        }
        self.raise_horizon(horizon);
        forgotten
    }

    fn raise_horizon(&mut self, horizon: u64) {
        self.horizon = self.horizon.max(horizon);
        self.clock = self.clock.max(horizon + 1);
    }

    fn room_for_places(&self, arranged: bool) -> usize {
        let default = if arranged { MOST_ABSENT } else { MOST_ABSENT_UNARRANGED };
        let limit = self.absent_limit.unwrap_or(default);
        limit.min(Self::MAX_ENTRIES.saturating_sub(self.declared.len()))
    }

    fn latest_absent_first(&self) -> Vec<usize> {
        let is_absent = |&slot: &usize| !self.entry(slot).present && self.is_kept(self.entry(slot));
        let mut absent: Vec<usize> = (0..self.entries.len()).filter(is_absent).collect();
        sort_indices(&mut absent, &|a, b| self.entry(b).seen.cmp(&self.entry(a).seen));
        absent
    }

    /// By slot, whether the item is arranged or stands beside one that is.
    fn valued_slots(&self) -> Vec<bool> {
        let mut valued: Vec<bool> = self.entries.iter().map(|entry| entry.is_arranged()).collect();
        for (_, sequence) in &self.lists {
            for (a, b) in sequence.slots().zip(sequence.slots().skip(1)) {
                valued[a] |= self.entry(b).is_arranged();
                valued[b] |= self.entry(a).is_arranged();
            }
        }
        valued
    }

    fn queue_absentees(&mut self) {
        let mut absentees =
            EvictionQueue { arranged: self.is_arranged(), ..EvictionQueue::default() };
        for slot in self.latest_absent_first().into_iter().rev() {
            self.enqueue(&mut absentees, slot);
        }
        self.absentees = Some(absentees);
    }

    fn enqueue(&mut self, absentees: &mut EvictionQueue, slot: usize) {
        self.entry_mut(slot).spared = true;
        if self.entry(slot).record.location.key.is_none() {
            return;
        }
        let position = self.position(slot);
        let sequence = &self.shown_in(slot).1;
        let mut near =
            (position.saturating_sub(1)..=position + 1).filter_map(|at| sequence.get(at));
        let is_valued =
            self.absent_limit.is_none() && near.any(|slot| self.entry(slot).is_arranged());
        absentees.push(slot, self.entry(slot).seen, is_valued);
    }
}
