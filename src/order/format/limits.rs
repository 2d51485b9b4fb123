//! The bounds of the stored format.

pub(in crate::order) const MAX_ENTRIES: usize = 200_000;
pub(in crate::order) const MAX_BYTES: usize = 16 << 20;
/// Stamps stay exact in JavaScript.
pub(in crate::order) const MAX_TIMESTAMP: u64 = (1 << 53) - 1;
/// No clock gets this far. A stamp beyond it still counts for its own item, but no clock follows
/// it, so there is always room to count on.
pub(in crate::order) const MAX_CLOCK: u64 = MAX_TIMESTAMP / 4 * 3;
