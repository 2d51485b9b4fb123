//! When an order meets its store, and what the app is told of it.

use std::{
    rc::Rc,
    sync::{Arc, Mutex},
};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::{live::LiveOrder, status::Status};
use crate::{
    components::in_browser,
    dom::{
        console,
        listen::{self, Handler},
    },
    lock,
    order::{Round, SaveError},
    store::StoreError,
};

/// An order with more entries than this is saved only once the drop has settled.
const SAVED_AT_ONCE: usize = 2000;
const SETTLE_MS: u32 = 250;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Occasion {
    /// The first read, before the app has had the chance to set `on_error`.
    Load,
    Save,
    /// Someone else may have written.
    News,
}

/// A store of either kind.
pub(super) trait Backend: Send + Sync {
    /// Runs or starts a round: [`Saver::begin`], the write, and [`Saver::finish`].
    fn exchange(self: Arc<Self>, saver: &Arc<Saver>, occasion: Occasion);
    /// Whether another round will follow the one that is running.
    fn has_more_to_do(&self) -> bool {
        false
    }
}

type OnError = dyn Fn(&SaveError) + Send + Sync;

pub(super) struct Saver {
    pub(super) order: LiveOrder,
    backend: Arc<dyn Backend>,
    state: Mutex<State>,
    status_changed: ArcTrigger,
}

#[derive(Default)]
struct State {
    /// What holds apart from any `failure`.
    progress: Status,
    failure: Option<SaveError>,
    reported: Option<SaveError>,
    on_error: Option<Arc<OnError>>,
    has_loaded: bool,
    /// Whether there are changes for which no round has begun.
    is_due: bool,
    timer: Option<SendWrapper<(Timeout, Vec<EventListener>)>>,
}

impl Saver {
    pub(super) fn new(backend: Arc<dyn Backend>) -> Arc<Self> {
        Arc::new(Self {
            order: LiveOrder::new(),
            backend,
            state: Mutex::default(),
            status_changed: ArcTrigger::new(),
        })
    }

    /// Tracked.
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

    /// Changes the order, updates its lists, and saves.
    pub(super) fn edit<R>(
        self: &Arc<Self>,
        change: impl FnOnce(&mut crate::order::Order) -> R,
    ) -> R {
        let result = self.order.write(change);
        self.order.changed.notify();
        self.save_soon();
        result
    }

    pub(super) fn exchange(self: &Arc<Self>, occasion: Occasion) {
        let mut state = lock(&self.state);
        let is_due = std::mem::take(&mut state.is_due);
        state.timer = None;
        drop(state);
        self.backend.clone().exchange(self, if is_due { Occasion::Save } else { occasion });
    }

    pub(super) fn save_if_due(self: &Arc<Self>) {
        if lock(&self.state).is_due {
            self.exchange(Occasion::Save);
        }
    }

    /// Changes made together are saved together.
    fn save_soon(self: &Arc<Self>) {
        let unsaved = self.order.peek(|order| order.has_unsaved_edits().then(|| order.weight()));
        let (true, Some(Some(weight))) = (in_browser(), unsaved) else { return };
        let mut state = lock(&self.state);
        if std::mem::replace(&mut state.is_due, true) {
            return;
        }
        let saver = self.clone();
        let save = move || saver.save_if_due();
        if weight <= SAVED_AT_ONCE {
            listen::soon(save);
        } else {
            // By `pagehide` the browser is counting down to ending the process; this comes sooner.
            let timer = listen::after(SETTLE_MS, save.clone());
            let on_close: Handler = Rc::new(move |_| save());
            state.timer =
                Some(SendWrapper::new((timer, listen::on_window(&["beforeunload"], &on_close))));
        }
        if state.progress == Status::Saved {
            state.progress = Status::Saving;
            drop(state);
            self.status_changed.notify();
        }
    }

    pub(super) fn begin(
        &self,
        read: &Result<Option<String>, StoreError>,
        occasion: Occasion,
    ) -> Result<Round, SaveError> {
        // Whoever cleared the store, perhaps by signing out, does not want it filled again at once.
        let has_entries = || self.order.peek(|order| order.weight() > 0).unwrap_or(false);
        if occasion == Occasion::News && matches!(read, Ok(None)) && has_entries() {
            return Err(SaveError::Store(StoreError::Cleared));
        }
        let (round, has_changed) = self.order.write(|order| {
            let before = order.edit_count();
            let round = order.begin_round(read, occasion != Occasion::Load);
            order.close(false);
            (round, order.edit_count() != before)
        });
        let is_first = !std::mem::replace(&mut lock(&self.state).has_loaded, true);
        if has_changed || is_first {
            self.order.changed.notify();
        }
        round
    }

    pub(super) fn finish(&self, round: Result<Round, SaveError>, occasion: Occasion) {
        let (wrote, error) = match round {
            Ok(mut round) => {
                let wrote = round.write.is_some();
                self.order.write(|order| order.end_round(&mut round));
                (wrote, round.damage)
            }
            Err(error) => (false, Some(error)),
        };
        let mut state = lock(&self.state);
        // Damage stays on show until the next real write.
        let shows_damage = matches!(state.failure, Some(SaveError::Damaged { .. }));
        if wrote || error.is_some() || !shows_damage {
            state.failure.clone_from(&error);
        }
        let is_saving = state.is_due || self.backend.has_more_to_do();
        state.progress = if is_saving { Status::Saving } else { Status::Saved };
        let is_news = occasion != Occasion::Load
            && std::mem::replace(&mut state.reported, error.clone()) != error;
        let handler = state.on_error.clone();
        drop(state);
        self.status_changed.notify();
        match (error.filter(|_| is_news), handler) {
            (Some(error), Some(handler)) => untrack(|| handler(&error)),
            (Some(SaveError::Damaged { reason, original }), None) => {
                console::warn(&format!("the stored order was damaged ({reason}): {original}"));
            }
            (Some(error), None) => console::warn(&error.to_string()),
            (None, _) => {}
        }
    }
}
