//! What is stored of an item beside its place. Each aspect merges on its own.

use serde_json::value::RawValue;

use crate::order::format::{
    json::{self, Object},
    limits::MAX_TIMESTAMP,
};

#[derive(Clone, Copy)]
pub(crate) enum StateField {
    Open,
    Hidden,
    Size,
}

/// The stored fields, in the order of [`StateField`].
const NAMES: [&str; 3] = ["open", "hidden", "size"];
/// A stamp beyond this counts as the earliest, so that there is always room for a later one.
const LAST_STAMP: u64 = MAX_TIMESTAMP - (1 << 32);

/// Each aspect is a stamp followed by its values, so the greater list is the later. A stamp alone
/// records a reset. Most items have none.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct ItemState(Option<Box<[Vec<u64>; 3]>>);

impl ItemState {
    /// A field of another shape is left in the object, as one that this release does not know.
    pub(in crate::order) fn read(object: &mut Object<'_>) -> Self {
        let mut remembered = Self::default();
        for (at, name) in NAMES.into_iter().enumerate() {
            if let Some(numbers) = object.get(name).and_then(read_numbers) {
                object.take(name);
                remembered.0.get_or_insert_default()[at] = numbers;
            }
        }
        remembered
    }

    pub(in crate::order) fn fields(&self) -> impl Iterator<Item = (&'static str, &Vec<u64>)> {
        let all = self.0.iter().flat_map(|aspects| NAMES.into_iter().zip(aspects.iter()));
        all.filter(|(_, numbers)| !numbers.is_empty())
    }

    pub(in crate::order) fn has_values(&self) -> bool {
        self.fields().any(|(_, numbers)| numbers.len() > 1)
    }

    pub(in crate::order) fn get(&self, aspect: StateField) -> &[u64] {
        self.0.as_ref().and_then(|aspects| aspects[aspect as usize].get(1..)).unwrap_or(&[])
    }

    pub(in crate::order) fn set(&mut self, aspect: StateField, clock: u64, values: &[u64]) {
        let numbers = &mut self.0.get_or_insert_default()[aspect as usize];
        let stamp = numbers.first().map_or(clock, |old| clock.max(old + 1)).min(LAST_STAMP);
        *numbers = [&[stamp], values].concat();
    }

    /// Returns whether anything changed.
    pub(in crate::order) fn merge(&mut self, other: &Self) -> bool {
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

fn read_numbers(field: &RawValue) -> Option<Vec<u64>> {
    let mut numbers = Vec::new();
    for number in json::read::<Vec<&RawValue>>(field.get())? {
        numbers.push(u64::try_from(json::integer(number.get())?).ok()?);
    }
    let stamp = numbers.first_mut()?;
    if *stamp > LAST_STAMP {
        *stamp = 0;
    }
    Some(numbers)
}
