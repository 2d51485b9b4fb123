//! A tree's `search`, and the folds that the user makes while it lasts.

use std::sync::Mutex;

use super::config::{ItemFn, ItemsSnapshot};
use crate::{ItemId, collections::HashSet, list::Shown, lock};

pub(crate) trait Search: Send + Sync {
    /// Reactive.
    fn narrow(&self, shown: &mut Shown, items: &ItemsSnapshot);
    /// During a search, every branch is open until the user closes it.
    fn is_open(&self, item: &ItemId) -> bool;
    fn set_all_open(&self, items: &[ItemId], is_open: bool);
}

pub(crate) struct TreeSearch {
    prop: Option<ItemFn<Option<bool>>>,
    folds: Mutex<Folds>,
}

/// They hold until the matches change, so that no new match is out of sight.
#[derive(Default)]
struct Folds {
    matches: Option<HashSet<ItemId>>,
    closed: HashSet<ItemId>,
}

impl TreeSearch {
    pub(super) fn new(prop: ItemFn<Option<bool>>) -> Self {
        Self { prop: Some(prop), folds: Mutex::default() }
    }
}

impl Search for TreeSearch {
    fn narrow(&self, shown: &mut Shown, items: &ItemsSnapshot) {
        shown.narrow(&|id| items.call(&self.prop, id).flatten());
        let mut folds = lock(&self.folds);
        if folds.matches.as_ref() != shown.matches() {
            *folds = Folds { matches: shown.matches().cloned(), closed: HashSet::default() };
        }
    }

    fn is_open(&self, item: &ItemId) -> bool {
        !lock(&self.folds).closed.contains(item)
    }

    fn set_all_open(&self, items: &[ItemId], is_open: bool) {
        let closed = &mut lock(&self.folds).closed;
        for item in items {
            _ = if is_open { closed.remove(item) } else { closed.insert(item.clone()) };
        }
    }
}
