//! The present items in the app's own order.

/// A list of slots from which any one leaves in constant time, on average.
#[derive(Default)]
pub(super) struct Declared {
    /// `None` where an item has left.
    cells: Vec<Option<usize>>,
    /// By slot, the index of the item's cell.
    arrivals: Vec<usize>,
    len: usize,
}

impl Declared {
    pub(super) fn new(slots: &[usize]) -> Self {
        let mut declared = Self::default();
        for &slot in slots {
            declared.push(slot);
        }
        declared
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub(super) fn slots(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.cells.iter().flatten().copied()
    }

    pub(super) fn to_vec(&self) -> Vec<usize> {
        self.slots().collect()
    }

    /// For a present item, a number that rises along the app's order.
    pub(super) fn arrival(&self, slot: usize) -> usize {
        self.arrivals[slot]
    }

    pub(super) fn push(&mut self, slot: usize) {
        if self.arrivals.len() <= slot {
            self.arrivals.resize(slot + 1, 0);
        }
        self.arrivals[slot] = self.cells.len();
        self.cells.push(Some(slot));
        self.len += 1;
    }

    pub(super) fn remove(&mut self, slot: usize) {
        self.cells[self.arrivals[slot]] = None;
        self.len -= 1;
        while self.cells.last() == Some(&None) {
            self.cells.pop();
        }
        if self.cells.len() > 2 * self.len {
            self.cells.retain(Option::is_some);
            for (arrival, &slot) in self.cells.iter().flatten().enumerate() {
                self.arrivals[slot] = arrival;
            }
        }
    }
}
