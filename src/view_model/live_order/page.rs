//! Tells an autosave what becomes of the page and of its owner.

use std::{rc::Rc, sync::Arc};

use leptos::prelude::on_cleanup;

use super::autosave::Autosave;
use crate::{
    dom::events::listen::{self, Handler},
    persistence::Event,
};

/// Listens until the owner goes, or for ever if there is none.
pub(super) fn follow_page(autosave: &Arc<Autosave>) {
    let weak = Arc::downgrade(autosave);
    let handler: Handler = Rc::new(move |event| {
        let Some(autosave) = weak.upgrade() else { return };
        autosave.send(match event.name {
            "pagehide" => Event::Leaving,
            "visibilitychange" if listen::is_page_hidden() => Event::Leaving,
            // A tab that was frozen or offline may have missed other tabs' writes, or failed its own.
            _ => Event::Resumed,
        });
    });
    let events = ["pagehide", "visibilitychange", "online"];
    autosave.keep(Some(Box::new(listen::on_window(&events, &handler))));
    let autosave = autosave.clone();
    on_cleanup(move || autosave.stop());
}
