//! Putting items back where the app declared them.

use super::{BulkEdit, Transaction};
use crate::order::crdt::{Cause, EntryIndex, FirstRead, Location, StateField};

/// The list that an item is in after a reset.
#[derive(Clone, Copy)]
pub(crate) enum ResetTo {
    SameList,
    DeclaredList,
}

impl Transaction<'_> {
    /// Places the present entries anew and turns the absent ones into tombstones. Their folds,
    /// hiding and sizes go too.
    pub(crate) fn reset(&mut self, entries: &[EntryIndex], to: ResetTo) {
        let savepoint = self.view().entries.savepoint(entries);
        self.edit().drop_keys(entries, to);
        // A reset that moves nothing leaves no trace, unless the stored order may be still to come.
        let now = self.view().entries;
        if !now.touched().iter().any(|it| it.has_changed(now))
            && now.first_read() == FirstRead::Done
        {
            self.entries.roll_back(savepoint);
        }
        for &entry in entries {
            for field in StateField::ALL {
                self.set_state(entry, field, &[]);
            }
        }
    }
}

impl BulkEdit<'_> {
    /// It counts as a move even if a key comes out the same, so that an earlier move in a stale tab cannot
    /// undo the reset.
    pub(crate) fn drop_keys(&mut self, entries: &[EntryIndex], to: ResetTo) {
        for &entry in entries {
            let list = match to {
                ResetTo::SameList => &self.entries[entry].record.location.list,
                ResetTo::DeclaredList => self.membership.declared_list(entry),
            };
            self.write(entry, Location { key: None, list: list.clone() }, Cause::Move);
        }
    }
}
