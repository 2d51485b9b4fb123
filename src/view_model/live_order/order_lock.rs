//! The lock around an order.
//!
//! The app may use an order inside its own `with` or `update`, where waiting for the lock would never
//! end. On a server two `<Suspense>`s may use it on two threads, and then one has to wait.

use std::{
    cell::Cell,
    sync::{RwLock, RwLockReadGuard, RwLockWriteGuard},
};

use crate::{order::Order, view_model::in_browser};

thread_local! {
    /// Whether this thread is inside some order's lock.
    static IS_INSIDE: Cell<bool> = const { Cell::new(false) };
}

/// Each method gives `None` for a nested use that the lock does not allow.
pub(super) struct OrderLock(RwLock<Order>);

impl OrderLock {
    pub(super) fn new(order: Order) -> Self {
        Self(RwLock::new(order))
    }

    pub(super) fn read(&self) -> Option<(RwLockReadGuard<'_, Order>, Inside)> {
        let inside = Inside::new();
        let order = if inside.may_wait { self.0.read().ok() } else { self.0.try_read().ok() };
        Some((order?, inside))
    }

    pub(super) fn write(&self) -> Option<(RwLockWriteGuard<'_, Order>, Inside)> {
        let inside = Inside::new();
        let order = if inside.may_wait { self.0.write().ok() } else { self.0.try_write().ok() };
        Some((order?, inside))
    }
}

/// Marks its thread as inside a lock, until it is dropped.
pub(super) struct Inside {
    may_wait: bool,
}

impl Inside {
    fn new() -> Self {
        Self { may_wait: !in_browser() && !IS_INSIDE.replace(true) }
    }
}

impl Drop for Inside {
    fn drop(&mut self) {
        if self.may_wait {
            IS_INSIDE.set(false);
        }
    }
}
