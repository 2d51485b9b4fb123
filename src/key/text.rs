//! A key, and its text form.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use smallvec::SmallVec;

use super::{digits, error::KeyError};

/// A key's characters. Nearly all keys are short enough to need no allocation.
pub(super) type Digits = SmallVec<[u8; 16]>;

/// A position in a list. Keys compare as the bytes of their text, and serialize as that text.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(Digits);

impl Key {
    /// The most characters that a key can have.
    pub const MAX_LEN: usize = digits::MAX_LEN;

    /// The key's text.
    pub fn as_str(&self) -> &str {
        // Digits are ASCII, so this cannot fail.
        std::str::from_utf8(self.digits()).unwrap_or_default()
    }

    /// A number that orders keys as their first five characters do.
    pub(crate) fn prefix(&self) -> u32 {
        (0..5).fold(0, |prefix, at| prefix << 6 | u32::from(digits::at(self.digits(), at)))
    }

    pub(super) fn digits(&self) -> &[u8] {
        &self.0
    }

    /// `text` must consist of digit characters and have a valid length.
    pub(super) fn from_digits(text: &[u8]) -> Self {
        Self(Digits::from_slice(text))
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
