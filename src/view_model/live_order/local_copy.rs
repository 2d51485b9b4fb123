//! Rounds with the copy on this device.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;

use super::{
    autosave::{Backend, Occasion, Saver},
    sync_store::exchange_soon,
};
use crate::{
    lock,
    order::{CopyLink, SaveError},
    store::Store,
    view_model::rows::is_hydrating,
};

pub(super) fn start(saver: &Arc<Saver>, store: Box<dyn Store + Send + Sync>) {
    saver.keep(store.watch(saver.news_handler()));
    saver.set_copy(Arc::new(LocalCopy { store, state: Mutex::default() }));
    if !is_hydrating() {
        saver.update_copy(Occasion::Load);
    }
    // The copy may have moves that the store lacks.
    exchange_soon(saver);
}

struct LocalCopy {
    store: Box<dyn Store + Send + Sync>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    link: CopyLink,
    had_text: bool,
    reported: Option<SaveError>,
}

impl Backend for LocalCopy {
    /// A fault is reported, but leaves the status to the store.
    fn exchange(self: Arc<Self>, saver: &Arc<Saver>, occasion: Occasion) {
        let error = untrack(|| self.round(saver, occasion)).err();
        let is_news = occasion != Occasion::Load
            && std::mem::replace(&mut lock(&self.state).reported, error.clone()) != error;
        if let Some(error) = error.filter(|_| is_news) {
            saver.report(&error);
        }
    }
}

impl LocalCopy {
    fn round(&self, saver: &Saver, occasion: Occasion) -> Result<(), SaveError> {
        let read = self.store.get().map_err(SaveError::Store)?;
        // Whoever cleared it, perhaps by signing out, does not want it filled again at once.
        let was_cleared = read.is_none() && lock(&self.state).had_text;
        if (was_cleared && occasion == Occasion::News)
            || (read.is_none() && occasion == Occasion::Load)
        {
            return Ok(());
        }
        let text = read.as_deref().unwrap_or("");
        let round = saver.take_in(|order| lock(&self.state).link.begin_round(order, text))?;
        if occasion != Occasion::Load {
            round.write_to(&*self.store, read.as_deref())?;
        }
        lock(&self.state).had_text |= read.is_some() || round.write.is_some();
        round.damage.map_or(Ok(()), Err)
    }
}
