//! Where the rows go that the record has no key for. In a list that is not pinned, that is all of them.

use super::{
    anchors::{Anchor, hint_of, is_plain},
    keys::{KeyAllocator, Purpose},
    lists::View,
    row::ListNumber,
};
use crate::{
    ListId,
    collections::HashMap,
    order::{ids::Index, inputs::Inputs},
    sorting::sort_indices,
};

/// The order of the groups in each list.
pub(super) struct GroupRanks<'a> {
    inputs: &'a Inputs,
    /// From 1 up. It is empty if no item has a group.
    ranks: HashMap<(ListId, &'a str), usize>,
    /// Those that the record lacks, in order.
    pub(super) new: Vec<(ListId, String)>,
}

impl<'a> GroupRanks<'a> {
    /// The groups that the record has seen come first, then those that have keys, and then the rest in the app's order.
    pub(super) fn new(view: &View, inputs: &'a Inputs) -> Self {
        let mut groups = Self { inputs, ranks: HashMap::default(), new: Vec::new() };
        if inputs.items.are_sorted
            || inputs.items.present().all(|it| inputs.ids[it].group().is_empty())
        {
            return groups;
        }
        for seen in inputs.record.groups.all().iter().filter(|_| inputs.defaults.is_none()) {
            groups.ranks.insert((seen.list.clone(), &seen.name), groups.ranks.len() + 1);
        }
        let keyed = inputs
            .items
            .present()
            .chain(inputs.ids.indices().filter(|_| inputs.defaults.is_none()));
        keyed
            .filter(|&it| view.row(it).key.is_some())
            .for_each(|it| groups.add(&view.row(it).list, it));
        // Moving a group's first item out of a list must not change the order of those that stay.
        for index in inputs.items.present().filter(|&it| inputs.default_place(it).is_none()) {
            groups.add(inputs.default_list(index), index);
            groups.add(&view.row(index).list, index);
        }
        groups
    }

    fn add(&mut self, list: &ListId, index: Index) {
        let (name, next) = (self.inputs.ids[index].group(), self.ranks.len() + 1);
        if *self.ranks.entry((list.clone(), name)).or_insert(next) == next {
            self.new.push((list.clone(), name.into()));
        }
    }

    fn of(&self, view: &View, index: Index) -> usize {
        let group = (view.row(index).list.clone(), self.inputs.ids[index].group());
        self.ranks.get(&group).copied().unwrap_or(0)
    }
}

/// Where one row goes.
struct Landing {
    index: Index,
    /// In its list's sequence, before any other row without a key is in it.
    gap: (ListNumber, usize),
    /// Within a gap: by the kind of anchor, then those that the defaults name, then group by group, and by hint.
    order: (u8, usize, i64, bool),
}

impl View {
    pub(super) fn place_keyless(
        &mut self,
        inputs: &Inputs,
        groups: &GroupRanks<'_>,
        keys: &mut KeyAllocator,
    ) {
        let mut present: Vec<Index> = inputs.items.present().collect();
        if present.iter().all(|&index| self.rows[index].key.is_some()) {
            return;
        }
        let mut named = vec![None; self.rows.len()];
        present.iter().for_each(|&index| named[index] = inputs.default_place(index));
        let scopes: Vec<_> = inputs
            .ids
            .indices()
            .map(|it| (self.rows[it].shown_in, inputs.items.component(it)))
            .collect();
        let place = |index: Index| (scopes[index], named[index].is_none(), named[index]);
        sort_indices(&mut present, &|a, b| place(a).cmp(&place(b)));

        let mut landings = Vec::new();
        for list in present.chunk_by(|&a, &b| scopes[a] == scopes[b]) {
            let is_listed = |index: Index| inputs.items.are_sorted || named[index].is_some();
            self.find_landings(inputs, groups, list, &is_listed, &mut landings);
        }
        let mut sorted: Vec<usize> = (0..landings.len()).collect();
        let place = |at: usize| (landings[at].gap, landings[at].order);
        sort_indices(&mut sorted, &|a, b| place(a).cmp(&place(b)));
        // From the back, so that filling one gap does not shift those still to come.
        for in_gap in sorted.chunk_by(|&a, &b| landings[a].gap == landings[b].gap).rev() {
            let new: Vec<_> = in_gap.iter().map(|&at| landings[at].index).collect();
            let purpose = Purpose::Keyless { first: &inputs.ids[new[0]] };
            self.insert(&new, landings[in_gap[0]].gap, keys, purpose);
        }
        self.anchors.clear();
    }

