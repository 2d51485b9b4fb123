//! LSEQ keys: short texts whose byte order is the order of a list, with room between any two.
//!
//! ```
//! use leptos_sortable::key::Allocator;
//!
//! let mut allocator = Allocator::seeded(7);
//! let first = allocator.between(None, None)?;
//! let last = allocator.between(Some(&first), None)?;
//! let middle = allocator.between(Some(&first), Some(&last))?;
//! assert!(first.as_str() < middle.as_str() && middle.as_str() < last.as_str());
//! # Ok::<(), leptos_sortable::key::KeyError>(())
//! ```
//!
//! How keys are written and how they compare never changes. Which key [`Allocator::seeded`] picks
//! within a gap may change between releases.

mod allocator;
mod binary;
mod digits;
mod error;
mod gap;
mod random;
mod seeded;
mod spacing;
mod text;
mod uniform;

pub use allocator::Allocator;
pub use error::KeyError;
pub(crate) use gap::Gap;
#[cfg(feature = "components")]
pub(crate) use random::Random;
pub(crate) use seeded::Seeded;
pub use spacing::{at_fraction, spread};
pub use text::Key;
pub use uniform::uniform_spread;
