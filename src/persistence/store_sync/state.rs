//! What is known of one store, the phases of a round, and how a round ends.

use std::sync::Arc;

use crate::{
    order::{Order, SaveError},
    persistence::{
        contents::Contents,
        protocol::{Call, Delay, Effect, Target, Ticket},
        status::Status,
        timing::Timing,
    },
    store::StoreError,
};

/// What one step may look at and change besides the store's own state.
pub(crate) struct Context<'a> {
    pub(crate) order: &'a mut Order,
    pub(crate) now: u64,
    pub(crate) is_unmounted: bool,
    pub(crate) effects: Vec<Effect>,
}

/// What the store is waiting for.
#[derive(Default)]
pub(super) enum Phase {
    #[default]
    Idle,
    /// The end of the event handler, so that changes made together are saved together.
    Due,
    /// A pause before a long order is written whole.
    Debouncing,
    Appending {
        entries: String,
        edit_count: u64,
    },
    Reading,
    /// A copy of a damaged text.
    Keeping {
        damaged: Arc<String>,
        reason: String,
    },
    Writing(Write),
    /// The read that shows whether a write without a version has held.
    ReadingBack(Write),
    /// The next try after a failure.
    BackingOff,
    /// The time by which a write that raced with ours must have landed.
    AwaitingRaces,
}

pub(super) struct Write {
    pub(super) text: Arc<String>,
    /// The order's, when the text was made.
    pub(super) edit_count: u64,
    /// What the read before it found.
    pub(super) replaced: Option<Arc<String>>,
    pub(super) version: Option<String>,
    /// How many absent items the text leaves out; `None` if it may leave none out.
    #[cfg(feature = "cookie")]
    pub(super) shed: Option<usize>,
}

/// A damaged text that was read and merged.
pub(super) struct Damage {
    pub(super) error: SaveError,
    pub(super) is_reported: bool,
}

/// What lasts until a round ends.
#[derive(Default)]
pub(super) struct Round {
    pub(super) last_read_at: u64,
    /// How often another writer has got in first.
    pub(super) lost_races: usize,
    /// How many writes in a row were refused although the text had stayed the same.
    pub(super) idle_refusals: usize,
    pub(super) has_reported_damage: bool,
    /// The damaged text that may now be replaced: the store has made a copy, or it has been given up.
    pub(super) kept: Option<Arc<String>>,
    /// Whether it was given up, so that the app knows of it already.
    pub(super) is_given_up: bool,
}

pub(crate) struct StoreSync {
    /// `None` for a store that answers at once, which needs no timeouts and gets no timed retries.
    pub(crate) timing: Option<Box<dyn Timing>>,
    /// Whether its text goes to a server with every request. The order of groups alone is not worth that.
    is_sent: bool,
    pub(super) contents: Contents,
    pub(super) phase: Phase,
    /// That of the phase's call or wait.
    pub(super) ticket: Ticket,
    pub(super) round: Round,
    pub(super) has_read: bool,
    /// Whether it has given a version. An answer without one is then someone else's.
    pub(super) has_versions: bool,
    /// Whether it is known to have had a text, so that finding none means that it was cleared.
    pub(super) had_text: bool,
    /// Whether a change or the app has asked for a save. Only that fills a cleared store again.
    pub(super) is_save_wanted: bool,
    /// Whether to read once more when the round ends, since its last read may be out of date.
    pub(super) must_read: bool,
    /// After a write without a version, how long to wait before the read that looks for a race.
    pub(super) race_bound: Option<u32>,
    /// Whether the last visit may have written what its copy has, and closed before it could look for a race.
    pub(crate) may_be_in_race: bool,
    /// The order's edit count at the last call.
    pub(super) called_at: u64,
    /// The last round's, if that failed.
    pub(super) failure: Option<SaveError>,
    pub(super) is_failure_reported: bool,
    /// It stays in the status until a round after the one that reported it has written.
    pub(super) damage: Option<Damage>,
}

impl StoreSync {
    pub(crate) fn new(target: Target, is_sent: bool) -> Self {
        Self {
            timing: None,
            is_sent,
            contents: Contents::default(),
            phase: Phase::Idle,
            ticket: Ticket { target, number: 0 },
            round: Round::default(),
            has_read: false,
            has_versions: false,
            had_text: false,
            is_save_wanted: false,
            must_read: false,
            race_bound: None,
            may_be_in_race: false,
            called_at: 0,
            failure: None,
            is_failure_reported: false,
            damage: None,
        }
    }

