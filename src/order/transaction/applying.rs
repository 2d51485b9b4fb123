//! Putting a layout in force.

use std::collections::BTreeMap;

use super::Transaction;
use crate::{
    ItemId, ListId,
    key::{self, Key},
    order::{
        crdt::{Cause, EntryIndex, FirstRead, Location, StateField},
        format::MAX_ENTRIES,
        layout::Layout,
        types::OrderError,
    },
};

/// If the room before the items that stay would make longer keys, the whole list gets new ones.
const LONGEST_KEY: usize = 10;

impl Transaction<'_> {
    pub(crate) fn apply(&mut self, layout: &Layout) -> Result<(), OrderError> {
        let entries = self.view().entries;
        let is_kept = |id: &&ItemId| entries.find(id).is_some_and(|entry| entries.is_kept(entry));
        let kept = entries.indices().filter(|&entry| entries.is_kept(entry)).count();
        if kept + layout.items().filter(|id| !is_kept(id)).count() > MAX_ENTRIES {
            return Err(OrderError::TooManyItems);
        }

        let stored = self.stored_lists();
        let mut lists = Vec::new();
        for (list, ids) in layout.lists() {
            let now = stored.get(list).map_or(&[][..], Vec::as_slice);
            if !self.starts_with(now, ids) {
                // A list may also show items of another, such as one that the app lacks.
                let mut staying = [now, &self.view_as_is().entries_of(list)].concat();
                staying.retain(|&entry| !layout.is_listed(&self.entries[entry].id));
                self.sort_by_key(&mut staying);
                staying.dedup();
                lists.push((list, ids, staying));
            }
        }
        self.edit();
        for (list, ids, staying) in lists {
            let named: Vec<_> = ids.iter().map(|id| self.keep(id)).collect();
            self.put_first(list, &named, &staying);
        }
        for id in layout.items() {
            self.apply_state(layout, id);
        }
        Ok(())
    }

    /// The entries that are stored in each list, in order.
    fn stored_lists(&self) -> BTreeMap<ListId, Vec<EntryIndex>> {
        let mut placed: Vec<_> =
            self.entries.indices().filter(|&it| self.entries.is_placed(it)).collect();
        self.sort_by_key(&mut placed);
        let mut lists = BTreeMap::<_, Vec<_>>::new();
        for entry in placed {
            lists.entry(self.entries[entry].record.location.list.clone()).or_default().push(entry);
        }
        lists
    }

    fn sort_by_key(&self, list: &mut [EntryIndex]) {
        list.sort_by_key(|&entry| {
            (&self.entries[entry].record.location.key, &self.entries[entry].id)
        });
    }

    /// Whether the user has these items first already, and the stored order is known to agree.
    fn starts_with(&self, now: &[EntryIndex], ids: &[ItemId]) -> bool {
        let is_same = |(&entry, id): (&EntryIndex, &ItemId)| {
            self.entries[entry].id == *id && !self.entries[entry].flags.is_following
        };
        let has_read = self.entries.first_read() != FirstRead::Awaited;
        has_read && now.len() >= ids.len() && now.iter().zip(ids).all(is_same)
    }

    /// The item's entry, which then waits for it if the app lacks it.
    fn keep(&mut self, id: &ItemId) -> EntryIndex {
        let entry = self.entries.find_or_insert(id);
        if !self.entries.is_kept(entry) {
            self.entries.clear_state_and_unknown(entry);
            self.entries.record_mut(entry).location.key = None;
            self.entries.raise_seen(entry, self.clock.now());
        }
        entry
    }

    /// Each named item counts as moved, so that no earlier move in another tab can undo part of it.
    fn put_first(&mut self, list: &ListId, named: &[EntryIndex], staying: &[EntryIndex]) {
        let upper =
            staying.first().and_then(|&first| self.entries[first].record.location.key.as_ref());
        let is_short = |keys: &Vec<Key>| keys.iter().all(|key| key.as_str().len() <= LONGEST_KEY);
        let keys = key::spread(None, upper, named.len()).ok().filter(is_short);
        let for_all = || key::spread(None, None, named.len() + staying.len()).unwrap_or_default();
        let mut keys = keys.unwrap_or_else(for_all).into_iter().map(Some);
        for (&entry, key) in named.iter().zip(&mut keys) {
            self.entries.write(
                entry,
                Location { key, list: list.clone() },
                Cause::Move,
                self.clock,
            );
        }
        for (&entry, key) in staying.iter().zip(keys) {
            let list = self.entries[entry].record.location.list.clone();
            self.entries.write(entry, Location { key, list }, Cause::Respacing, self.clock);
        }
    }

    fn apply_state(&mut self, layout: &Layout, id: &ItemId) {
        let entry = self.keep(id);
        for field in StateField::ALL {
            let default = self.defaults.map_or(&[][..], |defaults| defaults.state(id, field));
            let wanted = match (layout.state(id, field), field) {
                ([], _) if !layout.is_listed(id) => continue,
                ([], StateField::Hidden) if !default.is_empty() => &[0],
                (wanted, _) => wanted,
            };
            // A size that the user chose also has the window's, which a layout lacks.
            let own = self.entries[entry].state.get(field);
            let is_same = own.first() == wanted.first()
                || (wanted.is_empty() && default.is_empty() && !field.says_anything(own));
            if !is_same || self.entries.first_read() == FirstRead::Awaited {
                self.set_state(entry, field, wanted);
            }
        }
    }
}
