//! Questions that need both the entries and their index.

use super::{
    lists::ListIndex,
    nesting::{self, MAX_DEPTH, Nesting},
    sequence::Sequence,
};
use crate::{
    ItemId, ListId,
    order::{
        crdt::{Entries, EntryIndex},
        membership::Membership,
        types::OrderError,
    },
};

/// An order, for reading.
#[derive(Clone, Copy)]
pub(crate) struct OrderView<'a> {
    pub(crate) entries: &'a Entries,
    pub(crate) membership: &'a Membership,
    pub(crate) index: &'a ListIndex,
}

impl<'a> OrderView<'a> {
    /// `None` for a list that has never had an item.
    pub(crate) fn sequence(self, list: &ListId) -> Option<&'a Sequence> {
        Some(self.index.sequence(self.index.find(list)?))
    }

    /// A list's entries in order, the absent ones included.
    pub(crate) fn entries_of(self, list: &ListId) -> Vec<EntryIndex> {
        self.sequence(list).map_or_else(Vec::new, |sequence| sequence.entries().collect())
    }

    /// The list that shows the entry.
    pub(crate) fn list_of(self, entry: EntryIndex) -> &'a ListId {
        self.index.id(self.index.list_of(entry))
    }

    pub(crate) fn sequence_of(self, entry: EntryIndex) -> &'a Sequence {
        self.index.sequence(self.index.list_of(entry))
    }

    pub(crate) fn position(self, entry: EntryIndex) -> usize {
        self.index.position(self.entries, entry)
    }

    pub(crate) fn rank(self, entry: EntryIndex) -> usize {
        self.sequence_of(entry).rank(self.position(entry))
    }

    /// The entry and those above it, innermost first.
    pub(crate) fn ancestry(self, entry: EntryIndex) -> impl Iterator<Item = EntryIndex> {
        std::iter::successors(Some(entry), move |&entry| {
            self.entries.find_present(self.list_of(entry).parent()?)
        })
    }

    /// Visits the present entries under `list`, each before its children, with their depths.
    /// Those of `list` itself have `depth`.
    pub(crate) fn walk(
        self,
        list: &ListId,
        depth: usize,
        visit: &mut dyn FnMut(EntryIndex, usize),
    ) {
        let Some(sequence) = self.sequence(list) else { return };
        for entry in sequence.present_entries() {
            visit(entry, depth);
            self.walk(&ListId::under(&self.entries[entry].id), depth + 1, visit);
        }
    }

    /// Whether `id` may move into `list`: never into its own subtree, nor past the depth limit.
    pub(crate) fn check_nesting(self, id: &ItemId, list: &ListId) -> Result<(), OrderError> {
        let (Nesting::Nested, Some(parent)) = (self.index.nesting(), list.parent()) else {
            return Ok(());
        };
        let parent = self.entries.require_present(parent)?;
        if self.ancestry(parent).any(|above| self.entries[above].id == *id) {
            return Err(OrderError::Cycle(id.clone()));
        }
        let mut height = 1;
        self.walk(&ListId::under(id), 2, &mut |_, depth| height = height.max(depth));
        if self.ancestry(parent).count() + height > MAX_DEPTH {
            return Err(OrderError::TooDeep(id.clone()));
        }
        Ok(())
    }

    /// The list that a rebuild would show a newly added entry in, or `None` if only a rebuild can
    /// tell.
    pub(crate) fn list_for_added(self, entry: EntryIndex) -> Option<ListId> {
        let Self { entries, membership, index } = self;
        if index.may_be_parent(&entries[entry].id) {
            return None;
        }
        match (index.nesting(), nesting::stored_parent(entries, entry)) {
            (Nesting::Nested, Some(parent)) => {
                let fits = entries[parent].is_present && self.ancestry(parent).count() < MAX_DEPTH;
                fits.then(|| entries[entry].record.location.list.clone())
            }
            (nesting, _) => Some(nesting::top_level_list(entries, membership, entry, nesting)),
        }
    }
}
