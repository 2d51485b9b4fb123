//! Writing the stored text. A field that has its default is left out.

use std::fmt;

use serde::{Serialize, Serializer, ser::SerializeMap};

use super::{json, limits::MAX_TIMESTAMP, read::VERSION};
use crate::order::{
    api::Order,
    crdt::{Entry, Record, UnknownFields},
};

impl Order {
    /// The order as the text that a store keeps.
    pub fn to_json(&self) -> String {
        // Strings and whole numbers under string names always serialize.
        let write = |with_unknown| {
            serde_json::to_string(&Stored { order: self, with_unknown }).unwrap_or_default()
        };
        let text = write(true);
        let has_unknown =
            !self.unknown.is_empty() || self.entries.iter().any(|entry| !entry.unknown.is_empty());
        // Another release's fields must not keep the order itself from being saved.
        if has_unknown && !json::is_within_limits(&text) { write(false) } else { text }
    }

    /// These entries as they stand in the text, each after a comma.
    #[cfg(feature = "components")]
    pub(in crate::order) fn entries_to_json(&self, slots: &[usize]) -> String {
        let root = &Stored { order: self, with_unknown: true };
        let write = |&slot: &usize| {
            let entry = StoredEntry { entry: self.entry(slot), root };
            format!(",{}", serde_json::to_string(&entry).unwrap_or_default())
        };
        slots.iter().map(write).collect()
    }
}

impl fmt::Debug for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Order").field(&format_args!("{}", self.to_json())).finish()
    }
}

/// Keeps `Serialize` out of the public API of [`Order`].
struct Stored<'a> {
    order: &'a Order,
    with_unknown: bool,
}

struct StoredEntry<'a> {
    entry: &'a Entry,
    root: &'a Stored<'a>,
}

impl Serialize for Stored<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let order = self.order;
        let kept = order.entries.iter().filter(|entry| order.is_kept(entry));
        let items: Vec<_> = kept.map(|entry| StoredEntry { entry, root: self }).collect();
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("version", &VERSION)?;
        stamp(&mut map, "clock", order.clock)?;
        stamp(&mut map, "horizon", order.horizon.min(MAX_TIMESTAMP - 1))?;
        map.serialize_entry("items", &items)?;
        if self.with_unknown {
            unknown(&mut map, &order.unknown)?;
        }
        map.end()
    }
}

impl Serialize for StoredEntry<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { entry, root } = self;
        let Record { moved, revision, location, hint } = &entry.record;
        let mut map = serializer.serialize_map(None)?;
        // The id comes first, since that is how entries are found in a damaged text.
        map.serialize_entry("id", entry.id.id())?;
        text(&mut map, "group", entry.id.group())?;
        if let Some(key) = &location.key {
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
        match location.key {
            Some(_) => stamp(&mut map, "moved", *moved)?,
            None => map.serialize_entry("forgotten", moved)?,
        }
        stamp(&mut map, "revision", *revision)?;
        if !entry.present {
            stamp(&mut map, "seen", entry.seen.max(root.order.horizon + 1))?;
        }
        for (name, numbers) in entry.remembered.fields() {
            map.serialize_entry(name, numbers)?;
        }
        if root.with_unknown {
            unknown(&mut map, &entry.unknown)?;
        }
        map.end()
    }
}

fn unknown<M: SerializeMap>(map: &mut M, unknown: &UnknownFields) -> Result<(), M::Error> {
    unknown.fields().iter().try_for_each(|(name, value)| map.serialize_entry(name.as_str(), value))
}

fn text<M: SerializeMap>(map: &mut M, name: &str, text: &str) -> Result<(), M::Error> {
    if text.is_empty() { Ok(()) } else { map.serialize_entry(name, text) }
}

fn stamp<M: SerializeMap>(map: &mut M, name: &str, stamp: u64) -> Result<(), M::Error> {
    if stamp == 0 { Ok(()) } else { map.serialize_entry(name, &stamp.min(MAX_TIMESTAMP)) }
}
