//! Which list takes which items.

use super::lists::{ListRole, Lists};
use crate::{ItemId, ListId};

/// Whether a list takes the items that are moved over it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Acceptance {
    Accepts,
    /// It takes items of their kind, but not these, and shows its refusal.
    Refuses,
    /// It does not take their kind, and does not react to them.
    Ignores,
}

impl Lists<'_> {
    /// Only the items that are not in the list yet can be refused or ignored.
    pub(crate) fn acceptance(&self, held: &ItemId, items: &[ItemId], list: &ListId) -> Acceptance {
        let mut entering = self.shown.find_all(items);
        entering.retain(|(_, from)| from.list != *list);
        let role = self.role(list);
        let takes_kind = |item: &ItemId, from: &ListId| match role {
            ListRole::Palette => false,
            ListRole::Zone if self.role(from) == ListRole::Palette => false,
            ListRole::Zone | ListRole::Sorts | ListRole::Presorted => {
                self.rules.takes_kind_of(list, item)
            }
        };
        let is_allowed = || {
            entering.iter().all(|(item, _)| self.rules.can_nest(item, list))
                && self.allowed_slots(held, items, list).nearest(usize::MAX).is_some()
        };
        if !entering.iter().all(|(item, from)| takes_kind(item, &from.list)) {
            Acceptance::Ignores
        } else if role == ListRole::Zone || entering.is_empty() || is_allowed() {
            Acceptance::Accepts
        } else {
            Acceptance::Refuses
        }
    }
}
