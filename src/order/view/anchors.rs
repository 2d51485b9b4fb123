//! Finds the member of its group that a row without a key goes beside.
//!
//! A list is scanned once, and the result is kept for the next row. Without that, adding items
//! one by one would take quadratic time.

use super::{
    row::{ListNumber, Row},
    sequence::Sequence,
};
use crate::{
    collections::HashMap,
    order::{
        ids::{Index, grown},
        inputs::Inputs,
        items::Component,
        types::Hint,
    },
};

/// Where a row without a key goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Anchor {
    Start,
    After(Index),
    Before(Index),
    End,
}

/// Invariant: it gives what a new scan would. To keep it so, it must be cleared after any change to
/// the lists other than one that it is told of.
#[derive(Default)]
pub(super) struct GroupAnchors {
    /// By list, its groups by name, and the component whose rows they are of.
    lists: Vec<Option<(Component, Groups)>>,
}

/// Takes the place of a member that has left. The list is scanned again only if that one is needed.
const GONE: Index = Index::MAX;

type Groups = HashMap<String, Group>;

/// A group's present members in one list, or its absent ones if it has no other there.
struct Group {
    is_present: bool,
    first: Index,
    /// The members that no later member follows with a lower or equal hint. So these rise in both
    /// hint and position, and the last one up to a hint is the last such member in the list.
    anchors: Vec<(Hint, Index)>,
    /// A plain row has joined, which its hint did not place.
    is_outdated: bool,
}

impl Group {
    fn new(first: Index, hint: Hint, is_present: bool) -> Self {
        Self { is_present, first, anchors: vec![(hint, first)], is_outdated: false }
    }

    /// How many anchors have at most this hint.
    fn anchors_up_to(&self, hint: Hint) -> usize {
        self.anchors.partition_point(|&(other, _)| other <= hint)
    }

    fn member_for(&self, hint: Hint) -> (Index, Anchor) {
        match self.anchors[..self.anchors_up_to(hint)].last() {
            Some(&(_, member)) => (member, Anchor::After(member)),
            None => (self.first, Anchor::Before(self.first)),
        }
    }
}

impl GroupAnchors {
    /// After the last member of the row's group with a lower or equal hint, else before the group's
    /// first. `None` if no member has a key.
    pub(super) fn find(
        &mut self,
        inputs: &Inputs,
        rows: &[Row],
        sequence: &Sequence,
        index: Index,
    ) -> Option<Anchor> {
        let (name, hint) = (inputs.ids[index].group(), hint_of(inputs, index));
        let (component, list) = (inputs.items.component(index), rows[index].shown_in);
        let scanned = grown(&mut self.lists, list);
        if let Some((_, groups)) = scanned.as_ref().filter(|(of, _)| *of == component) {
            let group = groups.get(name)?;
            let (member, anchor) = group.member_for(hint);
            if !group.is_outdated && member != GONE {
                return Some(anchor);
            }
        }
        let (_, groups) = scanned.insert((component, scan(inputs, rows, sequence, component)));
        Some(groups.get(name)?.member_for(hint).1)
    }

    /// Takes in a row that has just been placed, and that was in no sequence before.
    pub(super) fn note_added(&mut self, inputs: &Inputs, list: ListNumber, index: Index) {
        let Some(Some((_, groups))) = self.lists.get_mut(list) else { return };
        let (name, hint) = (inputs.ids[index].group(), hint_of(inputs, index));
        match groups.get_mut(name) {
            Some(group) if is_plain(inputs, index) => group.is_outdated = true,
            Some(group) if group.is_present => match group.anchors_up_to(hint) {
                0 => {
                    group.first = index;
                    group.anchors.insert(0, (hint, index));
                }
                end if group.anchors[end - 1].0 == hint => group.anchors[end - 1] = (hint, index),
                end => group.anchors.insert(end, (hint, index)),
            },
            _ => _ = groups.insert(name.into(), Group::new(index, hint, true)),
        }
    }

    /// A row with this hint has become absent, or has been evicted.
    pub(super) fn note_gone(&mut self, list: ListNumber, name: &str, hint: Hint, index: Index) {
        let Some(Some((_, groups))) = self.lists.get_mut(list) else { return };
        let Some(group) = groups.get_mut(name) else { return };
        let end = group.anchors_up_to(hint);
        let anchor = group.anchors[..end].last_mut().map(|(_, member)| member);
        anchor
            .into_iter()
            .chain([&mut group.first])
            .filter(|it| **it == index)
            .for_each(|it| *it = GONE);
    }

    pub(super) fn clear(&mut self) {
        self.lists.clear();
    }
}

fn scan(inputs: &Inputs, rows: &[Row], sequence: &Sequence, component: Component) -> Groups {
    let mut groups = Groups::default();
    for member in sequence.entries() {
        let (name, hint) = (inputs.ids[member].group(), hint_of(inputs, member));
        let is_present = rows[member].is_present;
        match groups.get_mut(name) {
            _ if is_present && inputs.items.component(member) != component => {}
            Some(group) if group.is_present == is_present => {
                while group.anchors.pop_if(|(earlier, _)| *earlier >= hint).is_some() {}
                group.anchors.push((hint, member));
            }
            Some(group) if group.is_present => {}
            _ => _ = groups.insert(name.into(), Group::new(member, hint, is_present)),
        }
    }
    groups
}

/// No hint counts as 0.
pub(super) fn hint_of(inputs: &Inputs, index: Index) -> Hint {
    inputs.hint(index).unwrap_or(0)
}

/// A plain item has neither group nor hint, and goes by the app's own order.
pub(super) fn is_plain(inputs: &Inputs, index: Index) -> bool {
    inputs.hint(index).is_none() && inputs.ids[index].group().is_empty()
}
