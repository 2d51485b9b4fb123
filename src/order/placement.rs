//! Where an item goes when it is first seen.

use std::cmp::Ordering;

use super::{Order, entry::Cause};
use crate::sorting;

/// Several newcomers can want one gap: those that follow their group come first, then those that
/// lead theirs, then whole new groups.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    Follows,
    Leads,
    NewGroup,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Landing {
    position: usize,
    side: Side,
    /// When the group's first newcomer arrived.
    group: usize,
}

impl Order {
    /// Gives a key to every present item that has none. The lists must be up to date.
    pub(super) fn place_newcomers(&mut self) {
        if self.declared.iter().all(|&slot| !self.is_new(slot)) {
            return;
        }
        let mut arrival = vec![usize::MAX; self.entries.len()];
        for (at, &slot) in self.declared.iter().enumerate() {
            arrival[slot] = at;
        }
        let mut positions = vec![0; self.entries.len()];
        let mut slots: Vec<usize> =
            self.declared.iter().copied().filter(|&slot| self.is_new(slot)).collect();
        for (_, sequence) in &self.lists {
            for (position, slot) in sequence.slots().enumerate() {
                positions[slot] = position;
                slots.push(slot);
            }
        }

        // Each group of each list becomes one run, by hint and then in the app's order.
        // Among equal hints newcomers come last, except in the plain group, where they keep
        // their place beside their neighbours.
        let hint = |slot: usize| self.entries[slot].record.hint.unwrap_or(0);
        let last_among_equals = |slot| self.is_new(slot) && !self.is_plain(slot);
        sorting::sort(&mut slots, &mut |a, b| {
            let rank = |slot| (hint(slot), last_among_equals(slot), arrival[slot]);
            self.compare_groups(a, b).then_with(|| rank(a).cmp(&rank(b)))
        });
        let mut landings = Vec::new();
        for group in slots.chunk_by(|&a, &b| self.compare_groups(a, b).is_eq()) {
            self.land_group(group, &positions, &arrival, &mut landings);
        }

        let gap = |at: usize| (self.entries[landings[at].0].shown, landings[at].1);
        let mut turns: Vec<usize> = (0..landings.len()).collect();
        sorting::sort(&mut turns, &mut |a, b| gap(a).cmp(&gap(b)));
        let turns: Vec<_> =
            turns.into_iter().map(|at| (gap(at).0, gap(at).1.position, landings[at].0)).collect();
        // From the back, so that the positions still to come stay true.
        for run in turns.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).rev() {
            let slots: Vec<usize> = run.iter().map(|turn| turn.2).collect();
            self.fit(&slots, run[0].0, run[0].1, Cause::Placement);
        }
    }

    fn land_group(
        &self,
        group: &[usize],
        positions: &[usize],
        arrival: &[usize],
        landings: &mut Vec<(usize, Landing)>,
    ) {
        let newcomers = group.iter().filter(|&&slot| self.is_new(slot));
        let Some(first_arrival) = newcomers.map(|&slot| arrival[slot]).min() else { return };
        // Absent members guide placement only when the group has no other.
        let any_present =
            group.iter().any(|&slot| !self.is_new(slot) && self.entries[slot].present);
        let guides = |slot: usize| !self.is_new(slot) && self.entries[slot].present == any_present;
        let mut guide_positions =
            group.iter().filter(|&&slot| guides(slot)).map(|&slot| positions[slot]);
        let leader = guide_positions.next();
        let front = guide_positions.chain(leader).min();

        let (mut latest, mut furthest) = (None, None);
        for &slot in group {
            if guides(slot) {
                latest = Some(positions[slot]);
                furthest = furthest.max(latest);
            } else if self.is_new(slot) {
                let (after, before) =
                    if self.is_plain(slot) { (latest, leader) } else { (furthest, front) };
                let (position, side) = match (after, before) {
                    (Some(after), _) => (after + 1, Side::Follows),
                    // Items that the app no longer has are no neighbours of a plain newcomer.
                    (None, Some(before)) if any_present || !self.is_plain(slot) => {
                        (before, Side::Leads)
                    }
                    _ => (self.shown_in(slot).1.len, Side::NewGroup),
                };
                landings.push((slot, Landing { position, side, group: first_arrival }));
            }
        }
    }

    fn compare_groups(&self, a: usize, b: usize) -> Ordering {
        let (a, b) = (&self.entries[a], &self.entries[b]);
        (a.shown, a.id.parts().0).cmp(&(b.shown, b.id.parts().0))
    }

    fn is_new(&self, slot: usize) -> bool {
        self.entries[slot].record.spot.key.is_none()
    }

    /// Whether the item has neither group nor hint, and so follows the app's own order.
    fn is_plain(&self, slot: usize) -> bool {
        let entry = &self.entries[slot];
        entry.record.hint.is_none() && entry.id.parts().0.is_empty()
    }
}
