//! The sequence of each list, and which list each entry is in.

use std::cmp::Ordering;

use super::{
    nesting::{self, Nesting, ShownIn},
    sequence::{Member, Sequence},
};
use crate::{
    ItemId, ListId,
    collections::{HashMap, HashSet},
    key::Key,
    order::{
        crdt::{Entries, EntryIndex},
        membership::Membership,
    },
    sorting::sort_indices,
};

/// Stands for a list until the index is next rebuilt.
pub(crate) type ListNumber = usize;

/// Invariant: every placed entry is in exactly one sequence, that of the list that shows it, and
/// each sequence is sorted by key and then by id. The lists form no cycle.
#[derive(Default)]
pub(crate) struct ListIndex {
    nesting: Nesting,
    lists: Vec<(ListId, Sequence)>,
    numbers: HashMap<ListId, ListNumber>,
    /// By entry, the list that shows it.
    shown_in: Vec<ListNumber>,
    /// The present entries that are shown in another list than the stored one, and some that were.
    displaced: Vec<EntryIndex>,
    /// In a tree, at least every item that another is stored or declared under.
    parents: HashSet<ItemId>,
}

/// Reading.
impl ListIndex {
    pub(crate) fn new(nesting: Nesting) -> Self {
        Self { nesting, ..Self::default() }
    }

    pub(crate) fn nesting(&self) -> Nesting {
        self.nesting
    }

    pub(crate) fn lists(&self) -> &[(ListId, Sequence)] {
        &self.lists
    }

    pub(crate) fn find(&self, list: &ListId) -> Option<ListNumber> {
        self.numbers.get(list).copied()
    }

    pub(crate) fn id(&self, list: ListNumber) -> &ListId {
        &self.lists[list].0
    }

    pub(crate) fn sequence(&self, list: ListNumber) -> &Sequence {
        &self.lists[list].1
    }

    pub(crate) fn list_of(&self, entry: EntryIndex) -> ListNumber {
        self.shown_in[entry]
    }

    pub(crate) fn displaced(&self) -> &[EntryIndex] {
        &self.displaced
    }

    /// Whether the item's coming or going may change which list shows another.
    pub(crate) fn may_be_parent(&self, id: &ItemId) -> bool {
        self.nesting == Nesting::Nested && self.parents.contains(id)
    }

    /// Where the entry is in its list's sequence, or where its key would put it.
    pub(crate) fn position(&self, entries: &Entries, entry: EntryIndex) -> usize {
        let prefix = member(entries, entry).prefix;
        self.sequence(self.list_of(entry)).search(|other| {
            let by_entry =
                || other.entry() != entry && compare(entries, other.entry(), entry).is_lt();
            other.prefix < prefix || (other.prefix == prefix && by_entry())
        })
    }
}

/// Changing.
impl ListIndex {
    /// It takes effect at the next [`rebuild`](Self::rebuild).
    pub(crate) fn set_nesting(&mut self, nesting: Nesting) {
        self.nesting = nesting;
    }

    pub(crate) fn rebuild(&mut self, entries: &Entries, membership: &Membership) {
        self.lists.clear();
        self.numbers.clear();
        self.displaced.clear();
        self.parents.clear();
        self.shown_in.resize(entries.len(), 0);
        match self.nesting {
            Nesting::Flat => {
                for entry in entries.indices() {
                    let list = nesting::top_level_list(entries, membership, entry, Nesting::Flat);
                    self.show_in(entries, entry, &list);
                }
            }
            Nesting::Nested => {
                nesting::resolve_tree(entries, membership, &mut |entry, shown_in| {
                    let list = match shown_in {
                        ShownIn::StoredList => entries[entry].record.location.list.clone(),
                        ShownIn::ListOf(parent) => self.id(self.list_of(parent)).clone(),
                        ShownIn::TopLevel(list) => list,
                    };
                    self.show_in(entries, entry, &list);
                    self.note_parent(&entries[entry].record.location.list);
                    self.note_parent(membership.declared_list(entry));
                })
            }
        }

        // The prefixes decide most comparisons, which spares the sort a visit to the entries.
        let members: Vec<Member> = entries.indices().map(|entry| member(entries, entry)).collect();
        let mut placed: Vec<_> = entries.indices().filter(|&it| entries.is_placed(it)).collect();
        sort_indices(&mut placed, &|a, b| {
            members[a].prefix.cmp(&members[b].prefix).then_with(|| compare(entries, a, b))
        });
        for entry in placed {
            let sequence = &mut self.lists[self.shown_in[entry]].1;
            sequence.insert(sequence.len(), members[entry]);
        }
    }

