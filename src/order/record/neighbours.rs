//! Keeps a moved item between its neighbours when the other side of a merge has given those other keys.
//!
//! Say one device moves `x` between `a` and `b`, while another pins or re-spaces the list by itself. After a plain
//! merge `x` has its key and `a` and `b` may have others, so `x` could be anywhere. To mend that, each side of the
//! merge is walked in its own order. The items that both sides have in one place are *anchors*. A *run* of items that
//! only this side has there gets new keys if it is no longer between its anchors.
//!
//! Moves that were made before the first read are the same case, with keys that always give way.

use std::cmp::Ordering;

use super::{
    clock::IMPORTED,
    entries::Record,
    placement::{Location, NOWHERE, Placement},
};
use crate::{
    ListId,
    collections::{CollectVec, HashMap, PushAll},
    key,
    order::ids::{Ids, Index},
    sorting::sort_indices,
};

/// What one side had before the merge.
pub(super) struct Side<'a> {
    /// By index.
    pub(super) placements: Vec<&'a Placement>,
    pub(super) is_provisional: bool,
}

struct Run {
    items: Vec<Index>,
    lower: Option<Anchor>,
    upper: Option<Anchor>,
}

#[derive(Clone, Copy)]
struct Anchor {
    index: Index,
    /// If not, the other side has moved it. Provisional keys may have no better anchor.
    is_firm: bool,
}

enum Target {
    Start,
    After(Index),
    Before(Index),
    End,
}

impl Run {
    fn target(&self) -> Target {
        match (self.lower, self.upper) {
            (_, Some(upper)) if upper.is_firm => Target::Before(upper.index),
            (Some(lower), _) if lower.is_firm => Target::After(lower.index),
            (Some(_), Some(upper)) => Target::Before(upper.index),
            (None, Some(_)) => Target::Start,
            (_, None) => Target::End,
        }
    }
}

/// Whether taking one of these for the other could leave a third item out of place.
pub(super) fn conflict(a: &Placement, b: &Placement) -> bool {
    let loses_pin = |a: &Placement, b: &Placement| a.is_pin() && !b.has_key() && *b != NOWHERE;
    loses_pin(a, b) || loses_pin(b, a) || (is_same_place(a, b) && !a.location.is_at(&b.location))
}

