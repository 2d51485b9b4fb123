//! Undo and redo.

use super::parts::{Action, Committed, Order};
use crate::order::{
    history::Direction,
    transaction::{BulkEdit, Undoable},
    types::KeyChange,
};

impl Order {
    /// Takes back the last action made on this `Order`. An item that another tab has moved since
    /// stays where that tab put it, and an action with nothing left to take back is passed over.
    pub fn undo(&mut self) -> Vec<KeyChange> {
        self.step(Direction::Undo, Action::Undo)
    }

    /// Repeats the last action undone.
    pub fn redo(&mut self) -> Vec<KeyChange> {
        self.step(Direction::Redo, Action::Redo)
    }

    /// Whether [`undo`](Self::undo) would change anything.
    pub fn can_undo(&self) -> bool {
        self.history().can_go(Direction::Undo, self.view().entries)
    }

    /// Whether [`redo`](Self::redo) would change anything.
    pub fn can_redo(&self) -> bool {
        self.history().can_go(Direction::Redo, self.view().entries)
    }

    /// Runs several operations as one step of the history.
    pub fn as_one_step<R>(&mut self, operations: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.history_mut().begin_batch();
        let result = operations(self);
        self.history_mut().end_batch(outer);
        result
    }

    fn step(&mut self, direction: Direction, action: Action) -> Vec<KeyChange> {
        let Some(step) = self.pop_step(direction) else { return Vec::new() };
        let Committed { value: inverse, changes } = self.transact(Undoable::No, |tx| {
            let BulkEdit { entries, clock, membership, defaults } = tx.edit();
            let were_following = step.were_following(entries);
            let mut inverse = step.revert(entries, membership, clock);
            if let Some(defaults) = defaults {
                defaults.release(entries, membership, clock, &were_following);
            }
            inverse.note_resets(entries);
            inverse
        });
        self.replace_action(Some(action));
        self.history_mut().push_inverse(direction, inverse);
        changes
    }
}
