//! What each row action has to say and do.

use std::{fmt::Debug, panic::RefUnwindSafe};

use crate::{
    ItemId, Text,
    view_model::{model::RowContext, rows::Now},
};

pub(super) trait Action: Debug + Sync + RefUnwindSafe {
    /// Reactive.
    fn label(&self, now: &Now<'_>, id: &ItemId) -> Text<'static>;
    /// Reactive.
    fn applies(&self, now: &Now<'_>, id: &ItemId) -> bool;
    /// It is called only where the action applies.
    fn perform(&self, row: &RowContext);
    /// Whether in a selected row it acts on them all.
    fn takes_selection(&self) -> bool {
        true
    }
    /// Whether it takes a row past those before it, or else past those after it, if it does either.
    fn goes_back(&self) -> Option<bool> {
        None
    }
}
