use crate::order::SaveError;

/// Whether the store has the order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The store has not answered yet. On the server only a cookie or a preloaded text does.
    #[default]
    Loading,
    /// There are changes on their way to the store.
    Saving,
    /// The store has every change.
    Saved,
    /// The last attempt failed. Reordering goes on, and the save is tried again, at the latest with the next change.
    Failed(SaveError),
}
