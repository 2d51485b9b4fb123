//! Keeps a moved item between its neighbours when another tab has given those new keys.
//!
//! Say one tab moves `x` between `a` and `b`, while another re-spaces the list. After a plain merge
//! `x` has its key and `a` and `b` have new ones, so `x` could be anywhere. To mend that, each side
//! of the merge is walked in its own order, and an item that only this side had there gets a new
//! key if it is no longer between its neighbours.

use super::{
    clock::IMPORTED,
    entries::{Cause, Entries},
    entry::EntryIndex,
    record::{Location, Record},
};
use crate::{
    key::{self, Key},
    order::{format::StoredOrder, transaction::BulkEdit},
    sorting::sort_indices,
};

/// For each entry, the record that one side had before the merge.
pub(super) type Side = Vec<Option<Record>>;

/// This order's side, if it and the text give any one place different keys.
pub(super) fn records_if_respaced(entries: &Entries, stored: &StoredOrder) -> Option<Side> {
    let is_respaced = stored.entries.iter().any(|theirs| {
        entries.find(&theirs.id).is_some_and(|entry| {
            let ours = &entries[entry].record;
            ours.location != theirs.record.location && is_same_place(ours, &theirs.record)
        })
    });
    let record = |entry| entries.is_placed(entry).then(|| entries[entry].record.clone());
    is_respaced.then(|| entries.indices().map(record).collect())
}

/// Runs after the text's entries have been merged.
pub(super) fn restore_neighbours(edit: &mut BulkEdit<'_>, mut ours: Side, stored: &StoredOrder) {
    ours.resize(edit.entries.len(), None);
    let mut theirs: Side = vec![None; edit.entries.len()];
    for stored in &stored.entries {
        // An item may be in a text twice.
        if let Some(entry) = edit.entries.find(&stored.id)
            && theirs[entry].as_ref().is_none_or(|other| stored.record.beats(other))
        {
            theirs[entry] = Some(stored.record.clone());
        }
    }
    restore_side(edit, &ours, &theirs);
    restore_side(edit, &theirs, &ours);
}

/// Whether two records stand for one place among the other items, perhaps under different keys.
fn is_same_place(a: &Record, b: &Record) -> bool {
    // Two different moves may share a timestamp by chance. Then neither has been revised.
    let is_one_move =
        a.moved <= IMPORTED || a.revision > 0 || b.revision > 0 || a.location == b.location;
    a.moved == b.moved
        && is_one_move
        && (&a.location.list, a.hint) == (&b.location.list, b.hint)
        && a.location.key.is_some()
        && b.location.key.is_some()
}

fn restore_side(edit: &mut BulkEdit<'_>, side: &Side, other: &Side) {
    let location = |entry: EntryIndex| side[entry].as_ref().map(|record| &record.location);
    let list = |entry: EntryIndex| location(entry).map(|location| &location.list);
    let entries = &*edit.entries;
    let mut sorted: Vec<_> = entries.indices().filter(|&entry| entries.is_placed(entry)).collect();
    sort_indices(&mut sorted, &|a, b| {
        let order = |entry| (list(entry), location(entry), &entries[entry].id);
        order(a).cmp(&order(b))
    });

    for one_list in sorted.chunk_by(|&a, &b| list(a) == list(b)) {
        // The items that only this side had here, since the last that both had in one place.
        let mut run = Vec::new();
        let mut lower: Option<Key> = None;
        let mut has_lower_changed = false;
        for &entry in one_list {
            let Some(before) = &side[entry] else { continue };
            let now = &edit.entries[entry].record;
            let has_changed = now.location != before.location;
            let is_shared = other[entry].as_ref().is_some_and(|it| it.location == before.location);
            if is_shared || (has_changed && is_same_place(before, now)) {
                let upper = now.location.key.clone();
                if has_lower_changed || has_changed {
                    bring_between(edit, &run, lower.as_ref(), upper.as_ref());
                }
                run.clear();
                lower = upper;
                has_lower_changed = has_changed;
            } else if !has_changed {
                run.push(entry);
            }
        }
        if has_lower_changed {
            bring_between(edit, &run, lower.as_ref(), None);
        }
    }
}

fn bring_between(
    edit: &mut BulkEdit<'_>,
    run: &[EntryIndex],
    lower: Option<&Key>,
    upper: Option<&Key>,
) {
    let is_between = |&entry: &EntryIndex| {
        let key = edit.entries[entry].record.location.key.as_ref();
        lower < key && (upper.is_none() || key < upper)
    };
    if run.iter().all(is_between) {
        return;
    }
    for (&entry, key) in run.iter().zip(key::spread(lower, upper, run.len()).unwrap_or_default()) {
        let list = edit.entries[entry].record.location.list.clone();
        edit.write(entry, Location { key: Some(key), list }, Cause::Respacing);
    }
}
