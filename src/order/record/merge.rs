//! Merges a stored text into the record. This is where two tabs meet.

use super::{
    clock::MAX_PLAUSIBLE,
    entries::{FirstRead, Record},
    entry::Entry,
    neighbours::{self, Side},
    placement::{NOWHERE, Placement},
    unknown::UnknownFields,
};
use crate::{
    collections::CollectVec,
    order::{
        format::StoredOrder,
        ids::{Ids, Index, grown},
    },
};

/// Where a text comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Source {
    /// `Order::merge`, which takes keys as they are, and so gives the same result in any order of texts.
    Text,
    /// The order's store. A move made since the last read beats all in it, whatever the clocks say.
    Store,
    /// A local copy, which may be older than the record. One with the store's keys can stand for the first read.
    Copy,
    /// Any other store of an order that saves itself.
    Backup,
}

pub(crate) struct Merge<'a> {
    pub(crate) ids: &'a mut Ids,
    pub(crate) record: &'a mut Record,
    pub(crate) stored: &'a StoredOrder,
    /// Entries of the items that the app has are never evicted.
    pub(crate) is_present: &'a dyn Fn(Index) -> bool,
    /// Whether the limit on absent items is the one that depends on whether anything is arranged.
    pub(crate) has_default_limit: bool,
}

pub(crate) struct Merged {
    /// Whether the record has something that the text lacks.
    pub(crate) is_ahead: bool,
    pub(crate) is_first_read: bool,
    /// Whether the record's pins have given way to others, so that keys from before mean nothing now.
    pub(crate) has_replaced_pins: bool,
    /// The entries that got new keys to stay between their neighbours.
    pub(crate) respaced: Vec<Index>,
}

/// What the text has of one item.
#[derive(Clone, Copy, Default)]
struct Theirs<'a> {
    placement: Option<&'a Placement>,
    has_our_state: bool,
}

impl<'a> Merge<'a> {
    pub(crate) fn run(mut self, source: Source) -> Merged {
        let stored = self.stored;
        let has_entries = !stored.entries.is_empty();
        let is_provisional = self.record.first_read != FirstRead::Done;
        let is_text_provisional = stored.is_provisional && source != Source::Store;
        let is_first_read = is_provisional
            && match source {
                Source::Store => true,
                Source::Copy => has_entries && !is_text_provisional,
                Source::Text => has_entries && self.record.first_read == FirstRead::Optional,
                Source::Backup => false,
            };
        let restores = source != Source::Text;
        let we_yield = restores && is_provisional && !is_text_provisional && has_entries;
        let they_yield = restores && !is_provisional && is_text_provisional;

        let had_entries = self.record.len() > 0;
        let (theirs, mut has_changed) = self.merge_all_but_placements(source);
        let their = |index: Index| theirs.get(index).and_then(|it| it.placement);
        let record = self.record;
        let conflicts = |(index, ours): (Index, &Entry)| {
            their(index).is_some_and(|theirs| neighbours::conflict(&ours.placement, theirs))
        };
        let needs_sides = restores && had_entries && we_yield
            || they_yield
            || restores && record.iter().any(conflicts);
        let ours: Option<Vec<_>> = needs_sides
            .then(|| self.ids.indices().map(|index| record.placement(index).clone()).collect_vec());

        let unsynced_wins = source == Source::Store || (is_first_read && restores);
        let mut has_replaced_pins = we_yield && had_entries;
        for (index, theirs) in self.ids.indices().filter_map(|index| Some((index, their(index)?))) {
            let Some(entry) = record.get_mut(index) else { continue };
            let ours = &entry.placement;
            let theirs_wins = match ours.stamp == theirs.stamp {
                _ if ours == theirs || *theirs == NOWHERE => false,
                // `beats` may not say so: a revision of 0 counts as later than a very high one.
                _ if *ours == NOWHERE => true,
                true if we_yield || they_yield => we_yield,
                _ => theirs.beats(ours),
            };
            if !theirs_wins {
                continue;
            }
            has_changed = true;
            has_replaced_pins |=
                ours.is_pin() && theirs.is_pin() && ours.revision == theirs.revision;
            let ours = std::mem::replace(&mut entry.placement, theirs.clone());
            if unsynced_wins && entry.is_unsynced {
                record.act(index, ours);
            }
        }

        let mut respaced = Vec::new();
        if let Some(ours) = ours {
            let ours = Side { placements: ours.iter().collect_vec(), is_provisional: we_yield };
            let placements =
                self.ids.indices().map(|it| their(it).unwrap_or(&NOWHERE)).collect_vec();
            let theirs = Side { placements, is_provisional: they_yield };
            respaced = neighbours::restore(record, self.ids, [&ours, &theirs]);
        }
        if is_first_read {
            record.first_read = FirstRead::Done;
        }
        // After the first read, a copy that was written before is out of date.
        if has_changed || is_first_read {
            record.log.add_wide_edit();
        }

        let is_stored = |(index, ours): (Index, &Entry)| {
            their(index) == Some(&ours.placement) && theirs[index].has_our_state
        };
        let is_ahead = they_yield
            || (stored.horizon < record.horizon && record.horizon < MAX_PLAUSIBLE)
            || record.groups != stored.groups
            || !record.iter().all(is_stored);
        Merged { is_ahead, is_first_read, has_replaced_pins, respaced }
    }

