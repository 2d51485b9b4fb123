//! The one way to change an order.
//!
//! A move or a single added item updates the index as it goes. Any wider change only marks the
//! index as stale, and it is rebuilt when it is next needed, or at the commit.

mod declaring;
mod moving;
mod resetting;

pub(super) use self::resetting::ResetTo;
use crate::order::{
    crdt::{
        Cause, Clock, Entries, EntryIndex, FirstRead, Location, StateField, SyncFlags, Touched,
    },
    eviction::Eviction,
    format::write,
    history::{History, Relocation, Step},
    index::{ListIndex, OrderView},
    membership::Membership,
    placement::{GroupAnchors, KeyAllocator, new_items},
    types::{DocumentError, KeyChange},
};

/// Lends an order's parts to one operation. Each of its public methods starts from an index that is
/// up to date.
pub(crate) struct Transaction<'a> {
    entries: &'a mut Entries,
    clock: &'a mut Clock,
    membership: &'a mut Membership,
    index: &'a mut ListIndex,
    keys: &'a mut KeyAllocator,
    groups: &'a mut GroupAnchors,
    eviction: &'a mut Eviction,
    is_index_stale: bool,
    clears_history: bool,
}

/// Free access to the entries, for a change to many of them.
pub(crate) struct BulkEdit<'a> {
    pub(crate) entries: &'a mut Entries,
    pub(crate) clock: &'a mut Clock,
    pub(crate) membership: &'a Membership,
}

impl BulkEdit<'_> {
    pub(crate) fn write(&mut self, entry: EntryIndex, location: Location, cause: Cause) {
        self.entries.write(entry, location, cause, self.clock);
    }
}

/// Whether a transaction becomes a step of the history.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Undoable {
    Yes,
    No,
}

impl<'a> Transaction<'a> {
    pub(super) fn begin(
        entries: &'a mut Entries,
        clock: &'a mut Clock,
        membership: &'a mut Membership,
        index: &'a mut ListIndex,
        keys: &'a mut KeyAllocator,
        groups: &'a mut GroupAnchors,
        eviction: &'a mut Eviction,
    ) -> Self {
        let (is_index_stale, clears_history) = (false, false);
        Self {
            entries,
            clock,
            membership,
            index,
            keys,
            groups,
            eviction,
            is_index_stale,
            clears_history,
        }
    }

    /// Brings the index and the history up to date, and returns the keys that have changed.
    pub(super) fn commit(mut self, history: &mut History, undoable: Undoable) -> Vec<KeyChange> {
        self.update_index();
        if self.clears_history {
            history.clear();
        }
        let (touched, entries) = (self.entries.take_touched(), &*self.entries);
        let mut step = Step::default();
        let report = |Touched { entry, before, cause }| {
            let after = entries.location(entry);
            if after == before.as_ref() {
                return None;
            }
            // A first key is not undone, since a present item must have one.
            if undoable == Undoable::Yes && before.is_some() {
                step.push(Relocation { entry, before, after: after.cloned(), cause });
            }
            let Location { key, list } = after.cloned().unwrap_or_default();
            let item = entries[entry].id.clone();
            Some(KeyChange { item, list, key, respaced: cause == Cause::Respacing })
        };
        let changes = touched.into_iter().filter_map(report).collect();
        history.record(step);
        changes
    }

    /// The order with all changes so far.
    pub(crate) fn view(&mut self) -> OrderView<'_> {
        self.update_index();
        self.view_as_is()
    }

    /// Once the edit is over, the index is rebuilt and items without a key are placed.
    pub(crate) fn edit(&mut self) -> BulkEdit<'_> {
        self.update_index();
        self.eviction.close_queues(self.entries);
        self.is_index_stale = true;
        BulkEdit { entries: self.entries, clock: self.clock, membership: self.membership }
    }

    /// The text to write to a store.
    pub(crate) fn stored_text(&mut self) -> Result<String, DocumentError> {
        self.update_index();
        write::to_json_within_limits(self.entries, self.clock.now())
    }

    pub(crate) fn eviction(&self) -> &Eviction {
        self.eviction
    }

    /// Setting the value that the field has leaves no trace, unless the stored order is still to
    /// come and may have another.
    pub(crate) fn set_state(&mut self, entry: EntryIndex, field: StateField, values: &[u64]) {
        let is_change = self.entries[entry].state.get(field) != values;
        if is_change || self.entries.first_read() == FirstRead::Awaited {
            self.entries.set_state(entry, field, values, self.clock.tick());
        }
    }

    pub(crate) fn flags_mut(&mut self, entry: EntryIndex) -> &mut SyncFlags {
        self.update_index();
        self.entries.flags_mut(entry)
    }

    pub(crate) fn update_all_flags(&mut self, update: impl Fn(&mut SyncFlags)) {
        self.update_index();
        for entry in self.entries.indices() {
            update(self.entries.flags_mut(entry));
        }
    }

    pub(crate) fn finish_first_read(&mut self) {
        self.entries.finish_first_read();
    }

    pub(crate) fn clear_history(&mut self) {
        self.clears_history = true;
    }

    fn view_as_is(&self) -> OrderView<'_> {
        OrderView { entries: self.entries, membership: self.membership, index: self.index }
    }

    fn update_index(&mut self) {
        if std::mem::take(&mut self.is_index_stale) {
            self.eviction.close_queues(self.entries);
            self.index.rebuild(self.entries, self.membership);
            self.place_new_items();
        }
    }

    fn place_new_items(&mut self) {
        self.groups.clear();
        let view =
            OrderView { entries: self.entries, membership: self.membership, index: self.index };
        for new in new_items::plan(view, self.groups) {
            self.insert(&new.entries, new.list, new.position, Cause::Automatic);
        }
        self.groups.clear();
    }
}
