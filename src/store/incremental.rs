//! Saving a long order by appending only the entries that have changed. An item may then be in the
//! text twice, and its two entries are merged when the text is read.

/// The entries to append. Only the crate's own stores can name this type, so an app's store always
/// gets whole texts.
pub struct IncrementalSave<'a> {
    /// The text that the store had when it was last read or written.
    pub(crate) known: &'a str,
    /// The entries as JSON, each with a comma before it: `,{...},{...}`.
    pub(crate) entries: &'a str,
}

impl IncrementalSave<'_> {
    /// How many bytes of entries a store may keep beside its text. A save that would pass this
    /// writes the whole text instead.
    pub(crate) const MOST_BYTES: usize = 32 << 10;
    /// The most entries that fit in `MOST_BYTES`, since none is shorter than 16 bytes.
    pub(crate) const MOST_ENTRIES: usize = Self::MOST_BYTES / 16;

    /// Inserts `entries` before the closing `]}` of `text`. A text that has been cut short gets
    /// them too, so that they can be salvaged with its own.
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

    /// The known text up to the `[` that opens its entries. This part has the version and the
    /// clock, so a stored text starts differently if someone else has moved a row since.
    pub(super) fn known_head(&self) -> &str {
        self.known.split_inclusive('[').next().unwrap_or_default()
    }

    /// Whether the known text ends with `earlier`, the entries that the store has appended so far.
    /// If not, someone else has appended some.
    pub(super) fn known_ends_with(&self, earlier: &str) -> bool {
        self.known.strip_suffix("]}").is_some_and(|known| known.ends_with(earlier))
    }
}
