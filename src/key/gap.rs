//! The space between two keys, as a run of whole numbers.
//!
//! A key reads as a base-64 fraction. Cut both bounds off at one valid length and the keys between
//! them are the lower bound plus 1, 2, ... `room`.

use super::{Key, KeyError, Text, digits};

pub(crate) struct Gap<'a> {
    lower: &'a Text,
    pub(super) length: usize,
    /// How many keys of at most `length` characters fit; at least 1.
    pub(crate) room: u128,
}

impl<'a> Gap<'a> {
    /// The gap at the least length with room for `wanted` keys, or failing that the longest
    /// length within `limit` that has any room.
    #[cfg_attr(not(target_arch = "wasm32"), inline(always))]
    pub(crate) fn new(
        lower: Option<&'a Key>,
        upper: Option<&Key>,
        wanted: u64,
        limit: usize,
    ) -> Result<Self, KeyError> {
        let lower = lower.map_or(Text::EMPTY, |key| &key.0);
        let low = lower.bytes();
        let high = upper.map_or(&[][..], |key| key.0.bytes());
        let mut position = shared_prefix(low, high);
        if upper.is_some() {
            match (low.get(position), high.get(position)) {
                (None, None) => return Err(KeyError::EqualBounds),
                (low, high) if low > high => return Err(KeyError::ReversedBounds),
                (None, _) if is_zero(high, position) => return Err(KeyError::NoRoom),
                _ => {}
            }
        }

        // No upper bound is the whole number 1. Nothing overflows: a level adds at most 48 bits.
        let mut distance = u128::from(upper.is_none());
        let mut found = None;
        loop {
            let length = digits::next_length(position);
            if length > limit {
                return found.ok_or(KeyError::OverLimit { limit });
            }
            let (mut above, mut below) = (0u64, 0u64);
            for at in position..length {
                above = above << 6 | u64::from(digits::at(high, at));
                below = below << 6 | u64::from(digits::at(low, at));
            }
            distance =
                (distance << (6 * (length - position))) + u128::from(above) - u128::from(below);
            position = length;
            // A cut-off upper bound sorts before the whole one, so it is a candidate too.
            let room = distance.saturating_sub(u128::from(is_zero(high, length)));
            if room >= u128::from(wanted.max(1)) {
                return Ok(Self { lower, length, room });
            } else if room > 0 {
                found = Some(Self { lower, length, room });
            }
        }
    }

    /// The key `offset` steps above the lower bound, where `offset` is brought into `1..=room`.
    #[cfg_attr(not(target_arch = "wasm32"), inline(always))]
    pub(crate) fn key(&self, offset: u128) -> Key {
        let mut made = self.lower.resized(self.length);
        let text = made.bytes_mut();
        let mut carry = offset.min(self.room).max(1);
        for at in (0..self.length).rev() {
            carry += u128::from(digits::at(text, at));
            text[at] = digits::character(carry as u64);
            carry >>= 6;
            if carry == 0 {
                break;
            }
        }
        // Levels of zeros at the end are dropped, which leaves room before every key.
        let last = text.iter().rposition(|&byte| byte != digits::ZERO).unwrap_or(0);
        match digits::next_length(last) {
            length if length < self.length => Key::from_digits(&text[..length]),
            _ => Key(made),
        }
    }

    /// `count` keys at even distances; `count` must not exceed `room`.
    pub(crate) fn spread(&self, count: usize) -> Vec<Key> {
        let parts = count as u64 + 1;
        let (step, rest) = divide(self.room + 1, parts);
        let (mut keys, mut offset, mut carried) = (Vec::new(), 0, 0);
        for _ in 0..count {
            carried += rest;
            offset += step + u128::from(carried >= parts);
            carried -= if carried >= parts { parts } else { 0 };
            keys.push(self.key(offset));
        }
        keys
    }
}

/// Long division, bit by bit. The built-in one for 128 bits would add 1 KB of wasm.
fn divide(mut number: u128, divisor: u64) -> (u128, u64) {
    let mut rest = 0;
    for _ in 0..u128::BITS {
        rest = rest << 1 | (number >> 127) as u64;
        number = number << 1 | u128::from(rest >= divisor);
        rest -= if rest >= divisor { divisor } else { 0 };
    }
    (number, rest)
}

fn is_zero(text: &[u8], from: usize) -> bool {
    text.get(from..).unwrap_or(&[]).iter().all(|&byte| byte == digits::ZERO)
}

fn shared_prefix(a: &[u8], b: &[u8]) -> usize {
    // Eight at a time is quicker natively, and only larger in wasm.
    let mut shared = 0;
    if !cfg!(target_arch = "wasm32") {
        shared = a.chunks_exact(8).zip(b.chunks_exact(8)).take_while(|(a, b)| a == b).count() * 8;
    }
    while a.get(shared).is_some_and(|byte| b.get(shared) == Some(byte)) {
        shared += 1;
    }
    shared
}
