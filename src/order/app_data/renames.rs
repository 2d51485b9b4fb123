//! Items that have got a new id.
//!
//! The new entry names its old ids in the field `was`. It is kept among the unknown fields, so every release and every
//! app that renames nothing writes it back. The old entry is not made a tombstone, which would move its row in a tab
//! that still has it. It is dropped each time that a merge brings it back.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::rules::Renames;
use crate::{
    ItemId, ListId,
    order::{
        crdt::{Cause, Clock, Entries, EntryIndex, Location, Record, UnknownFields},
        format::StoredOrder,
        membership::Membership,
        types::OrderError,
    },
};

const FIELD: &str = "was";

/// An element of `was`.
#[derive(PartialEq, Serialize, Deserialize)]
struct OldId {
    // Not `id`, by which the entries of a damaged text are found.
    item: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    group: String,
    at: u64,
}

#[derive(Clone)]
struct Rename {
    new: ItemId,
    /// Its timestamp.
    at: u64,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    /// The order has not met the old id, or only before the first read.
    Waiting,
    Made,
    /// It is made, and the old entry has been dropped.
    Complete,
    /// The two ids have turned out to be two items.
    Void,
}

/// By old id, its latest rename.
pub(crate) struct RenamedItems {
    renames: BTreeMap<ItemId, Rename>,
    /// Whether an entry may lack a part of its `was`.
    may_lack_fields: bool,
}

impl RenamedItems {
    /// Those that the entries tell of.
    pub(crate) fn of(entries: &Entries) -> Self {
        let mut renames = Self { renames: BTreeMap::new(), may_lack_fields: false };
        for entry in entries.iter() {
            renames.learn(&entry.id, &entry.unknown);
        }
        renames
    }

    fn learn(&mut self, new: &ItemId, fields: &UnknownFields) {
        for OldId { item, group, at } in old_ids(fields) {
            let old = ItemId::from_parts(&group, &item);
            // A rename that waits repeats this one, as when the app makes it on every load.
            let is_news = |known: &Rename| known.stage == Stage::Waiting || known.at < at;
            if self.renames.get(&old).is_none_or(is_news) {
                self.renames.insert(old, Rename { new: new.clone(), at, stage: Stage::Made });
            }
        }
    }

    /// The id that `old` has after all its renames; `None` if that is its own.
    fn final_id(&self, old: &ItemId) -> Option<&ItemId> {
        let in_force = |id| self.renames.get(id).filter(|it| it.stage != Stage::Void);
        let mut rename = in_force(old)?;
        while let Some(next) = in_force(&rename.new).filter(|next| next.at > rename.at) {
            rename = next;
        }
        (rename.new != *old).then_some(&rename.new)
    }

    fn set_stage(&mut self, old: &ItemId, stage: Stage) {
        if let Some(rename) = self.renames.get_mut(old) {
            rename.stage = stage;
        }
    }

    fn write_fields(&self, entries: &mut Entries) {
        for (old, rename) in &self.renames {
            let new = self.final_id(old).and_then(|new| entries.find(new));
            let Some(new) = new.filter(|&it| entries.is_kept(it) && rename.stage != Stage::Waiting)
            else {
                continue;
            };
            let wanted = OldId { item: old.id().into(), group: old.group().into(), at: rename.at };
            let mut ids = old_ids(&entries[new].unknown);
            let is_same_id = |it: &OldId| (&it.item, &it.group) == (&wanted.item, &wanted.group);
            if !ids.iter().any(|it| is_same_id(it) && it.at >= wanted.at) {
                ids.retain(|it| !is_same_id(it));
                ids.push(wanted);
                if let Ok(value) = serde_json::value::to_raw_value(&ids) {
                    entries.set_unknown(new, FIELD, value);
                }
            }
        }
    }
}

impl Renames for RenamedItems {
    fn add(
        &mut self,
        entries: &Entries,
        clock: &mut Clock,
        old: &ItemId,
        new: &ItemId,
    ) -> Result<(), OrderError> {
        let known = self.final_id(old);
        if known.is_some() && (known == Some(new) || known == self.final_id(new)) {
            return Ok(());
        }
        let kept = |id| entries.find(id).filter(|&entry| entries.is_kept(entry));
        let is_taken = |entry| entries.is_moved(entry) || entries[entry].state.has_values();
        if kept(old).is_some() && kept(new).is_some_and(is_taken) {
            return Err(OrderError::DuplicateItem(new.clone()));
        }
        let rename = Rename { new: new.clone(), at: clock.tick(), stage: Stage::Waiting };
        self.renames.insert(old.clone(), rename);
        Ok(())
    }

    fn has(&self, old: &ItemId) -> bool {
        self.final_id(old).is_some()
    }

