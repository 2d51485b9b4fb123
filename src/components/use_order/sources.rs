//! The components that share an order.

use std::sync::Arc;

use leptos::prelude::*;

use super::Shared;
use crate::{
    Change, ItemId,
    components::{
        arranger::{Arranger, Declared},
        model::Model,
    },
    gather::Gather,
    js::console_error,
    lock,
    map::Map,
    order::Nesting,
    order::Order,
};

/// One component's use of an order.
pub(super) struct Source(pub(super) Arc<Shared>);

impl Source {
    /// Replaces or drops what a component has declared, and returns what all of them have.
    fn replace(&self, model: *const Model, mut new: Option<&Arc<Declared>>) -> Vec<Arc<Declared>> {
        let (mut sources, mut all) = (lock(&self.0.sources), Vec::new());
        for source in sources.iter() {
            let kept = if source.model.as_ptr() == model { new.take() } else { Some(source) };
            kept.inspect(|&kept| all.push(kept.clone()));
        }
        new.inspect(|&new| all.push(new.clone()));
        *sources = all.iter().cloned().gather();
        all
    }
}

impl Shared {
    /// Has each component declare its latest items.
    pub(in crate::components) fn catch_up(&self) {
        let models: Vec<_> =
            lock(&self.sources).iter().filter_map(|declared| declared.model.upgrade()).collect();
        models.iter().for_each(|model| model.declare());
    }

    pub(in crate::components) fn has_sources(&self) -> bool {
        !lock(&self.sources).is_empty()
    }
}

impl Arranger for Source {
    fn declare(&self, declared: &Arc<Declared>) -> bool {
        let sources = self.replace(declared.model.as_ptr(), Some(declared));
        let (mut lists, mut items, mut met, mut nesting) =
            (Vec::new(), Vec::new(), Map::default(), Nesting::Flat);
        for source in &sources {
            if source.nesting == Nesting::Nested {
                nesting = Nesting::Nested;
            }
            for list in source.lists.iter().filter(|list| list.parent().is_none()) {
                lists.push(list.clone());
            }
            for item in &source.items {
                if sources.len() == 1 || met.insert(item.id.clone(), 0usize).is_none() {
                    items.push(item);
                }
            }
        }
        let is_taken = self.0.edit(|order| {
            order.set_nesting(nesting);
            order.set_app_lists(lists);
            // No id comes twice, so only the number of items can be at fault.
            let is_taken = order.declare_all(&items).is_ok();
            order.close(false);
            is_taken
        });
        if !is_taken {
            console_error(
                "an order holds at most 200,000 items; they are shown in the app's own order",
            );
        }
        is_taken
    }

    fn read(&self, visit: &mut dyn FnMut(&Order)) -> bool {
        self.0.changed.track();
        if let Ok(order) = self.0.order.try_read() {
            visit(&order);
        }
        self.0.saving.has_loaded()
    }

    fn apply(&self, changes: &[Change<ItemId>]) {
        // An item that cannot move, because it has just gone, leaves the others free to.
        self.0.edit(|order| {
            order.as_one_step(|order| {
                changes.iter().for_each(|change| order.apply(&change.item, &change.place()))
            })
        });
    }

    fn release(&self, model: &Model) {
        self.replace(model, None);
    }
}
