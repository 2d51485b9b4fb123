//! Items that have got a new id.
//!
//! The new entry names its old ids in the field `was`. It is kept among the unknown fields, so every release and every
//! app that renames nothing writes it back. The old entry is not made a tombstone, which would move its row in a tab
//! that still has it. It is dropped each time that a merge brings it back.

use serde::{Deserialize, Serialize};

use super::parts::Renames;
use crate::{
    ItemId, ListId,
    collections::HashMap,
    order::{
        format::StoredOrder,
        ids::Index,
        inputs::Inputs,
        record::{Entry, Placement},
        types::OrderError,
    },
};

const FIELD: &str = "was";
/// How many renames are kept. Those that are stored are learnt again with the next merge.
const MOST_RENAMES: usize = 1000;

/// An element of `was`.
#[derive(PartialEq, Serialize, Deserialize)]
struct OldId {
    // Not `id`, by which the entries of a damaged text are found.
    item: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    group: String,
    at: u64,
}

struct Rename {
    new: ItemId,
    /// Its timestamp.
    at: u64,
    /// Whether the new id has had the old one's entry. From then on only what is later in that counts.
    is_carried: bool,
    /// Whether the app has been without the old id since.
    has_left: bool,
    /// The two ids have turned out to be two items, as when a temporary id is used again.
    is_void: bool,
}

/// By old id, its latest rename.
pub(crate) struct RenamedItems(HashMap<ItemId, Rename>);

impl RenamedItems {
    /// Those that the record tells of.
    pub(crate) fn of(inputs: &Inputs) -> Self {
        let mut renames = Self(HashMap::default());
        inputs
            .record
            .iter()
            .for_each(|(index, entry)| renames.learn_from(&inputs.ids[index], entry));
        renames
    }

    fn learn_from(&mut self, new: &ItemId, entry: &Entry) {
        for OldId { item, group, at } in old_ids(entry) {
            let old = ItemId::from_parts(&group, &item);
            // The stored rename also replaces a later one that has not been carried out. That is the same rename again,
            // as when the app calls `rename` on every load.
            if self
                .0
                .get(&old)
                .is_none_or(|known| known.at < at || !(known.is_carried || known.is_void))
            {
                self.0.insert(
                    old,
                    Rename {
                        new: new.clone(),
                        at,
                        is_carried: true,
                        has_left: false,
                        is_void: false,
                    },
                );
            }
        }
    }

    /// The id that `old` has after all its renames; `None` if that is its own.
    fn final_id(&self, old: &ItemId) -> Option<&ItemId> {
        let in_force = |id| self.0.get(id).filter(|it| !it.is_void);
        let mut rename = in_force(old)?;
        while let Some(next) = in_force(&rename.new).filter(|next| next.at > rename.at) {
            rename = next;
        }
        (rename.new != *old).then_some(&rename.new)
    }
}

impl Renames for RenamedItems {
    fn add(&mut self, inputs: &mut Inputs, old: &ItemId, new: &ItemId) -> Result<(), OrderError> {
        let known = self.final_id(old);
        if known.is_some() && (known == Some(new) || known == self.final_id(new)) {
            return Ok(());
        }
        let entry = inputs.ids.find(new).and_then(|index| inputs.record.get(index));
        if inputs.ids.find(old).is_some() && entry.is_some_and(is_taken) {
            return Err(OrderError::DuplicateItem(new.clone()));
        }
        let oldest = self.0.values().map(|it| it.at).min().filter(|_| self.0.len() >= MOST_RENAMES);
        self.0.retain(|_, rename| Some(rename.at) != oldest);
        let at = inputs.record.clock.tick();
        self.0.insert(
            old.clone(),
            Rename { new: new.clone(), at, is_carried: false, has_left: false, is_void: false },
        );
        Ok(())
    }

    fn has(&self, old: &ItemId) -> bool {
        self.final_id(old).is_some()
    }

    fn learn(&mut self, stored: &StoredOrder, is_first_read: bool) {
        self.0.values_mut().for_each(|rename| rename.is_carried &= !is_first_read);
        stored.entries.iter().for_each(|(id, entry)| self.learn_from(id, entry));
        let olds: Vec<_> =
            stored.entries.iter().filter(|(id, _)| self.0.contains_key(id)).collect();
        for (id, old) in olds {
            let Some(rename) = self.0.get_mut(id) else { continue };
            let Some((_, new)) = stored.entries.iter().find(|(id, _)| *id == rename.new) else {
                continue;
            };
            let has_writer_both = old.seen == 0 && new.seen == 0;
            rename.is_void |= if rename.is_carried {
                rename.has_left && has_writer_both
            } else {
                is_first_read && is_taken(new)
            };
        }
    }

