//! An app that keeps its lists in plain vectors.

use std::collections::BTreeMap;

use crate::{
    Change, DropQuery, ItemId, ListId,
    list::{
        Acceptance, CanDropFilter, EntryRules, ItemStatus, ListRole, Lists, Rules, Shown,
        SlotFilter,
    },
};

/// A list's name gives its rules: see the [`Rules`] below.
#[derive(Clone, Debug, Default)]
pub(crate) struct Model {
    pub(crate) lists: BTreeMap<ListId, Vec<ItemId>>,
    pub(crate) locked: Vec<ItemId>,
}

impl Model {
    pub(crate) fn shown(&self) -> Shown {
        let status = |item: &ItemId| {
            if self.locked.contains(item) { ItemStatus::Locked } else { ItemStatus::Free }
        };
        let mut shown = Shown::new(self.lists.clone().into_iter().collect(), &status);
        shown.app_lists = self.lists.keys().cloned().collect();
        shown
    }

    pub(crate) fn with<'a>(&'a self, shown: &'a Shown) -> Lists<'a> {
        Lists { shown, rules: self, sees_styles: true }
    }

    pub(crate) fn list_of(&self, item: &ItemId) -> Option<&ListId> {
        self.lists.iter().find(|(_, items)| items.contains(item)).map(|(list, _)| list)
    }

    /// Moves the item by the change's indices, and checks that its other fields agree.
    pub(crate) fn apply(&mut self, change: &Change<ItemId>) {
        let from = self.lists.get_mut(&change.from_list).unwrap();
        assert_eq!(from.remove(change.from_index), change.item, "{change:?}");
        let to = self.lists.entry(change.to_list.clone()).or_default();
        assert_eq!(to.get(change.to_index), change.before.as_ref(), "{change:?}");
        assert_eq!(to[..change.to_index].last(), change.after.as_ref(), "{change:?}");
        assert_eq!(change.parent.as_ref(), change.to_list.parent());
        to.insert(change.to_index, change.item.clone());
    }
}

impl Rules for Model {
    fn role(&self, list: &ListId) -> Option<ListRole> {
        Some(match list.name() {
            "palette" => ListRole::Palette,
            "zone" => ListRole::Zone,
            _ => ListRole::Sorts,
        })
    }

    fn acceptance(
        &self,
        shown: &Shown,
        held: &ItemId,
        items: &[ItemId],
        list: &ListId,
    ) -> Acceptance {
        self.with(shown).judge_entry(self, held, items, list)
    }

    fn slot_filter(&self) -> Option<&dyn SlotFilter> {
        Some(&CanDropFilter)
    }

    fn has_can_drop(&self, from: &ListId, to: &ListId) -> bool {
        from != to || to.name() == "odd"
    }

    fn allows(&self, query: DropQuery<'_, ItemId>) -> bool {
        match query.to_list.name() {
            "refusing" => false,
            "pair" => query.total <= 2,
            "odd" => query.index % 2 == 1,
            _ => true,
        }
    }
}

impl EntryRules for Model {
    fn takes_kind_of(&self, list: &ListId, _: &ItemId) -> bool {
        list.name() != "ignoring"
    }

    fn can_nest(&self, item: &ItemId, list: &ListId) -> bool {
        let mut ancestors =
            std::iter::successors(list.parent(), |item| self.list_of(item)?.parent());
        ancestors.all(|ancestor| ancestor != item)
    }
}
