//! Absent items in the order in which they would be evicted.

use std::collections::VecDeque;

use crate::order::crdt::{Entries, EntryIndex};

/// The longest unseen go first, and valued items only when no other is left.
#[derive(Default)]
pub(super) struct Queue {
    ordinary: VecDeque<Queued>,
    valued: VecDeque<Queued>,
    /// How many of those still wait.
    len: usize,
}

/// It stays in the queue when its item comes back, and is passed over.
#[derive(Clone, Copy)]
struct Queued {
    entry: EntryIndex,
    seen: u64,
}

impl Queued {
    fn still_waits(self, entries: &Entries) -> bool {
        entries[self.entry].is_queued && entries[self.entry].seen == self.seen
    }
}

impl Queue {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// Counts those that will be passed over too.
    pub(super) fn size(&self) -> usize {
        self.ordinary.len() + self.valued.len()
    }

    pub(super) fn push(&mut self, entries: &mut Entries, entry: EntryIndex, is_valued: bool) {
        let queue = if is_valued { &mut self.valued } else { &mut self.ordinary };
        queue.push_back(Queued { entry, seen: entries[entry].seen });
        entries.set_queued(entry, true);
        self.len += 1;
    }

    /// Counts off an item that has come back.
    pub(super) fn note_return(&mut self) {
        self.len -= 1;
    }

    /// Takes items out until no more than `limit` wait. They are returned with the one that is most
    /// worth keeping first.
    pub(super) fn take_surplus(&mut self, entries: &Entries, limit: usize) -> Vec<EntryIndex> {
        let mut surplus = Vec::new();
        while self.len > limit
            && let Some(next) = self.ordinary.pop_front().or_else(|| self.valued.pop_front())
        {
            if next.still_waits(entries) {
                surplus.push(next.entry);
                self.len -= 1;
            }
        }
        surplus.reverse();
        surplus
    }

    /// Keeps the items that still wait, by lifting their `seen` above the horizon. That may have
    /// passed them, for instance if they left at one time with items that were evicted.
    pub(super) fn close(self, entries: &mut Entries) {
        for queue in [self.ordinary, self.valued] {
            for Queued { entry, .. } in queue {
                if entries[entry].is_queued {
                    entries.set_queued(entry, false);
                    entries.raise_seen(entry, entries.horizon() + 1);
                }
            }
        }
    }
}

#[cfg(test)]
impl Queue {
    pub(super) fn waiting(&self, entries: &Entries) -> Vec<EntryIndex> {
        let all = self.ordinary.iter().chain(&self.valued);
        all.filter(|it| it.still_waits(entries)).map(|it| it.entry).collect()
    }
}
