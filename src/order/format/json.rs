//! Reading JSON one value at a time, so that a bad entry does not take the good ones with it.

use std::{borrow::Cow, fmt};

use serde::{
    Deserialize, Deserializer,
    de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor},
};
use serde_json::value::RawValue;

use super::limits::{MAX_BYTES, MAX_ENTRIES};
use crate::order::types::DocumentError;

/// No order has more names and values than this, whatever shape the text has.
const MOST_VALUES: usize = MAX_ENTRIES * 16;

/// How many levels of arrays and objects serde_json reads.
const MAX_NESTING: usize = 127;

/// Checks the size, and drops a byte-order mark and the white space around the text.
pub(crate) fn trimmed(text: &str) -> Result<&str, DocumentError> {
    if text.len() > MAX_BYTES {
        return Err(DocumentError::TooLarge);
    }
    let mut text = text.trim_ascii();
    while let Some(rest) = text.strip_prefix("\u{feff}").or_else(|| text.strip_suffix("\u{feff}")) {
        text = rest.trim_ascii();
    }
    Ok(text)
}

/// Checks that the text is JSON with a bounded number of values. serde_json bounds its depth.
pub(crate) fn check(text: &str) -> Result<(), DocumentError> {
    let mut count = ValueCount::default();
    let mut reader = serde_json::Deserializer::from_str(text);
    match count.deserialize(&mut reader).and_then(|()| reader.end()) {
        Ok(()) => Ok(()),
        Err(_) if count.values > MOST_VALUES => Err(DocumentError::TooManyEntries),
        Err(_) if count.depth == MAX_NESTING => Err(DocumentError::Damaged(format!(
            "the JSON is nested deeper than the limit of {MAX_NESTING} levels"
        ))),
        Err(error) => Err(DocumentError::Damaged(format!("invalid JSON: {error}"))),
    }
}

/// Whether a text of valid JSON is small enough to be read back.
pub(crate) fn is_within_limits(text: &str) -> bool {
    // Each value takes at least two bytes with its comma, so a short text needs no count.
    text.len() <= MAX_BYTES && (text.len() < 2 * MOST_VALUES || check(text).is_ok())
}

/// The value that the text starts with, if it is a `T`.
pub(crate) fn read<'a, T: Deserialize<'a>>(text: &'a str) -> Option<T> {
    T::deserialize(&mut serde_json::Deserializer::from_str(text)).ok()
}

pub(crate) fn string(text: &str) -> Option<Cow<'_, str>> {
    read(text).map(|Text(text)| text)
}

/// A whole number, however it is written, brought within the range of `i64`.
pub(crate) fn integer(text: &str) -> Option<i64> {
    // A float cannot hold every `i64`, so plain digits are tried first.
    text.parse().ok().or_else(|| {
        let number: f64 = read(text)?;
        (number.trunc() == number).then_some(number as i64)
    })
}

/// A string that is copied only if it has escapes.
#[derive(Deserialize)]
#[serde(transparent)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// An object's fields, not yet read. Once the known ones are taken, the unknown ones are left.
#[derive(Default)]
pub(crate) struct Object<'a>(Vec<(Cow<'a, str>, &'a RawValue)>);

impl<'a> Object<'a> {
    /// The object that the text starts with.
    pub(crate) fn read(text: &'a str) -> Option<Self> {
        serde_json::Deserializer::from_str(text).deserialize_map(Self::default()).ok()
    }

    pub(crate) fn get(&self, name: &str) -> Option<&'a RawValue> {
        self.0.iter().find(|(other, _)| other == name).map(|(_, value)| *value)
    }

    /// Removes a field. A null counts as missing, and of several values the first counts.
    pub(crate) fn take(&mut self, name: &str) -> Option<&'a RawValue> {
        self.get(name)?;
        let named = self.0.extract_if(.., |(other, _)| other == name);
        named.map(|(_, value)| value).filter(|value| value.get() != "null").reduce(|first, _| first)
    }

    pub(crate) fn into_fields(self) -> impl Iterator<Item = (Cow<'a, str>, &'a RawValue)> {
        self.0.into_iter()
    }
}

impl<'a> Visitor<'a> for Object<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((Text(name), value)) = map.next_entry()? {
            self.0.push((name, value));
        }
        Ok(self)
    }
}

/// Walks any JSON, and fails past [`MOST_VALUES`].
#[derive(Default)]
struct ValueCount {
    values: usize,
    /// How many arrays and objects are open. After an error, those around it.
    depth: usize,
}

impl<'a> DeserializeSeed<'a> for &mut ValueCount {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, deserializer: D) -> Result<(), D::Error> {
        self.values += 1;
        if self.values > MOST_VALUES {
            return Err(de::Error::custom("too many values"));
        }
        deserializer.deserialize_any(self)
    }
}

impl<'a> Visitor<'a> for &mut ValueCount {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<(), A::Error> {
        self.depth += 1;
        while list.next_element_seed(&mut *self)?.is_some() {}
        self.depth -= 1;
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<(), A::Error> {
        self.depth += 1;
        while map.next_key_seed(&mut *self)?.is_some() {
            map.next_value_seed(&mut *self)?;
        }
        self.depth -= 1;
        Ok(())
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_bool<E>(self, _: bool) -> Result<(), E> {
        Ok(())
    }

    fn visit_i64<E>(self, _: i64) -> Result<(), E> {
        Ok(())
    }

    fn visit_u64<E>(self, _: u64) -> Result<(), E> {
        Ok(())
    }

    fn visit_f64<E>(self, _: f64) -> Result<(), E> {
        Ok(())
    }

    fn visit_str<E>(self, _: &str) -> Result<(), E> {
        Ok(())
    }
}
