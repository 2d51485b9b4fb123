//! Leaves absent items out of a text that is too large for a cookie.

use crate::{order::Order, store::StoreError};

/// Each try leaves out one more of this many shares of the absent items.
const SHARES: usize = 16;

/// After a write with `shed` absent items left out has failed, how many to leave out next. `None`
/// if that cannot help.
pub(super) fn shed_more(error: &StoreError, order: &Order, shed: usize) -> Option<usize> {
    let (StoreError::CookieTooLarge { .. } | StoreError::CookiesOverBudget { .. }) = error else {
        return None;
    };
    let absent = order.absent_entry_count();
    (shed < absent).then(|| (shed + absent.div_ceil(SHARES)).min(absent))
}
