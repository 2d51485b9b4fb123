//! The stored text. `docs/stored-format.md` describes it.

pub(super) mod json;
mod limits;
mod read;
pub(super) mod write;

pub(super) use self::limits::{MAX_BYTES, MAX_ENTRIES};
pub(crate) use self::read::StoredOrder;
