//! Starts an order, and syncs it with a store that answers at once.

use std::{rc::Rc, sync::Arc};

use leptos::prelude::*;

use super::{
    autosave::{Autosave, Backend, SyncReason},
    shared::LiveOrder,
};
use crate::{
    dom::events::listen::{self, Handler},
    store::Store,
    view_model::{in_browser, rows::is_hydrating},
};

pub(super) fn start(store: Arc<dyn Store + Send + Sync>) -> Arc<Autosave> {
    let autosave = Autosave::new(Arc::new(SyncBackend(store.clone())));
    if in_browser() {
        autosave.keep(store.watch(autosave.external_change_handler()));
        follow_page(&autosave);
    }
    if store.is_readable_on_server() || (in_browser() && !is_hydrating()) {
        autosave.sync(SyncReason::Load);
    } else if in_browser() {
        sync_soon(&autosave);
    }
    autosave
}

pub(super) fn sync_soon(autosave: &Arc<Autosave>) {
    let autosave = autosave.clone();
    listen::soon(move || autosave.sync(SyncReason::Save));
}

/// Listens until the owner goes, or for ever if there is none.
pub(super) fn follow_page(autosave: &Arc<Autosave>) {
    let weak = Arc::downgrade(autosave);
    let handler: Handler = Rc::new(move |event| {
        let Some(autosave) = weak.upgrade() else { return };
        match event.name {
            "pagehide" => autosave.save_if_due(),
            "visibilitychange" if listen::is_page_hidden() => autosave.save_if_due(),
            // A tab that was frozen or offline may have missed other tabs' writes, or failed its own.
            _ => autosave.sync(SyncReason::ExternalChange),
        }
    });
    let events = ["pagehide", "visibilitychange", "online"];
    autosave.keep(Some(Box::new(listen::on_window(&events, &handler))));
    let autosave = autosave.clone();
    on_cleanup(move || autosave.stop());
}

struct SyncBackend(Arc<dyn Store + Send + Sync>);

impl Backend for SyncBackend {
    fn sync(self: Arc<Self>, autosave: &Arc<Autosave>, reason: SyncReason) {
        let read = untrack(|| self.0.get());
        let written = autosave.begin(&read, reason).and_then(|mut plan| {
            untrack(|| plan.write_to(&*self.0, read.ok().flatten().as_deref()))?;
            autosave.end(&mut plan);
            Ok(plan)
        });
        autosave.finish(written, reason);
    }

    fn save_incremental(&self, order: &LiveOrder) -> bool {
        let added = order.peek(|order| {
            let save = order.incremental_save()?;
            self.0.save_incremental(&save).then_some(save.entries)
        });
        let Some(entries) = added.flatten() else { return false };
        order.write(|order| order.finish_incremental_save(&entries));
        true
    }
}
