//! Moving items.

use super::parts::Order;
use crate::{
    Identify,
    order::{
        crdt::EntryIndex,
        transaction::Undoable,
        types::{Changed, Place},
    },
};

impl Order {
    /// Moves an item, with its subtree if it has one. Only that item gets a new key, unless its
    /// new neighbours hold equal keys or the key would be too long: then the smallest run of
    /// neighbours is re-spaced, and reported too.
    pub fn move_to(&mut self, id: &(impl Identify + ?Sized), place: Place) -> Changed {
        let entry = self.view().entries.require_present(&id.item_id())?;
        self.move_entries(&[entry], &place)
    }

    /// Moves several items in one step. They land side by side in the order that they had; items
    /// of different lists, in the order in which `ids` first names those lists.
    pub fn move_all<I: Identify>(&mut self, ids: &[I], place: Place) -> Changed {
        let view = self.view();
        let mut lists = Vec::new();
        let mut found = Vec::new();
        for id in ids {
            let entry = view.entries.require_present(&id.item_id())?;
            let list = view.index.list_of(entry);
            if !lists.contains(&list) {
                lists.push(list);
            }
            found.push((
                lists.iter().position(|&other| other == list),
                view.position(entry),
                entry,
            ));
        }
        found.sort_unstable();
        found.dedup();
        self.move_entries(&found.iter().map(|&(.., entry)| entry).collect::<Vec<_>>(), &place)
    }

    /// Exchanges the places of two items, in one list or two.
    pub fn swap(&mut self, a: &(impl Identify + ?Sized), b: &(impl Identify + ?Sized)) -> Changed {
        let entries = self.view().entries;
        let (a, b) =
            (entries.require_present(&a.item_id())?, entries.require_present(&b.item_id())?);
        self.transact(Undoable::Yes, |tx| tx.swap(a, b)).into_changed()
    }

    fn move_entries(&mut self, entries: &[EntryIndex], place: &Place) -> Changed {
        let moved = self.transact(Undoable::Yes, |tx| {
            tx.nest_for(place);
            tx.move_to(entries, place)
        });
        moved.into_changed()
    }
}
