//! Syncs with a store that answers later: one at a time, and again after a failure.

use std::{
    cell::Cell,
    sync::{Arc, Mutex},
};

use gloo_timers::future::TimeoutFuture;

use super::{
    autosave::{Autosave, Backend, SyncReason},
    sync_store::{follow_page, sync_soon},
};
use crate::{
    lock,
    order::{Replica, SaveError, SyncPlan, sync_with_store},
    store::{AsyncStore, StoreError},
    view_model::in_browser,
};

const RETRY_MS: [u32; 4] = [250, 500, 1000, 2000];

pub(super) fn start(store: impl AsyncStore + Send + Sync + 'static) -> Arc<Autosave> {
    let backend = Arc::new(AsyncBackend { store, work: Mutex::default() });
    let autosave = Autosave::new(backend.clone());
    if in_browser() {
        autosave.keep(backend.store.subscribe(autosave.external_change_handler()));
        follow_page(&autosave);
        sync_soon(&autosave);
    }
    autosave
}

struct AsyncBackend<S> {
    store: S,
    work: Mutex<Work>,
}

#[derive(Default)]
struct Work {
    is_running: bool,
    /// There are changes that no sync has picked up yet.
    must_save: bool,
    /// Someone else has written, perhaps after the read that is under way.
    must_read: bool,
}

impl<S: AsyncStore + Send + Sync + 'static> Backend for AsyncBackend<S> {
    fn sync(self: Arc<Self>, autosave: &Arc<Autosave>, reason: SyncReason) {
        let mut work = lock(&self.work);
        match reason {
            SyncReason::ExternalChange => work.must_read = true,
            SyncReason::Load | SyncReason::Save => work.must_save = true,
        }
        if !std::mem::replace(&mut work.is_running, true) {
            drop(work);
            // The task outlives the component, so that the last move is not lost with it.
            leptos::task::spawn_local(self.run(autosave.clone()));
        }
    }

    fn has_more_to_do(&self) -> bool {
        lock(&self.work).must_save
    }
}

impl<S: AsyncStore> AsyncBackend<S> {
    async fn run(self: Arc<Self>, autosave: Arc<Autosave>) {
        let attempt =
            Attempt { autosave, work: &self.work, reason: Cell::new(SyncReason::ExternalChange) };
        let mut retries = RETRY_MS.iter();
        loop {
            lock(&self.work).must_read = false;
            let result = sync_with_store(&self.store, &attempt).await;
            let has_failed =
                matches!(&result, Err(SaveError::Store(error)) if *error != StoreError::Cleared);
            attempt.autosave.finish(result, attempt.reason.get());
            if has_failed && let Some(&delay) = retries.next() {
                TimeoutFuture::new(delay).await;
                continue;
            }
            retries = RETRY_MS.iter();
            attempt.reason.set(SyncReason::ExternalChange);
            let mut work = lock(&self.work);
            work.is_running = work.must_save || work.must_read;
            if !work.is_running {
                return;
            }
        }
    }
}

/// The order's side of one sync and its retries.
struct Attempt<'a> {
    autosave: Arc<Autosave>,
    work: &'a Mutex<Work>,
    reason: Cell<SyncReason>,
}

impl Replica for Attempt<'_> {
    fn begin(&self, read: &Result<Option<String>, StoreError>) -> Result<SyncPlan, SaveError> {
        // The changes made so far are part of this sync.
        if std::mem::take(&mut lock(self.work).must_save) {
            self.reason.set(SyncReason::Save);
        }
        let plan = self.autosave.begin(read, self.reason.get())?;
        // The app must get a damaged text even if the write replaces it and then fails.
        if plan.write.is_some()
            && let Some(damage) = &plan.damage
        {
            self.autosave.finish(Err(damage.clone()), self.reason.get());
        }
        Ok(plan)
    }

    fn end(&self, plan: &mut SyncPlan) {
        self.autosave.end(plan);
    }
}
