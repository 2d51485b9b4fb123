//! The stored text.

pub(crate) mod json;
pub(crate) mod limits;
mod read;
mod write;

pub(crate) use self::read::{Row, StoredOrder};
