//! Whether an item is open or hidden, and its size.

use super::clock::MAX_TIMESTAMP;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum StateField {
    /// Its one value is 0 or 1.
    Open,
    /// Its one value is 0 or 1.
    Hidden,
    /// Its values are the pixels and, if the user dragged the splitter, the window's size then. In a
    /// list with `fill`, the share and a hash of the list's id follow.
    Size,
}

impl StateField {
    pub(crate) const ALL: [Self; 3] = [Self::Open, Self::Hidden, Self::Size];

    /// Whether these values differ from having none. An item that has been shown again is like any other.
    pub(crate) fn says_anything(self, values: &[u64]) -> bool {
        !matches!((self, values), (_, []) | (Self::Hidden, [0]))
    }

    /// Its name in the stored text.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Hidden => "hidden",
            Self::Size => "size",
        }
    }
}

/// A stored timestamp past this counts as the earliest, so that a later one can always be made.
const LAST_TIMESTAMP: u64 = MAX_TIMESTAMP - (1 << 32);

/// Each field is stored as `[timestamp, values...]`, for instance `"open": [1797735388123, 0]`, and
/// merges on its own: the later timestamp wins. A timestamp with no values records a reset.
///
/// It is boxed because most items have none.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct ItemState(Option<Box<[Vec<u64>; 3]>>);

impl ItemState {
    /// The field's values; none if it was never set, or has been reset.
    pub(crate) fn get(&self, field: StateField) -> &[u64] {
        self.stored(field).get(1..).unwrap_or(&[])
    }

    /// The field with its timestamp; empty if it was never set.
    pub(crate) fn stored(&self, field: StateField) -> &[u64] {
        self.0.as_ref().map_or(&[], |fields| &fields[field as usize])
    }

    pub(crate) fn set_stored(&mut self, field: StateField, mut numbers: Vec<u64>) {
        if let Some(timestamp) = numbers.first_mut()
            && *timestamp > LAST_TIMESTAMP
        {
            *timestamp = 0;
        }
        self.0.get_or_insert_default()[field as usize] = numbers;
    }

    pub(crate) fn has_values(&self) -> bool {
        self.0.as_ref().is_some_and(|fields| fields.iter().any(|numbers| numbers.len() > 1))
    }

    pub(super) fn set(&mut self, field: StateField, now: u64, values: &[u64]) {
        let numbers = &mut self.0.get_or_insert_default()[field as usize];
        let timestamp = numbers.first().map_or(now, |old| now.max(old + 1)).min(LAST_TIMESTAMP);
        *numbers = [&[timestamp], values].concat();
    }

    /// Returns whether anything changed.
    pub(crate) fn merge(&mut self, other: &Self) -> bool {
        let Some(theirs) = &other.0 else { return false };
        let mut has_changed = false;
        for (ours, theirs) in self.0.get_or_insert_default().iter_mut().zip(theirs.iter()) {
            if *theirs > *ours {
                ours.clone_from(theirs);
                has_changed = true;
            }
        }
        has_changed
    }
}
