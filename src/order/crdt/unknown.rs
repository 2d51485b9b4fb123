//! Stored fields that this release does not know, carried along for the one that does.

use serde_json::value::RawValue;

use crate::{order::format::json::Object, sorting::sort_indices};

type Field = (String, Box<RawValue>);

/// Sorted by name, with each value as it was written.
#[derive(Clone, Default)]
pub(crate) struct UnknownFields(Box<[Field]>);

impl UnknownFields {
    /// Takes what is left of an object once its known fields are read.
    pub(in crate::order) fn new(rest: Object<'_>) -> Self {
        let fields = rest.into_fields().map(|(name, value)| (name.into_owned(), value.to_owned()));
        Self::of(&fields.collect::<Vec<_>>())
    }

    /// Adds the other's fields. Nothing says which of two values is the later, so the greater text
    /// stays, as it would in any order of merging.
    pub(in crate::order) fn unite(&mut self, other: &Self) {
        if !other.is_empty() {
            *self = Self::of(&[self.fields(), other.fields()].concat());
        }
    }

    /// Takes the other's fields if there are none here.
    pub(in crate::order) fn fill(&mut self, other: &Self) {
        if self.is_empty() {
            self.clone_from(other);
        }
    }

    pub(in crate::order) fn fields(&self) -> &[Field] {
        &self.0
    }

    pub(in crate::order) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn of(fields: &[Field]) -> Self {
        let mut order: Vec<usize> = (0..fields.len()).collect();
        sort_indices(&mut order, &|a, b| {
            fields[a].0.cmp(&fields[b].0).then_with(|| fields[b].1.get().cmp(fields[a].1.get()))
        });
        order.dedup_by_key(|at| &fields[*at].0);
        Self(order.into_iter().map(|at| fields[at].clone()).collect())
    }
}
