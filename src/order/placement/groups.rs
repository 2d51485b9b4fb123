//! Finds the member of its group that a new item goes beside.
//!
//! A list is scanned once, and the result is kept for the next new item. Without that, adding items
//! one by one would take quadratic time.

use crate::{
    collections::HashMap,
    order::{
        crdt::{Entries, EntryIndex},
        index::{ListNumber, OrderView},
        types::Hint,
    },
};

/// Where a new item goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    After(EntryIndex),
    Before(EntryIndex),
    /// At the end of the list.
    End,
}

/// Invariant: it gives what a new scan would. To keep it so, it must be cleared after any change to
/// the lists other than a removal, or an added item that was [noted](Self::note_added).
#[derive(Default)]
pub(crate) struct GroupAnchors {
    /// By list, its groups by name; `None` until the list has been scanned.
    lists: Vec<Option<Groups>>,
}

type Groups = HashMap<String, Group>;

/// A group's present members in one list, or its absent ones if it has no other there.
struct Group {
    is_present: bool,
    first: EntryIndex,
    /// The members that no later member follows with a lower or equal hint. So these rise in both
    /// hint and position, and the last one up to a hint is the last such member in the list.
    anchors: Vec<(Hint, EntryIndex)>,
    /// A plain item has joined, which may be anywhere among the others.
    is_outdated: bool,
}

impl Group {
    fn new(entries: &Entries, first: EntryIndex) -> Self {
        let anchors = vec![(hint_of(entries, first), first)];
        Self { is_present: entries[first].is_present, first, anchors, is_outdated: false }
    }

    /// How many anchors have at most this hint.
    fn anchors_up_to(&self, hint: Hint) -> usize {
        self.anchors.partition_point(|&(other, _)| other <= hint)
    }

    fn anchor(&self, hint: Hint) -> Anchor {
        match self.anchors[..self.anchors_up_to(hint)].last() {
            Some(&(_, member)) => Anchor::After(member),
            None => Anchor::Before(self.first),
        }
    }

    /// Removals are not noted, so the member may have left since the scan.
    fn is_valid(&self, entries: &Entries, anchor: Anchor) -> bool {
        let (Anchor::After(member) | Anchor::Before(member)) = anchor else { return true };
        !self.is_outdated
            && entries.is_placed(member)
            && entries[member].is_present == self.is_present
    }
}

impl GroupAnchors {
    /// After the last member of the item's group with a lower or equal hint, else before the
    /// group's first. A new group goes at the end.
    pub(crate) fn find(&mut self, view: OrderView<'_>, entry: EntryIndex) -> Anchor {
        let (list, name) = (view.index.list_of(entry), view.entries[entry].id.group());
        let hint = hint_of(view.entries, entry);
        if self.lists.len() <= list {
            self.lists.resize_with(list + 1, || None);
        }
        if let Some(groups) = &self.lists[list] {
            let Some(group) = groups.get(name) else { return Anchor::End };
            let anchor = group.anchor(hint);
            if group.is_valid(view.entries, anchor) {
                return anchor;
            }
        }
        let groups = self.lists[list].insert(scan(view, list));
        groups.get(name).map_or(Anchor::End, |group| group.anchor(hint))
    }

    /// Takes in an item that has just been placed, and that the order never had before.
    pub(crate) fn note_added(&mut self, view: OrderView<'_>, entry: EntryIndex) {
        let Some(Some(groups)) = self.lists.get_mut(view.index.list_of(entry)) else { return };
        let (name, hint) = (view.entries[entry].id.group(), hint_of(view.entries, entry));
        match groups.get_mut(name) {
            Some(group) if is_plain(view.entries, entry) => group.is_outdated = true,
            Some(group) if group.is_present => match group.anchors_up_to(hint) {
                0 => {
                    group.first = entry;
                    group.anchors.insert(0, (hint, entry));
                }
                end if group.anchors[end - 1].0 == hint => group.anchors[end - 1] = (hint, entry),
                end => group.anchors.insert(end, (hint, entry)),
            },
            _ => _ = groups.insert(name.into(), Group::new(view.entries, entry)),
        }
    }

    pub(crate) fn clear(&mut self) {
        self.lists.clear();
    }
}

fn scan(OrderView { entries, index, .. }: OrderView<'_>, list: ListNumber) -> Groups {
    let mut groups = Groups::default();
    for member in index.sequence(list).entries() {
        let name = entries[member].id.group();
        match groups.get_mut(name) {
            Some(group) if group.is_present == entries[member].is_present => {
                let hint = hint_of(entries, member);
                while group.anchors.pop_if(|(earlier, _)| *earlier >= hint).is_some() {}
                group.anchors.push((hint, member));
            }
            Some(group) if group.is_present => {}
            _ => _ = groups.insert(name.into(), Group::new(entries, member)),
        }
    }
    groups
}

/// No hint counts as 0.
pub(super) fn hint_of(entries: &Entries, entry: EntryIndex) -> Hint {
    entries[entry].record.hint.unwrap_or(0)
}

/// A plain item has neither group nor hint, and follows the app's own order.
pub(super) fn is_plain(entries: &Entries, entry: EntryIndex) -> bool {
    entries[entry].record.hint.is_none() && entries[entry].id.group().is_empty()
}

#[cfg(test)]
impl GroupAnchors {
    pub(crate) fn check_invariant(&self, view: OrderView<'_>) {
        for (list, kept) in self.lists.iter().enumerate() {
            let Some(kept) = kept else { continue };
            let scanned = scan(view, list);
            assert!(scanned.keys().all(|name| kept.contains_key(name)));
            for (name, group) in kept {
                for hint in
                    group.anchors.iter().flat_map(|&(hint, _)| [hint.saturating_sub(1), hint])
                {
                    let anchor = group.anchor(hint);
                    assert!(
                        !group.is_valid(view.entries, anchor)
                            || anchor == scanned[name].anchor(hint)
                    );
                }
            }
        }
    }
}
