//! What an undo, a redo or a revert needs from the lists beforehand, and leaves for them to do.

use super::parts::{Order, Taken};
use crate::{
    Change, ItemId, ListId,
    collections::{HashMap, HashSet},
    order::{
        ids::Index,
        journal::{Arrangement, Cause, Direction, Relocation, RowMove, Spot, Step, rows_of},
        record::Location,
        types::Place,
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
    /// The first step at or under `depth` that has anything to take back: its depth, and what it would take into other
    /// lists.
    pub(crate) fn upcoming_step(
        &self,
        direction: Direction,
        depth: usize,
    ) -> Option<(usize, Vec<Return>)> {
        let (depth, step) = self.next_step(direction, depth)?;
        let as_return = |relocation: &Relocation| {
            let (item, to) = (relocation.id.clone(), &relocation.before.location);
            let is_return = relocation.cause != Cause::Bystander
                && self.engine.in_force(relocation).is_some()
                && self.list_of(&item)? != &to.list;
            is_return.then(|| Return {
                item,
                to: to.list.clone(),
                before: self.at(&to.list, self.rank_of(to)).cloned(),
            })
        };
        Some((depth, step.edits.relocations.iter().filter_map(as_return).collect()))
    }

    /// Takes back the move that a change reported, unless its item has been moved again. It leaves no step, and returns
    /// the move that leads back.
    pub(crate) fn revert(&mut self, change: &Change<ItemId>) -> Option<RowMove> {
        let (made, step) = self.journal.last_move(change)?;
        let (made, pinned) = (made.clone(), step.edits.pinned.clone());
        let relocation = step.edits.relocations.iter().rfind(|it| it.id == made.item).cloned();
        // A merge may have replaced the pins, and an undo dropped them. Then the item's old key means nothing.
        let has_old_key = !step.has_lost_keys && !step.is_undo;
        let waiting = self.engine.waiting.iter().position(|it| it.item == made.item);
        let index = self.inputs().ids.find(&made.item)?;
        let is_in_force = relocation.as_ref().map_or(!has_old_key, |it| self.engine.can_revert(it));
        if waiting.is_none() && !is_in_force {
            return None;
        }
        let lists = self.arrangement();
        let back = self.journal.revert(&made, lists);
        if let Some(at) = waiting {
            self.engine.waiting.remove(at);
        } else {
            let Spot { list, above, below, .. } = &back.to;
            let place = Place::between(above.as_ref(), below.as_ref()).in_list(list);
            let old = relocation.as_ref().map(|it| &it.before).filter(|_| has_old_key);
            self.quietly(|engine| engine.revert(index, old, &place, &pinned));
        }
        Some(back)
    }

    /// Collects what the components need to report an undo or a redo to `on_change`, once the order has made it: the
    /// step, and the lists before and after it.
    pub(super) fn taken(&self, step: Step, before: Arrangement) -> Taken {
        let stored = |item: &ItemId| {
            Some(&self.inputs().record.placement(self.inputs().find_present(item)?).location)
        };
        let has_key = |it: &RowMove| {
            stored(&it.item).is_some_and(|at| at.key.is_some() && at.list == it.to.list)
        };
        let mut after = if step.moves.is_empty() { Vec::new() } else { self.arrangement() };

        // Where the app owns the lists, a row is shown in its new one only once the app has been told.
        let is_handed_over =
            |it: &&RowMove| has_key(it) && self.list_of(&it.item) != Some(&it.to.list);
        let mut arriving: Vec<_> = step
            .moves
            .iter()
            .filter(is_handed_over)
            .filter_map(|it| Some((stored(&it.item)?, &it.item)))
            .collect();
        arriving.sort_unstable();
        // The greatest key goes in first, so that the others' ranks hold.
        for &(location, item) in arriving.iter().rev() {
            rows_of(&mut after, &location.list).insert(self.rank_of(location), item.clone());
        }
        let new_lists: HashMap<_, _> =
            arriving.into_iter().map(|(at, item)| (item, &at.list)).collect();
        for (list, ids) in &mut after {
            ids.retain(|id| new_lists.get(id).is_none_or(|new| *new == list));
        }

        // Find the lists that are still pinned. The moved rows are not counted: under `app_owns_lists` one may still
        // show, with a stored key, in the list that it is leaving.
        let moved: HashSet<_> = step.moves.iter().map(|it| &it.item).collect();
        let is_pinned = |&index: &Index| {
            self.view().row(index).is_stored && !moved.contains(&self.inputs().ids[index])
        };
        let pinned =
            self.inputs().ids.indices().filter(|_| !step.moves.is_empty()).filter(is_pinned);
        let pinned: HashSet<_> = pinned.map(|index| self.view().list_of(index)).collect();
        let is_placed = |it: &RowMove| {
            has_key(it)
                || (self.list_of(&it.item) == Some(&it.to.list) && pinned.contains(&it.to.list))
        };
        let is_placed = step.moves.iter().map(is_placed).collect();
        Taken { step, before, after, is_placed }
    }

    /// Whether a component that is in the page has the item.
    pub(super) fn is_mounted(&self, item: &ItemId) -> bool {
        let inputs = self.inputs();
        inputs
            .find_present(item)
            .is_some_and(|it| self.mounted.contains(&inputs.items.component(it)))
    }

    /// How many of a list's items have a key that is not greater than the location's.
    fn rank_of(&self, Location { list, key, .. }: &Location) -> usize {
        let (mut low, mut high) = (0, self.len(list));
        while low < high {
            let middle = low.midpoint(high);
            if self.at(list, middle).and_then(|id| self.key(id)) > key.as_ref() {
                high = middle
            } else {
                low = middle + 1
            }
        }
        low
    }
}
