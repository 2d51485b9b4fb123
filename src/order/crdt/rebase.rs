//! The first read of a store.
//!
//! Keys that were made before it mean nothing beside the stored ones. So they are dropped, and the
//! moves that the user has made so far are made again on the stored order, between the same
//! neighbours.

use super::{
    clock::IMPORTED,
    entry::EntryIndex,
    merge::{MergeMode, merge_store},
};
use crate::{
    ListId,
    order::{
        format::StoredOrder,
        index::{Nesting, OrderView},
        transaction::{ResetTo, Transaction},
        types::{Item, Place},
    },
};

/// A move that was made before the first read.
struct EarlyMove {
    entry: EntryIndex,
    after: Option<EntryIndex>,
    before: Option<EntryIndex>,
    list: ListId,
}

/// [`rebase`], also for the moves of earlier visits that a local copy has kept. Those keep their
/// timestamps, so that they give way to later moves from other devices.
///
/// Returns whether the order has something that the store lacks.
pub(crate) fn merge_first_read(tx: &mut Transaction<'_>, stored: &StoredOrder) -> bool {
    let old_timestamps = resume_earlier_moves(tx, stored);
    let moved = just_moved(tx);
    let is_ahead = rebase(tx, stored);
    for entry in moved {
        if let Some(timestamp) = old_timestamps[entry]
            && tx.view().entries[entry].flags.is_just_moved
        {
            tx.backdate_move(entry, timestamp);
        }
    }
    is_ahead
}

/// Marks the moves of earlier visits to be made again, unless the store has a later one of the same
/// item. Returns the timestamp of each entry's such move.
fn resume_earlier_moves(tx: &mut Transaction<'_>, stored: &StoredOrder) -> Vec<Option<u64>> {
    let mut timestamps = Vec::new();
    for entry in tx.view().entries.indices() {
        let moved = tx.view().entries[entry].record.moved;
        let flags = tx.flags_mut(entry);
        let is_earlier = flags.is_local && !flags.is_just_moved && moved > IMPORTED;
        flags.is_just_moved |= is_earlier;
        timestamps.push(is_earlier.then_some(moved));
    }
    if timestamps.iter().all(Option::is_none) {
        return timestamps;
    }
    for theirs in &stored.entries {
        if let Some(entry) = tx.view().entries.find(&theirs.id)
            && timestamps[entry].is_some_and(|ours| ours <= theirs.record.moved)
        {
            tx.flags_mut(entry).is_just_moved = false;
        }
    }
    timestamps
}

/// Returns whether the order has something that the store lacks.
pub(crate) fn rebase(tx: &mut Transaction<'_>, stored: &StoredOrder) -> bool {
    let (moved, entries) = (just_moved(tx), tx.view().entries);
    let is_ahead = if !moved.is_empty() && entries.indices().any(|it| entries.is_placed_absent(it))
    {
        with_all_present(tx, |tx| merge_and_replay(tx, stored))
    } else {
        merge_and_replay(tx, stored)
    };
    for entry in moved {
        let entries = tx.view().entries;
        // The stored order had it there already, but the move must still beat earlier ones.
        if !entries[entry].flags.is_just_moved && entries.is_placed(entry) {
            tx.move_in_place(entry);
        }
    }
    tx.keep_keys_beside_moves();
    is_ahead
}

fn just_moved(tx: &mut Transaction<'_>) -> Vec<EntryIndex> {
    let entries = tx.view().entries;
    entries.indices().filter(|&entry| entries[entry].flags.is_just_moved).collect()
}

fn merge_and_replay(tx: &mut Transaction<'_>, stored: &StoredOrder) -> bool {
    let moves = early_moves(tx.view());
    let mut resets = just_moved(tx);
    resets.retain(|&entry| tx.view().entries[entry].flags.is_following);
    tx.clear_history();
    let is_ahead = merge_store(tx, stored, MergeMode::FirstRead);
    // What the user has handed back to the defaults is handed back again.
    if !resets.is_empty() {
        tx.edit().drop_keys(&resets, ResetTo::DeclaredList);
    }
    let has_new_hints = tx.apply_declared_hints();
    for EarlyMove { entry, after, before, list } in moves.iter().rev() {
        let entries = tx.view().entries;
        let id = |neighbour: &Option<EntryIndex>| neighbour.map(|it| &entries[it].id);
        let place = Place::between(id(after), id(before)).in_list(list);
        if entries.is_placed(*entry) {
            // The stored order may have made the move a cycle. Then the stored place stands.
            _ = tx.move_to(&[*entry], &place);
        }
    }
    // Some of the moved items may be present only for now.
    tx.keep_keys_beside_moves();
    is_ahead || has_new_hints || !moves.is_empty() || !resets.is_empty()
}

fn early_moves(view: OrderView<'_>) -> Vec<EarlyMove> {
    let mut moves: Vec<EarlyMove> = Vec::new();
    for (list, sequence) in view.index.lists() {
        let first_of_list = moves.len();
        let mut after = None;
        for entry in sequence.entries() {
            let is_present = view.entries[entry].is_present;
            if is_present && let Some(previous) = moves[first_of_list..].last_mut() {
                previous.before.get_or_insert(entry);
            }
            // The moves are made again from the back, so `after` must be an item that stayed.
            let flags = view.entries[entry].flags;
            if flags.is_just_moved && !flags.is_following {
                moves.push(EarlyMove { entry, after, before: None, list: list.clone() });
            } else if is_present {
                after = Some(entry);
            }
        }
    }
    moves
}

/// Runs `act` as if the app had every item. A move needs its neighbours to be present, and the app
/// may have turned to another page of items since. Afterwards they count as just seen, so they
/// are the last to be evicted.
fn with_all_present<R>(tx: &mut Transaction<'_>, act: impl FnOnce(&mut Transaction<'_>) -> R) -> R {
    let OrderView { entries, membership, index } = tx.view();
    let item = |entry: EntryIndex| membership.declared_item(entry, &entries[entry].id);
    let absent = entries.indices().filter(|&entry| entries.is_placed_absent(entry));
    let all: Vec<Item> = membership.present().chain(absent).map(item).collect();
    let all: Vec<&Item> = all.iter().collect();
    let (present, nesting) = (&all[..membership.len()], index.nesting());
    // No list has said yet whether it is a tree, and the moves may be a tree's.
    if present.is_empty() {
        tx.set_nesting(Nesting::Nested);
    }
    // If they are too many, the moves are made among those that are present.
    _ = tx.declare_all(&all);
    let result = act(tx);
    _ = tx.declare_all(present);
    tx.set_nesting(nesting);
    result
}
