//! Questions about the lists under items.

use super::{lists::View, nesting::MAX_DEPTH};
use crate::{
    ItemId, ListId,
    order::{ids::Index, inputs::Inputs, types::OrderError},
};

impl View {
    /// The row and those above it, innermost first.
    pub(crate) fn ancestry(&self, inputs: &Inputs, index: Index) -> impl Iterator<Item = Index> {
        std::iter::successors(Some(index), move |&index| {
            inputs.find_present(self.list_of(index).parent()?)
        })
    }

    /// Visits the present rows under `list`, each before its children, with their depths.
    /// Those of `list` itself have `depth`.
    pub(crate) fn walk(
        &self,
        inputs: &Inputs,
        list: &ListId,
        depth: usize,
        visit: &mut dyn FnMut(Index, usize),
    ) {
        let Some(sequence) = self.sequence_of(list) else { return };
        for index in sequence.present_entries() {
            visit(index, depth);
            self.walk(inputs, &ListId::under(&inputs.ids[index]), depth + 1, visit);
        }
    }

    /// Whether `id` may move into `list`: never into its own subtree, nor past the depth limit.
    pub(crate) fn check_nesting(
        &self,
        inputs: &Inputs,
        id: &ItemId,
        list: &ListId,
    ) -> Result<(), OrderError> {
        let Some(parent) = list.parent() else { return Ok(()) };
        let parent = inputs.require_present(parent)?;
        if self.ancestry(inputs, parent).any(|above| inputs.ids[above] == *id) {
            return Err(OrderError::Cycle(id.clone()));
        }
        let mut height = 1;
        self.walk(inputs, &ListId::under(id), 2, &mut |_, depth| height = height.max(depth));
        if self.ancestry(inputs, parent).count() + height > MAX_DEPTH {
            return Err(OrderError::TooDeep(id.clone()));
        }
        Ok(())
    }
}
