//! An order's saving as a whole: its store, and perhaps a local copy in front of that.

use super::{
    protocol::{Effect, Event, Target},
    status::Status,
    store_sync::{Context, StoreSync},
    timing::Backoff,
};
use crate::order::Order;

pub(crate) struct Persistence {
    store: StoreSync,
    copy: Option<StoreSync>,
    is_unmounted: bool,
    status: Status,
}

impl Persistence {
    /// For a store that answers at once. `is_sent` if its text goes to a server with every request, as a cookie's does.
    pub(crate) fn new(is_sent: bool) -> Self {
        let store = StoreSync::new(Target::Store, is_sent);
        Self { store, copy: None, is_unmounted: false, status: Status::Loading }
    }

    /// For a store that answers later. `seed` varies its delays.
    pub(crate) fn slow(seed: u64) -> Self {
        let mut persistence = Self::new(false);
        persistence.store.timing = Some(Box::new(Backoff::new(seed)));
        persistence
    }

    pub(crate) fn add_local_copy(&mut self, is_sent: bool) {
        self.copy = Some(StoreSync::new(Target::LocalCopy, is_sent));
        self.store.may_be_in_race = true;
    }

    /// As of the last step. It is about the store, and never the copy.
    pub(crate) fn status(&self) -> &Status {
        &self.status
    }

    /// Whether the order shows what the store or the copy had.
    pub(crate) fn has_loaded(&self) -> bool {
        self.store.has_read() || self.copy.as_ref().is_some_and(StoreSync::had_text)
    }

    /// Whether closing the page now would lose something that the user did.
    pub(crate) fn has_unsent_action(&self, order: &Order) -> bool {
        // A copy that works is written before the page can close.
        let lacks_it = |copy: &StoreSync| copy.has_failed() && copy.lacks_action(order);
        self.store.lacks_action(order) && self.copy.as_ref().is_none_or(lacks_it)
    }

    /// `now` is in milliseconds.
    pub(crate) fn step(&mut self, order: &mut Order, event: Event, now: u64) -> Vec<Effect> {
        self.is_unmounted |= matches!(event, Event::Unmounted);
        let edit_count = order.edit_count();
        let mut cx = Context { order, now, is_unmounted: self.is_unmounted, effects: Vec::new() };
        let target = self.dispatch(event, &mut cx);

        // What one store has brought, the other may lack.
        if cx.order.edit_count() != edit_count {
            if target == Some(Target::LocalCopy) {
                self.store.catch_up(&mut cx);
            } else if let Some(copy) = &mut self.copy {
                copy.catch_up(&mut cx);
            }
        }
        self.status = self.store.status(&cx);
        cx.effects
    }

    /// Returns the store that the event was for, unless it was for both.
    fn dispatch(&mut self, event: Event, cx: &mut Context<'_>) -> Option<Target> {
        let for_both: fn(&mut StoreSync, &mut Context<'_>) = match event {
            Event::Loaded(target, read) => {
                self.sync_of(target)?.load(read, cx);
                return Some(target);
            }
            #[cfg(feature = "cookie")]
            Event::Outdated(text) => {
                cx.order.unmerge(&text);
                self.store = StoreSync::new(Target::Store, true);
                StoreSync::save_now
            }
            Event::News(target) => {
                self.sync_of(target)?.refresh(cx);
                return Some(target);
            }
            Event::Answered(ticket, answer) => {
                self.sync_of(ticket.target)?.on_answer(ticket, answer, cx);
                return Some(ticket.target);
            }
            Event::Started => StoreSync::start,
            Event::Changed => StoreSync::on_change,
            Event::SyncRequested => StoreSync::save_now,
            Event::Resumed => StoreSync::refresh,
            Event::Leaving | Event::Unmounted => StoreSync::hurry,
        };
        // The copy comes first, since the tab may close before the store answers.
        if let Some(copy) = &mut self.copy {
            for_both(copy, cx);
        }
        for_both(&mut self.store, cx);
        None
    }

    fn sync_of(&mut self, target: Target) -> Option<&mut StoreSync> {
        match target {
            Target::Store => Some(&mut self.store),
            Target::LocalCopy => self.copy.as_mut(),
        }
    }
}
