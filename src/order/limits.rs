//! The bounds of the stored format.

pub(super) const MAX_ENTRIES: usize = 200_000;
pub(super) const MAX_BYTES: usize = 16 << 20;
/// Stamps stay exact in JavaScript.
pub(super) const MAX_STAMP: u64 = (1 << 53) - 1;
