//! Taking a step back.

use super::parts::Engine;
use crate::order::{
    history::{Cause, Relocation, StateChange, Step},
    ids::Index,
    record::Placement,
};

impl Engine {
    /// The item, unless another tab or the app has moved it since.
    pub(crate) fn in_force(
        &self,
        Relocation { id, before, after, cause }: &Relocation,
    ) -> Option<Index> {
        let index = self.inputs.ids.find(id)?;
        let now = self.as_shown(index);
        let is_same_action = *cause != Cause::Bystander && now.stamp == after.stamp;
        // An item that was absent at a reset may have come back in any list.
        let is_same_list =
            now.location.list == after.location.list || (before.is_move && !after.has_key());
        (is_same_list && (is_same_action || now.location.key == after.location.key))
            .then_some(index)
    }

    fn is_state_in_force(&self, StateChange { id, field, after, .. }: &StateChange) -> bool {
        self.inputs
            .ids
            .find(id)
            .is_some_and(|index| self.inputs.record.state(index, *field) == after)
    }

    pub(crate) fn can_take_back(&self, step: &Step) -> bool {
        step.relocations.iter().any(|it| self.in_force(it).is_some())
            || step.states.iter().any(|it| self.is_state_in_force(it))
    }

    /// Takes back all of the step that is still in force.
    pub(crate) fn take_back(&mut self, step: &Step) {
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

    /// The view must be built anew afterwards.
    pub(super) fn put_back(&mut self, targets: &[(Index, (&Placement, Cause))]) {
        let mut scopes = Vec::new();
        for &(index, (to, _)) in targets.iter().filter(|(_, (_, cause))| *cause == Cause::Move) {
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
                Cause::Reset => self.replace_placement(index, to.clone()),
                Cause::Bystander if had_key && to.has_key() => {
                    self.give_key(index, to.location.key.clone())
                }
                // A redo pins the list as it was, unless it has been pinned anew. The next undo may unpin it again.
                Cause::Bystander if !from.has_key() && to.has_key() => {
                    self.pin_at(index, to.location.clone());
                    let scope =
                        (self.view.list_of(index).clone(), self.inputs.items.component(index));
                    if !self.journal.pinned.contains(&scope) {
                        self.journal.pinned.push(scope);
                    }
                }
                Cause::Bystander => {}
            }
        }
    }
}
