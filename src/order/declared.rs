//! What a component hands to an order.

use super::{
    engine::{Nesting, OwnedLists},
    types::Item,
    view::Grouping,
};
use crate::ListId;

/// One component's items and lists.
#[derive(Default, PartialEq)]
pub(crate) struct Declared {
    pub(crate) items: Vec<Item>,
    pub(crate) lists: Vec<ListId>,
    pub(crate) nesting: Nesting,
    pub(crate) grouping: Grouping,
    pub(crate) owned_lists: OwnedLists,
}
