//! Undo and redo.

use super::state::Order;
use crate::order::{
    crdt::Cause,
    history::{Shift, Step},
    types::KeyChange,
};

impl Order {
    /// Takes back the last action made on this `Order`. An item that another tab has moved since
    /// stays where that tab put it, and an action with nothing left to take back is passed over.
    pub fn undo(&mut self) -> Vec<KeyChange> {
        while let Some(step) = self.history.done.pop() {
            if let Some(inverse) = self.take_back(step) {
                self.history.undone.push(inverse);
                break;
            }
        }
        self.finish(false)
    }

    /// Repeats the last action undone.
    pub fn redo(&mut self) -> Vec<KeyChange> {
        while let Some(step) = self.history.undone.pop() {
            if let Some(inverse) = self.take_back(step) {
                self.history.done.push(inverse);
                break;
            }
        }
        self.finish(false)
    }

    /// Whether [`undo`](Self::undo) would change anything.
    pub fn can_undo(&self) -> bool {
        self.history.done.iter().any(|step| self.still_holds(step))
    }

    /// Whether [`redo`](Self::redo) would change anything.
    pub fn can_redo(&self) -> bool {
        self.history.undone.iter().any(|step| self.still_holds(step))
    }

    /// Runs several operations as one step of the history.
    pub fn as_one_step<R>(&mut self, operations: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.history.joined.replace(Vec::new());
        let result = operations(self);
        let step = std::mem::replace(&mut self.history.joined, outer);
        self.history.record(step.unwrap_or_default());
        result
    }

    fn still_holds(&self, step: &Step) -> bool {
        step.iter().any(|shift| self.location_of(shift.slot) == shift.after)
    }

    /// Reverses what still holds of a step, if anything does, and returns that as a step.
    fn take_back(&mut self, step: Step) -> Option<Step> {
        let mut inverse = Step::new();
        for Shift { slot, before, after, cause } in step.into_iter().rev() {
            if self.location_of(slot) == after {
                // Taking back a re-spacing is no move, and must not beat another tab's.
                let stamped_as = if cause == Cause::Respacing { cause } else { Cause::Move };
                self.write(slot, before.clone(), stamped_as);
                inverse.push(Shift { slot, before: after, after: before, cause });
            }
        }
        if inverse.is_empty() {
            return None;
        }
        self.settle();
        Some(inverse)
    }
}
