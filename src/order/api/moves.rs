//! Moving items.

use super::state::{Nesting, Order};
use crate::{
    Identify, ItemId, ListId,
    order::{
        crdt::Cause,
        types::{Changed, OrderError, Place, Target},
    },
};

impl Order {
    /// Moves an item, with its subtree if it has one. Only that item gets a new key, unless its
    /// new neighbours hold equal keys or the key would be too long: then the smallest run of
    /// neighbours is re-spaced, and reported too.
    pub fn move_to(&mut self, id: &(impl Identify + ?Sized), place: Place) -> Changed {
        let slot = self.known(&id.item_id())?;
        self.move_slots(&[slot], &place)?;
        Ok(self.finish(true))
    }

    /// [`move_to`](Self::move_to), for a caller that needs no report.
    #[cfg(feature = "components")]
    pub(crate) fn apply(&mut self, id: &ItemId, place: &Place) {
        if let Some(slot) = self.present_slot(id) {
            self.relocate(&[slot], place).ok();
            self.close(true);
        }
    }

    /// Moves several items in one step. They land side by side in the order that they had; items
    /// of different lists, in the order in which `ids` first names those lists.
    pub fn move_all<I: Identify>(&mut self, ids: &[I], place: Place) -> Changed {
        let mut lists = Vec::new();
        let mut found = Vec::new();
        for id in ids {
            let slot = self.known(&id.item_id())?;
            let list = self.entry(slot).shown;
            if !lists.contains(&list) {
                lists.push(list);
            }
            found.push((lists.iter().position(|&other| other == list), self.position(slot), slot));
        }
        found.sort_unstable();
        found.dedup();
        self.move_slots(&found.iter().map(|&(.., slot)| slot).collect::<Vec<_>>(), &place)?;
        Ok(self.finish(true))
    }

    /// Exchanges the places of two items, in one list or two.
    pub fn swap(&mut self, a: &(impl Identify + ?Sized), b: &(impl Identify + ?Sized)) -> Changed {
        let mut pair = [self.known(&a.item_id())?, self.known(&b.item_id())?];
        if pair[0] == pair[1] {
            return Ok(Vec::new());
        }
        pair.sort_by_key(|&slot| self.position(slot));
        let [early, late] = pair;
        for (slot, other) in [(early, late), (late, early)] {
            self.check_nesting(&self.entry(slot).id, &self.shown_in(other).0)?;
        }
        let early_list = self.entry(early).shown;
        let late_list = self.entry(late).shown;
        self.pin_displaced(&pair);
        let late_position = self.unlink(late);
        let early_position = self.unlink(early);
        self.fit(&[late], early_list, early_position, Cause::Move);
        self.fit(&[early], late_list, late_position, Cause::Move);
        self.resettle();
        Ok(self.finish(true))
    }

    pub(in crate::order) fn move_slots(
        &mut self,
        slots: &[usize],
        place: &Place,
    ) -> Result<(), OrderError> {
        self.nest_for(place);
        self.relocate(slots, place)
    }

    /// Moves the items, and leaves a flat order flat.
    pub(in crate::order) fn relocate(
        &mut self,
        slots: &[usize],
        place: &Place,
    ) -> Result<(), OrderError> {
        let Some(&first) = slots.first() else { return Ok(()) };
        let anchor = self.anchor(place);
        let list = match &place.list {
            Some(list) => list.clone(),
            None => self.shown_in(anchor.map_or(first, |(slot, _)| slot)).0.clone(),
        };
        let mut changes_list = false;
        for &slot in slots {
            if self.shown_in(slot).0 != list {
                self.check_nesting(&self.entry(slot).id, &list)?;
                changes_list = true;
            }
        }
        if changes_list && self.nesting == Nesting::Nested {
            self.pin_displaced(slots);
        }
        let number = self.list_number(&list);
        let old_rank = self.rank_of(first);
        let were_together =
            slots.iter().enumerate().skip(1).all(|(at, &slot)| self.rank_of(slot) == old_rank + at);

        // The anchor may be one of the items, so it is found first and followed as they leave.
        let mut anchored = anchor.map(|(slot, offset)| self.position(slot) + offset);
        for &slot in slots {
            let left_at = self.unlink(slot);
            if self.entry(slot).shown == number {
                anchored = anchored.map(|position| position - usize::from(left_at < position));
            }
        }
        let sequence = &self.lists[number].1;
        let position = match place.target {
            Target::Between { .. } => anchored.unwrap_or(sequence.len),
            Target::Index(index) => sequence.position(index),
            Target::Up(places) => sequence.position(old_rank.saturating_sub(places)),
            Target::Down(places) => sequence.position(old_rank.saturating_add(places)),
        };

        if !changes_list && were_together && sequence.rank(position) == old_rank {
            for &slot in slots {
                self.link(slot, number, self.position(slot));
            }
            return Ok(());
        }
        self.fit(slots, number, position, Cause::Move);
        // A list that the app lacks hands its items on.
        if list.parent().is_none() && !self.app_lists.is_empty() && !self.app_lists.contains(&list)
        {
            self.displaced.push(first);
        }
        if changes_list {
            self.resettle();
        }
        Ok(())
    }

    /// The anchor that still stands, and 1 if the place is after it.
    fn anchor(&self, place: &Place) -> Option<(usize, usize)> {
        let Target::Between { after, before } = &place.target else { return None };
        let standing = |id: &Option<ItemId>| {
            let in_list = |slot: usize, list: &ListId| self.shown_in(slot).0 == *list;
            let slot = self.present_slot(id.as_ref()?)?;
            place.list.as_ref().is_none_or(|list| in_list(slot, list)).then_some(slot)
        };
        standing(before).map(|slot| (slot, 0)).or_else(|| Some((standing(after)?, 1)))
    }

    /// While items are displaced, a change of list can change where others are shown.
    fn resettle(&mut self) {
        if !self.displaced.is_empty() {
            self.settle();
        }
    }
}
