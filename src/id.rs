//! Who an item is, and which list it sits in.

#[cfg_attr(target_arch = "wasm32", path = "id/shared.rs")]
mod parts;

use std::fmt;

use parts::Parts;

/// An item's identity as text: its group, which may be empty, and its id.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ItemId {
    parts: Parts,
}

impl ItemId {
    /// An item in no group.
    pub fn new(id: impl fmt::Display) -> Self {
        Self::from_parts("", &id.to_string())
    }

    /// An item that `group` contributed. Two groups may use the same id.
    pub fn grouped(group: impl fmt::Display, id: impl fmt::Display) -> Self {
        Self::from_parts(&group.to_string(), &id.to_string())
    }

    pub(crate) fn from_parts(group: &str, id: &str) -> Self {
        Self { parts: Parts::new(group, id) }
    }

    /// The group; empty for none.
    pub fn group(&self) -> &str {
        self.parts.group()
    }

    /// The id within the group.
    pub fn id(&self) -> &str {
        self.parts.id()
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
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ListId(Kind);

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Kind {
    #[default]
    Main,
    /// The name is kept as an id, which shares its code.
    Named(Held),
    Under(Held),
}

/// Every entry of an order holds several list ids, so an id that is not a pointer is put behind one.
#[cfg(not(target_arch = "wasm32"))]
type Held = std::sync::Arc<ItemId>;
#[cfg(target_arch = "wasm32")]
type Held = ItemId;

impl ListId {
    /// The only list of a plain sortable, and the top level of a tree. Its name is empty.
    pub const MAIN: Self = Self(Kind::Main);

    /// The children of `parent`.
    pub fn under(parent: &(impl Identify + ?Sized)) -> Self {
        Self(Kind::Under(Held::from(parent.item_id())))
    }

    /// The list's name; empty for the main list and for an item's children.
    pub fn name(&self) -> &str {
        match &self.0 {
            Kind::Named(name) => name.id(),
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

impl From<&str> for ListId {
    fn from(name: &str) -> Self {
        if name.is_empty() {
            Self::MAIN
        } else {
            Self(Kind::Named(Held::from(ItemId::from_parts("", name))))
        }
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
