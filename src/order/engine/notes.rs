//! What the running operation has changed.

use std::ops::Range;

use crate::{
    ItemId,
    collections::{CollectVec, PushAll},
    order::{
        ids::{Ids, Index},
        journal::{Cause, Edits, Relocation, Scope, StateChange},
        record::{Placement, StateField},
        types::KeyChange,
        view::{Row, View},
    },
    sorting::sort_indices,
};

/// An item may be noted several times. The first note has what it was before the operation.
#[derive(Default)]
pub(super) struct Notes {
    /// Whether `rows` and `respaced` are filled.
    pub(super) lists_keys: bool,
    rows: Vec<(Index, Row)>,
    respaced: Vec<Index>,
    relocations: Vec<(Index, Placement, Cause)>,
    states: Vec<StateChange>,
    pub(super) pinned: Vec<Scope>,
    /// Ids are dropped only at the end, since the results name them.
    pub(super) may_have_lost_ids: bool,
    pub(super) evicted: Vec<Index>,
}

impl Notes {
    pub(super) fn note_row(&mut self, index: Index, before: &Row) {
        if self.lists_keys {
            self.rows.push((index, before.clone()));
        }
    }

    pub(super) fn note_respaced(&mut self, index: Index) {
        self.respaced.push_all(self.lists_keys.then_some(index));
    }

    pub(super) fn note_rebuild(&mut self, indices: Range<Index>, old: &View, new: &View) {
        self.may_have_lost_ids = true;
        if self.lists_keys {
            let changed = indices.filter(|&index| differ(old.row(index), new.row(index)));
            self.rows.push_all(changed.map(|index| (index, old.row(index).clone())));
        }
    }

    pub(super) fn note_relocation(&mut self, index: Index, before: Placement, cause: Cause) {
        self.relocations.push((index, before, cause));
    }

    pub(super) fn note_state(
        &mut self,
        id: &ItemId,
        field: StateField,
        before: Vec<u64>,
        after: &[u64],
    ) {
        if before != after {
            self.states.push(StateChange { id: id.clone(), field, before, after: after.to_vec() });
        }
    }

    pub(super) fn take_keys(&mut self, ids: &Ids, view: &View) -> Vec<KeyChange> {
        let (rows, respaced) = (std::mem::take(&mut self.rows), std::mem::take(&mut self.respaced));
        // A note of re-spacing sorts after those of its item's row.
        let index = |at: usize| rows.get(at).map_or_else(|| respaced[at - rows.len()], |it| it.0);
        let mut changes = Vec::with_capacity(rows.len());
        for notes in
            by_item(rows.len() + respaced.len(), &index).chunk_by(|&a, &b| index(a) == index(b))
        {
            let Some((index, before)) = rows.get(notes[0]) else { continue };
            let after = view.row(*index);
            // The keys of a list that follows the app are made anew with each build, and mean nothing.
            let is_made_up = |row: &Row| row.key.is_some() && !row.is_stored;
            if differ(before, after) && !(is_made_up(before) && is_made_up(after)) {
                let list =
                    if after.key.is_some() { after.list.clone() } else { Default::default() };
                let respaced = notes.last() >= Some(&rows.len());
                changes.push(KeyChange {
                    item: ids[*index].clone(),
                    list,
                    key: after.key.clone(),
                    respaced,
                });
            }
        }
        changes
    }

    /// `now` gives an item's place after the operation.
    pub(super) fn take_edits(
        &mut self,
        ids: &Ids,
        now: &dyn Fn(Index, Cause) -> Placement,
    ) -> Edits {
        let noted = std::mem::take(&mut self.relocations);
        let mut relocations = Vec::with_capacity(noted.len());
        for notes in
            by_item(noted.len(), &|at| noted[at].0).chunk_by(|&a, &b| noted[a].0 == noted[b].0)
        {
            let (index, before, mut cause) = noted[notes[0]].clone();
            for &later in notes {
                cause = if noted[later].2 > cause { noted[later].2 } else { cause };
            }
            let after = now(index, cause);
            let place = |it: &Placement| {
                let list = (it.has_key() || it.home.is_some()).then(|| it.location.list.clone());
                (it.location.key.clone(), list, it.is_move)
            };
            // A new `home` alone is a change: it decides whether the user's move or the app's list wins.
            let has_new_home = cause == Cause::Reset && before.is_move && before.home != after.home;
            if place(&before) != place(&after)
                || before.spare.is_some()
                || has_new_home
                || cause == Cause::Handover
            {
                relocations.push(Relocation { id: ids[index].clone(), before, after, cause });
            }
        }
        Edits {
            relocations,
            states: std::mem::take(&mut self.states),
            pinned: std::mem::take(&mut self.pinned),
        }
    }
}

fn differ(a: &Row, b: &Row) -> bool {
    a.key != b.key || (a.key.is_some() && a.list != b.list)
}

/// The numbers of `count` notes, with those of one item together and in their order.
fn by_item(count: usize, index: &dyn Fn(usize) -> Index) -> Vec<usize> {
    let mut sorted = (0..count).collect_vec();
    sort_indices(&mut sorted, |a, b| index(a).cmp(&index(b)));
    sorted
}
