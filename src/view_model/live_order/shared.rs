//! An order that signals can follow, and the components that share it.

use std::sync::{Arc, Mutex, RwLockWriteGuard, Weak};

use leptos::prelude::*;

use super::{
    kept_rows::KeptRow,
    order_lock::{Inside, OrderLock},
};
use crate::{
    ItemId,
    collections::CollectVec,
    dom::console,
    lock,
    order::{Declared, Order},
    view_model::{
        in_browser,
        ordering::{Component, declare_until_stable},
    },
};

pub(super) struct LiveOrder {
    order: OrderLock,
    pub(super) changed: ArcTrigger,
    declarations: Mutex<Vec<Declaration>>,
    pub(super) kept_rows: Mutex<Vec<KeptRow>>,
    /// The id that two components were last found to share.
    shared_id: Mutex<Option<ItemId>>,
}

/// One component, with its items and lists.
struct Declaration {
    component: Weak<dyn Component>,
    number: usize,
    declared: Arc<Declared>,
}

pub(super) fn random_seed() -> u64 {
    if in_browser() { js_sys::Math::random().to_bits() } else { 0 }
}

/// In milliseconds. The server has no use for it.
pub(super) fn now() -> u64 {
    if in_browser() { js_sys::Date::now() as u64 } else { 0 }
}

fn new_order() -> Order {
    Order::autosaved(random_seed())
}

/// A nested call gets an empty order, since waiting for the lock would never end.
fn empty_order() -> Order {
    console::error(
        "an order was used inside its own `update`, or changed inside its own `with`; the inner call did nothing",
    );
    new_order()
}

impl LiveOrder {
    pub(super) fn new() -> Self {
        Self {
            order: OrderLock::new(new_order()),
            changed: ArcTrigger::new(),
            declarations: Mutex::default(),
            kept_rows: Mutex::default(),
            shared_id: Mutex::default(),
        }
    }

    /// The components are told, and do not track `changed`: a thousand that did would each take O(n) to subscribe again.
    pub(super) fn notify(&self) {
        self.components().iter().filter_map(Weak::upgrade).for_each(|it| it.note_order_changed());
        self.changed.notify();
    }

    /// Reactive.
    pub(super) fn read<R>(&self, read: impl FnOnce(&Order) -> R) -> R {
        self.changed.track();
        match self.order.read() {
            Some((order, _inside)) => read(&order),
            None => read(&empty_order()),
        }
    }

    /// Not reactive. `None` inside the order's own `update`.
    pub(super) fn peek<R>(&self, read: impl FnOnce(&Order) -> R) -> Option<R> {
        self.order.read().map(|(order, _inside)| read(&order))
    }

    /// The caller calls [`notify`](Self::notify) if it should.
    pub(super) fn write<R>(&self, change: impl FnOnce(&mut Order) -> R) -> R {
        match self.try_write() {
            Some((mut order, _inside)) => change(&mut order),
            None => change(&mut empty_order()),
        }
    }

    /// `None` inside the order's own `with` or `update`.
    pub(super) fn try_write(&self) -> Option<(RwLockWriteGuard<'_, Order>, Inside)> {
        let (mut order, inside) = self.order.write()?;
        order.set_time(now());
        Some((order, inside))
    }

    /// Replaces what a component has declared, and returns what all of them have, each with its number.
    pub(super) fn set_declaration(
        &self,
        component: &Weak<dyn Component>,
        number: usize,
        declared: Arc<Declared>,
    ) -> Vec<(usize, Arc<Declared>)> {
        let mut declarations = lock(&self.declarations);
        let new = Declaration { component: component.clone(), number, declared };
        match declarations.iter_mut().find(|it| it.component.ptr_eq(component)) {
            Some(known) => *known = new,
            None => declarations.push(new),
        }
        declarations.iter().map(|it| (it.number, it.declared.clone())).collect_vec()
    }

    pub(super) fn remove_declaration(&self, number: usize) {
        lock(&self.declarations).retain(|it| it.number != number);
        if let Some((mut order, _inside)) = self.try_write() {
            order.release(number);
        }
        // Its moves can no longer be undone.
        self.notify();
    }

    /// Logs an error, once, if two components have this id.
    pub(super) fn check_shared(&self, id: ItemId) {
        let has_it = |it: &&Declaration| it.declared.items.iter().any(|item| item.id == id);
        let is_shared = lock(&self.declarations).iter().filter(has_it).count() > 1;
        if is_shared && lock(&self.shared_id).replace(id.clone()).as_ref() != Some(&id) {
            console::error(&format!(
                "two lists that share an order both have the id {id:?}, so a move in one is a move in the other; \
                 give each list an order of its own, or its ids a group with `ItemId::grouped`"
            ));
        }
    }

    /// They start with no items here, until each declares them again.
    pub(super) fn take_components_of(&self, other: &Self) {
        let declarations = std::mem::take(&mut *lock(&other.declarations));
        let anew = |declaration| Declaration { declared: Arc::default(), ..declaration };
        lock(&self.declarations).extend(declarations.into_iter().map(anew));
    }

    pub(super) fn has_components(&self) -> bool {
        !lock(&self.declarations).is_empty()
    }

    /// Has each component declare its latest items.
    pub(super) fn catch_up(&self) {
        untrack(|| declare_until_stable(&self.components()));
    }

    /// Call it when the store has changed the order, before the lists follow.
    pub(super) fn keep_focused_rows(&self, release: &Arc<dyn Fn() + Send + Sync>) {
        let mut kept = Vec::new();
        for row in self.components().iter().filter_map(|it| it.upgrade()?.focused_row()) {
            kept.extend(self.peek(|order| KeptRow::new(&row, order, release.clone())));
        }
        *lock(&self.kept_rows) = kept;
    }

    pub(super) fn release_kept_rows(&self) {
        if !std::mem::take(&mut *lock(&self.kept_rows)).is_empty() {
            self.notify();
        }
    }

    pub(super) fn components(&self) -> Vec<Weak<dyn Component>> {
        lock(&self.declarations)
            .iter()
            .map(|declaration| declaration.component.clone())
            .collect_vec()
    }
}
