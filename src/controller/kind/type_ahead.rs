//! Finding a row by typing the first letters of its name.

use std::cell::RefCell;

use crate::{
    ItemId,
    dom::{a11y::label::lower_case, events::CapturedEvent},
};

/// After a pause of this many milliseconds, a letter starts a new name.
const PAUSE: f64 = 700.0;

thread_local! {
    /// What has been typed so far, and when the last letter was.
    static TYPED: RefCell<(String, f64)> = RefCell::default();
}

/// The row that a letter leads to from the one at `from`. The same letter again goes through all
/// the names that start with it.
pub(super) fn find<'a>(
    letter: &CapturedEvent,
    rows: &[&'a ItemId],
    from: usize,
    label: &dyn Fn(&ItemId) -> String,
) -> Option<&'a ItemId> {
    let (key, now) = (lower_case(&letter.key()), letter.raw.time_stamp());
    let typed = TYPED.with_borrow_mut(|(typed, last)| {
        if now - std::mem::replace(last, now) > PAUSE {
            typed.clear();
        }
        *typed += &key;
        typed.clone()
    });
    // A longer beginning may still fit the focused row.
    let (wanted, first) =
        if typed.replace(&key, "").is_empty() { (key, from + 1) } else { (typed, from) };
    let in_turn = rows.iter().cycle().skip(first).take(rows.len());
    in_turn.copied().find(|item| lower_case(&label(item)).starts_with(&wanted))
}
