//! Which list an item belongs to, and whether the record has a key for it there.

use super::row::Row;
use crate::{
    key::Key,
    order::{
        ids::Index,
        inputs::Inputs,
        items::Declaration,
        record::{Location, Placement},
        types::Claim,
    },
};

/// A row that has yet to be put in a sequence.
pub(super) struct Located {
    pub(super) row: Row,
    /// The stored key of a pinned item whose hint has changed since. The row has none.
    pub(super) outdated_key: Option<Key>,
}

pub(super) fn locate(inputs: &Inputs, index: Index, placement: &Placement) -> Located {
    let Some(item) = inputs.items.get(index) else {
        let Location { key, list, .. } = placement.location.clone();
        let row = Row { list, is_stored: key.is_some(), key, ..Row::default() };
        return Located { row, outdated_key: None };
    };
    let list = if holds(inputs, index, placement, item) {
        &placement.location.list
    } else {
        inputs.default_list(index)
    };

    // With defaults no hint moves a pinned row, and none ever moves a row that the user has moved.
    let is_settled =
        inputs.defaults.is_some() || (placement.is_move && placement.location.list == *list);
    let is_current = |it: &&Location| is_settled || item.hint.is_none() || it.hint == item.hint;
    let in_list = || placement.locations().filter(|location| location.list == *list);
    let (key, is_stored, outdated_key) = match (in_list().find(is_current), in_list().next()) {
        (Some(current), _) => (current.key.clone(), true, None),
        // A first hint is no change of hint.
        (None, Some(Location { key, hint: None, .. })) => (key.clone(), false, None),
        (None, outdated) => (None, false, outdated.and_then(|it| it.key.clone())),
    };
    let row = Row { list: list.clone(), shown_in: 0, key, is_stored, is_present: true };
    Located { row, outdated_key }
}

/// Whether the item is in the list that the record has it in.
fn holds(inputs: &Inputs, index: Index, placement: &Placement, item: &Declaration) -> bool {
    let list = &placement.location.list;
    let is_app_agreed = || {
        item.list == *list
            || item.claim == Claim::None
            || inputs.default_place(index).is_some_and(|it| it.0 == *list)
    };
    let is_app_unchanged = match &placement.home {
        Some(home) => *home == item.list,
        None => placement.is_move,
    };
    item.claim != Claim::Owned && (is_app_unchanged || (placement.has_key() && is_app_agreed()))
}
