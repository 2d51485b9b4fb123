//! When and how an order meets its store.

use std::{
    any::Any,
    sync::{Arc, Mutex},
};

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::{Shared, Status, UseOrder};
use crate::{
    components::in_browser,
    dom::page,
    js::{self, Hook},
    lock,
    order::{Round, SaveError},
    store::{AsyncStore, Store, StoreError},
};

/// An order with more entries than this is saved only once the drop has settled.
const SAVED_AT_ONCE: usize = 2000;
const SETTLE_MS: u32 = 250;
const RETRY_MS: [u32; 4] = [250, 500, 1000, 2000];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Occasion {
    /// The first read, before the app has had the chance to set `on_error`.
    Load,
    Save,
    /// Someone else may have written.
    News,
}

type Exchange = dyn Fn(&Arc<Shared>, Occasion) + Send + Sync;
type OnError = dyn Fn(&SaveError) + Send + Sync;

pub(super) struct Saving {
    exchange: Box<Exchange>,
    state: Mutex<State>,
    status_changed: ArcTrigger,
    pub(super) on_error: Mutex<Option<Arc<OnError>>>,
}

#[derive(Default)]
struct State {
    /// Whether changes are on their way; `None` until the first round has ended.
    is_saving: Option<bool>,
    failure: Option<Arc<SaveError>>,
    has_loaded: bool,
    is_due: bool,
    /// For an asynchronous store: whether a round is running, and whether another must follow.
    running: Option<bool>,
    reported: Option<Arc<SaveError>>,
    timer: Option<SendWrapper<[Box<Hook>; 2]>>,
}

impl Saving {
    fn new(exchange: Box<Exchange>) -> Self {
        Self {
            exchange,
            state: Mutex::default(),
            status_changed: ArcTrigger::new(),
            on_error: Mutex::default(),
        }
    }

    pub(super) fn status(&self) -> Status {
        self.status_changed.track();
        let state = lock(&self.state);
        match (&state.failure, state.is_saving) {
            (Some(error), _) => Status::Failed(SaveError::clone(error)),
            (None, None) => Status::Loading,
            (None, Some(true)) => Status::Saving,
            (None, Some(false)) => Status::Saved,
        }
    }

    pub(super) fn has_loaded(&self) -> bool {
        lock(&self.state).has_loaded
    }
}

pub(super) fn start_now(store: Arc<dyn Store + Send + Sync>) -> UseOrder {
    let watched = store.clone();
    let (order, shared) = UseOrder::new(Saving::new(Box::new(move |shared, occasion| {
        let read = untrack(|| store.get());
        let round = shared.begin(&read, occasion);
        let written = round.and_then(|round| {
            untrack(|| round.write_to(&*store, read.ok().flatten().as_deref())).map(|()| round)
        });
        shared.finish(written, occasion);
    })));
    if in_browser() {
        let weak = Arc::downgrade(&shared);
        shared.watch(watched.watch(Box::new(move || {
            if let Some(shared) = weak.upgrade() {
                shared.exchange(Occasion::News);
            }
        })));
        if Owner::current_shared_context().is_some_and(|context| context.during_hydration()) {
            js::soon(Box::new(move || shared.exchange(Occasion::Save)));
        } else {
            shared.exchange(Occasion::Load);
        }
    }
    order
}

pub(super) fn start_later(store: impl AsyncStore + Send + Sync + 'static) -> UseOrder {
    let store = Arc::new(store);
    let (order, shared) = UseOrder::new(Saving::new(Box::new(move |shared, occasion| {
        let mut state = lock(&shared.saving.state);
        if let Some(again) = &mut state.running {
            *again = true;
            return;
        }
        state.running = Some(false);
        drop(state);
        // The task outlives the component, so that the last move is not lost with it.
        leptos::task::spawn_local(run_rounds(shared.clone(), store.clone(), occasion));
    })));
    if in_browser() {
        shared.watch(None);
        js::soon(Box::new(move || shared.exchange(Occasion::Save)));
    }
    order
}

async fn run_rounds(shared: Arc<Shared>, store: Arc<impl AsyncStore>, mut occasion: Occasion) {
    let mut retries = RETRY_MS.iter();
    loop {
        let read = store.get().await;
        // The changes made so far are in this round.
        lock(&shared.saving.state).running = Some(false);
        let mut round = shared.begin(&read, occasion);
        if let Some(text) = round.as_ref().ok().and_then(|round| round.write.clone()) {
            // The app must get a damaged text even if the write replaces it and then fails.
            if let Some(damage) = round.as_ref().ok().and_then(|round| round.damage.clone()) {
                shared.finish(Err(damage), occasion);
            }
            round = store.set(text).await.map_err(SaveError::Store).and(round);
        }
        let failed =
            matches!(&round, Err(SaveError::Store(error)) if *error != StoreError::Cleared);
        shared.finish(round, occasion);
        occasion = Occasion::Save;
        if let Some(&delay) = failed.then(|| retries.next()).flatten() {
            js::sleep(delay).await;
            continue;
        }
        retries = RETRY_MS.iter();
        let mut state = lock(&shared.saving.state);
        state.running = state.running.filter(|&again| again);
        if state.running.is_none() {
            return;
        }
    }
}

