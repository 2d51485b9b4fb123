//! A store that answers later.

use std::sync::{Arc, Mutex};

use send_wrapper::SendWrapper;

use super::{
    autosave::{Autosave, Backend},
    page::follow_page,
    shared::random_seed,
};
use crate::{
    dom::events::listen::{self, Handler, Listener},
    lock,
    order::Order,
    persistence::{Answer, Call, Event, Persistence, Target},
    store::AsyncStore,
    view_model::{app_owner::AppOwner, in_browser},
};

pub(super) fn start(store: impl AsyncStore + Send + Sync + 'static) -> Arc<Autosave> {
    let backend =
        Arc::new(AsyncBackend { store, owner: AppOwner::current(), warning: Mutex::default() });
    let autosave = Autosave::new(Persistence::slow(random_seed()), backend.clone());
    if in_browser() {
        autosave.keep(backend.store.subscribe(autosave.news_handler(Target::Store)));
        follow_page(&autosave);
        autosave.send(Event::Started);
    }
    autosave
}

struct AsyncBackend<S> {
    store: S,
    owner: AppOwner,
    /// Only while something is unsent, since a `beforeunload` listener can keep a page out of the back/forward cache.
    warning: Mutex<Option<SendWrapper<Vec<Listener>>>>,
}

impl<S: AsyncStore + Send + Sync + 'static> Backend for AsyncBackend<S> {
    /// The task is dropped neither with its owner nor at a timeout: a late write may still land.
    fn call(self: Arc<Self>, call: Call, reply: Box<dyn FnOnce(Answer)>) {
        leptos::task::spawn_local(async move {
            let Self { store, owner, .. } = &*self;
            reply(owner.run_future(answer(store, call)).await);
        });
    }

    fn follow(&self, persistence: &Persistence, order: &Order) {
        let mut warning = lock(&self.warning);
        if in_browser() && persistence.has_unsent_action(order) {
            warning.get_or_insert_with(|| SendWrapper::new(warn_on_leaving()));
        } else {
            *warning = None;
        }
    }
}

fn warn_on_leaving() -> Vec<Listener> {
    let warn: Handler = std::rc::Rc::new(|event| event.raw.prevent_default());
    listen::on_window(&["beforeunload"], &warn)
}

async fn answer(store: &impl AsyncStore, call: Call) -> Answer {
    match call {
        Call::Get => Answer::Read(store.get_versioned().await),
        Call::Set { text, version: Some(version) } => {
            Answer::Written(store.set_if_version(text.to_string(), version).await)
        }
        Call::Set { text, version: None } => {
            Answer::Written(store.set(text.to_string()).await.map(|()| true))
        }
        Call::Append { .. } => Answer::Appended(false),
        Call::KeepDamaged(text) => Answer::Kept(store.keep_damaged(text).await),
    }
}
