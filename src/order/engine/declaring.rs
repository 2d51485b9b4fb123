//! Items and lists coming and going. None of it writes to the record of an order that saves itself, but for
//! [`follow_app`](Engine::follow_app).

use super::parts::{Engine, Mode, Nesting};
use crate::{
    ItemId, ListId,
    collections::CollectVec,
    order::{
        format::MAX_ENTRIES,
        ids::{Index, grown},
        inputs::Inputs,
        items::Declaration,
        record::Location,
        types::{Hint, Item, OrderError},
        view::Grouping,
    },
};

/// What a declaration has come to.
#[derive(Default)]
pub(crate) struct Outcome {
    pub(crate) has_changed: bool,
    /// An id that two components have.
    pub(crate) shared: Option<ItemId>,
}

impl Engine {
    /// Makes these `count` items present, and all others absent. `is_stale` if the caller has changed the lists.
    pub(crate) fn declare_all(
        &mut self,
        count: usize,
        all: &mut dyn Iterator<Item = (&ItemId, Declaration)>,
        is_stale: bool,
    ) -> Result<Outcome, OrderError> {
        self.notes.may_have_lost_ids = true;
        let (declared, shared) =
            self.intern(count.min(MAX_ENTRIES), all).inspect_err(|_| self.refresh_if(is_stale))?;
        let Inputs { items, record, .. } = &mut self.inputs;
        let is_same =
            |(index, declaration): &(Index, Declaration)| items.get(*index) == Some(declaration);
        let has_same_items = declared.len() == items.len() && declared.iter().all(is_same);
        if has_same_items && !is_stale && items.present().eq(declared.iter().map(|it| it.0)) {
            return Ok(Outcome { has_changed: false, shared });
        }

        let names_new_list = |(index, new): &&(Index, Declaration)| {
            record.placement(*index).home.is_some()
                && items.get(*index).is_none_or(|old| old.list != new.list)
        };
        let relisted = declared.iter().filter(names_new_list).map(|it| it.0).collect_vec();
        items.present().for_each(|index| record.note_leaving(index));
        items.clear(declared.len());
        declared.into_iter().for_each(|(index, declaration)| items.push(index, declaration));
        if !has_same_items {
            record.clock.advance();
        }
        relisted.into_iter().for_each(|index| self.follow_app(index));
        self.refresh();
        if self.mode == Mode::Standalone && !has_same_items {
            self.evict();
        }
        Ok(Outcome { has_changed: true, shared })
    }

    #[expect(clippy::type_complexity, reason = "the items, and an id that two components have")]
    fn intern(
        &mut self,
        count: usize,
        all: &mut dyn Iterator<Item = (&ItemId, Declaration)>,
    ) -> Result<(Vec<(Index, Declaration)>, Option<ItemId>), OrderError> {
        let ids = &mut self.inputs.ids;
        ids.reserve(count);
        let mut declared: Vec<(Index, Declaration)> = Vec::with_capacity(count);
        let (mut positions, mut shared) = (Vec::with_capacity(count), None);
        for (id, declaration) in all {
            let index = ids.find_or_insert(id);
            match *grown(&mut positions, index) {
                None if declared.len() == MAX_ENTRIES => return Err(OrderError::TooManyItems),
                None => {
                    positions[index] = Some(declared.len());
                    declared.push((index, declaration));
                }
                Some(_) if declaration.component == 0 => {
                    return Err(OrderError::DuplicateItem(id.clone()));
                }
                // Two components have this id, so it belongs to neither, and may be in any of the order's lists.
                Some(first) => {
                    (declared[first].1.component, declared[first].1.lists) = (0, None);
                    shared.get_or_insert_with(|| id.clone());
                }
            }
        }
        Ok((declared, shared))
    }

    /// If the user moved a card from "todo" to "done", and the app now says "done" too, this stores "done" as its `home`.
    /// Should the app say "todo" again later, that counts as a change, and the card goes there.
    ///
    /// Call it only for what the app has just said. A tab with older data must not answer another tab's move.
    pub(super) fn follow_app(&mut self, index: Index) {
        let Inputs { items, record, .. } = &mut self.inputs;
        let (placement, Some(item)) = (record.placement(index), items.get(index)) else { return };
        if item.list == placement.location.list
            && placement.home.as_ref().is_some_and(|it| *it != item.list)
        {
            let placement = record.revise(index);
            placement.home = placement.is_move.then(|| item.list.clone());
        }
    }

