//! Reading the stored text, format version 1.

use serde_json::value::RawValue;

use super::{
    json::{self, Object},
    limits::MAX_ENTRIES,
};
use crate::{
    ItemId, ListId,
    collections::{CollectVec, PushAll},
    order::{
        record::{
            Entry, Groups, ItemState, Location, MAX_PLAUSIBLE, MAX_TIMESTAMP, Placement, SeenGroup,
            StateField, UnknownField, UnknownFields,
        },
        types::DocumentError,
    },
};

pub(super) const VERSION: i64 = 1;

/// What could be read of a stored text.
#[derive(Default)]
pub(crate) struct StoredOrder {
    pub(crate) clock: u64,
    pub(crate) horizon: u64,
    pub(crate) groups: Groups,
    /// An entry's `seen` is 0 if the writer had the item.
    pub(crate) entries: Vec<(ItemId, Entry)>,
    /// Whether its writer had yet to read its store.
    pub(crate) is_provisional: bool,
    /// `None` if the fields at the root could not be read.
    pub(crate) unknown: Option<UnknownFields>,
    /// The first fault found.
    pub(crate) damage: Option<String>,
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
    pub(crate) fn is_blank(&self) -> bool {
        self.unknown.is_none() && self.damage.is_none()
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
                self.groups = read_groups(&mut root);
                self.is_provisional = root.take("provisional").is_some_and(|it| it.get() == "true");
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
            match read_entry(item.get()) {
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
                self.entries.push_all(salvage_entry(&text[start..end]));
                end = start;
            }
            if self.entries.len() > MAX_ENTRIES {
                return Err(DocumentError::TooManyEntries);
            }
        }
        Ok(())
    }
}

fn salvage_entry(text: &str) -> Option<(ItemId, Entry)> {
    let (id, mut entry) = read_entry(text).ok()?;
    // The damage may be in an unknown field, and must not be written back. The brackets count
    // as the three levels of nesting that are around the field in a whole text.
    let is_sound = |value: &RawValue| json::check(&format!("[[[{}]]]", value.get())).is_ok();
    if !entry.unknown.fields().iter().all(|field| is_sound(&field.value)) {
        entry.unknown = UnknownFields::default();
    }
    Some((id, entry))
}

fn read_entry(text: &str) -> Result<(ItemId, Entry), BadField> {
    let mut object = Object::read(text).unwrap_or_default();
    let fields = &mut object;
    let id = field(fields, "id", json::string)?.ok_or(BadField("id"))?;
    let group = field(fields, "group", json::string)?.unwrap_or_default();
    let location = read_location(fields)?;
    let moved = field(fields, "moved", timestamp)?.filter(|&it| it > 0 && location.key.is_some());
    let forgotten = field(fields, "forgotten", timestamp)?;
    if location.key.is_none() && forgotten.is_none() {
        return Err(BadField("key"));
    }
    let nested = |text| read_location(&mut Object::read(text)?).ok();
    let placement = Placement {
        stamp: moved.or(forgotten).unwrap_or(0),
        revision: field(fields, "revision", timestamp)?.unwrap_or(0),
        location,
        is_move: moved.is_some(),
        home: field(fields, "home", nested)?.map(|home| home.list),
        spare: field(fields, "spare", nested)?.map(Box::new),
    };
    let seen = field(fields, "seen", timestamp)?.map_or(0, |seen| seen.max(1));
    let (state, unknown) = (read_state(fields), unknown_fields(object));
    let entry = Entry { placement, state, unknown, seen, is_unsynced: false };
    Ok((ItemId::from_parts(&group, &id), entry))
}

fn read_location(fields: &mut Object<'_>) -> Result<Location, BadField> {
    let key = field(fields, "key", |text| json::string(text)?.parse().ok())?;
    let name = field(fields, "list", json::string)?.unwrap_or_default();
    let parent = field(fields, "parent", json::string)?;
    let parent_group = field(fields, "parentGroup", json::string)?.unwrap_or_default();
    let list = match parent {
        Some(parent) => ListId::under(&ItemId::from_parts(&parent_group, &parent)),
        None => ListId::from(&*name),
    };
    Ok(Location { key, list, hint: field(fields, "hint", json::integer)? })
}

/// A group that cannot be read counts as not seen yet.
fn read_groups(root: &mut Object<'_>) -> Groups {
    let read = |group: &RawValue| {
        let fields = &mut Object::read(group.get())?;
        Some(SeenGroup {
            name: field(fields, "group", json::string).ok()?.unwrap_or_default().into(),
            rank: field(fields, "rank", timestamp).ok()?.unwrap_or(0),
            list: read_location(fields).ok()?.list,
        })
    };
    let all: Option<Vec<&RawValue>> = field(root, "groups", json::read).ok().flatten();
    let mut groups = Groups::default();
    groups.merge(&all.into_iter().flatten().filter_map(read).collect_vec());
    groups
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
    UnknownFields::new(&fields.collect_vec())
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
