//! Letting go of items, in a way that a stale tab cannot undo.

use super::{Changed, Order, OrderError, entry::Cause};
use crate::{Identify, gather::Gather, sorting};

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
        let mut absent = (0..self.entries.len()).filter(is_absent).gather();
        sorting::sort(&mut absent, &mut |a, b| self.entry(b).seen.cmp(&self.entry(a).seen));

        let mut room = [
            MOST_MARKS,
            self.absent_limit.min(Self::MAX_ENTRIES.saturating_sub(self.declared.len())),
        ];
        let (mut horizon, mut kept) = (self.horizon, Vec::new());
        for &slot in &absent {
            let entry = self.entry(slot);
            let room = &mut room[usize::from(entry.record.spot.key.is_some())];
            if *room > 0 || (self.forgets_on_save && entry.met && entry.record.spot.key.is_some()) {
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
