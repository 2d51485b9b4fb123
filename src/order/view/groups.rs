//! Where groups and hints put the rows that have no key.

use super::{
    anchors::{Anchor, hint_of, is_plain},
    keyless::Landing,
    lists::View,
};
use crate::{
    ListId,
    collections::HashMap,
    key::Key,
    order::{ids::Index, inputs::Inputs},
};

/// The groups that the record has not seen, in their order.
pub(crate) type NewGroups = Vec<(ListId, String)>;

/// It is given the stored keys of the rows whose hints have changed.
type FindLandings = fn(&mut View, &Inputs, Vec<Option<Key>>) -> (Vec<Landing>, NewGroups);

/// Whether an order heeds groups and hints. Only an app whose items can have them links that code.
#[derive(Clone, Copy, Default)]
pub(crate) struct Grouping(pub(super) Option<FindLandings>);

impl Grouping {
    pub(crate) const ON: Self = Self(Some(View::grouped_landings));

    pub(crate) fn or(self, other: Self) -> Self {
        Self(self.0.or(other.0))
    }
}

impl PartialEq for Grouping {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_some() == other.0.is_some()
    }
}

/// The order of the groups in each list.
struct GroupRanks<'a> {
    inputs: &'a Inputs,
    /// From 1 up. It is empty if no item has a group.
    ranks: HashMap<(ListId, &'a str), usize>,
    /// Those that the record lacks, in order.
    new: NewGroups,
}

impl<'a> GroupRanks<'a> {
    /// The groups that the record has seen come first, then those that have keys, and then the rest in the app's order.
    fn new(view: &View, inputs: &'a Inputs) -> Self {
        let mut groups = Self { inputs, ranks: HashMap::default(), new: Vec::new() };
        if inputs.items.present().all(|it| inputs.ids[it].group().is_empty()) {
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

impl View {
    fn grouped_landings(
        &mut self,
        inputs: &Inputs,
        mut outdated_keys: Vec<Option<Key>>,
    ) -> (Vec<Landing>, NewGroups) {
        // A hint places a row within its group. If no other member has a key, the group would lose its place.
        for index in inputs.items.present() {
            if let Some(key) = outdated_keys.get_mut(index).and_then(Option::take)
                && self.anchor_in_group(inputs, index).is_none()
            {
                self.row_mut(index).key = Some(key);
                self.put_in(&inputs.ids, index);
                self.anchors.note_added(inputs, self.row(index).shown_in, index);
            }
        }
        let (groups, mut landings) = (GroupRanks::new(self, inputs), self.landings(inputs));
        let mut last_new_group = None;
        for Landing { index, anchor, order, .. } in landings.iter_mut().filter(|it| !it.is_listed) {
            let rank = groups.of(self, *index);
            *order = (rank, hint_of(inputs, *index), !is_plain(inputs, *index));
            *anchor = anchor.or_else(|| self.anchor_in_group(inputs, *index)).or_else(|| {
                let group = (self.row(*index).shown_in, rank);
                let known = last_new_group.filter(|&(other, _)| other == group);
                let found =
                    known.unwrap_or_else(|| (group, self.anchor_of_group(&groups, *index, rank)));
                Some(last_new_group.insert(found).1)
            });
        }
        (landings, groups.new)
    }

    /// A group that has no key in the list goes after the last row of those that were seen before it.
    fn anchor_of_group(&self, groups: &GroupRanks<'_>, index: Index, rank: usize) -> Anchor {
        let sequence = self.sequence(self.row(index).shown_in);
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
            anchors.find(inputs, &self.rows, self.sequence(self.row(index).shown_in), index);
        self.anchors = anchors;
        found
    }
}
