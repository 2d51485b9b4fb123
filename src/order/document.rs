//! The stored text, format version 1. `docs/order-and-storage.md` describes it.

use serde::{Serialize, Serializer};

use super::{
    DocumentError, Order,
    entry::{Record, Spot},
    json::{self, Json},
};
use crate::{ItemId, ListId, key::Key};

const VERSION: u64 = 1;
/// Stamps stay exact in JavaScript.
pub(super) const MAX_STAMP: u64 = (1 << 53) - 1;

/// What could be read of a stored text.
#[derive(Default)]
pub(super) struct Document {
    pub(super) clock: u64,
    pub(super) horizon: u64,
    pub(super) rows: Vec<Row>,
    /// The first fault found.
    pub(super) damage: Option<String>,
}

pub(super) struct Row {
    pub(super) id: ItemId,
    pub(super) record: Record,
    /// `None` if the writer had the item.
    pub(super) seen: Option<u64>,
}

impl Document {
    /// Damage is no error here: the good entries are returned with it.
    pub(super) fn read(text: &str) -> Result<Self, DocumentError> {
        let text = json::trimmed(text)?;
        let mut document = Self::default();
        if text.is_empty() {
            return Ok(document);
        }
        check_version(leading_version(text))?;
        match Json::parse(text, true) {
            Ok(root) => document.read_root(&root)?,
            Err(DocumentError::Damaged(reason)) => {
                document.damage = Some(reason);
                document.salvage(text)?;
            }
            Err(refusal) => return Err(refusal),
        }
        Ok(document)
    }

    fn read_root(&mut self, root: &Json<'_>) -> Result<(), DocumentError> {
        let version = root.field("version").and_then(Json::integer).and_then(|n| n.try_into().ok());
        check_version(version)?;
        let items = root.field("items").map(Json::entries).transpose()?.flatten();
        match (version, items, stamp(root, "clock"), stamp(root, "horizon")) {
            (Some(VERSION), Some(_), Ok(clock), Ok(horizon))
                if horizon.is_none() || horizon < clock =>
            {
                (self.clock, self.horizon) = (clock.unwrap_or(0), horizon.unwrap_or(0));
            }
            _ => {
                self.damage = Some(
                    "\"version\", \"clock\", \"horizon\" or \"items\" is missing or wrong".into(),
                )
            }
        }
        for (index, item) in items.unwrap_or_default().iter().enumerate() {
            match read_row(item) {
                Ok(row) => self.rows.push(row),
                Err(field) => {
                    self.damage.get_or_insert_with(|| {
                        format!("the entry at index {index} has a bad \"{field}\"")
                    });
                }
            }
        }
        Ok(())
    }

    /// Finds the entries in text that is not JSON as a whole. Each starts with its id, and a bare
    /// `"id"` cannot occur inside a string.
    fn salvage(&mut self, text: &str) -> Result<(), DocumentError> {
        let mut end = text.len();
        for start in (0..text.len()).rev().filter(|&at| text.as_bytes()[at] == b'{') {
            let Some(piece) = text.get(start..end) else { continue };
            if piece.as_bytes()[1..].trim_ascii_start().starts_with(b"\"id\"") {
                self.rows
                    .extend(Json::parse(piece, false).ok().and_then(|item| read_row(&item).ok()));
                end = start;
            }
        }
        if self.rows.len() > Order::MAX_ENTRIES {
            Err(DocumentError::TooManyEntries)
        } else {
            Ok(())
        }
    }
}

/// The version as every release writes it first, found even if the rest cannot be read.
fn leading_version(text: &str) -> Option<u64> {
    let digits = text.strip_prefix("{\"version\":")?.bytes().take_while(u8::is_ascii_digit);
    Some(
        digits.fold(0, |sum: u64, digit| {
            sum.saturating_mul(10).saturating_add((digit - b'0').into())
        }),
    )
}

fn check_version(version: Option<u64>) -> Result<(), DocumentError> {
    match version {
        Some(version) if version > VERSION => Err(DocumentError::NewerVersion(version)),
        _ => Ok(()),
    }
}

/// The readers of single fields give the field's name as their error.
type Field<T> = Result<Option<T>, &'static str>;

fn stamp(object: &Json<'_>, name: &'static str) -> Field<u64> {
    let read =
        |value: &Json<'_>| u64::try_from(value.integer()?).ok().filter(|&stamp| stamp <= MAX_STAMP);
    object.field(name).map(|value| read(value).ok_or(name)).transpose()
}

fn text<'a>(object: &'a Json<'_>, name: &'static str) -> Field<&'a str> {
    object.field(name).map(|value| value.text().ok_or(name)).transpose()
}

fn read_row(item: &Json<'_>) -> Result<Row, &'static str> {
    let id = ItemId::from_parts(text(item, "group")?.unwrap_or(""), text(item, "id")?.ok_or("id")?);
    let key = match (text(item, "key")?, stamp(item, "forgotten")?) {
        (Some(key), _) => Some(key.parse::<Key>().map_err(|_| "key")?),
        (None, Some(_)) => None,
        (None, None) => return Err("key"),
    };
    let list = match text(item, "parent")? {
        Some(parent) => {
            ListId::under(&ItemId::from_parts(text(item, "parentGroup")?.unwrap_or(""), parent))
        }
        None => text(item, "list")?.unwrap_or("").into(),
    };
    let record = Record {
        moved: stamp(item, if key.is_some() { "moved" } else { "forgotten" })?.unwrap_or(0),
        revision: stamp(item, "revision")?.unwrap_or(0),
        spot: Spot { key, list },
        hint: item.field("hint").map(|hint| hint.integer().ok_or("hint")).transpose()?,
    };
    Ok(Row { id, record, seen: stamp(item, "seen")? })
}

#[derive(Serialize)]
struct Written<'a> {
    version: u64,
    clock: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    horizon: Option<u64>,
    #[serde(serialize_with = "write_rows")]
    items: &'a Order,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct WrittenRow<'a> {
    id: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    group: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    key: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    list: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    parent: Option<&'a str>,
    #[serde(skip_serializing_if = "str::is_empty")]
    parent_group: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    hint: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    moved: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    forgotten: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    revision: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    seen: Option<u64>,
}

fn unless_zero(number: u64) -> Option<u64> {
    (number > 0).then_some(number.min(MAX_STAMP))
}

fn write_rows<S: Serializer>(order: &Order, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(order.entries.iter().filter(|entry| order.is_kept(entry)).map(|entry| {
        let Record { moved, revision, spot, hint } = &entry.record;
        WrittenRow {
            id: entry.id.id(),
            group: entry.id.group(),
            key: spot.key.as_ref().map_or("", Key::as_str),
            list: spot.list.name(),
            parent: spot.list.parent().map(ItemId::id),
            parent_group: spot.list.parent().map_or("", ItemId::group),
            hint: *hint,
            moved: unless_zero(*moved).filter(|_| spot.key.is_some()),
            forgotten: spot.key.is_none().then_some(*moved),
            revision: unless_zero(*revision),
            seen: unless_zero(entry.seen).filter(|_| !entry.present),
        }
    }))
}

impl Order {
    /// The order as the text that a store keeps.
    pub fn to_json(&self) -> String {
        let clock = self.clock.min(MAX_STAMP);
        let horizon = unless_zero(self.horizon.min(MAX_STAMP - 1));
        // Writing strings and integers to memory cannot fail.
        serde_json::to_string(&Written { version: VERSION, clock, horizon, items: self })
            .unwrap_or_default()
    }
}
