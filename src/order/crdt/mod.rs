//! What is stored of each item, and how two copies of an order merge.
//!
//! Each item has one [`Entry`]. Its place is a last-writer-wins register, the [`Record`], and so is
//! each field of its [`ItemState`].
//!
//! | an entry is | if |
//! | --- | --- |
//! | present | the app has the item now |
//! | kept | it is present, or absent and not yet evicted. Only these are stored |
//! | placed | it is kept and has a key. Only these are in a list |
//! | a tombstone | it is kept without a key, so that a stale tab cannot bring its old place back |

mod clock;
mod edit_log;
mod entries;
mod entry;
mod item_state;
pub(super) mod merge;
mod rebase;
mod record;
mod respacing;
pub(super) mod sources;
mod unknown;

pub(super) use self::{
    clock::{Clock, IMPORTED, MAX_PLAUSIBLE, MAX_TIMESTAMP},
    entries::{Cause, Entries, FirstRead, Touched},
    entry::{Entry, EntryIndex, SyncFlags, is_arranged},
    item_state::{ItemState, StateField},
    record::{Location, Record},
    unknown::{UnknownField, UnknownFields},
};
