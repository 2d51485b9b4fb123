//! Which absent items lose their place, so that the stored text cannot grow without end.
//!
//! An item is evicted by raising the horizon to its `seen`, which a stale tab cannot undo.

mod queue;

use self::queue::Queue;
use crate::{
    order::{
        crdt::{Entries, EntryIndex},
        format::MAX_ENTRIES,
        index::ListIndex,
        membership::Membership,
    },
    sorting::sort_indices,
};

/// How many tombstones of forgotten items an order keeps.
const MOST_TOMBSTONES: usize = 1000;
/// The default limit on absent items. A move means nothing without the keys of the items that were
/// not moved, so an order that holds one keeps those too.
const MOST_ABSENT: usize = 20_000;
/// The default limit while nothing is arranged, and so little can be lost.
const MOST_ABSENT_UNARRANGED: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum EvictionTime {
    /// Whenever items leave.
    AtOnce,
    /// Only in a save that writes anyway, and sparing the items that the app has had. A page that
    /// narrows its items down for a while then loses nothing.
    OnSave,
}

/// Invariant: while there are queues, they hold every absent entry that is kept, and just those are
/// marked as queued. Otherwise none is.
pub(crate) struct Eviction {
    time: EvictionTime,
    /// `None` unless the app has set one.
    limit: Option<usize>,
    /// Kept from one `remove` to the next, so that each need not look at every entry.
    queues: Option<Queues>,
}

#[derive(Default)]
struct Queues {
    placed: Queue,
    tombstones: Queue,
    /// Whether anything in the order is arranged.
    is_arranged: bool,
}

impl Eviction {
    pub(crate) fn new(time: EvictionTime) -> Self {
        Self { time, limit: None, queues: None }
    }

    pub(crate) fn time(&self) -> EvictionTime {
        self.time
    }

    pub(crate) fn has_default_limit(&self) -> bool {
        self.limit.is_none()
    }

    pub(crate) fn set_limit(&mut self, entries: &mut Entries, limit: usize) {
        self.limit = Some(limit);
        self.close_queues(entries);
    }

    /// Applies the limits, and returns the entries that were evicted. They are still in `index`.
    pub(crate) fn evict(
        &mut self,
        entries: &mut Entries,
        membership: &Membership,
        index: &ListIndex,
    ) -> Vec<EntryIndex> {
        self.open_queues(entries, index);
        let evicted = self.evict_surplus(entries, membership);
        self.close_queues(entries);
        evicted
    }

    /// [`evict`](Self::evict) after one item has left. It leaves the queues open for the next.
    pub(crate) fn evict_after_removal(
        &mut self,
        entries: &mut Entries,
        membership: &Membership,
        index: &ListIndex,
        removed: EntryIndex,
    ) -> Vec<EntryIndex> {
        // Items that come and go fill a queue with dead weight, which a new one lacks.
        if self.queues.as_ref().is_some_and(|queues| queues.placed.size() <= 2 * entries.len()) {
            self.enqueue(entries, index, removed, Some(index.position(entries, removed)));
            return self.evict_surplus(entries, membership);
        }
        let evicted = self.evict(entries, membership, index);
        self.open_queues(entries, index);
        evicted
    }

    /// Call it before an absent item becomes present.
    pub(crate) fn note_return(&mut self, entries: &Entries, entry: EntryIndex) {
        if let Some(queues) = &mut self.queues
            && entries[entry].is_queued
        {
            queues.for_entry(entries, entry).note_return();
        }
    }

    pub(crate) fn note_move(&mut self) {
        if let Some(queues) = &mut self.queues {
            queues.is_arranged = true;
        }
    }

    /// Call it before any other change to which entries are kept.
    pub(crate) fn close_queues(&mut self, entries: &mut Entries) {
        if let Some(Queues { placed, tombstones, .. }) = self.queues.take() {
            placed.close(entries);
            tombstones.close(entries);
        }
    }

