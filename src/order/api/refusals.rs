//! Lets the lists see what an undo or a redo would do, and have it pass over what they refuse.

use super::parts::{Order, RefusedSteps};
use crate::{
    ItemId, ListId,
    order::{
        history::{Cause, Direction, Relocation},
        record::Location,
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
        let mut steps = self.history.steps(direction).iter().rev().enumerate().skip(depth);
        let (depth, step) = steps.find(|(_, step)| self.engine.can_take_back(step))?;
        let as_return = |relocation: &Relocation| {
            let (item, to) = (relocation.id.clone(), &relocation.before.location);
            let is_return = relocation.cause != Cause::Bystander
                && self.engine.in_force(relocation).is_some()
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
    fn first_after(&self, Location { list, key, .. }: &Location) -> Option<&ItemId> {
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
    pub(crate) fn set_refused_steps(&mut self, refused: RefusedSteps) -> bool {
        self.refused = refused;
        std::mem::take(&mut self.has_passed_over)
    }
}
