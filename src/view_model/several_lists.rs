//! What boards and trees need of the model, and a flat list does not.

use leptos::prelude::*;

use super::{live_order::UseOrder, model::ViewModel, search::Search};
use crate::{
    DropQuery, ItemId, ListId,
    collections::HashMap,
    list::{Branches, EntryRules, Move, Rules, Shown},
    lock,
    order::{Order, Return},
};

impl ViewModel {
    /// Makes a move, and opens the branch that it went into.
    pub(crate) fn apply_and_open(&self, request: &Move, shown: &Shown) {
        self.apply(request, shown);
        if let Some(parent) = request.list.parent() {
            self.set_open(parent, true);
        }
    }

    /// Whether it has any rule for which items may enter a list.
    pub(super) fn has_entry_rules(&self) -> bool {
        self.kind.has_several_lists()
            && (self.config.can_drop.is_some() || self.config.kind.is_some())
    }

    /// Whether `can_drop` or a list's kinds refuse any of these moves, given all the others.
    pub(super) fn refuses_entries(&self, moves: &[Return]) -> bool {
        let shown = untrack(|| self.shown());
        let from = |it: &Return| Some(shown.indexed().find(&it.item)?.list);
        let moves: Vec<_> = moves.iter().filter_map(|it| Some((it, from(it)?))).collect();
        let mut growth: HashMap<&ListId, isize> = HashMap::default();
        for (it, from) in &moves {
            *growth.entry(&it.to).or_default() += 1;
            *growth.entry(from).or_default() -= 1;
        }
        moves.iter().any(|(Return { item, to, before }, from_list)| {
            let count = shown.items_of(to).len();
            let total = count.saturating_add_signed(growth.get(to).copied().unwrap_or(0));
            let index =
                before.as_ref().and_then(|before| shown.find(before)).map_or(count, |it| it.index);
            let index = index.min(total.saturating_sub(1));
            let query = DropQuery { item, from_list, to_list: to, total, index };
            !untrack(|| self.takes_kind_of(to, item) && self.allows(query))
        })
    }

    /// Has a lazy branch load again once the app has dropped its children. Also loads the branches that have items which
    /// the user has moved out of them, since those would otherwise be missing.
    pub(super) fn watch_loaded_children(&self) {
        let model = self.weak_self.clone();
        Effect::new(move || {
            if let Some(model) = model.upgrade()
                && let Some(loader) = &model.config.loader
            {
                model.read_latest_items();
                let items = model.items();
                loader.forget_dropped(&items, &model.declared());
                let order = model.config.order.filter(|_| !model.config.owned_lists.is_on());
                for home in
                    order.and_then(|it| it.peek(Order::homes_of_absent_moves)).unwrap_or_default()
                {
                    let is_lazy = || items.call(&model.config.has_children, &home) == Some(true);
                    // A load that has failed is repeated when its branch is opened.
                    if loader.state(&home).is_none() && untrack(|| model.app_owner().run(is_lazy)) {
                        untrack(|| loader.start(&items, &home, model.app_owner()));
                    }
                }
            }
        });
    }

    /// The order that keeps which branches are open, if one does.
    fn order_with_open_state(&self) -> Option<UseOrder> {
        if self.config.remember_open { self.config.order } else { None }
    }

    /// The tree's `search`, while something is being searched for. Not reactive.
    fn running_search(&self) -> Option<&dyn Search> {
        self.config.search.as_deref().filter(|_| self.cached_shown().matches().is_some())
    }

    /// Whether a branch is open. Reactive.
    pub(crate) fn is_open_tracked(&self, id: &ItemId) -> bool {
        if self.config.search.is_some() {
            self.shown();
        }
        self.is_open_as_shown(id)
    }

    /// The same for the rows as they were last worked out, which runs none of the app's reactive props.
    fn is_open_as_shown(&self, id: &ItemId) -> bool {
        self.row_state_changed.track();
        self.running_search().map_or_else(|| self.is_left_open(id), |search| search.is_open(id))
    }

    /// Whether a branch is open outside a search: as the user left it, or else as `default_open` says,
    /// or else open unless its children have to be loaded. Reactive.
    fn is_left_open(&self, id: &ItemId) -> bool {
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
        untrack(|| self.is_open_as_shown(id))
    }

    fn set_all_open(&self, ids: &[ItemId], open: bool) {
        match (self.running_search(), self.order_with_open_state()) {
            (Some(search), _) => search.set_all_open(ids, open),
            // It fails only for an item that has gone.
            (None, Some(order)) => {
                order.edit(|order| ids.iter().for_each(|id| drop(order.set_open(id, open))));
            }
            (None, None) => lock(&self.opened).extend(ids.iter().map(|id| (id.clone(), open))),
        }
        if let Some(order) = self.config.order {
            order.release_kept_rows();
        }
        self.row_state_changed.notify();
    }

    fn may_have_children(&self, id: &ItemId) -> bool {
        self.running_search().is_none() && self.ask(&self.config.has_children, id) == Some(true)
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
