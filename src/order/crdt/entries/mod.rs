//! Every item that an order has met, and the only code that changes their entries.

mod savepoint;
mod shown_apart;
mod state;

use std::ops::{Index, Range};

use super::{
    clock::Clock,
    edit_log::EditLog,
    entry::{Entry, EntryIndex, SyncFlags},
    record::{Location, Record},
    unknown::UnknownFields,
};
use crate::{ItemId, collections::HashMap, order::types::OrderError};

/// Invariant: each id has one entry, which is never removed. Outside a transaction, every present
/// item has a key. Whatever changes a location logs the old one first.
pub(crate) struct Entries {
    entries: Vec<Entry>,
    by_id: HashMap<ItemId, EntryIndex>,
    /// Absent items last seen at or before this timestamp have been evicted. It is stored, so one
    /// number tells every other tab to evict them too.
    horizon: u64,
    /// Those at the root of the stored text.
    unknown: UnknownFields,
    first_read: FirstRead,
    log: EditLog,
    touched: Vec<Touched>,
}

/// Whether a store has been read. Until then the keys mean nothing beside the stored ones.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FirstRead {
    /// The order may never meet a store.
    Optional,
    /// The order saves itself, and its store has yet to answer.
    Awaited,
    Done,
}

/// Why an item gets a new location.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cause {
    /// The user asked for it.
    Move,
    /// The order did it by itself: a first key, a merge or an eviction.
    Automatic,
    /// The item keeps its place, and gets a new key only to make room.
    Respacing,
}

/// An entry that the running transaction has changed.
pub(crate) struct Touched {
    pub(crate) entry: EntryIndex,
    /// `None` if it had no place.
    pub(crate) before: Option<Location>,
    pub(crate) was_following: bool,
    /// That of its first change.
    pub(crate) cause: Cause,
}

impl Touched {
    /// Whether the entry is somewhere else now, or the user has taken it from the defaults or handed it back.
    pub(crate) fn has_changed(&self, entries: &Entries) -> bool {
        let is_following = entries[self.entry].flags.is_following;
        self.before.as_ref() != entries.location(self.entry)
            || (is_following != self.was_following && (is_following || self.cause == Cause::Move))
    }
}

impl Index<EntryIndex> for Entries {
    type Output = Entry;

    fn index(&self, entry: EntryIndex) -> &Entry {
        &self.entries[entry]
    }
}

