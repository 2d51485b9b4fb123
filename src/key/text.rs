//! A key's characters, kept inline when they are few, as they nearly always are.

use std::cmp::Ordering;

use super::digits::ZERO;

const INLINE: usize = 22;

/// The length decides the variant, and spare bytes are zero digits, so equal texts are equal here.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Text {
    Inline(u8, [u8; INLINE]),
    Heap(Box<[u8]>),
}

impl Text {
    pub(super) const EMPTY: &Self = &Self::Inline(0, [ZERO; INLINE]);

    /// `start`, cut or padded with zero digits to `length`.
    #[inline]
    pub(super) fn new(start: &[u8], length: usize) -> Self {
        let mut text = match length {
            ..=INLINE => Self::Inline(length as u8, [ZERO; INLINE]),
            _ => Self::Heap(vec![ZERO; length].into()),
        };
        let shared = start.len().min(length);
        text.bytes_mut()[..shared].copy_from_slice(&start[..shared]);
        text
    }

    /// The same as `new`, without a copy of varying length where that can be avoided.
    #[inline]
    pub(super) fn resized(&self, length: usize) -> Self {
        match self {
            Self::Inline(own, bytes) if (usize::from(*own)..=INLINE).contains(&length) => {
                Self::Inline(length as u8, *bytes)
            }
            _ => Self::new(self.bytes(), length),
        }
    }

    #[inline]
    pub(super) fn bytes(&self) -> &[u8] {
        match self {
            Self::Inline(length, bytes) => &bytes[..usize::from(*length)],
            Self::Heap(bytes) => bytes,
        }
    }

    #[inline]
    pub(super) fn bytes_mut(&mut self) -> &mut [u8] {
        match self {
            Self::Inline(length, bytes) => &mut bytes[..usize::from(*length)],
            Self::Heap(bytes) => bytes,
        }
    }
}

impl Ord for Text {
    fn cmp(&self, other: &Self) -> Ordering {
        self.bytes().cmp(other.bytes())
    }
}

impl PartialOrd for Text {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
