use crate::{ListId, key::Key};

/// Stands for a list until the view is next built.
pub(crate) type ListNumber = usize;

/// Where one item is.
#[derive(Clone, Default)]
pub(crate) struct Row {
    /// The list that it belongs to.
    pub(crate) list: ListId,
    /// That list, or another if that one is out of reach.
    pub(crate) shown_in: ListNumber,
    /// `None` for an absent item that has no place. Every other row is in the sequence of `shown_in`.
    pub(crate) key: Option<Key>,
    /// Whether the record has that key.
    pub(crate) is_stored: bool,
    pub(crate) is_present: bool,
}
