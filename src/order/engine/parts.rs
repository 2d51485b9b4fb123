//! What an order is made of, and how its view is brought up to date.

use std::panic::{RefUnwindSafe, UnwindSafe};

use super::{eviction::Eviction, notes::Notes};
use crate::{
    ItemId, ListId,
    order::{
        format::StoredOrder,
        ids::{Ids, Index},
        inputs::Inputs,
        items::{Declaration, Items},
        journal::{Cause, Edits, Relocation},
        record::{FirstRead, Location, Placement, Record, StateField},
        types::{Claim, KeyChange, OrderError},
        view::{Grouping, KeyAllocator, Row, View},
    },
};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mode {
    /// An order used without Leptos. Its keys may be copied to a database, so it pins every row at once.
    Standalone,
    /// The order behind `use_order`. It pins a list at the first move, and evicts only while it saves.
    Autosaved,
}

/// Knows which ids have replaced which. Only an app that renames links the one implementation.
pub(crate) trait Renames: Send + Sync + UnwindSafe + RefUnwindSafe {
    /// It takes effect at the next [`carry`](Self::carry).
    fn add(&mut self, inputs: &mut Inputs, old: &ItemId, new: &ItemId) -> Result<(), OrderError>;
    /// Whether the id has been replaced.
    fn has(&self, old: &ItemId) -> bool;
    /// Learns of the renames in a text that has just been merged.
    fn learn(&mut self, stored: &StoredOrder, is_first_read: bool);
    /// Hands all that the old ids have to the new ones.
    fn carry(&mut self, inputs: &mut Inputs);
}

/// The rules for lists under items. Only an app that can have a tree links the one implementation.
pub(super) trait Trees: Sync + RefUnwindSafe {
    fn choose_lists(&self, view: &mut View, inputs: &Inputs);
    fn check(&self, engine: &Engine, id: &ItemId, list: &ListId) -> Result<(), OrderError>;
    /// The rows are about to go to another list.
    fn before_leaving(&self, engine: &mut Engine, moving: &[Index]);
    fn after_arriving(&self, engine: &mut Engine, index: Index, list: &ListId);
}

