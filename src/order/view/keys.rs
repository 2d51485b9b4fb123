//! Makes the keys for items that go into one gap of a list. This is where a move gets its key.

use super::{row::Row, sequence::Sequence};
use crate::{
    ItemId,
    key::{Gap, Key, Seeded},
};

/// Re-spacing leaves this many free keys between neighbours, so that the next move fits.
const HEADROOM: u64 = 1 << 12;
/// Up to this many neighbours, every way of taking them from the two sides is tried. Beyond it
/// their number is doubled, and half are taken from each side.
const EXACT_SEARCH: usize = 16;

/// Invariant: the keys that it makes rise, lie strictly between those of the neighbours that keep
/// theirs, and are no longer than `max_len`. Only the keys of moves depend on the seed.
pub(crate) struct KeyAllocator {
    for_moves: Seeded,
    max_len: usize,
}

#[derive(Clone, Copy)]
pub(crate) enum Purpose<'a> {
    Move,
    /// For items that have no stored key, starting with `first`.
    Keyless {
        first: &'a ItemId,
    },
}

/// The gap before a position of a list.
#[derive(Clone, Copy)]
pub(crate) struct InsertionPoint<'a> {
    pub(crate) rows: &'a [Row],
    pub(crate) sequence: &'a Sequence,
    pub(crate) position: usize,
}

/// Keys for the inserted items, and for any neighbours that have to make room for them.
pub(crate) struct Allocation {
    /// In order: for `respaced_before` neighbours, for the items, and for the neighbours after them.
    pub(crate) keys: Vec<Key>,
    pub(crate) respaced_before: usize,
}

impl<'a> InsertionPoint<'a> {
    /// The keys on either side, once this many neighbours on each have been skipped.
    fn bounds(self, before: usize, after: usize) -> (Option<&'a Key>, Option<&'a Key>) {
        let key = |position| self.rows[self.sequence.get(position)?].key.as_ref();
        (self.position.checked_sub(before + 1).and_then(key), key(self.position + after))
    }
}

impl KeyAllocator {
    pub(crate) fn new(seed: u64) -> Self {
        Self { for_moves: Seeded::new(seed), max_len: 64 }
    }

    pub(crate) fn set_max_len(&mut self, characters: usize) {
        self.max_len = characters.clamp(10, Key::MAX_LEN);
    }

    /// Keys for `count` items that go side by side.
    pub(crate) fn allocate(
        &mut self,
        at: InsertionPoint<'_>,
        count: usize,
        purpose: Purpose<'_>,
    ) -> Allocation {
        let (lower, upper) = at.bounds(0, 0);
        // At an end, small steps leave room for the next batch, where a spread would use it all.
        let is_at_an_end = lower.is_some() != upper.is_some();
        let keys = match purpose {
            Purpose::Move if is_at_an_end || count == 1 => {
                let mut allocator = self.for_moves.clone();
                let keys = self.step(&mut allocator, lower, upper, count);
                if keys.is_some() {
                    self.for_moves = allocator;
                }
                keys
            }
            Purpose::Keyless { first } if is_at_an_end => {
                self.step(&mut seeded_by(first), lower, upper, count)
            }
            _ => self.spread(lower, upper, count as u64, count),
        };
        match keys {
            Some(keys) => Allocation { keys, respaced_before: 0 },
            None => self.respace(at, count),
        }
    }

    /// Makes the keys one by one, away from the neighbour if there is only one.
    fn step(
        &self,
        allocator: &mut Seeded,
        lower: Option<&Key>,
        upper: Option<&Key>,
        count: usize,
    ) -> Option<Vec<Key>> {
        let mut keys: Vec<Key> = Vec::with_capacity(count);
        for _ in 0..count {
            let (lower, upper) = match upper {
                None => (keys.last().or(lower), None),
                Some(_) => (lower, keys.last().or(upper)),
            };
            keys.push(allocator.between(lower, upper, self.max_len).ok()?);
        }
        if upper.is_some() {
            keys.reverse();
        }
        Some(keys)
    }

    /// `count` keys at even distances, if there is room for `wanted`.
    fn spread(
        &self,
        lower: Option<&Key>,
        upper: Option<&Key>,
        wanted: u64,
        count: usize,
    ) -> Option<Vec<Key>> {
        let gap = Gap::new(lower, upper, wanted, self.max_len).ok()?;
        (gap.capacity >= wanted.into()).then(|| gap.spread(count))
    }

    /// Makes room by giving new keys to the fewest neighbours. It ends, since the whole list always
    /// fits: ten characters give 2^60 keys.
    fn respace(&self, at: InsertionPoint<'_>, count: usize) -> Allocation {
        let (most_before, most_after) = (at.position, at.sequence.len() - at.position);
        let mut neighbours = 1;
        loop {
            let half = neighbours / 2;
            let splits =
                if neighbours <= EXACT_SEARCH { 0..neighbours + 1 } else { half..half + 1 };
            for before in splits {
                let (before, after) =
                    (before.min(most_before), (neighbours - before).min(most_after));
                let (lower, upper) = at.bounds(before, after);
                let total = before + count + after;
                if let Some(keys) = self.spread(lower, upper, (total as u64 + 1) * HEADROOM, total)
                {
                    return Allocation { keys, respaced_before: before };
                }
            }
            neighbours = if neighbours < EXACT_SEARCH { neighbours + 1 } else { neighbours * 2 };
        }
    }
}

/// A key that is not stored must be the same in every tab, so its seed comes from the id.
fn seeded_by(item: &ItemId) -> Seeded {
    Seeded::new(item.id().bytes().fold(0, |seed: u64, byte| seed.rotate_left(7) ^ u64::from(byte)))
}
