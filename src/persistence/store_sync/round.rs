//! What each answer of a store leads to.

use std::sync::Arc;

use super::state::{Context, Damage, Phase, StoreSync, Write};
use crate::{
    order::{SaveError, Source, StoredOrder},
    persistence::protocol::{Answer, Call, Effect, Target, Ticket},
    store::{StoreError, Versioned},
};

/// A busy writer can win many races in a row, and each is its success rather than a fault.
const MOST_LOST_RACES: usize = 500;
/// A store that refuses this many writes while its text stays the same is at fault.
const MOST_IDLE_REFUSALS: usize = 5;

impl StoreSync {
    /// Merges a text without starting a round, and keeps any fault to itself.
    pub(crate) fn load(&mut self, read: Result<Option<String>, StoreError>, cx: &mut Context<'_>) {
        let merged = read
            .map_err(SaveError::Store)
            .and_then(|text| self.merge(text.map(Arc::new).as_ref(), cx));
        (self.failure, self.is_failure_reported) = (merged.err(), false);
    }

    pub(crate) fn on_answer(&mut self, ticket: Ticket, answer: Answer, cx: &mut Context<'_>) {
        if ticket != self.ticket {
            // A write that was given up on may have landed after all, on top of a newer text.
            if let Answer::Written(_) = answer {
                self.read_again(cx);
            }
            return;
        }
        let result = match (std::mem::take(&mut self.phase), answer) {
            (Phase::Reading, Answer::Read(read)) => self.on_read(read, None, cx),
            (Phase::ReadingBack(write), Answer::Read(read)) => self.on_read(read, Some(write), cx),
            (Phase::Writing(write), Answer::Written(written)) => {
                self.on_written(write, written, cx)
            }
            (Phase::Keeping { damaged, reason }, Answer::Kept(kept)) => {
                self.on_kept(damaged, reason, kept, cx)
            }
            (Phase::Appending { entries, edit_count }, Answer::Appended(true)) => {
                self.contents.note_appended(cx.order, &entries, edit_count);
                self.damage = None;
                return self.after_write(cx);
            }
            (Phase::Appending { .. }, _) => return self.debounce(cx),
            (Phase::Due, _) => return self.on_due(cx),
            (Phase::Debouncing | Phase::BackingOff, _) => return self.read(Phase::Reading, cx),
            (Phase::AwaitingRaces, _) => {
                self.race_bound = None;
                return self.read(Phase::Reading, cx);
            }
            (Phase::Idle, _) => Ok(()),
            (Phase::Reading | Phase::ReadingBack(_), _) => {
                self.on_read(Err(StoreError::TimedOut), None, cx)
            }
            (Phase::Writing(_) | Phase::Keeping { .. }, _) => {
                Err(SaveError::Store(StoreError::TimedOut))
            }
        };
        if let Err(error) = result {
            self.fail(error, cx);
        }
    }

    /// `unchecked` is the write that this read is to check.
    fn on_read(
        &mut self,
        read: Result<Versioned, StoreError>,
        unchecked: Option<Write>,
        cx: &mut Context<'_>,
    ) -> Result<(), SaveError> {
        let result = read.map_err(SaveError::Store).and_then(|Versioned { text, version }| {
            let text = text.map(Arc::new);
            if let Some(write) = unchecked {
                self.check(write, &text)?;
            }
            self.has_versions |= version.is_some();
            if version.is_none() && self.has_versions {
                self.round.kept = None;
                cx.order.damaged.clear();
            }
            if version.is_none() && std::mem::take(&mut self.may_be_in_race) && text.is_some() {
                self.expect_races(cx);
            }
            self.merge_and_write(text, version, cx)
        });
        if self.ticket.target == Target::Store {
            cx.order.end_read();
        }
        result
    }

    fn check(&mut self, write: Write, found: &Option<Arc<String>>) -> Result<(), SaveError> {
        if found.as_ref() == Some(&write.text) {
            self.note_written(write);
            Ok(())
        } else if *found == write.replaced {
            Err(SaveError::Store(StoreError::Dropped))
        } else {
            self.note_lost_race()
        }
    }

