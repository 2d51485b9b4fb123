//! Which of a tree's branches have had their children loaded.

use std::{collections::HashMap, pin::Pin};

use leptos::prelude::*;

use super::{
    app_owner::AppOwner,
    config::{ItemFn, ItemsSnapshot},
};
use crate::ItemId;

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
    states: ArcRwSignal<HashMap<ItemId, LoadState>>,
}

impl Loader {
    pub(super) fn new(load: ItemFn<LoadFuture>) -> Self {
        Self { load, states: ArcRwSignal::default() }
    }

    /// `None` if no load has been started for the item. Reactive.
    pub(crate) fn state(&self, id: &ItemId) -> Option<LoadState> {
        self.states.with(|states| states.get(id).cloned())
    }

    /// Loads the item's children, unless they have come or are on their way.
    pub(crate) fn start(&self, items: &ItemsSnapshot, id: &ItemId, owner: AppOwner) {
        if matches!(self.state(id), Some(LoadState::Running | LoadState::Done)) {
            return;
        }
        let Some(loading) = owner.run(|| (self.load)(items.value(id)?)) else { return };
        let (states, id) = (self.states.clone(), id.clone());
        states.write().insert(id.clone(), LoadState::Running);
        leptos::task::spawn_local(async move {
            let load = owner
                .run_future(loading)
                .await
                .map_or_else(LoadState::Failed, |()| LoadState::Done);
            states.write().insert(id, load);
        });
    }
}
