//! The rows, and the sequence of each list.

use std::cmp::Ordering;

use super::{
    anchors::GroupAnchors,
    keys::{Allocation, InsertionPoint, KeyAllocator, Purpose},
    row::{ListNumber, Row},
    sequence::{Member, Sequence},
};
use crate::{
    ItemId, ListId,
    collections::{CollectVec, HashMap, HashSet},
    key::Key,
    order::ids::{Ids, Index, grown},
    sorting::sort_indices,
};

/// Invariant: each sequence is sorted by key and then by id, and the lists form no cycle. A change to
/// one row leaves each component's rows in the order that a new build would give.
#[derive(Default)]
pub(crate) struct View {
    pub(super) rows: Vec<Row>,
    lists: Vec<(ListId, Sequence)>,
    numbers: HashMap<ListId, ListNumber>,
    pub(super) anchors: GroupAnchors,
    /// The present rows that are shown in another list than their own, and some that were.
    pub(crate) displaced: Vec<Index>,
    /// In a tree, at least every item that another belongs or is declared under.
    parents: HashSet<ItemId>,
    /// By list, whether it may have a row whose key is not stored. `false` is certain, and lets a move skip the pinning.
    pub(crate) has_unpinned: Vec<bool>,
    /// Whether the record has keys that do not count, since there are defaults and nothing was ever moved.
    pub(crate) ignores_keys: bool,
    /// A row that is at the top level only since its tree is too deep.
    pub(crate) too_deep: Option<Index>,
}

static NO_ROW: Row =
    Row { list: ListId::MAIN, shown_in: 0, key: None, is_stored: false, is_present: false };

/// Reading.
impl View {
    pub(crate) fn row(&self, index: Index) -> &Row {
        self.rows.get(index).unwrap_or(&NO_ROW)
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

    /// `None` if the view does not know the list. A list whose rows have all left may give an empty sequence.
    pub(crate) fn sequence_of(&self, list: &ListId) -> Option<&Sequence> {
        Some(self.sequence(self.find(list)?))
    }

    /// A list's rows in order, the absent ones included.
    pub(crate) fn rows_of(&self, list: &ListId) -> Vec<Index> {
        self.sequence_of(list).map_or_else(Vec::new, |sequence| sequence.entries().collect())
    }

    /// The list that shows a row.
    pub(crate) fn list_of(&self, index: Index) -> &ListId {
        self.id(self.row(index).shown_in)
    }

    /// Whether the item's coming or going may change which list shows another.
    pub(crate) fn may_be_parent(&self, id: &ItemId) -> bool {
        self.parents.contains(id)
    }

    /// Where the row is in its sequence, or where its key would put it.
    pub(crate) fn position(&self, ids: &Ids, index: Index) -> usize {
        let prefix = self.member(index).prefix;
        self.sequence(self.row(index).shown_in).search(|other| {
            let by_row =
                || other.entry() != index && self.compare(ids, other.entry(), index).is_lt();
            other.prefix < prefix || (other.prefix == prefix && by_row())
        })
    }

    pub(crate) fn rank(&self, ids: &Ids, index: Index) -> usize {
        self.sequence(self.row(index).shown_in).rank(self.position(ids, index))
    }

    /// The order of a list: by key, then by id.
    pub(crate) fn compare(&self, ids: &Ids, a: Index, b: Index) -> Ordering {
        self.row(a).key.cmp(&self.row(b).key).then_with(|| ids[a].cmp(&ids[b]))
    }

    fn member(&self, index: Index) -> Member {
        let Row { key, is_present, .. } = self.row(index);
        Member::new(key.as_ref().map_or(0, Key::prefix), index, *is_present)
    }
}

/// Changing.
impl View {
    /// Its key and its list may change only while it is in no sequence.
    pub(crate) fn row_mut(&mut self, index: Index) -> &mut Row {
        grown(&mut self.rows, index)
    }

    pub(crate) fn find_or_insert(&mut self, list: &ListId) -> ListNumber {
        // Most orders have one list, and need no hashing to find it.
        if self.lists.first().is_some_and(|(first, _)| first == list) {
            return 0;
        }
        self.find(list).unwrap_or_else(|| {
            self.numbers.insert(list.clone(), self.lists.len());
            self.lists.push((list.clone(), Sequence::default()));
            self.has_unpinned.push(false);
            self.lists.len() - 1
        })
    }

    /// Chooses the list for a row that is in no sequence.
    pub(super) fn show_in(&mut self, index: Index, list: &ListId) {
        let number = self.find_or_insert(list);
        let row = &mut self.rows[index];
        row.shown_in = number;
        self.has_unpinned[number] |= row.is_present && !row.is_stored;
        if row.is_present && row.list != *list {
            self.displaced.push(index);
        }
    }

    /// Call it with each list that an item of a tree belongs or is declared in.
    pub(crate) fn note_parent(&mut self, list: &ListId) {
        if let Some(parent) = list.parent() {
            self.parents.insert(parent.clone());
        }
    }

    /// Puts all rows that have keys into their sequences, which are empty.
    pub(super) fn sort(&mut self, ids: &Ids) {
        // The prefixes decide most comparisons, which spares the sort a visit to the rows.
        let members = ids.indices().map(|index| self.member(index)).collect_vec();
        let mut keyed = ids.indices().filter(|&it| self.row(it).key.is_some()).collect_vec();
        sort_indices(&mut keyed, |a, b| {
            members[a].prefix.cmp(&members[b].prefix).then_with(|| self.compare(ids, a, b))
        });
        for index in keyed {
            let sequence = &mut self.lists[self.rows[index].shown_in].1;
            sequence.insert(sequence.len(), members[index]);
        }
    }

    /// Puts a row into its sequence, where its key belongs.
    pub(crate) fn put_in(&mut self, ids: &Ids, index: Index) {
        self.put_at(index, self.position(ids, index));
    }

    pub(crate) fn put_at(&mut self, index: Index, position: usize) {
        let member = self.member(index);
        self.lists[self.rows[index].shown_in].1.insert(position, member);
    }

    /// Takes a row out of its sequence, and returns the position that it had.
    pub(crate) fn take_out(&mut self, ids: &Ids, index: Index) -> usize {
        let position = self.position(ids, index);
        self.lists[self.rows[index].shown_in].1.remove(position);
        position
    }

    /// Gives keys to rows that are in no sequence, and puts them side by side at a position. Returns the neighbours
    /// that got new keys to make room, as they were before.
    pub(crate) fn insert(
        &mut self,
        new: &[Index],
        (list, position): (ListNumber, usize),
        allocator: &mut KeyAllocator,
        purpose: Purpose<'_>,
    ) -> Vec<(Index, Row)> {
        let at = InsertionPoint { rows: &self.rows, sequence: self.sequence(list), position };
        let Allocation { keys, respaced_before } = allocator.allocate(at, new.len(), purpose);
        if matches!(purpose, Purpose::Move) {
            self.anchors.clear();
        }
        let mut respaced = Vec::new();
        for (offset, key) in keys.into_iter().enumerate() {
            let position = position - respaced_before + offset;
            let index = match offset.checked_sub(respaced_before).and_then(|at| new.get(at)) {
                Some(&index) => index,
                None => {
                    let Some(neighbour) = self.lists[list].1.remove(position) else { break };
                    respaced.push((neighbour, self.row(neighbour).clone()));
                    neighbour
                }
            };
            let row = &mut self.rows[index];
            (row.key, row.is_stored, row.shown_in) = (Some(key), false, list);
            self.put_at(index, position);
        }
        respaced
    }
}
