//! Where an item goes when it is first seen, and the keys that new and moved items get.

mod groups;
mod keys;
pub(super) mod new_items;

pub(super) use self::{
    groups::{Anchor, GroupAnchors},
    keys::{Allocation, InsertionPoint, KeyAllocator},
};
