//! When a round starts.

use super::state::{Context, Phase, StoreSync};
use crate::{
    order::SaveError,
    persistence::protocol::{Call, Delay, Target},
    store::StoreError,
};

/// An order with more entries takes long enough to write that it would hold up a drop. A store that
/// answers at once gets only the changed entries if it can, and otherwise the text after a pause.
const WRITTEN_AT_ONCE: usize = 2000;
const DEBOUNCE_MS: u32 = 250;

impl StoreSync {
    pub(crate) fn start(&mut self, cx: &mut Context<'_>) {
        self.is_save_wanted = true;
        self.schedule(cx);
    }

    pub(crate) fn on_change(&mut self, cx: &mut Context<'_>) {
        // A list declares its items whenever they may have changed, and that must not cut a wait short.
        let is_same_try =
            matches!(self.phase, Phase::BackingOff) && self.called_at == cx.order.edit_count();
        if self.contents.is_behind(cx.order) && !is_same_try && !self.is_halted(cx) {
            self.start(cx);
        }
    }

    /// The order has taken something from its other store.
    pub(crate) fn catch_up(&mut self, cx: &mut Context<'_>) {
        if self.contents.is_behind(cx.order) {
            self.schedule(cx);
        }
    }

    pub(crate) fn save_now(&mut self, cx: &mut Context<'_>) {
        self.is_save_wanted = true;
        self.read_again(cx);
    }

    /// Someone else may have written, or a fault may have passed.
    pub(crate) fn refresh(&mut self, cx: &mut Context<'_>) {
        if !self.is_halted(cx) {
            self.read_again(cx);
        }
    }

    /// Reads at once, or as soon as the call that is under way has been answered.
    pub(super) fn read_again(&mut self, cx: &mut Context<'_>) {
        if self.is_calling() {
            self.must_read = true;
        } else {
            self.read(Phase::Reading, cx);
        }
    }

    /// The page may not be there much longer, so no save waits any more.
    pub(crate) fn hurry(&mut self, cx: &mut Context<'_>) {
        let is_waiting = match self.phase {
            Phase::Due | Phase::Debouncing => true,
            Phase::BackingOff if !self.is_worth_retrying(cx) => return self.rest(cx),
            _ => self.failure.is_some() && self.is_owed_write(cx),
        };
        if is_waiting {
            self.refresh(cx);
        }
    }

    /// A round that is under way will see for itself that the order has changed.
    fn schedule(&mut self, cx: &mut Context<'_>) {
        if matches!(self.phase, Phase::Idle | Phase::BackingOff | Phase::AwaitingRaces) {
            self.wait(Phase::Due, Delay::Microtask, cx);
        }
    }

    /// The event handler that made the changes has returned.
    pub(super) fn on_due(&mut self, cx: &mut Context<'_>) {
        let is_long = cx.order.entry_count() > WRITTEN_AT_ONCE;
        if self.timing.is_some() || !self.has_read || !is_long {
            self.read(Phase::Reading, cx);
        } else if self.ticket.target == Target::Store
            && let Some((known, entries)) = self.contents.entries_to_append(cx.order)
        {
            let phase =
                Phase::Appending { entries: entries.clone(), edit_count: cx.order.edit_count() };
            self.call(phase, Call::Append { known, entries }, cx);
        } else {
            self.debounce(cx);
        }
    }

    pub(super) fn debounce(&mut self, cx: &mut Context<'_>) {
        self.wait(Phase::Debouncing, Delay::UnlessClosing(DEBOUNCE_MS), cx);
    }

    /// After a fault that will not pass, only a change or the app starts another round.
    fn is_halted(&self, cx: &Context<'_>) -> bool {
        matches!(self.failure, Some(SaveError::Store(StoreError::Permanent(_))))
            && matches!(self.phase, Phase::Idle)
            && self.called_at == cx.order.edit_count()
    }

    fn is_calling(&self) -> bool {
        use Phase::*;
        matches!(
            self.phase,
            Appending { .. } | Reading | Keeping { .. } | Writing(_) | ReadingBack(_)
        )
    }
}
