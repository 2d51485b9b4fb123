//! One component's use of an order.

use std::{
    collections::HashSet,
    sync::{Arc, Mutex},
};

use leptos::{prelude::*, reactive::computed::suspense::SuspenseContext};

use super::autosave::{Autosave, CurrentAutosave};
use crate::{
    Change, ItemId, ListId,
    dom::console,
    lock,
    order::{Nesting, Order, OrderError},
    persistence::Author,
    view_model::{
        in_browser,
        ordering::{Arrangement, Component, Declared, OrderSource},
    },
};

pub(super) struct SavedOrderSource {
    current: CurrentAutosave,
    declared_to: Mutex<DeclaredTo>,
    component: Component,
    /// The items in the app's own order, while there are too many for the order to take.
    fallback: Mutex<Option<Arrangement>>,
}

/// The order that the items were last declared to.
struct DeclaredTo {
    autosave: Arc<Autosave>,
    /// How many orders came before it.
    number: usize,
}

impl SavedOrderSource {
    pub(super) fn new(
        autosave: Arc<Autosave>,
        current: CurrentAutosave,
        component: Component,
    ) -> Self {
        let declared_to = Mutex::new(DeclaredTo { autosave, number: 0 });
        Self { current, declared_to, component, fallback: Mutex::default() }
    }

    fn autosave(&self) -> Arc<Autosave> {
        lock(&self.declared_to).autosave.clone()
    }
}

impl OrderSource for SavedOrderSource {
    fn switch_order(&self) {
        if let Some(now) = (self.current)().filter(|now| !Arc::ptr_eq(now, &self.autosave())) {
            let number = self.order_number() + 1;
            *lock(&self.declared_to) = DeclaredTo { autosave: now, number };
        }
    }

    fn order_number(&self) -> usize {
        lock(&self.declared_to).number
    }

    fn declare(&self, declared: Declared) {
        let (autosave, declared) = (self.autosave(), Arc::new(declared));
        // Which of a server's `<Suspense>`s comes first is chance, and must not decide where a new
        // item goes.
        let is_racing = !in_browser() && use_context::<SuspenseContext>().is_some();
        // All of it is under the order's lock, so that no other thread's items are left out.
        let taken = autosave.edit(Author::Library, |order| {
            let all = autosave.order.set_declaration(&self.component, Some(declared.clone()));
            if is_racing && all.len() > 1 {
                declare_all(order, std::slice::from_ref(&declared))?;
            }
            declare_all(order, &all)
        });
        *lock(&self.fallback) = taken.err().map(|error| {
            console::error(&format!("{error}; they are shown in the app's own order"));
            declared.as_one_list()
        });
    }

    fn arrangement(&self) -> Arrangement {
        self.autosave().order.changed.track();
        let fallback = lock(&self.fallback).clone();
        fallback.or_else(|| self.autosave().order.peek(Order::arrangement)).unwrap_or_default()
    }

    fn hidden_items(&self) -> HashSet<ItemId> {
        self.autosave().order.changed.track();
        self.autosave().order.peek(Order::hidden_items).unwrap_or_default()
    }

    fn has_loaded(&self) -> bool {
        self.autosave().has_loaded()
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        self.autosave().order.changed.track();
        self.autosave().order.peek(|order| order.check_nesting(item, list).is_ok()).unwrap_or(false)
    }

    fn apply(&self, changes: &[Change<ItemId>]) {
        // If one item has just gone, the others still move.
        self.autosave().edit(Author::User, |order| {
            order.as_one_step(|order| {
                for change in changes {
                    order.apply_move(&change.item, &change.place());
                }
            })
        });
    }

    fn release(&self) {
        self.autosave().release(&self.component);
    }
}

/// Gives the order the items and lists of these components, and no others.
fn declare_all(order: &mut Order, all: &[Arc<Declared>]) -> Result<(), OrderError> {
    let nests = all.iter().any(|declaration| declaration.nesting == Nesting::Nested);
    let lists = all
        .iter()
        .flat_map(|declaration| &declaration.lists)
        .filter(|list| list.parent().is_none());
    let mut items: Vec<_> = all.iter().flat_map(|declaration| &declaration.items).collect();
    if all.len() > 1 {
        let mut met = HashSet::new();
        items.retain(|item| met.insert(item.id.clone()));
    }
    let nesting = if nests { Nesting::Nested } else { Nesting::Flat };
    order.declare(nesting, lists.cloned().collect(), &items)
}
