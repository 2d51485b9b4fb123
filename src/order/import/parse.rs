//! Reads the items from another library's text.

use serde_json::value::RawValue;

use super::id_list::{self, KnownIds};
use crate::{
    ItemId,
    order::{
        format::{
            MAX_ENTRIES,
            json::{self, Object},
        },
        types::{DocumentError, Item, hint_from},
    },
};

pub(super) fn read(text: &str, known: &KnownIds<'_>) -> Result<Vec<Item>, DocumentError> {
    if !text.is_empty() && (known.has)(text) {
        return Ok(vec![Item::new(text)]);
    }
    if text.contains(['\0', '\u{fffd}']) && json::check(text).is_err() {
        return Err(damaged("it has NUL or replacement characters; decode it as UTF-8".into()));
    }
    // An id may start with a bracket too, but JSON goes on with a quote.
    let opened = text
        .strip_prefix(['[', '{'])
        .map(|rest| rest.trim_start_matches(['[', '{', ' ', '\t', '\r', '\n']));
    let must_be_json = opened.is_some_and(|rest| rest.starts_with('"') || !rest.contains('|'));
    // JSON under a comment or in a code fence is no list of ids either.
    let must_be_json = must_be_json || text.contains("\n{") || text.contains("\n[");
    match json::check(text) {
        Ok(()) if text.starts_with('{') => {
            let order = Object::read(text).and_then(|mut root| root.take("order"));
            match order.and_then(|order| json::read(order.get())) {
                Some(entries) => read_entries(entries),
                None => Err(damaged("the object has no \"order\" array; a saved order or a layout is restored with `Order::apply`".into())),
            }
        }
        Ok(()) if text.starts_with('[') => read_entries(json::read(text).unwrap_or_default()),
        // Stores that JSON-encode every value wrap the text in a string.
        Ok(()) if text.starts_with('"') => {
            read(json::trimmed(&json::string(text).unwrap_or_default())?, known)
        }
        Err(error) if must_be_json => Err(error),
        _ => Ok(id_list::split(text, known)?.into_iter().map(Item::new).collect()),
    }
}

fn read_entries(entries: Vec<&RawValue>) -> Result<Vec<Item>, DocumentError> {
    if entries.len() > MAX_ENTRIES {
        return Err(DocumentError::TooManyEntries);
    }
    let read = |(index, entry)| {
        read_entry(entry).ok_or_else(|| {
            damaged(format!("the entry at index {index} has no usable id, group or hint"))
        })
    };
    entries.into_iter().enumerate().map(read).collect()
}

/// An entry is an object, or just its id.
fn read_entry(entry: &RawValue) -> Option<Item> {
    let Some(mut fields) = Object::read(entry.get()) else {
        return Some(Item::new(&read_name(entry)?));
    };
    let id = read_name(fields.take("id")?)?;
    let group = fields.take("groupId").map_or(Some(String::new()), read_name)?;
    let hint = match fields.take("orderHint") {
        Some(hint) => hint_from(read_number(hint)?),
        None => None,
    };
    Some(Item { hint, ..Item::new(&ItemId::from_parts(&group, &id)) })
}

/// A number, or a string that holds one, as a form field or an attribute gives it.
fn read_number(value: &RawValue) -> Option<f64> {
    json::read(value.get()).or_else(|| serde_json::from_str(&json::string(value.get())?).ok())
}

/// A string, or a whole number as its text.
fn read_name(value: &RawValue) -> Option<String> {
    match value.get().parse::<i128>() {
        Ok(number) => Some(number.to_string()),
        Err(_) => json::string(value.get()).map(String::from),
    }
}

fn damaged(reason: String) -> DocumentError {
    DocumentError::Damaged(reason)
}
