//! The lists under items, which the user can open and close.

use super::shown::Shown;
use crate::{ItemId, ListId, collections::HashMap};

pub(crate) trait Branches {
    fn is_open(&self, item: &ItemId) -> bool;
    fn set_all_open(&self, items: &[ItemId], is_open: bool);
    fn set_open(&self, item: &ItemId, is_open: bool) {
        self.set_all_open(std::slice::from_ref(item), is_open);
    }
    /// Whether the item has children that the app loads on request.
    fn may_have_children(&self, item: &ItemId) -> bool;
    /// Opens or closes a branch until the drag ends.
    fn set_during_drag(&self, _item: &ItemId, _is_open: bool) {}
    fn end_drag(&self) {}
    /// It changes whenever a branch opens or closes while the lists stay the same.
    fn version(&self) -> usize {
        0
    }
}

impl Shown {
    /// An item's parent, and so on upwards.
    pub(crate) fn ancestors(&self, item: &ItemId) -> Vec<ItemId> {
        let parent = |item: &ItemId| self.find(item)?.list.parent().cloned();
        std::iter::successors(parent(item), parent).collect()
    }

    /// A tree's rows from top to bottom.
    pub(crate) fn outline(&self, is_open: &dyn Fn(&ItemId) -> bool) -> Vec<&ItemId> {
        let mut rows = Vec::new();
        self.walk(is_open, &mut |item, _, _| rows.push(item));
        rows
    }

    /// Visits the rows of the outline, each with its parent's number among them and its index in its own list.
    pub(super) fn walk<'a>(
        &'a self,
        is_open: &dyn Fn(&ItemId) -> bool,
        visit: &mut dyn FnMut(&'a ItemId, Option<usize>, usize),
    ) {
        let children = self.children();
        let (mut stack, mut count) =
            (vec![(None, self.items_of(&ListId::MAIN).iter().enumerate())], 0);
        while let Some((parent, rows)) = stack.last_mut() {
            let Some((index, item)) = rows.next() else {
                stack.pop();
                continue;
            };
            visit(item, *parent, index);
            if let Some(rows) = children.get(item).filter(|_| is_open(item)) {
                stack.push((Some(count), rows.iter().enumerate()));
            }
            count += 1;
        }
    }

    fn children(&self) -> HashMap<&ItemId, &[ItemId]> {
        let lists = self.lists.iter().filter(|(_, rows)| !rows.is_empty());
        lists.filter_map(|(list, rows)| Some((list.parent()?, &rows[..]))).collect()
    }
}

/// For a flat list, which has no list under any item.
pub(crate) struct NoBranches;

impl Branches for NoBranches {
    fn is_open(&self, _: &ItemId) -> bool {
        false
    }

    fn set_all_open(&self, _: &[ItemId], _: bool) {}

    fn may_have_children(&self, _: &ItemId) -> bool {
        false
    }
}
