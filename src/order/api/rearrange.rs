//! Operations on a whole list.

use std::cmp::Ordering;

use super::parts::{Action, Order};
use crate::{
    Identify, ItemId, ListId, key,
    order::{
        crdt::{Cause, EntryIndex, Location},
        import,
        index::OrderView,
        transaction::{ResetTo, Undoable},
        types::{Changed, DocumentError, KeyChange},
    },
    sorting::sort_untrusted,
};

impl Order {
    /// Sorts a list, stably. The most items possible keep their keys.
    pub fn sort_by(
        &mut self,
        list: impl Into<ListId>,
        mut compare: impl FnMut(&ItemId, &ItemId) -> Ordering,
    ) -> Vec<KeyChange> {
        let OrderView { entries, index, .. } = self.view();
        let Some(list) = index.find(&list.into()) else { return Vec::new() };
        let ids: Vec<_> =
            index.sequence(list).present_entries().map(|it| &entries[it].id).collect();
        let ranks: Vec<usize> = (0..ids.len()).collect();
        let ranks = sort_untrusted(&ranks, &mut |a, b| compare(ids[a], ids[b]));
        self.transact(Undoable::Yes, |tx| tx.reorder(list, &ranks)).changes
    }

    /// Gives a list the shortest keys again, without changing its order.
    pub fn respace(&mut self, list: impl Into<ListId>) -> Vec<KeyChange> {
        let entries = self.view().entries_of(&list.into());
        let keys = key::spread(None, None, entries.len()).unwrap_or_default();
        let respaced = self.transact(Undoable::Yes, |tx| {
            let mut edit = tx.edit();
            for (entry, key) in entries.into_iter().zip(keys) {
                let old = &edit.entries[entry].record.location;
                if old.key.as_ref() != Some(&key) {
                    edit.write(
                        entry,
                        Location { key: Some(key), list: old.list.clone() },
                        Cause::Respacing,
                    );
                }
            }
        });
        respaced.changes
    }

    /// Takes over an order that another library stored, as the order of `list`: order-manager's
    /// document, a JSON array of ids, SortableJS's `a|b|c`, or ids parted by commas,
    /// semicolons, tabs or lines. Any other text is refused with its cause.
    ///
    /// It is for one migration. An item that has been moved, reset or imported before stays where it is, so it
    /// is safe to import at every start. To put an order in force again, use [`apply`](Self::apply). After an
    /// error nothing has changed.
    ///
    /// ```
    /// use leptos_sortable::{ListId, order::Order};
    ///
    /// let mut order = Order::seeded(7);
    /// order.set_items(["a", "b", "c"])?;
    /// order.import(ListId::MAIN, "c|a|b")?;
    /// assert_eq!(order.rank("c"), Some(0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn import(
        &mut self,
        list: impl Into<ListId>,
        text: &str,
    ) -> Result<Vec<KeyChange>, DocumentError> {
        let (list, items) = (list.into(), import::read(self.view(), text)?);
        Ok(self.transact(Undoable::No, |tx| import::apply(tx, &list, &items)).changes)
    }

    /// Puts one list's items back in their default order, and forgets its absent ones.
    /// No item changes list, except that with defaults one that was moved in goes back. As every reset does, it also drops what is open,
    /// hidden and sized, and undo brings all of that back.
    pub fn reset(&mut self, list: impl Into<ListId>) -> Vec<KeyChange> {
        let (list, view) = (list.into(), self.view());
        let mut members = view.entries_of(&list);
        members.extend(view.entries.indices().filter(|&entry| {
            view.entries.has_only_state(entry) && view.entries[entry].record.location.list == list
        }));
        self.reset_aloud(&members, ResetTo::SameList)
    }

    /// Puts every item back in its default list and order, and forgets the absent ones.
    pub fn reset_all(&mut self) -> Vec<KeyChange> {
        let OrderView { entries, index, .. } = self.view();
        let placed = index.lists().iter().flat_map(|(_, sequence)| sequence.entries());
        let keyless = entries.indices().filter(|&entry| entries.has_only_state(entry));
        self.reset_aloud(&placed.chain(keyless).collect::<Vec<_>>(), ResetTo::DeclaredList)
    }

    /// [`reset_all`](Self::reset_all) for what lies under an item, and what the app declared there.
    /// The item itself stays as it is.
    pub fn reset_subtree(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        let OrderView { entries, membership, .. } = self.view();
        let root = entries.require_present(&id.item_id())?;
        let stored_parent =
            |&entry: &EntryIndex| entries.find(entries[entry].record.location.list.parent()?);
        let declared_parent =
            |&entry: &EntryIndex| entries.find(membership.declared_list(entry).parent()?);
        let is_under_root =
            |entry: &EntryIndex, parent: &dyn Fn(&EntryIndex) -> Option<EntryIndex>| {
                std::iter::successors(parent(entry), parent)
                    .take(Self::MAX_DEPTH)
                    .any(|it| it == root)
            };
        let is_part = |entry: &EntryIndex| {
            *entry != root
                && (entries.is_placed(*entry) || entries.has_only_state(*entry))
                && (is_under_root(entry, &stored_parent) || is_under_root(entry, &declared_parent))
        };
        let subtree: Vec<_> = entries.indices().filter(is_part).collect();
        Ok(self.reset_aloud(&subtree, ResetTo::DeclaredList))
    }

    /// [`reset_all`](Self::reset_all) for these items alone.
    #[cfg(feature = "components")]
    pub(crate) fn reset_items(&mut self, ids: &[ItemId]) {
        let entries = self.view().entries;
        let present: Vec<_> = ids.iter().filter_map(|id| entries.find_present(id)).collect();
        self.reset_aloud(&present, ResetTo::DeclaredList);
    }

    /// [`reset_all`](Self::reset_all) for these items, and the absent ones for which `is_own` says so, given
    /// their stored list.
    #[cfg(feature = "components")]
    pub(crate) fn reset_with_absent(
        &mut self,
        ids: &[ItemId],
        is_own: &dyn Fn(&ItemId, &ListId) -> bool,
    ) {
        let entries = self.view().entries;
        let absent = entries.indices().filter(|&entry| {
            (entries.is_placed_absent(entry) || entries.has_only_state(entry))
                && is_own(&entries[entry].id, &entries[entry].record.location.list)
        });
        let all: Vec<_> =
            ids.iter().filter_map(|id| entries.find_present(id)).chain(absent).collect();
        self.reset_entries(&all, ResetTo::DeclaredList);
    }

    fn reset_aloud(&mut self, entries: &[EntryIndex], to: ResetTo) -> Vec<KeyChange> {
        self.replace_action(Some(Action::Reset));
        self.reset_entries(entries, to)
    }

    pub(super) fn reset_entries(&mut self, entries: &[EntryIndex], to: ResetTo) -> Vec<KeyChange> {
        self.transact(Undoable::Yes, |tx| tx.reset(entries, to)).changes
    }
}