/// Whether an order shows the lists under its items.
#[derive(Clone, Copy, Default)]
pub(crate) struct Nesting(pub(super) Option<&'static dyn Trees>);

impl Nesting {
    /// Every item is shown at the top level. Stored parents are kept.
    pub(crate) const FLAT: Self = Self(None);

    pub(crate) fn is_nested(self) -> bool {
        self.0.is_some()
    }

    pub(in crate::order) fn choose_lists(self, view: &mut View, inputs: &Inputs) {
        match self.0 {
            Some(trees) => trees.choose_lists(view, inputs),
            None => view.choose_flat_lists(inputs),
        }
    }
}

impl PartialEq for Nesting {
    fn eq(&self, other: &Self) -> bool {
        self.is_nested() == other.is_nested()
    }
}

/// A move that the view has made, and the record has yet to get.
pub(super) struct Shifted {
    pub(super) index: Index,
    pub(super) from: Placement,
    pub(super) to: Placement,
}

/// A drop into a list that the app owns may displace a locked row. That one is put back only once the app has put the
/// dropped item in the list.
pub(crate) struct WaitingMove {
    pub(crate) item: ItemId,
    /// With the item's stamp at the drop, by which a later move is noticed.
    pub(super) to: Placement,
    pub(super) dropped: (ItemId, ListId),
}

/// Only an app that sets `app_owns_lists` links the one implementation.
pub(super) trait Handovers: Sync + RefUnwindSafe {
    /// Stores a move of the running drop, or has it wait. `dropped` is the drop's item that has changed list, if one has.
    /// Returns whether the view has to be built anew.
    fn store(
        &self,
        engine: &mut Engine,
        shifted: Shifted,
        dropped: &mut Option<(ItemId, ListId)>,
    ) -> bool;
    /// Makes the waiting moves whose drop the app has applied by now. Returns the dropped item of one.
    fn catch_up(&self, engine: &mut Engine) -> Option<ItemId>;
}

/// Whether any item's list is the app's alone to change.
#[derive(Clone, Copy, Default)]
pub(crate) struct OwnedLists(pub(super) Option<&'static dyn Handovers>);

impl OwnedLists {
    pub(crate) fn is_on(self) -> bool {
        self.0.is_some()
    }
}

impl PartialEq for OwnedLists {
    fn eq(&self, other: &Self) -> bool {
        self.is_on() == other.is_on()
    }
}

/// Invariant: between operations, `view` shows `inputs`.
pub(crate) struct Engine {
    pub(crate) inputs: Inputs,
    pub(crate) view: View,
    pub(crate) keys: KeyAllocator,
    pub(crate) mode: Mode,
    pub(crate) nesting: Nesting,
    /// Whether groups and hints place rows. It is turned on once an item could have either, and never turned off.
    pub(crate) grouping: Grouping,
    pub(crate) owned_lists: OwnedLists,
    pub(crate) waiting: Vec<WaitingMove>,
    pub(crate) eviction: Eviction,
    pub(crate) renames: Option<Box<dyn Renames>>,
    pub(super) notes: Notes,
}

impl Engine {
    pub(crate) fn new(seed: u64, mode: Mode) -> Self {
        let first_read = match mode {
            Mode::Standalone => FirstRead::Optional,
            Mode::Autosaved => FirstRead::Awaited,
        };
        Self {
            inputs: Inputs {
                ids: Ids::new(),
                record: Record::new(first_read),
                items: Items::default(),
                defaults: None,
            },
            view: View::default(),
            keys: KeyAllocator::new(seed),
            mode,
            nesting: Nesting::FLAT,
            grouping: Grouping::default(),
            owned_lists: OwnedLists::default(),
            waiting: Vec::new(),
            eviction: Eviction::default(),
            renames: None,
            notes: Notes::default(),
        }
    }

    /// Starts an operation. Listing the keys that it changes takes time, so not all callers ask for that.
    pub(crate) fn begin(&mut self, lists_keys: bool) {
        self.notes.lists_keys = lists_keys;
    }

    /// The keys that the operation has changed. Call it just before [`finish`](Self::finish).
    pub(crate) fn changed_keys(&mut self) -> Vec<KeyChange> {
        self.notes.take_keys(&self.inputs.ids, &self.view)
    }

    /// Ends an operation, and returns what an undo would take back.
    pub(in crate::order) fn finish(&mut self) -> Edits {
        let mut notes = std::mem::take(&mut self.notes);
        let mut edits =
            notes.take_edits(&self.inputs.ids, &|index, cause| self.placement_after(index, cause));
        edits.relocations.retain(|it| !self.waits_for_app(it));
        self.notes = notes;
        if std::mem::take(&mut self.notes.may_have_lost_ids) {
            self.inputs.ids.indices().for_each(|index| self.inputs.drop_if_unknown(index));
        }
        while let Some(index) = self.notes.evicted.pop() {
            self.inputs.drop_if_unknown(index);
        }
        edits
    }

    /// What an item's placement is compared by, after it has changed for this cause.
    pub(super) fn placement_after(&self, index: Index, cause: Cause) -> Placement {
        // An owned item's list may change a moment later, as part of the same step.
        if cause == Cause::Handover || (cause == Cause::Reset && self.is_owned(index)) {
            Placement { spare: None, ..self.inputs.record.placement(index).clone() }
        } else {
            self.as_shown(index)
        }
    }

    /// Whether `id` may move into `list`: never into its own subtree, nor past the depth limit.
    pub(crate) fn check_nesting(&self, id: &ItemId, list: &ListId) -> Result<(), OrderError> {
        self.nesting.0.map_or(Ok(()), |trees| trees.check(self, id, list))
    }

    /// Whether a call such as `move_to` has stored a move into another list, which `app_owns_lists` keeps from showing.
    /// It is left out of the undo step: `on_change` did not hear of the move, so it would not hear of the undo.
    fn waits_for_app(&self, Relocation { id, before, after, cause }: &Relocation) -> bool {
        let is_moved = |index| self.inputs.record.placement(index).is_move;
        *cause != Cause::Handover
            && !after.is_move
            && after.location.is_at(&before.location)
            && self.inputs.ids.find(id).is_some_and(is_moved)
    }

    pub(crate) fn refresh_if(&mut self, is_view_stale: bool) {
        if is_view_stale {
            self.refresh();
        }
    }

    /// Builds the view anew.
    pub(crate) fn refresh(&mut self) {
        if let Some(renames) = &mut self.renames {
            renames.carry(&mut self.inputs);
        }
        let choose_lists = |view: &mut View| self.nesting.choose_lists(view, &self.inputs);
        let (view, new_groups) =
            View::build(&self.inputs, &mut self.keys, &choose_lists, self.grouping);
        let old = std::mem::replace(&mut self.view, view);
        self.notes.note_rebuild(self.inputs.ids.indices(), &old, &self.view);
        self.eviction.close_queue();

        let Inputs { ids, record, defaults, .. } = &mut self.inputs;
        if self.mode == Mode::Standalone {
            record.reserve(ids.indices().len());
            self.view.has_unpinned.fill(false);
            self.inputs.ids.indices().for_each(|index| self.pin_row(index));
        } else if defaults.is_none()
            && record.first_read == FirstRead::Done
            && record.groups.append(new_groups)
        {
            record.log.add_wide_edit();
        }
    }

    /// Stores the key that the view has given a row, unless the record has it.
    pub(super) fn pin_row(&mut self, index: Index) {
        let row = self.view.row(index);
        if row.is_stored || row.key.is_none() {
            return;
        }
        let location = self.location_of(index, row);
        let had_key = |it: &Location| (&it.list, it.hint) == (&location.list, location.hint);
        if self.inputs.record.placement(index).locations().any(had_key) {
            self.notes.note_respaced(index);
        }
        self.pin_at(index, location);
        self.view.row_mut(index).is_stored = true;
    }

    pub(super) fn pin_at(&mut self, index: Index, location: Location) {
        let app_list = self.inputs.items.get(index).map(|item| &item.list);
        self.inputs.record.pin(index, location, app_list);
    }

    pub(super) fn is_owned(&self, index: Index) -> bool {
        self.inputs.items.get(index).is_some_and(|item| item.claim == Claim::Owned)
    }

    pub(super) fn location_of(&self, index: Index, row: &Row) -> Location {
        Location { key: row.key.clone(), list: row.list.clone(), hint: self.inputs.hint(index) }
    }

    /// The item's place as the view has it, with a key only if that is stored.
    pub(super) fn as_shown(&self, index: Index) -> Placement {
        self.as_shown_by(index, self.view.row(index))
    }

    pub(super) fn as_shown_by(&self, index: Index, row: &Row) -> Placement {
        let stored = self.inputs.record.placement(index);
        if !row.is_present {
            return Placement { spare: None, ..stored.clone() };
        }
        // A key that the view has not used, since the hint has changed, is still the item's.
        let unused = stored.locations().find(|it| it.list == row.list && !self.view.ignores_keys);
        let location = match unused {
            _ if row.is_stored => self.location_of(index, row),
            Some(unused) => unused.clone(),
            None => Location { list: row.list.clone(), ..Location::default() },
        };
        let is_move = stored.is_move && location.key == stored.location.key;
        Placement {
            stamp: stored.stamp,
            location,
            is_move,
            home: stored.home.clone(),
            ..Placement::default()
        }
    }

    /// Stores the user's move of an item that was shown at `from`. The caller sees to the view.
    pub(super) fn store_placement(&mut self, index: Index, from: Placement, mut to: Placement) {
        let (inputs, list) = (&self.inputs, &to.location.list);
        if let Some(item) = inputs.items.get(index) {
            // Without a `home` the item would be in its default list, or in the app's if it has a key there.
            let unsaid = if to.has_key() { &item.list } else { inputs.default_list(index) };
            let needs_home = if to.is_move { item.claim != Claim::None } else { list != unsaid };
            to.home = needs_home.then(|| item.list.clone());
            if item.claim != Claim::None {
                to.spare = self.spare_for(index, item, &from, &to.location).map(Box::new);
            }
        }
        // The record has an earlier move that does not show, since the app has put the item in another list since. Note
        // that stored move as the state before this one, and not `from`, so that an undo restores it.
        let stored = inputs.record.placement(index);
        if stored.is_move && stored.location.list != from.location.list && !self.is_owned(index) {
            return self.replace_placement(index, to);
        }
        self.notes.note_relocation(index, from, Cause::Move);
        self.inputs.record.act(index, to);
        self.eviction.note_move();
    }

    /// Stores an action that an undo takes back to the very placement that is there now. The caller sees to the view.
    pub(super) fn replace_placement(&mut self, index: Index, to: Placement) {
        self.notes.note_relocation(
            index,
            self.inputs.record.placement(index).clone(),
            Cause::Reset,
        );
        self.inputs.record.act(index, to);
    }

    /// Of the keys that a moved item has in other lists, the one that it is most likely to need.
    fn spare_for(
        &self,
        index: Index,
        item: &Declaration,
        from: &Placement,
        to: &Location,
    ) -> Option<Location> {
        let shown_in = self.view.list_of(index);
        // The row is shown outside its own list, as when its parent is missing. The app may yet move it to the list that
        // shows it, so keep the new key for that list too.
        if item.claim == Claim::Owned
            && to.list == item.list
            && to.list == from.location.list
            && to.list != *shown_in
        {
            return Some(Location { list: shown_in.clone(), ..to.clone() });
        }
        let all = from.locations().chain(self.inputs.record.placement(index).locations());
        all.filter(|it| it.list != to.list)
            .find(|it| it.list == item.list || it.list != from.location.list)
            .cloned()
    }

    /// Setting the value that the field has leaves no trace, unless the stored order is still to
    /// come and may have another. If the order did not know the id, the view must be built anew afterwards.
    pub(crate) fn set_state(&mut self, id: &ItemId, field: StateField, values: &[u64]) {
        let Inputs { ids, record, .. } = &mut self.inputs;
        let before = ids.find(id).map_or(Vec::new(), |index| record.state(index, field).to_vec());
        if before == values && record.first_read != FirstRead::Awaited {
            return;
        }
        let index = ids.find_or_insert(id);
        record.set_state(index, field, values);
        self.notes.note_state(id, field, before, values);
        self.note_list(index);
    }

    /// Stores the list of a present item that has no key, for when it is absent.
    pub(super) fn note_list(&mut self, index: Index) {
        let (row, placement) = (self.view.row(index), self.inputs.record.placement(index));
        if row.is_present && !placement.has_key() && placement.location.list != row.list {
            let placement = self.inputs.record.revise(index);
            (placement.location.list, placement.home) = (row.list.clone(), None);
        }
    }
}
