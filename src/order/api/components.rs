//! What the components tell an order: their items, and the moves that the user makes in them.

use std::sync::Arc;

use super::parts::Order;
use crate::{
    Change, ItemId, ListId,
    collections::CollectVec,
    order::{
        declared::Declared,
        engine::{Engine, Outcome},
        items::{Component, Declaration},
        journal::{Arrangement, Step},
        types::{Changed, Item, OrderError, Place},
        view::Grouping,
    },
    sorting::sort_indices,
};

impl Order {
    /// Takes the items and lists of these components, and no others.
    pub(crate) fn declare(
        &mut self,
        all: &[(Component, Arc<Declared>)],
    ) -> Result<Outcome, OrderError> {
        let top_level = |declared: &Declared| -> Vec<ListId> {
            declared.lists.iter().filter(|list| list.parent().is_none()).cloned().collect_vec()
        };
        let nesting = all.iter().map(|(_, declared)| declared.nesting).find(|it| it.is_nested());
        self.engine.grouping =
            all.iter().fold(self.engine.grouping, |it, (_, declared)| it.or(declared.grouping));
        self.mounted.clear();
        for (component, declared) in all {
            self.mounted.push(*component);
            if declared.owned_lists.is_on() {
                self.engine.owned_lists = declared.owned_lists;
            }
        }
        let lists = all.iter().flat_map(|(_, declared)| top_level(declared)).collect_vec();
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

    /// The component has unmounted. Its items stay until another declares its own.
    pub(crate) fn release(&mut self, component: Component) {
        self.mounted.retain(|other| *other != component);
    }

    /// Makes the moves that were waiting for the app to apply a drop, and adds them to that drop's step, so that one undo
    /// takes back both. Returns `true` if it made any.
    pub(super) fn make_waiting_moves(&mut self) -> bool {
        let Some((dropped, edits)) = self.engine.make_waiting_moves() else { return false };
        if let Some(of_drop) = self.journal.last_change_of_list(&dropped) {
            of_drop.append(edits);
        }
        true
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

    /// Moves an item that has only just been added. That is part of the step that added it, if there is one. If the place
    /// is too deep, the item stays where it was first put.
    pub(crate) fn place_new(&mut self, id: &ItemId, place: &Place) -> Changed {
        let index = self.inputs().require_present(id)?;
        self.nest_for(place);
        let place = |engine: &mut Engine| engine.place_new(index, place);
        Ok(if self.journal.has_open_step() {
            self.act(Step::default(), place)
        } else {
            self.change(place)
        }
        .changes)
    }

    /// Makes the moves of the user's drop, and records them with the rest of its step. It leaves a flat order flat.
    pub(crate) fn make_drop(&mut self, changes: &[Change<ItemId>], rest: Step) {
        self.engine.begin(false);
        self.engine.make_drop(&mut changes.iter().map(|change| (&change.item, change.place())));
        self.record(rest);
    }

    /// The lists that have any of these items, with only those. A component that shares the order so pays for its own.
    pub(crate) fn arrangement_of(&self, items: &[Item]) -> Arrangement {
        let (inputs, view) = (self.inputs(), self.view());
        let mut own = items.iter().filter_map(|it| inputs.find_present(&it.id)).collect_vec();
        let list = |index| view.row(index).shown_in;
        sort_indices(&mut own, |a, b| {
            list(a).cmp(&list(b)).then_with(|| view.compare(&inputs.ids, a, b))
        });
        let ids = |rows: &[usize]| rows.iter().map(|&it| inputs.ids[it].clone()).collect_vec();
        let lists = own.chunk_by(|&a, &b| list(a) == list(b));
        lists.map(|rows| (view.list_of(rows[0]).clone(), ids(rows))).collect_vec()
    }

    /// How many items all its components have.
    pub(crate) fn item_count(&self) -> usize {
        self.inputs().items.len()
    }

    /// An item that is shown at the top level only since its tree is too deep.
    pub(crate) fn too_deep(&self) -> Option<&ItemId> {
        Some(&self.inputs().ids[self.view().too_deep?])
    }

    /// The branches that a lazy tree must load for its moved items to show. If the user moved `file` out of `docs`, and
    /// `file` is not loaded yet, this gives `docs`, or if that is not loaded either, its nearest ancestor that is.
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

impl Change<ItemId> {
    pub(crate) fn place(&self) -> Place {
        Place::between(self.after.as_ref(), self.before.as_ref()).in_list(&self.to_list)
    }
}