    fn open_queues(&mut self, entries: &mut Entries, index: &ListIndex) {
        self.close_queues(entries);
        self.queues = Some(Queues { is_arranged: entries.any_arranged(), ..Queues::default() });
        let is_absent = |&entry: &EntryIndex| !entries[entry].is_present && entries.is_kept(entry);
        let mut absent: Vec<EntryIndex> = entries.indices().filter(is_absent).collect();
        if absent.is_empty() {
            return;
        }
        sort_indices(&mut absent, &|a, b| entries[b].seen.cmp(&entries[a].seen));
        // The index is not searched, since present items may have lost their keys by now.
        let mut positions = vec![None; entries.len()];
        for (_, sequence) in index.lists() {
            for (position, entry) in sequence.entries().enumerate() {
                positions[entry] = Some(position);
            }
        }
        for entry in absent.into_iter().rev() {
            self.enqueue(entries, index, entry, positions[entry]);
        }
    }

    /// A tombstone has no `position`.
    fn enqueue(
        &mut self,
        entries: &mut Entries,
        index: &ListIndex,
        entry: EntryIndex,
        position: Option<usize>,
    ) {
        // A moved item's place is only as good as the keys of its neighbours.
        let is_beside_arranged = |position: usize| {
            let sequence = index.sequence(index.list_of(entry));
            [position.saturating_sub(1), position + 1]
                .into_iter()
                .any(|near| sequence.get(near).is_some_and(|other| entries[other].is_arranged()))
        };
        let is_valued = self.has_default_limit()
            && (entries[entry].is_arranged() || position.is_some_and(is_beside_arranged));
        if let Some(queues) = &mut self.queues {
            queues.for_entry(entries, entry).push(entries, entry, is_valued);
        }
    }

    fn evict_surplus(&mut self, entries: &mut Entries, membership: &Membership) -> Vec<EntryIndex> {
        let Some(queues) = &mut self.queues else { return Vec::new() };
        let default = if queues.is_arranged { MOST_ABSENT } else { MOST_ABSENT_UNARRANGED };
        let limit = self.limit.unwrap_or(default).min(MAX_ENTRIES.saturating_sub(membership.len()));
        let mut surplus = queues.placed.take_surplus(entries, limit);
        let tombstones = queues.tombstones.take_surplus(entries, MOST_TOMBSTONES);

        if self.time == EvictionTime::OnSave {
            // A page that stays open on an endless feed has had any number of items.
            let most = if self.limit.is_some() { usize::MAX } else { MOST_ABSENT };
            surplus.retain(|&entry| {
                let kept = queues.placed.len() + queues.tombstones.len();
                let is_spared = membership.was_declared(entry) && kept < most;
                if is_spared {
                    queues.placed.push(entries, entry, false);
                }
                !is_spared
            });
        }
        surplus.extend(tombstones);
        for &entry in &surplus {
            entries.log_change(entry);
            entries.set_queued(entry, false);
            entries.raise_horizon(entries[entry].seen);
        }
        surplus
    }
}

impl Queues {
    fn for_entry(&mut self, entries: &Entries, entry: EntryIndex) -> &mut Queue {
        if entries[entry].has_key() { &mut self.placed } else { &mut self.tombstones }
    }
}

#[cfg(test)]
impl Eviction {
    pub(crate) fn check_invariant(&self, entries: &Entries) {
        let marked: Vec<_> = entries.indices().filter(|&it| entries[it].is_queued).collect();
        let Some(Queues { placed, tombstones, .. }) = &self.queues else {
            return assert!(marked.is_empty());
        };
        let is_absent = |&entry: &EntryIndex| !entries[entry].is_present && entries.is_kept(entry);
        assert_eq!(marked, entries.indices().filter(is_absent).collect::<Vec<_>>());
        assert_eq!(marked.len(), placed.len() + tombstones.len());
        let waiting = [placed.waiting(entries), tombstones.waiting(entries)].concat();
        assert!(marked.iter().all(|entry| waiting.contains(entry)));
    }
}