/// Runs after the placements have been merged. Returns the entries that it has given new keys.
pub(super) fn restore(
    record: &mut Record,
    ids: &Ids,
    [ours, theirs]: [&Side<'_>; 2],
) -> Vec<Index> {
    let mut runs = Vec::new();
    for (side, other) in [(ours, theirs), (theirs, ours)] {
        revive_pins(record, side, other);
        let location = |index: Index| &side.placements[index].location;
        let sorted = sorted(record, ids, &location);
        for list in sorted.chunk_by(|&a, &b| location(a).list == location(b).list) {
            let found = runs_of(record, list, side, other);
            if !side.is_provisional {
                runs.push_all(found.into_iter().filter(|run| is_astray(record, side, run)));
            } else if list.iter().any(|&index| side.placements[index].is_move) {
                runs.push_all(found);
            } else {
                found
                    .iter()
                    .flat_map(|run| &run.items)
                    .for_each(|&index| unpin(record, index, other));
            }
        }
    }
    give_keys(record, ids, &runs)
}

/// Whether two placements stand for one place among the other items, perhaps under different keys.
fn is_same_place(a: &Placement, b: &Placement) -> bool {
    // Two different moves may share a timestamp by chance. Then neither has been revised.
    let is_one_move = a.stamp == b.stamp
        && (a.stamp <= IMPORTED || a.revision > 0 || b.revision > 0 || a.location == b.location);
    let are_alike = if a.is_move { b.is_move && is_one_move } else { a.is_pin() && b.is_pin() };
    are_alike && a.location.list == b.location.list
}

/// A move means nothing without its list's pins. So a reset or an undo that knew nothing of a later move leaves those.
fn revive_pins(record: &mut Record, side: &Side<'_>, other: &Side<'_>) {
    let mut latest_move: HashMap<ListId, Index> = HashMap::default();
    for (index, ours) in side.placements.iter().enumerate() {
        let now = record.placement(index);
        if ours.is_move
            && now.location == ours.location
            && !is_same_place(ours, other.placements[index])
        {
            let latest = latest_move.entry(ours.location.list.clone()).or_insert(index);
            if record.placement(*latest).stamp < now.stamp {
                *latest = index;
            }
        }
    }
    for (index, ours) in side.placements.iter().enumerate().filter(|(_, it)| it.is_pin()) {
        let is_earlier =
            |&moved: &Index| record.placement(index).stamp < record.placement(moved).stamp;
        let is_keyless = record.get(index).is_some_and(|entry| !entry.placement.has_key());
        if is_keyless && latest_move.get(&ours.location.list).is_some_and(is_earlier) {
            let placement = record.revise(index);
            (placement.location, placement.home) = (ours.location.clone(), ours.home.clone());
        }
    }
}

/// `list` is one of the side's lists, in its order.
fn runs_of(record: &Record, list: &[Index], side: &Side<'_>, other: &Side<'_>) -> Vec<Run> {
    let (mut runs, mut items, mut lower) = (Vec::new(), Vec::new(), None);
    for &index in list {
        let (before, now, theirs) =
            (side.placements[index], record.placement(index), other.placements[index]);
        let is_kept = now.location.is_at(&before.location);
        let is_firm = is_same_place(before, theirs) || theirs.location.is_at(&before.location);
        let is_in_list = now.has_key() && now.location.list == before.location.list;
        if is_in_list && (is_firm || (side.is_provisional && !is_kept)) {
            let upper = Some(Anchor { index, is_firm });
            runs.push(Run { items: std::mem::take(&mut items), lower, upper });
            lower = upper;
        } else if is_kept {
            items.push(index);
        }
        runs.pop_if(|run| run.items.is_empty());
    }
    runs.push_all((!items.is_empty()).then_some(Run { items, lower, upper: None }));
    runs
}

fn is_astray(record: &Record, side: &Side<'_>, Run { items, lower, upper }: &Run) -> bool {
    let key = |index: Index| &record.placement(index).location.key;
    let has_changed = |it: &Anchor| *key(it.index) != side.placements[it.index].location.key;
    let is_between = |&index: &Index| {
        lower.is_none_or(|it| key(it.index) < key(index))
            && upper.is_none_or(|it| key(index) < key(it.index))
    };
    lower.iter().chain(upper).any(has_changed) && !items.iter().all(is_between)
}

/// A provisional pin in a list with no move says nothing, so the item is placed as a new one.
fn unpin(record: &mut Record, index: Index, other: &Side<'_>) {
    if *other.placements[index] == NOWHERE && record.placement(index).stamp == 0 {
        record.edit(index).placement = Placement::default();
    } else {
        record.revise(index).unpin(None);
    }
    if record.get(index).is_some_and(|entry| entry.is_blank()) {
        record.remove(index);
    }
}

fn give_keys(record: &mut Record, ids: &Ids, runs: &[Run]) -> Vec<Index> {
    let mut is_in_run = vec![false; ids.indices().len()];
    runs.iter().flat_map(|run| &run.items).for_each(|&index| is_in_run[index] = true);
    let location = |index: Index| &record.placement(index).location;
    let mut staying = sorted(record, ids, &location);
    staying.retain(|&index| !is_in_run[index]);

    let list = |run: usize| &location(runs[run].items[0]).list;
    let gap = |run: usize| {
        staying.partition_point(|&index| match runs[run].target() {
            Target::Start => location(index).list < *list(run),
            Target::After(lower) => compare(location(index), location(lower)).is_le(),
            Target::Before(upper) => compare(location(index), location(upper)).is_lt(),
            Target::End => location(index).list <= *list(run),
        })
    };
    let gaps = (0..runs.len()).map(|run| (list(run), gap(run))).collect_vec();
    let mut in_order = (0..runs.len()).collect_vec();
    let place =
        |run: usize| (gaps[run], matches!(runs[run].target(), Target::Before(_) | Target::End));
    sort_indices(&mut in_order, |a, b| place(a).cmp(&place(b)));

    let mut new_keys = Vec::new();
    for in_gap in in_order.chunk_by(|&a, &b| gaps[a] == gaps[b]) {
        let (list, gap) = gaps[in_gap[0]];
        let key = |at: usize| {
            location(*staying.get(at)?).key.as_ref().filter(|_| location(staying[at]).list == *list)
        };
        let (lower, upper) = (gap.checked_sub(1).and_then(key), key(gap));
        let items = in_gap.iter().flat_map(|&run| &runs[run].items).copied().collect_vec();
        // A list that only one side has keeps its keys.
        if lower.or(upper).is_some() || in_gap.len() > 1 {
            let keys = key::spread(lower, upper, items.len()).unwrap_or_default();
            new_keys.push_all(items.into_iter().zip(keys));
        }
    }
    let write = |(index, key)| {
        record.revise(index).location.key = Some(key);
        index
    };
    new_keys.into_iter().map(write).collect_vec()
}

/// The record's entries that have a key at `location`, by list and key.
fn sorted<'a>(record: &Record, ids: &Ids, location: &dyn Fn(Index) -> &'a Location) -> Vec<Index> {
    let has_key = |&index: &Index| record.get(index).is_some() && location(index).key.is_some();
    let mut sorted = ids.indices().filter(has_key).collect_vec();
    sort_indices(&mut sorted, |a, b| {
        compare(location(a), location(b)).then_with(|| ids[a].cmp(&ids[b]))
    });
    sorted
}

fn compare(a: &Location, b: &Location) -> Ordering {
    (&a.list, &a.key).cmp(&(&b.list, &b.key))
}
