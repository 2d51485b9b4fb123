//! Rounds with a store that answers at once, and with one that answers later.

use std::{
    any::Any,
    rc::Rc,
    sync::{Arc, Mutex},
};

use gloo_timers::future::TimeoutFuture;
use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::saver::{Backend, Occasion, Saver};
use crate::{
    components::in_browser,
    dom::listen::{self, Handler},
    lock,
    order::SaveError,
    store::{AsyncStore, Store, StoreError},
};

const RETRY_MS: [u32; 4] = [250, 500, 1000, 2000];

pub(super) fn start(store: Arc<dyn Store + Send + Sync>) -> Arc<Saver> {
    let saver = Saver::new(Arc::new(Immediate(store.clone())));
    let is_served = store.is_readable_on_server();
    if in_browser() {
        let weak = Arc::downgrade(&saver);
        let guard = store.watch(Box::new(move || {
            if let Some(saver) = weak.upgrade() {
                saver.exchange(Occasion::News);
            }
        }));
        follow_page(&saver, guard);
    }
    let is_hydrating =
        Owner::current_shared_context().is_some_and(|context| context.during_hydration());
    if is_served || (in_browser() && !is_hydrating) {
        saver.exchange(Occasion::Load);
    } else if in_browser() {
        exchange_soon(&saver);
    }
    saver
}

pub(super) fn start_async(store: impl AsyncStore + Send + Sync + 'static) -> Arc<Saver> {
    let saver = Saver::new(Arc::new(Delayed { store, rounds: Mutex::new(Rounds::Idle) }));
    if in_browser() {
        follow_page(&saver, None);
        exchange_soon(&saver);
    }
    saver
}

fn exchange_soon(saver: &Arc<Saver>) {
    let saver = saver.clone();
    listen::soon(move || saver.exchange(Occasion::Save));
}

/// Until the owner goes, keeps `guard` and listens for the page being hidden or shown.
fn follow_page(saver: &Arc<Saver>, guard: Option<Box<dyn Any>>) {
    let weak = Arc::downgrade(saver);
    let handler: Handler = Rc::new(move |heard| match weak.upgrade() {
        Some(saver) if heard.name == "pagehide" || listen::is_page_hidden() => saver.save_if_due(),
        // A tab that was frozen in the background has missed the other tabs' news.
        Some(saver) => saver.exchange(Occasion::News),
        None => {}
    });
    let guards =
        SendWrapper::new((guard, listen::on_window(&["pagehide", "visibilitychange"], &handler)));
    let saver = saver.clone();
    on_cleanup(move || {
        drop(guards);
        saver.save_if_due();
    });
}

struct Immediate(Arc<dyn Store + Send + Sync>);

impl Backend for Immediate {
    fn exchange(self: Arc<Self>, saver: &Arc<Saver>, occasion: Occasion) {
        let read = untrack(|| self.0.get());
        let written = saver.begin(&read, occasion).and_then(|round| {
            untrack(|| round.write_to(&*self.0, read.ok().flatten().as_deref())).map(|()| round)
        });
        saver.finish(written, occasion);
    }
}

struct Delayed<S> {
    store: S,
    rounds: Mutex<Rounds>,
}

#[derive(Clone, Copy, PartialEq)]
enum Rounds {
    Idle,
    Running,
    RunningAndDue,
}

impl<S: AsyncStore + Send + Sync + 'static> Backend for Delayed<S> {
    fn exchange(self: Arc<Self>, saver: &Arc<Saver>, occasion: Occasion) {
        if std::mem::replace(&mut *lock(&self.rounds), Rounds::RunningAndDue) == Rounds::Idle {
            // The task outlives the component, so that the last move is not lost with it.
            leptos::task::spawn_local(self.run(saver.clone(), occasion));
        }
    }

    fn has_more_to_do(&self) -> bool {
        *lock(&self.rounds) == Rounds::RunningAndDue
    }
}

impl<S: AsyncStore> Delayed<S> {
    async fn run(self: Arc<Self>, saver: Arc<Saver>, mut occasion: Occasion) {
        let mut retries = RETRY_MS.iter();
        loop {
            let has_failed = self.round(&saver, occasion).await;
            occasion = Occasion::Save;
            if has_failed && let Some(&delay) = retries.next() {
                TimeoutFuture::new(delay).await;
                continue;
            }
            retries = RETRY_MS.iter();
            let mut rounds = lock(&self.rounds);
            if *rounds == Rounds::Running {
                *rounds = Rounds::Idle;
                return;
            }
        }
    }

    /// Returns whether the store failed.
    async fn round(&self, saver: &Saver, occasion: Occasion) -> bool {
        let read = self.store.get().await;
        // The changes made so far are in this round.
        *lock(&self.rounds) = Rounds::Running;
        let mut result = saver.begin(&read, occasion);
        if let Ok(round) = &result
            && let Some(text) = round.write.clone()
        {
            // The app must get a damaged text even if the write replaces it and then fails.
            if let Some(damage) = round.damage.clone() {
                saver.finish(Err(damage), occasion);
            }
            result = self.store.set(text).await.map_err(SaveError::Store).and(result);
        }
        let has_failed =
            matches!(&result, Err(SaveError::Store(error)) if *error != StoreError::Cleared);
        saver.finish(result, occasion);
        has_failed
    }
}
