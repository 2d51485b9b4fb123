//! Where an item goes when it is first seen.
//!
//! The result must never change between releases, or two tabs with different releases would give
//! one item different keys.

use super::groups::{Anchor, GroupAnchors, hint_of, is_plain};
use crate::{
    collections::HashMap,
    order::{
        crdt::{Entries, EntryIndex},
        index::{ListNumber, OrderView},
        membership::Membership,
    },
    sorting::sort_indices,
};

/// New items that go side by side into one gap.
pub(crate) struct Insertion {
    pub(crate) entries: Vec<EntryIndex>,
    pub(crate) list: ListNumber,
    pub(crate) position: usize,
}

/// Where one new item goes.
#[derive(Clone, Copy)]
pub(crate) struct Landing {
    entry: EntryIndex,
    anchor: Anchor,
    /// In its list's sequence, before any new item is in it.
    pub(crate) position: usize,
}

impl Landing {
    /// `previous` is the last plain item of the same list, if several are placed at once.
    pub(crate) fn find(
        view: OrderView<'_>,
        groups: &mut GroupAnchors,
        entry: EntryIndex,
        previous: Option<Self>,
    ) -> Self {
        let anchor = if is_plain(view.entries, entry) {
            plain_anchor(view, entry, previous)
        } else {
            groups.find(view, entry)
        };
        let position = match anchor {
            Anchor::After(member) => view.position(member) + 1,
            Anchor::Before(member) => view.position(member),
            Anchor::End => view.sequence_of(entry).len(),
        };
        Self { entry, anchor, position }
    }
}

/// Plans the places of all present items that have no key. The insertions come from the back of
/// each list, so that making one does not shift those still to come.
pub(crate) fn plan(view: OrderView<'_>, groups: &mut GroupAnchors) -> Vec<Insertion> {
    let OrderView { entries, membership, index } = view;
    let mut new: Vec<_> = membership.present().filter(|&entry| !entries[entry].has_key()).collect();
    let group = |entry: EntryIndex| (index.list_of(entry), entries[entry].id.group());
    sort_indices(&mut new, &|a, b| group(a).cmp(&group(b)));

    // Each landing comes with the app's position of the first new item of its group.
    let mut landings: Vec<(Landing, usize)> = Vec::with_capacity(new.len());
    for one_group in new.chunk_by(|&a, &b| group(a) == group(b)) {
        let mut previous = None;
        for &entry in one_group {
            let landing = Landing::find(view, groups, entry, previous);
            if is_plain(entries, entry) {
                previous = Some(landing);
            }
            landings.push((landing, membership.app_position(one_group[0])));
        }
    }

    // Within a gap: those that follow their group, then those that lead theirs, then new groups.
    // Groups come in the app's order, and their items by hint. The sort is stable.
    let gap = |at: usize| (index.list_of(new[at]), landings[at].0.position);
    let order_in_gap = |at: usize| {
        let (Landing { entry, anchor, .. }, group_position) = landings[at];
        let side = match anchor {
            Anchor::After(_) => 0,
            Anchor::Before(_) => 1,
            Anchor::End => 2,
        };
        (side, group_position, hint_of(entries, entry), !is_plain(entries, entry))
    };
    let mut sorted: Vec<usize> = (0..new.len()).collect();
    sort_indices(&mut sorted, &|a, b| {
        gap(a).cmp(&gap(b)).then_with(|| order_in_gap(a).cmp(&order_in_gap(b)))
    });
    let insertion = |in_gap: &[usize]| {
        let (list, position) = gap(in_gap[0]);
        Insertion { entries: in_gap.iter().map(|&at| new[at]).collect(), list, position }
    };
    sorted.chunk_by(|&a, &b| gap(a) == gap(b)).rev().map(insertion).collect()
}

/// One list's present entries as an empty order would place them: group by group in the app's order, and by
/// hint within a group.
pub(crate) fn as_first_placed(
    mut list: Vec<EntryIndex>,
    entries: &Entries,
    membership: &Membership,
) -> Vec<EntryIndex> {
    list.sort_by_key(|&entry| membership.app_position(entry));
    let mut group_ranks = HashMap::default();
    for &entry in &list {
        let rank = group_ranks.len();
        group_ranks.entry(entries[entry].id.group()).or_insert(rank);
    }
    list.sort_by_cached_key(|&entry| {
        let group = entries[entry].id.group();
        let hint = if entries.has_own_key(entry) {
            entries[entry].record.hint
        } else {
            membership.declared_hint(entry)
        };
        let is_plain = hint.is_none() && group.is_empty();
        (group_ranks[group], hint.unwrap_or(0), !is_plain)
    });
    list
}

/// A plain item goes after the item without a group that precedes it in the app's order, or else
/// before the first of them. Items with hints count as earlier or later by the hint's sign.
fn plain_anchor(view: OrderView<'_>, entry: EntryIndex, previous: Option<Landing>) -> Anchor {
    let OrderView { entries, membership, index } = view;
    let sequence = view.sequence_of(entry);
    let is_neighbour = |other: EntryIndex| {
        index.list_of(other) == index.list_of(entry) && entries[other].id.group().is_empty()
    };

    // The neighbour is usually close by. If it is not, the list itself is the shorter search.
    for other in membership.preceding(entry).take(sequence.len()) {
        if let Some(previous) = previous.filter(|previous| previous.entry == other) {
            return previous.anchor;
        } else if is_neighbour(other) && entries[other].has_key() && hint_of(entries, other) == 0 {
            return Anchor::After(other);
        }
    }

    // Absent items count only if no other is there, and have no place in the app's order.
    let is_any_present = sequence.present_entries().any(is_neighbour);
    let rank = |other: EntryIndex| {
        let is_present = entries[other].is_present;
        (
            hint_of(entries, other),
            if is_present { membership.app_position(other) } else { usize::MAX },
        )
    };
    let neighbours = || {
        (sequence.entries())
            .filter(|&other| is_neighbour(other) && entries[other].is_present == is_any_present)
    };
    match neighbours().filter(|&other| rank(other) < rank(entry)).max_by_key(|&other| rank(other)) {
        Some(earlier) => Anchor::After(earlier),
        None if is_any_present => {
            neighbours().min_by_key(|&other| rank(other)).map_or(Anchor::End, Anchor::Before)
        }
        None => Anchor::End,
    }
}
