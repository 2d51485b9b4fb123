//! What the components tell an order: their items, and the moves that the user makes in them.

use std::sync::Arc;

use super::parts::Order;
use crate::{
    ItemId, ListId,
    order::{
        declared::Declared,
        engine::{Outcome, UserMove},
        items::{Component, Declaration},
        types::{Changed, OrderError, Place},
        view::Grouping,
    },
};

impl Order {
    /// An order that shows the items exactly as they come, whatever their groups and hints.
    pub(crate) fn controlled(declared: &Arc<Declared>) -> Result<Self, OrderError> {
        let mut order = Self::autosaved(0);
        order.engine.inputs.items.are_sorted = true;
        order.declare(&[(1, declared.clone())])?;
        Ok(order)
    }

    /// Takes the items and lists of these components, and no others.
    pub(crate) fn declare(
        &mut self,
        all: &[(Component, Arc<Declared>)],
    ) -> Result<Outcome, OrderError> {
        let top_level = |declared: &Declared| -> Vec<ListId> {
            declared.lists.iter().filter(|list| list.parent().is_none()).cloned().collect()
        };
        let nesting = all.iter().map(|(_, declared)| declared.nesting).find(|it| it.is_nested());
        self.engine.grouping =
            all.iter().fold(self.engine.grouping, |it, (_, declared)| it.or(declared.grouping));
        let lists = all.iter().flat_map(|(_, declared)| top_level(declared)).collect();
        let mut items = all.iter().flat_map(|&(component, ref declared)| {
            let lists: Option<Arc<[_]>> = (all.len() > 1).then(|| top_level(declared).into());
            declared.items.iter().map(move |item| {
                (&item.id, Declaration { component, lists: lists.clone(), ..item.into() })
            })
        });
        let count = all.iter().map(|(_, declared)| declared.items.len()).sum();
        let mut outcome = self.quietly(|engine| {
            let is_stale = engine.set_shape(lists, nesting.unwrap_or_default());
            engine.declare_all(count, &mut items, is_stale)
        })?;
        outcome.has_changed |= self.make_waiting_moves();
        Ok(outcome)
    }

    pub(super) fn make_waiting_moves(&mut self) -> bool {
        let Some(catch_up) = self.moves.catch_up else { return false };
        self.engine.begin(false);
        let has_moved = catch_up(&mut self.engine, &mut self.moves);
        self.engine.finish();
        has_moved
    }

    /// Makes these items present, each as it was last declared. The others are plain items of the main
    /// list if `takes_new`, and else are left out.
    pub(crate) fn declare_again(&mut self, ids: &[ItemId], takes_new: bool) {
        self.engine.grouping = Grouping::ON;
        let inputs = self.inputs();
        let last = |id| inputs.items.last_declared(inputs.ids.find(id)?).cloned();
        let component = ids.iter().find_map(last).map_or(0, |item| item.component);
        let new = || takes_new.then(|| Declaration { component, ..Declaration::default() });
        let items: Vec<_> =
            ids.iter().filter_map(|id| Some((id, last(id).or_else(new)?))).collect();
        // If they are too many, the component says so when it mounts.
        _ = self.quietly(|engine| engine.declare_all(items.len(), &mut items.into_iter(), false));
    }

    /// Moves an item that has only just been added, which is no step to undo. If the place is too
    /// deep, the item stays where it was first put.
    pub(crate) fn place_new(&mut self, id: &ItemId, place: &Place) -> Changed {
        let index = self.inputs().require_present(id)?;
        self.nest_for(place);
        Ok(self.change(|engine| engine.place_new(index, place)).changes)
    }

    /// [`move_to`](Self::move_to) for a move that the user has made in a list. It leaves a flat order
    /// flat, and does nothing if the item or its place has gone meanwhile.
    pub(crate) fn apply_move(&mut self, id: &ItemId, place: &Place) {
        if let Some(index) = self.inputs().find_present(id) {
            _ = self.act_quietly(|engine| engine.move_to(&[index], place));
        }
    }

    /// [`apply_move`](Self::apply_move) for all the moves of a drop, so that each can be [reverted](Self::revert).
    pub(crate) fn apply_and_log(&mut self, moves: Vec<UserMove>) {
        let mut log = std::mem::take(&mut self.moves);
        self.act_quietly(|engine| engine.make_drop(moves, &mut log));
        self.moves = log;
    }

    /// Takes back a logged move and its step of the history, unless its item has been moved again. Returns the item's
    /// present id. `fallback` is its old place among its neighbours.
    pub(crate) fn revert(&mut self, number: u32, fallback: &Place) -> Option<ItemId> {
        let mut log = std::mem::take(&mut self.moves);
        let reverted = self.quietly(|engine| engine.revert(number, fallback, &mut log));
        self.moves = log;
        reverted
            .inspect(|relocation| self.history.forget(relocation))
            .map(|relocation| relocation.id)
    }

    /// An item that is shown at the top level only since its tree is too deep.
    pub(crate) fn too_deep(&self) -> Option<&ItemId> {
        Some(&self.inputs().ids[self.view().too_deep?])
    }

    /// The present items under which the app may have, at any depth, an absent item that the user has moved elsewhere.
    pub(crate) fn homes_of_absent_moves(&self) -> Vec<ItemId> {
        let inputs = self.inputs();
        let home = |index| {
            let placement = inputs.record.placement(index);
            placement.home.as_ref().unwrap_or(&placement.location.list).parent()
        };
        let moved = inputs.record.iter().filter(|&(index, entry)| {
            let is_away = entry
                .placement
                .home
                .as_ref()
                .is_some_and(|home| *home != entry.placement.location.list);
            is_away && !inputs.items.is_present(index)
        });
        let nearest_present = |(index, _)| {
            let above = std::iter::successors(home(index), |id| home(inputs.ids.find(id)?));
            above.take(Self::MAX_DEPTH).find(|id| inputs.find_present(id).is_some()).cloned()
        };
        moved.filter_map(nearest_present).collect()
    }
}
