//! The record: the entries, and the methods that hand them out for a change and note whether it needs saving.

use super::{
    clock::Clock,
    edit_log::EditLog,
    entry::Entry,
    groups::Groups,
    item_state::StateField,
    placement::{Location, NOWHERE, Placement},
    unknown::UnknownFields,
};
use crate::{
    ListId,
    order::ids::{Index, grown},
};

/// Invariant: each change that a store should get is counted in `log`.
#[derive(Clone)]
pub(crate) struct Record {
    entries: Vec<Option<Entry>>,
    len: usize,
    pub(crate) clock: Clock,
    /// Absent items last seen at or before this timestamp have been evicted. It is stored, so one
    /// number tells every other tab to evict them too.
    pub(crate) horizon: u64,
    pub(crate) groups: Groups,
    /// Those at the root of the stored text.
    pub(crate) unknown: UnknownFields,
    pub(crate) first_read: FirstRead,
    pub(crate) log: EditLog,
}

/// Whether a store has been read. Until then the keys are *provisional*: they mean nothing beside the stored ones.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FirstRead {
    /// The order may never meet a store.
    Optional,
    /// The order saves itself, and its store has yet to answer.
    Awaited,
    Done,
}

impl Record {
    pub(crate) fn new(first_read: FirstRead) -> Self {
        Self {
            entries: Vec::new(),
            len: 0,
            clock: Clock::new(),
            horizon: 0,
            groups: Groups::default(),
            unknown: UnknownFields::default(),
            first_read,
            log: EditLog::default(),
        }
    }

    /// How many entries there are.
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn get(&self, index: Index) -> Option<&Entry> {
        self.entries.get(index)?.as_ref()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Index, &Entry)> {
        self.entries.iter().enumerate().filter_map(|(index, entry)| Some((index, entry.as_ref()?)))
    }

    pub(crate) fn placement(&self, index: Index) -> &Placement {
        self.get(index).map_or(&NOWHERE, |entry| &entry.placement)
    }

    pub(crate) fn state(&self, index: Index, field: StateField) -> &[u64] {
        self.get(index).map_or(&[], |entry| entry.state.get(field))
    }

    pub(crate) fn any_arranged(&self) -> bool {
        self.iter().any(|(_, entry)| entry.is_arranged())
    }

    /// The entry, which is made if there is none. The change is a reason to save.
    pub(crate) fn edit(&mut self, index: Index) -> &mut Entry {
        self.log.add(index);
        let now = self.clock.now();
        self.get_or_insert(index, now)
    }

    /// Stores the user's move or reset of an item.
    pub(crate) fn act(&mut self, index: Index, new: Placement) {
        let now = self.clock.tick();
        let entry = self.edit(index);
        let Placement { stamp, revision, .. } = entry.placement;
        entry.placement = Placement { stamp, revision, ..new };
        entry.placement.restamp(now);
        (entry.seen, entry.is_unsynced) = (now, true);
        self.log.last_action = self.log.count();
    }

    /// Changes an item's placement in a way that beats the old one, but no later action.
    pub(crate) fn revise(&mut self, index: Index) -> &mut Placement {
        let placement = &mut self.edit(index).placement;
        // A first key is no revision, so tabs that pin the same items store the same text.
        if placement.has_key() || (placement.stamp, placement.revision) != (0, 0) {
            placement.revise();
        }
        placement
    }

    /// Stores a key that the user did not choose. `app_list` is the list that the app names, if it has the item.
    pub(crate) fn pin(&mut self, index: Index, location: Location, app_list: Option<&ListId>) {
        let placement = self.revise(index);
        if let Some(app_list) = app_list.filter(|_| !placement.is_move) {
            placement.home = (*app_list != location.list).then(|| app_list.clone());
        }
        placement.pin(location);
    }

    pub(crate) fn set_state(&mut self, index: Index, field: StateField, values: &[u64]) {
        let now = self.clock.tick();
        self.edit(index).state.set(field, now, values);
        self.log.last_action = self.log.count();
    }

    /// The item has just become absent.
    pub(crate) fn note_leaving(&mut self, index: Index) {
        let now = self.clock.now();
        if let Some(entry) = self.get_mut(index) {
            entry.seen = now;
        }
    }

    /// Drops an entry, and raises `horizon` so that other tabs drop it too. Otherwise the next merge would bring it back.
    pub(crate) fn evict(&mut self, index: Index) {
        let Some(entry) = self.remove(index) else { return };
        self.horizon = self.horizon.max(entry.seen);
        self.clock.catch_up(self.horizon + 1);
        self.log.add_wide_edit();
    }

    /// Drops an entry here alone, which is no reason to save.
    pub(crate) fn remove(&mut self, index: Index) -> Option<Entry> {
        let entry = self.entries.get_mut(index)?.take()?;
        self.len -= 1;
        self.log.forget_entries();
        Some(entry)
    }

    /// Call it after each attempt to read the store, even a failed one. Once the first read is done, the user's moves so
    /// far then stop winning every merge, and go by their timestamps: another tab may move the same item before the next
    /// read.
    pub(crate) fn end_read(&mut self) {
        if self.first_read == FirstRead::Done {
            self.entries.iter_mut().flatten().for_each(|entry| entry.is_unsynced = false);
        }
    }

    /// For what is no reason to save.
    pub(crate) fn get_mut(&mut self, index: Index) -> Option<&mut Entry> {
        self.entries.get_mut(index)?.as_mut()
    }

    pub(super) fn get_or_insert(&mut self, index: Index, seen: u64) -> &mut Entry {
        grown(&mut self.entries, index).get_or_insert_with(|| {
            self.len += 1;
            Entry { seen, ..Entry::default() }
        })
    }

    /// Makes room for this many entries in all, so that a long order does not grow in steps.
    pub(crate) fn reserve(&mut self, count: usize) {
        self.entries.reserve(count.saturating_sub(self.entries.len()));
    }
}
