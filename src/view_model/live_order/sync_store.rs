//! A store that answers at once, as an order's own or as its local copy.

use std::sync::Arc;

use leptos::prelude::untrack;

use super::{
    autosave::{Autosave, Backend},
    page::follow_page,
};
use crate::{
    persistence::{Answer, Call, Event, Persistence, Target},
    store::{IncrementalSave, Store, Versioned},
    view_model::{app_owner::AppOwner, in_browser},
};

type SharedStore = Arc<dyn Store + Send + Sync>;

pub(super) fn start(store: SharedStore) -> Arc<Autosave> {
    let persistence = Persistence::new(store.is_readable_on_server());
    let autosave =
        Autosave::new(persistence, Arc::new(SyncBackend(store.clone(), AppOwner::current())));
    if in_browser() {
        watch(&autosave, &store, Target::Store);
        follow_page(&autosave);
    }
    #[cfg(feature = "cookie")]
    if let Some(cookie) = store.as_cookie() {
        super::cookie::load(&autosave, cookie.name(), store.get());
        return autosave;
    }
    if store.is_readable_on_server() || (in_browser() && !autosave.is_hydrating()) {
        autosave.send(Event::Loaded(Target::Store, untrack(|| store.get())));
    } else if in_browser() {
        autosave.send(Event::Started);
    }
    autosave
}

/// Only for a browser.
pub(super) fn add_local_copy(autosave: &Arc<Autosave>, copy: SharedStore) {
    autosave.add_local_copy(
        Arc::new(SyncBackend(copy.clone(), AppOwner::current())),
        copy.is_readable_on_server(),
    );
    watch(autosave, &copy, Target::LocalCopy);
    if !autosave.is_hydrating() {
        autosave.send(Event::Loaded(Target::LocalCopy, untrack(|| copy.get())));
    }
    // The copy may have moves that the store lacks.
    autosave.send(Event::Started);
}

fn watch(autosave: &Arc<Autosave>, store: &SharedStore, target: Target) {
    autosave.keep(store.watch(autosave.news_handler(target)));
    #[cfg(feature = "cookie")]
    if let Some(cookie) = store.as_cookie() {
        cookie.renew();
    }
}

struct SyncBackend(SharedStore, AppOwner);

impl Backend for SyncBackend {
    fn call(self: Arc<Self>, call: Call, reply: Box<dyn FnOnce(Answer)>) {
        let Self(store, owner) = &*self;
        let answer = || match call {
            Call::Get => Answer::Read(store.get().map(|text| Versioned { text, version: None })),
            Call::Set { text, .. } => Answer::Written(store.set(&text).map(|()| true)),
            Call::Append { known, entries } => Answer::Appended(
                store.save_incremental(&IncrementalSave { known: &known, entries: &entries }),
            ),
            Call::KeepDamaged(text) => Answer::Kept(store.set_aside(&text).map(|()| true)),
        };
        reply(owner.run(|| untrack(answer)));
    }
}