    fn merge_and_write(
        &mut self,
        found: Option<Arc<String>>,
        version: Option<String>,
        cx: &mut Context<'_>,
    ) -> Result<(), SaveError> {
        // Whoever cleared the store, perhaps by signing out, does not want it filled again at once.
        if found.is_none() && self.had_text && !self.is_save_wanted {
            self.race_bound = None;
            return Err(SaveError::Store(StoreError::Cleared));
        }
        let has_own_edits = self.contents.is_behind(cx.order);
        let must_write = match (self.merge(found.as_ref(), cx), &found) {
            (Err(SaveError::Unreadable { reason, .. }), Some(text)) => {
                return self.keep(text, reason, cx);
            }
            (merged, _) => merged?,
        };
        let will_write = must_write && self.may_write(cx);
        match (&found, &self.damage) {
            _ if !will_write => {}
            (Some(text), _) if self.contents.is_known(text) => self.damage = None,
            (Some(text), Some(Damage { error: SaveError::Damaged { reason, .. }, .. }))
                if self.round.kept != found =>
            {
                return self.keep(text, reason.clone(), cx);
            }
            _ if self.round.is_given_up => self.damage = None,
            _ => {}
        }
        if let Some(Damage { error, is_reported: is_reported @ false }) = &mut self.damage {
            (*is_reported, self.round.has_reported_damage) = (true, true);
            cx.effects.push(Effect::Report(error.clone()));
        }
        if !will_write {
            self.succeed(cx);
            return Ok(());
        }
        // If a write that only restores what another tab has left out evicted in its turn, two tabs with
        // different items would write for ever.
        if has_own_edits && self.ticket.target == Target::Store {
            cx.order.evict_on_save();
        }
        let text = cx.order.stored_text().map_err(SaveError::Refused)?;
        let write = Write {
            text: Arc::new(text),
            edit_count: cx.order.edit_count(),
            replaced: found,
            version,
            #[cfg(feature = "cookie")]
            shed: has_own_edits.then_some(0),
        };
        self.write(write, cx);
        Ok(())
    }

    /// Returns whether the text should be replaced.
    fn merge(
        &mut self,
        found: Option<&Arc<String>>,
        cx: &mut Context<'_>,
    ) -> Result<bool, SaveError> {
        let text = found.cloned().unwrap_or_default();
        if self.contents.is_known(&text) && (found.is_none() || !text.is_empty()) {
            return Ok(self.contents.is_behind(cx.order));
        }
        let mut stored = StoredOrder::read(&text).map_err(SaveError::Refused)?;
        // A sign-in page may have answered in a slow store's place, so a damaged answer is used only once it may be replaced.
        if self.timing.is_some() && found.is_some() {
            if stored.is_blank() {
                stored.damage =
                    Some("it is empty; a store that has no text must give `None`".into());
            }
            if let Some(reason) = &stored.damage
                && self.round.kept.as_ref() != found
            {
                return Err(SaveError::Unreadable {
                    reason: reason.clone(),
                    original: text.to_string(),
                });
            }
        }
        let source = if self.ticket.target == Target::Store { Source::Store } else { Source::Copy };
        let must_write = self.contents.merge(cx.order, &text, &stored, source);
        self.has_read = true;
        self.had_text |= found.is_some();
        self.round.idle_refusals = 0;
        let error =
            stored.damage.map(|reason| SaveError::Damaged { reason, original: text.to_string() });
        if self.damage.as_ref().map(|damage| &damage.error) != error.as_ref() {
            self.damage = error.map(|error| Damage { error, is_reported: false });
        }
        Ok(must_write)
    }

    fn keep(
        &mut self,
        damaged: &Arc<String>,
        reason: String,
        cx: &mut Context<'_>,
    ) -> Result<(), SaveError> {
        // The store has kept one text and now answers with another, so no answer can be trusted.
        if self.round.kept.is_some() {
            return Err(SaveError::Unreadable { reason, original: damaged.to_string() });
        }
        let call = Call::KeepDamaged(damaged.to_string());
        self.call(Phase::Keeping { damaged: damaged.clone(), reason }, call, cx);
        Ok(())
    }

