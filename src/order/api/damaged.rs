//! When a damaged text may be replaced although its store keeps no copy.

/// Invariant: a text is given up only by a reset that came after it was found, or by being imported.
#[derive(Default)]
pub(crate) struct DamagedText {
    /// The last one that a save had to leave in its store.
    left: Option<String>,
    given_up: Option<String>,
}

impl DamagedText {
    /// Whether this text may be replaced with no copy. If not, the next reset gives it up.
    pub(crate) fn may_replace(&mut self, text: &str) -> bool {
        self.left = Some(text.into());
        self.given_up == self.left
    }

    /// Withdraws the permission to replace a text. Call it after a successful write, or on reading a good text.
    /// Otherwise, if a server once answered with a sign-in page and did so again later, the good order behind it would be
    /// overwritten.
    pub(crate) fn clear(&mut self) {
        *self = Self::default();
    }

    #[cfg(test)]
    pub(crate) fn would_be_given_up(&self) -> bool {
        self.left.is_some()
    }

    pub(super) fn note_reset(&mut self) {
        if self.left.is_some() {
            self.given_up = self.left.take();
        }
    }

    pub(super) fn note_imported(&mut self, text: &str) {
        self.given_up = Some(text.into());
    }
}
