//! Merges a stored text into the order. This is where two tabs meet.

use super::{
    clock::{Clock, MAX_PLAUSIBLE},
    entries::{Cause, Entries},
    entry::EntryIndex,
    record::Record,
    respacing,
    unknown::UnknownFields,
};
use crate::order::{
    format::{StoredEntry, StoredOrder},
    transaction::{BulkEdit, Transaction},
};

/// How to merge the text of a store.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum MergeMode {
    /// A move made since the last read beats all in the text, whatever the clocks say, since the
    /// user made it last.
    Store,
    /// Records that were made here are dropped: see [`rebase`](super::rebase).
    FirstRead,
    /// A local copy or a backup, which may be older than what the order has.
    Copy,
}

/// The plain merge behind `Order::merge`, which gives the same result in any order of texts.
pub(crate) fn merge_text(tx: &mut Transaction<'_>, stored: &StoredOrder) {
    let mut edit = tx.edit();
    let prepared = prepare(&mut edit, stored);
    let stored = prepared.as_ref().unwrap_or(stored);
    merge_entries(&mut edit, stored, false);
    merge_unknown(edit.entries, stored, UnknownFields::unite);
    tx.follow_app_after_merge(stored, false);
}

/// Merges what a store holds, and returns whether the order has something that the store lacks.
pub(crate) fn merge_store(tx: &mut Transaction<'_>, stored: &StoredOrder, mode: MergeMode) -> bool {
    let has_default_limit = tx.eviction().has_default_limit();
    let mut edit = tx.edit();
    if mode == MergeMode::FirstRead {
        for entry in edit.entries.indices() {
            if edit.entries[entry].flags.is_local {
                edit.entries.discard_record(entry);
            }
        }
    }
    let prepared = prepare(&mut edit, stored);
    let stored = prepared.as_ref().unwrap_or(stored);
    let before = respacing::records_if_respaced(edit.entries, stored);
    if has_default_limit {
        protect_arranged_side(edit.entries, stored);
    }
    let is_stored = merge_entries(&mut edit, stored, mode == MergeMode::Store);
    // This release never changes unknown fields, so the store's are the latest.
    let merge = match mode {
        MergeMode::Store | MergeMode::FirstRead => UnknownFields::clone_from,
        MergeMode::Copy => UnknownFields::fill,
    };
    merge_unknown(edit.entries, stored, merge);
    if let Some(before) = before {
        respacing::restore_neighbours(&mut edit, before, stored);
    }
    tx.follow_app_after_merge(stored, mode == MergeMode::FirstRead);

    let entries = tx.view().entries;
    let is_missing = |entry: EntryIndex| {
        entries.is_kept(entry)
            && (is_stored.get(entry) != Some(&true) || entries[entry].flags.is_local)
    };
    (stored.horizon < entries.horizon() && entries.horizon() < MAX_PLAUSIBLE)
        || entries.indices().any(is_missing)
}

/// Takes out the locations that are only in memory. Returns the text to merge in place of `stored`, if that is another.
fn prepare(edit: &mut BulkEdit<'_>, stored: &StoredOrder) -> Option<StoredOrder> {
    edit.entries.indices().for_each(|entry| edit.entries.show_as_stored(entry));
    edit.defaults?.prepare_merge(edit.entries, stored)
}

/// An order in which nothing is arranged evicts much sooner than one in which something is. When
/// one of each kind meet, the arranged one's entries are lifted above both horizons.
fn protect_arranged_side(entries: &mut Entries, stored: &StoredOrder) {
    if entries.horizon() == stored.horizon {
        return;
    }
    let horizon = entries.horizon().max(stored.horizon);
    let protected: Vec<EntryIndex> = match (entries.any_arranged(), stored.any_arranged()) {
        (true, false) => entries.indices().filter(|&entry| entries.is_kept(entry)).collect(),
        (false, true) => stored.entries.iter().map(|it| entries.find_or_insert(&it.id)).collect(),
        _ => return,
    };
    for entry in protected {
        entries.log_change(entry);
        entries.raise_seen(entry, horizon + 1);
    }
}

