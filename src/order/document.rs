//! The stored text, format version 1. `docs/order-and-storage.md` describes it.

use std::{borrow::Cow, fmt::Write};

use super::{
    DocumentError, Order,
    entry::{Entry, Record, Spot},
    json::{self, Json},
};
use crate::{ItemId, ListId, key::Key};

const VERSION: i64 = 1;
/// Stamps stay exact in JavaScript.
pub(super) const MAX_STAMP: u64 = (1 << 53) - 1;

/// The fields of an entry: texts, then the hint, then stamps.
const FIELDS: [&str; 11] = [
    "id",
    "group",
    "key",
    "list",
    "parent",
    "parentGroup",
    "hint",
    "moved",
    "forgotten",
    "revision",
    "seen",
];
const HINT: usize = 6;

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
            Ok(root) => document.read_root(root)?,
            Err(DocumentError::Damaged(reason)) => {
                document.damage = Some(reason);
                document.salvage(text)?;
            }
            Err(refusal) => return Err(refusal),
        }
        Ok(document)
    }

    fn read_root(&mut self, root: Json<'_>) -> Result<(), DocumentError> {
        let mut fields = [None; 4];
        root.fields(&["version", "clock", "horizon", "items"], &mut fields);
        let [version, clock, horizon, items] = fields;
        let version = version.and_then(Json::integer).unwrap_or(0);
        check_version(version)?;
        let items = items.map_or(Ok(None), Json::entries)?;
        match (version, &items, stamp(clock), stamp(horizon)) {
            (VERSION, Some(_), Some(clock), Some(horizon)) if horizon == 0 || horizon < clock => {
                (self.clock, self.horizon) = (clock, horizon);
            }
            _ => {
                self.damage = Some(
                    "\"version\", \"clock\", \"horizon\" or \"items\" is missing or wrong".into(),
                )
            }
        }
        for (index, &item) in items.unwrap_or_default().iter().enumerate() {
            if let (Err(field), None) = (self.read_row(item), &self.damage) {
                self.damage = Some(format!("the entry at index {index} has a bad \"{field}\""));
            }
        }
        Ok(())
    }

    /// The error is the name of the first bad field.
    fn read_row(&mut self, item: Json<'_>) -> Result<(), &'static str> {
        let mut fields = [None; FIELDS.len()];
        item.fields(&FIELDS, &mut fields);
        let mut texts: [Cow<'_, str>; 6] = Default::default();
        let mut stamps = [0; 4];
        for (at, field) in fields.into_iter().enumerate() {
            let Some(value) = field else { continue };
            let is_good = match at {
                ..HINT => value.text().map(|text| texts[at] = text).is_some(),
                HINT => value.integer().is_some(),
                _ => stamp(field).map(|stamp| stamps[at - HINT - 1] = stamp).is_some(),
            };
            is_good.then_some(()).ok_or(FIELDS[at])?;
        }
        let ([id, group, key, list, parent, parent_group], [moved, forgotten, revision, seen]) =
            (&texts, stamps);
        let [has_id, _, has_key, _, has_parent, _, hint, _, is_forgotten, _, is_absent] = fields;
        has_id.ok_or("id")?;
        let (key, moved) = match (has_key, is_forgotten) {
            (None, Some(_)) => (None, forgotten),
            _ => (Some(Key::read(key).ok_or("key")?), moved),
        };
        let list = match has_parent {
            Some(_) => ListId::under(&ItemId::from_parts(parent_group, parent)),
            None => ListId::from(&**list),
        };
        let hint = hint.and_then(Json::integer);
        self.rows.push(Row {
            id: ItemId::from_parts(group, id),
            record: Record { moved, revision, spot: Spot { key, list }, hint },
            seen: is_absent.map(|_| seen),
        });
        Ok(())
    }

    /// Finds the entries in text that is not JSON as a whole. Each starts with its id, and a bare
    /// `"id"` cannot occur inside a string.
    fn salvage(&mut self, text: &str) -> Result<(), DocumentError> {
        let mut rest = text;
        for start in (0..text.len()).rev() {
            if let Some((before, piece)) = rest.split_at_checked(start)
                && let [b'{', inside @ ..] = piece.as_bytes()
                && inside.trim_ascii_start().starts_with(b"\"id\"")
            {
                if let Ok(item) = Json::parse(piece, false) {
                    self.read_row(item).ok();
                }
                rest = before;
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
fn leading_version(text: &str) -> i64 {
    let rest = text.strip_prefix("{\"version\":").unwrap_or("");
    let digits = rest.bytes().take_while(u8::is_ascii_digit);
    digits.fold(0, |sum, digit| json::append_digit(sum, (digit - b'0').into()))
}

fn check_version(version: i64) -> Result<(), DocumentError> {
    if version > VERSION { Err(DocumentError::NewerVersion(version as u64)) } else { Ok(()) }
}

/// A missing stamp is 0, and a bad one `None`.
fn stamp(value: Option<Json<'_>>) -> Option<u64> {
    u64::try_from(value.map_or(Some(0), Json::integer)?).ok().filter(|&stamp| stamp <= MAX_STAMP)
}

/// Appends the next field's name.
fn write_name(out: &mut String, name: &str) {
    for piece in [",\"", name, "\":"] {
        out.push_str(piece);
    }
}

fn write_number(out: &mut String, name: &str, number: i64) {
    write_name(out, name);
    write!(out, "{number}").ok();
}

/// A stamp of 0 is left out.
fn write_stamp(out: &mut String, name: &str, stamp: u64) {
    if stamp > 0 {
        write_number(out, name, stamp.min(MAX_STAMP) as i64);
    }
}

/// An empty text is left out.
fn write_text(out: &mut String, name: &str, text: &str) {
    if !text.is_empty() {
        write_name(out, name);
        json::write_text(out, text);
    }
}

fn write_row(out: &mut String, entry: &Entry) {
    let Record { moved, revision, spot, hint } = &entry.record;
    out.push_str("{\"id\":");
    json::write_text(out, entry.id.id());
    write_text(out, "group", entry.id.group());
    write_text(out, "key", spot.key.as_ref().map_or("", Key::as_str));
    write_text(out, "list", spot.list.name());
    if let Some(parent) = spot.list.parent() {
        write_name(out, "parent");
        json::write_text(out, parent.id());
        write_text(out, "parentGroup", parent.group());
    }
    if let Some(hint) = hint {
        write_number(out, "hint", *hint);
    }
    match spot.key {
        Some(_) => write_stamp(out, "moved", *moved),
        None => write_number(out, "forgotten", *moved as i64),
    }
    write_stamp(out, "revision", *revision);
    write_stamp(out, "seen", if entry.present { 0 } else { entry.seen });
    out.push('}');
}

impl Order {
    /// The order as the text that a store keeps.
    pub fn to_json(&self) -> String {
        let mut out = format!("{{\"version\":{VERSION}");
        write_stamp(&mut out, "clock", self.clock);
        write_stamp(&mut out, "horizon", self.horizon.min(MAX_STAMP - 1));
        out.push_str(",\"items\":[");
        let mut separator = "";
        for entry in self.entries.iter().filter(|entry| self.is_kept(entry)) {
            out.push_str(std::mem::replace(&mut separator, ","));
            write_row(&mut out, entry);
        }
        out + "]}"
    }
}
