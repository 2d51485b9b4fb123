//! The calls that a transaction makes. Only the prop or method that needs a rule brings one.

use std::panic::{RefUnwindSafe, UnwindSafe};

use super::move_log::MoveLog;
use crate::{
    ItemId, ListId,
    order::{
        crdt::{Clock, Entries, EntryIndex},
        format::StoredOrder,
        membership::Membership,
        types::{Item, OrderError},
    },
};

#[derive(Default)]
pub(crate) struct AppData {
    pub(crate) list_rule: Option<&'static dyn ListRule>,
    pub(crate) renames: Option<Box<dyn Renames>>,
    pub(crate) moves: MoveLog,
}

/// Keeps the items whose list the app owns in the lists that it names.
pub(crate) trait ListRule: Sync + RefUnwindSafe {
    /// Call it before `membership` gets these items with their entries, and once those that have gone are absent.
    fn declare(
        &self,
        entries: &mut Entries,
        membership: &Membership,
        clock: &mut Clock,
        moves: &mut MoveLog,
        declared: &[EntryIndex],
        items: &[&Item],
    );

    /// Makes the moves that have waited for the app to put an item in this list.
    fn land(
        &self,
        entries: &mut Entries,
        clock: &mut Clock,
        moves: &mut MoveLog,
        entry: EntryIndex,
        list: &ListId,
    );

    /// Call it when the first text has been merged, since that is the order's first sight of the stored lists.
    fn take_first_read(&self, entries: &mut Entries, membership: &Membership, clock: &mut Clock);

    /// Brings back each item that is in another list. Returns whether there was any.
    fn enforce(&self, entries: &mut Entries, membership: &Membership, clock: &mut Clock) -> bool;
}

/// Knows which ids have replaced which.
pub(crate) trait Renames: Send + Sync + UnwindSafe + RefUnwindSafe {
    /// It takes effect at the next [`carry`](Self::carry).
    fn add(
        &mut self,
        entries: &Entries,
        clock: &mut Clock,
        old: &ItemId,
        new: &ItemId,
    ) -> Result<(), OrderError>;

    fn has(&self, old: &ItemId) -> bool;

    /// Learns of the renames in a text that has just been merged.
    fn merge(&mut self, stored: &StoredOrder, is_first_read: bool);

    /// Hands all that the old ids have to the new ones.
    fn carry(&mut self, entries: &mut Entries, membership: &Membership, clock: &mut Clock);
}
