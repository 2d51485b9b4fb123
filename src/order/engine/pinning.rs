//! A move pins its list: the rows that have no stored key get one where they stand.

use std::borrow::Cow;

use super::parts::Engine;
use crate::order::{
    ids::{Index, grown},
    items::Component,
    journal::{Cause, Scope},
    record::{Entry, Placement, Record},
    view::{ListNumber, Row},
};

/// A [`Scope`] in the present view.
pub(super) type Shown = (ListNumber, Component);

struct Wish {
    component: Component,
    is_wanted: bool,
    has_keys: bool,
}

fn find(wishes: &mut [Vec<Wish>], (list, component): Shown) -> Option<&mut Wish> {
    wishes.get_mut(list)?.iter_mut().find(|it| it.component == component)
}

impl Engine {
    pub(super) fn scope_of(&self, index: Index) -> Shown {
        (self.view.row(index).shown_in, self.inputs.items.component(index))
    }

    /// Pins the lists that rows are about to go into, and those that they leave unless these follow the app. A row
    /// without a key there might otherwise lose the neighbour that it goes by.
    pub(super) fn pin(&mut self, targets: &[Shown], sources: &[Shown]) {
        self.drop_ignored_keys();
        if !targets.iter().chain(sources).any(|&(list, _)| self.view.has_unpinned[list]) {
            return;
        }
        let mut wishes: Vec<Vec<Wish>> = Vec::new();
        for (at, &(list, component)) in targets.iter().chain(sources).enumerate() {
            let of_list = grown(&mut wishes, list);
            if of_list.iter().all(|it| it.component != component) {
                of_list.push(Wish { component, is_wanted: at < targets.len(), has_keys: false });
            }
        }
        let indices = self.inputs.ids.indices();
        for index in indices.clone() {
            let Row { is_present, is_stored, .. } = *self.view.row(index);
            let has_key =
                || self.inputs.record.get(index).is_some() && self.as_shown(index).has_key();
            if (is_stored || has_key())
                && let Some(wish) = find(&mut wishes, self.scope_of(index))
            {
                wish.has_keys = true;
                wish.is_wanted |= is_present;
            }
        }
        self.view.has_unpinned.fill(false);
        self.inputs.record.reserve(indices.len());
        for index in indices {
            let &Row { is_present, is_stored, shown_in, ref key, .. } = self.view.row(index);
            if is_stored || key.is_none() {
                continue;
            }
            let is_wished = find(&mut wishes, self.scope_of(index)).is_some_and(|it| it.is_wanted);
            // The view may have re-spaced an absent row, or another component's, to make room.
            let is_respaced = || !is_present || self.is_respaced(index);
            if is_wished || (is_respaced() && targets.iter().any(|it| it.0 == shown_in)) {
                self.pin_row(index);
            } else {
                self.view.has_unpinned[shown_in] = true;
            }
        }
        for (list, of_list) in wishes.iter().enumerate() {
            for wish in of_list.iter().filter(|it| it.is_wanted && !it.has_keys) {
                self.notes.pinned.push((self.view.id(list).clone(), wish.component));
            }
        }
    }

    /// The record as it would be if every list were pinned.
    pub(crate) fn pinned_record(&self) -> Cow<'_, Record> {
        let mut record = Cow::Borrowed(&self.inputs.record);
        for index in self.inputs.ids.indices() {
            let row = self.view.row(index);
            if row.key.is_some() && !row.is_stored {
                record.to_mut().pin(
                    index,
                    self.location_of(index, row),
                    self.inputs.items.get(index).map(|it| &it.list),
                );
            }
        }
        record
    }

    fn is_respaced(&self, index: Index) -> bool {
        let now = self.location_of(index, self.view.row(index));
        self.inputs
            .record
            .placement(index)
            .locations()
            .any(|it| (&it.list, it.hint) == (&now.list, now.hint))
    }

    /// With defaults, stored keys are ignored until the user's first move. This deletes those keys. Call it before a
    /// move, or they would all start to count, and other rows would jump.
    pub(super) fn drop_ignored_keys(&mut self) {
        if !std::mem::take(&mut self.view.ignores_keys) {
            return;
        }
        for index in self.inputs.ids.indices() {
            if self.inputs.record.placement(index).has_key() {
                let placement = self.inputs.record.revise(index);
                placement.unpin(placement.home.clone());
            }
        }
    }

    /// Ends the taking back of moves: lets the lists that they pinned follow the app again, unless another move there
    /// still needs the pins.
    pub(super) fn unpin(&mut self, scopes: &[Scope]) {
        self.refresh();
        for (list, component) in scopes {
            let (record, items, view) = (&self.inputs.record, &self.inputs.items, &self.view);
            // Such a row is here only until the app has been told to take it back.
            let is_leaving = |index: Index| {
                let stored = record.placement(index);
                self.is_owned(index)
                    && stored.has_key()
                    && stored.location.list != view.row(index).list
            };
            let is_shown = |index: Index| {
                view.row(index).key.is_some() && view.list_of(index) == list && !is_leaving(index)
            };
            let is_own =
                |index: Index| items.last_declared(index).map(|it| it.component == *component);
            let needs_pins = |(index, entry): (Index, &Entry)| {
                let Placement { is_move, location, .. } = &entry.placement;
                let is_moved_here = *is_move && location.list == *list;
                is_own(index) != Some(false)
                    && (is_moved_here || (is_shown(index) && *is_move && view.row(index).is_stored))
            };
            if record.iter().any(needs_pins) {
                continue;
            }
            let is_pinned_here = |&index: &Index| {
                let stored = record.placement(index);
                // The view has no row for an absent item whose key it ignores.
                let is_here = is_shown(index)
                    || (view.row(index).key.is_none() && stored.location.list == *list);
                // A row whose drop the app has not applied is pinned here by its spare key.
                let is_waiting =
                    is_leaving(index) && view.list_of(index) == list && view.row(index).is_stored;
                is_own(index) == Some(true)
                    && ((is_here && stored.is_pin()) || (is_waiting && stored.is_move))
            };
            for index in self.inputs.ids.indices().filter(is_pinned_here).collect::<Vec<_>>() {
                let before = self.inputs.record.placement(index).clone();
                let location =
                    before.locations().find(|it| it.list == self.view.row(index).list).cloned();
                let before = Placement { location: location.unwrap_or_default(), ..before };
                let is_move = before.is_move;
                self.notes.note_relocation(index, before, Cause::Bystander);
                match is_move {
                    true => self.inputs.record.revise(index).spare = None,
                    false => self.unpin_row(index),
                }
            }
        }
        self.refresh_if(!scopes.is_empty());
    }

    /// The item stays in its list.
    pub(super) fn unpin_row(&mut self, index: Index) {
        let list = &self.inputs.record.placement(index).location.list;
        let needs_home =
            *list == self.view.row(index).list && list != self.inputs.default_list(index);
        let home =
            self.inputs.items.get(index).filter(|_| needs_home).map(|item| item.list.clone());
        self.inputs.record.revise(index).unpin(home);
    }
}