    fn on_kept(
        &mut self,
        damaged: Arc<String>,
        reason: String,
        kept: Result<bool, StoreError>,
        cx: &mut Context<'_>,
    ) -> Result<(), SaveError> {
        let has_copy = matches!(kept, Ok(true));
        if has_copy || cx.order.damaged.may_replace(&damaged) {
            (self.round.kept, self.round.is_given_up) = (Some(damaged), !has_copy);
            self.read(Phase::Reading, cx);
            return Ok(());
        }
        Err(match kept {
            Ok(_) | Err(StoreError::KeepsNoCopy) => {
                SaveError::Unreadable { reason, original: damaged.to_string() }
            }
            Err(error) => SaveError::Store(error),
        })
    }

    fn write(&mut self, write: Write, cx: &mut Context<'_>) {
        let call = Call::Set { text: write.text.clone(), version: write.version.clone() };
        // The write may land even if no answer comes.
        if write.version.is_none() {
            self.expect_races(cx);
        }
        self.call(Phase::Writing(write), call, cx);
    }

    fn expect_races(&mut self, cx: &Context<'_>) {
        if let Some(timing) = &self.timing {
            self.race_bound =
                Some(timing.race_bound(cx.now.saturating_sub(self.round.last_read_at)));
        }
    }

    fn on_written(
        &mut self,
        write: Write,
        written: Result<bool, StoreError>,
        cx: &mut Context<'_>,
    ) -> Result<(), SaveError> {
        if write.version.is_none() {
            self.expect_races(cx);
        }
        if written.is_ok() && self.round.kept.is_some() {
            cx.order.damaged.clear();
        }
        match written {
            Ok(_) if write.version.is_none() => self.read(Phase::ReadingBack(write), cx),
            Ok(true) => {
                self.note_written(write);
                self.after_write(cx);
            }
            Ok(false) => {
                self.note_refusal()?;
                self.read(Phase::Reading, cx);
            }
            Err(error) => return self.on_failed_write(write, error, cx),
        }
        Ok(())
    }

    #[cfg(feature = "cookie")]
    fn on_failed_write(
        &mut self,
        write: Write,
        error: StoreError,
        cx: &mut Context<'_>,
    ) -> Result<(), SaveError> {
        use crate::persistence::shedding::shed_more;
        let shed = write.shed.and_then(|shed| shed_more(&error, cx.order, shed));
        let text = Arc::new(cx.order.stored_text_without(shed.ok_or(SaveError::Store(error))?));
        self.write(Write { text, shed, edit_count: cx.order.edit_count(), ..write }, cx);
        Ok(())
    }

    #[cfg(not(feature = "cookie"))]
    fn on_failed_write(
        &mut self,
        _: Write,
        error: StoreError,
        _: &mut Context<'_>,
    ) -> Result<(), SaveError> {
        Err(SaveError::Store(error))
    }

    fn note_written(&mut self, write: Write) {
        self.contents.note_written(write.text, write.edit_count);
        self.had_text = true;
        self.round.lost_races = 0;
        if !self.round.has_reported_damage {
            self.damage = None;
        }
    }

    /// The order may have changed while the store was writing.
    fn after_write(&mut self, cx: &mut Context<'_>) {
        if self.contents.is_behind(cx.order) {
            self.read(Phase::Reading, cx);
        } else {
            self.succeed(cx);
        }
    }

    fn note_refusal(&mut self) -> Result<(), SaveError> {
        self.round.idle_refusals += 1;
        if self.round.idle_refusals == MOST_IDLE_REFUSALS {
            let cause = "it refuses writes for the version that it has just given";
            return Err(SaveError::Store(StoreError::Other(cause.into())));
        }
        self.note_lost_race()
    }

    fn note_lost_race(&mut self) -> Result<(), SaveError> {
        self.round.lost_races += 1;
        if self.round.lost_races == MOST_LOST_RACES {
            return Err(SaveError::Store(StoreError::Other(
                "other writers kept getting there first".into(),
            )));
        }
        Ok(())
    }
}
