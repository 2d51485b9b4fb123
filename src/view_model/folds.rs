//! Which of a tree's branches are open.

use leptos::prelude::*;

use super::{
    live_order::{SavedFolds, UseOrder},
    model::ViewModel,
    search::Search,
};
use crate::{ItemId, list::Branches, lock};

/// Where the user's folds are now.
enum Keeper<'a> {
    Search(&'a dyn Search),
    Order(SavedFolds, UseOrder),
    Model,
}

impl ViewModel {
    fn fold_keeper(&self) -> Keeper<'_> {
        let search = self.config.search.as_deref();
        match (search, self.config.saved_folds.zip(self.config.order)) {
            (Some(search), _) if self.last_shown().matches().is_some() => Keeper::Search(search),
            (_, Some((folds, order))) => Keeper::Order(folds, order),
            _ => Keeper::Model,
        }
    }

    /// Whether a branch is open: as the user left it, or else as `default_open` says, or else unless its children have to be
    /// loaded. Reactive, but it goes by the search that was last shown.
    pub(crate) fn is_branch_open(&self, id: &ItemId) -> bool {
        self.row_state_changed.track();
        let chosen = match self.fold_keeper() {
            Keeper::Search(search) => return search.is_open(id),
            Keeper::Order(folds, order) => (folds.get)(order, id),
            Keeper::Model => lock(&self.opened).get(id).copied(),
        };
        let ask = |prop| untrack(|| self.ask(prop, id));
        let has_nothing_to_load = || ask(&self.config.has_children) != Some(true);
        chosen.or_else(|| ask(&self.config.default_open)).unwrap_or_else(has_nothing_to_load)
            || self.config.order.is_some_and(|order| order.has_kept_row_under(id))
    }
}

impl Branches for ViewModel {
    fn is_open(&self, id: &ItemId) -> bool {
        untrack(|| self.is_branch_open(id))
    }

    fn set_all_open(&self, ids: &[ItemId], open: bool) {
        match self.fold_keeper() {
            Keeper::Search(search) => search.set_all_open(ids, open),
            Keeper::Order(folds, order) => (folds.set)(order, ids, open),
            Keeper::Model => lock(&self.opened).extend(ids.iter().map(|id| (id.clone(), open))),
        }
        if let Some(order) = self.config.order {
            order.release_kept_rows();
        }
        self.row_state_changed.notify();
    }

    fn may_have_children(&self, id: &ItemId) -> bool {
        !matches!(self.fold_keeper(), Keeper::Search(_))
            && self.ask(&self.config.has_children, id) == Some(true)
    }
}
