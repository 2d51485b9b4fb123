//! A layout as an order's defaults.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Bound::{Excluded, Unbounded},
};

use super::{default_order, value::Layout};
use crate::{
    ItemId, ListId,
    key::{self, Key},
    order::{
        crdt::{Cause, Clock, Entries, EntryIndex, Location, StateField},
        defaults::Defaults,
        format::StoredOrder,
        membership::Membership,
    },
};

/// A new item that would need a longer key beside its neighbour in the layout is placed as any other is.
const LONGEST_KEY: usize = 36;

pub(crate) struct DefaultLayout(pub(crate) Layout);

impl DefaultLayout {
    /// Gives keys to the new items of an arranged list that the layout names, each beside its neighbour there.
    fn place_named(
        &self,
        entries: &mut Entries,
        clock: &mut Clock,
        list: &ListId,
        arranged: &[EntryIndex],
    ) {
        let Some((_, ids)) = self.0.lists().find(|(other, _)| *other == list) else { return };
        let is_here = |entries: &Entries, &entry: &EntryIndex| {
            let entry_of = &entries[entry];
            entry_of.record.location.list == *list
                && (entry_of.is_present || entries.is_placed(entry))
        };
        let named: Vec<_> = ids
            .iter()
            .filter_map(|id| entries.find(id))
            .filter(|it| is_here(entries, it))
            .collect();
        let key_of =
            |entries: &Entries, entry: EntryIndex| entries[entry].record.location.key.clone();
        let mut taken: BTreeSet<Key> =
            arranged.iter().filter_map(|&it| key_of(entries, it)).collect();
        // Those before the first that has a key go just before that one, or else at the start.
        let first = named.iter().find_map(|&entry| key_of(entries, entry));
        let mut lower = first.and_then(|first| taken.range(..first).next_back().cloned());
        for entry in named {
            if !entries[entry].has_key() {
                let upper =
                    taken.range((lower.as_ref().map_or(Unbounded, Excluded), Unbounded)).next();
                let key =
                    key::spread(lower.as_ref(), upper, 1).ok().and_then(|mut keys| keys.pop());
                let Some(key) = key.filter(|key| key.as_str().len() <= LONGEST_KEY) else { return };
                taken.insert(key.clone());
                entries.write(
                    entry,
                    Location { key: Some(key), list: list.clone() },
                    Cause::Automatic,
                    clock,
                );
            }
            lower = key_of(entries, entry);
        }
    }
}

impl Defaults for DefaultLayout {
    fn state(&self, id: &ItemId, field: StateField) -> &[u64] {
        self.0.state(id, field)
    }

    fn begin(&self, entries: &mut Entries, clock: &mut Clock) {
        let is_named_newcomer = |&entry: &EntryIndex| {
            entries[entry].flags.is_newcomer && self.0.is_listed(&entries[entry].id)
        };
        let named: Vec<_> = entries.indices().filter(is_named_newcomer).collect();
        drop_own_keys(entries, &named, clock);
    }

    fn follow(&self, entries: &mut Entries, membership: &Membership, clock: &mut Clock) -> bool {
        self.keep_keys_beside_moves(entries, clock);
        let mut has_changed = take_idle_keys(entries);
        let own_keys = arranged_lists(entries);
        for (list, mut free) in default_order::lists(&self.0, entries, membership) {
            let is_astray = |&entry: &EntryIndex| {
                entries[entry].flags.is_newcomer && entries[entry].record.location.list != list
            };
            let astray: Vec<_> = free.iter().copied().filter(is_astray).collect();
            drop_own_keys(entries, &astray, clock);
            free.retain(|&entry| !entries.has_own_key(entry));

            let own = own_keys.get(&list).map_or(&[][..], Vec::as_slice);
            let is_arranged = own.iter().any(|&entry| entries[entry].is_present);
            // A list that is not arranged has its items after the absent ones that keep a place in it.
            let key_of = |&entry: &EntryIndex| entries[entry].record.location.key.as_ref();
            let last = own.iter().filter_map(key_of).max();
            let is_in_order = || {
                free.first().and_then(key_of) > last
                    && default_order::is_in_order(entries, &list, &free)
            };
            if free.is_empty() || (!is_arranged && is_in_order()) {
                continue;
            }
            has_changed = true;
            // In an arranged list they are left without keys, as new items.
            let count = if is_arranged { 0 } else { free.len() };
            let mut keys = key::spread(last, None, count).unwrap_or_default().into_iter();
            for entry in free {
                let location = Location { key: keys.next(), list: list.clone() };
                entries.follow(entry, location, membership.declared_hint(entry));
                entries.flags_mut(entry).is_newcomer = is_arranged;
            }
            if is_arranged {
                self.place_named(entries, clock, &list, own);
            }
        }
        has_changed
    }

