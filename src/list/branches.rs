//! The lists under items, which the user can open and close.

use super::shown::Shown;
use crate::{ItemId, ListId};

pub(crate) trait Branches {
    fn is_open(&self, item: &ItemId) -> bool;
    fn set_all_open(&self, items: &[ItemId], is_open: bool);
    fn set_open(&self, item: &ItemId, is_open: bool) {
        self.set_all_open(std::slice::from_ref(item), is_open);
    }
    /// Whether the item has children that the app loads on request.
    fn may_have_children(&self, item: &ItemId) -> bool;
}

impl Shown {
    /// An item's parent, and so on upwards.
    pub(crate) fn ancestors(&self, item: &ItemId) -> Vec<ItemId> {
        let parent = |item: &ItemId| self.find(item)?.list.parent().cloned();
        std::iter::successors(parent(item), parent).collect()
    }

    /// A tree's rows from top to bottom.
    pub(crate) fn outline(&self, is_open: &dyn Fn(&ItemId) -> bool) -> Vec<&ItemId> {
        let mut stack: Vec<_> = self.items_of(&ListId::MAIN).iter().rev().collect();
        let mut rows = Vec::new();
        while let Some(item) = stack.pop() {
            rows.push(item);
            let children = self.items_of(&ListId::under(item));
            if !children.is_empty() && is_open(item) {
                stack.extend(children.iter().rev());
            }
        }
        rows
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
