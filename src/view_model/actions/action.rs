//! What each row action has to say and do.

use std::{fmt::Debug, panic::RefUnwindSafe};

use crate::{Text, view_model::model::RowContext};

pub(super) trait Action: Debug + Sync + RefUnwindSafe {
    /// Reactive.
    fn label(&self, row: &RowContext) -> Text<'static>;
    /// Reactive.
    fn applies(&self, row: &RowContext) -> bool;
    /// It is called only where the action applies.
    fn perform(&self, row: &RowContext);
}
