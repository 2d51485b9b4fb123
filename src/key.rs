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
mod seeded;
mod spacing;
#[cfg_attr(target_arch = "wasm32", path = "key/boxed_text.rs")]
mod text;
mod uniform;

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

pub use allocator::Allocator;
pub use error::KeyError;
pub(crate) use gap::Gap;
pub(crate) use seeded::Seeded;
pub use spacing::{at_fraction, spread};
use text::Text;
pub use uniform::uniform_spread;

/// A position in a list. Keys compare as the bytes of their text, and serialize as that text.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(Text);

impl Key {
    /// The most characters that a key can have.
    pub const MAX_LEN: usize = 8192;

    /// The key's text.
    pub fn as_str(&self) -> &str {
        // Digits are ASCII, so this cannot fail.
        std::str::from_utf8(self.0.bytes()).unwrap_or_default()
    }

    /// A number that orders keys as their first five characters do.
    pub(crate) fn prefix(&self) -> u32 {
        (0..5).fold(0, |prefix, at| prefix << 6 | u32::from(digits::at(self.0.bytes(), at)))
    }

    /// Parses, for a caller that has no use for the reason of a failure.
    pub(crate) fn read(text: &str) -> Option<Self> {
        let is_valid = text.bytes().all(|byte| digits::is_digit(byte.into()))
            && digits::check_length(text.len()).is_ok();
        is_valid.then(|| Self::from_digits(text.as_bytes()))
    }

    /// `text` must consist of digit characters and have a valid length.
    fn from_digits(text: &[u8]) -> Self {
        Self(Text::new(text, text.len()))
    }
}

impl FromStr for Key {
    type Err = KeyError;

    fn from_str(text: &str) -> Result<Self, KeyError> {
        if let Some((position, character)) =
            text.char_indices().find(|&(_, c)| !digits::is_digit(c))
        {
            return Err(KeyError::ForeignCharacter { character, position });
        }
        digits::check_length(text.len())?;
        Ok(Self::from_digits(text.as_bytes()))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Key({self})")
    }
}

impl Serialize for Key {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}
