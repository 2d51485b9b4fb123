//! A few entries to add to a long text. An entry that is there twice merges with itself.

/// Only the crate's own stores can name this, so an app's store always gets whole texts.
pub struct IncrementalSave<'a> {
    /// The text that the store had when it was last read or written.
    pub(crate) known: &'a str,
    /// Each is after a comma.
    pub(crate) entries: String,
}

impl IncrementalSave<'_> {
    /// How much a store may keep beside its text. The next save then writes the whole.
    pub(crate) const MOST_BYTES: usize = 32 << 10;
    /// No entry is shorter than 16 bytes.
    pub(crate) const MOST_ENTRIES: usize = Self::MOST_BYTES / 16;

    /// A text that has been cut short gets the entries too, so that they can be salvaged with its own.
    pub(crate) fn add(text: &mut String, entries: &str) {
        let unclosed = text.trim_ascii_end().strip_suffix('}').map(str::trim_ascii_end);
        let unclosed = unclosed
            .and_then(|unclosed| unclosed.strip_suffix(']'))
            .unwrap_or(text)
            .trim_ascii_end();
        let is_first = unclosed.ends_with('[');
        let entries = if is_first { entries.strip_prefix(',').unwrap_or(entries) } else { entries };
        text.truncate(unclosed.len());
        text.reserve_exact(entries.len() + 2);
        text.extend([entries, "]}"]);
    }

    /// The known text up to its entries. It has the version and the clock, so it tells a text that
    /// someone has moved a row in since.
    pub(super) fn known_head(&self) -> &str {
        self.known.split_inclusive('[').next().unwrap_or_default()
    }

    /// Whether the known text ends with these, which the store has added already.
    pub(super) fn known_ends_with(&self, earlier: &str) -> bool {
        self.known.strip_suffix("]}").is_some_and(|known| known.ends_with(earlier))
    }
}