    fn keep_keys_beside_moves(&self, entries: &mut Entries, clock: &mut Clock) {
        let is_moved = |&entry: &EntryIndex| {
            entries[entry].flags.is_just_moved
                && entries[entry].is_present
                && entries.has_own_key(entry)
        };
        let list_of = |entry: EntryIndex| entries[entry].record.location.list.clone();
        let lists: BTreeSet<_> = entries.indices().filter(is_moved).map(list_of).collect();
        for entry in entries.indices() {
            let Some(location) = entries.location(entry).filter(|it| lists.contains(&it.list))
            else {
                continue;
            };
            if entries[entry].flags.is_following {
                entries.write(entry, location.clone(), Cause::Respacing, clock);
            }
            entries.flags_mut(entry).is_newcomer = false;
        }
    }

    fn prepare_merge(&self, entries: &mut Entries, stored: &StoredOrder) -> Option<StoredOrder> {
        for entry in entries.indices() {
            if entries[entry].flags.is_following {
                take_key(entries, entry);
            }
        }
        // Tabs may differ in their defaults and hints, and must not answer each other for ever.
        for theirs in &stored.entries {
            if let Some(entry) =
                entries.find(&theirs.id).filter(|&it| entries[it].flags.is_following)
            {
                let location = Location { key: None, list: theirs.record.location.list.clone() };
                entries.follow(entry, location, theirs.record.hint);
            }
        }
        // An order without defaults stores its first keys even if it is only viewed.
        let is_only_viewed = !stored.entries.iter().any(|entry| entry.record.is_arranged());
        is_only_viewed.then(|| {
            let mut stored = stored.clone();
            stored.entries.iter_mut().for_each(|entry| entry.record.location.key = None);
            stored
        })
    }

    fn release(
        &self,
        entries: &mut Entries,
        membership: &Membership,
        clock: &mut Clock,
        returned: &[EntryIndex],
    ) {
        // The other keys of a list that went on following may have changed, so the old ones are of no use.
        let returned: BTreeSet<_> = returned.iter().collect();
        for now in arranged_lists(entries)
            .values()
            .filter(|now| now.iter().all(|it| returned.contains(it)))
        {
            drop_own_keys(entries, now, clock);
        }
        self.follow(entries, membership, clock);

        let mut changed = BTreeSet::new();
        for touched in entries.touched().iter().filter(|it| returned.contains(&it.entry)) {
            let locations = [touched.before.as_ref(), entries.location(touched.entry)];
            changed.extend(locations.into_iter().flatten().map(|location| location.list.clone()));
        }
        let arranged = arranged_lists(entries);
        for (list, mut wanted) in default_order::lists(&self.0, entries, membership) {
            let Some(now) = arranged.get(&list).filter(|_| changed.contains(&list)) else {
                continue;
            };
            wanted.retain(|entry| now.binary_search(entry).is_ok());
            if wanted.len() == now.len() && default_order::is_in_order(entries, &list, &wanted) {
                drop_own_keys(entries, now, clock);
            }
        }
    }
}

/// Each list that has keys of its own, with the entries that have them, by index.
fn arranged_lists(entries: &Entries) -> BTreeMap<ListId, Vec<EntryIndex>> {
    let mut lists = default_order::Lists::new();
    for entry in entries.indices().filter(|&entry| entries.has_own_key(entry)) {
        lists.entry(entries[entry].record.location.list.clone()).or_default().push(entry);
    }
    lists
}

/// Takes the keys that say nothing: those of absent items that were following, and all if nobody has moved
/// anything, since they then only tell what was seen first. Returns whether there were any.
fn take_idle_keys(entries: &mut Entries) -> bool {
    let has_stored_key = |it| entries.has_own_key(it) || entries[it].stored_location.is_some();
    let has_move = entries.indices().any(|it| has_stored_key(it) && entries[it].record.moved > 0);
    let is_idle = |&entry: &EntryIndex| {
        if entries.has_own_key(entry) { !has_move } else { entries.is_placed_absent(entry) }
    };
    let idle: Vec<_> = entries.indices().filter(is_idle).collect();
    idle.iter().for_each(|&entry| take_key(entries, entry));
    !idle.is_empty()
}

fn take_key(entries: &mut Entries, entry: EntryIndex) {
    if entries.is_placed(entry) {
        let record = &entries[entry].record;
        entries.follow(
            entry,
            Location { key: None, list: record.location.list.clone() },
            record.hint,
        );
    }
}

/// Unlike [`take_key`], this is a change that the store and other tabs get.
fn drop_own_keys(entries: &mut Entries, of: &[EntryIndex], clock: &mut Clock) {
    for &entry in of {
        let list = entries[entry].record.location.list.clone();
        entries.write(entry, Location { key: None, list }, Cause::Automatic, clock);
    }
}
