//! Taking one move out of the journal, though others came after it.

use super::{
    edits::{Cause, Edits, Relocation},
    moves::{Arrangement, RowMove, Spot, bottom_up, changes_to, spots_in, take_out},
    stacks::Journal,
    step::Step,
};
use crate::{Change, ItemId, change::Number, collections::HashSet};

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

    /// Takes a move out, with its step if that did nothing else. Returns the move that leads back. `lists` are as they
    /// are now.
    pub(crate) fn revert(&mut self, made: &RowMove, lists: Arrangement) -> RowMove {
        let mut back = RowMove { number: Number(None), ..made.inverse() };
        back.to = self.replay_without(made, lists).unwrap_or(back.to);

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

    /// Rewinds the lists to before a move, and makes the later ones again, which so get the neighbours that they would have
    /// had without it. Returns where that leaves its item.
    fn replay_without(&mut self, made: &RowMove, mut lists: Arrangement) -> Option<Spot> {
        let present: HashSet<_> = lists.iter().flat_map(|(_, ids)| ids).cloned().collect();
        let is_since = |step: &&mut Step| {
            let is_later = |it: &RowMove| it.number.0 > made.number.0 && !step.is_undo;
            step.moves.iter().any(|it| it.number.0 == made.number.0 || is_later(it))
        };
        let mut steps: Vec<_> = self.all_mut().filter(is_since).map(|it| &mut it.moves).collect();
        steps.sort_by_key(|moves| moves.first().map(|it| it.number.0));

        let mut to_replay = Vec::new();
        for moves in steps.into_iter().rev() {
            let in_lists = || moves.iter().filter(|it| present.contains(&it.item));
            let mut others: Vec<_> =
                in_lists().filter(|it| it.item != made.item).cloned().collect();
            // The item is no guide to where they landed.
            let mut without = lists.clone();
            take_out(&mut without, &made.item);
            let ends = spots_in(&without, &mut others.iter().map(|it| &it.item));
            others.iter_mut().zip(ends).for_each(|(it, end)| it.to = end.unwrap_or_default());

            let mut back: Vec<_> = in_lists().map(RowMove::inverse).collect();
            bottom_up(&mut back);
            changes_to(&mut lists, &back);
            moves.retain(|it| it.item == made.item || !present.contains(&it.item));
            to_replay.push((moves, others));
        }
        for (moves, mut others) in to_replay.into_iter().rev() {
            let before = lists.clone();
            bottom_up(&mut others);
            moves.extend(RowMove::of(&changes_to(&mut lists, &others), &before));
        }
        spots_in(&lists, &mut [&made.item].into_iter()).pop()?
    }
}