impl Shared {
    /// Until the owner goes, keeps `guard` and listens for the page being hidden or shown.
    fn watch(self: &Arc<Self>, guard: Option<Box<dyn Any>>) {
        let (weak, shared) = (Arc::downgrade(self), self.clone());
        // A tab that was frozen in the background has missed the other tabs' news.
        let listeners = page::on_visibility(move |visible| match weak.upgrade() {
            Some(shared) if visible => shared.exchange(Occasion::News),
            Some(shared) => shared.save_if_due(),
            None => {}
        });
        let guards = SendWrapper::new((guard, listeners));
        on_cleanup(move || {
            drop(guards);
            shared.save_if_due();
        });
    }

    pub(super) fn exchange(self: &Arc<Self>, occasion: Occasion) {
        let mut state = lock(&self.saving.state);
        let is_due = std::mem::take(&mut state.is_due);
        state.timer = None;
        drop(state);
        (self.saving.exchange)(self, if is_due { Occasion::Save } else { occasion });
    }

    fn save_if_due(self: &Arc<Self>) {
        if lock(&self.saving.state).is_due {
            self.exchange(Occasion::Save);
        }
    }

    /// Changes made together are saved together.
    pub(super) fn save_soon(self: &Arc<Self>) {
        let unsaved =
            self.order.try_read().ok().filter(|order| in_browser() && order.has_unsaved_edits());
        let Some(weight) = unsaved.map(|order| order.weight()) else { return };
        let (mut state, shared) = (lock(&self.saving.state), self.clone());
        if std::mem::replace(&mut state.is_due, true) {
            return;
        } else if weight <= SAVED_AT_ONCE {
            js::soon(Box::new(move || shared.save_if_due()));
        } else {
            state.timer =
                Some(SendWrapper::new(page::after_or_before_closing(SETTLE_MS, move |_| {
                    shared.save_if_due()
                })));
        }
        if state.is_saving == Some(false) {
            state.is_saving = Some(true);
            drop(state);
            self.saving.status_changed.notify();
        }
    }

    fn begin(
        &self,
        read: &Result<Option<String>, StoreError>,
        occasion: Occasion,
    ) -> Result<Round, SaveError> {
        // Whoever cleared the store, perhaps by signing out, does not want it filled again at once.
        if occasion == Occasion::News
            && matches!(read, Ok(None))
            && self.order.try_read().is_ok_and(|order| order.weight() > 0)
        {
            return Err(SaveError::Store(StoreError::Cleared));
        }
        let (round, changed) = self.write(|order| {
            let before = order.edit_count();
            let round = order.begin_round(read, occasion != Occasion::Load);
            order.close(false);
            (round, order.edit_count() != before)
        });
        let is_first = !std::mem::replace(&mut lock(&self.saving.state).has_loaded, true);
        if changed || is_first {
            self.changed.notify();
        }
        round
    }

    fn finish(&self, round: Result<Round, SaveError>, occasion: Occasion) {
        let (wrote, error) = match round {
            Ok(mut round) => {
                let wrote = round.write.is_some();
                self.write(|order| order.end_round(&mut round));
                (wrote, round.damage)
            }
            Err(error) => (false, Some(error)),
        };
        let (error, mut state) = (error.map(Arc::new), lock(&self.saving.state));
        // Damage stays on show until the next real write.
        let shows_damage = matches!(state.failure.as_deref(), Some(SaveError::Damaged { .. }));
        if wrote || error.is_some() || !shows_damage {
            state.failure = error.clone();
        }
        state.is_saving = Some(state.is_due || state.running == Some(true));
        let is_news = occasion != Occasion::Load
            && std::mem::replace(&mut state.reported, error.clone()) != error;
        drop(state);
        self.saving.status_changed.notify();
        let handler = lock(&self.saving.on_error).clone();
        match (error.as_deref().filter(|_| is_news), &handler) {
            (Some(error), Some(handler)) => untrack(|| handler(error)),
            (Some(SaveError::Damaged { reason, original }), None) => {
                js::console("warn", &format!("the stored order was damaged ({reason}): {original}"))
            }
            (Some(error), None) => js::console("warn", &format!("{error}")),
            (None, _) => {}
        }
    }
}
