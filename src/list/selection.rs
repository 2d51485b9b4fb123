//! The rows that move together.

use std::sync::Arc;

use super::{
    lists::{ListRole, Lists},
    shown::Shown,
};
use crate::{ItemId, collections::HashSet, sorting::sort_indices};

pub(crate) trait Selection: Send + Sync {
    /// In the order of their selection.
    fn items(&self) -> &[ItemId];
    fn contains(&self, item: &ItemId) -> bool;
    /// The selection without the items that `keep` refuses.
    fn only(&self, keep: &dyn Fn(&ItemId) -> bool) -> Arc<dyn Selection>;
    /// The items that move with `held`, itself included, in reading order.
    fn moving_with(&self, held: &ItemId, lists: Lists<'_>) -> Vec<ItemId>;
}

/// What every component starts with. An app that never selects has no code for any other.
pub(crate) struct NothingSelected;

impl Selection for NothingSelected {
    fn items(&self) -> &[ItemId] {
        &[]
    }

    fn contains(&self, _: &ItemId) -> bool {
        false
    }

    fn only(&self, _: &dyn Fn(&ItemId) -> bool) -> Arc<dyn Selection> {
        Arc::new(Self)
    }

    fn moving_with(&self, held: &ItemId, _: Lists<'_>) -> Vec<ItemId> {
        vec![held.clone()]
    }
}

#[derive(Default)]
pub(crate) struct SelectedItems {
    items: Vec<ItemId>,
    members: HashSet<ItemId>,
}

impl FromIterator<ItemId> for SelectedItems {
    fn from_iter<I: IntoIterator<Item = ItemId>>(items: I) -> Self {
        let mut members = HashSet::default();
        let items = items.into_iter().filter(|item| members.insert(item.clone())).collect();
        Self { items, members }
    }
}

impl Selection for SelectedItems {
    fn items(&self) -> &[ItemId] {
        &self.items
    }

    fn contains(&self, item: &ItemId) -> bool {
        self.members.contains(item)
    }

    fn only(&self, keep: &dyn Fn(&ItemId) -> bool) -> Arc<dyn Selection> {
        Arc::new(self.items.iter().filter(|item| keep(item)).cloned().collect::<Self>())
    }

    fn moving_with(&self, held: &ItemId, lists: Lists<'_>) -> Vec<ItemId> {
        if !self.contains(held) || self.path_to(held, lists).is_none() {
            return vec![held.clone()];
        }
        let (paths, items): (Vec<_>, Vec<_>) =
            self.items.iter().filter_map(|item| Some((self.path_to(item, lists)?, item))).unzip();
        let mut sorted: Vec<usize> = (0..items.len()).collect();
        sort_indices(&mut sorted, |a, b| paths[a].cmp(&paths[b]));
        sorted.into_iter().map(|index| items[index].clone()).collect()
    }
}

impl SelectedItems {
    /// The selection with `item` added, or without it if it was selected.
    pub(crate) fn toggling(selection: &dyn Selection, item: &ItemId) -> Self {
        let others = selection.items().iter().filter(|other| *other != item);
        others.chain((!selection.contains(item)).then_some(item)).cloned().collect()
    }

    /// The rows from `first` to `last`; `last` alone if they share no list.
    pub(crate) fn between(first: &ItemId, last: &ItemId, shown: &Shown) -> Self {
        let Some(end) = shown.find(last) else { return Self::default() };
        let siblings = shown.items_of(&end.list);
        match siblings.iter().position(|item| item == first).unwrap_or(end.index) {
            start if start <= end.index => siblings[start..=end.index].iter().cloned().collect(),
            start => siblings[end.index..=start].iter().rev().cloned().collect(),
        }
    }

    /// The item's place in reading order: the index of its top-level list, and then its index at
    /// each level down to it. `None` if it cannot move, or if a selected ancestor takes it along.
    fn path_to(&self, item: &ItemId, lists: Lists<'_>) -> Option<Vec<usize>> {
        let shown = lists.shown;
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
