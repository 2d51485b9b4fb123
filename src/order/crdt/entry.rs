//! What an order knows of one item.

use super::{
    item_state::ItemState,
    record::{Location, Record},
    unknown::UnknownFields,
};
use crate::ItemId;

/// Where an entry is in `Entries`. It never changes, so the other parts refer to entries by it.
pub(crate) type EntryIndex = usize;

/// Only `Entries` can change one.
pub(crate) struct Entry {
    pub(crate) id: ItemId,
    pub(crate) record: Record,
    /// What the store has in place of the record's location, while the item is
    /// [shown apart](super::Entries::show_apart) from that.
    pub(crate) stored_location: Option<Box<Location>>,
    pub(crate) state: ItemState,
    pub(crate) unknown: UnknownFields,
    /// Whether the app has the item now.
    pub(crate) is_present: bool,
    /// For an absent item, the timestamp at which some tab last had it. It is 0 until an item
    /// has had a key.
    pub(crate) seen: u64,
    /// Whether the item waits in the eviction queue. It is then kept even if the horizon has
    /// passed `seen`.
    pub(crate) is_queued: bool,
    pub(crate) flags: SyncFlags,
    /// Whether the running transaction has logged the item's old location.
    pub(super) is_touched: bool,
}

/// How an entry's record stands to the store.
#[derive(Clone, Copy, Default)]
pub(crate) struct SyncFlags {
    /// The record was made here, and no text that was read has had it.
    pub(crate) is_local: bool,
    /// The item has a move that is newer than all in the store: the user made it since the last
    /// read, or a local copy kept it for the first read.
    pub(crate) is_just_moved: bool,
    /// Its list and key come from the app's defaults. The store gets the record without the key.
    pub(crate) is_following: bool,
    /// With defaults: it was placed here as a new item of an arranged list, in which the user has moved
    /// nothing since. Defaults that come late may still place it.
    #[cfg(feature = "components")]
    pub(crate) is_newcomer: bool,
}

impl Entry {
    pub(super) fn new(id: ItemId) -> Self {
        Self {
            id,
            record: Record::default(),
            stored_location: None,
            state: ItemState::default(),
            unknown: UnknownFields::default(),
            is_present: false,
            seen: 0,
            is_queued: false,
            flags: SyncFlags::default(),
            is_touched: false,
        }
    }

    pub(crate) fn has_key(&self) -> bool {
        self.record.location.key.is_some()
    }

    /// Whether it holds something that the app could not declare again, such as a move or a fold.
    pub(crate) fn is_arranged(&self) -> bool {
        is_arranged(&self.record, &self.state, &self.unknown)
    }
}

/// [`Entry::is_arranged`], also for an entry that has only been read.
pub(crate) fn is_arranged(record: &Record, state: &ItemState, unknown: &UnknownFields) -> bool {
    record.is_arranged() || state.has_values() || !unknown.is_empty()
}
