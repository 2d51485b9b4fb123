use std::sync::{Arc, Weak};

use leptos::{prelude::*, reactive::owner::ArenaItem};

use super::{
    async_store,
    autosave::{Autosave, CurrentAutosave},
    error_handler::ErrorHandler,
    source::SavedOrderSource,
    sync_store,
};
use crate::{
    ItemId, lock,
    order::{Aftermath, Layout, Nesting, Order, SaveError},
    persistence::{Event, Status, Target},
    store::{AsyncStore, Store},
    view_model::{
        app_owner::AppOwner,
        in_browser,
        ordering::{Component, OrderSource},
        reactive::effect,
    },
};

/// A reactive [`Order`] that saves itself, from [`use_order`](crate::use_order). Give it to a list
/// as its `order`.
///
/// Several lists may share one if no two of their items have the same id and group.
/// After its owner is disposed it acts as an empty order.
#[derive(Clone, Copy)]
pub struct UseOrder(ArenaItem<CurrentAutosave>);

impl std::fmt::Debug for UseOrder {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("UseOrder").finish_non_exhaustive()
    }
}

impl UseOrder {
    pub(crate) fn with_store(store: Arc<dyn Store + Send + Sync>) -> Self {
        Self::new(sync_store::start(store))
    }

    pub(crate) fn with_async_store(store: impl AsyncStore + Send + Sync + 'static) -> Self {
        Self::new(async_store::start(store))
    }

    fn new(autosave: Arc<Autosave>) -> Self {
        Self::following(Arc::new(move || Some(autosave.clone())))
    }

    pub(super) fn following(current: CurrentAutosave) -> Self {
        Self(ArenaItem::new(current))
    }

    /// Reactive, since `use_order_for` may replace it.
    pub(super) fn autosave(self) -> Option<Arc<Autosave>> {
        self.0.try_get_value()?()
    }

    fn autosave_untracked(self) -> Option<Arc<Autosave>> {
        untrack(|| self.autosave())
    }

    /// A component's use of the order.
    pub(crate) fn order_source(
        self,
        component: Weak<dyn Component>,
    ) -> Option<Box<dyn OrderSource>> {
        Some(Box::new(SavedOrderSource::new(
            self.autosave_untracked()?,
            self.0.try_get_value()?,
            component,
        )))
    }

    /// Whether the page is still being hydrated, as while a lazy route loads. The user can change nothing meanwhile, since
    /// the rest of the page has to find the order as the server had it.
    pub(crate) fn is_hydrating(self) -> bool {
        self.autosave_untracked().is_some_and(|autosave| autosave.is_hydrating())
    }

    /// [`edit`](Self::edit) for the user. `None` while the order is hydrating.
    pub(crate) fn act<R>(self, change: impl FnOnce(&mut Order) -> R) -> Option<R> {
        if self.is_hydrating() { None } else { self.edit_shown(change) }
    }

    /// [`edit`](Self::edit) for an order that a component shows. `None` once it has been disposed of.
    pub(crate) fn edit_shown<R>(self, change: impl FnOnce(&mut Order) -> R) -> Option<R> {
        let autosave = self.autosave_untracked()?;
        autosave.order.catch_up();
        Some(autosave.edit(|order| (change(order), order.aftermath = Aftermath::default()).0))
    }

    /// [`update`](Self::update) for a change that is no undo or redo, so that its app links none of that.
    pub(crate) fn edit<R>(self, change: impl FnOnce(&mut Order) -> R) -> R {
        let Some(autosave) = self.autosave_untracked() else {
            return change(&mut Order::seeded(0));
        };
        autosave.order.catch_up();
        let has_components = autosave.order.has_components();
        autosave.edit(|order| {
            // An order that no component shows yet must still let the app move items into a tree.
            let nesting = if has_components { order.nesting() } else { Nesting::NESTED };
            order.set_nesting(nesting);
            let result = change(order);
            order.set_nesting(nesting);
            order.aftermath = Aftermath::default();
            result
        })
    }

    /// Changes the order with the items that it has.
    pub(crate) fn edit_as_declared(self, change: impl FnOnce(&mut Order)) {
        if let Some(autosave) = self.autosave_untracked() {
            autosave.edit(change);
        }
    }

    /// Those that show it.
    pub(crate) fn components(self) -> Vec<Arc<dyn Component>> {
        let components = self.autosave_untracked().map(|autosave| autosave.order.components());
        components.unwrap_or_default().iter().filter_map(Weak::upgrade).collect()
    }

    /// Whether a component shows it.
    pub(crate) fn is_in_use(self) -> bool {
        self.autosave_untracked().is_some_and(|autosave| autosave.order.has_components())
    }