    /// `list` is one component's rows of one list: those that the defaults name, and then the others in the app's order.
    fn find_landings(
        &mut self,
        inputs: &Inputs,
        groups: &GroupRanks<'_>,
        list: &[Index],
        is_listed: &dyn Fn(Index) -> bool,
        landings: &mut Vec<Landing>,
    ) {
        let first_keyed = list.iter().position(|&index| self.rows[index].key.is_some());
        let last_keyed = list.iter().rposition(|&index| self.rows[index].key.is_some());
        let (mut neighbour, mut last_new_group) = (None, None);
        for (at, &index) in list.iter().enumerate() {
            let goes_by_neighbour = is_listed(index) || is_plain(inputs, index);
            if self.rows[index].key.is_some() {
                neighbour = goes_by_neighbour.then_some(Anchor::After(index)).or(neighbour);
                continue;
            }
            let rank = if is_listed(index) { 0 } else { groups.of(self, index) };
            let anchor = match (first_keyed, goes_by_neighbour) {
                (None, _) => Some(Anchor::End),
                (Some(_), true) if Some(at) > last_keyed => Some(Anchor::End),
                (Some(first), true) if at < first => Some(Anchor::Start),
                (_, true) => neighbour,
                (_, false) => None,
            };
            let anchor =
                anchor.or_else(|| self.anchor_in_group(inputs, index)).unwrap_or_else(|| {
                    let known = last_new_group.filter(|&(other, _)| other == rank);
                    let found =
                        known.unwrap_or_else(|| (rank, self.anchor_of_group(groups, index, rank)));
                    last_new_group.insert(found).1
                });
            let (side, gap) = self.gap_at(inputs, index, anchor);
            let hint = if is_listed(index) { 0 } else { hint_of(inputs, index) };
            landings.push(Landing { index, gap, order: (side, rank, hint, !goes_by_neighbour) });
        }
    }

    /// A group that has no key in the list goes after the last row of those that were seen before it.
    fn anchor_of_group(&self, groups: &GroupRanks<'_>, index: Index, rank: usize) -> Anchor {
        let sequence = self.sequence(self.rows[index].shown_in);
        let from_the_back = (0..sequence.len()).rev().filter_map(|position| sequence.get(position));
        match from_the_back.enumerate().find(|&(_, other)| groups.of(self, other) <= rank) {
            Some((1.., other)) => Anchor::After(other),
            None if sequence.len() > 0 => Anchor::Start,
            _ => Anchor::End,
        }
    }

    pub(super) fn anchor_in_group(&mut self, inputs: &Inputs, index: Index) -> Option<Anchor> {
        let mut anchors = std::mem::take(&mut self.anchors);
        let found =
            anchors.find(inputs, &self.rows, self.sequence(self.rows[index].shown_in), index);
        self.anchors = anchors;
        found
    }

    /// The gap that an anchor stands for, after a number that orders the rows which meet in one.
    pub(super) fn gap_at(
        &self,
        inputs: &Inputs,
        index: Index,
        anchor: Anchor,
    ) -> (u8, (ListNumber, usize)) {
        let list = self.rows[index].shown_in;
        let (side, position) = match anchor {
            Anchor::Start => (0, 0),
            Anchor::After(member) => (1, self.position(&inputs.ids, member) + 1),
            Anchor::Before(member) => (2, self.position(&inputs.ids, member)),
            Anchor::End => (3, self.sequence(list).len()),
        };
        (side, (list, position))
    }
}
