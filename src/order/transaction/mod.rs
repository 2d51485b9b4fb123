//! The one way to change an order.
//!
//! A move or a single added item updates the index as it goes. Any wider change only marks the
//! index as stale, and it is rebuilt when it is next needed, or at the commit.

mod applying;
mod declaring;
#[cfg(feature = "components")]
mod logged_moves;
mod moving;
mod resetting;

#[cfg(feature = "components")]
pub(super) use self::logged_moves::NumberedMove;
pub(super) use self::resetting::ResetTo;
use crate::order::{
    app_data::AppData,
    crdt::{
        Cause, Clock, Entries, EntryIndex, FirstRead, Location, StateField, SyncFlags, Touched,
    },
    defaults::Defaults,
    eviction::Eviction,
    format::{StoredOrder, write},
    history::{History, Relocation, StateChange, Step},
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
    defaults: Option<&'a dyn Defaults>,
    app_data: &'a mut AppData,
    /// For the history.
    state_changes: Vec<StateChange>,
    /// The entries that have lost their keys to a new hint, with where they were.
    rehinted: Vec<(EntryIndex, Location)>,
    is_index_stale: bool,
    clears_history: bool,
}

/// Free access to the entries, for a change to many of them.
pub(crate) struct BulkEdit<'a> {
    pub(crate) entries: &'a mut Entries,
    pub(crate) clock: &'a mut Clock,
    pub(crate) membership: &'a Membership,
    pub(crate) defaults: Option<&'a dyn Defaults>,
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
    #[expect(clippy::too_many_arguments, reason = "one for each part")]
    pub(super) fn begin(
        entries: &'a mut Entries,
        clock: &'a mut Clock,
        membership: &'a mut Membership,
        index: &'a mut ListIndex,
        keys: &'a mut KeyAllocator,
        groups: &'a mut GroupAnchors,
        eviction: &'a mut Eviction,
        defaults: Option<&'a dyn Defaults>,
        app_data: &'a mut AppData,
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
            defaults,
            app_data,
            state_changes: Vec::new(),
            rehinted: Vec::new(),
            is_index_stale,
            clears_history,
        }
    }

    /// Brings the index and the history up to date, and returns the keys that have changed.
    pub(super) fn commit(mut self, history: &mut History, undoable: Undoable) -> Vec<KeyChange> {
        if !self.is_index_stale && !self.entries.touched().is_empty() {
            self.is_index_stale = self.enforce_lists();
            self.keep_keys_beside_moves();
        }
        self.update_index();
        if self.clears_history {
            history.clear();
        }
        let (touched, entries) = (self.entries.take_touched(), &*self.entries);
        let (mut changes, mut relocations) = (Vec::with_capacity(touched.len()), Vec::new());
        for touched in touched {
            let after = entries.location(touched.entry);
            if after != touched.before.as_ref() {
                let Location { key, list } = after.cloned().unwrap_or_default();
                let (item, respaced) =
                    (entries[touched.entry].id.clone(), touched.cause == Cause::Respacing);
                changes.push(KeyChange { item, list, key, respaced });
            }
            if undoable == Undoable::Yes {
                relocations.extend(relocation(touched, entries));
            }
        }
        if undoable == Undoable::Yes {
            let mut step = Step { relocations, states: self.state_changes };
            step.note_resets(entries);
            history.record(step);
        }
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
        let Self { entries, clock, membership, defaults, .. } = self;
        BulkEdit { entries, clock, membership, defaults: *defaults }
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
        let before = self.entries[entry].state.get(field).to_vec();
        if before != values || self.entries.first_read() == FirstRead::Awaited {
            self.entries.set_state(entry, field, values, self.clock.tick());
        }
        if before != values {
            self.state_changes.push(StateChange { entry, field, before, after: values.to_vec() });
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

    /// Call it at the end of the [`edit`](Self::edit) that has merged a text.
    pub(crate) fn follow_app_after_merge(&mut self, stored: &StoredOrder, is_first_read: bool) {
        if let Some(renames) = &mut self.app_data.renames {
            renames.merge(stored, is_first_read);
        }
        self.carry_renames();
        if let Some(rule) = self.app_data.list_rule
            && is_first_read
        {
            rule.take_first_read(self.entries, self.membership, self.clock);
        }
    }

    /// The commit does this too. Call it before the moves lose their flag `is_just_moved`.
    pub(crate) fn keep_keys_beside_moves(&mut self) {
        if let Some(defaults) = self.defaults {
            defaults.keep_keys_beside_moves(self.entries, self.clock);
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
            self.carry_renames();
            self.enforce_lists();
            self.follow_defaults();
            self.index.rebuild(self.entries, self.membership);
            self.place_new_items();
        }
    }

    fn carry_renames(&mut self) {
        if let Some(renames) = &mut self.app_data.renames {
            renames.carry(self.entries, self.membership, self.clock);
        }
    }

    /// Returns whether the index has become stale.
    fn enforce_lists(&mut self) -> bool {
        let rule = self.app_data.list_rule;
        rule.is_some_and(|it| it.enforce(self.entries, self.membership, self.clock))
    }

    /// Returns whether the index has become stale.
    fn follow_defaults(&mut self) -> bool {
        self.defaults.is_some_and(|it| it.follow(self.entries, self.membership, self.clock))
    }

    fn place_new_items(&mut self) {
        self.groups.clear();
        self.keep_groups_in_place();
        let view =
            OrderView { entries: self.entries, membership: self.membership, index: self.index };
        for new in new_items::plan(view, self.groups) {
            self.insert(&new.entries, new.list, new.position, Cause::Automatic);
        }
        self.groups.clear();
    }
}

/// What undoing needs to know of a change, unless there is nothing to undo.
fn relocation(touched: Touched, entries: &Entries) -> Option<Relocation> {
    let (entry, after) = (&entries[touched.entry], entries.location(touched.entry));
    let is_following = entry.flags.is_following;
    // A first key is not undone, since a present item must have one. Nor is what the defaults have done.
    let is_first_key = touched.before.is_none() && entry.is_present;
    if !touched.has_changed(entries)
        || is_first_key
        || (is_following && touched.cause != Cause::Move)
    {
        return None;
    }
    let Touched { entry, before, was_following, cause } = touched;
    Some(Relocation { entry, before, after: after.cloned(), cause, was_following, reset_at: None })
}
