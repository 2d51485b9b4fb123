//! Which of a tree's branches are open.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    live_order::{SavedFolds, UseOrder},
    model::ViewModel,
    search::Search,
};
use crate::{
    ItemId,
    collections::HashSet,
    list::{Branches, Shown},
    lock,
};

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
        if let Some(&is_open) = lock(&self.folds).during_drag.get(id) {
            return is_open;
        }
        let chosen = match self.fold_keeper() {
            Keeper::Search(search) => {
                return search.is_open(id).unwrap_or_else(|| self.last_shown().is_narrowed(id));
            }
            Keeper::Order(folds, order) => (folds.get)(order, id),
            Keeper::Model => lock(&self.folds).chosen.get(id).copied(),
        };
        let ask = |prop| untrack(|| self.ask(prop, id));
        let has_nothing_to_load = || ask(&self.config.has_children) != Some(true);
        chosen.or_else(|| ask(&self.config.default_open)).unwrap_or_else(has_nothing_to_load)
            || self.config.order.is_some_and(|order| order.has_kept_row_under(id))
    }

    /// Opens a branch that has taken a drop, and leaves open what the drag has opened on the way to it.
    pub(super) fn open_for_good(&self, id: &ItemId, shown: &Shown) {
        let mut opened = shown.ancestors(id);
        opened.retain(|above| lock(&self.folds).during_drag.get(above) == Some(&true));
        self.set_all_open(&[opened, vec![id.clone()]].concat(), true);
    }

    /// Opens the branches around these items.
    pub(crate) fn open_around(&self, items: &[ItemId], shown: &Shown) {
        let (branches, mut met) = (self.kind.branches(self), HashSet::default());
        let above = items.iter().flat_map(|item| shown.ancestors(item));
        let closed: Vec<_> =
            above.filter(|id| met.insert(id.clone()) && !branches.is_open(id)).collect();
        if !closed.is_empty() {
            branches.set_all_open(&closed, true);
        }
    }

    /// An item keeps its fold and its selection under a new id.
    pub(super) fn rename(&self, old: &ItemId, new: &ItemId) {
        let was_open = lock(&self.folds).chosen.get(old).copied();
        lock(&self.folds).chosen.extend(was_open.map(|is_open| (new.clone(), is_open)));
        if let Some(selection) = self.selection().as_items() {
            self.select(Arc::new(
                selection.mapped(&|id| Some(if id == old { new } else { id }.clone())),
            ));
        }
        self.note_folded();
    }

    fn note_folded(&self) {
        lock(&self.folds).version += 1;
        self.row_state_changed.notify();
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
            Keeper::Model => {
                lock(&self.folds).chosen.extend(ids.iter().map(|id| (id.clone(), open)))
            }
        }
        if let Some(order) = self.config.order {
            order.release_kept_rows();
        }
        self.note_folded();
    }

    fn set_during_drag(&self, id: &ItemId, is_open: bool) {
        // A key may lead into a branch that is inside closed ones.
        let above = if is_open { self.last_shown().ancestors(id) } else { Vec::new() };
        let mut changing = [above, vec![id.clone()]].concat();
        changing.retain(|id| self.is_open(id) != is_open);
        lock(&self.folds).during_drag.extend(changing.into_iter().map(|id| (id, is_open)));
        self.note_folded();
    }

    fn end_drag(&self) {
        if !std::mem::take(&mut lock(&self.folds).during_drag).is_empty() {
            self.note_folded();
        }
    }

    fn version(&self) -> usize {
        lock(&self.folds).version
    }

    fn may_have_children(&self, id: &ItemId) -> bool {
        !self.last_shown().is_narrowed(id) && self.ask(&self.config.has_children, id) == Some(true)
    }
}
