//! What boards and trees need of the model, and a flat list does not.

use leptos::prelude::*;

use super::{live_order::UseOrder, model::ViewModel};
use crate::{
    ItemId, ListId,
    list::{Branches, EntryRules, Move, Shown},
    lock,
};

impl ViewModel {
    /// Makes a move, and opens the branch that it went into.
    pub(crate) fn apply_and_open(&self, request: &Move, shown: &Shown) {
        self.apply(request, shown);
        if let Some(parent) = request.list.parent() {
            self.set_open(parent, true);
        }
    }

    /// Has a lazy branch load again once the app has dropped its children.
    pub(super) fn watch_loaded_children(&self) {
        let model = self.weak_self.clone();
        Effect::new(move || {
            if let Some(model) = model.upgrade()
                && let Some(loader) = &model.config.loader
            {
                model.read_latest_items();
                loader.forget_dropped(&model.items(), &model.declared());
            }
        });
    }

    /// The order that keeps which branches are open, if one does.
    fn order_with_open_state(&self) -> Option<UseOrder> {
        if self.config.remember_open { self.config.order } else { None }
    }

    /// Whether a branch is open: as the user left it, or else as `default_open` says, or else open
    /// unless its children have to be loaded. Reactive.
    pub(crate) fn is_open_tracked(&self, id: &ItemId) -> bool {
        self.row_state_changed.track();
        let chosen = match self.order_with_open_state() {
            Some(order) => order.peek(|order| order.is_open(id)).flatten(),
            None => lock(&self.opened).get(id).copied(),
        };
        if self.config.order.is_some_and(|order| order.has_kept_row_under(id)) {
            return true;
        }
        let ask = |prop| untrack(|| self.ask(prop, id));
        let has_nothing_to_load = || ask(&self.config.has_children) != Some(true);
        chosen.or_else(|| ask(&self.config.default_open)).unwrap_or_else(has_nothing_to_load)
    }
}

impl Branches for ViewModel {
    fn is_open(&self, id: &ItemId) -> bool {
        untrack(|| self.is_open_tracked(id))
    }

    fn set_open(&self, id: &ItemId, open: bool) {
        match self.order_with_open_state() {
            // It fails only for an item that has gone.
            Some(order) => drop(order.update(|order| order.set_open(id, open))),
            None => drop(lock(&self.opened).insert(id.clone(), open)),
        }
        if let Some(order) = self.config.order {
            order.release_kept_rows();
        }
        self.row_state_changed.notify();
    }

    fn may_have_children(&self, id: &ItemId) -> bool {
        self.ask(&self.config.has_children, id) == Some(true)
    }
}

impl EntryRules for ViewModel {
    fn takes_kind_of(&self, list: &ListId, item: &ItemId) -> bool {
        let kind = || self.ask(&self.config.kind, item).unwrap_or_default();
        self.spec(list)
            .and_then(|spec| spec.accepts.clone())
            .is_none_or(|accepts| self.app_owner().run(|| accepts(&kind())))
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        self.order_source.can_nest(item, list)
    }
}
