//! A tree's `search`, and the folds that the user makes while it lasts.

use std::sync::{Arc, Mutex, OnceLock};

use leptos::{prelude::*, reactive::graph::ReactiveNode};

use super::config::{ItemFn, ItemsSnapshot};
use crate::{
    ItemId,
    collections::{HashMap, HashSet},
    list::Shown,
    lock,
};

pub(crate) trait Search: Send + Sync {
    /// Reactive.
    fn narrow(&self, shown: &mut Shown, items: &ItemsSnapshot);
    /// Whether the user has opened or closed the branch during the search.
    fn is_open(&self, item: &ItemId) -> Option<bool>;
    /// The user has moved or opened a row.
    fn note_used(&self, item: &ItemId);
    /// Once after a search has ended, the rows that were used during it.
    fn take_ended(&self) -> Option<Vec<ItemId>>;
    fn set_all_open(&self, items: &[ItemId], is_open: bool);
}

/// Reactive.
type ReadItems = Box<dyn Fn() -> Option<Arc<ItemsSnapshot>> + Send + Sync>;

pub(crate) struct TreeSearch {
    prop: Option<ItemFn<Option<bool>>>,
    /// What `prop` says of each item. Most keys that the user types change none of that, and so stop here.
    answers: Arc<OnceLock<ArcMemo<Vec<Option<bool>>>>>,
    folds: Mutex<Folds>,
}

/// They hold until the matches change, so that no new match is out of sight.
#[derive(Default)]
struct Folds {
    matches: Option<HashSet<ItemId>>,
    chosen: HashMap<ItemId, bool>,
    used: Vec<ItemId>,
    has_ended: bool,
}

impl TreeSearch {
    /// It follows the app's signals once it has been connected to its model.
    pub(super) fn new(prop: ItemFn<Option<bool>>) -> (Self, impl FnOnce(ReadItems) + Send) {
        let search =
            Self { prop: Some(prop.clone()), answers: Arc::default(), folds: Mutex::default() };
        let answers = search.answers.clone();
        let connect = move |read: ReadItems| {
            let ask_all = move |_: Option<&_>| {
                let items = read().unwrap_or_default();
                (0..).map_while(|at| prop(items.values.as_ref()?.at(at)?)).collect()
            };
            _ = answers.set(ArcMemo::new(ask_all));
        };
        (search, connect)
    }
}

impl Search for TreeSearch {
    fn narrow(&self, shown: &mut Shown, items: &ItemsSnapshot) {
        if let Some(answers) = self.answers.get() {
            answers.track();
            answers.update_if_necessary();
        }
        untrack(|| shown.narrow(&|id| items.call(&self.prop, id).flatten()));
        let mut folds = lock(&self.folds);
        if folds.matches.as_ref() != shown.matches() {
            (folds.matches, folds.has_ended) =
                (shown.matches().cloned(), shown.matches().is_none());
            folds.chosen.clear();
        }
    }

    fn is_open(&self, item: &ItemId) -> Option<bool> {
        lock(&self.folds).chosen.get(item).copied()
    }

    fn set_all_open(&self, items: &[ItemId], is_open: bool) {
        lock(&self.folds).chosen.extend(items.iter().map(|item| (item.clone(), is_open)));
    }

    fn note_used(&self, item: &ItemId) {
        let Folds { matches, used, .. } = &mut *lock(&self.folds);
        used.extend(matches.as_ref().map(|_| item.clone()));
    }

    fn take_ended(&self) -> Option<Vec<ItemId>> {
        let Folds { used, has_ended, .. } = &mut *lock(&self.folds);
        std::mem::take(has_ended).then(|| std::mem::take(used))
    }
}