    pub(crate) fn find_or_insert(&mut self, list: &ListId) -> ListNumber {
        // Most orders have one list, and need no hashing to find it.
        if self.lists.first().is_some_and(|(first, _)| first == list) {
            return 0;
        }
        self.find(list).unwrap_or_else(|| {
            self.numbers.insert(list.clone(), self.lists.len());
            self.lists.push((list.clone(), Sequence::default()));
            self.lists.len() - 1
        })
    }

    /// Chooses the list for an entry that is in no sequence.
    pub(crate) fn show_in(&mut self, entries: &Entries, entry: EntryIndex, list: &ListId) {
        if entries[entry].is_present && *list != entries[entry].record.location.list {
            self.displaced.push(entry);
        }
        self.shown_in.resize(entries.len(), 0);
        self.shown_in[entry] = self.find_or_insert(list);
    }

    /// Call it with each list that an item is stored or declared in.
    pub(crate) fn note_parent(&mut self, list: &ListId) {
        if let Some(parent) = list.parent() {
            self.parents.insert(parent.clone());
        }
    }

    pub(crate) fn insert_at(
        &mut self,
        entries: &Entries,
        entry: EntryIndex,
        list: ListNumber,
        position: usize,
    ) {
        self.shown_in[entry] = list;
        self.lists[list].1.insert(position, member(entries, entry));
    }

    /// Puts the entry into its list's sequence, where its key belongs.
    pub(crate) fn insert(&mut self, entries: &Entries, entry: EntryIndex) {
        self.insert_at(entries, entry, self.list_of(entry), self.position(entries, entry));
    }

    pub(crate) fn remove_at(&mut self, list: ListNumber, position: usize) -> Option<EntryIndex> {
        self.lists[list].1.remove(position)
    }

    /// Takes the entry out of its list's sequence, and returns the position that it had.
    pub(crate) fn remove(&mut self, entries: &Entries, entry: EntryIndex) -> usize {
        let position = self.position(entries, entry);
        self.remove_at(self.list_of(entry), position);
        position
    }
}

fn member(entries: &Entries, entry: EntryIndex) -> Member {
    let prefix = entries[entry].record.location.key.as_ref().map_or(0, Key::prefix);
    Member::new(prefix, entry, entries[entry].is_present)
}

/// The order of a list: by key, then by id.
fn compare(entries: &Entries, a: EntryIndex, b: EntryIndex) -> Ordering {
    let (a, b) = (&entries[a], &entries[b]);
    a.record.location.key.cmp(&b.record.location.key).then_with(|| a.id.cmp(&b.id))
}

#[cfg(test)]
impl ListIndex {
    pub(crate) fn check_invariant(&self, entries: &Entries) {
        let mut indexed = Vec::new();
        for (number, (list, sequence)) in self.lists.iter().enumerate() {
            let members: Vec<_> = sequence.entries().collect();
            let present: Vec<_> =
                members.iter().copied().filter(|&it| entries[it].is_present).collect();
            assert_eq!(self.find(list), Some(number));
            assert!(members.is_sorted_by(|&a, &b| compare(entries, a, b).is_lt()), "{list:?}");
            assert!(members.iter().all(|&entry| self.list_of(entry) == number));
            assert_eq!(sequence.present_entries().collect::<Vec<_>>(), present);
            assert_eq!((sequence.len(), sequence.present_len()), (members.len(), present.len()));
            for entry in present {
                let is_displaced = *list != entries[entry].record.location.list;
                assert!(!is_displaced || self.displaced.contains(&entry));
                let parent =
                    |&it: &EntryIndex| entries.find_present(self.id(self.list_of(it)).parent()?);
                assert!(
                    std::iter::successors(Some(entry), parent).nth(nesting::MAX_DEPTH).is_none()
                );
            }
            indexed.extend(members);
        }
        indexed.sort();
        assert_eq!(
            indexed,
            entries.indices().filter(|&it| entries.is_placed(it)).collect::<Vec<_>>()
        );
    }
}
