//! Which of a tree's branches have had their children loaded.

use std::{collections::HashMap, pin::Pin};

use leptos::prelude::*;

use super::config::{ItemFn, ItemsSnapshot};
use crate::ItemId;

pub(super) type Loading = Pin<Box<dyn Future<Output = Result<(), String>>>>;

#[derive(Clone, PartialEq)]
pub(crate) enum Load {
    Running,
    Failed(String),
    Done,
}

/// It outlives the rows, which are built again whenever their parent opens.
pub(crate) struct Loader {
    load: ItemFn<Loading>,
    loads: ArcRwSignal<HashMap<ItemId, Load>>,
}

impl Loader {
    pub(super) fn new(load: ItemFn<Loading>) -> Self {
        Self { load, loads: ArcRwSignal::default() }
    }

    /// Tracked.
    pub(crate) fn state(&self, id: &ItemId) -> Option<Load> {
        self.loads.with(|loads| loads.get(id).cloned())
    }

    /// Loads the item's children, unless they have come or are on their way.
    pub(crate) fn start(&self, items: &ItemsSnapshot, id: &ItemId) {
        if matches!(self.state(id), Some(Load::Running | Load::Done)) {
            return;
        }
        let Some(loading) = items.value(id).and_then(|item| (self.load)(item)) else { return };
        let (loads, id) = (self.loads.clone(), id.clone());
        loads.write().insert(id.clone(), Load::Running);
        leptos::task::spawn_local(async move {
            let load = loading.await.map_or_else(Load::Failed, |()| Load::Done);
            loads.write().insert(id, load);
        });
    }
}
