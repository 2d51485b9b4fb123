//! Who an item is, and which list it sits in.

use std::{
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
    sync::Arc,
};

/// An item's identity as text: its group, which may be empty, and its id.
#[derive(Clone, PartialEq, Eq)]
pub struct ItemId {
    text: IdText,
}

/// The group and then the id, with the group's length. Short ones are inline, so that a look-up
/// in a long list follows no pointer. The length decides the variant.
#[derive(Clone, PartialEq, Eq)]
enum IdText {
    Inline { group_len: u8, len: u8, bytes: [u8; INLINE] },
    Shared { group_len: u32, text: Arc<str> },
}

const INLINE: usize = 21;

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
        let (group_len, len) = (group.len(), group.len() + id.len());
        if len > INLINE {
            let text = (group.to_owned() + id).as_str().into();
            return Self { text: IdText::Shared { group_len: group_len as u32, text } };
        }
        let mut bytes = [0; INLINE];
        bytes[..group_len].copy_from_slice(group.as_bytes());
        bytes[group_len..len].copy_from_slice(id.as_bytes());
        Self { text: IdText::Inline { group_len: group_len as u8, len: len as u8, bytes } }
    }

    /// The group; empty for none.
    pub fn group(&self) -> &str {
        std::str::from_utf8(self.parts().0).unwrap_or_default()
    }

    /// The id within the group.
    pub fn id(&self) -> &str {
        std::str::from_utf8(self.parts().1).unwrap_or_default()
    }

    /// The bytes of the group and of the id.
    pub(crate) fn parts(&self) -> (&[u8], &[u8]) {
        match &self.text {
            IdText::Inline { group_len, len, bytes } => {
                bytes[..usize::from(*len)].split_at(usize::from(*group_len))
            }
            IdText::Shared { group_len, text } => text.as_bytes().split_at(*group_len as usize),
        }
    }
}

impl Hash for ItemId {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.parts().hash(state);
    }
}

impl Ord for ItemId {
    fn cmp(&self, other: &Self) -> Ordering {
        self.parts().cmp(&other.parts())
    }
}

impl PartialOrd for ItemId {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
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
    Named(Arc<String>),
    Under(Arc<ItemId>),
}

impl ListId {
    /// The only list of a plain sortable, and the top level of a tree. Its name is empty.
    pub const MAIN: Self = Self(Kind::Main);

    /// The children of `parent`.
    pub fn under(parent: &(impl Identify + ?Sized)) -> Self {
        Self(Kind::Under(Arc::new(parent.item_id())))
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

impl From<&str> for ListId {
    fn from(name: &str) -> Self {
        if name.is_empty() { Self::MAIN } else { Self(Kind::Named(Arc::new(name.to_owned()))) }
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
