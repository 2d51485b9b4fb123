//! An order that signals can follow, and the components that share it.

use std::sync::{Arc, Mutex, RwLock};

use leptos::prelude::*;

use crate::{
    dom::console,
    lock,
    order::Order,
    view_model::{in_browser, ordering::Declared},
};

pub(super) struct LiveOrder {
    order: RwLock<Order>,
    pub(super) changed: ArcTrigger,
    sources: Mutex<Vec<Declaration>>,
}

/// What one component has, and the memo that makes it say so again.
struct Declaration {
    declare: ArcMemo<()>,
    declared: Arc<Declared>,
}

fn new_order() -> Order {
    let mut order = Order::flat(if in_browser() { js_sys::Math::random().to_bits() } else { 0 });
    order.forget_on_save();
    order
}

/// A nested call gets an empty order, since waiting for the lock would never end.
fn stand_in() -> Order {
    console::error(
        "an order was used inside its own `update`, or changed inside its own `with`; the inner call did nothing",
    );
    new_order()
}

impl LiveOrder {
    pub(super) fn new() -> Self {
        Self {
            order: RwLock::new(new_order()),
            changed: ArcTrigger::new(),
            sources: Mutex::default(),
        }
    }

    /// Tracked.
    pub(super) fn read<R>(&self, read: impl FnOnce(&Order) -> R) -> R {
        self.changed.track();
        match self.order.try_read() {
            Ok(order) => read(&order),
            Err(_) => read(&stand_in()),
        }
    }

    /// Untracked; `None` while the order is being changed.
    pub(super) fn peek<R>(&self, read: impl FnOnce(&Order) -> R) -> Option<R> {
        self.order.try_read().ok().map(|order| read(&order))
    }

    /// The caller says if anything has changed.
    pub(super) fn write<R>(&self, change: impl FnOnce(&mut Order) -> R) -> R {
        let Ok(mut order) = self.order.try_write() else { return change(&mut stand_in()) };
        if in_browser() {
            order.set_time(js_sys::Date::now() as u64);
        }
        change(&mut order)
    }

    /// Replaces or drops what a component has declared, and returns what all of them have.
    pub(super) fn set_source(
        &self,
        declare: &ArcMemo<()>,
        declared: Option<Arc<Declared>>,
    ) -> Vec<Arc<Declared>> {
        let mut sources = lock(&self.sources);
        let known = sources.iter().position(|source| source.declare == *declare);
        let new = declared.map(|declared| Declaration { declare: declare.clone(), declared });
        match (known, new) {
            (Some(at), Some(new)) => sources[at] = new,
            (Some(at), None) => drop(sources.remove(at)),
            (None, new) => sources.extend(new),
        }
        sources.iter().map(|source| source.declared.clone()).collect()
    }

    /// What they declared to the other order stays with that.
    pub(super) fn take_sources_of(&self, other: &Self) {
        let sources = std::mem::take(&mut *lock(&other.sources));
        let anew = |source| Declaration { declared: Arc::default(), ..source };
        lock(&self.sources).extend(sources.into_iter().map(anew));
    }

    pub(super) fn has_sources(&self) -> bool {
        !lock(&self.sources).is_empty()
    }

    /// Has each component declare its latest items.
    pub(super) fn catch_up(&self) {
        let memos: Vec<_> =
            lock(&self.sources).iter().map(|source| source.declare.clone()).collect();
        for declare in memos {
            declare.get_untracked();
        }
    }
}
