//! A lenient view of JSON, so that one bad entry does not take the good ones with it.
//!
//! `serde_json::Value` would do, but its map adds much to the wasm, and it has no size limit.

use std::{borrow::Cow, cell::Cell, fmt};

use serde::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{DocumentError, Order};

pub(super) enum Json<'a> {
    Null,
    Text(Cow<'a, str>),
    Integer(i64),
    Float(f64),
    List(Vec<Json<'a>>),
    /// Names and values, in turn.
    Object(Vec<Json<'a>>),
    Other,
}

/// Bounds the memory that a text of many tiny values can take.
const MOST_VALUES: usize = Order::MAX_ENTRIES * 16;

/// Checks the size, and drops a byte-order mark and the white space around the text.
pub(super) fn trimmed(text: &str) -> Result<&str, DocumentError> {
    if text.len() > Order::MAX_BYTES {
        return Err(DocumentError::TooLarge);
    }
    Ok(text.trim_matches(|c: char| c == '\u{feff}' || c.is_ascii_whitespace()))
}

impl<'a> Json<'a> {
    /// Reads one value. With `whole`, nothing may follow it.
    pub(super) fn parse(text: &'a str, whole: bool) -> Result<Self, DocumentError> {
        let mut deserializer = serde_json::Deserializer::from_str(text);
        let budget = Cell::new(MOST_VALUES);
        let value = Reader(&budget).deserialize(&mut deserializer);
        if budget.get() == 0 {
            return Err(DocumentError::TooManyEntries);
        }
        let ended = value
            .and_then(|value| if whole { deserializer.end().map(|()| value) } else { Ok(value) });
        ended.map_err(|error| {
            let (line, column) = (error.line(), error.column());
            DocumentError::Damaged(format!(
                "the JSON breaks off or is invalid at line {line}, column {column}"
            ))
        })
    }

    /// The value of a field; `None` if it is missing or null.
    pub(super) fn field(&self, name: &str) -> Option<&Self> {
        let Self::Object(fields) = self else { return None };
        let field = fields.chunks_exact(2).find(|field| field[0].text() == Some(name))?;
        Some(&field[1]).filter(|value| !matches!(value, Self::Null))
    }

    pub(super) fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub(super) fn integer(&self) -> Option<i64> {
        match *self {
            Self::Integer(number) => Some(number),
            Self::Float(number) if number == number.trunc() => Some(number as i64),
            _ => None,
        }
    }

    /// The elements, if this is a list within the limit.
    pub(super) fn entries(&self) -> Result<Option<&[Self]>, DocumentError> {
        match self {
            Self::List(list) if list.len() > Order::MAX_ENTRIES => {
                Err(DocumentError::TooManyEntries)
            }
            Self::List(list) => Ok(Some(list)),
            _ => Ok(None),
        }
    }
}

#[derive(Clone, Copy)]
struct Reader<'b>(&'b Cell<usize>);

impl Reader<'_> {
    /// Past the budget, values are read and dropped. Raising an error instead would bring
    /// serde_json's message parsing into the wasm.
    fn keep<'a>(self, values: &mut Vec<Json<'a>>, value: Json<'a>) {
        if let Some(left) = self.0.get().checked_sub(1) {
            self.0.set(left);
            values.push(value);
        }
    }
}

impl<'a> DeserializeSeed<'a> for Reader<'_> {
    type Value = Json<'a>;

    fn deserialize<D: Deserializer<'a>>(self, deserializer: D) -> Result<Json<'a>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'a> Visitor<'a> for Reader<'_> {
    type Value = Json<'a>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Json<'a>, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, _: bool) -> Result<Json<'a>, E> {
        Ok(Json::Other)
    }

    fn visit_i64<E>(self, number: i64) -> Result<Json<'a>, E> {
        Ok(Json::Integer(number))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Json<'a>, E> {
        Ok(i64::try_from(number).map_or(Json::Float(number as f64), Json::Integer))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Json<'a>, E> {
        Ok(Json::Float(number))
    }

    fn visit_borrowed_str<E>(self, text: &'a str) -> Result<Json<'a>, E> {
        Ok(Json::Text(Cow::Borrowed(text)))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json<'a>, E> {
        Ok(Json::Text(Cow::Owned(text.to_owned())))
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Json<'a>, A::Error> {
        let mut values = Vec::new();
        while let Some(value) = list.next_element_seed(self)? {
            self.keep(&mut values, value);
        }
        Ok(Json::List(values))
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<Json<'a>, A::Error> {
        let mut fields = Vec::new();
        while let Some(name) = object.next_key_seed(self)? {
            self.keep(&mut fields, name);
            self.keep(&mut fields, object.next_value_seed(self)?);
        }
        Ok(Json::Object(fields))
    }
}
