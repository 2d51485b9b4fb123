//! Undo, redo and revert in a list that has an `order`.

use std::{any::Any, sync::Arc};

use leptos::prelude::untrack;

use super::replay::{announce, replay};
use crate::{
    Change, ItemId, Text,
    order::{Aftermath, Direction, Order, Taken, bottom_up, changes_to, spots_in},
    view_model::{live_order::UseOrder, model::ViewModel},
};

impl UseOrder {
    /// Changes the order, and then updates its lists and saves. It knows the lists' latest items,
    /// even those added a moment ago. An undo, a redo or a reset is announced.
    ///
    /// `on_change` is called only for an undo or a redo of a move that it has reported.
    pub fn update<R>(self, change: impl FnOnce(&mut Order) -> R) -> R {
        let as_model =
            |component: Arc<_>| (component as Arc<dyn Any + Send + Sync>).downcast().ok();
        let models: Vec<Arc<ViewModel>> =
            self.components().into_iter().filter_map(as_model).collect();
        // This asks the app, so it has to be known before the order is locked.
        let refused = untrack(|| {
            [Direction::Undo, Direction::Redo].map(|it| self.refused_steps(&models, it))
        });
        let (result, aftermath) = self.edit(|order| {
            order.aftermath.refused = refused;
            (change(order), std::mem::take(&mut order.aftermath))
        });
        untrack(|| follow(&models, aftermath));
        result
    }

    /// How many of the next steps would take an item into a list that refuses it now.
    fn refused_steps(self, models: &[Arc<ViewModel>], direction: Direction) -> usize {
        let strict: Vec<_> = models.iter().filter(|model| model.has_entry_rules()).collect();
        strict.iter().for_each(|model| model.declare_items());
        let mut refused = 0;
        while !strict.is_empty()
            && let Some((depth, moves)) =
                self.peek(|order| order.upcoming_step(direction, refused)).flatten()
            && strict.iter().any(|model| model.refuses_entries(&moves))
        {
            refused = depth + 1;
        }
        refused
    }
}

fn follow(models: &[Arc<ViewModel>], aftermath: Aftermath) {
    let Aftermath { has_passed_over, has_reset, taken, renamed, .. } = aftermath;
    for (old, new) in &renamed {
        models.iter().for_each(|model| model.rename(old, new));
    }
    for it in &taken {
        replay(models, &it.step, has_passed_over, &|model| changes_of(it, model));
    }
    if has_reset {
        announce(models, &[Text::WasReset]);
    } else if has_passed_over && taken.is_empty() {
        announce(models, &[Text::PassedOver]);
    }
}

/// The changes that lead an app which mirrors this component to where the order has its rows.
fn changes_of(
    Taken { step, before, after, is_placed }: &Taken,
    model: &ViewModel,
) -> Vec<Change<ItemId>> {
    let items = model.items();
    let ends = spots_in(&model.own_part(after.clone()), &mut step.moves.iter().map(|it| &it.item));
    let mut moves = step.moves.clone();
    for ((it, end), is_placed) in moves.iter_mut().zip(ends).zip(is_placed) {
        if let Some(end) = end.filter(|_| *is_placed) {
            it.to = end;
        }
    }
    moves.retain(|it| items.value(&it.item).is_some());
    bottom_up(&mut moves);
    let mut changes = changes_to(&mut model.own_part(before.clone()), &moves);
    changes.retain(|it| !it.leaves_item_in_place());
    changes
}