/// Returns for each entry whether the text has it as the order now does.
fn merge_entries(
    edit: &mut BulkEdit<'_>,
    stored: &StoredOrder,
    just_moved_wins: bool,
) -> Vec<bool> {
    let written_at = catch_up(edit.clock, stored);
    edit.entries.reserve(stored.entries.len());
    let mut is_stored = vec![false; edit.entries.len() + stored.entries.len()];
    for theirs in &stored.entries {
        let entry = edit.entries.find_or_insert(&theirs.id);
        merge_record(edit, entry, &theirs.record, just_moved_wins);
        let entries = &mut *edit.entries;
        entries.merge_state(entry, &theirs.state);
        let seen = theirs.seen.filter(|&seen| seen <= MAX_PLAUSIBLE);
        // 0 stands for an entry that has never had a key.
        entries.raise_seen(entry, seen.unwrap_or(written_at).max(1));
        if entries[entry].record == theirs.record {
            entries.flags_mut(entry).is_local = false;
            is_stored[entry] = entries[entry].state == theirs.state;
        }
    }
    follow_evictions(edit, stored.horizon);
    is_stored
}

fn merge_record(
    edit: &mut BulkEdit<'_>,
    entry: EntryIndex,
    theirs: &Record,
    just_moved_wins: bool,
) {
    let ours = &edit.entries[entry];
    // A new entry has no record yet. `beats` would not always say so: its revision of 0 counts as
    // later than a very high one, since revisions wrap around.
    let is_new = ours.record == Record::default() && *theirs != ours.record;
    let theirs_wins = theirs.beats(&ours.record) || is_new;
    if theirs_wins && just_moved_wins && ours.flags.is_just_moved {
        // Our move is made again, on top of theirs.
        let record = edit.entries.record_mut(entry);
        (record.moved, record.revision) = (theirs.moved, theirs.revision);
        let location = record.location.clone();
        edit.write(entry, location, Cause::Move);
    } else if theirs_wins {
        edit.entries.replace_record(entry, theirs.clone());
    } else if !edit.entries.is_kept(entry) {
        // It was evicted here, and the other side's `seen` may bring it back.
        edit.entries.log_change(entry);
    }
}

/// Evicts what the other side has evicted, apart from the items that this app has.
fn follow_evictions(BulkEdit { entries, membership, .. }: &mut BulkEdit<'_>, horizon: u64) {
    for entry in entries.indices() {
        let (is_present, seen) = (entries[entry].is_present, entries[entry].seen);
        if !is_present && entries.horizon() < seen && seen <= horizon {
            entries.log_change(entry);
        } else if is_present && !entries[entry].has_key() && !entries[entry].flags.is_following {
            // It starts again as the app declared it.
            let record = entries.record_mut(entry);
            record.location.list = membership.declared_list(entry).clone();
            record.hint = membership.declared_hint(entry);
        }
    }
    entries.raise_horizon(horizon);
}

/// Brings the clock up to the text's, and returns the timestamp at which the text was written.
fn catch_up(clock: &mut Clock, stored: &StoredOrder) -> u64 {
    let of_root = if stored.clock <= MAX_PLAUSIBLE { stored.clock } else { clock.now() };
    let of_entry = |entry: &StoredEntry| [entry.record.moved, entry.seen.unwrap_or(0)];
    let plausible = stored.entries.iter().flat_map(of_entry).filter(|&it| it <= MAX_PLAUSIBLE);
    let written_at = plausible.fold(of_root, u64::max).max(stored.horizon + 1);
    clock.catch_up(written_at);
    written_at
}

fn merge_unknown(
    entries: &mut Entries,
    stored: &StoredOrder,
    merge: fn(&mut UnknownFields, &UnknownFields),
) {
    if let Some(theirs) = &stored.unknown {
        merge(entries.root_unknown_mut(), theirs);
    }
    // Most orders have no such fields, and need not look up each entry again.
    let any_here = entries.iter().any(|entry| !entry.unknown.is_empty());
    for theirs in &stored.entries {
        if any_here || !theirs.unknown.is_empty() {
            let entry = entries.find_or_insert(&theirs.id);
            merge(entries.unknown_mut(entry), &theirs.unknown);
        }
    }
}
