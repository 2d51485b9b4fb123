//! What boards and trees need of the model, and a flat list does not.

use leptos::prelude::*;

use super::{model::ViewModel, reactive::effect};
use crate::{
    DropQuery, ItemId, ListId,
    collections::HashMap,
    controller::Zone,
    list::{EntryRules, Move, Rules, Shown},
    order::{Order, Return, StepKind},
};

impl ViewModel {
    /// Makes a move, and opens the branch that it went into.
    pub(crate) fn apply_and_open(&self, request: &Move, shown: &Shown) {
        self.apply(request, shown);
        if let Some(parent) = request.list.parent() {
            self.open_for_good(parent, shown);
        }
        if let Some(search) = &self.config.search {
            search.note_used(&request.held);
        }
    }

    /// Whether a zone's `on_drop` takes ids of the type that `key` returns.
    pub(crate) fn fits_zone(&self, zone: &dyn Zone, item: &ItemId) -> bool {
        let items = self.shown_items();
        items.call(&items.typed_key, item).is_none_or(|id| zone.takes(&*id))
    }

    pub(crate) fn drop_on_zone(&self, zone: &dyn Zone, dropped: &[ItemId]) {
        for item in dropped {
            // The app may have removed this one while it handled an earlier one.
            self.update();
            let items = self.shown_items();
            items.call(&items.typed_key, item).into_iter().for_each(|id| zone.on_drop(id));
        }
        self.name_step(StepKind::Moved, dropped.to_vec());
    }

    /// Once a search has ended, keeps in view the rows that the user has selected, moved or opened during it.
    pub(crate) fn keep_found_rows(&self) {
        if let Some(used) = self.config.search.as_ref().and_then(|search| search.take_ended()) {
            let rows = [self.selection().items(), &used].concat();
            self.open_around(&rows, &self.last_shown());
            if let Some((model, last)) = self.weak_self.upgrade().zip(rows.last()) {
                model.reveal_soon(last.clone(), false);
            }
        }
    }

    /// Whether it has any rule for which items may enter a list.
    pub(super) fn has_entry_rules(&self) -> bool {
        self.kind.has_several_lists()
            && (self.config.can_drop.is_some()
                || (self.config.kind.is_some() && self.config.lists.is_some()))
    }

    /// Whether `can_drop` or a list's kinds refuse any of these moves, given all the others.
    pub(super) fn refuses_entries(&self, moves: &[Return]) -> bool {
        let shown = untrack(|| self.shown());
        let from = |it: &Return| Some(shown.find(&it.item)?.list);
        let moves: Vec<_> = moves.iter().filter_map(|it| Some((it, from(it)?))).collect();
        let mut growth: HashMap<&ListId, isize> = HashMap::default();
        for (it, from) in &moves {
            *growth.entry(&it.to).or_default() += 1;
            *growth.entry(from).or_default() -= 1;
        }
        moves.iter().any(|(Return { item, to, before }, from_list)| {
            let count = shown.items_of(to).len();
            let total = (count + shown.unshown_in(to).len())
                .saturating_add_signed(growth.get(to).copied().unwrap_or(0));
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
        effect(move || {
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
}

impl EntryRules for ViewModel {
    fn takes_kind_of(&self, list: &ListId, item: &ItemId) -> bool {
        let kind = || self.ask(&self.config.kind, item).unwrap_or_default();
        // In a tree, or where the rows have no kind, `accepts` is only about what comes from outside.
        let is_for_outside = self.config.kind.is_none() && self.config.has_on_receive;
        self.spec(list)
            .filter(|spec| self.config.lists.is_some() && (spec.zone.is_some() || !is_for_outside))
            .and_then(|spec| spec.accepts.clone())
            .is_none_or(|accepts| self.app_owner().run(|| accepts(&kind())))
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        self.order_source.can_nest(item, list)
    }
}
