//! The rows that the user acts on together.

use std::sync::Arc;

use super::{
    lists::{ListRole, Lists},
    shown::Shown,
};
use crate::{ItemId, ListId, collections::HashSet, sorting::sort_indices};

pub(crate) trait Selection: Send + Sync {
    /// In the order of their selection.
    fn items(&self) -> &[ItemId];
    fn contains(&self, item: &ItemId) -> bool;
    /// The selection without the rows that the user can neither see nor scroll to, if it has any.
    fn within_reach(
        &self,
        shown: &Shown,
        is_in_sight: &IsInSight<'_>,
    ) -> Option<Arc<dyn Selection>>;
    /// The items that move with `held`, itself included, in reading order.
    fn moving_with(&self, held: &ItemId, lists: Lists<'_>) -> Vec<ItemId>;
    fn as_items(&self) -> Option<&SelectedItems>;
}

/// Whether a list is in the page and open.
type IsInSight<'a> = dyn Fn(&ListId) -> bool + 'a;

/// What every component starts with. An app that never selects has no code for any other.
pub(crate) struct NothingSelected;

impl Selection for NothingSelected {
    fn items(&self) -> &[ItemId] {
        &[]
    }

    fn contains(&self, _: &ItemId) -> bool {
        false
    }

    fn within_reach(&self, _: &Shown, _: &IsInSight<'_>) -> Option<Arc<dyn Selection>> {
        None
    }

    fn moving_with(&self, held: &ItemId, _: Lists<'_>) -> Vec<ItemId> {
        vec![held.clone()]
    }

    fn as_items(&self) -> Option<&SelectedItems> {
        None
    }
}

/// What the user does to the selection at a row.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Select {
    /// Selects nothing, and makes the row the anchor.
    Anchor,
    /// Adds or removes the row, and makes it the anchor.
    Toggle,
    /// Selects from the anchor to the row, in place of the last such range.
    Extend,
    All,
}

#[derive(Clone, Default)]
pub(crate) struct SelectedItems {
    items: Vec<ItemId>,
    members: HashSet<ItemId>,
    anchor: Option<ItemId>,
    /// How many of `items` were there before the last range.
    before_range: usize,
}

/// The first item is the anchor.
impl FromIterator<ItemId> for SelectedItems {
    fn from_iter<I: IntoIterator<Item = ItemId>>(items: I) -> Self {
        let mut members = HashSet::default();
        let items: Vec<_> = items.into_iter().filter(|item| members.insert(item.clone())).collect();
        Self { anchor: items.first().cloned(), items, members, before_range: 0 }
    }
}

impl Selection for SelectedItems {
    fn items(&self) -> &[ItemId] {
        &self.items
    }

    fn contains(&self, item: &ItemId) -> bool {
        self.members.contains(item)
    }

    fn within_reach(
        &self,
        shown: &Shown,
        is_in_sight: &IsInSight<'_>,
    ) -> Option<Arc<dyn Selection>> {
        // Most selected rows are in the same list as the one before.
        let mut last: Option<(ListId, bool)> = None;
        let mut is_in_reach = |item: &ItemId| {
            let Some(list) = shown.find(item).map(|position| position.list) else { return false };
            let known = last.take().filter(|it| it.0 == list).map(|it| it.1);
            let answer = known.unwrap_or_else(|| is_in_sight(&list));
            last.insert((list, answer)).1
        };
        let lost: HashSet<_> =
            self.items.iter().filter(|item| !is_in_reach(item)).cloned().collect();
        (!lost.is_empty())
            .then(|| Arc::new(self.mapped(&|it| (!lost.contains(it)).then(|| it.clone()))) as _)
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

    fn as_items(&self) -> Option<&SelectedItems> {
        Some(self)
    }
}

impl SelectedItems {
    pub(crate) fn of(selection: &dyn Selection) -> Self {
        selection.as_items().cloned().unwrap_or_default()
    }

    /// `rows` gives those that can be selected, as they are shown.
    pub(crate) fn after(
        self,
        action: &Select,
        item: &ItemId,
        rows: &dyn Fn() -> Vec<ItemId>,
    ) -> Self {
        let Self { mut items, members, anchor, before_range } = self;
        let (anchor, before_range) = match action {
            Select::Anchor => {
                items.clear();
                (item.clone(), 0)
            }
            Select::Toggle => {
                items.retain(|other| other != item);
                items.extend((!members.contains(item)).then(|| item.clone()));
                (item.clone(), items.len())
            }
            Select::Extend => {
                let rows = rows();
                let find = |item: &ItemId| rows.iter().position(|row| row == item);
                let (start, end) = (anchor.as_ref().and_then(find), find(item));
                items.truncate(before_range);
                match start.or(end).zip(end) {
                    Some((start, end)) if start <= end => {
                        items.extend_from_slice(&rows[start..=end])
                    }
                    Some((start, end)) => items.extend(rows[end..=start].iter().rev().cloned()),
                    None => {}
                }
                (start.map_or(item, |at| &rows[at]).clone(), before_range)
            }
            Select::All => {
                items = rows();
                (anchor.unwrap_or_else(|| item.clone()), 0)
            }
        };
        Self { anchor: Some(anchor), before_range, ..items.into_iter().collect() }
    }

    /// Each item as `convert` gives it, or left out.
    pub(crate) fn mapped(&self, convert: &dyn Fn(&ItemId) -> Option<ItemId>) -> Self {
        let earlier: Self = self.items[..self.before_range].iter().filter_map(convert).collect();
        Self {
            anchor: self.anchor.as_ref().and_then(convert),
            before_range: earlier.items.len(),
            ..self.items.iter().filter_map(convert).collect()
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
            if self.contains(parent) && shown.can_move(parent) {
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
