//! Items and lists coming and going.

use super::Transaction;
#[cfg(feature = "components")]
use crate::order::declared::{Declared, FindComponentLists};
use crate::{
    ItemId, ListId,
    order::{
        crdt::{Cause, EntryIndex, Location},
        eviction::EvictionTime,
        format::MAX_ENTRIES,
        index::{Nesting, OrderView},
        placement::{Anchor, new_items::Landing},
        types::{Hint, Item, OrderError, Place},
    },
};

impl Transaction<'_> {
    /// Makes these items present, and all others absent. Returns whether that has changed any list.
    pub(crate) fn declare_all(&mut self, items: &[&Item]) -> Result<bool, OrderError> {
        if items.len() > MAX_ENTRIES {
            return Err(OrderError::TooManyItems);
        }
        self.update_index();
        self.entries.reserve(items.len());
        let declared: Vec<_> = items.iter().map(|it| self.entries.find_or_insert(&it.id)).collect();
        let mut is_declared = vec![false; self.entries.len()];
        for &entry in &declared {
            if std::mem::replace(&mut is_declared[entry], true) {
                return Err(OrderError::DuplicateItem(self.entries[entry].id.clone()));
            }
        }

        let mut has_changed = false;
        for entry in self.entries.indices() {
            if self.entries[entry].is_present && !is_declared[entry] {
                self.entries.set_absent(entry, self.clock.now());
                has_changed = true;
            }
        }
        if let Some(rule) = self.app_data.list_rule {
            let moves = &mut self.app_data.moves;
            rule.declare(self.entries, self.membership, self.clock, moves, &declared, items);
        }
        self.membership.reserve(self.entries.len());
        for (&entry, item) in declared.iter().zip(items) {
            has_changed |= self.declare(entry, item);
        }
        self.membership.set_present(&declared);
        if has_changed {
            self.clock.advance();
            // No items at all usually means that the app is still loading them.
            if !items.is_empty() && self.eviction.time() == EvictionTime::AtOnce {
                self.evict();
            }
            self.is_index_stale = true;
        } else {
            // The items may have changed places in the app's order.
            self.is_index_stale = self.follow_defaults();
        }
        Ok(self.is_index_stale)
    }

    /// Notes which lists each item's component has. Call it after [`declare_all`](Self::declare_all).
    #[cfg(feature = "components")]
    pub(crate) fn set_component_lists(
        &mut self,
        find: Option<FindComponentLists>,
        all: &[std::sync::Arc<Declared>],
    ) {
        let lists = find.map(|find| find(self.entries, all)).unwrap_or_default();
        self.is_index_stale |= !lists.is_empty();
        self.membership.set_component_lists(lists);
    }

    /// The order must follow renames.
    pub(crate) fn rename(&mut self, old: &ItemId, new: &ItemId) -> Result<(), OrderError> {
        self.edit();
        let Some(renames) = &mut self.app_data.renames else { return Ok(()) };
        renames.add(self.entries, self.clock, old, new)?;
        self.carry_renames();
        let Some((from, to)) = self.entries.find(old).zip(self.entries.find(new)) else {
            return Ok(());
        };
        let moves = &mut self.app_data.moves;
        moves.rename((from, old), (to, new));
        // The app may have applied a drop along with the new id.
        if let Some((rule, list)) = self.app_data.list_rule.zip(self.membership.owned_list(to))
            && moves.is_waiting(to, list)
        {
            rule.land(self.entries, self.clock, moves, to, list);
        }
        Ok(())
    }

    /// For a new order: takes the items exactly in the order given, whatever their groups and hints.
    #[cfg(feature = "components")]
    pub(crate) fn declare_in_order(&mut self, items: &[Item]) -> Result<(), OrderError> {
        self.declare_all(&items.iter().collect::<Vec<_>>())?;
        let keys = crate::key::spread(None, None, items.len()).unwrap_or_default();
        for ((entry, item), key) in self.membership.present().zip(items).zip(keys) {
            let location = Location { key: Some(key), list: item.list.clone() };
            self.entries.write(entry, location, Cause::Automatic, self.clock);
        }
        Ok(())
    }

    /// Adds one item at the end of the app's order.
    pub(crate) fn add(&mut self, item: &Item) -> Result<EntryIndex, OrderError> {
        let known = self.view().entries.find(&item.id);
        if known.is_some_and(|entry| self.entries[entry].is_present) {
            return Err(OrderError::DuplicateItem(item.id.clone()));
        } else if self.membership.len() >= MAX_ENTRIES {
            return Err(OrderError::TooManyItems);
        }
        let entry = self.entries.find_or_insert(&item.id);
        if known.is_some() {
            self.groups.clear();
        }
        if self.entries.is_placed(entry) {
            self.index.remove(self.entries, entry);
        }
        self.declare(entry, item);
        self.membership.push(entry);
        self.index.note_parent(&self.entries[entry].record.location.list);
        self.index.note_parent(&item.list);

        let needs_rebuild =
            self.defaults.is_some() || !self.rehinted.is_empty() || self.is_renamed(entry);
        let list = if needs_rebuild { None } else { self.view_as_is().list_for_added(entry) };
        let Some(list) = list else {
            self.is_index_stale = true;
            return Ok(entry);
        };
        self.index.show_in(self.entries, entry, &list);
        if self.entries.is_placed(entry) {
            self.index.insert(self.entries, entry);
        } else {
            self.place_added(entry);
        }
        Ok(entry)
    }

    /// Makes one item absent.
    pub(crate) fn remove(&mut self, entry: EntryIndex) {
        self.update_index();
        // The sequence counts its present entries, so this one goes in again as absent.
        let position = self.index.remove(self.entries, entry);
        self.membership.remove(entry);
        self.entries.set_absent(entry, self.clock.now());
        self.clock.advance();
        self.index.insert_at(self.entries, entry, self.index.list_of(entry), position);
        self.is_index_stale =
            self.index.may_be_parent(&self.entries[entry].id) || self.is_renamed(entry);
        if self.eviction.time() == EvictionTime::OnSave {
            return;
        }
        let evicted =
            self.eviction.evict_after_removal(self.entries, self.membership, self.index, entry);
        self.clock.catch_up(self.entries.horizon() + 1);
        for entry in evicted {
            if self.entries[entry].has_key() {
                self.index.remove(self.entries, entry);
            }
            self.is_index_stale |= self.index.may_be_parent(&self.entries[entry].id);
        }
    }

    /// Applies the limit on absent items in an order that does so only when it saves.
    #[cfg(feature = "components")]
    pub(crate) fn evict_on_save(&mut self) {
        self.update_index();
        // No items at all usually means that the app is still loading them.
        if self.eviction.time() == EvictionTime::OnSave && !self.membership.is_empty() {
            self.evict();
        }
    }

    /// Gives a present item a new hint, which places it anew.
    pub(crate) fn set_hint(&mut self, entry: EntryIndex, hint: Option<Hint>) {
        self.update_index();
        let item = self.membership.declared_item(entry, &self.entries[entry].id);
        self.membership.declare(entry, &Item { hint, ..item });
        if self.entries[entry].record.hint != hint {
            self.edit().entries.record_mut(entry).hint = hint;
            self.place_by_hint(entry);
        }
    }

    /// Compares the hints that were declared before the first read with the stored ones. Returns
    /// whether any differed.
    pub(crate) fn apply_declared_hints(&mut self) -> bool {
        for entry in self.view().membership.present().collect::<Vec<_>>() {
            self.is_index_stale |= self.apply_hint(entry, self.membership.declared_hint(entry));
        }
        self.is_index_stale
    }

    pub(crate) fn set_lists(&mut self, lists: Vec<ListId>) {
        if lists != self.view().membership.lists() {
            self.membership.set_lists(lists);
            self.is_index_stale = true;
        }
    }

    pub(crate) fn set_nesting(&mut self, nesting: Nesting) {
        if nesting != self.view().index.nesting() {
            self.index.set_nesting(nesting);
            self.is_index_stale = true;
        }
    }

    /// A flat order shows its trees before a move into one, so that the move can be checked.
    pub(crate) fn nest_for(&mut self, place: &Place) {
        if place.list.as_ref().is_some_and(|list| list.parent().is_some()) {
            self.set_nesting(Nesting::Nested);
        }
    }

    pub(crate) fn set_absent_limit(&mut self, limit: usize) {
        self.eviction.set_limit(self.entries, limit);
    }

    /// Whether the entry has an old id, so that its coming or going concerns another.
    fn is_renamed(&self, entry: EntryIndex) -> bool {
        self.app_data.renames.as_ref().is_some_and(|it| it.has(&self.entries[entry].id))
    }

    /// Makes the entry present, and returns whether anything changed.
    fn declare(&mut self, entry: EntryIndex, item: &Item) -> bool {
        let membership = &*self.membership;
        // A hint that this tab has declared before changes nothing, whatever another tab has stored.
        let is_new_hint =
            !membership.was_declared(entry) || membership.declared_hint(entry) != item.hint;
        if self.entries[entry].is_present
            && !is_new_hint
            && *membership.declared_list(entry) == item.list
            && membership.owned_list(entry).is_some() == item.is_list_owned
        {
            return false;
        }
        self.eviction.note_return(self.entries, entry);
        if !self.entries.is_placed(entry) {
            if !self.entries.is_kept(entry) {
                self.entries.clear_state_and_unknown(entry);
            }
            let record = self.entries.record_mut(entry);
            record.location = Location { key: None, list: item.list.clone() };
            record.hint = item.hint;
        } else if is_new_hint {
            self.apply_hint(entry, item.hint);
        }
        self.entries.set_present(entry);
        self.membership.declare(entry, item);
        true
    }

    /// Stores a declared hint, and returns whether it differed from the stored one.
    fn apply_hint(&mut self, entry: EntryIndex, hint: Option<Hint>) -> bool {
        let stored = self.entries[entry].record.hint;
        if hint.is_none() || hint == stored {
            return false;
        }
        self.entries.record_mut(entry).hint = hint;
        // A first hint, say after an import, is no reason to undo the user's order. With defaults no hint is.
        if stored.is_some() && self.defaults.is_none() {
            self.place_by_hint(entry);
        }
        true
    }

    /// The index must be rebuilt afterwards.
    fn place_by_hint(&mut self, entry: EntryIndex) {
        let location = &mut self.entries.record_mut(entry).location;
        let old = Location { key: location.key.take(), list: location.list.clone() };
        if old.key.is_some() && !self.entries[entry].flags.is_following {
            self.rehinted.push((entry, old));
        }
    }

    /// A hint places an item within its group. If no other member has a key, the item gets its own back,
    /// or the group would go to the end as a new one does.
    pub(super) fn keep_groups_in_place(&mut self) {
        for (entry, location) in std::mem::take(&mut self.rehinted) {
            let view =
                OrderView { entries: self.entries, membership: self.membership, index: self.index };
            if view.entries[entry].record.location == (Location { key: None, ..location.clone() })
                && matches!(self.groups.find(view, entry), Anchor::End)
            {
                self.entries.write(entry, location, Cause::Automatic, self.clock);
                self.index.insert(self.entries, entry);
                let view = OrderView {
                    entries: self.entries,
                    membership: self.membership,
                    index: self.index,
                };
                self.groups.note_added(view, entry);
            }
        }
    }

    fn place_added(&mut self, entry: EntryIndex) {
        let view =
            OrderView { entries: self.entries, membership: self.membership, index: self.index };
        let position = Landing::find(view, self.groups, entry, None).position;
        self.insert(&[entry], self.index.list_of(entry), position, Cause::Automatic);
        let view =
            OrderView { entries: self.entries, membership: self.membership, index: self.index };
        self.groups.note_added(view, entry);
    }

    /// The index may be stale. It only tells which items stood beside arranged ones.
    fn evict(&mut self) {
        let evicted = self.eviction.evict(self.entries, self.membership, self.index);
        self.clock.catch_up(self.entries.horizon() + 1);
        self.is_index_stale |= !evicted.is_empty();
    }
}
