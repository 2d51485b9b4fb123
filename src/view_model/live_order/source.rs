//! One component's use of an order.

use std::{
    collections::HashSet,
    sync::{Arc, Mutex},
};

use leptos::prelude::*;

use super::autosave::{Current, Saver};
use crate::{
    Change, ItemId, ListId,
    dom::console,
    lock,
    order::{Nesting, Order},
    view_model::ordering::{Arrangement, Arranger, Declared},
};

pub(super) struct Source {
    current: Current,
    /// The saver that the items were last declared to, and how many came before it.
    saver: Mutex<(Arc<Saver>, usize)>,
    declare: ArcMemo<()>,
    /// The items in the app's own order, while there are too many for the order to take.
    fallback: Mutex<Option<Arrangement>>,
}

impl Source {
    pub(super) fn new(saver: Arc<Saver>, current: Current, declare: ArcMemo<()>) -> Self {
        Self { current, saver: Mutex::new((saver, 0)), declare, fallback: Mutex::default() }
    }

    fn saver(&self) -> Arc<Saver> {
        lock(&self.saver).0.clone()
    }
}

impl Arranger for Source {
    fn follow_order(&self) {
        if let Some(now) = (self.current)().filter(|now| !Arc::ptr_eq(now, &self.saver())) {
            let number = self.order_number() + 1;
            *lock(&self.saver) = (now, number);
        }
    }

    fn order_number(&self) -> usize {
        lock(&self.saver).1
    }

    fn declare(&self, declared: Declared) {
        let declared = Arc::new(declared);
        let all = self.saver().order.set_source(&self.declare, Some(declared.clone()));
        let nests = all.iter().any(|source| source.nesting == Nesting::Nested);
        let lists =
            all.iter().flat_map(|source| &source.lists).filter(|list| list.parent().is_none());
        let mut items: Vec<_> = all.iter().flat_map(|source| &source.items).collect();
        if all.len() > 1 {
            let mut met = HashSet::new();
            items.retain(|item| met.insert(item.id.clone()));
        }
        let taken = self.saver().edit(|order| {
            order.set_nesting(if nests { Nesting::Nested } else { Nesting::Flat });
            order.set_app_lists(lists.cloned().collect());
            let taken = order.declare_all(&items);
            order.close(false);
            taken
        });
        *lock(&self.fallback) = taken.err().map(|error| {
            console::error(&format!("{error}; they are shown in the app's own order"));
            declared.as_one_list()
        });
    }

    fn arrangement(&self) -> Arrangement {
        self.saver().order.changed.track();
        let fallback = lock(&self.fallback).clone();
        fallback.or_else(|| self.saver().order.peek(Order::arrangement)).unwrap_or_default()
    }

    fn has_loaded(&self) -> bool {
        self.saver().has_loaded()
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        self.saver().order.changed.track();
        self.saver().order.peek(|order| order.check_nesting(item, list).is_ok()).unwrap_or(false)
    }

    fn apply(&self, changes: &[Change<ItemId>]) {
        // An item that cannot move, because it has just gone, leaves the others free to.
        self.saver().edit(|order| {
            order.as_one_step(|order| {
                for change in changes {
                    order.apply(&change.item, &change.place());
                }
            })
        });
    }

    fn release(&self) {
        self.saver().release(&self.declare);
    }
}
