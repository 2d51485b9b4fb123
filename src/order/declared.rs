//! What one component tells an order.

use super::{app_data::ListRule, index::Nesting, types::Item};
use crate::ListId;

/// One component's items and lists.
#[derive(Default)]
pub(crate) struct Declared {
    pub(crate) items: Vec<Item>,
    pub(crate) lists: Vec<ListId>,
    pub(crate) nesting: Nesting,
    /// Set if the app owns the lists of these items.
    pub(crate) list_rule: Option<&'static dyn ListRule>,
}

impl Declared {
    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        self.items == other.items && self.lists == other.lists && self.nesting == other.nesting
    }

    pub(super) fn top_level_lists(&self) -> impl Iterator<Item = ListId> {
        self.lists.iter().filter(|list| list.parent().is_none()).cloned()
    }
}
