//! All that the view is a function of.

use std::panic::{RefUnwindSafe, UnwindSafe};

use super::{
    ids::{Ids, Index},
    items::Items,
    layout::Layout,
    record::{Record, StateField},
    types::{Claim, Hint, OrderError},
};
use crate::{ItemId, ListId};

/// What the view asks of a [`Layout`]. Only an app that sets defaults links the answers.
pub(crate) trait Defaults: Send + Sync + UnwindSafe + RefUnwindSafe {
    fn place(&self, id: &ItemId) -> Option<&(ListId, usize)>;
    fn state(&self, id: &ItemId, field: StateField) -> &[u64];
}

impl Defaults for Layout {
    fn place(&self, id: &ItemId) -> Option<&(ListId, usize)> {
        self.place(id)
    }

    fn state(&self, id: &ItemId, field: StateField) -> &[u64] {
        self.state(id, field)
    }
}

/// Invariant: between operations, each id is that of an entry or of a present item.
pub(crate) struct Inputs {
    pub(crate) ids: Ids,
    pub(crate) record: Record,
    pub(crate) items: Items,
    pub(crate) defaults: Option<Box<dyn Defaults>>,
}

impl Inputs {
    pub(crate) fn is_known(&self, index: Index) -> bool {
        self.items.is_present(index) || self.record.get(index).is_some()
    }

    pub(crate) fn find_present(&self, id: &ItemId) -> Option<Index> {
        self.ids.find(id).filter(|&index| self.items.is_present(index))
    }

    pub(crate) fn require_present(&self, id: &ItemId) -> Result<Index, OrderError> {
        self.find_present(id).ok_or_else(|| OrderError::UnknownItem(id.clone()))
    }

    /// Drops the id if neither the record nor the app has it.
    pub(crate) fn drop_if_unknown(&mut self, index: Index) {
        if !self.is_known(index) {
            self.items.forget(index);
            self.ids.remove(index);
        }
    }

    /// The list and the index that the defaults give the item.
    pub(crate) fn default_place(&self, index: Index) -> Option<&(ListId, usize)> {
        self.defaults.as_ref()?.place(&self.ids[index])
    }

    /// The list that a present item is in if the user has no say: the defaults', or else the app's.
    pub(crate) fn default_list(&self, index: Index) -> &ListId {
        let Some(item) = self.items.get(index) else { return &ListId::MAIN };
        let exists = |list: &&ListId| list.parent().is_some() || self.items.has_list(index, list);
        let named = self.default_place(index).map(|(list, _)| list).filter(exists);
        named.filter(|_| item.claim != Claim::Owned).unwrap_or(&item.list)
    }

    /// The app's hint, or the stored one of an absent item.
    pub(crate) fn hint(&self, index: Index) -> Option<Hint> {
        self.items.get(index).map_or(self.record.placement(index).location.hint, |item| item.hint)
    }

    /// The user's values, or else the defaults'.
    pub(crate) fn state(&self, index: Index, field: StateField) -> &[u64] {
        match self.record.state(index, field) {
            [] => self.default_state(&self.ids[index], field),
            own => own,
        }
    }

    pub(crate) fn default_state(&self, id: &ItemId, field: StateField) -> &[u64] {
        self.defaults.as_ref().map_or(&[], |defaults| defaults.state(id, field))
    }
}
