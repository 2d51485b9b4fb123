//! Reading the stored text, format version 1. `docs/order-and-storage.md` describes it.

use serde_json::value::RawValue;

use super::{
    json::{self, Object},
    limits::{MAX_CLOCK, MAX_ENTRIES, MAX_TIMESTAMP},
};
use crate::{
    ItemId, ListId,
    order::{
        crdt::{ItemState, Location, Record, UnknownFields},
        types::DocumentError,
    },
};

pub(in crate::order) const VERSION: i64 = 1;

/// What could be read of a stored text.
#[derive(Default)]
pub(crate) struct StoredOrder {
    pub(in crate::order) clock: u64,
    pub(in crate::order) horizon: u64,
    pub(in crate::order) rows: Vec<Row>,
    /// `None` if the text has no sound root.
    pub(in crate::order) unknown: Option<UnknownFields>,
    /// The first fault found.
    pub(in crate::order) damage: Option<String>,
}

pub(crate) struct Row {
    pub(in crate::order) id: ItemId,
    pub(in crate::order) record: Record,
    /// `None` if the writer had the item.
    pub(in crate::order) seen: Option<u64>,
    pub(in crate::order) remembered: ItemState,
    pub(in crate::order) unknown: UnknownFields,
}

impl StoredOrder {
    /// Damage is no error here: the good entries are returned with it.
    pub(in crate::order) fn read(text: &str) -> Result<Self, DocumentError> {
        let text = json::trimmed(text)?;
        let mut document = Self::default();
        if text.is_empty() {
            return Ok(document);
        }
        check_version(leading_version(text))?;
        match json::check(text) {
            Ok(()) => document.read_root(Object::read(text).unwrap_or_default())?,
            Err(DocumentError::Damaged(reason)) => {
                document.damage = Some(reason);
                document.salvage(text)?;
            }
            Err(refusal) => return Err(refusal),
        }
        Ok(document)
    }

    /// Whether the writer held anything that a user arranged.
    pub(in crate::order) fn is_arranged(&self) -> bool {
        self.rows.iter().any(|row| {
            row.record.is_arranged() || row.remembered.has_values() || !row.unknown.is_empty()
        })
    }

    fn read_root(&mut self, mut root: Object<'_>) -> Result<(), DocumentError> {
        let version = field(&mut root, "version", json::integer).ok().flatten().unwrap_or(0);
        check_version(version)?;
        let clock = field(&mut root, "clock", stamp).map(Option::unwrap_or_default);
        let horizon = field(&mut root, "horizon", stamp).map(Option::unwrap_or_default);
        let items: Option<Vec<&RawValue>> = field(&mut root, "items", json::read).ok().flatten();
        match (version, &items, clock, horizon) {
            (VERSION, Some(_), Ok(clock), Ok(horizon)) if horizon == 0 || horizon < clock => {
                self.clock = clock;
                self.horizon = if horizon < MAX_CLOCK { horizon } else { 0 };
                self.unknown = Some(UnknownFields::new(root));
            }
            _ => {
                let reason = r#""version", "clock", "horizon" or "items" is missing or wrong"#;
                self.damage = Some(reason.into());
            }
        }

        let items = items.unwrap_or_default();
        if items.len() > MAX_ENTRIES {
            return Err(DocumentError::TooManyEntries);
        }
        for (index, item) in items.into_iter().enumerate() {
            match Row::read(item.get()) {
                Ok(row) => self.rows.push(row),
                Err(BadField(name)) => {
                    self.damage.get_or_insert_with(|| {
                        format!("the entry at index {index} has a bad \"{name}\"")
                    });
                }
            }
        }
        Ok(())
    }

    /// Finds the entries in text that is not JSON as a whole. Each starts with its id, and a bare
    /// `"id"` cannot occur inside a string.
    fn salvage(&mut self, text: &str) -> Result<(), DocumentError> {
        // Each entry is read only up to the next, so that no part of the text is read twice.
        let mut end = text.len();
        for (start, _) in text.rmatch_indices('{') {
            if text[start + 1..].trim_ascii_start().starts_with("\"id\"") {
                self.rows.extend(Row::salvage(&text[start..end]));
                end = start;
            }
            if self.rows.len() > MAX_ENTRIES {
                return Err(DocumentError::TooManyEntries);
            }
        }
        Ok(())
    }
}

impl Row {
    fn salvage(text: &str) -> Option<Self> {
        let mut row = Self::read(text).ok()?;
        // The damage may be in an unknown field, and must not be written back. The brackets stand
        // for the levels around the field.
        let is_sound = |value: &RawValue| json::check(&format!("[[[{}]]]", value.get())).is_ok();
        if !row.unknown.fields().iter().all(|(_, value)| is_sound(value)) {
            row.unknown = UnknownFields::default();
        }
        Some(row)
    }

    fn read(text: &str) -> Result<Self, BadField> {
        let mut object = Object::read(text).unwrap_or_default();
        let fields = &mut object;
        let id = field(fields, "id", json::string)?.ok_or(BadField("id"))?;
        let group = field(fields, "group", json::string)?.unwrap_or_default();
        let key = field(fields, "key", |text| json::string(text)?.parse().ok())?;
        let list = field(fields, "list", json::string)?.unwrap_or_default();
        let parent = field(fields, "parent", json::string)?;
        let parent_group = field(fields, "parentGroup", json::string)?.unwrap_or_default();
        let hint = field(fields, "hint", json::integer)?;
        let moved = field(fields, "moved", stamp)?.unwrap_or(0);
        let forgotten = field(fields, "forgotten", stamp)?;
        let revision = field(fields, "revision", stamp)?.unwrap_or(0);
        let seen = field(fields, "seen", stamp)?;

        let moved = if key.is_some() { moved } else { forgotten.ok_or(BadField("key"))? };
        let list = match parent {
            Some(parent) => ListId::under(&ItemId::from_parts(&parent_group, &parent)),
            None => ListId::from(&*list),
        };
        let record = Record { moved, revision, location: Location { key, list }, hint };
        Ok(Self {
            id: ItemId::from_parts(&group, &id),
            record,
            seen,
            remembered: ItemState::read(fields),
            unknown: UnknownFields::new(object),
        })
    }
}

/// The name of a field that is missing or wrong.
struct BadField(&'static str);

/// Takes a field that may be missing, but must otherwise be one that `read` accepts.
fn field<'a, T>(
    object: &mut Object<'a>,
    name: &'static str,
    read: fn(&'a str) -> Option<T>,
) -> Result<Option<T>, BadField> {
    object.take(name).map(|value| read(value.get()).ok_or(BadField(name))).transpose()
}

fn stamp(text: &str) -> Option<u64> {
    u64::try_from(json::integer(text)?).ok().filter(|&stamp| stamp <= MAX_TIMESTAMP)
}

/// The version as every release writes it first, found even if the rest cannot be read.
fn leading_version(text: &str) -> i64 {
    let rest = text.strip_prefix("{\"version\":").unwrap_or("");
    match rest.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        digits => rest[..digits].parse().unwrap_or(i64::MAX),
    }
}

fn check_version(version: i64) -> Result<(), DocumentError> {
    if version > VERSION { Err(DocumentError::NewerVersion(version as u64)) } else { Ok(()) }
}
