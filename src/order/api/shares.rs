//! An item's share of a list with `fill`. It is stored with the size, as
//! `[timestamp, pixels, window, share, list]`.
//!
//! A share is in thousandths of a pixel, so that a layout's sizes can stand beside it. It counts only
//! in the list that it was set in, however the item comes to leave that.
//!
//! Only a resize may change the proportion between two panes. A pane with no stored share gets the mean of the stored
//! ones, folded and hidden panes included. Changing any share would change that mean, so `pin_shares` first stores it.

use super::parts::Order;
use crate::{ItemId, ListId, order::record::StateField};

/// The share that stands for one pixel.
pub(crate) const SHARE_PER_PIXEL: u64 = 1000;
/// A larger one is damage, and sums of them could overflow.
const LARGEST_SHARE: u64 = u32::MAX as u64;

impl Order {
    /// `None` if the item has no size, or one that the user chose in another list.
    pub(crate) fn share(&self, id: &ItemId, list: &ListId) -> Option<u64> {
        match *self.state(id, StateField::Size) {
            [pixels] => Some(pixels.saturating_mul(SHARE_PER_PIXEL).clamp(1, LARGEST_SHARE)),
            ref size => share_set_in(list, size),
        }
    }

    /// What an item without a share gets: the mean of the list's, also of items that have left. `None` if it has none.
    pub(crate) fn mean_share(&self, list: &ListId) -> Option<u64> {
        let record = &self.inputs().record;
        let set = record.iter().map(|(index, _)| record.state(index, StateField::Size));
        let from_layout = self.items(list).filter(|id| self.state(id, StateField::Size).len() == 1);
        let shares = set
            .filter_map(|size| share_set_in(list, size))
            .chain(from_layout.filter_map(|id| self.share(id, list)));
        let (sum, count) = shares.fold((0, 0), |(sum, count), share| (sum + share, count + 1));
        u64::checked_div(sum, count)
    }

    /// Stores its list's mean share for each of these items that has none.
    pub(crate) fn pin_shares(&mut self, lists: &[(ListId, Vec<ItemId>)], window: u32) {
        // Pinning an item that has left another list changes that list's mean.
        let means: Vec<_> = lists.iter().map(|(list, _)| self.mean_share(list)).collect();
        for ((list, items), mean) in lists.iter().zip(means) {
            for id in items {
                if let Some(mean) = mean.filter(|_| self.share(id, list).is_none()) {
                    self.set_share(id, list, mean, window);
                }
            }
        }
    }

    pub(crate) fn set_share(&mut self, id: &ItemId, list: &ListId, share: u64, window: u32) {
        let pixels = (share + SHARE_PER_PIXEL / 2) / SHARE_PER_PIXEL;
        let values = [pixels, window.into(), share, hash(list)];
        _ = self.set_state(id.clone(), StateField::Size, &values);
    }

    /// The stored numbers of an item's size, for [`restore_size`](Self::restore_size).
    pub(crate) fn stored_size(&self, id: &ItemId) -> Vec<u64> {
        let inputs = self.inputs();
        inputs
            .ids
            .find(id)
            .map_or_else(Vec::new, |index| inputs.record.state(index, StateField::Size).to_vec())
    }

    pub(crate) fn restore_size(&mut self, id: &ItemId, stored: &[u64]) {
        _ = self.set_state(id.clone(), StateField::Size, stored);
    }
}

fn share_set_in(list: &ListId, size: &[u64]) -> Option<u64> {
    match *size {
        [_, _, share, set_in, ..] if set_in == hash(list) => Some(share.clamp(1, LARGEST_SHARE)),
        _ => None,
    }
}

/// 32-bit FNV-1a of the list's name, or of its parent's id. It is stored, so it must never change.
fn hash(list: &ListId) -> u64 {
    let name = list.parent().map_or(list.name(), ItemId::id);
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    name.bytes().fold(0x811c_9dc5, step).into()
}
