//! Which list shows a row.
//!
//! That is its own list, unless the row would be out of reach there: the app lacks the list or the
//! parent, the tree is too deep, or there is a cycle. Nothing is written, so the row goes back when the
//! cause does.

use super::lists::View;
use crate::{
    ListId,
    order::{ids::Index, inputs::Inputs},
    sorting::parents_first,
};

/// The most levels in a tree.
pub(crate) const MAX_DEPTH: usize = 32;

impl View {
    pub(crate) fn choose_flat_lists(&mut self, inputs: &Inputs) {
        for index in inputs.ids.indices().filter(|&index| inputs.is_known(index)) {
            self.show_in(index, &self.top_level_list(inputs, index, 1));
        }
    }

    /// The row's own list if the app has it, else the declared one, else the app's first. With more `levels` than one, the
    /// declared lists of its declared ancestors are tried too.
    pub(super) fn top_level_list(&self, inputs: &Inputs, index: Index, levels: usize) -> ListId {
        let (items, own) = (&inputs.items, &self.row(index).list);
        if items.has_list(index, own) {
            return own.clone();
        }
        let declared = |index| Some(&items.get(index)?.list);
        let outer = |list: &&ListId| declared(inputs.ids.find(list.parent()?)?);
        let mut declared = std::iter::successors(declared(index), outer).take(levels);
        let found = declared.find(|list| items.has_list(index, list));
        found.or(items.lists_of(index).first()).cloned().unwrap_or_default()
    }

    /// The item whose children the row belongs among, if the record or the app has it.
    pub(super) fn parent(&self, inputs: &Inputs, index: Index) -> Option<Index> {
        inputs.ids.find(self.row(index).list.parent()?).filter(|&parent| inputs.is_known(parent))
    }

    /// In a cycle, the item that was put there first gives way, and goes to the top level.
    pub(crate) fn choose_lists_in_tree(&mut self, inputs: &Inputs) {
        let age = |index: Index| {
            let placement = inputs.record.placement(index);
            let is_moved_here =
                placement.is_move && placement.location.list == self.row(index).list;
            (if is_moved_here { placement.stamp } else { 0 }, &inputs.ids[index])
        };
        let parent = |index| self.parent(inputs, index);
        let top_down = parents_first(self.rows.len(), &parent, &|a, b| age(a) < age(b));
        let mut depths = vec![0; self.rows.len()];
        for (index, parent) in top_down.into_iter().filter(|it| inputs.is_known(it.0)) {
            let (own, is_present) = (self.row(index).list.clone(), self.row(index).is_present);
            if is_present && parent.is_some_and(|parent| depths[parent] == MAX_DEPTH) {
                self.too_deep.get_or_insert(index);
            }
            let parent = parent.filter(|&parent| depths[parent] < MAX_DEPTH);
            depths[index] = parent.map_or(0, |parent| depths[parent]) + usize::from(is_present);
            self.note_parent(&own);
            inputs.items.get(index).inspect(|item| self.note_parent(&item.list));
            let list = match parent {
                Some(parent) if self.row(parent).is_present => own,
                Some(absent) => self.list_of(absent).clone(),
                None => self.top_level_list(inputs, index, MAX_DEPTH),
            };
            self.show_in(index, &list);
        }
    }
}