    fn carry(&mut self, inputs: &mut Inputs) {
        let mut olds: Vec<_> = self.0.iter().map(|(old, it)| (it.at, old.clone())).collect();
        olds.sort_unstable();
        let mut parents = HashMap::default();
        for (at, old) in olds {
            let Some(new) = self.final_id(&old).cloned() else { continue };
            let Some(rename) = self.0.get_mut(&old) else { continue };
            let is_present = inputs.find_present(&old).is_some();
            rename.is_void = rename.has_left && is_present && inputs.find_present(&new).is_some();
            rename.has_left |= !is_present;
            if rename.is_void {
                continue;
            }
            let from = inputs.ids.find(&old).filter(|&index| inputs.record.get(index).is_some());
            let is_first = from.is_some() && !std::mem::replace(&mut rename.is_carried, true);
            if let Some(from) = from {
                hand_over(inputs, from, &new, is_first);
            }
            if rename.is_carried {
                name_old_id(
                    inputs,
                    &new,
                    OldId { item: old.id().into(), group: old.group().into(), at },
                );
            }
            if is_first || !is_present {
                parents.insert(old, (new, is_first));
            }
        }
        hand_over_children(inputs, &parents);
    }
}

fn is_taken(entry: &Entry) -> bool {
    entry.placement.is_move || entry.state.has_values()
}

/// A field of another shape names none.
fn old_ids(entry: &Entry) -> Vec<OldId> {
    let field = entry.unknown.fields().iter().find(|field| field.name == FIELD);
    field.and_then(|field| serde_json::from_str(field.value.get()).ok()).unwrap_or_default()
}

fn name_old_id(inputs: &mut Inputs, new: &ItemId, old: OldId) {
    let Some((index, entry)) =
        inputs.ids.find(new).and_then(|it| Some((it, inputs.record.get(it)?)))
    else {
        return;
    };
    let is_same_id = |it: &OldId| (&it.item, &it.group) == (&old.item, &old.group);
    let mut all = old_ids(entry);
    if !all.iter().any(|it| is_same_id(it) && it.at >= old.at) {
        all.retain(|it| !is_same_id(it));
        all.push(old);
        if let Ok(value) = serde_json::value::to_raw_value(&all) {
            inputs.record.edit(index).unknown.set(FIELD, value);
        }
    }
}

/// The first time, the new entry takes the old one's place unless it has been moved itself. After that, only a later
/// move counts, as in any merge.
fn hand_over(inputs: &mut Inputs, from: Index, new: &ItemId, is_first: bool) {
    let (to, record) = (inputs.ids.find_or_insert(new), &mut inputs.record);
    let (Some(old), mut new) =
        (record.get(from).cloned(), record.get(to).cloned().unwrap_or_default())
    else {
        return;
    };
    let (theirs, ours) = (&old.placement, &new.placement);
    let takes_place = theirs.stamp > ours.stamp
        || (is_first && !ours.is_move && (theirs.has_key() || !ours.has_key()));
    if takes_place {
        let (stamp, revision) = (theirs.stamp.max(ours.stamp), theirs.revision.max(ours.revision));
        new.placement = Placement { stamp, revision, ..theirs.clone() };
        new.placement.location.hint =
            inputs.items.get(to).and_then(|it| it.hint).or(theirs.location.hint);
        new.placement.revise();
        new.is_unsynced = old.is_unsynced;
    }
    if new.state.merge(&old.state) || takes_place {
        *record.edit(to) = Entry { seen: record.clock.now(), ..new };
    }
    if !inputs.items.is_present(from) {
        record.remove(from);
    }
}

/// `parents` has each old id with its new one, and whether its entry has only just been carried.
fn hand_over_children(inputs: &mut Inputs, parents: &HashMap<ItemId, (ItemId, bool)>) {
    for index in inputs.ids.indices().filter(|_| !parents.is_empty()) {
        let stored = inputs.record.placement(index);
        let renamed = |list: &ListId| parents.get_key_value(list.parent()?);
        // An order that pins at once has given the child a key under the new id, before it heard of the rename.
        let earlier =
            stored.spare.as_ref().filter(|spare| renamed(&spare.list).is_some_and(|(_, it)| it.1));
        let location =
            earlier.filter(|_| stored.is_pin()).map_or(&stored.location, |it| it).clone();
        let Some((old, (new, _))) =
            renamed(&location.list).or_else(|| renamed(stored.home.as_ref()?))
        else {
            continue;
        };
        let placement = inputs.record.revise(index);
        placement.location = location.clone();
        placement.rename_parent(old, new);
        // A tab that still has the old id goes on showing the child there.
        if placement.location != location && location.key.is_some() {
            placement.spare = Some(Box::new(location));
        }
    }
}
