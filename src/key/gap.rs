//! The space between two keys, as a run of whole numbers.
//!
//! A key reads as a base-64 fraction. Cut both bounds off at one valid length and the keys between
//! them are the lower bound plus 1, 2, ... `capacity`.

use super::{
    digits,
    error::KeyError,
    text::{Digits, Key},
};
use crate::collections::CollectVec;

pub(crate) struct Gap<'a> {
    lower: &'a [u8],
    pub(super) length: usize,
    /// How many keys of at most `length` characters fit; at least 1.
    pub(crate) capacity: u128,
}

impl<'a> Gap<'a> {
    /// The gap at the shortest key length at which `wanted` keys fit. If there is no such length
    /// within `limit`, it is the longest at which any key fits.
    #[inline]
    pub(crate) fn new(
        lower: Option<&'a Key>,
        upper: Option<&Key>,
        wanted: u64,
        limit: usize,
    ) -> Result<Self, KeyError> {
        let low = lower.map_or(&[][..], Key::digits);
        let high = upper.map_or(&[][..], Key::digits);
        let mut position = shared_prefix(low, high);
        if upper.is_some() {
            match (low.get(position), high.get(position)) {
                (None, None) => return Err(KeyError::EqualBounds),
                (low, high) if low > high => return Err(KeyError::ReversedBounds),
                (None, _) if is_zero(high, position) => return Err(KeyError::NoRoom),
                _ => {}
            }
        }

        // A missing upper bound counts as 1.0, above every fraction. Nothing overflows, since a
        // level adds at most 48 bits.
        let mut distance = u128::from(upper.is_none());
        let mut found = None;
        loop {
            let length = digits::next_length(position);
            if length > limit {
                return found.ok_or(KeyError::OverLimit { limit });
            }
            let mut above = 0u64;
            let mut below = 0u64;
            for at in position..length {
                above = above << 6 | u64::from(digits::at(high, at));
                below = below << 6 | u64::from(digits::at(low, at));
            }
            distance =
                (distance << (6 * (length - position))) + u128::from(above) - u128::from(below);
            position = length;
            // If non-zero digits were cut off the upper bound, what is left sorts before it, and so
            // counts as a key in the gap.
            let capacity = distance.saturating_sub(u128::from(is_zero(high, length)));
            if capacity >= u128::from(wanted.max(1)) {
                return Ok(Self { lower: low, length, capacity });
            } else if capacity > 0 {
                found = Some(Self { lower: low, length, capacity });
            }
        }
    }

    /// The key `offset` steps above the lower bound, where `offset` is brought into `1..=capacity`.
    #[inline]
    pub(crate) fn key(&self, offset: u128) -> Key {
        let mut buffer = Digits::from_elem(digits::ZERO, self.length);
        let text = buffer.as_mut_slice();
        let shared = self.lower.len().min(self.length);
        text[..shared].copy_from_slice(&self.lower[..shared]);
        let mut carry = offset.min(self.capacity).max(1);
        for at in (0..self.length).rev() {
            carry += u128::from(digits::at(text, at));
            text[at] = digits::character(carry as u64);
            carry >>= 6;
            if carry == 0 {
                break;
            }
        }
        // Levels of zeros at the end are dropped. Otherwise "V--" could be made, and no key fits
        // between "V" and that.
        let last = text.iter().rposition(|&byte| byte != digits::ZERO).unwrap_or(0);
        Key::from_digits(&text[..digits::next_length(last)])
    }

    /// `count` keys at even distances; `count` must not exceed `capacity`.
    pub(crate) fn spread(&self, count: usize) -> Vec<Key> {
        let parts = count as u128 + 1;
        // The remainder is shared out on its own, so that no product overflows.
        let step = (self.capacity + 1) / parts;
        let rest = (self.capacity + 1) % parts;
        (1..parts).map(|part| self.key(part * step + part * rest / parts)).collect_vec()
    }
}

fn is_zero(text: &[u8], from: usize) -> bool {
    text.get(from..).unwrap_or(&[]).iter().all(|&byte| byte == digits::ZERO)
}

fn shared_prefix(a: &[u8], b: &[u8]) -> usize {
    // Long keys share most of their text, so whole words are compared first.
    let words = a.chunks_exact(8).zip(b.chunks_exact(8)).take_while(|(a, b)| a == b).count();
    let start = words * 8;
    start + a[start..].iter().zip(&b[start..]).take_while(|(a, b)| a == b).count()
}