    /// Whether a branch has to stay open for a row that is kept for its focus. Not reactive.
    pub(crate) fn has_kept_row_under(self, item: &ItemId) -> bool {
        let is_above =
            |it: Arc<Autosave>| lock(&it.order.kept_rows).iter().any(|row| row.is_under(item));
        self.autosave_untracked().is_some_and(is_above)
    }

    pub(crate) fn release_kept_rows(self) {
        if let Some(autosave) = self.autosave_untracked() {
            autosave.order.release_kept_rows();
        }
    }

    /// [`with`](Self::with), but `None` while the order is being changed or after it is gone.
    pub(crate) fn peek<R>(self, read: impl FnOnce(&Order) -> R) -> Option<R> {
        let autosave = self.autosave()?;
        autosave.order.changed.track();
        autosave.order.peek(read)
    }

    /// Reads the order. This is reactive.
    pub fn with<R>(self, read: impl FnOnce(&Order) -> R) -> R {
        match self.autosave() {
            Some(autosave) => autosave.order.read(read),
            None => read(&Order::seeded(0)),
        }
    }

    /// The layout that the user starts from: a value, a signal or a closure.
    ///
    /// Until the user moves an item within a list or into it, that list has the layout's items and then the app's
    /// others, and follows both as they change. Each fold, hiding and size follows until the user sets it.
    /// A reset returns to the defaults as they are then.
    ///
    /// ```
    /// use leptos_sortable::{ListId, UseOrder, order::Layout, store::LocalStore, use_order};
    ///
    /// fn sidebar_order() -> UseOrder {
    ///     let defaults = Layout::new().list(ListId::MAIN, ["files", "search"]).hidden(["debug"]);
    ///     use_order(LocalStore::new("sidebar")).defaults(defaults)
    /// }
    /// ```
    pub fn defaults<Marker>(self, layout: impl IntoReactiveValue<Signal<Layout>, Marker>) -> Self {
        let layout = layout.into_reactive_value();
        // The layout may read the order, which tells of every edit. So only a new layout is set.
        let follow = move |last: Option<(Weak<Autosave>, Layout)>| {
            let (autosave, layout) = self.autosave().zip(layout.try_get())?;
            let weak = Arc::downgrade(&autosave);
            if last.is_none_or(|last| !last.0.ptr_eq(&weak) || last.1 != layout) {
                untrack(|| autosave.set_defaults(layout.clone()));
            }
            Some((weak, layout))
        };
        // An effect would come too late for the first render, and never runs on a server.
        let mut last = untrack(|| follow(None));
        effect(move || last = follow(last.take()));
        self
    }

    /// Whether the store has the order.
    pub fn status(self) -> Signal<Status> {
        let current = self.0.try_get_value();
        Signal::derive(move || {
            current.as_ref().and_then(|current| Some(current()?.status())).unwrap_or_default()
        })
    }

    /// Calls `handler` for each new fault. Without one, or once the owner under which
    /// it was set has gone, faults go to the console.
    pub fn on_error(self, handler: impl Fn(&SaveError) + Send + Sync + 'static) -> Self {
        if let Some(autosave) = self.autosave_untracked() {
            let owner = AppOwner::current();
            let handler = move |error: &SaveError| owner.run(|| handler(error));
            autosave.set_error_handler(ErrorHandler::new(Arc::new(handler)));
        }
        self
    }

    /// Keeps a copy on this device, in front of a slow or small store. The user's order then shows
    /// at once, and a move made offline or just before the tab closes reaches the store on the next
    /// visit.
    ///
    /// Give each user's copy a name of its own, or one user's moves are saved as another's.
    ///
    /// ```
    /// use leptos_sortable::{UseOrder, store::{AsyncStore, LocalStore}, use_async_order};
    ///
    /// fn sidebar_order(server: impl AsyncStore + Send + Sync + 'static, user: &str) -> UseOrder {
    ///     use_async_order(server).local_copy(LocalStore::new(format!("sidebar/{user}")))
    /// }
    /// ```
    pub fn local_copy(self, copy: impl Store + Send + Sync + 'static) -> Self {
        if in_browser()
            && let Some(autosave) = self.autosave_untracked()
        {
            sync_store::add_local_copy(&autosave, Arc::new(copy));
        }
        self
    }

    /// Starts from the store's text as the server has loaded it, or from `None` if it had none.
    /// Given the same text on both sides, the server's HTML has the user's order, and nothing jumps
    /// on hydration. The browser then reads the store as usual.
    pub fn preloaded(self, text: Option<String>) -> Self {
        if let Some(autosave) = self.autosave_untracked() {
            autosave.send(Event::Loaded(Target::Store, Ok(text)));
        }
        self
    }

    /// Reads the store again, and writes what it lacks: to pick up changes that the store cannot
    /// tell of, or to try again after a failure.
    pub fn sync(self) {
        if in_browser()
            && let Some(autosave) = self.autosave_untracked()
        {
            autosave.send(Event::SyncRequested);
        }
    }
}
