//! Undo, redo and revert in a list whose order is the app's.

use std::sync::Arc;

use super::replay::{announce, replay};
use crate::{
    Change, ItemId, ListId, Text,
    collections::{HashMap, HashSet},
    order::{Arrangement, Direction, During, Return, RowMove, Step, bottom_up, changes_to},
    view_model::{action, model::ViewModel, recording::OwnJournal},
};

/// A `Control`'s own journal, and its component if that is mounted.
pub(super) struct Controlled<'a> {
    pub(super) journal: &'a OwnJournal,
    pub(super) model: Option<Arc<ViewModel>>,
}

impl Controlled<'_> {
    /// The first step at or under `depth` that would change anything: its depth, and the step that takes it back.
    pub(super) fn next_step(&self, direction: Direction, depth: usize) -> Option<(usize, Step)> {
        // The journal is not locked while the app is asked.
        let inverse =
            |depth| Some((depth, self.journal.read().steps(direction).nth(depth)?.inverse()));
        (depth..).map_while(inverse).find(|(_, step)| {
            step.parts.iter().any(|part| part.can_run(step.is_undo))
                || self.model.as_ref().is_some_and(|model| {
                    !changes_of(step, model, self.lists_as_told(model)).is_empty()
                })
        })
    }

    pub(super) fn step(&self, direction: Direction) {
        if action::current() == During::Replay {
            return;
        }
        let models = self.model.as_slice();
        models.iter().for_each(|model| model.update());
        let mut refused = 0;
        while let Some((depth, step)) = self.next_step(direction, refused) {
            if models.iter().any(|model| refuses(&step, model)) {
                refused = depth + 1;
                continue;
            }
            let to_replay = step.without_edits();
            self.journal.edit(|journal| {
                journal.take(direction, depth);
                journal.push_inverse(step);
            });
            return replay(models, &to_replay, refused > 0, &|model| {
                let lists = self.lists_as_told(model);
                let changes = changes_of(&to_replay, model, lists.clone());
                self.journal.note_reported(&model.declared(), &RowMove::of(&changes, &lists));
                changes
            });
        }
        if refused > 0 {
            self.journal.edit(|journal| journal.drop_steps(direction, refused));
            announce(models, &[Text::PassedOver]);
        }
    }

    /// The lists as they will be once the app has applied all that it has been told.
    fn lists_as_told(&self, model: &ViewModel) -> Arrangement {
        let mut lists = model.own_lists();
        changes_to(&mut lists, &self.journal.unapplied(&model.declared()));
        lists
    }

    /// Takes one move out of the journal, and returns the move that leads back.
    pub(super) fn revert(&self, change: &Change<ItemId>) -> Option<RowMove> {
        let lists = self.model.as_ref()?.own_lists();
        let made = self.journal.read().last_move(change)?.0.clone();
        Some(self.journal.edit(|journal| journal.revert(&made, lists)))
    }
}

fn refuses(step: &Step, model: &ViewModel) -> bool {
    let as_return = |it: &RowMove| {
        let (item, to, before) = (it.item.clone(), it.to.list.clone(), it.to.below.clone());
        (it.from.list != to).then_some(Return { item, to, before })
    };
    model.has_entry_rules()
        && model.refuses_entries(&step.moves.iter().filter_map(as_return).collect::<Vec<_>>())
}

/// Leaves out the moves whose items the app has moved since, and those that would change nothing.
fn changes_of(step: &Step, model: &ViewModel, mut lists: Arrangement) -> Vec<Change<ItemId>> {
    if step.moves.is_empty() {
        return Vec::new();
    }
    let declared = model.declared();
    let (places, moving) =
        (places_in(&lists), step.moves.iter().map(|it| &it.item).collect::<HashSet<_>>());
    let is_in_force = |RowMove { item, from, to, .. }: &&RowMove| {
        let index_of = |id: &ItemId| places.get(id).filter(|it| *it.0 == from.list).map(|it| it.1);
        let Some(index) = index_of(item) else { return false };
        if from.list != to.list {
            let exists = to
                .list
                .parent()
                .map_or(declared.lists.contains(&to.list), |it| places.contains_key(it));
            return exists && model.order_source.can_nest(item, &to.list);
        }
        let [above, below] = [&from.above, &from.below]
            .map(|id| index_of(id.as_ref().filter(|id| !moving.contains(id))?));
        let (above, below) = (above.unwrap_or(0), below.unwrap_or(usize::MAX));
        // If the neighbours have changed places, it is one of them that has moved.
        above > below || (above..=below).contains(&index)
    };
    let mut moves: Vec<_> = step.moves.iter().filter(is_in_force).cloned().collect();
    if step.is_undo {
        bottom_up(&mut moves);
    }
    let mut changes = changes_to(&mut lists, &moves);
    changes.retain(|it| !it.leaves_item_in_place());
    changes
}

/// Each item's list and index.
fn places_in(lists: &Arrangement) -> HashMap<&ItemId, (&ListId, usize)> {
    let places = lists
        .iter()
        .flat_map(|(list, ids)| ids.iter().zip(0..).map(move |(id, index)| (id, (list, index))));
    places.collect()
}
