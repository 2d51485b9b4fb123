//! A layout as JSON that a person can edit.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

use super::value::Layout;
use crate::{
    ItemId, ListId,
    order::{format::MAX_ENTRIES, record::StateField, types::DocumentError},
};

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "an object")]
struct Root {
    #[serde(deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    lists: Vec<List>,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    hidden: Vec<Id>,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    folded: Vec<Id>,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    open: Vec<Id>,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    sizes: Vec<Size>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object with \"items\"")]
struct List {
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "String::is_empty")]
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    parent: Option<Id>,
    items: Vec<Id>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object with \"item\" and \"pixels\"")]
struct Size {
    item: Id,
    #[serde(deserialize_with = "pixels")]
    pixels: u32,
}

/// Other tools write `null` for a field that is left out.
fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    deserializer: D,
) -> Result<T, D::Error> {
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}

/// Other tools write a size as `240.0` or `"240"`, and a measured one has a fraction.
fn pixels<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    let value = Value::deserialize(deserializer)?;
    let typed = |text: &str| text.trim().trim_end_matches("px").trim_end().parse().ok();
    let pixels = value.as_f64().or_else(|| typed(value.as_str()?)).map(f64::round);
    match pixels.filter(|pixels| (0.0..=u32::MAX.into()).contains(pixels)) {
        Some(pixels) => Ok(pixels as u32),
        None => Err(de::Error::custom(format!("{value} is no number of pixels, such as 240"))),
    }
}

#[derive(Serialize, Deserialize)]
#[serde(
    untagged,
    expecting = "an id must be a string, a whole number, or an object with \"group\" and \"id\""
)]
enum Id {
    Text(String),
    Number(i64),
    Grouped(ItemId),
}

impl From<&ItemId> for Id {
    fn from(id: &ItemId) -> Self {
        if id.group().is_empty() { Self::Text(id.id().into()) } else { Self::Grouped(id.clone()) }
    }
}

impl From<Id> for ItemId {
    fn from(id: Id) -> Self {
        match id {
            Id::Text(id) => Self::new(id),
            Id::Number(id) => Self::new(id),
            Id::Grouped(id) => id,
        }
    }
}

impl Layout {
    /// The layout as indented JSON.
    pub fn to_json(&self) -> String {
        // Strings and whole numbers under string names always serialize.
        serde_json::to_string_pretty(self).unwrap_or_default()
    }

    /// Reads a text that is known to be JSON, and no saved order.
    pub(in crate::order) fn read(text: &str) -> Result<Self, DocumentError> {
        if !text.starts_with('{') {
            return Err(DocumentError::Damaged("a layout must be a JSON object".into()));
        }
        let root: Root = serde_json::from_str(text)
            .map_err(|error| DocumentError::Damaged(error.to_string()))?;
        let ids = |ids: Vec<Id>| ids.into_iter().map(ItemId::from);
        let mut layout =
            Self::new().hidden(ids(root.hidden)).folded(ids(root.folded)).open(ids(root.open));
        for Size { item, pixels } in root.sizes {
            layout = layout.size(ItemId::from(item), pixels);
        }
        for List { name, parent, items } in root.lists {
            let list =
                parent.map_or_else(|| name.into(), |parent| ListId::under(&ItemId::from(parent)));
            for id in ids(items) {
                if layout.place(&id).is_some() {
                    return Err(DocumentError::Damaged(format!(
                        "the item {id:?} is in two places"
                    )));
                }
                layout.push(&list, id);
            }
        }
        if layout.items().len() > MAX_ENTRIES {
            Err(DocumentError::TooManyEntries)
        } else {
            Ok(layout)
        }
    }
}

impl Serialize for Layout {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let items = self.items();
        let values =
            |field| items.iter().filter_map(move |&id| Some((id, *self.state(id, field).first()?)));
        let having = |field, wanted| {
            values(field).filter(|(_, value)| *value == wanted).map(|(id, _)| id.into()).collect()
        };
        let list = |(list, items): (&ListId, Vec<&ItemId>)| List {
            name: list.name().into(),
            parent: list.parent().map(Id::from),
            items: items.into_iter().map(Id::from).collect(),
        };
        let size = |(id, pixels): (&ItemId, u64)| Size { item: id.into(), pixels: pixels as u32 };
        let root = Root {
            lists: self.lists().into_iter().map(list).collect(),
            hidden: having(StateField::Hidden, 1),
            folded: having(StateField::Open, 0),
            open: having(StateField::Open, 1),
            sizes: values(StateField::Size).map(size).collect(),
        };
        root.serialize(serializer)
    }
}
