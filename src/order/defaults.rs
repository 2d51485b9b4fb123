//! What an order asks of its defaults. Only `UseOrder::defaults` brings any.
//!
//! A list is *arranged* once a present item has a key of its own in it. Until then its entries are *following*: their keys are
//! made from the defaults, stay in memory, and are made again whenever the defaults or the items change.
//! The first move into such a list turns them into real ones.

use std::panic::{RefUnwindSafe, UnwindSafe};

use super::{
    crdt::{Clock, Entries, EntryIndex, StateField},
    format::StoredOrder,
    membership::Membership,
};
use crate::ItemId;

/// `Order` has each of these bounds, and holds one.
pub(crate) trait Defaults: Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The values of a field that the user has not set.
    fn state(&self, id: &ItemId, field: StateField) -> &[u64];

    /// Call it once. Defaults may come late, after a new item that they name has been placed.
    #[cfg(feature = "components")]
    fn begin(&self, entries: &mut Entries, clock: &mut Clock);

    /// Brings the entries into line with the defaults. Returns whether any key or list has changed.
    fn follow(&self, entries: &mut Entries, membership: &Membership, clock: &mut Clock) -> bool;

    /// A moved item's key means something only among the keys that the user saw, so this makes those real.
    fn keep_keys_beside_moves(&self, entries: &mut Entries, clock: &mut Clock);

    /// Takes the keys from the entries that are following, so that they play no part in a merge. Returns
    /// the text to merge in place of `stored`, if that is another.
    fn prepare_merge(&self, entries: &mut Entries, stored: &StoredOrder) -> Option<StoredOrder>;

    /// After an undo or a redo, lets the lists that it has put back in their default order follow again.
    /// `returned` are the entries that it has taken back to where the defaults had put them.
    fn release(
        &self,
        entries: &mut Entries,
        membership: &Membership,
        clock: &mut Clock,
        returned: &[EntryIndex],
    );
}
