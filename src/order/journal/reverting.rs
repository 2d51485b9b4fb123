//! Taking one move out of the journal, though others came after it.

use super::{
    edits::{Cause, Edits, Relocation},
    moves::RowMove,
    stacks::Journal,
    step::Step,
};
use crate::{Change, ItemId, change::Number};

impl Journal {
    /// The move that a change reported and its step, unless its item has been moved again. A change that has lost its
    /// number on a trip through serde is found by its fields.
    pub(crate) fn last_move(&self, change: &Change<ItemId>) -> Option<(&RowMove, &Step)> {
        let steps = [&self.spent, &self.undo, &self.redo].into_iter().flatten();
        let all = || steps.clone().flat_map(|step| step.moves.iter().map(move |it| (it, step)));
        // The item may have been renamed since.
        let numbered = all().find(|(it, _)| it.number.0 == change.number.0);
        let item = numbered.map_or(&change.item, |(it, _)| &it.item);
        let last = all().filter(|(it, _)| it.item == *item).max_by_key(|(it, _)| it.number.0)?;
        let RowMove { number, from, to, .. } = last.0;
        let is_it = match change.number {
            Number(Some(_)) => number.0 == change.number.0,
            Number(None) => {
                (&from.list, &to.list) == (&change.from_list, &change.to_list)
                    && (to.below == change.before || to.above == change.after)
            }
        };
        is_it.then_some(last)
    }

    /// Takes a move out, with its step if that did nothing else. Returns the move that leads back.
    pub(crate) fn revert(&mut self, made: &RowMove) -> RowMove {
        let mut back = RowMove { number: Number(None), ..made.inverse() };
        // The row below where the item has landed, as of each later move.
        let mut next = made.to.below.clone();
        let steps = self.spent.iter_mut().chain(&mut self.undo).filter(|step| !step.is_undo);
        for RowMove { number, item, from, .. } in steps.flat_map(|step| &mut step.moves) {
            if number.0 <= made.number.0 {
                continue;
            }
            // A later move that started beside the item can no longer go by it.
            from.above.take_if(|above| *above == made.item);
            if from.below.as_ref() == Some(&made.item) {
                from.below.clone_from(&next);
            }
            if next.as_ref() == Some(item) {
                next.clone_from(&from.below);
            }
            if back.to.below.as_ref() == Some(item) {
                // The row that it goes back above has left, so the next one takes its part.
                back.to.below.clone_from(&from.below);
            } else if (&from.list, &from.below) == (&back.to.list, &back.to.below) {
                from.below = Some(made.item.clone());
            }
            back.to.above.take_if(|above| above == item);
        }

        let is_it = |it: &RowMove| it.number.0 == made.number.0;
        for stack in [&mut self.spent, &mut self.undo, &mut self.redo] {
            let Some(at) = stack.iter().position(|step| step.moves.iter().any(is_it)) else {
                continue;
            };
            let Step { edits, moves, parts, .. } = &mut stack[at];
            moves.retain(|it| !is_it(it));
            edits.relocations.retain(|it| it.id != made.item);
            let is_bystander = |it: &Relocation| it.cause == Cause::Bystander;
            if moves.is_empty() && parts.is_empty() && edits.relocations.iter().all(is_bystander) {
                // If later moves still need its pins, the last of them to go unpins the list.
                let pinned = stack.remove(at).edits.pinned;
                for Edits { pinned: later, .. } in
                    stack[at..].iter_mut().map(|step| &mut step.edits)
                {
                    later.retain(|scope| !pinned.contains(scope));
                    later.extend_from_slice(&pinned);
                }
            }
        }
        self.end_step();
        back
    }
}
