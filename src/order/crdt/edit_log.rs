//! Counts the edits to an order, so that a save can tell what its store lacks.

use super::entry::EntryIndex;

/// Past this many of the user's edits in a row, the older half is dropped from the log.
const LONGEST: usize = 2000;

#[derive(Default)]
pub(crate) struct EditLog {
    count: u64,
    /// The entries of the latest edits, back to the last one that the user did not make.
    by_user: Vec<EntryIndex>,
}

impl EditLog {
    /// It rises with each change that is a reason to save: to a location, a fold, hiding or a size.
    /// An item that only comes or goes is none.
    pub(crate) fn count(&self) -> u64 {
        self.count
    }

    /// The entries that were edited after the log had this count, oldest first. `None` unless the
    /// user made all of those edits, each to one entry.
    #[cfg(feature = "components")]
    pub(crate) fn user_edits_since(&self, count: u64) -> Option<&[EntryIndex]> {
        let edits = usize::try_from(self.count.checked_sub(count)?).ok()?;
        Some(&self.by_user[self.by_user.len().checked_sub(edits)?..])
    }

    pub(super) fn add_user_edit(&mut self, entry: EntryIndex) {
        if self.by_user.len() == LONGEST {
            self.by_user.drain(..LONGEST / 2);
        }
        self.by_user.push(entry);
        self.count += 1;
    }

    pub(super) fn add_other_edit(&mut self) {
        self.by_user.clear();
        self.count += 1;
    }

    /// Goes back to an earlier count, when the edits since then have been rolled back.
    pub(super) fn rewind(&mut self, count: u64) {
        let rolled_back = (self.count - count) as usize;
        self.by_user.truncate(self.by_user.len().saturating_sub(rolled_back));
        self.count = count;
    }
}
