//! Gives keys to items that go into one gap, re-spacing neighbours only when it must.

use crate::{
    key::{Gap, Key, Seeded},
    order::{
        api::Order,
        crdt::{Cause, Location},
    },
};

/// A re-spaced run leaves this many free keys between its own, so that the next move fits.
const HEADROOM: u64 = 1 << 12;
/// Runs are tried one by one up to this size, and by doubling beyond it.
const EXACT_SEARCH: usize = 16;

impl Order {
    /// Puts unlinked `items` side by side at a position of the list with this number.
    pub(in crate::order) fn fit(
        &mut self,
        items: &[usize],
        list: usize,
        position: usize,
        cause: Cause,
    ) {
        let (left, right, keys) = match self.fresh_keys(items, list, position, cause) {
            Some(keys) => (0, 0, keys),
            None => self.smallest_run(list, position, items.len()),
        };
        // Each neighbour in the run gives up its cell when its turn comes.
        let mut items = items.iter();
        for (offset, key) in keys.iter().enumerate() {
            let position = position - left + offset;
            let is_item = offset >= left && offset + right < keys.len();
            let sequence = &mut self.lists[list].1;
            let slot = if is_item { items.next().copied() } else { sequence.remove(position) };
            let Some(slot) = slot else { return };
            let cause = if is_item { cause } else { Cause::Respacing };
            let stored = match cause {
                Cause::Move => &self.lists[list].0,
                _ => &self.entry(slot).record.location.list,
            };
            self.write(slot, Location { key: Some(key.clone()), list: stored.clone() }, cause);
            self.link(slot, list, position);
        }
    }

    /// The keys just outside a run that reaches `left` and `right` entries from `position`.
    fn bounds(
        &self,
        list: usize,
        position: usize,
        left: usize,
        right: usize,
    ) -> (Option<&Key>, Option<&Key>) {
        let key =
            |position| self.entry(self.lists[list].1.get(position)?).record.location.key.as_ref();
        (position.checked_sub(left + 1).and_then(key), key(position + right))
    }

    fn fresh_keys(
        &mut self,
        items: &[usize],
        list: usize,
        position: usize,
        cause: Cause,
    ) -> Option<Vec<Key>> {
        let (lower, upper) = self.bounds(list, position, 0, 0);
        let at_an_end = lower.is_some() != upper.is_some();
        if !at_an_end && (items.len() > 1 || cause == Cause::Placement) {
            let count = items.len() as u64;
            let gap = Gap::new(lower, upper, count, self.max_key_len).ok()?;
            return (gap.room >= count.into()).then(|| gap.spread(items.len()));
        }
        // At an end, steps leave room for the next batch, where a spread would use it all.
        // First placements must be the same in every tab, so they are seeded by the item.
        let id = self.entry(*items.first()?).id.id();
        let seed = id.bytes().fold(0, |seed: u64, byte| seed.rotate_left(7) ^ u64::from(byte));
        let mut allocator =
            if cause == Cause::Move { self.allocator.clone() } else { Seeded::new(seed) };
        let upwards = upper.is_none();
        let mut keys: Vec<Key> = Vec::new();
        for _ in items {
            let (lower, upper) = if upwards {
                (keys.last().or(lower), None)
            } else {
                (lower, keys.last().or(upper))
            };
            keys.push(allocator.between(lower, upper, self.max_key_len).ok()?);
        }
        if cause == Cause::Move {
            self.allocator = allocator;
        }
        if !upwards {
            keys.reverse();
        }
        Some(keys)
    }

    /// The fewest neighbours on each side whose re-spacing makes room, and keys for the whole run.
    fn smallest_run(&self, list: usize, position: usize, count: usize) -> (usize, usize, Vec<Key>) {
        let most_left = position;
        let most_right = self.lists[list].1.len - position;
        let mut size = 1;
        loop {
            let splits = if size <= EXACT_SEARCH { 0..size + 1 } else { size / 2..size / 2 + 1 };
            for left in splits {
                let (left, right) = (left.min(most_left), (size - left).min(most_right));
                let (lower, upper) = self.bounds(list, position, left, right);
                let total = left + count + right;
                let wanted = (total as u64 + 1) * HEADROOM;
                // The whole list always fits: ten characters give 2^60 keys.
                match Gap::new(lower, upper, wanted, self.max_key_len) {
                    Ok(gap) if gap.room >= wanted.into() => {
                        return (left, right, gap.spread(total));
                    }
                    _ => {}
                }
            }
            size = if size < EXACT_SEARCH { size + 1 } else { size * 2 };
        }
    }
}
