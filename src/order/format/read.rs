//! Reading the stored text, format version 1.

use serde_json::value::RawValue;

use super::{
    json::{self, Object},
    limits::MAX_ENTRIES,
};
use crate::{
    ItemId, ListId,
    order::{
        crdt::{
            ItemState, Location, MAX_PLAUSIBLE, MAX_TIMESTAMP, Record, StateField, UnknownField,
            UnknownFields, is_arranged,
        },
        types::DocumentError,
    },
};

pub(super) const VERSION: i64 = 1;

/// What could be read of a stored text.
#[derive(Clone, Default)]
pub(crate) struct StoredOrder {
    pub(crate) clock: u64,
    pub(crate) horizon: u64,
    pub(crate) entries: Vec<StoredEntry>,
    /// `None` if the fields at the root could not be read.
    pub(crate) unknown: Option<UnknownFields>,
    /// The first fault found.
    pub(crate) damage: Option<String>,
}

#[derive(Clone)]
pub(crate) struct StoredEntry {
    pub(crate) id: ItemId,
    pub(crate) record: Record,
    /// `None` if the writer had the item.
    pub(crate) seen: Option<u64>,
    pub(crate) state: ItemState,
    pub(crate) unknown: UnknownFields,
}

impl StoredOrder {
    /// A damaged text is no error here: its good entries are returned, with the `damage`.
    pub(crate) fn read(text: &str) -> Result<Self, DocumentError> {
        let text = json::trimmed(text)?;
        let mut stored = Self::default();
        if text.is_empty() {
            return Ok(stored);
        }
        check_version(leading_version(text))?;
        match json::check(text) {
            Ok(()) => stored.read_root(Object::read(text).unwrap_or_default())?,
            Err(DocumentError::Damaged(reason)) => {
                stored.damage = Some(reason);
                stored.salvage(text)?;
            }
            Err(refusal) => return Err(refusal),
        }
        Ok(stored)
    }

    /// Whether the text had nothing but white space.
    #[cfg(feature = "components")]
    pub(crate) fn is_blank(&self) -> bool {
        self.unknown.is_none() && self.damage.is_none()
    }

    /// Whether it holds anything that a user arranged, such as a move or a fold.
    pub(crate) fn any_arranged(&self) -> bool {
        self.entries.iter().any(|entry| is_arranged(&entry.record, &entry.state, &entry.unknown))
    }

    fn read_root(&mut self, mut root: Object<'_>) -> Result<(), DocumentError> {
        let version = field(&mut root, "version", json::integer).ok().flatten().unwrap_or(0);
        check_version(version)?;
        let clock = field(&mut root, "clock", timestamp).map(Option::unwrap_or_default);
        let horizon = field(&mut root, "horizon", timestamp).map(Option::unwrap_or_default);
        let items: Option<Vec<&RawValue>> = field(&mut root, "items", json::read).ok().flatten();
        match (version, &items, clock, horizon) {
            (VERSION, Some(_), Ok(clock), Ok(horizon)) if horizon == 0 || horizon < clock => {
                self.clock = clock;
                self.horizon = if horizon < MAX_PLAUSIBLE { horizon } else { 0 };
                self.unknown = Some(unknown_fields(root));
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
        self.entries.reserve_exact(items.len());
        for (index, item) in items.into_iter().enumerate() {
            match StoredEntry::read(item.get()) {
                Ok(entry) => self.entries.push(entry),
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
                self.entries.extend(StoredEntry::salvage(&text[start..end]));
                end = start;
            }
            if self.entries.len() > MAX_ENTRIES {
                return Err(DocumentError::TooManyEntries);
            }
        }
        Ok(())
    }
}

impl StoredEntry {
    fn salvage(text: &str) -> Option<Self> {
        let mut entry = Self::read(text).ok()?;
        // The damage may be in an unknown field, and must not be written back. The brackets count
        // as the three levels of nesting that are around the field in a whole text.
        let is_sound = |value: &RawValue| json::check(&format!("[[[{}]]]", value.get())).is_ok();
        if !entry.unknown.fields().iter().all(|field| is_sound(&field.value)) {
            entry.unknown = UnknownFields::default();
        }
        Some(entry)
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
        let moved = field(fields, "moved", timestamp)?.unwrap_or(0);
        let forgotten = field(fields, "forgotten", timestamp)?;
        let revision = field(fields, "revision", timestamp)?.unwrap_or(0);
        let seen = field(fields, "seen", timestamp)?;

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
            state: read_state(fields),
            unknown: unknown_fields(object),
        })
    }
}

/// A field of another shape is left in the object, as one that this release does not know.
fn read_state(object: &mut Object<'_>) -> ItemState {
    let mut state = ItemState::default();
    for field in StateField::ALL {
        if let Some(numbers) = object.get(field.name()).and_then(read_numbers) {
            object.take(field.name());
            state.set_stored(field, numbers);
        }
    }
    state
}

/// An array of one or more whole numbers.
fn read_numbers(field: &RawValue) -> Option<Vec<u64>> {
    let mut numbers = Vec::new();
    for number in json::read::<Vec<&RawValue>>(field.get())? {
        numbers.push(u64::try_from(json::integer(number.get())?).ok()?);
    }
    (!numbers.is_empty()).then_some(numbers)
}

/// What is left of an object once its known fields have been taken.
fn unknown_fields(rest: Object<'_>) -> UnknownFields {
    let fields = rest.into_fields();
    let fields =
        fields.map(|(name, value)| UnknownField { name: name.into(), value: value.to_owned() });
    UnknownFields::new(&fields.collect::<Vec<_>>())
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

fn timestamp(text: &str) -> Option<u64> {
    u64::try_from(json::integer(text)?).ok().filter(|&timestamp| timestamp <= MAX_TIMESTAMP)
}

/// Every release writes the version first, so it is found even if the rest cannot be read.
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
