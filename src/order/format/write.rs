//! Writing the stored text. A field that has its default is left out.

use serde::{Serialize, Serializer, ser::SerializeMap};

use super::{
    json,
    limits::{MAX_BYTES, MAX_ENTRIES},
    read::VERSION,
};
use crate::order::{
    crdt::{Entries, Entry, EntryIndex, MAX_TIMESTAMP, Record, StateField, UnknownFields},
    types::DocumentError,
};

/// Whether a text has the keys of the entries that follow the defaults.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Keys {
    All,
    /// For a store. With the others, it would look as if the user had arranged those lists.
    Arranged,
}

/// `clock` is the order's.
pub(crate) fn to_json(entries: &Entries, clock: u64, keys: Keys) -> String {
    let kept: Vec<_> = entries.indices().filter(|&entry| entries.is_kept(entry)).collect();
    let write = |with_unknown| {
        Root { entries, kept: &kept, clock, horizon: entries.horizon(), keys, with_unknown }
            .to_json()
    };
    let text = write(true);
    let has_unknown =
        !entries.unknown().is_empty() || entries.iter().any(|entry| !entry.unknown.is_empty());
    // Another release's fields must not keep the order itself from being saved.
    if has_unknown && !json::is_within_limits(&text) { write(false) } else { text }
}

/// [`to_json`] for a store, which must not get a text that could not be read back.
pub(crate) fn to_json_within_limits(
    entries: &Entries,
    clock: u64,
) -> Result<String, DocumentError> {
    if entries.indices().filter(|&entry| entries.is_kept(entry)).count() > MAX_ENTRIES {
        return Err(DocumentError::TooManyEntries);
    }
    let text = to_json(entries, clock, Keys::Arranged);
    if text.len() > MAX_BYTES { Err(DocumentError::TooLarge) } else { Ok(text) }
}

/// The absent entries that are kept, the longest unseen first.
#[cfg(feature = "cookie")]
pub(crate) fn absent_entries(entries: &Entries) -> Vec<EntryIndex> {
    let is_absent = |&entry: &EntryIndex| !entries[entry].is_present && entries.is_kept(entry);
    let mut absent: Vec<_> = entries.indices().filter(is_absent).collect();
    crate::sorting::sort_indices(&mut absent, &|a, b| entries[a].seen.cmp(&entries[b].seen));
    absent
}

/// [`to_json`] without the first `count` of the [`absent_entries`]. Its horizon has every reader
/// evict them too.
#[cfg(feature = "cookie")]
pub(crate) fn to_json_without(entries: &Entries, clock: u64, count: usize) -> String {
    let mut is_kept: Vec<_> = entries.indices().map(|entry| entries.is_kept(entry)).collect();
    let mut horizon = entries.horizon();
    for entry in absent_entries(entries).into_iter().take(count) {
        is_kept[entry] = false;
        horizon = horizon.max(entries[entry].seen);
    }
    let kept: Vec<_> = entries.indices().filter(|&entry| is_kept[entry]).collect();
    Root {
        entries,
        kept: &kept,
        clock: clock.max(horizon + 1),
        horizon,
        keys: Keys::Arranged,
        with_unknown: true,
    }
    .to_json()
}

/// One entry, as it stands in the text.
#[cfg(feature = "components")]
pub(crate) fn entry_to_json(entry: &Entry, horizon: u64) -> String {
    serde_json::to_string(&Item { entry, horizon, keys: Keys::Arranged, with_unknown: true })
        .unwrap_or_default()
}

struct Root<'a> {
    entries: &'a Entries,
    /// The entries to write.
    kept: &'a [EntryIndex],
    clock: u64,
    horizon: u64,
    keys: Keys,
    with_unknown: bool,
}

impl Root<'_> {
    fn to_json(&self) -> String {
        // Strings and whole numbers under string names always serialize.
        serde_json::to_string(self).unwrap_or_default()
    }
}

/// An element of the `items` array.
struct Item<'a> {
    entry: &'a Entry,
    horizon: u64,
    keys: Keys,
    with_unknown: bool,
}

impl Serialize for Root<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { entries, kept, clock, horizon, keys, with_unknown } = *self;
        let items: Vec<_> = kept
            .iter()
            .map(|&at| Item { entry: &entries[at], horizon, keys, with_unknown })
            .collect();
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("version", &VERSION)?;
        timestamp(&mut map, "clock", clock)?;
        timestamp(&mut map, "horizon", horizon.min(MAX_TIMESTAMP - 1))?;
        map.serialize_entry("items", &items)?;
        if with_unknown {
            unknown(&mut map, entries.unknown())?;
        }
        map.end()
    }
}

impl Serialize for Item<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { entry, horizon, keys, with_unknown } = *self;
        let Record { moved, revision, location, hint } = &entry.record;
        let location = entry.stored_location.as_deref().unwrap_or(location);
        let mut map = serializer.serialize_map(None)?;
        // The id comes first, since that is how entries are found in a damaged text.
        map.serialize_entry("id", entry.id.id())?;
        text(&mut map, "group", entry.id.group())?;
        let has_key =
            keys == Keys::All || !entry.flags.is_following || entry.stored_location.is_some();
        let key = if has_key { location.key.as_ref() } else { None };
        if let Some(key) = key {
            map.serialize_entry("key", key.as_str())?;
        }
        text(&mut map, "list", location.list.name())?;
        if let Some(parent) = location.list.parent() {
            map.serialize_entry("parent", parent.id())?;
            text(&mut map, "parentGroup", parent.group())?;
        }
        if let Some(hint) = hint {
            map.serialize_entry("hint", hint)?;
        }
        match key {
            Some(_) => timestamp(&mut map, "moved", *moved)?,
            None => map.serialize_entry("forgotten", moved)?,
        }
        timestamp(&mut map, "revision", *revision)?;
        if !entry.is_present {
            timestamp(&mut map, "seen", entry.seen.max(horizon + 1))?;
        }
        for field in StateField::ALL {
            let numbers = entry.state.stored(field);
            if !numbers.is_empty() {
                map.serialize_entry(field.name(), numbers)?;
            }
        }
        if with_unknown {
            unknown(&mut map, &entry.unknown)?;
        }
        map.end()
    }
}

fn unknown<M: SerializeMap>(map: &mut M, unknown: &UnknownFields) -> Result<(), M::Error> {
    unknown.fields().iter().try_for_each(|it| map.serialize_entry(it.name.as_str(), &it.value))
}

fn text<M: SerializeMap>(map: &mut M, name: &str, text: &str) -> Result<(), M::Error> {
    if text.is_empty() { Ok(()) } else { map.serialize_entry(name, text) }
}

fn timestamp<M: SerializeMap>(map: &mut M, name: &str, value: u64) -> Result<(), M::Error> {
    if value == 0 { Ok(()) } else { map.serialize_entry(name, &value.min(MAX_TIMESTAMP)) }
}
