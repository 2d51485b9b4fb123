//! Decides when an order is synced with its store, and tells the app how that went.

use std::{
    any::Any,
    rc::Rc,
    sync::{Arc, Mutex},
};

use gloo_timers::callback::Timeout;
use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::{shared::LiveOrder, status::Status};
use crate::{
    dom::{
        console,
        events::listen::{self, Handler},
    },
    lock,
    order::{Order, SaveError, SyncPlan},
    store::StoreError,
    view_model::{in_browser, rows::is_hydrating},
};

/// An order with more entries takes long enough to save that it would hold up a drop. It is saved
/// incrementally if the store can do that, and otherwise after `DEBOUNCE_MS`.
const SAVED_AT_ONCE: usize = 2000;
const DEBOUNCE_MS: u32 = 250;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum SyncReason {
    /// The first read, before the app has had the chance to set `on_error`.
    Load,
    Save,
    /// Someone else may have written.
    ExternalChange,
}

/// A store of either kind, or a local copy.
pub(super) trait Backend: Send + Sync {
    /// Runs or starts a sync: [`Autosave::begin`], the write, and [`Autosave::finish`].
    fn sync(self: Arc<Self>, autosave: &Arc<Autosave>, reason: SyncReason);
    /// Saves a few changes without reading the store, and returns whether it could.
    fn save_incremental(&self, _order: &LiveOrder) -> bool {
        false
    }
    /// Whether another sync will follow the one that is running.
    fn has_more_to_do(&self) -> bool {
        false
    }
}

/// The autosave that an order has now. Reactive, since `use_order_for` may replace it.
pub(super) type CurrentAutosave = Arc<dyn Fn() -> Option<Arc<Autosave>> + Send + Sync>;

type OnError = dyn Fn(&SaveError) + Send + Sync;

pub(super) struct Autosave {
    pub(super) order: LiveOrder,
    backend: Arc<dyn Backend>,
    state: Mutex<State>,
    status_changed: ArcTrigger,
}

#[derive(Default)]
struct State {
    /// The status to show when there is no `failure`.
    progress: Status,
    failure: Option<SaveError>,
    reported: Option<SaveError>,
    on_error: Option<Arc<OnError>>,
    has_loaded: bool,
    /// Whether the store is known to have had a text, so that finding none means it was cleared.
    had_text: bool,
    copy: Option<Arc<dyn Backend>>,
    /// The autosave that has taken over this one's components.
    successor: Option<Arc<Autosave>>,
    /// The listeners on the stores and the page.
    guards: Vec<SendWrapper<Box<dyn Any>>>,
    /// Whether there are changes for which no sync has begun.
    is_due: bool,
    debounce: Option<SendWrapper<Debounce>>,
}

/// A save that waits until the timer fires or the page is left. Dropping this calls it off.
struct Debounce {
    _timer: Timeout,
    _on_leaving: Vec<listen::Listener>,
}

impl Autosave {
    pub(super) fn new(backend: Arc<dyn Backend>) -> Arc<Self> {
        Arc::new(Self {
            order: LiveOrder::new(),
            backend,
            state: Mutex::default(),
            status_changed: ArcTrigger::new(),
        })
    }

    /// Reactive.
    pub(super) fn status(&self) -> Status {
        self.status_changed.track();
        let state = lock(&self.state);
        state.failure.clone().map_or_else(|| state.progress.clone(), Status::Failed)
    }

    pub(super) fn has_loaded(&self) -> bool {
        lock(&self.state).has_loaded
    }

    pub(super) fn set_error_handler(&self, handler: Arc<OnError>) {
        lock(&self.state).on_error = Some(handler);
    }

    /// Takes over the components of the order that this one replaces, and its `on_error` if this one
    /// has none.
    pub(super) fn take_over_from(self: &Arc<Self>, earlier: &Self) {
        self.order.take_components_of(&earlier.order);
        lock(&earlier.state).successor = Some(self.clone());
        let handler = lock(&earlier.state).on_error.clone();
        let mut state = lock(&self.state);
        state.on_error = state.on_error.take().or(handler);
        // The app may have come back to an order that it had before.
        state.successor = None;
    }

    /// Forgets a component, which may unmount before it has switched to the successor.
    pub(super) fn release(&self, declare: &ArcMemo<()>) {
        self.order.set_declaration(declare, None);
        let successor = lock(&self.state).successor.clone();
        if let Some(successor) = successor {
            successor.release(declare);
        }
    }

    pub(super) fn set_copy(&self, copy: Arc<dyn Backend>) {
        lock(&self.state).copy = Some(copy);
    }

    /// Keeps `guard` until [`stop`](Self::stop).
    pub(super) fn keep(&self, guard: Option<Box<dyn Any>>) {
        lock(&self.state).guards.extend(guard.map(SendWrapper::new));
    }

    /// What a store calls when someone else may have written.
    pub(super) fn external_change_handler(self: &Arc<Self>) -> Box<dyn Fn()> {
        let weak = Arc::downgrade(self);
        Box::new(move || {
            if let Some(autosave) = weak.upgrade() {
                autosave.sync(SyncReason::ExternalChange);
            }
        })
    }

    pub(super) fn stop(self: &Arc<Self>) {
        let guards = std::mem::take(&mut lock(&self.state).guards);
        drop(guards);
        self.save_if_due();
    }

    /// Changes the order, updates its lists, and saves.
    pub(super) fn edit<R>(self: &Arc<Self>, change: impl FnOnce(&mut Order) -> R) -> R {
        let result = self.order.write(change);
        self.order.changed.notify();
        self.save_soon();
        result
    }

