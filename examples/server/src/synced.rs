//! The server's rows, with the user's moves on top until the server has them.
//!
//! One task makes all the calls, one at a time: first each move, in the order made, and then a read. So no answer can be
//! older than a move that has been saved, and those that have not are applied again to whatever a read brings.

use std::collections::VecDeque;

use gloo_timers::future::TimeoutFuture;
use leptos::{prelude::*, task::spawn_local};
use leptos_sortable::Change;
use serde::de::DeserializeOwned;

use crate::api::{self, Failure};

const FIRST_DELAY_MS: u32 = 500;
const LONGEST_DELAY_MS: u32 = 8000;

pub trait Rows: Clone + DeserializeOwned + Send + Sync + 'static {
    fn apply(&mut self, change: &Change<i64>);
}

pub struct Synced<T> {
    confirmed: RwSignal<T>,
    unsaved: RwSignal<VecDeque<Change<i64>>>,
    /// Why the last call has failed, and why the last move was refused.
    fault: RwSignal<String>,
    refusal: RwSignal<String>,
    is_outdated: StoredValue<bool>,
    is_calling: StoredValue<bool>,
    read_url: Signal<String>,
    move_url: StoredValue<String>,
}

impl<T> Clone for Synced<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Synced<T> {}

impl<T: Rows> Synced<T> {
    /// It reads again when `read_url` changes. Make it in a component that lasts as long as the page.
    pub fn new(rows: T, read_url: Signal<String>, move_url: String) -> Self {
        let synced = Self {
            confirmed: RwSignal::new(rows),
            unsaved: RwSignal::default(),
            fault: RwSignal::default(),
            refusal: RwSignal::default(),
            is_outdated: StoredValue::new(false),
            is_calling: StoredValue::new(false),
            read_url,
            move_url: StoredValue::new(move_url),
        };
        Effect::watch(move || read_url.track(), move |_, _, _| synced.read_again(), false);
        Effect::new(move || synced.follow_page());
        synced
    }

    /// Reactive.
    pub fn shown(self) -> T {
        let mut rows = self.confirmed.get();
        self.unsaved.read().iter().for_each(|change| rows.apply(change));
        rows
    }

    pub fn save(self, change: Change<i64>) {
        self.refusal.set(String::new());
        self.unsaved.write().push_back(change);
        self.read_again();
    }

    pub fn status(self) -> impl IntoView {
        let status = move || if self.unsaved.read().is_empty() { "Saved" } else { "Saving…" };
        view! { <p role="status">{status}</p> <p role="alert">{self.refusal} " " {self.fault}</p> }
    }

    fn follow_page(self) {
        for event in ["visibilitychange", "focus", "online"] {
            window_event_listener_untyped(event, move |_| {
                if !document().hidden() {
                    self.read_again();
                }
            });
        }
        window_event_listener_untyped("beforeunload", move |event| {
            if !self.unsaved.read_untracked().is_empty() {
                event.prevent_default();
            }
        });
    }

    fn read_again(self) {
        self.is_outdated.set_value(true);
        if !self.is_calling.get_value() {
            self.is_calling.set_value(true);
            spawn_local(self.make_calls());
        }
    }

    async fn make_calls(self) {
        let mut delay = FIRST_DELAY_MS;
        while self.is_outdated.get_value() {
            let next = self.unsaved.read_untracked().front().cloned();
            let result = match next {
                Some(change) => self.send(change).await,
                None => self.read().await,
            };
            self.fault.set(result.clone().err().unwrap_or_default());
            if result.is_ok() {
                delay = FIRST_DELAY_MS;
            } else {
                self.is_outdated.set_value(true);
                TimeoutFuture::new(delay).await;
                delay = LONGEST_DELAY_MS.min(2 * delay);
            }
        }
        self.is_calling.set_value(false);
    }

    /// A move that arrives twice changes nothing the second time, so it is safe to send again.
    async fn send(self, change: Change<i64>) -> Result<(), String> {
        match api::post(&self.move_url.get_value(), &change).await {
            Ok(()) => self.confirmed.write().apply(&change),
            Err(Failure::Refused(cause)) => {
                self.refusal.set(format!("That move was not saved: {cause}"))
            }
            Err(Failure::Unanswered(cause)) => {
                return Err(format!("That move is not saved yet: {cause}"));
            }
        }
        self.unsaved.write().pop_front();
        Ok(())
    }

    async fn read(self) -> Result<(), String> {
        self.is_outdated.set_value(false);
        let message = |cause| format!("This may be out of date: {cause}");
        match api::get(&self.read_url.get_untracked()).await {
            Ok(rows) => self.confirmed.set(rows),
            Err(Failure::Refused(cause)) if self.refusal.read_untracked().is_empty() => {
                self.refusal.set(message(cause))
            }
            Err(Failure::Refused(_)) => {}
            Err(Failure::Unanswered(cause)) => return Err(message(cause)),
        }
        Ok(())
    }
}
