//! Lets the lists see what an undo or a redo would do, and have it pass over what they refuse.

use super::parts::Order;
use crate::{
    ItemId, ListId,
    order::{
        crdt::{Cause, Location},
        history::{Direction, Relocation},
    },
};

/// An item that a step would take into another list.
pub(crate) struct Return {
    pub(crate) item: ItemId,
    pub(crate) to: ListId,
    /// The item that would follow it there.
    pub(crate) before: Option<ItemId>,
}

impl Order {
    /// The first step at or under `depth` that has anything to revert: its depth, and what it would take into other
    /// lists.
    pub(crate) fn upcoming_step(
        &self,
        direction: Direction,
        depth: usize,
    ) -> Option<(usize, Vec<Return>)> {
        let entries = self.view().entries;
        let (depth, step) =
            self.history().upcoming(direction, entries).find(|(at, _)| *at >= depth)?;
        let as_return = |relocation: &Relocation| {
            let (item, to) = (entries[relocation.entry].id.clone(), relocation.before.as_ref()?);
            let is_return = relocation.cause == Cause::Move
                && relocation.is_in_force(entries)
                && self.list_of(&item)? != &to.list;
            is_return.then(|| Return {
                item,
                to: to.list.clone(),
                before: self.first_after(to).cloned(),
            })
        };
        Some((depth, step.relocations.iter().filter_map(as_return).collect()))
    }

    /// The first item of a location's list whose key is greater.
    fn first_after(&self, Location { list, key }: &Location) -> Option<&ItemId> {
        let (mut low, mut high) = (0, self.len(list));
        while low < high {
            let middle = low.midpoint(high);
            if self.key(self.at(list, middle)?) > key.as_ref() {
                high = middle
            } else {
                low = middle + 1
            }
        }
        self.at(list, low)
    }

    /// Has the next undo or redo drop this many steps first. Returns whether one has done so since the last call.
    pub(crate) fn set_refused_steps(&mut self, refused: [usize; 2]) -> bool {
        self.history_mut().set_refused(refused)
    }
}
