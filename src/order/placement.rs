//! Where an item goes when it is first seen.

use std::cmp::Ordering;

use super::{Order, entry::Cause};
use crate::{gather::Gather, sorting};

/// Several newcomers can want one gap: those that follow their group come first, then those that
/// lead theirs, then whole new groups.
const FOLLOWS: usize = 0;
const LEADS: usize = 1;
const NEW_GROUP: usize = 2;

/// What placement works out for one entry.
#[derive(Clone, Copy, Default)]
struct Note {
    /// Its index in the app's own order.
    arrival: usize,
    /// Where it is in its list, or for a newcomer where it goes.
    position: usize,
    side: usize,
    /// When the first newcomer of its group arrived.
    group: usize,
}

impl Order {
    /// Gives a key to every present item that has none. The lists must be up to date.
    pub(super) fn place_newcomers(&mut self) {
        let mut slots = self.declared.iter().copied().filter(|&slot| self.is_new(slot)).gather();
        if slots.is_empty() {
            return;
        }
        let absent = Note { arrival: usize::MAX, ..Note::default() };
        let notes = &mut *self.entries.iter().map(|_| absent).gather();
        for (at, &slot) in self.declared.iter().enumerate() {
            notes[slot].arrival = at;
        }
        for (_, sequence) in &self.lists {
            let start = slots.len();
            sequence.each_slot(&mut |slot| {
                notes[slot].position = slots.len() - start;
                slots.push(slot);
            });
        }

        // Each group of each list becomes one run, by hint and then in the app's order.
        // Among equal hints newcomers come last, except in the plain group, where they keep
        // their place beside their neighbours.
        sorting::sort(&mut slots, &mut |a, b| {
            let rank = |slot| {
                let comes_last = self.is_new(slot) && !self.is_plain(slot);
                (self.entry(slot).record.hint.unwrap_or(0), comes_last, notes[slot].arrival)
            };
            self.compare_groups(a, b).then_with(|| rank(a).cmp(&rank(b)))
        });
        for group in slots.chunk_by(|&a, &b| self.compare_groups(a, b).is_eq()) {
            self.land_group(group, notes);
        }

        slots = slots.iter().copied().filter(|&slot| self.is_new(slot)).gather();
        let turn = |order: &Self, slot: usize| {
            let Note { position, side, group, .. } = notes[slot];
            [order.entry(slot).shown, position, side, group]
        };
        sorting::sort(&mut slots, &mut |a, b| turn(self, a).cmp(&turn(self, b)));
        // From the back, so that the positions still to come stay true.
        let mut rest = &*slots;
        while let Some(&last) = rest.last() {
            let [list, position, ..] = turn(self, last);
            let start = rest.partition_point(|&slot| turn(self, slot)[..2] != [list, position]);
            self.fit(rest.split_off(start..).unwrap_or(&[]), list, position, Cause::Placement);
        }
    }

    fn land_group(&self, group: &[usize], notes: &mut [Note]) {
        // Absent members guide placement only when the group has no other.
        let any_present = group.iter().any(|&slot| !self.is_new(slot) && self.entry(slot).present);
        let guides = |slot: usize| !self.is_new(slot) && self.entry(slot).present == any_present;
        let (mut first_arrival, mut leader, mut front) = (usize::MAX, None, usize::MAX);
        for &slot in group {
            let Note { arrival, position, .. } = notes[slot];
            if guides(slot) {
                (leader, front) = (leader.or(Some(position)), front.min(position));
            } else if self.is_new(slot) {
                first_arrival = first_arrival.min(arrival);
            }
        }

        let (mut latest, mut furthest) = (None, 0);
        for &slot in group {
            let (note, is_plain) = (&mut notes[slot], self.is_plain(slot));
            if guides(slot) {
                (latest, furthest) = (Some(note.position), furthest.max(note.position));
            } else if self.is_new(slot) {
                note.group = first_arrival;
                (note.position, note.side) = match (latest, leader) {
                    (Some(latest), _) => (if is_plain { latest } else { furthest } + 1, FOLLOWS),
                    (None, Some(_)) if !is_plain => (front, LEADS),
                    // Items that the app no longer has are no neighbours of a plain newcomer.
                    (None, Some(leader)) if any_present => (leader, LEADS),
                    _ => (self.shown_in(slot).1.len, NEW_GROUP),
                };
            }
        }
    }

    fn compare_groups(&self, a: usize, b: usize) -> Ordering {
        let (a, b) = (self.entry(a), self.entry(b));
        (a.shown, a.id.group()).cmp(&(b.shown, b.id.group()))
    }

    fn is_new(&self, slot: usize) -> bool {
        self.entry(slot).record.spot.key.is_none()
    }

    /// Whether the item has neither group nor hint, and so follows the app's own order.
    fn is_plain(&self, slot: usize) -> bool {
        let entry = self.entry(slot);
        entry.record.hint.is_none() && entry.id.group().is_empty()
    }
}
