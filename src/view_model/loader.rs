//! Which of a tree's branches have had their children loaded.

use std::{
    pin::Pin,
    sync::{Arc, Mutex},
};

use leptos::prelude::*;

use super::{
    app_owner::AppOwner,
    config::{ItemFn, ItemsSnapshot},
};
use crate::{ItemId, collections::HashMap, lock, order::Declared};

pub(super) type LoadFuture = Pin<Box<dyn Future<Output = Result<(), String>>>>;

#[derive(Clone, PartialEq)]
pub(crate) enum LoadState {
    Running,
    Failed(String),
    Done,
}

/// Runs the app's `load_children` and remembers how each call went. It belongs to the tree, since
/// rows are built again whenever their parent opens.
pub(crate) struct Loader {
    load: ItemFn<LoadFuture>,
    branches: Arc<Mutex<HashMap<ItemId, Branch>>>,
    changed: ArcTrigger,
}

/// A branch whose load has been started.
struct Branch {
    state: LoadState,
    /// Whether the app has asked for a new load while this one was running.
    is_outdated: bool,
    /// The last children that the app has had under it. They stay here if it moves them elsewhere.
    children: Vec<ItemId>,
}

impl Loader {
    pub(super) fn new(load: ItemFn<LoadFuture>) -> Self {
        Self { load, branches: Arc::default(), changed: ArcTrigger::new() }
    }

    /// `None` if the item has yet to be loaded, or has to be again. Reactive.
    pub(crate) fn state(&self, id: &ItemId) -> Option<LoadState> {
        self.changed.track();
        lock(&self.branches).get(id).map(|branch| branch.state.clone())
    }

    /// Loads the item's children, unless they have come or are on their way.
    pub(crate) fn start(&self, items: &ItemsSnapshot, id: &ItemId, owner: AppOwner) {
        if matches!(self.state(id), Some(LoadState::Running | LoadState::Done)) {
            return;
        }
        let Some(loading) = owner.run(|| (self.load)(items.value(id)?)) else { return };
        let (branches, changed, id) = (self.branches.clone(), self.changed.clone(), id.clone());
        let branch = Branch { state: LoadState::Running, is_outdated: false, children: Vec::new() };
        lock(&branches).insert(id.clone(), branch);
        changed.notify();
        leptos::task::spawn_local(async move {
            let result = owner.run_future(loading).await;
            let state = result.map_or_else(LoadState::Failed, |()| LoadState::Done);
            let branch = lock(&branches).remove(&id);
            if let Some(branch) = branch.filter(|branch| !branch.is_outdated) {
                lock(&branches).insert(id, Branch { state, ..branch });
            }
            changed.notify();
        });
    }

    /// A load that is running ends first, so that two never add the same children at once.
    pub(super) fn reload(&self, id: &ItemId) {
        let mut branches = lock(&self.branches);
        match branches.get_mut(id) {
            Some(branch) if branch.state == LoadState::Running => branch.is_outdated = true,
            _ => drop(branches.remove(id)),
        }
        drop(branches);
        self.changed.notify();
    }

    /// Forgets the loads of the branches that have left the items, or whose children all have. Reactive.
    pub(super) fn forget_dropped(&self, items: &ItemsSnapshot, declared: &Declared) {
        let mut children: HashMap<&ItemId, Vec<ItemId>> = HashMap::default();
        for item in &declared.items {
            if let Some(parent) = item.list.parent() {
                children.entry(parent).or_default().push(item.id.clone());
            }
        }
        let has = |id: &ItemId| items.value(id).is_some();
        let mut branches = lock(&self.branches);
        let count = branches.len();
        branches.retain(|id, branch| {
            if let Some(now) = children.remove(id) {
                branch.children = now;
            }
            // A load may begin by clearing the old children, and then find none.
            if branch.state == LoadState::Running {
                branch.children.retain(has);
                return true;
            }
            has(id) && (branch.children.is_empty() || branch.children.iter().any(has))
        });
        let has_forgotten = branches.len() < count;
        drop(branches);
        if has_forgotten {
            self.changed.notify();
        }
        self.changed.track();
    }
}