    pub(crate) fn has_read(&self) -> bool {
        self.has_read
    }

    pub(crate) fn had_text(&self) -> bool {
        self.had_text
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    pub(crate) fn lacks_action(&self, order: &Order) -> bool {
        self.contents.lacks_action(order)
    }

    pub(crate) fn status(&self, cx: &Context<'_>) -> Status {
        match self.failure.as_ref().or(self.damage.as_ref().map(|damage| &damage.error)) {
            Some(error) => Status::Failed(error.clone()),
            None if !self.has_read => Status::Loading,
            None if self.is_owed_write(cx) => Status::Saving,
            None => Status::Saved,
        }
    }

    pub(super) fn may_write(&self, cx: &Context<'_>) -> bool {
        !self.is_sent || cx.order.entry_count() > 0 || self.damage.is_some()
    }

    pub(super) fn is_owed_write(&self, cx: &Context<'_>) -> bool {
        self.may_write(cx) && self.contents.is_behind(cx.order)
    }

    /// Once the order's owner has gone, only a user's changes are worth more calls.
    pub(super) fn is_worth_retrying(&self, cx: &Context<'_>) -> bool {
        let has_changes_to_save = self.is_owed_write(cx) || self.race_bound.is_some();
        !cx.is_unmounted || (cx.order.entry_count() > 0 && has_changes_to_save)
    }

    pub(super) fn wait(&mut self, phase: Phase, delay: Delay, cx: &mut Context<'_>) {
        self.enter(phase);
        cx.effects.push(Effect::Wait(self.ticket, delay));
    }

    pub(super) fn call(&mut self, phase: Phase, call: Call, cx: &mut Context<'_>) {
        self.enter(phase);
        self.called_at = cx.order.edit_count();
        if let Some(timing) = &self.timing {
            cx.effects.push(Effect::Wait(self.ticket, Delay::Milliseconds(timing.timeout())));
        }
        cx.effects.push(Effect::Call(self.ticket, call));
    }

    pub(super) fn read(&mut self, phase: Phase, cx: &mut Context<'_>) {
        self.must_read = false;
        self.round.last_read_at = cx.now;
        self.call(phase, Call::Get, cx);
    }

    /// Ends a round after which the store has all that it is owed.
    pub(super) fn succeed(&mut self, cx: &mut Context<'_>) {
        if self.failure.take().is_some() {
            cx.order.damaged.clear();
        }
        (self.round, self.is_save_wanted) = (Round::default(), false);
        if let Some(timing) = &mut self.timing {
            timing.note_success();
        }
        if self.must_read {
            self.read(Phase::Reading, cx);
        } else if let Some(bound) = self.race_bound {
            self.wait(Phase::AwaitingRaces, Delay::Milliseconds(bound), cx);
        } else {
            self.rest(cx);
        }
    }

    /// Ends a round with a fault. The app is told of it, unless the last round had the same.
    pub(super) fn fail(&mut self, error: SaveError, cx: &mut Context<'_>) {
        self.round = Round::default();
        if !self.is_failure_reported || self.failure.as_ref() != Some(&error) {
            cx.effects.push(Effect::Report(error.clone()));
        }
        let has_timed_out = error == SaveError::Store(StoreError::TimedOut);
        let may_pass = match error {
            SaveError::Store(StoreError::Permanent(_)) => {
                // If the order has changed during the call, the new text is worth a try.
                self.must_read |= self.called_at != cx.order.edit_count();
                false
            }
            SaveError::Store(StoreError::Cleared) | SaveError::Refused(_) => false,
            _ => true,
        };
        let retries = may_pass && self.is_worth_retrying(cx);
        (self.failure, self.is_failure_reported) = (Some(error), true);
        match self.timing.as_mut().map(|timing| timing.retry_delay(has_timed_out)) {
            _ if self.must_read => self.read(Phase::Reading, cx),
            Some(delay) if retries => self.wait(Phase::BackingOff, Delay::Milliseconds(delay), cx),
            _ => self.rest(cx),
        }
    }

    pub(super) fn rest(&mut self, cx: &mut Context<'_>) {
        self.enter(Phase::Idle);
        cx.effects.push(Effect::StopWaiting(self.ticket.target));
    }

    fn enter(&mut self, phase: Phase) {
        self.phase = phase;
        self.ticket.number += 1;
    }
}