    fn merge(&mut self, stored: &StoredOrder, is_first_read: bool) {
        if is_first_read {
            self.renames.values_mut().for_each(|rename| rename.stage = Stage::Waiting);
        }
        for entry in &stored.entries {
            self.learn(&entry.id, &entry.unknown);
        }
        self.may_lack_fields = !self.renames.is_empty();
        if self.renames.is_empty() {
            return;
        }
        let by_id: BTreeMap<_, _> = stored.entries.iter().map(|it| (&it.id, it)).collect();
        for (old, rename) in &mut self.renames {
            let Some((old, new)) = by_id.get(old).zip(by_id.get(&rename.new)) else { continue };
            let are_two_items = match rename.stage {
                Stage::Waiting => new.record.is_arranged() || new.state.has_values(),
                // The writer had both, so its app has used the old id again.
                Stage::Complete => old.seen.is_none() && new.seen.is_none(),
                Stage::Made | Stage::Void => false,
            };
            if are_two_items {
                rename.stage = Stage::Void;
            }
        }
    }

    fn carry(&mut self, entries: &mut Entries, membership: &Membership, clock: &mut Clock) {
        let mut open: Vec<_> =
            self.renames.iter().map(|(old, it)| (it.at, old.clone(), it.stage)).collect();
        open.sort_by_key(|&(at, ..)| at);
        for (_, old_id, stage) in open {
            let Some(new_id) = self.final_id(&old_id).cloned() else { continue };
            let Some(old) = entries.find(&old_id).filter(|&old| entries.is_kept(old)) else {
                if stage == Stage::Made {
                    self.set_stage(&old_id, Stage::Complete);
                }
                continue;
            };
            let (new, is_first) = (entries.find_or_insert(&new_id), stage == Stage::Waiting);
            if stage == Stage::Complete && entries[old].is_present && entries[new].is_present {
                self.set_stage(&old_id, Stage::Void);
                continue;
            }
            self.may_lack_fields |= is_first;
            hand_over(entries, membership, clock, (old, new), is_first);
            if is_first || !entries[old].is_present {
                hand_over_children(entries, membership, clock, (&old_id, &new_id));
            }
            if entries[old].is_present {
                self.set_stage(&old_id, Stage::Made);
            } else {
                entries.discard_record(old);
                entries.clear_state_and_unknown(old);
                self.set_stage(&old_id, Stage::Complete);
            }
        }
        if std::mem::take(&mut self.may_lack_fields) {
            self.write_fields(entries);
        }
    }
}

/// A field of another shape names none.
fn old_ids(fields: &UnknownFields) -> Vec<OldId> {
    let field = fields.fields().iter().find(|field| field.name == FIELD);
    field.and_then(|field| serde_json::from_str(field.value.get()).ok()).unwrap_or_default()
}

/// The first time, the new entry takes the old one's place unless it has been moved itself. After that, only a later
/// move counts, as in any merge.
fn hand_over(
    entries: &mut Entries,
    membership: &Membership,
    clock: &Clock,
    (old, new): (EntryIndex, EntryIndex),
    is_first: bool,
) {
    if !entries.is_kept(new) {
        entries.clear_state_and_unknown(new);
        entries.record_mut(new).location.key = None;
        entries.raise_seen(new, clock.now());
    }
    let (theirs, ours) = (&entries[old].record, &entries[new].record);
    let takes_place = theirs.moved > ours.moved || (is_first && !entries.is_moved(new));
    if takes_place && !entries[old].flags.is_following {
        let mut record = Record {
            moved: theirs.moved.max(ours.moved),
            revision: theirs.revision.max(ours.revision),
            location: theirs.location.clone(),
            hint: membership.declared_hint(new).or(theirs.hint),
        };
        record.revise();
        let is_just_moved = entries[old].flags.is_just_moved;
        entries.replace_record(new, record);
        let flags = entries.flags_mut(new);
        (flags.is_local, flags.is_just_moved) = (true, is_just_moved);
    }
    if entries.merge_state(new, &entries[old].state.clone()) {
        entries.flags_mut(new).is_local = true;
    }
}

fn hand_over_children(
    entries: &mut Entries,
    membership: &Membership,
    clock: &mut Clock,
    (old, new): (&ItemId, &ItemId),
) {
    for entry in entries.indices() {
        let location = &entries[entry].record.location;
        // The app itself renames the parent of an item whose list it owns.
        let is_left_to_app = entries[entry].is_present && membership.owned_list(entry).is_some();
        if location.list.parent() == Some(old) && entries.has_own_key(entry) && !is_left_to_app {
            let location = Location { key: location.key.clone(), list: ListId::under(new) };
            entries.write(entry, location, Cause::Automatic, clock);
        }
    }
}
