//! Which list shows an item.
//!
//! That is the stored list, unless the item would be out of reach there: the app lacks the list or
//! the parent, the tree is too deep, or two tabs have made a cycle. Nothing is written, so the item
//! goes back when the cause does.

use crate::{
    ListId,
    order::{
        crdt::{Entries, EntryIndex},
        membership::Membership,
    },
};

/// The most levels in a tree.
pub(crate) const MAX_DEPTH: usize = 32;

/// Whether an order shows the lists under its items.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Nesting {
    /// Every item is shown at the top level. Stored parents are kept.
    #[default]
    Flat,
    Nested,
}

/// Where a tree shows an item.
pub(super) enum ShownIn {
    StoredList,
    /// Its parent is absent, so it moves up into that one's list.
    ListOf(EntryIndex),
    TopLevel(ListId),
}

/// The top-level list for an item: the stored one if the app has it, else the declared one, else
/// the app's first. In a tree, the declared lists of its declared ancestors are tried too.
pub(super) fn top_level_list(
    entries: &Entries,
    membership: &Membership,
    entry: EntryIndex,
    nesting: Nesting,
) -> ListId {
    let stored = &entries[entry].record.location.list;
    if membership.has_list(entry, stored) {
        return stored.clone();
    }
    let outer = |list: &&ListId| Some(membership.declared_list(entries.find(list.parent()?)?));
    let levels = if nesting == Nesting::Nested { MAX_DEPTH } else { 1 };
    let mut declared =
        std::iter::successors(Some(membership.declared_list(entry)), outer).take(levels);
    let found = declared.find(|list| membership.has_list(entry, list));
    found.or(membership.lists_of(entry).first()).cloned().unwrap_or_default()
}

pub(super) fn stored_parent(entries: &Entries, entry: EntryIndex) -> Option<EntryIndex> {
    let parent = entries.find(entries[entry].record.location.list.parent()?)?;
    entries.is_kept(parent).then_some(parent)
}

/// Calls `show` for each entry of a tree, parents before their children.
pub(super) fn resolve_tree(
    entries: &Entries,
    membership: &Membership,
    show: &mut dyn FnMut(EntryIndex, ShownIn),
) {
    const UNVISITED: usize = usize::MAX;
    const ON_PATH: usize = usize::MAX - 1;
    let mut depths = vec![UNVISITED; entries.len()];
    // From an entry up to the last of its ancestors that has no depth yet.
    let mut path = Vec::new();
    for start in entries.indices() {
        let mut next = Some(start);
        while let Some(entry) = next.filter(|&entry| depths[entry] == UNVISITED) {
            depths[entry] = ON_PATH;
            path.push(entry);
            next = stored_parent(entries, entry);
        }
        if let Some(met_again) = next.filter(|&entry| depths[entry] == ON_PATH) {
            break_cycle(entries, met_again, &mut path);
        }
        while let Some(entry) = path.pop() {
            let parent = stored_parent(entries, entry).filter(|&parent| depths[parent] < MAX_DEPTH);
            let shown_in = match parent {
                Some(parent) if entries[parent].is_present => ShownIn::StoredList,
                Some(parent) => ShownIn::ListOf(parent),
                None => {
                    ShownIn::TopLevel(top_level_list(entries, membership, entry, Nesting::Nested))
                }
            };
            let own_level = usize::from(entries[entry].is_present);
            depths[entry] = parent.map_or(0, |parent| depths[parent]) + own_level;
            show(entry, shown_in);
        }
    }
}

/// Two tabs have put items under each other, and the earliest of those moves gives way. The cycle
/// is rotated so that its item is last on the path. It is then taken first, while its parent has no
/// depth, and so goes to the top level.
fn break_cycle(entries: &Entries, met_again: EntryIndex, path: &mut [EntryIndex]) {
    let start = path.iter().position(|&entry| entry == met_again).unwrap_or(0);
    let age = |at: &usize| (entries[path[*at]].record.moved, &entries[path[*at]].id);
    let earliest = (start..path.len()).min_by_key(age).unwrap_or(start);
    path[start..=earliest].reverse();
    path[earliest + 1..].reverse();
    path[start..].reverse();
}
