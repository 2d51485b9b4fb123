//! The user's latest moves, for as long as the app may still apply or refuse them.
#![cfg_attr(not(feature = "components"), expect(dead_code, reason = "only lists log moves"))]

use crate::{
    ItemId, ListId,
    order::crdt::{EntryIndex, Location},
};

/// How many moves of one item are kept.
pub(crate) const MOVES_PER_ITEM: usize = 8;

#[derive(Clone)]
pub(crate) struct LoggedMove {
    /// That of its `Change`; `None` for the way back after a refusal.
    pub(crate) number: Option<u32>,
    pub(crate) entry: EntryIndex,
    pub(crate) from: Location,
    pub(crate) to: Location,
    /// Whether `from` came from the defaults.
    pub(crate) was_following: bool,
    /// Whether the keys were the store's. The first read replaces any others.
    pub(crate) had_read: bool,
    pub(crate) progress: Progress,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Progress {
    /// It is made once the app has put this item in the list `to`. That is the moved item itself, or one whose drop
    /// has displaced it, as with a locked row.
    WaitsFor(EntryIndex),
    /// With this timestamp.
    Made(u64),
}

/// Oldest first.
#[derive(Default)]
pub(crate) struct MoveLog(Vec<LoggedMove>);

impl MoveLog {
    pub(crate) fn push(&mut self, new: LoggedMove) {
        let of_item = (0..self.0.len()).filter(|&at| self.0[at].entry == new.entry);
        if let Some(oldest) = of_item.rev().nth(MOVES_PER_ITEM - 1) {
            self.0.remove(oldest);
        }
        self.0.push(new);
    }

    /// The move with this number, unless the user has moved its item again.
    pub(crate) fn latest(&self, number: u32) -> Option<&LoggedMove> {
        let mut from_it_on = self.0.iter().skip_while(|it| it.number != Some(number));
        let found = from_it_on.next()?;
        let replaces_it = |it: &LoggedMove| it.entry == found.entry && it.number.is_some();
        (!from_it_on.any(replaces_it)).then_some(found)
    }

    pub(crate) fn is_waiting(&self, entry: EntryIndex, list: &ListId) -> bool {
        self.0.iter().any(|it| it.progress == Progress::WaitsFor(entry) && it.to.list == *list)
    }

    pub(crate) fn remove(&mut self, number: u32) {
        self.0.retain(|it| it.number != Some(number));
    }

    /// The app has put an item in `list`. Calls `make` for each move that has waited for that, and forgets those
    /// that can no longer happen. `make` returns the timestamp, if it has made the move.
    pub(super) fn land(
        &mut self,
        entry: EntryIndex,
        list: &ListId,
        mut make: impl FnMut(&LoggedMove) -> Option<u64>,
    ) {
        let waits = |it: &LoggedMove| it.progress == Progress::WaitsFor(entry);
        let is_drop = |it: &LoggedMove| waits(it) && it.entry == entry && it.to.list == *list;
        let drop = self.0.iter().rposition(is_drop).unwrap_or(self.0.len());
        let mut later = self.0.split_off(drop);
        self.0.retain(|it| !waits(it));
        // A later drop into another list goes on waiting.
        later.retain_mut(|it| {
            if !waits(it) || it.to.list != *list {
                return true;
            }
            let timestamp = make(it);
            it.progress = Progress::Made(timestamp.unwrap_or(0));
            timestamp.is_some() && it.number.is_some()
        });
        self.0.append(&mut later);
    }

    pub(crate) fn rename(&mut self, old: (EntryIndex, &ItemId), new: (EntryIndex, &ItemId)) {
        for logged in &mut self.0 {
            if logged.entry == old.0 {
                logged.entry = new.0;
            }
            if logged.progress == Progress::WaitsFor(old.0) {
                logged.progress = Progress::WaitsFor(new.0);
            }
            logged.from.rename_parent(old.1, new.1);
            logged.to.rename_parent(old.1, new.1);
        }
    }
}
