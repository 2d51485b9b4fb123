//! Stored fields that this release does not know. They are written back for the release that does.

use serde_json::value::RawValue;

use crate::{collections::CollectVec, sorting::sort_indices};

/// A name, and its value as it was written.
#[derive(Clone)]
pub(crate) struct UnknownField {
    pub(crate) name: String,
    pub(crate) value: Box<RawValue>,
}

/// Sorted by name, with each name once.
#[derive(Clone, Default)]
pub(crate) struct UnknownFields(Box<[UnknownField]>);

impl UnknownFields {
    /// Nothing says which of two values for one name is the later, so the greater text stays. That
    /// gives the same result in any order of merging.
    pub(crate) fn new(fields: &[UnknownField]) -> Self {
        let mut sorted = (0..fields.len()).collect_vec();
        sort_indices(&mut sorted, |a, b| {
            let (a, b) = (&fields[a], &fields[b]);
            a.name.cmp(&b.name).then_with(|| b.value.get().cmp(a.value.get()))
        });
        sorted.dedup_by_key(|at| &fields[*at].name);
        Self(sorted.into_iter().map(|at| fields[at].clone()).collect_vec().into())
    }

    pub(crate) fn fields(&self) -> &[UnknownField] {
        &self.0
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn set(&mut self, name: &str, value: Box<RawValue>) {
        let mut fields = self.0.to_vec();
        fields.retain(|field| field.name != name);
        fields.push(UnknownField { name: name.into(), value });
        *self = Self::new(&fields);
    }

    /// Adds the other's fields.
    pub(super) fn unite(&mut self, other: &Self) {
        if !other.is_empty() {
            *self = Self::new(&[self.fields(), other.fields()].concat());
        }
    }

    /// Takes the other's fields if there are none here.
    pub(super) fn fill(&mut self, other: &Self) {
        if self.is_empty() {
            self.clone_from(other);
        }
    }
}
