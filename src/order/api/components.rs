//! What the components tell an order: their items, and the moves that the user makes in them.

use std::sync::Arc;

use super::parts::Order;
use crate::{
    ItemId,
    collections::HashSet,
    order::{
        crdt::Cause,
        declared::Declared,
        index::Nesting,
        transaction::{NumberedMove, Undoable},
        types::{Changed, Item, OrderError, Place},
    },
};

/// One change of a drop.
pub(crate) struct UserMove {
    /// It differs from that of every other change on the page.
    pub(crate) number: u32,
    pub(crate) item: ItemId,
    pub(crate) place: Place,
}

/// What a declaration has done.
pub(crate) struct Effects {
    pub(crate) has_changed_lists: bool,
    /// Whether it has made a move of the user's that was waiting for the app.
    pub(crate) has_made_move: bool,
}

impl Order {
    /// Takes the items and lists of these components, and no others.
    pub(crate) fn declare(&mut self, all: &[Arc<Declared>]) -> Result<Effects, OrderError> {
        let nests = all.iter().any(|declared| declared.nesting == Nesting::Nested);
        let rule = &mut self.app_data_mut().list_rule;
        *rule = rule.or(all.iter().find_map(|declared| declared.list_rule));

        let (mut items, mut lists, mut met) = (Vec::new(), Vec::new(), HashSet::default());
        for declared in all {
            lists.extend(declared.lists.iter().filter(|list| list.parent().is_none()).cloned());
            items.extend(
                declared.items.iter().filter(|item| all.len() == 1 || met.insert(item.id.clone())),
            );
        }
        let declared = self.transact(Undoable::No, |tx| {
            tx.set_nesting(if nests { Nesting::Nested } else { Nesting::Flat });
            tx.set_lists(lists);
            let has_changed_lists = tx.declare_all(&items)?;
            let find_lists = all.iter().find_map(|declared| declared.component_lists);
            tx.set_component_lists(find_lists, all);
            let has_made_move =
                tx.view().entries.touched().iter().any(|it| it.cause == Cause::Move);
            Ok(Effects { has_changed_lists, has_made_move })
        });
        declared.value
    }

    /// Makes these items present, each as it was last declared. Those that never were are plain items of the main
    /// list if `takes_new`, and else are left out.
    pub(crate) fn declare_again(&mut self, ids: &[ItemId], takes_new: bool) -> Changed {
        let view = self.view();
        let item = |id: &ItemId| match view.entries.find(id) {
            Some(entry) if view.membership.was_declared(entry) => {
                Some(view.membership.declared_item(entry, id))
            }
            _ => takes_new.then(|| Item::new(id)),
        };
        self.set_items(ids.iter().filter_map(item).collect::<Vec<_>>())
    }

    /// For a new order: takes the items exactly in the order given, whatever their groups and hints.
    pub(crate) fn declare_in_order(&mut self, items: &[Item]) -> Result<(), OrderError> {
        self.transact(Undoable::No, |tx| tx.declare_in_order(items)).value
    }

    /// Moves an item that has only just been added, which is no step to undo. If the place is too
    /// deep, the item stays where it was first put.
    pub(crate) fn place_new(&mut self, id: &ItemId, place: &Place) -> Changed {
        let entry = self.view().entries.require_present(id)?;
        let placed = self.transact(Undoable::No, |tx| {
            tx.nest_for(place);
            _ = tx.move_to(&[entry], place);
        });
        Ok(placed.changes)
    }

    /// [`move_to`](Self::move_to) for a move that the user has made in a list. It leaves a flat order
    /// flat, and does nothing if the item or its place has gone meanwhile.
    pub(crate) fn apply_move(&mut self, id: &ItemId, place: &Place) {
        if let Some(entry) = self.view().entries.find_present(id) {
            self.transact(Undoable::Yes, |tx| tx.move_to(&[entry], place));
        }
    }

    /// [`apply_move`](Self::apply_move) for all the moves of a drop, so that each can be [reverted](Self::revert). One
    /// into another list that the app owns waits for the app, and so do those after it.
    pub(crate) fn apply_and_log(&mut self, moves: impl IntoIterator<Item = UserMove>) {
        let entries = self.view().entries;
        let find = |UserMove { number, item, place }| {
            Some(NumberedMove { number, entry: entries.find_present(&item)?, place })
        };
        let moves: Vec<_> = moves.into_iter().filter_map(find).collect();
        self.as_one_step(|order| {
            for (at, request) in moves.iter().enumerate() {
                if order.transact(Undoable::No, |tx| tx.is_apps_move(request)).value {
                    order.transact(Undoable::No, |tx| tx.hold(&moves[at..]));
                    break;
                }
                order.transact(Undoable::Yes, |tx| tx.move_and_log(request));
            }
        });
    }

    /// Takes back a logged move and its step of the history, unless its item has been moved again. Returns the item's
    /// present id. `fallback` is its old place among its neighbours.
    pub(crate) fn revert(&mut self, number: u32, fallback: &Place) -> Option<ItemId> {
        let logged = self.transact(Undoable::No, |tx| tx.revert(number, fallback)).value?;
        self.history_mut().forget_move(logged.entry, &logged.to);
        Some(self.view().entries[logged.entry].id.clone())
    }
}
