//! The absent items in the order in which they would be forgotten.

use std::collections::VecDeque;

/// Lets one `remove` after another find what to forget without a look at every entry.
#[derive(Default)]
pub(crate) struct EvictionQueue {
    /// Slots, each with its `seen` when it joined. An item that has come back since is passed over.
    pub(in crate::order) ordinary: VecDeque<(usize, u64)>,
    /// The same, for those that go only when no other is left.
    pub(in crate::order) valued: VecDeque<(usize, u64)>,
    /// How many absent items hold a place.
    pub(in crate::order) places: usize,
    /// Whether a user has arranged anything in the order.
    pub(in crate::order) arranged: bool,
}

impl EvictionQueue {
    pub(in crate::order) fn push(&mut self, slot: usize, seen: u64, is_valued: bool) {
        let queue = if is_valued { &mut self.valued } else { &mut self.ordinary };
        queue.push_back((slot, seen));
        self.places += 1;
    }

    pub(in crate::order) fn pop(&mut self) -> Option<(usize, u64)> {
        self.ordinary.pop_front().or_else(|| self.valued.pop_front())
    }

    pub(in crate::order) fn len(&self) -> usize {
        self.ordinary.len() + self.valued.len()
    }
}