    pub(super) fn sync(self: &Arc<Self>, reason: SyncReason) {
        let reason = if self.take_due() { SyncReason::Save } else { reason };
        // First, since the tab may close before the store answers.
        self.update_copy(reason);
        self.backend.clone().sync(self, reason);
    }

    /// Returns whether a save was waiting, and calls it off.
    fn take_due(&self) -> bool {
        let mut state = lock(&self.state);
        state.debounce = None;
        std::mem::take(&mut state.is_due)
    }

    pub(super) fn update_copy(self: &Arc<Self>, reason: SyncReason) {
        let copy = lock(&self.state).copy.clone();
        if let Some(copy) = copy {
            copy.sync(self, reason);
        }
    }

    pub(super) fn save_if_due(self: &Arc<Self>) {
        if lock(&self.state).is_due {
            self.sync(SyncReason::Save);
        }
    }

    /// Changes made together are saved together.
    fn save_soon(self: &Arc<Self>) {
        if !in_browser() || self.order.peek(Order::has_unsaved_edits) != Some(true) {
            return;
        }
        let entries = self.order.peek(Order::entry_count).unwrap_or(0);
        let mut state = lock(&self.state);
        if std::mem::replace(&mut state.is_due, true) {
            return;
        }
        let autosave = self.clone();
        let save = move || autosave.save_if_due();
        if entries <= SAVED_AT_ONCE {
            listen::soon(save);
        } else {
            // At `pagehide` the browser may soon end the process, so the earlier `beforeunload` is used.
            let _timer = listen::after(DEBOUNCE_MS, save.clone());
            let on_close: Handler = Rc::new(move |_| save());
            let _on_leaving = listen::on_window(&["beforeunload"], &on_close);
            state.debounce = Some(SendWrapper::new(Debounce { _timer, _on_leaving }));
            let autosave = self.clone();
            listen::soon(move || autosave.save_incremental());
        }
        if state.progress == Status::Saved && !is_hydrating() {
            state.progress = Status::Saving;
            drop(state);
            self.status_changed.notify();
        }
    }

    /// A local copy needs the whole text anyway.
    fn save_incremental(self: &Arc<Self>) {
        let has_copy = lock(&self.state).copy.is_some();
        if !has_copy && self.backend.save_incremental(&self.order) {
            self.take_due();
            self.finish(Ok(SyncPlan::written()), SyncReason::Save);
        }
    }

    /// Merges what was read, and says what to write.
    pub(super) fn begin(
        &self,
        read: &Result<Option<String>, StoreError>,
        reason: SyncReason,
    ) -> Result<SyncPlan, SaveError> {
        // Whoever cleared the store, perhaps by signing out, does not want it filled again at once.
        let mut state = lock(&self.state);
        state.had_text |= matches!(read, Ok(Some(_)));
        if reason == SyncReason::ExternalChange && matches!(read, Ok(None)) && state.had_text {
            return Err(SaveError::Store(StoreError::Cleared));
        }
        drop(state);
        let plan = self.merge(|order| order.plan_sync(read, reason != SyncReason::Load))?;
        if plan.write.is_some() {
            lock(&self.state).progress = Status::Saving;
            self.status_changed.notify();
        }
        Ok(plan)
    }

    /// Merges a text that was read, and updates the lists.
    pub(super) fn merge<R>(&self, merge: impl FnOnce(&mut Order) -> R) -> R {
        let (result, has_changed) = self.order.write(|order| {
            let before = order.edit_count();
            let result = merge(order);
            (result, order.edit_count() != before)
        });
        let is_first = !std::mem::replace(&mut lock(&self.state).has_loaded, true);
        if has_changed || is_first {
            self.order.changed.notify();
        }
        result
    }

    /// The store has taken the plan's text, if it had one.
    pub(super) fn end(&self, plan: &mut SyncPlan) {
        self.order.write(|order| order.finish_sync(plan));
    }

    /// Sets the status after a sync, and reports its fault unless the last sync had the same.
    pub(super) fn finish(self: &Arc<Self>, plan: Result<SyncPlan, SaveError>, reason: SyncReason) {
        let (wrote, error) = match plan {
            Ok(plan) => (plan.has_written, plan.damage),
            Err(error) => (false, Some(error)),
        };
        // The copy gets what the store had that was new.
        if reason != SyncReason::Load {
            self.update_copy(SyncReason::ExternalChange);
        }
        let mut state = lock(&self.state);
        state.had_text |= wrote;
        // The status goes on reporting a damaged text until the next write.
        let shows_damage = matches!(state.failure, Some(SaveError::Damaged { .. }));
        if wrote || error.is_some() || !shows_damage {
            state.failure.clone_from(&error);
        }
        let is_saving = state.is_due || self.backend.has_more_to_do();
        state.progress = if is_saving { Status::Saving } else { Status::Saved };
        let is_new = reason != SyncReason::Load
            && std::mem::replace(&mut state.reported, error.clone()) != error;
        drop(state);
        self.status_changed.notify();
        if is_new && let Some(error) = error {
            self.report(&error);
        }
    }

    pub(super) fn report(&self, error: &SaveError) {
        let handler = lock(&self.state).on_error.clone();
        match (error, handler) {
            (error, Some(handler)) => untrack(|| handler(error)),
            (SaveError::Damaged { reason, original }, None) => {
                console::warn(&format!("the stored order was damaged ({reason}): {original}"));
            }
            (error, None) => console::warn(&error.to_string()),
        }
    }
}
