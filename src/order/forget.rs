//! Letting go of items, in a way that a stale tab cannot undo.

use super::{change::Changed, entry::Cause, error::OrderError, sorting::sort_slots, state::Order};
use crate::Identify;

/// How many marks of explicitly forgotten items a document keeps.
const MOST_MARKS: usize = 1000;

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
    /// to forget them too. Returns whether it rose; the caller settles the lists.
    pub(super) fn forget_longest_unseen(&mut self) -> bool {
        let is_absent = |&slot: &usize| !self.entry(slot).present && self.is_kept(self.entry(slot));
        let mut absent: Vec<usize> = (0..self.entries.len()).filter(is_absent).collect();
        sort_slots(&mut absent, &|a, b| self.entry(b).seen.cmp(&self.entry(a).seen));

        let mut room_for_marks = MOST_MARKS;
        let mut room_for_places =
            self.absent_limit.min(Self::MAX_ENTRIES.saturating_sub(self.declared.len()));
        let mut horizon = self.horizon;
        let mut kept = Vec::new();
        for &slot in &absent {
            let entry = self.entry(slot);
            let has_place = entry.record.spot.key.is_some();
            let room = if has_place { &mut room_for_places } else { &mut room_for_marks };
            if *room > 0 || (self.forgets_on_save && entry.met && has_place) {
                *room = room.saturating_sub(1);
                kept.push(slot);
            } else {
                horizon = horizon.max(self.touch(slot, Cause::Placement).seen);
            }
        }
        // Items that went together share a time, and the horizon may fall among them.
        for &slot in &kept {
            let entry = self.entry_mut(slot);
            entry.seen = entry.seen.max(horizon + 1);
        }
        self.horizon = horizon;
        self.clock = self.clock.max(horizon + 1);
        kept.len() < absent.len()
    }
}
