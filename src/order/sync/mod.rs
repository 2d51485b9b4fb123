//! Syncing with a store: read its text, merge it, and write if the store lacks anything.
//!
//! The merge is apart from the store's calls, so that an asynchronous store can use it too, and so
//! that no lock on the order is held while the app's store runs.

#[cfg(feature = "components")]
mod async_store;
#[cfg(feature = "components")]
mod incremental;
#[cfg(feature = "components")]
mod local_copy;
mod plan;
mod state;

pub(crate) use self::plan::SyncPlan;
pub(super) use self::state::SyncState;
#[cfg(feature = "components")]
pub(crate) use self::{
    async_store::{Replica, sync_with_store},
    local_copy::LocalCopyState,
};
