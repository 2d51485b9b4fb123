//! Undo and redo.

use super::parts::Order;
use crate::order::{
    engine::Mode,
    journal::{Direction, During, Step},
    types::KeyChange,
};

impl Order {
    /// Takes back the last action made on this `Order`. An item that another tab has moved since
    /// stays where that tab put it, and an action with nothing left to take back is passed over.
    ///
    /// Under `use_order`, what the app has [recorded](crate::Control::record) runs when `update` returns, and
    /// `on_change` is called then.
    pub fn undo(&mut self) -> Vec<KeyChange> {
        self.step(Direction::Undo)
    }

    /// Repeats the last action undone.
    pub fn redo(&mut self) -> Vec<KeyChange> {
        self.step(Direction::Redo)
    }

    /// Whether [`undo`](Self::undo) would change anything.
    pub fn can_undo(&self) -> bool {
        self.next_step(Direction::Undo, 0).is_some()
    }

    /// Whether [`redo`](Self::redo) would change anything.
    pub fn can_redo(&self) -> bool {
        self.next_step(Direction::Redo, 0).is_some()
    }

    /// Runs several operations as one step of the history.
    pub fn as_one_step<R>(&mut self, operations: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.journal.during;
        if outer == During::Nothing {
            self.journal.end_step();
            self.journal.during = During::Action(0);
        }
        let result = operations(self);
        self.journal.during = outer;
        result
    }

    /// The first step at or under `depth` that can change anything, with its depth.
    pub(super) fn next_step(&self, direction: Direction, depth: usize) -> Option<(usize, &Step)> {
        // A step whose items are absent is normally passed over. But if this same `update` has just undone an edit of the
        // app's, such as a removal, that edit has yet to run, and may bring the items back.
        let may_return = self.aftermath.taken.iter().any(|it| !it.step.parts.is_empty());
        let needs_rows = self.engine.mode == Mode::Autosaved && !may_return;
        let is_live = |step: &Step| {
            // With its list gone, nobody could be told of the way back.
            let is_heard =
                step.moves.is_empty() || step.moves.iter().any(|it| self.is_mounted(&it.item));
            let names_rows = step.deed.as_ref().is_some_and(|deed| !deed.items.is_empty());
            step.has_part_to_run()
                || ((is_heard || may_return)
                    && self.engine.can_take_back(&step.edits, needs_rows && names_rows))
        };
        let mut steps = self.journal.steps(direction).enumerate().skip(depth);
        steps.find(|(_, step)| self.journal.during != During::Replay && is_live(step))
    }

    fn step(&mut self, direction: Direction) -> Vec<KeyChange> {
        let refused = std::mem::take(&mut self.aftermath.refused)[direction as usize];
        self.aftermath.has_passed_over |= refused > 0;
        self.journal.drop_steps(direction, refused);
        let Some(mut step) = self
            .next_step(direction, 0)
            .map(|it| it.0)
            .and_then(|depth| self.journal.take(direction, depth))
        else {
            return Vec::new();
        };
        let moved = self.engine.moved_back_by(&step.edits);
        step.moves.retain(|it| moved.contains(&it.item));
        let before = if step.moves.is_empty() { Vec::new() } else { self.arrangement() };

        self.engine.begin(true);
        self.engine.take_back(&step.edits);
        let changes = self.engine.changed_keys();
        let inverse = step.inverse();
        if self.engine.mode == Mode::Autosaved {
            self.aftermath.taken.push(self.taken(inverse.without_edits(), before));
        }
        self.journal.push_inverse(Step { edits: self.engine.finish(), ..inverse });
        changes
    }
}
