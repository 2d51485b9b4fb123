//! The place that a row is to go to.

use std::hash::{BuildHasher, RandomState};

use crate::key::{Allocator, Key};

pub(super) const LONGEST_KEY: usize = 64;

/// What a place is found by.
pub(super) enum Anchor<'a, Id> {
    Before(&'a Id),
    After(&'a Id),
    End,
}

pub(super) struct Gap {
    /// The keys of the rows on either side.
    pub(super) lower: Option<String>,
    pub(super) upper: Option<String>,
    /// Whether a further row has one of the two keys. `UNIQUE` allows that in a list of `NULL`.
    pub(super) has_equal_keys: bool,
}

impl Gap {
    /// Whether the row with this key is there already.
    pub(super) fn is_beside(&self, key: &str) -> bool {
        !self.has_equal_keys && [self.lower.as_deref(), self.upper.as_deref()].contains(&Some(key))
    }

    /// `None` if the key would be too long, or a neighbour's is not a key or not its own alone.
    /// Re-spacing mends all three.
    pub(super) fn new_key(&self) -> Option<Key> {
        if self.has_equal_keys {
            return None;
        }
        let parse = |text: &Option<String>| text.as_deref().map(str::parse::<Key>).transpose();
        let mut allocator = Allocator::seeded(RandomState::new().hash_one(()));
        allocator.set_max_len(LONGEST_KEY);
        allocator.between(parse(&self.lower).ok()?.as_ref(), parse(&self.upper).ok()?.as_ref()).ok()
    }
}
