//! The rows that move together.

use std::collections::HashSet;

use super::{
    lists::{ListRole, Lists},
    shown::Shown,
};
use crate::{ItemId, sorting::sort_indices};

/// Items in the order of their selection.
#[derive(Debug, Default)]
pub(crate) struct Selection {
    items: Vec<ItemId>,
    members: HashSet<ItemId>,
}

impl FromIterator<ItemId> for Selection {
    fn from_iter<I: IntoIterator<Item = ItemId>>(items: I) -> Self {
        let mut members = HashSet::new();
        let items = items.into_iter().filter(|item| members.insert(item.clone())).collect();
        Self { items, members }
    }
}

impl Selection {
    pub(crate) fn items(&self) -> &[ItemId] {
        &self.items
    }

    pub(crate) fn contains(&self, item: &ItemId) -> bool {
        self.members.contains(item)
    }

    pub(crate) fn only(&self, keep: impl Fn(&ItemId) -> bool) -> Self {
        self.items.iter().filter(|item| keep(item)).cloned().collect()
    }

    pub(crate) fn toggled(&self, item: &ItemId) -> Self {
        if self.contains(item) {
            self.only(|other| other != item)
        } else {
            self.items.iter().chain([item]).cloned().collect()
        }
    }

    /// The rows from the one selected first to `last`; `last` alone if they share no list.
    pub(crate) fn extended_to(&self, last: &ItemId, shown: &Shown) -> Self {
        let Some(end) = shown.find(last) else { return Self::default() };
        let siblings = shown.items_of(&end.list);
        let start = siblings.iter().position(|item| Some(item) == self.items.first());
        match start.unwrap_or(end.index) {
            start if start <= end.index => siblings[start..=end.index].iter().cloned().collect(),
            start => siblings[end.index..=start].iter().rev().cloned().collect(),
        }
    }

    /// The items that move with `held`, itself included, in reading order.
    pub(crate) fn moving_with(&self, held: &ItemId, lists: Lists<'_>) -> Vec<ItemId> {
        if !self.contains(held) || self.path_to(held, lists).is_none() {
            return vec![held.clone()];
        }
        let (paths, items): (Vec<_>, Vec<_>) =
            self.items.iter().filter_map(|item| Some((self.path_to(item, lists)?, item))).unzip();
        let mut sorted: Vec<usize> = (0..items.len()).collect();
        sort_indices(&mut sorted, &|a, b| paths[a].cmp(&paths[b]));
        sorted.into_iter().map(|index| items[index].clone()).collect()
    }

    /// The item's place in reading order: the index of its top-level list, and then its index at
    /// each level down to it. `None` if it cannot move, or if a selected ancestor takes it along.
    fn path_to(&self, item: &ItemId, lists: Lists<'_>) -> Option<Vec<usize>> {
        let shown = lists.shown.indexed();
        let mut position = shown.find(item)?;
        if !shown.can_move(item) || lists.role(&position.list) == ListRole::Palette {
            return None;
        }
        let mut path = vec![position.index];
        while let Some(parent) = position.list.parent() {
            if self.contains(parent) {
                return None;
            }
            position = shown.find(parent)?;
            path.push(position.index);
        }
        path.push(shown.app_lists.iter().position(|list| *list == position.list).unwrap_or(0));
        path.reverse();
        Some(path)
    }
}
