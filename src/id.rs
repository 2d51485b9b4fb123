//! The ids of items and of lists.

use std::{fmt, sync::Arc};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// An item's identity as text: its group, which may be empty, and its id.
///
/// With serde it is `{"group": "mail", "id": "inbox"}`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ItemId(Arc<Parts>);

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename = "ItemId")]
struct Parts {
    #[serde(default)]
    group: String,
    id: String,
}

impl ItemId {
    /// An item in no group.
    pub fn new(id: impl fmt::Display) -> Self {
        Self(Arc::new(Parts { group: String::new(), id: id.to_string() }))
    }

    /// An item that `group` contributed. Two groups may use the same id.
    pub fn grouped(group: impl fmt::Display, id: impl fmt::Display) -> Self {
        Self(Arc::new(Parts { group: group.to_string(), id: id.to_string() }))
    }

    pub(crate) fn from_parts(group: &str, id: &str) -> Self {
        Self(Arc::new(Parts { group: group.into(), id: id.into() }))
    }

    /// The group; empty for none.
    pub fn group(&self) -> &str {
        &self.0.group
    }

    /// The id within the group.
    pub fn id(&self) -> &str {
        &self.0.id
    }
}

impl Serialize for ItemId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Parts::serialize(&self.0, serializer)
    }
}

impl<'de> Deserialize<'de> for ItemId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(Arc::new(Parts::deserialize(deserializer)?)))
    }
}

impl fmt::Debug for ItemId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.group() {
            "" => write!(f, "\"{}\"", self.id()),
            group => write!(f, "\"{}\" of group \"{group}\"", self.id()),
        }
    }
}

/// A value that can stand for an item: anything with [`Display`](fmt::Display), such as a string,
/// an integer or a UUID, and [`ItemId`]. Implement it for an id type of your own that has a group.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot identify an item",
    label = "an id must implement `Display` or `leptos_sortable::Identify`",
    note = "for a group and an id, use `ItemId::grouped(group, id)`"
)]
pub trait Identify {
    /// The identity under which the item is stored. It must be the same in every run of the app.
    fn item_id(&self) -> ItemId;
}

impl<T: fmt::Display + ?Sized> Identify for T {
    fn item_id(&self) -> ItemId {
        ItemId::new(self)
    }
}

impl Identify for ItemId {
    fn item_id(&self) -> ItemId {
        self.clone()
    }
}

/// A list: the main one, one with a name (`"done".into()`), or the children of an item.
///
/// With serde it is `{"name": "done", "parent": null}`. The parent is an [`ItemId`].
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "ListParts", into = "ListParts")]
pub struct ListId(Kind);

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Kind {
    #[default]
    Main,
    Named(Arc<str>),
    Under(ItemId),
    #[cfg(feature = "components")]
    Zone(usize),
}

impl ListId {
    /// The only list of a plain sortable, and the top level of a tree. Its name is empty.
    pub const MAIN: Self = Self(Kind::Main);

    /// The children of `parent`.
    pub fn under(parent: &(impl Identify + ?Sized)) -> Self {
        Self(Kind::Under(parent.item_id()))
    }

    /// The id of a drop zone. A zone is treated as a list, and this id cannot clash with an app's.
    #[cfg(feature = "components")]
    pub(crate) fn zone(number: usize) -> Self {
        Self(Kind::Zone(number))
    }

    /// The list's name; empty for the main list and for an item's children.
    pub fn name(&self) -> &str {
        match &self.0 {
            Kind::Named(name) => name,
            _ => "",
        }
    }

    /// The item whose children this list holds.
    pub fn parent(&self) -> Option<&ItemId> {
        match &self.0 {
            Kind::Under(parent) => Some(parent),
            _ => None,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "ListId")]
struct ListParts {
    #[serde(default)]
    name: String,
    parent: Option<ItemId>,
}

impl From<ListId> for ListParts {
    fn from(list: ListId) -> Self {
        Self { name: list.name().into(), parent: list.parent().cloned() }
    }
}

impl From<ListParts> for ListId {
    fn from(ListParts { name, parent }: ListParts) -> Self {
        parent.map_or_else(|| name.into(), |parent| Self::under(&parent))
    }
}

impl From<&str> for ListId {
    fn from(name: &str) -> Self {
        if name.is_empty() { Self::MAIN } else { Self(Kind::Named(name.into())) }
    }
}

impl From<String> for ListId {
    fn from(name: String) -> Self {
        name.as_str().into()
    }
}

impl From<&String> for ListId {
    fn from(name: &String) -> Self {
        name.as_str().into()
    }
}

impl From<&ListId> for ListId {
    fn from(list: &ListId) -> Self {
        list.clone()
    }
}