    /// Returns what the text has of each item, and whether the record has changed.
    fn merge_all_but_placements(&mut self, source: Source) -> (Vec<Theirs<'a>>, bool) {
        let written_at = self.catch_up();
        let (least_seen, mut has_changed) = (self.keep_through_horizon(), false);
        let Self { ids, record, stored, is_present, .. } = self;
        let horizon = record.horizon.max(stored.horizon);
        let merge_unknown = match source {
            Source::Text => UnknownFields::unite,
            // This release never changes unknown fields, so the store's are the latest.
            Source::Store => UnknownFields::clone_from,
            Source::Copy | Source::Backup => UnknownFields::fill,
        };

        ids.reserve(stored.entries.len());
        record.reserve(stored.entries.len());
        let mut all: Vec<Theirs<'_>> = Vec::new();
        for (id, theirs) in &stored.entries {
            let is_plausible = (1..=MAX_PLAUSIBLE).contains(&theirs.seen);
            let seen = if is_plausible { theirs.seen } else { written_at }.max(least_seen);
            let index = ids.find_or_insert(id);
            let is_evicted = seen <= horizon && !is_present(index);
            if record.get(index).is_none() && (is_evicted || theirs.is_blank()) {
                continue;
            }
            has_changed |= record.get(index).is_none();
            let ours = record.get_or_insert(index, seen);
            ours.seen = ours.seen.max(seen);
            has_changed |= ours.state.merge(&theirs.state);
            merge_unknown(&mut ours.unknown, &theirs.unknown);
            // An item may be in a text twice.
            let found = grown(&mut all, index);
            found.has_our_state |= ours.state == theirs.state;
            if found.placement.is_none_or(|other| theirs.placement.beats(other)) {
                found.placement = Some(&theirs.placement);
            }
        }

        for index in ids.indices() {
            if record.get(index).is_some_and(|it| it.seen <= horizon) && !is_present(index) {
                record.evict(index);
            }
        }
        record.horizon = horizon;
        let groups = record.groups.clone();
        record.groups.merge(stored.groups.all());
        if let Some(theirs) = &stored.unknown {
            merge_unknown(&mut record.unknown, theirs);
        }
        (all, has_changed || record.groups != groups)
    }

    /// Lifts the record's entries above the horizon that they have outlasted. Returns the least `seen` for the text's.
    ///
    /// An order in which nothing is arranged evicts much sooner than one in which something is. When
    /// one of each kind meet, the arranged one's entries are lifted above both horizons.
    fn keep_through_horizon(&mut self) -> u64 {
        let Self { record, stored, .. } = self;
        let above_both = record.horizon.max(stored.horizon) + 1;
        let sides = (self.has_default_limit && record.horizon != stored.horizon)
            .then(|| (record.any_arranged(), stored.entries.iter().any(|it| it.1.is_arranged())));
        let ours = if sides == Some((true, false)) { above_both } else { record.horizon + 1 };
        for index in self.ids.indices() {
            if let Some(entry) = record.get_mut(index) {
                entry.seen = entry.seen.max(ours);
            }
        }
        if sides == Some((false, true)) { above_both } else { 0 }
    }

    /// Brings the clock up to the text's, and returns the timestamp at which the text was written.
    fn catch_up(&mut self) -> u64 {
        let (clock, stored) = (&mut self.record.clock, self.stored);
        let of_root = if stored.clock <= MAX_PLAUSIBLE { stored.clock } else { clock.now() };
        let of_entries = stored.entries.iter().flat_map(|(_, it)| [it.placement.stamp, it.seen]);
        let plausible = of_entries.filter(|&timestamp| timestamp <= MAX_PLAUSIBLE);
        let written_at = plausible.fold(of_root, u64::max).max(stored.horizon + 1);
        clock.catch_up(written_at);
        written_at
    }
}

#[cfg(feature = "cookie")]
impl Record {
    /// Drops all that is still as this text has it, and waits for a first read again.
    pub(crate) fn unmerge(&mut self, ids: &Ids, stored: &StoredOrder) {
        for (id, theirs) in &stored.entries {
            let is_theirs = |index: &Index| {
                self.get(*index).is_some_and(|ours| {
                    ours.placement.stamp == theirs.placement.stamp && ours.state == theirs.state
                })
            };
            if let Some(index) = ids.find(id).filter(is_theirs) {
                self.remove(index);
            }
        }
        (self.horizon, self.groups, self.unknown) = Default::default();
        self.first_read = FirstRead::Awaited;
        self.log.add_wide_edit();
    }
}
