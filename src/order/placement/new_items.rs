//! Where an item goes when it is first seen.

use std::cmp::Ordering;

use crate::{
    order::{api::Order, crdt::Cause},
    sorting::sort_indices,
};

/// Several newcomers can want one gap: those that follow their group come first, then those that
/// lead theirs, then whole new groups.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    #[default]
    Follows,
    Leads,
    NewGroup,
}

/// What placement works out for one entry.
#[derive(Clone, Copy, Default)]
struct Note {
    /// Its index in the app's own order.
    arrival: usize,
    /// The number of the list that a newcomer goes in.
    list: usize,
    /// Where it is in its list, or for a newcomer where it goes.
    position: usize,
    side: Side,
    /// When the first newcomer of its group arrived.
    group: usize,
}

impl Order {
    /// Gives a key to every present item that has none. The lists must be up to date.
    pub(in crate::order) fn place_newcomers(&mut self) {
        let mut slots: Vec<usize> =
            self.declared.slots().filter(|&slot| self.is_new(slot)).collect();
        if slots.is_empty() {
            return;
        }
        let absent = Note { arrival: usize::MAX, ..Note::default() };
        let mut notes = vec![absent; self.entries.len()];
        for (at, slot) in self.declared.slots().enumerate() {
            notes[slot].arrival = at;
        }
        for (_, sequence) in &self.lists {
            for (position, slot) in sequence.slots().enumerate() {
                notes[slot].position = position;
                slots.push(slot);
            }
        }

        // Each group of each list becomes one run, by hint and then in the app's order.
        // Among equal hints newcomers come last, except in the plain group, where they keep
        // their place beside their neighbours.
        sort_indices(&mut slots, &|a, b| {
            let rank = |slot| {
                let comes_last = self.is_new(slot) && !self.is_plain(slot);
                (self.entry(slot).record.hint.unwrap_or(0), comes_last, notes[slot].arrival)
            };
            self.compare_groups(a, b).then_with(|| rank(a).cmp(&rank(b)))
        });
        for group in slots.chunk_by(|&a, &b| self.compare_groups(a, b).is_eq()) {
            self.land_group(group, &mut notes);
        }

        slots.retain(|&slot| self.is_new(slot));
        let gap = |slot: usize| (notes[slot].list, notes[slot].position);
        let turn = |slot: usize| (gap(slot), notes[slot].side, notes[slot].group);
        sort_indices(&mut slots, &|a, b| turn(a).cmp(&turn(b)));
        // From the back, so that the positions still to come stay true.
        for newcomers in slots.chunk_by(|&a, &b| gap(a) == gap(b)).rev() {
            let (list, position) = gap(newcomers[0]);
            self.fit(newcomers, list, position, Cause::Placement);
        }
    }

    fn land_group(&self, group: &[usize], notes: &mut [Note]) {
        // Absent members guide placement only when the group has no other.
        let any_present = group.iter().any(|&slot| !self.is_new(slot) && self.entry(slot).present);
        let guides = |slot: usize| !self.is_new(slot) && self.entry(slot).present == any_present;
        let mut first_arrival = usize::MAX;
        let mut leader = None;
        let mut front = usize::MAX;
        for &slot in group {
            let Note { arrival, position, .. } = notes[slot];
            if guides(slot) {
                leader = leader.or(Some(position));
                front = front.min(position);
            } else if self.is_new(slot) {
                first_arrival = first_arrival.min(arrival);
            }
        }

        let mut latest = None;
        let mut furthest = 0;
        for &slot in group {
            let note = &mut notes[slot];
            let is_plain = self.is_plain(slot);
            if guides(slot) {
                latest = Some(note.position);
                furthest = furthest.max(note.position);
            } else if self.is_new(slot) {
                note.list = self.entry(slot).shown;
                note.group = first_arrival;
                (note.position, note.side) = match (latest, leader) {
                    (Some(latest), _) => {
                        (if is_plain { latest } else { furthest } + 1, Side::Follows)
                    }
                    (None, Some(_)) if !is_plain => (front, Side::Leads),
                    // Items that the app no longer has are no neighbours of a plain newcomer.
                    (None, Some(leader)) if any_present => (leader, Side::Leads),
                    _ => (self.shown_in(slot).1.len, Side::NewGroup),
                };
            }
        }
    }

    fn compare_groups(&self, a: usize, b: usize) -> Ordering {
        let (a, b) = (self.entry(a), self.entry(b));
        (a.shown, a.id.group()).cmp(&(b.shown, b.id.group()))
    }

    fn is_new(&self, slot: usize) -> bool {
        self.entry(slot).record.location.key.is_none()
    }

    /// Whether the item has neither group nor hint, and so follows the app's own order.
    pub(in crate::order) fn is_plain(&self, slot: usize) -> bool {
        let entry = self.entry(slot);
        entry.record.hint.is_none() && entry.id.group().is_empty()
    }
}