    /// Adds one item at the end of the app's order.
    pub(crate) fn add(&mut self, item: &Item) -> Result<Index, OrderError> {
        if self.inputs.find_present(&item.id).is_some() {
            return Err(OrderError::DuplicateItem(item.id.clone()));
        } else if self.inputs.items.len() >= MAX_ENTRIES {
            return Err(OrderError::TooManyItems);
        }
        self.grouping = Grouping::ON;
        let index = self.inputs.ids.find_or_insert(&item.id);
        self.eviction.note_return(self.inputs.record.get(index));
        self.inputs.items.push(index, item.into());
        self.follow_app(index);
        self.notes.note_row(index, self.view.row(index));
        let has_short_cut = self.has_short_cuts(index);
        match has_short_cut.then(|| self.view.add(&self.inputs, index, &mut self.keys)).flatten() {
            Some(respaced) => {
                self.store_respaced(respaced);
                self.pin_row(index);
            }
            None => self.refresh(),
        }
        Ok(index)
    }

    /// Makes one item absent.
    pub(crate) fn remove(&mut self, index: Index) {
        let is_view_in_step = self.has_short_cuts(index) && self.view.remove(&self.inputs, index);
        self.inputs.items.remove(index);
        self.inputs.record.note_leaving(index);
        self.inputs.record.clock.advance();
        self.refresh_if(!is_view_in_step);
        if self.mode == Mode::Standalone {
            self.eviction.note_leaving(&self.inputs, &self.view, index);
            self.evict_surplus();
        }
    }

    /// Whether the item's coming or going leaves the other entries and keys as they are.
    fn has_short_cuts(&self, index: Index) -> bool {
        let is_renamed = self.renames.as_ref().is_some_and(|it| it.has(&self.inputs.ids[index]));
        self.mode == Mode::Standalone && self.inputs.defaults.is_none() && !is_renamed
    }

    /// Gives a present item a new hint, and places it by that even if the user has moved it.
    pub(crate) fn set_hint(&mut self, index: Index, hint: Option<Hint>) {
        if self.inputs.hint(index) == hint {
            return;
        }
        self.grouping = Grouping::ON;
        self.pin(&[self.scope_of(index)], &[]);
        let (ids, view) = (&self.inputs.ids, &self.view);
        let is_peer = |other: Index| other != index && ids[other].group() == ids[index].group();
        let has_peers = view.sequence(view.row(index).shown_in).entries().any(is_peer);
        let location = self.as_shown(index).location;
        self.unpin_row(index);
        // Alone in its group, it would go to the end as a new group does.
        if !has_peers {
            self.pin_at(index, Location { hint, ..location });
        }
        self.inputs.items.set_hint(index, hint);
        self.refresh();
        self.pin(&[self.scope_of(index)], &[]);
        // The view of an order that saves itself may rank by more than the pins.
        self.refresh_if(self.mode == Mode::Autosaved);
    }

    /// Returns whether that has changed anything. The caller then builds the view anew.
    pub(crate) fn set_shape(&mut self, lists: Vec<ListId>, nesting: Nesting) -> bool {
        let items = &mut self.inputs.items;
        let has_changed = (&items.lists, self.nesting) != (&lists, nesting);
        (items.lists, self.nesting) = (lists, nesting);
        has_changed
    }

    pub(crate) fn set_nesting(&mut self, nesting: Nesting) {
        if std::mem::replace(&mut self.nesting, nesting) != nesting {
            self.refresh();
        }
    }

    /// Applies the limit on absent items.
    pub(crate) fn evict(&mut self) {
        // No items at all usually means that the app is still loading them.
        if self.inputs.items.len() > 0 {
            self.eviction.close_queue();
            self.evict_surplus();
        }
    }

    fn evict_surplus(&mut self) {
        let mut is_view_stale = false;
        for index in
            self.eviction.take_surplus(&self.inputs, &self.view, self.mode == Mode::Autosaved)
        {
            is_view_stale |=
                self.mode == Mode::Autosaved || self.view.may_be_parent(&self.inputs.ids[index]);
            let row = self.view.evict(&self.inputs, index);
            self.notes.note_row(index, &row);
            self.notes.evicted.push(index);
            self.inputs.record.evict(index);
        }
        self.refresh_if(is_view_stale);
    }
}
