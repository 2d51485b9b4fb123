//! Taking a step back.

use super::parts::Engine;
use crate::{
    ItemId, ListId,
    collections::HashSet,
    order::{
        ids::Index,
        journal::{Cause, Edits, Relocation, Scope, StateChange},
        record::{Placement, StateField},
        types::{OrderError, Place},
    },
};

impl Engine {
    /// The item, unless another tab or the app has moved it since.
    pub(in crate::order) fn in_force(
        &self,
        Relocation { id, before, after, cause }: &Relocation,
    ) -> Option<Index> {
        let index = self.inputs.ids.find(id)?;
        let now = self.placement_after(index, *cause);
        // The app may have yet to apply a handover, but may not have put the item in a third list.
        let is_elsewhere =
            |list: &ListId| *list != before.location.list && *list != after.location.list;
        if *cause == Cause::Handover
            && self.inputs.items.get(index).is_some_and(|it| is_elsewhere(&it.list))
        {
            return None;
        }
        let is_same_action = *cause != Cause::Bystander && now.stamp == after.stamp;
        // An item that was absent at a reset may have come back in any list.
        let is_same_list =
            now.location.list == after.location.list || (before.is_move && !after.has_key());
        // The step left the item without a key. If it has only been pinned since, nobody has moved it.
        let is_only_pinned = *cause != Cause::Bystander && !after.has_key() && !now.is_move;
        (is_same_list
            && (is_same_action || is_only_pinned || now.location.key == after.location.key))
            .then_some(index)
    }

    fn is_state_in_force(&self, StateChange { id, field, after, .. }: &StateChange) -> bool {
        self.inputs
            .ids
            .find(id)
            .is_some_and(|index| self.inputs.record.state(index, *field) == after)
    }

    /// With `needs_rows`, only a change to an item that the app has counts.
    pub(in crate::order) fn can_take_back(&self, edits: &Edits, needs_rows: bool) -> bool {
        let has_moves = edits.relocations.iter().any(|it| it.cause.is_move());
        let is_seen = |id| !needs_rows || self.inputs.find_present(id).is_some();
        // Pins and sizes only go along with a move.
        let mut relocations =
            edits.relocations.iter().filter(|it| !has_moves || it.cause != Cause::Bystander);
        let mut states =
            edits.states.iter().filter(|it| !has_moves || it.field != StateField::Size);
        relocations.any(|it| is_seen(&it.id) && self.in_force(it).is_some())
            || states.any(|it| is_seen(&it.id) && self.is_state_in_force(it))
    }

    /// The items whose moves [`take_back`](Self::take_back) would take back.
    pub(in crate::order) fn moved_back_by(&self, edits: &Edits) -> HashSet<ItemId> {
        let moves = edits.relocations.iter().filter(|it| it.cause.is_move());
        moves.filter(|it| self.in_force(it).is_some()).map(|it| it.id.clone()).collect()
    }

    /// Takes back all of the step that is still in force.
    pub(in crate::order) fn take_back(&mut self, step: &Edits) {
        // A step may have moved an item several times. It goes back to where it was before the first.
        let mut targets: Vec<Option<(&Placement, Cause)>> =
            vec![None; self.inputs.ids.indices().len()];
        for it in step.relocations.iter().rev() {
            let Some(index) = self.inputs.ids.find(&it.id) else { continue };
            match &mut targets[index] {
                Some((to, cause)) => {
                    (*to, *cause) = (&it.before, if it.cause > *cause { it.cause } else { *cause })
                }
                none => *none = self.in_force(it).map(|_| (&it.before, it.cause)),
            }
        }
        let targets: Vec<_> =
            targets.into_iter().enumerate().filter_map(|(index, it)| Some((index, it?))).collect();
        self.put_back(&targets);
        self.unpin(&step.pinned);
        for change in step.states.iter().rev() {
            if self.is_state_in_force(change) {
                self.set_state(&change.id, change.field, &change.before);
            }
        }
    }

    /// Whether a move can be reverted: neither another tab nor the app has moved its item since.
    pub(in crate::order) fn can_revert(&self, made: &Relocation) -> bool {
        let Relocation { id, before, after, .. } = made;
        let Some(index) = self.inputs.ids.find(id) else { return false };
        let now = self.inputs.record.placement(index);
        (now.stamp == after.stamp
            || now.location.is_at(&after.location)
            || self.in_force(made).is_some())
            && !matches!(self.check_nesting(id, &before.location.list), Err(OrderError::Cycle(_)))
    }

    /// Takes back one move. The item gets its `old` placement if that is known, with another key if later moves have put that
    /// elsewhere than `place`. `pinned` is what its drop has pinned.
    pub(in crate::order) fn revert(
        &mut self,
        index: Index,
        old: Option<&Placement>,
        place: &Place,
        pinned: &[Scope],
    ) {
        // Until the app has taken a row back, it stays in its slot by its spare key, which needs the pins.
        let is_waiting = self.is_owned(index)
            && self.inputs.items.get(index).is_some_and(|it| Some(&it.list) != place.list.as_ref());
        // With defaults, the record's keys would stop counting if its last move lost its key meanwhile.
        if let Some(old) = old.filter(|old| old.has_key() || !is_waiting) {
            self.put_back(&[(index, (old, Cause::Move))]);
            self.refresh();
        }
        let is_present = self.inputs.items.is_present(index);
        let shifted = is_present.then(|| self.shift(&[index], place).ok()?.pop()).flatten();
        if let Some(mut shifted) = shifted {
            shifted.to.is_move = old.is_none_or(|old| old.is_move);
            self.store_move(shifted);
        }
        let mut scopes = self.notes.pinned.clone();
        scopes.extend_from_slice(if is_waiting { &[] } else { pinned });
        self.unpin(&scopes);
    }

    /// The view must be built anew afterwards.
    pub(super) fn put_back(&mut self, targets: &[(Index, (&Placement, Cause))]) {
        let mut scopes = Vec::new();
        for &(index, (to, _)) in targets.iter().filter(|(_, (_, cause))| cause.is_move()) {
            let ((from, component), list) =
                (self.scope_of(index), self.view.find(&to.location.list));
            // Where the row had no key, the list followed the app.
            let lists = [Some(from), list]
                .into_iter()
                .flatten()
                .filter(|&it| to.has_key() || Some(it) != list);
            scopes.extend(lists.map(|list| (list, component)));
        }
        let had_keys: Vec<_> = targets.iter().map(|it| self.as_shown(it.0).has_key()).collect();
        self.pin(&[], &scopes);
        for (&(index, (to, cause)), had_key) in targets.iter().zip(had_keys) {
            let from = self.as_shown(index);
            match cause {
                Cause::Move => self.store_placement(index, from, to.clone()),
                Cause::Handover => {
                    let id = &self.inputs.ids[index];
                    self.waiting.retain(|it| it.dropped.0 != *id);
                    self.notes.note_relocation(index, self.placement_after(index, cause), cause);
                    self.store_placement(index, from, to.clone());
                }
                Cause::Reset => self.replace_placement(index, to.clone()),
                Cause::Bystander if had_key && to.has_key() => {
                    self.give_key(index, to.location.key.clone())
                }
                // A redo pins the list as it was, unless it has been pinned anew. The next undo may unpin it again.
                Cause::Bystander if !from.has_key() && to.has_key() => {
                    self.pin_at(index, to.location.clone());
                    let scope =
                        (self.view.list_of(index).clone(), self.inputs.items.component(index));
                    if !self.notes.pinned.contains(&scope) {
                        self.notes.pinned.push(scope);
                    }
                }
                Cause::Bystander => {}
            }
        }
    }
}
