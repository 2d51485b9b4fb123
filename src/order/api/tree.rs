//! The lists under items.

use super::parts::Order;
#[cfg(feature = "components")]
use crate::order::{index::Nesting, transaction::Undoable, types::OrderError};
use crate::{Identify, ItemId, ListId};

impl Order {
    /// The items under `list` at every depth, each followed by its own subtree.
    pub fn depth_first(&self, list: impl Into<ListId>) -> Vec<&ItemId> {
        let (view, mut found) = (self.view(), Vec::new());
        view.walk(&list.into(), 0, &mut |entry, _| found.push(&view.entries[entry].id));
        found
    }

    /// How many items lie above this one; 0 at the top level.
    pub fn depth(&self, id: &(impl Identify + ?Sized)) -> Option<usize> {
        let view = self.view();
        Some(view.ancestry(view.entries.find_present(&id.item_id())?).count() - 1)
    }

    /// How many items lie under this one, at every depth.
    pub fn descendant_count(&self, id: &(impl Identify + ?Sized)) -> usize {
        self.depth_first(ListId::under(id)).len()
    }

    /// The item's outline number, such as `2.1.3`.
    pub fn outline_number(&self, id: &(impl Identify + ?Sized)) -> Option<String> {
        let view = self.view();
        let ancestry = view.ancestry(view.entries.find_present(&id.item_id())?);
        let mut parts: Vec<_> = ancestry.map(|entry| (view.rank(entry) + 1).to_string()).collect();
        parts.reverse();
        Some(parts.join("."))
    }

    /// The item with this outline number in the tree whose top level is `list`.
    pub fn at_outline_number(&self, list: impl Into<ListId>, number: &str) -> Option<&ItemId> {
        let mut list = list.into();
        let mut found = None;
        let number = number.trim();
        for part in number.strip_suffix('.').unwrap_or(number).split('.') {
            let item = self.at(list, part.parse::<usize>().ok()?.checked_sub(1)?)?;
            list = ListId::under(item);
            found = Some(item);
        }
        found
    }
}

/// For the components.
#[cfg(feature = "components")]
impl Order {
    /// Whether `id` may move into `list`: never into its own subtree, nor past the depth limit.
    pub(crate) fn check_nesting(&self, id: &ItemId, list: &ListId) -> Result<(), OrderError> {
        self.view().check_nesting(id, list)
    }

    pub(crate) fn nesting(&self) -> Nesting {
        self.view().index.nesting()
    }

    pub(crate) fn set_nesting(&mut self, nesting: Nesting) {
        self.transact(Undoable::No, |tx| tx.set_nesting(nesting));
    }
}
