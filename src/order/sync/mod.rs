//! Reading, merging and writing a store.

#[cfg(feature = "components")]
pub(super) mod async_store;
#[cfg(feature = "components")]
pub(super) mod local_copy;
