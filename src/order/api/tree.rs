//! The lists under items.

use super::parts::Order;
use crate::{
    Identify, ItemId, ListId,
    order::{engine::Nesting, types::OrderError},
};

impl Order {
    /// The items under `list` at every depth, each followed by its own subtree.
    pub fn depth_first(&self, list: impl Into<ListId>) -> Vec<&ItemId> {
        let (inputs, mut found) = (self.inputs(), Vec::new());
        self.view().walk(inputs, &list.into(), 0, &mut |index, _| found.push(&inputs.ids[index]));
        found
    }

    /// How many items lie above this one; 0 at the top level.
    pub fn depth(&self, id: &(impl Identify + ?Sized)) -> Option<usize> {
        let index = self.inputs().find_present(&id.item_id())?;
        Some(self.view().ancestry(self.inputs(), index).count() - 1)
    }

    /// How many items lie under this one, at every depth.
    pub fn descendant_count(&self, id: &(impl Identify + ?Sized)) -> usize {
        self.depth_first(ListId::under(id)).len()
    }

    /// The item's outline number, such as `2.1.3`.
    pub fn outline_number(&self, id: &(impl Identify + ?Sized)) -> Option<String> {
        let (inputs, view) = (self.inputs(), self.view());
        let ancestry = view.ancestry(inputs, inputs.find_present(&id.item_id())?);
        let mut parts: Vec<_> =
            ancestry.map(|index| (view.rank(&inputs.ids, index) + 1).to_string()).collect();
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

    /// Whether `id` may move into `list`: never into its own subtree, nor past the depth limit.
    pub(crate) fn check_nesting(&self, id: &ItemId, list: &ListId) -> Result<(), OrderError> {
        self.engine.check_nesting(id, list)
    }

    pub(crate) fn nesting(&self) -> Nesting {
        self.engine.nesting
    }

    pub(crate) fn set_nesting(&mut self, nesting: Nesting) {
        self.quietly(|engine| engine.set_nesting(nesting));
    }
}
