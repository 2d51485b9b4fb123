//! Writing the stored text. A field that has its default is left out.

use std::fmt;

use serde::{Serialize, Serializer, ser::SerializeMap};

use super::{
    document::VERSION,
    entry::{Entry, Record},
    limits::MAX_STAMP,
    state::Order,
};

impl Order {
    /// The order as the text that a store keeps.
    pub fn to_json(&self) -> String {
        // Strings and whole numbers under string names always serialize.
        serde_json::to_string(&Stored(self)).unwrap_or_default()
    }
}

impl fmt::Debug for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Order").field(&format_args!("{}", self.to_json())).finish()
    }
}

/// Keeps `Serialize` out of the public API of [`Order`].
struct Stored<'a>(&'a Order);

impl Serialize for Stored<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(order) = self;
        let items: Vec<&Entry> =
            order.entries.iter().filter(|entry| order.is_kept(entry)).collect();
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("version", &VERSION)?;
        stamp(&mut map, "clock", order.clock)?;
        stamp(&mut map, "horizon", order.horizon.min(MAX_STAMP - 1))?;
        map.serialize_entry("items", &items)?;
        map.end()
    }
}

impl Serialize for Entry {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Record { moved, revision, spot, hint } = &self.record;
        let mut map = serializer.serialize_map(None)?;
        // The id comes first, since that is how entries are found in a damaged text.
        map.serialize_entry("id", self.id.id())?;
        text(&mut map, "group", self.id.group())?;
        if let Some(key) = &spot.key {
            map.serialize_entry("key", key.as_str())?;
        }
        text(&mut map, "list", spot.list.name())?;
        if let Some(parent) = spot.list.parent() {
            map.serialize_entry("parent", parent.id())?;
            text(&mut map, "parentGroup", parent.group())?;
        }
        if let Some(hint) = hint {
            map.serialize_entry("hint", hint)?;
        }
        match spot.key {
            Some(_) => stamp(&mut map, "moved", *moved)?,
            None => map.serialize_entry("forgotten", moved)?,
        }
        stamp(&mut map, "revision", *revision)?;
        if !self.present {
            stamp(&mut map, "seen", self.seen)?;
        }
        map.end()
    }
}

fn text<M: SerializeMap>(map: &mut M, name: &str, text: &str) -> Result<(), M::Error> {
    if text.is_empty() { Ok(()) } else { map.serialize_entry(name, text) }
}

fn stamp<M: SerializeMap>(map: &mut M, name: &str, stamp: u64) -> Result<(), M::Error> {
    if stamp == 0 { Ok(()) } else { map.serialize_entry(name, &stamp.min(MAX_STAMP)) }
}
