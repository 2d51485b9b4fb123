//! Which list takes which items.

use super::lists::{Acceptance, ListRole, Lists};
use crate::{ItemId, ListId};

/// What decides whether items may enter another list. Only boards and trees have this.
pub(crate) trait EntryRules {
    /// Whether the list's `accepts` allows this item's kind.
    fn takes_kind_of(&self, list: &ListId, item: &ItemId) -> bool;
    /// Whether a tree allows the item in this list. No item may go under itself, for instance.
    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool;
}

impl Lists<'_> {
    /// [`acceptance`](Self::acceptance) where there are several lists.
    /// Only the items that are not in the list yet can be refused or ignored.
    pub(crate) fn judge_entry(
        &self,
        rules: &dyn EntryRules,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
    ) -> Acceptance {
        let mut entering = self.shown.find_all(items);
        entering.retain(|(_, from)| from.list != *list);
        let role = self.role(list);
        let takes_kind = |item: &ItemId, from: &ListId| match role {
            ListRole::Palette => false,
            ListRole::Zone if self.role(from) == ListRole::Palette => false,
            ListRole::Zone | ListRole::Sorts | ListRole::Presorted => {
                rules.takes_kind_of(list, item)
            }
        };
        let is_allowed = || {
            entering.iter().all(|(item, _)| rules.can_nest(item, list))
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
