//! The rows of every list at one moment.

use std::sync::{
    OnceLock,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use crate::{
    ItemId, ListId,
    collections::{CollectVec, HashMap, HashSet},
};

/// An index in a list.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ListPosition {
    pub(crate) list: ListId,
    pub(crate) index: usize,
}

impl ListPosition {
    /// The index, if this is a position in `list`.
    pub(super) fn index_in(&self, list: &ListId) -> Option<usize> {
        (self.list == *list).then_some(self.index)
    }
}

/// What the app says of an item.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ItemStatus {
    Free,
    /// The user cannot take it, but it makes way as others pass.
    Undraggable,
    /// It cannot move, and keeps its index as others pass.
    Locked,
    /// It has no row.
    Hidden,
}

#[derive(Clone, Default)]
pub(crate) struct Shown {
    /// The top-level lists that the app has, in its own order.
    pub(crate) app_lists: Vec<ListId>,
    pub(crate) is_disabled: bool,
    /// The items that the user has hidden.
    pub(crate) hidden: HashSet<ItemId>,
    pub(super) lists: HashMap<ListId, Vec<ItemId>>,
    locked: HashSet<ItemId>,
    undraggable: HashSet<ItemId>,
    /// What a tree's `search` has found. `None` while nothing is being searched for.
    pub(super) matches: Option<HashSet<ItemId>>,
    /// During a search, the items that keep all their children: a match with none below it, and its descendants.
    pub(super) whole: HashSet<ItemId>,
    /// For `can_drop`: in each list, how many shown rows come before each that is not shown.
    pub(super) unshown: Vec<(ListId, Vec<usize>)>,
    /// How many rows `lists` began with.
    count: usize,
    index: Index,
}

/// Building an index takes about as long as this many searches through all the rows.
const SEARCHES_PER_INDEX: usize = 8;

/// For `find`. Most changes look up one item, so it is built only once searching has cost as much.
#[derive(Default)]
struct Index {
    rows_searched: AtomicUsize,
    /// Each item's number in `positions`.
    built: OnceLock<(HashMap<ItemId, usize>, Vec<ListPosition>)>,
}

impl Clone for Index {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Shown {
    /// `arranged` has each list's items in order. The hidden ones are left out.
    pub(crate) fn new(
        arranged: Vec<(ListId, Vec<ItemId>)>,
        status: &dyn Fn(&ItemId) -> ItemStatus,
    ) -> Self {
        let mut shown = Self::default();
        for (list, mut items) in arranged {
            items.retain(|item| {
                let status = status(item);
                if status == ItemStatus::Locked {
                    shown.locked.insert(item.clone());
                } else if status == ItemStatus::Undraggable {
                    shown.undraggable.insert(item.clone());
                }
                status != ItemStatus::Hidden
            });
            shown.count += items.len();
            shown.lists.insert(list, items);
        }
        shown
    }

    /// The same, but with exactly these items in `list`, each where it first occurs, and in no other.
    pub(crate) fn with_list<'i>(
        &self,
        list: &ListId,
        items: impl Iterator<Item = &'i ItemId>,
    ) -> Self {
        let mut taken = HashSet::default();
        let items = items.filter(|item| taken.insert(*item)).cloned().collect();
        let mut shown = self.clone();
        for other in shown.lists.values_mut() {
            other.retain(|item| !taken.contains(item));
        }
        shown.lists.insert(list.clone(), items);
        shown
    }

    pub(crate) fn items_of(&self, list: &ListId) -> &[ItemId] {
        self.lists.get(list).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn at(&self, position: &ListPosition) -> Option<&ItemId> {
        self.items_of(&position.list).get(position.index)
    }

    pub(crate) fn find(&self, item: &ItemId) -> Option<ListPosition> {
        let Index { rows_searched, built } = &self.index;
        if rows_searched.load(Relaxed) > SEARCHES_PER_INDEX * self.count {
            let (numbers, positions) = built.get_or_init(|| self.build_index());
            return positions.get(*numbers.get(item)?).cloned();
        }
        self.lists.iter().find_map(|(list, items)| {
            let index = items.iter().position(|other| other == item);
            rows_searched.fetch_add(index.unwrap_or(items.len()) + 1, Relaxed);
            Some(ListPosition { index: index?, list: list.clone() })
        })
    }

    fn build_index(&self) -> (HashMap<ItemId, usize>, Vec<ListPosition>) {
        let (mut numbers, mut positions) = (HashMap::default(), Vec::new());
        numbers.reserve(self.count);
        for (list, items) in &self.lists {
            for (index, item) in items.iter().enumerate() {
                numbers.insert(item.clone(), positions.len());
                positions.push(ListPosition { list: list.clone(), index });
            }
        }
        (numbers, positions)
    }

    /// [`find`](Self::find), for an item that is most likely still at `last`.
    pub(crate) fn find_again(&self, item: &ItemId, last: &ListPosition) -> Option<ListPosition> {
        if self.at(last) == Some(item) { Some(last.clone()) } else { self.find(item) }
    }

    /// Each of the items that is shown, with its position.
    pub(super) fn find_all<'i>(&self, items: &'i [ItemId]) -> Vec<(&'i ItemId, ListPosition)> {
        items.iter().filter_map(|item| Some((item, self.find(item)?))).collect_vec()
    }

    pub(crate) fn is_locked(&self, item: &ItemId) -> bool {
        self.locked.contains(item)
    }

    pub(crate) fn is_match(&self, item: &ItemId) -> bool {
        self.matches.as_ref().is_some_and(|matches| matches.contains(item))
    }

    pub(crate) fn can_select(&self, item: &ItemId) -> bool {
        !self.is_disabled && !self.is_locked(item)
    }

    pub(crate) fn can_move(&self, item: &ItemId) -> bool {
        self.can_select(item) && !self.undraggable.contains(item)
    }
}
