//! How a text is merged, by where it comes from: the order's store, or a copy beside that.
//!
//! Each function returns whether the order has something that the text lacks.

use super::{
    entries::FirstRead,
    merge::{MergeMode, merge_store},
    rebase::merge_first_read,
};
use crate::order::{format::StoredOrder, transaction::Transaction};

pub(crate) fn merge_from_store(tx: &mut Transaction<'_>, stored: &StoredOrder) -> bool {
    let is_first = !has_read_store(tx);
    tx.finish_first_read();
    if is_first && !stored.entries.is_empty() {
        merge_first_read(tx, stored)
    } else {
        merge_store(tx, stored, MergeMode::Store)
    }
}

/// Call it after each attempt to read the store. Also after a fault, a move that was made before is
/// no longer sure to be the latest.
pub(crate) fn end_read(tx: &mut Transaction<'_>) {
    if has_read_store(tx) {
        tx.update_all_flags(|flags| flags.is_just_moved = false);
    }
}

/// For a backup of an order that has a store of its own. It never stands for that store.
pub(crate) fn merge_from_backup(tx: &mut Transaction<'_>, backup: &StoredOrder) -> bool {
    if has_read_store(tx) || backup.entries.is_empty() {
        merge_store(tx, backup, MergeMode::Copy)
    } else {
        merge_before_first_read(tx, backup, merge_first_read)
    }
}

/// For a local copy with the store's keys, which can stand for the first read.
#[cfg(feature = "components")]
pub(crate) fn merge_from_copy(tx: &mut Transaction<'_>, copy: &StoredOrder) -> bool {
    if has_read_store(tx) || copy.entries.is_empty() {
        merge_store(tx, copy, MergeMode::Copy)
    } else {
        merge_from_store(tx, copy)
    }
}

/// For a local copy that was written before any store had answered. `is_first` if the order has
/// read no copy yet.
#[cfg(feature = "components")]
pub(crate) fn merge_from_provisional_copy(
    tx: &mut Transaction<'_>,
    copy: &StoredOrder,
    is_first: bool,
) -> Result<bool, crate::order::DocumentError> {
    use super::rebase::rebase;

    if !has_read_store(tx) {
        let merge = if is_first {
            rebase
        } else {
            |tx: &mut Transaction<'_>, copy: &StoredOrder| merge_store(tx, copy, MergeMode::Copy)
        };
        return Ok(merge_before_first_read(tx, copy, merge));
    }
    // The store has answered already, but the copy's moves can be found only among the copy's own
    // keys. So the order is set aside as a text, replaced by the copy, and merged back in as if it
    // were the store's first answer.
    let stored = StoredOrder::read(&tx.stored_text()?)?;
    tx.update_all_flags(|flags| (flags.is_local, flags.is_just_moved) = (true, false));
    merge_before_first_read(tx, copy, rebase);
    merge_first_read(tx, &stored);
    Ok(true)
}

/// The text's keys are as provisional as the order's own, so the first read must replace them all.
fn merge_before_first_read(
    tx: &mut Transaction<'_>,
    text: &StoredOrder,
    merge: fn(&mut Transaction<'_>, &StoredOrder) -> bool,
) -> bool {
    let is_ahead = merge(tx, text);
    tx.update_all_flags(|flags| flags.is_local = true);
    is_ahead
}

fn has_read_store(tx: &mut Transaction<'_>) -> bool {
    tx.view().entries.first_read() == FirstRead::Done
}
