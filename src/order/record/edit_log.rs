//! Counts the edits to a record, so that a save can tell what its store lacks.

use crate::order::ids::Index;

/// Past this many edits in a row, the older half is dropped from the log.
const LONGEST: usize = 2000;

#[derive(Clone, Default)]
pub(crate) struct EditLog {
    count: u64,
    /// The count after the last edit that the user made on this page, or 0.
    pub(crate) last_action: u64,
    /// The entries of the latest edits, back to the last one that was not to a single entry.
    entries: Vec<Index>,
}

impl EditLog {
    /// It rises with each change that is a reason to save. An item that only comes or goes is none.
    pub(crate) fn count(&self) -> u64 {
        self.count
    }

    /// The entries that were edited after the log had this count, oldest first. `None` if anything else was.
    pub(crate) fn since(&self, count: u64) -> Option<&[Index]> {
        let edits = usize::try_from(self.count.checked_sub(count)?).ok()?;
        Some(&self.entries[self.entries.len().checked_sub(edits)?..])
    }

    pub(super) fn add(&mut self, index: Index) {
        if self.entries.len() == LONGEST {
            self.entries.drain(..LONGEST / 2);
        }
        self.entries.push(index);
        self.count += 1;
    }

    /// An edit after which the whole text has to be written.
    pub(crate) fn add_wide_edit(&mut self) {
        self.forget_entries();
        self.count += 1;
    }

    pub(super) fn forget_entries(&mut self) {
        self.entries.clear();
    }
}
