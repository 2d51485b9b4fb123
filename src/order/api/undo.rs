//! Undo and redo.

use super::parts::{Action, Order};
use crate::order::{history::Direction, types::KeyChange};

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
        self.can_go(Direction::Undo)
    }

    /// Whether [`redo`](Self::redo) would change anything.
    pub fn can_redo(&self) -> bool {
        self.can_go(Direction::Redo)
    }

    /// Runs several operations as one step of the history.
    pub fn as_one_step<R>(&mut self, operations: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.history.begin_batch();
        let result = operations(self);
        self.history.end_batch(outer);
        result
    }

    fn can_go(&self, direction: Direction) -> bool {
        self.history.steps(direction).iter().any(|step| self.engine.can_take_back(step))
    }

    fn step(&mut self, direction: Direction, action: Action) -> Vec<KeyChange> {
        let refused = match (std::mem::take(&mut self.refused), direction) {
            (refused, Direction::Undo) => refused.undo,
            (refused, Direction::Redo) => refused.redo,
        };
        self.has_passed_over |= refused > 0;
        let steps = self.history.steps_mut(direction);
        steps.truncate(steps.len().saturating_sub(refused));
        let Some(step) =
            std::iter::from_fn(|| steps.pop()).find(|step| self.engine.can_take_back(step))
        else {
            return Vec::new();
        };
        self.engine.begin(true);
        self.engine.take_back(&step);
        let changes = self.engine.changed_keys();
        self.history.push_inverse(direction, self.engine.finish());
        self.action = Some(action);
        changes
    }
}
