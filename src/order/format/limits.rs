//! The bounds of the stored text.

pub(crate) const MAX_ENTRIES: usize = 200_000;
pub(crate) const MAX_BYTES: usize = 16 << 20;
