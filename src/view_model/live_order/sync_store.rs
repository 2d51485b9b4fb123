//! Starting an order, and its rounds with a store that answers at once.

use std::{rc::Rc, sync::Arc};

use leptos::prelude::*;

use super::{
    autosave::{Backend, Occasion, Saver},
    shared::LiveOrder,
};
use crate::{
    dom::events::listen::{self, Handler},
    store::Store,
    view_model::{in_browser, rows::is_hydrating},
};

pub(super) fn start(store: Arc<dyn Store + Send + Sync>) -> Arc<Saver> {
    let saver = Saver::new(Arc::new(Immediate(store.clone())));
    if in_browser() {
        saver.keep(store.watch(saver.news_handler()));
        follow_page(&saver);
    }
    if store.is_readable_on_server() || (in_browser() && !is_hydrating()) {
        saver.exchange(Occasion::Load);
    } else if in_browser() {
        exchange_soon(&saver);
    }
    saver
}

pub(super) fn exchange_soon(saver: &Arc<Saver>) {
    let saver = saver.clone();
    listen::soon(move || saver.exchange(Occasion::Save));
}

/// Listens until the owner goes, or for ever if there is none.
pub(super) fn follow_page(saver: &Arc<Saver>) {
    let weak = Arc::downgrade(saver);
    let handler: Handler = Rc::new(move |heard| {
        let Some(saver) = weak.upgrade() else { return };
        match heard.name {
            "pagehide" => saver.save_if_due(),
            "visibilitychange" if listen::is_page_hidden() => saver.save_if_due(),
            // A tab that was frozen or offline has missed news, and may have a write to make good.
            _ => saver.exchange(Occasion::News),
        }
    });
    let events = ["pagehide", "visibilitychange", "online"];
    saver.keep(Some(Box::new(listen::on_window(&events, &handler))));
    let saver = saver.clone();
    on_cleanup(move || saver.stop());
}

struct Immediate(Arc<dyn Store + Send + Sync>);

impl Backend for Immediate {
    fn exchange(self: Arc<Self>, saver: &Arc<Saver>, occasion: Occasion) {
        let read = untrack(|| self.0.get());
        let written = saver.begin(&read, occasion).and_then(|mut round| {
            untrack(|| round.write_to(&*self.0, read.ok().flatten().as_deref()))?;
            saver.end(&mut round);
            Ok(round)
        });
        saver.finish(written, occasion);
    }

    fn amend(&self, order: &LiveOrder) -> bool {
        let added = order.peek(|order| {
            let amendment = order.amendment()?;
            self.0.add_amendment(&amendment).then_some(amendment.entries)
        });
        let Some(Some(entries)) = added else { return false };
        order.write(|order| order.end_amendment(&entries));
        true
    }
}
