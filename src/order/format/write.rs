//! Writing the stored text. A field that has its default is left out.

use serde::{Serialize, Serializer, ser::SerializeMap};

use super::{
    json,
    limits::{MAX_BYTES, MAX_ENTRIES},
    read::VERSION,
};
use crate::{
    ListId,
    collections::CollectVec,
    order::{
        ids::{Ids, Index},
        items::Items,
        record::{
            Entry, FirstRead, Location, MAX_TIMESTAMP, Placement, Record, SeenGroup, StateField,
            UnknownFields,
        },
        types::DocumentError,
    },
};

/// A record, with what it takes to write it.
#[derive(Clone, Copy)]
pub(crate) struct Document<'a> {
    ids: &'a Ids,
    record: &'a Record,
    items: &'a Items,
    with_unknown: bool,
}

impl<'a> Document<'a> {
    pub(crate) fn new(ids: &'a Ids, record: &'a Record, items: &'a Items) -> Self {
        Self { ids, record, items, with_unknown: true }
    }

    pub(crate) fn to_json(self) -> String {
        let text = to_json(&self);
        let has_unknown = !self.record.unknown.is_empty()
            || self.record.iter().any(|(_, entry)| !entry.unknown.is_empty());
        // Another release's fields must not keep the order itself from being saved.
        if has_unknown && !json::is_within_limits(&text) {
            return to_json(&Self { with_unknown: false, ..self });
        }
        text
    }

    /// [`to_json`](Self::to_json) for a store, which must not get a text that could not be read back.
    pub(crate) fn to_json_within_limits(self) -> Result<String, DocumentError> {
        if self.record.len() > MAX_ENTRIES {
            return Err(DocumentError::TooManyEntries);
        }
        let text = self.to_json();
        if text.len() > MAX_BYTES { Err(DocumentError::TooLarge) } else { Ok(text) }
    }

    /// One entry, as it stands in the text.
    pub(crate) fn entry_to_json(self, index: Index) -> Option<String> {
        Some(to_json(&Element::Entry(&self, index, self.record.get(index)?)))
    }
}

fn to_json(value: &impl Serialize) -> String {
    // Strings and whole numbers under string names always serialize.
    serde_json::to_string(value).unwrap_or_default()
}

/// An object inside the root.
enum Element<'a> {
    Entry(&'a Document<'a>, Index, &'a Entry),
    Group(&'a SeenGroup),
    Home(&'a ListId),
    Spare(&'a Location),
}

impl Serialize for Document<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let record = self.record;
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("version", &VERSION)?;
        timestamp(&mut map, "clock", record.clock.now())?;
        timestamp(&mut map, "horizon", record.horizon.min(MAX_TIMESTAMP - 1))?;
        let groups = record.groups.all().iter().map(Element::Group).collect_vec();
        if !groups.is_empty() {
            map.serialize_entry("groups", &groups)?;
        }
        let entries = record.iter().map(|(index, entry)| Element::Entry(self, index, entry));
        map.serialize_entry("items", &entries.collect_vec())?;
        if self.with_unknown {
            unknown(&mut map, &record.unknown)?;
        }
        if record.first_read == FirstRead::Awaited {
            map.serialize_entry("provisional", &true)?;
        }
        map.end()
    }
}

impl Serialize for Element<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        match *self {
            Self::Entry(document, index, found) => entry(&mut map, document, index, found)?,
            Self::Group(group) => {
                text(&mut map, "group", &group.name)?;
                list(&mut map, &group.list)?;
                timestamp(&mut map, "rank", group.rank)?;
            }
            Self::Home(home) => list(&mut map, home)?,
            Self::Spare(spare) => location(&mut map, spare)?,
        }
        map.end()
    }
}

fn entry<M: SerializeMap>(
    map: &mut M,
    document: &Document<'_>,
    index: Index,
    entry: &Entry,
) -> Result<(), M::Error> {
    let Placement { stamp, revision, home, spare, .. } = &entry.placement;
    // The id comes first, since that is how entries are found in a damaged text.
    map.serialize_entry("id", document.ids[index].id())?;
    text(map, "group", document.ids[index].group())?;
    location(map, &entry.placement.location)?;
    if entry.placement.has_key() {
        timestamp(map, if entry.placement.is_move { "moved" } else { "forgotten" }, *stamp)?;
    } else {
        map.serialize_entry("forgotten", stamp)?;
    }
    timestamp(map, "revision", *revision)?;
    if let Some(home) = home {
        map.serialize_entry("home", &Element::Home(home))?;
    }
    if let Some(spare) = spare {
        map.serialize_entry("spare", &Element::Spare(spare))?;
    }
    if !document.items.is_present(index) {
        timestamp(map, "seen", entry.seen.max(document.record.horizon + 1))?;
    }
    for field in StateField::ALL {
        let numbers = entry.state.stored(field);
        if !numbers.is_empty() {
            map.serialize_entry(field.name(), numbers)?;
        }
    }
    if document.with_unknown { unknown(map, &entry.unknown) } else { Ok(()) }
}

fn location<M: SerializeMap>(map: &mut M, location: &Location) -> Result<(), M::Error> {
    text(map, "key", location.key.as_ref().map_or("", |key| key.as_str()))?;
    list(map, &location.list)?;
    location.hint.map_or(Ok(()), |hint| map.serialize_entry("hint", &hint))
}

fn list<M: SerializeMap>(map: &mut M, list: &ListId) -> Result<(), M::Error> {
    let Some(parent) = list.parent() else { return text(map, "list", list.name()) };
    map.serialize_entry("parent", parent.id())?;
    text(map, "parentGroup", parent.group())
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
