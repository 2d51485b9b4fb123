//! The server's rows, with the user's moves on top until the server has them.
//!
//! One task makes all the calls, one at a time: first each move, in the order made, and then a read.

use gloo_timers::future::TimeoutFuture;
use leptos::{prelude::*, task::spawn_local};
use leptos_sortable::Change;
use serde::de::DeserializeOwned;

use crate::{
    api::{self, Failure},
    outbox::{Move, Outbox},
};

const FIRST_DELAY_MS: u32 = 500;
const LONGEST_DELAY_MS: u32 = 8000;

pub trait Rows: Clone + DeserializeOwned + Send + Sync + 'static {
    fn apply(&mut self, change: &Change<i64>);
    fn title(&self, id: i64) -> Option<&str>;
    /// Where to read these rows again.
    fn url(&self, user: &str) -> String;
}

struct State<T> {
    user: String,
    move_url: String,
    confirmed: T,
    outbox: Outbox,
    /// A sentence for each move that was refused since the user's last one.
    refusals: String,
    /// Why the last call has failed.
    fault: Option<String>,
    is_outdated: bool,
    is_calling: bool,
    is_mounted: bool,
}

pub struct Synced<T>(RwSignal<State<T>>);

impl<T> Clone for Synced<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Synced<T> {}

impl<T: Rows> Synced<T> {
    pub fn new(confirmed: T, move_path: &str, user: String) -> Self {
        let move_url = format!("{move_path}?user={user}");
        let (outbox, refusals, fault) = (Outbox::new(&move_url), String::new(), None);
        let [is_outdated, is_calling, is_mounted] = [false; 3];
        let state = State {
            user,
            move_url,
            confirmed,
            outbox,
            refusals,
            fault,
            is_outdated,
            is_calling,
            is_mounted,
        };
        let synced = Self(RwSignal::new(state));
        Effect::new(move || untrack(|| synced.mount()));
        Effect::new(move || {
            if !synced.0.read().outbox.moves.is_empty() {
                listen("beforeunload", |event| event.prevent_default());
            }
        });
        synced
    }

    /// Reactive.
    pub fn shown(self) -> T {
        self.0.read().shown()
    }

    pub fn save(self, change: Change<i64>) {
        self.0.update(|state| {
            state.outbox.push(state.confirmed.title(change.item).unwrap_or_default(), change);
            state.refusals.clear();
        });
        self.read_again(|_| {});
    }

    /// `edit` may change what is to be read, such as the page.
    pub fn read_again(self, edit: impl FnOnce(&mut T)) {
        let mut state = self.0.write();
        edit(&mut state.confirmed);
        state.is_outdated = true;
        if !std::mem::replace(&mut state.is_calling, true) {
            // This signal outlives the component, so leaving the route stops no move.
            spawn_local(make_calls(self.0.into()));
        }
    }

    pub fn status(self) -> impl IntoView {
        view! { <p role="status" class="status">{move || self.0.read().status()}</p> }
    }

    fn mount(self) {
        let state = ArcRwSignal::from(self.0);
        state.write().is_mounted = true;
        state.write().outbox.load();
        if !state.read().outbox.moves.is_empty() {
            self.read_again(|_| {});
        }
        on_cleanup(move || state.write().is_mounted = false);
        for event in ["visibilitychange", "focus", "online"] {
            listen(event, move |_| _ = (!document().hidden()).then(|| self.read_again(|_| {})));
        }
    }
}

impl<T: Rows> State<T> {
    fn shown(&self) -> T {
        let mut rows = self.confirmed.clone();
        self.outbox.moves.iter().for_each(|it| rows.apply(&it.change));
        rows
    }

    fn status(&self) -> String {
        let now = match (self.outbox.moves.first(), &self.fault) {
            (Some(next), Some(cause)) => &format!("“{}” is not saved yet: {cause}.", next.title),
            (Some(_), None) => "Saving…",
            (None, Some(cause)) => &format!("This may be out of date: {cause}."),
            // The server cannot know what the outbox has.
            _ if !self.is_mounted => "Loading…",
            _ if self.refusals.is_empty() => "Saved",
            _ => "",
        };
        self.refusals.clone() + now
    }
}

async fn make_calls<T: Rows>(state: ArcRwSignal<State<T>>) {
    let mut delay = FIRST_DELAY_MS;
    loop {
        let next = state.with_untracked(|it| {
            (it.outbox.moves.first().cloned(), it.is_outdated && it.is_mounted)
        });
        let result = match next {
            (Some(next), _) => send(&state, next).await,
            (None, true) => read(&state).await,
            (None, false) => return state.write().is_calling = false,
        };
        state.write().fault = result.clone().err();
        if result.is_ok() {
            delay = FIRST_DELAY_MS;
        } else {
            state.write().is_outdated = true;
            TimeoutFuture::new(delay).await;
            delay = LONGEST_DELAY_MS.min(2 * delay);
        }
    }
}

async fn send<T: Rows>(state: &ArcRwSignal<State<T>>, next: Move) -> Result<(), String> {
    let url = state.read_untracked().move_url.clone();
    match api::post(&url, &next.id, &next.change).await {
        Ok(()) => state.write().confirmed.apply(&next.change),
        Err(Failure::Refused(cause)) => {
            state.write().refusals += &format!("“{}” was not moved: {cause}. ", next.title)
        }
        Err(Failure::Unanswered(cause)) => return Err(cause),
    }
    state.write().outbox.remove(&next);
    Ok(())
}

async fn read<T: Rows>(state: &ArcRwSignal<State<T>>) -> Result<(), String> {
    state.write().is_outdated = false;
    let rows = api::get(&state.with_untracked(|it| it.confirmed.url(&it.user))).await?;
    // If the user has done something meanwhile, another read follows.
    if !state.read_untracked().is_outdated {
        state.write().confirmed = rows;
    }
    Ok(())
}

/// Listens for as long as the current owner lasts.
fn listen(event: &'static str, handler: impl Fn(leptos::ev::Event) + 'static) {
    let listener = window_event_listener_untyped(event, handler);
    on_cleanup(move || listener.remove());
}
