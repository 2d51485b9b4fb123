//! What the record has of one item.

use super::{item_state::ItemState, placement::Placement, unknown::UnknownFields};
use crate::ListId;

#[derive(Clone, Default)]
pub(crate) struct Entry {
    pub(crate) placement: Placement,
    pub(crate) state: ItemState,
    pub(crate) unknown: UnknownFields,
    /// For an absent item, the timestamp at which some tab last had it.
    pub(crate) seen: u64,
    /// The user has moved or reset it since the store was last read. That beats all that the next read finds.
    pub(crate) is_unsynced: bool,
}

impl Entry {
    /// Whether it holds something that the app could not declare again, such as a move or a fold.
    pub(crate) fn is_arranged(&self) -> bool {
        self.placement.is_move || self.state.has_values() || !self.unknown.is_empty()
    }

    /// Whether all that it does is to keep a stale tab from bringing back an old place.
    pub(crate) fn is_tombstone(&self) -> bool {
        let has_parent = self.placement.location.list.parent().is_some();
        !self.placement.has_key() && !self.state.has_values() && !has_parent
    }

    /// Whether having no entry would be the same.
    pub(crate) fn is_blank(&self) -> bool {
        let Placement { stamp, revision, location, .. } = &self.placement;
        (*stamp, *revision, &location.key, &location.list) == (0, 0, &None, &ListId::MAIN)
            && self.state == ItemState::default()
            && self.unknown.is_empty()
    }
}
