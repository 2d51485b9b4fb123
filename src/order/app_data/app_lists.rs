//! The rule behind `app_owns_lists`: the app says which list an item is in, and the order only where in it.
//!
//! Two tabs may have different data for a while. If each stored its own answer after a merge, they would answer each
//! other for ever. So a tab stores the app's list only when it first sees the item, and when the app's answer
//! changes. After a merge it only [shows the item apart](Entries::show_apart) from where it is stored.

use super::{move_log::MoveLog, rules::ListRule};
use crate::{
    ListId,
    collections::HashMap,
    order::{
        crdt::{Cause, Clock, Entries, EntryIndex, Location},
        membership::Membership,
        types::Item,
    },
};

pub(crate) struct AppOwnsLists;

impl ListRule for AppOwnsLists {
    fn declare(
        &self,
        entries: &mut Entries,
        membership: &Membership,
        clock: &mut Clock,
        moves: &mut MoveLog,
        declared: &[EntryIndex],
        items: &[&Item],
    ) {
        let mut is_declared = vec![false; entries.len()];
        declared.iter().for_each(|&entry| is_declared[entry] = true);
        for (&entry, item) in declared.iter().zip(items) {
            if !item.is_list_owned || membership.owned_list(entry) == Some(&item.list) {
                continue;
            }
            self.land(entries, clock, moves, entry, &item.list);
            let stored = &entries[entry].record.location;
            if entries.has_own_key(entry) && stored.list != item.list {
                // A parent that goes just as another comes may have a new id, so its children keep their order.
                let parent = |list: &ListId| entries.find(list.parent()?);
                let is_new = |it| {
                    !entries[it].is_present && (!membership.is_empty() || !entries.is_placed(it))
                };
                let keeps_key = parent(&stored.list).is_some_and(|old| !is_declared[old])
                    && parent(&item.list).is_some_and(is_new);
                let key = if keeps_key { stored.key.clone() } else { None };
                let location = Location { key, list: item.list.clone() };
                entries.write(entry, location, Cause::Automatic, clock);
            }
        }
    }

    fn land(
        &self,
        entries: &mut Entries,
        clock: &mut Clock,
        moves: &mut MoveLog,
        entry: EntryIndex,
        list: &ListId,
    ) {
        entries.show_as_stored(entry);
        moves.land(entry, list, |waiting| {
            let is_moved_again =
                waiting.entry != entry && entries.location(waiting.entry) != Some(&waiting.from);
            if is_moved_again {
                return None;
            }
            entries.write(waiting.entry, waiting.to.clone(), Cause::Move, clock);
            Some(entries[waiting.entry].record.moved)
        });
    }

    fn take_first_read(&self, entries: &mut Entries, membership: &Membership, clock: &mut Clock) {
        for (entry, list) in strays(entries, membership) {
            entries.write(entry, Location { key: None, list }, Cause::Automatic, clock);
        }
    }

    fn enforce(&self, entries: &mut Entries, membership: &Membership, clock: &mut Clock) -> bool {
        let strays = strays(entries, membership);
        if strays.is_empty() {
            return false;
        }
        let mut shown_before: HashMap<_, _> = (entries.touched().iter())
            .filter_map(|it| Some((it.entry, (it.before.clone()?, it.was_following))))
            .collect();
        for (entry, list) in strays {
            let (location, was_following) = (shown_before.remove(&entry))
                .filter(|(before, _)| before.list == list)
                .unwrap_or((Location { key: None, list }, false));
            if entries[entry].has_key() && !entries[entry].flags.is_local {
                entries.show_apart(entry, location, was_following);
            } else {
                let key = if was_following { None } else { location.key };
                entries.write(entry, Location { key, ..location }, Cause::Automatic, clock);
            }
        }
        true
    }
}

/// The present entries that are not in the app's list, each with that list. The defaults see to their own.
fn strays(entries: &Entries, membership: &Membership) -> Vec<(EntryIndex, ListId)> {
    let stray = |entry: EntryIndex| {
        let list = membership.owned_list(entry)?;
        let is_astray = entries[entry].record.location.list != *list;
        (is_astray && !entries[entry].flags.is_following).then(|| (entry, list.clone()))
    };
    membership.present().filter_map(stray).collect()
}
