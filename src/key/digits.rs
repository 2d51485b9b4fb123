//! The alphabet, and how a key's text divides into levels. The levels have 1, 2, 3, ... digits, up
//! to 8 each, and a key ends with a whole level, so its length is 1, 3, 6, 10 and so on.

use super::error::KeyError;

pub(super) const MAX_LEN: usize = 8192;

const ALPHABET: &[u8; 64] = b"-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
/// In `VALUES`, marks a character that is not in the alphabet.
const FOREIGN: u8 = u8::MAX;
pub(super) const ZERO: u8 = ALPHABET[0];

static VALUES: [u8; 128] = {
    let mut values = [FOREIGN; 128];
    let mut value = 0;
    while value < 64 {
        values[ALPHABET[value] as usize] = value as u8;
        value += 1;
    }
    values
};

pub(super) fn is_digit(character: char) -> bool {
    VALUES.get(character as usize).is_some_and(|&value| value != FOREIGN)
}

/// The character for the lowest six bits of `value`.
pub(super) fn character(value: u64) -> u8 {
    ALPHABET[(value & 63) as usize]
}

/// The value of the digit at `position`; past the end of the text it is 0.
pub(super) fn at(text: &[u8], position: usize) -> u8 {
    text.get(position).map_or(0, |&byte| VALUES[usize::from(byte & 127)])
}

/// The least valid key length above `length`.
pub(super) fn next_length(length: usize) -> usize {
    const SHORT: [u8; 36] = [
        1, 3, 3, 6, 6, 6, 10, 10, 10, 10, 15, 15, 15, 15, 15, 21, 21, 21, 21, 21, 21, 28, 28, 28,
        28, 28, 28, 28, 36, 36, 36, 36, 36, 36, 36, 36,
    ];
    SHORT.get(length).map_or_else(|| length + 8 - (length - 36) % 8, |&next| usize::from(next))
}

pub(super) fn check_length(length: usize) -> Result<(), KeyError> {
    match length {
        0 => Err(KeyError::Empty),
        _ if length > MAX_LEN => Err(KeyError::TooLong { length }),
        _ if next_length(length - 1) != length => Err(KeyError::InvalidLength { length }),
        _ => Ok(()),
    }
}
