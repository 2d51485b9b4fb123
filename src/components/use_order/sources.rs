//! The components that share an order.

use std::{collections::HashMap, sync::Arc};

use leptos::prelude::*;

use super::Shared;
use crate::{
    Change, ItemId, ListId,
    components::arranger::{Arranger, Declared, VisitList},
    dom::console_error,
    lock,
    order::{Item, Place},
};

/// One component's use of an order.
pub(super) struct Source(Arc<Shared>);

impl Source {
    pub(super) fn new(shared: Arc<Shared>) -> Self {
        Self(shared)
    }

    /// It is boxed, so its address tells it from the others for as long as it lives.
    fn number(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

impl Shared {
    /// Has each component declare its latest items.
    pub(in crate::components) fn catch_up(&self) {
        let models: Vec<_> = lock(&self.sources)
            .iter()
            .filter_map(|(_, declared)| declared.model.upgrade())
            .collect();
        models.iter().for_each(|model| model.declare());
    }

    pub(in crate::components) fn has_sources(&self) -> bool {
        !lock(&self.sources).is_empty()
    }
}

fn place(change: &Change<ItemId>) -> Place {
    Place::between(change.after.as_ref(), change.before.as_ref()).in_list(&change.to_list)
}

impl Arranger for Source {
    fn declare(&self, declared: Declared) -> bool {
        let mut sources = lock(&self.0.sources);
        match sources.iter_mut().find(|(number, _)| *number == self.number()) {
            Some(source) => source.1 = declared.clone(),
            None => sources.push((self.number(), declared.clone())),
        }
        let lists: Vec<ListId> =
            sources.iter().flat_map(|(_, source)| source.lists.clone()).collect();
        let mut items = declared.items;
        if sources.len() > 1 {
            let mut met = HashMap::new();
            let all = sources.iter().flat_map(|(_, source)| source.items.iter());
            items = Arc::new(
                all.filter(|item| met.insert(item.id.clone(), 0usize).is_none())
                    .cloned()
                    .collect::<Vec<Item>>(),
            );
        }
        drop(sources);
        let declared = self.0.edit(|order| {
            order.set_app_lists(lists);
            order.declare_all(&items)
        });
        declared
            .inspect_err(|error| {
                console_error(&format!("{error}; the items are shown in the app's own order"))
            })
            .is_ok()
    }

    fn arrange(&self, visit: VisitList<'_>) -> bool {
        self.0.changed.track();
        if let Ok(order) = self.0.order.try_read() {
            order.each_list(visit);
        }
        self.0.saving.has_loaded()
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        self.0.order.try_read().is_ok_and(|order| order.check_nesting(item, list).is_ok())
    }

    fn apply(&self, changes: &[Change<ItemId>]) {
        // An item that cannot move, because it has just gone, leaves the others free to.
        self.0.edit(|order| {
            order.as_one_step(|order| {
                changes.iter().for_each(|change| drop(order.move_to(&change.item, place(change))))
            })
        });
    }

    fn place_new(&self, item: &ItemId, at: &Change<ItemId>) {
        self.0.catch_up();
        self.0.edit(|order| drop(order.place_new(item, &place(at))));
    }

    fn release(&self) {
        lock(&self.0.sources).retain(|(number, _)| *number != self.number());
    }
}
