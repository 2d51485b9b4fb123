//! Rounds with a store that answers later: one at a time, and again after a failure.

use std::{
    cell::Cell,
    sync::{Arc, Mutex},
};

use gloo_timers::future::TimeoutFuture;

use super::{
    autosave::{Backend, Occasion, Saver},
    sync_store::{exchange_soon, follow_page},
};
use crate::{
    lock,
    order::{Replica, Round, SaveError, exchange},
    store::{AsyncStore, StoreError},
    view_model::in_browser,
};

const RETRY_MS: [u32; 4] = [250, 500, 1000, 2000];

pub(super) fn start(store: impl AsyncStore + Send + Sync + 'static) -> Arc<Saver> {
    let backend = Arc::new(Delayed { store, work: Mutex::default() });
    let saver = Saver::new(backend.clone());
    if in_browser() {
        saver.keep(backend.store.subscribe(saver.news_handler()));
        follow_page(&saver);
        exchange_soon(&saver);
    }
    saver
}

struct Delayed<S> {
    store: S,
    work: Mutex<Work>,
}

#[derive(Default)]
struct Work {
    is_running: bool,
    /// There are changes that no round has taken up.
    must_save: bool,
    /// There is news that a read already under way may not have.
    must_read: bool,
}

impl<S: AsyncStore + Send + Sync + 'static> Backend for Delayed<S> {
    fn exchange(self: Arc<Self>, saver: &Arc<Saver>, occasion: Occasion) {
        let mut work = lock(&self.work);
        match occasion {
            Occasion::News => work.must_read = true,
            Occasion::Load | Occasion::Save => work.must_save = true,
        }
        if !std::mem::replace(&mut work.is_running, true) {
            drop(work);
            // The task outlives the component, so that the last move is not lost with it.
            leptos::task::spawn_local(self.run(saver.clone()));
        }
    }

    fn has_more_to_do(&self) -> bool {
        lock(&self.work).must_save
    }
}

impl<S: AsyncStore> Delayed<S> {
    async fn run(self: Arc<Self>, saver: Arc<Saver>) {
        let attempt = Attempt { saver, work: &self.work, occasion: Cell::new(Occasion::News) };
        let mut retries = RETRY_MS.iter();
        loop {
            lock(&self.work).must_read = false;
            let result = exchange(&self.store, &attempt).await;
            let has_failed =
                matches!(&result, Err(SaveError::Store(error)) if *error != StoreError::Cleared);
            attempt.saver.finish(result, attempt.occasion.get());
            if has_failed && let Some(&delay) = retries.next() {
                TimeoutFuture::new(delay).await;
                continue;
            }
            retries = RETRY_MS.iter();
            attempt.occasion.set(Occasion::News);
            let mut work = lock(&self.work);
            work.is_running = work.must_save || work.must_read;
            if !work.is_running {
                return;
            }
        }
    }
}

/// The order's side of an exchange and its retries.
struct Attempt<'a> {
    saver: Arc<Saver>,
    work: &'a Mutex<Work>,
    occasion: Cell<Occasion>,
}

impl Replica for Attempt<'_> {
    fn begin(&self, read: &Result<Option<String>, StoreError>) -> Result<Round, SaveError> {
        // The changes made so far are in this round.
        if std::mem::take(&mut lock(self.work).must_save) {
            self.occasion.set(Occasion::Save);
        }
        let round = self.saver.begin(read, self.occasion.get())?;
        // The app must get a damaged text even if the write replaces it and then fails.
        if let Some(damage) = round.damage.clone().filter(|_| round.write.is_some()) {
            self.saver.finish(Err(damage), self.occasion.get());
        }
        Ok(round)
    }

    fn end(&self, round: &mut Round) {
        self.saver.end(round);
    }
}
