//! A key's characters, for wasm: there, size counts for more than the speed of `text.rs`.

use super::digits::ZERO;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Text(Vec<u8>);

impl Text {
    pub(super) const EMPTY: &Self = &Self(Vec::new());

    /// `start`, cut or padded with zero digits to `length`.
    pub(super) fn new(start: &[u8], length: usize) -> Self {
        let mut text = Vec::with_capacity(length);
        for at in 0..length {
            text.push(start.get(at).copied().unwrap_or(ZERO));
        }
        Self(text)
    }

    pub(super) fn resized(&self, length: usize) -> Self {
        Self::new(&self.0, length)
    }

    pub(super) fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub(super) fn bytes_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}