/// Reading.
impl Entries {
    pub(crate) fn new(first_read: FirstRead) -> Self {
        Self {
            entries: Vec::new(),
            by_id: HashMap::default(),
            horizon: 0,
            unknown: UnknownFields::default(),
            first_read,
            log: EditLog::default(),
            touched: Vec::new(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn indices(&self) -> Range<EntryIndex> {
        0..self.entries.len()
    }

    pub(crate) fn iter(&self) -> std::slice::Iter<'_, Entry> {
        self.entries.iter()
    }

    pub(crate) fn find(&self, id: &ItemId) -> Option<EntryIndex> {
        self.by_id.get(id).copied()
    }

    pub(crate) fn find_present(&self, id: &ItemId) -> Option<EntryIndex> {
        self.find(id).filter(|&entry| self[entry].is_present)
    }

    pub(crate) fn find_placed(&self, id: &ItemId) -> Option<EntryIndex> {
        self.find(id).filter(|&entry| self.is_placed(entry))
    }

    pub(crate) fn require_present(&self, id: &ItemId) -> Result<EntryIndex, OrderError> {
        self.find_present(id).ok_or_else(|| OrderError::UnknownItem(id.clone()))
    }

    /// Whether the entry belongs in the stored text, with a key or as a tombstone.
    pub(crate) fn is_kept(&self, entry: EntryIndex) -> bool {
        let Entry { is_present, is_queued, seen, .. } = self[entry];
        is_present || is_queued || seen > self.horizon
    }

    /// Whether the entry holds a place in a list. An absent item may.
    pub(crate) fn is_placed(&self, entry: EntryIndex) -> bool {
        self[entry].has_key() && self.is_kept(entry)
    }

    pub(crate) fn is_placed_absent(&self, entry: EntryIndex) -> bool {
        !self[entry].is_present && self.is_placed(entry)
    }

    /// Whether it has a place that does not come from the defaults.
    pub(crate) fn has_own_key(&self, entry: EntryIndex) -> bool {
        self.is_placed(entry) && !self[entry].flags.is_following
    }

    /// Whether the user has chosen its place.
    pub(crate) fn is_moved(&self, entry: EntryIndex) -> bool {
        self.has_own_key(entry) && self[entry].record.moved > 0
    }

    /// Whether it keeps a fold, hiding or size, but no place.
    pub(crate) fn has_only_state(&self, entry: EntryIndex) -> bool {
        !self[entry].has_key() && self[entry].state.has_values() && self.is_kept(entry)
    }

    /// `None` unless the entry [is placed](Self::is_placed).
    pub(crate) fn location(&self, entry: EntryIndex) -> Option<&Location> {
        self.is_placed(entry).then(|| &self[entry].record.location)
    }

    /// Whether any entry that is kept [is arranged](Entry::is_arranged).
    pub(crate) fn any_arranged(&self) -> bool {
        self.indices().any(|entry| self[entry].is_arranged() && self.is_kept(entry))
    }

    pub(crate) fn horizon(&self) -> u64 {
        self.horizon
    }

    pub(crate) fn unknown(&self) -> &UnknownFields {
        &self.unknown
    }

    pub(crate) fn first_read(&self) -> FirstRead {
        self.first_read
    }

    #[cfg(feature = "components")]
    pub(crate) fn log(&self) -> &EditLog {
        &self.log
    }
}

/// Changing an item's place.
impl Entries {
    /// Makes room for the first entries, so that a long order does not grow in steps.
    pub(crate) fn reserve(&mut self, count: usize) {
        if self.entries.is_empty() {
            self.entries.reserve_exact(count);
            self.by_id.reserve(count);
            self.touched.reserve_exact(count);
        }
    }

    pub(crate) fn find_or_insert(&mut self, id: &ItemId) -> EntryIndex {
        *self.by_id.entry(id.clone()).or_insert_with(|| {
            self.entries.push(Entry::new(id.clone()));
            self.entries.len() - 1
        })
    }

    /// Gives the entry a new location, in a record that beats the old one in a merge.
    pub(crate) fn write(
        &mut self,
        entry: EntryIndex,
        location: Location,
        cause: Cause,
        clock: &mut Clock,
    ) {
        // Only the user's move may beat the place that another tab has stored.
        if cause != Cause::Move && self[entry].stored_location.is_some() {
            return self.show_apart(entry, location, false);
        }
        let entry = self.touch(entry, cause);
        entry.stored_location = None;
        if cause == Cause::Move {
            entry.seen = clock.tick();
            entry.record.set_moved(entry.seen);
            entry.flags.is_just_moved = true;
        } else if entry.seen > 0 {
            // A first key is no revision, so it is the same record in every tab.
            entry.record.revise();
        }
        entry.seen = entry.seen.max(1);
        entry.record.location = location;
        (entry.flags.is_local, entry.flags.is_following) = (true, false);
    }

    /// Gives the entry a place that the defaults have decided. That is no edit, and no reason to save.
    #[cfg(feature = "components")]
    pub(crate) fn follow(
        &mut self,
        entry: EntryIndex,
        location: Location,
        hint: Option<crate::order::Hint>,
    ) {
        let entry = self.note_location(entry, Cause::Automatic);
        (entry.record.location, entry.record.hint) = (location, hint);
        entry.flags.is_following = true;
        entry.seen = entry.seen.max(1);
    }

    /// For a change that leaves the timestamps as they are. A present item that is left without a
    /// key is placed anew when the index is next rebuilt.
    pub(crate) fn record_mut(&mut self, entry: EntryIndex) -> &mut Record {
        &mut self.touch(entry, Cause::Automatic).record
    }

    /// Takes a record that was made elsewhere, as it is.
    pub(crate) fn replace_record(&mut self, entry: EntryIndex, record: Record) {
        let entry = self.touch(entry, Cause::Automatic);
        (entry.record, entry.stored_location) = (record, None);
        entry.flags =
            SyncFlags { is_just_moved: entry.flags.is_just_moved, ..SyncFlags::default() };
    }

    /// Leaves the entry as if it had never had a place.
    pub(crate) fn discard_record(&mut self, entry: EntryIndex) {
        let entry = self.touch(entry, Cause::Automatic);
        (entry.record, entry.stored_location) = (Record::default(), None);
        entry.seen = 0;
        entry.flags.is_just_moved = false;
    }

    /// Gives a move that was made again the timestamp of the original.
    pub(crate) fn backdate_move(&mut self, entry: EntryIndex, moved: u64) {
        let entry = &mut self.entries[entry];
        entry.record.moved = moved;
        entry.flags.is_just_moved = false;
    }

    /// Logs an entry whose location is about to change because it is evicted or kept again.
    pub(crate) fn log_change(&mut self, entry: EntryIndex) {
        self.touch(entry, Cause::Automatic);
    }

    fn touch(&mut self, entry: EntryIndex, cause: Cause) -> &mut Entry {
        match cause {
            Cause::Move => self.log.add_user_edit(entry),
            Cause::Automatic | Cause::Respacing => self.log.add_other_edit(),
        }
        self.note_location(entry, cause)
    }

    fn note_location(&mut self, entry: EntryIndex, cause: Cause) -> &mut Entry {
        if !self[entry].is_touched {
            let (before, was_following) =
                (self.location(entry).cloned(), self[entry].flags.is_following);
            self.touched.push(Touched { entry, before, was_following, cause });
        }
        let entry = &mut self.entries[entry];
        entry.is_touched = true;
        entry
    }

    /// What the running transaction has changed so far.
    pub(crate) fn touched(&self) -> &[Touched] {
        &self.touched
    }

    /// Ends a transaction's log.
    pub(crate) fn take_touched(&mut self) -> Vec<Touched> {
        for touched in &self.touched {
            self.entries[touched.entry].is_touched = false;
        }
        std::mem::take(&mut self.touched)
    }
}

/// Changing whether an item is present and kept.
impl Entries {
    pub(crate) fn set_present(&mut self, entry: EntryIndex) {
        let entry = &mut self.entries[entry];
        entry.is_present = true;
        entry.is_queued = false;
    }

    pub(crate) fn set_absent(&mut self, entry: EntryIndex, now: u64) {
        let entry = &mut self.entries[entry];
        entry.is_present = false;
        entry.seen = now;
    }

    pub(crate) fn raise_seen(&mut self, entry: EntryIndex, timestamp: u64) {
        let seen = &mut self.entries[entry].seen;
        *seen = timestamp.max(*seen);
    }

    pub(crate) fn set_queued(&mut self, entry: EntryIndex, is_queued: bool) {
        self.entries[entry].is_queued = is_queued;
    }

    pub(crate) fn raise_horizon(&mut self, timestamp: u64) {
        self.horizon = self.horizon.max(timestamp);
    }
}

#[cfg(test)]
impl Entries {
    /// Also checks the clock, which is about these entries' timestamps.
    pub(crate) fn check_invariant(&self, clock: &Clock) {
        assert!(self.touched.is_empty() && self.by_id.len() == self.len());
        assert!(clock.now() > self.horizon);
        for (index, entry) in self.iter().enumerate() {
            assert_eq!(self.find(&entry.id), Some(index));
            assert!(!entry.is_touched && (entry.has_key() || !entry.is_present), "{:?}", entry.id);
            let moved = entry.record.moved;
            assert!(moved <= clock.now() || moved > super::clock::MAX_PLAUSIBLE, "{:?}", entry.id);
        }
    }
}
