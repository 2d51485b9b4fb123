//! Syncs with the copy on this device.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;

use super::{
    autosave::{Autosave, Backend, SyncReason},
    sync_store::sync_soon,
};
use crate::{
    lock,
    order::{LocalCopyState, SaveError},
    store::Store,
    view_model::rows::is_hydrating,
};

pub(super) fn start(autosave: &Arc<Autosave>, store: Box<dyn Store + Send + Sync>) {
    autosave.keep(store.watch(autosave.external_change_handler()));
    autosave.set_copy(Arc::new(LocalCopy { store, state: Mutex::default() }));
    if !is_hydrating() {
        autosave.update_copy(SyncReason::Load);
    }
    // The copy may have moves that the store lacks.
    sync_soon(autosave);
}

struct LocalCopy {
    store: Box<dyn Store + Send + Sync>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    sync_state: LocalCopyState,
    had_text: bool,
    reported: Option<SaveError>,
}

impl Backend for LocalCopy {
    /// A fault reaches `on_error`, but the status is only about the store itself.
    fn sync(self: Arc<Self>, autosave: &Arc<Autosave>, reason: SyncReason) {
        let error = untrack(|| self.merge_and_write(autosave, reason)).err();
        let is_new = reason != SyncReason::Load
            && std::mem::replace(&mut lock(&self.state).reported, error.clone()) != error;
        if is_new && let Some(error) = error {
            autosave.report(&error);
        }
    }
}

impl LocalCopy {
    fn merge_and_write(&self, autosave: &Autosave, reason: SyncReason) -> Result<(), SaveError> {
        let read = self.store.get().map_err(SaveError::Store)?;
        // Whoever cleared it, perhaps by signing out, does not want it filled again at once.
        let was_cleared = read.is_none() && lock(&self.state).had_text;
        if (was_cleared && reason == SyncReason::ExternalChange)
            || (read.is_none() && reason == SyncReason::Load)
        {
            return Ok(());
        }
        let text = read.as_deref().unwrap_or("");
        let plan = autosave
            .merge(|order| order.plan_copy_sync(&mut lock(&self.state).sync_state, text))?;
        if reason != SyncReason::Load {
            plan.write_to(&*self.store, read.as_deref())?;
        }
        lock(&self.state).had_text |= read.is_some() || plan.write.is_some();
        plan.damage.map_or(Ok(()), Err)
    }
}
