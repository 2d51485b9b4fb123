//! Moves that the app has yet to apply, and may refuse.

use super::Transaction;
use crate::order::{
    app_data::{LoggedMove, Progress},
    crdt::{Cause, EntryIndex, FirstRead},
    types::{OrderError, Place},
};

/// A move with the number of its `Change`.
pub(crate) struct NumberedMove {
    pub(crate) number: u32,
    pub(crate) entry: EntryIndex,
    pub(crate) place: Place,
}

impl Transaction<'_> {
    /// Whether only the app can make this move.
    pub(crate) fn is_apps_move(
        &mut self,
        NumberedMove { entry, place, .. }: &NumberedMove,
    ) -> bool {
        let view = self.view();
        view.membership.owned_list(*entry).is_some()
            && place.list.as_ref().is_some_and(|list| list != view.list_of(*entry))
    }

    pub(crate) fn move_and_log(&mut self, request: &NumberedMove) {
        let logged = self.origin(request);
        if self.move_to(&[request.entry], &request.place).is_ok() {
            let record = &self.entries[request.entry].record;
            let (to, progress) = (record.location.clone(), Progress::Made(record.moved));
            self.app_data.moves.push(LoggedMove { to, progress, ..logged });
        }
    }

    /// Finds the keys that these moves would give, and keeps them until the app has changed the items' lists. The
    /// first must be [the app's](Self::is_apps_move).
    pub(crate) fn hold(&mut self, moves: &[NumberedMove]) {
        let mut held: Vec<LoggedMove> = Vec::new();
        for request in moves {
            let mut logged = self.origin(request);
            if let Some(previous) = held.last()
                && !self.is_apps_move(request)
            {
                logged.progress = previous.progress;
            }
            held.push(logged);
        }

        let entries: Vec<_> = moves.iter().map(|it| it.entry).collect();
        let (savepoint, rule) = (self.entries.savepoint(&entries), self.app_data.list_rule.take());
        for request in moves {
            // A move that fails ends where it began, and so waits for nothing.
            _ = self.move_to(&[request.entry], &request.place);
        }
        for logged in held {
            let to = self.entries[logged.entry].record.location.clone();
            self.app_data.moves.push(LoggedMove { to, ..logged });
        }
        self.entries.roll_back(savepoint);
        (self.app_data.list_rule, self.is_index_stale) = (rule, true);
        // Neighbours that were re-spaced to make room keep their new keys.
        if let Some(other) = self.entries.touched().iter().find(|it| !entries.contains(&it.entry)) {
            self.entries.log_change(other.entry);
        }
    }

    /// Takes back a logged move, and returns it, unless its item has been moved again. `fallback` is for a move whose
    /// keys the first read has replaced.
    pub(crate) fn revert(&mut self, number: u32, fallback: &Place) -> Option<LoggedMove> {
        let logged = self.app_data.moves.latest(number)?.clone();
        if let Progress::Made(timestamp) = logged.progress {
            let now = self.view().entries.location(logged.entry)?.clone();
            // The key may have been re-spaced, or the app may have put the item back in its old list already.
            let is_same_move = self.entries[logged.entry].record.moved == timestamp
                && [&logged.to.list, &logged.from.list].contains(&&now.list);
            if now == logged.to || is_same_move {
                self.put_back(&logged)?;
            } else if !logged.had_read && self.entries.first_read() == FirstRead::Done {
                self.move_to(&[logged.entry], fallback).ok()?;
            } else {
                return None;
            }
        }
        self.app_data.moves.remove(number);
        Some(logged)
    }

    /// `None` if the item's old parent is under it now.
    fn put_back(&mut self, logged: &LoggedMove) -> Option<()> {
        let LoggedMove { entry, from, to, .. } = logged.clone();
        if self.membership.owned_list(entry).is_some_and(|list| *list != from.list) {
            let progress = Progress::WaitsFor(entry);
            let way_back = LoggedMove { number: None, from: to, to: from, progress, ..*logged };
            self.app_data.moves.push(way_back);
            return Some(());
        }
        let view = self.view();
        if let Err(OrderError::Cycle(_)) = view.check_nesting(&view.entries[entry].id, &from.list) {
            return None;
        }
        let mut edit = self.edit();
        edit.write(entry, from, Cause::Move);
        if let Some(defaults) = edit.defaults
            && logged.was_following
        {
            defaults.release(edit.entries, edit.membership, edit.clock, &[entry]);
        }
        Some(())
    }

    /// The move as one that has gone nowhere yet, and waits for its own item.
    fn origin(&mut self, &NumberedMove { number, entry, .. }: &NumberedMove) -> LoggedMove {
        let entries = self.view().entries;
        let from = entries[entry].record.location.clone();
        LoggedMove {
            number: Some(number),
            entry,
            to: from.clone(),
            from,
            was_following: entries[entry].flags.is_following,
            had_read: entries.first_read() == FirstRead::Done,
            progress: Progress::WaitsFor(entry),
        }
    }
}
