//! A number for each id, so that the record, the items and the view can be plain vectors.

use std::ops::Range;

use crate::{ItemId, collections::HashMap};

/// It stands for one id until that is [removed](Ids::remove), and may then be given to another.
pub(crate) type Index = usize;

pub(crate) struct Ids {
    ids: Vec<Option<ItemId>>,
    by_id: HashMap<ItemId, Index>,
    free: Vec<Index>,
    /// What a free index reads as.
    blank: ItemId,
}

impl std::ops::Index<Index> for Ids {
    type Output = ItemId;

    fn index(&self, index: Index) -> &ItemId {
        self.ids[index].as_ref().unwrap_or(&self.blank)
    }
}

impl Ids {
    pub(crate) fn new() -> Self {
        let blank = ItemId::from_parts("", "");
        Self { ids: Vec::new(), by_id: HashMap::default(), free: Vec::new(), blank }
    }

    /// Some of them may be free.
    pub(crate) fn indices(&self) -> Range<Index> {
        0..self.ids.len()
    }

    pub(crate) fn count(&self) -> usize {
        self.by_id.len()
    }

    pub(crate) fn find(&self, id: &ItemId) -> Option<Index> {
        self.by_id.get(id).copied()
    }

    pub(crate) fn find_or_insert(&mut self, id: &ItemId) -> Index {
        *self.by_id.entry(id.clone()).or_insert_with(|| {
            let index = self.free.pop().unwrap_or_else(|| {
                self.ids.push(None);
                self.ids.len() - 1
            });
            self.ids[index] = Some(id.clone());
            index
        })
    }

    pub(crate) fn remove(&mut self, index: Index) {
        if let Some(id) = self.ids[index].take() {
            self.by_id.remove(&id);
            self.free.push(index);
        }
    }

    /// Makes room for this many ids in all, so that a long order does not grow in steps.
    pub(crate) fn reserve(&mut self, count: usize) {
        self.ids.reserve(count.saturating_sub(self.ids.len()));
        self.by_id.reserve(count.saturating_sub(self.by_id.len()));
    }
}

/// The element at an index of a vector that grows as it is needed.
pub(crate) fn grown<T: Default>(vector: &mut Vec<T>, index: Index) -> &mut T {
    if vector.len() <= index {
        vector.resize_with(index + 1, T::default);
    }
    &mut vector[index]
}
