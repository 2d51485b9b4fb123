//! The compact form: six bits a digit, most significant first, padded with zero bits.

use super::{digits, error::KeyError, text::Key};

impl Key {
    /// The key in three quarters of the space. These bytes sort as the keys do.
    ///
    /// ```
    /// use leptos_sortable::key::Key;
    ///
    /// let key: Key = "Vk3-0z".parse()?;
    /// assert_eq!(key.to_bytes().len(), 5);
    /// assert_eq!(Key::from_bytes(&key.to_bytes())?, key);
    /// # Ok::<(), leptos_sortable::key::KeyError>(())
    /// ```
    pub fn to_bytes(&self) -> Vec<u8> {
        let text = self.digits();
        let byte = |bit: usize| {
            let pair = u16::from(digits::at(text, bit / 6)) << 6
                | u16::from(digits::at(text, bit / 6 + 1));
            (pair >> (4 - bit % 6)) as u8
        };
        (0..text.len() * 6).step_by(8).map(byte).collect()
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, KeyError> {
        if bytes.is_empty() {
            return Err(KeyError::Empty);
        }
        // Six bits of padding look like one more digit, so the key may be one digit shorter than
        // the bytes could hold.
        let most = bytes.len().saturating_mul(4) / 3;
        let length = [most, most - 1]
            .into_iter()
            .find(|&length| digits::check_length(length).is_ok())
            .ok_or(KeyError::InvalidBytes)?;
        let byte = |at: usize| u64::from(bytes.get(at).copied().unwrap_or(0));
        let digit = |bit: usize| {
            digits::character((byte(bit / 8) << 8 | byte(bit / 8 + 1)) >> (10 - bit % 8))
        };
        let key = Self::from_digits(&(0..length * 6).step_by(6).map(digit).collect::<Vec<_>>());
        if key.to_bytes() == bytes { Ok(key) } else { Err(KeyError::InvalidBytes) }
    }
}
