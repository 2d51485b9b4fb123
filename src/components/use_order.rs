//! An order that is reactive and saves itself.

mod saving;
mod sources;

use std::sync::{Arc, Mutex, RwLock, RwLockWriteGuard};

use leptos::{prelude::*, reactive::owner::ArenaItem};
use saving::{Occasion, Saving};

use super::{
    arranger::{Arranger, Declared},
    in_browser,
};
use crate::{
    js::console_error,
    lock,
    order::{Nesting, Order, SaveError},
    store::{AsyncStore, Store},
};

/// Whether the store has the order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The store has not answered yet. On the server it never does.
    #[default]
    Loading,
    /// There are changes on their way to the store.
    Saving,
    /// The store has everything.
    Saved,
    /// The last attempt failed. Reordering goes on, and the next change tries again.
    Failed(SaveError),
}

/// A reactive [`Order`] that saves itself, from [`use_order`]. Give it to a list as its `order`.
///
/// Several lists may share one if their ids differ, as groups make them: one id is one item.
/// After its owner is disposed it acts as an empty order.
#[derive(Clone, Copy)]
pub struct UseOrder(ArenaItem<Arc<Shared>>);

impl std::fmt::Debug for UseOrder {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("UseOrder").finish_non_exhaustive()
    }
}

pub(super) struct Shared {
    order: RwLock<Box<Order>>,
    changed: ArcTrigger,
    /// What each component that uses the order has.
    sources: Mutex<Vec<Arc<Declared>>>,
    saving: Saving,
}

/// Keeps the user's order in a store. It is read at once, written after each change, and follows
/// other tabs if the store can tell of them.
///
/// The store is never touched on the server, and while hydrating it is read just afterwards.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_sortable::{store::LocalStore, use_order};
///
/// #[component]
/// fn Toolbar() -> impl IntoView {
///     let order = use_order(LocalStore::new("sidebar"));
///     view! {
///         <button disabled=move || !order.with(|order| order.can_undo())
///             on:click=move |_| { order.update(|order| order.undo()); }>"Undo"</button>
///     }
/// }
/// ```
pub fn use_order(store: impl Store + Send + Sync + 'static) -> UseOrder {
    saving::start_now(Arc::new(store))
}

/// [`use_order`] for a store that answers later. Until it does, lists show the app's own order,
/// and moves made meanwhile are made again on the stored one.
///
/// One read and write runs at a time, and changes made during it share the next. A failure is
/// tried again up to four times, over about four seconds.
pub fn use_async_order(store: impl AsyncStore + Send + Sync + 'static) -> UseOrder {
    saving::start_later(store)
}

impl UseOrder {
    fn new(saving: Saving) -> (Self, Arc<Shared>) {
        let shared = Arc::new(Shared {
            order: RwLock::new(new_order()),
            changed: ArcTrigger::new(),
            sources: Mutex::default(),
            saving,
        });
        (Self(ArenaItem::new(shared.clone())), shared)
    }

    pub(super) fn shared(self) -> Option<Arc<Shared>> {
        self.0.try_get_value()
    }

    pub(super) fn arranger(self) -> Option<Box<dyn Arranger>> {
        Some(Box::new(sources::Source(self.shared()?)))
    }

    /// Reads the order; tracked.
    pub fn with<R>(self, read: impl FnOnce(&Order) -> R) -> R {
        let shared = self.shared();
        shared.iter().for_each(|shared| shared.changed.track());
        match shared
            .as_ref()
            .and_then(|shared| shared.order.try_read().inspect_err(|_| report_nesting()).ok())
        {
            Some(order) => read(&order),
            None => read(&Order::seeded(0)),
        }
    }

    /// Changes the order, and then updates its lists and saves. It knows the lists' latest items,
    /// even those added a moment ago. No `on_change` is called.
    pub fn update<R>(self, change: impl FnOnce(&mut Order) -> R) -> R {
        let Some(shared) = self.shared() else { return change(&mut Order::seeded(0)) };
        shared.catch_up();
        let has_sources = shared.has_sources();
        shared.edit(|order| {
            // Components say whether the order shows trees; without one it does.
            let nesting = if has_sources { order.nesting } else { Nesting::Nested };
            order.set_nesting(nesting);
            let result = change(order);
            order.set_nesting(nesting);
            result
        })
    }

    /// Whether the store has the order.
    pub fn status(self) -> Signal<Status> {
        let shared = self.shared();
        Signal::derive(move || {
            shared.as_ref().map(|shared| shared.saving.status()).unwrap_or_default()
        })
    }

    /// Calls `handler` for each new fault. Without one, faults go to the console.
    pub fn on_error(self, handler: impl Fn(&SaveError) + Send + Sync + 'static) -> Self {
        self.shared().inspect(|shared| *lock(&shared.saving.on_error) = Some(Arc::new(handler)));
        self
    }

    /// Reads the store again, and writes what it lacks: to pick up changes that the store cannot
    /// tell of, or to try again after a failure.
    pub fn sync(self) {
        self.shared().filter(|_| in_browser()).inspect(|shared| shared.exchange(Occasion::Save));
    }
}

fn new_order() -> Box<Order> {
    let mut order =
        Box::new(Order::flat(if in_browser() { js_sys::Math::random().to_bits() } else { 0 }));
    order.forget_on_save();
    order
}

fn report_nesting() {
    console_error(
        "an order was used inside its own `update`, or changed inside its own `with`; the inner call did nothing",
    );
}

impl Shared {
    /// Runs `change` under the lock.
    fn write<R>(&self, change: impl FnOnce(&mut Order) -> R) -> R {
        change(match &mut self.lock_order() {
            Ok(order) => order,
            Err(stand_in) => stand_in,
        })
    }

    /// A nested call gets a stand-in, since waiting would never end.
    fn lock_order(&self) -> Result<RwLockWriteGuard<'_, Box<Order>>, Box<Order>> {
        let Ok(mut order) = self.order.try_write() else {
            report_nesting();
            return Err(new_order());
        };
        if in_browser() {
            order.set_time(js_sys::Date::now() as u64);
        }
        Ok(order)
    }

    fn edit<R>(self: &Arc<Self>, change: impl FnOnce(&mut Order) -> R) -> R {
        let result = self.write(change);
        self.changed.notify();
        self.save_soon();
        result
    }
}
