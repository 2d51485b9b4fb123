//! The ids of items and of lists.

use std::{
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
    sync::Arc,
};

use serde::{Deserialize, Serialize};

/// An item's identity as text: its group, which may be empty, and its id.
///
/// With serde it is `{"group": "mail", "id": "inbox"}`.
#[derive(Eq, Serialize, Deserialize)]
#[serde(from = "ItemParts", into = "ItemParts")]
pub struct ItemId {
    /// The group and then the id. With one allocation for each item, a long order loads sooner.
    text: Arc<str>,
    group_len: usize,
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
        let text = if group.is_empty() { id.into() } else { (group.to_owned() + id).into() };
        Self { text, group_len: group.len() }
    }

    /// The group; empty for none.
    pub fn group(&self) -> &str {
        self.parts().0
    }

    /// The id within the group.
    pub fn id(&self) -> &str {
        self.parts().1
    }

    /// Stands for something from outside a component, while that is dragged over it.
    #[cfg(feature = "components")]
    pub(crate) fn guest(number: usize) -> Self {
        Self::grouped("\0", number)
    }

    #[cfg(feature = "components")]
    pub(crate) fn is_guest(&self) -> bool {
        self.group() == "\0"
    }

    fn parts(&self) -> (&str, &str) {
        self.text.split_at_checked(self.group_len).unwrap_or_default()
    }
}

impl Clone for ItemId {
    // Inlined into its many callers, it would make every app larger.
    #[inline(never)]
    fn clone(&self) -> Self {
        Self { text: self.text.clone(), group_len: self.group_len }
    }
}

impl PartialEq for ItemId {
    fn eq(&self, other: &Self) -> bool {
        // Most equal ids are clones of one another.
        self.group_len == other.group_len
            && (Arc::ptr_eq(&self.text, &other.text) || self.text == other.text)
    }
}

impl Hash for ItemId {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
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

#[derive(Serialize, Deserialize)]
#[serde(rename = "ItemId")]
struct ItemParts {
    #[serde(default)]
    group: String,
    id: String,
}

impl From<ItemId> for ItemParts {
    fn from(item: ItemId) -> Self {
        Self { group: item.group().into(), id: item.id().into() }
    }
}

impl From<ItemParts> for ItemId {
    fn from(ItemParts { group, id }: ItemParts) -> Self {
        Self::from_parts(&group, &id)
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

    /// An app whose ids have no groups links no code for them.
    #[doc(hidden)]
    fn may_have_group() -> bool
    where
        Self: Sized,
    {
        true
    }
}

impl<T: fmt::Display + ?Sized> Identify for T {
    fn item_id(&self) -> ItemId {
        ItemId::new(self)
    }

    fn may_have_group() -> bool
    where
        Self: Sized,
    {
        false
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
#[derive(Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "ListParts", into = "ListParts")]
pub struct ListId(Option<Arc<Kind>>);

/// A list other than the main one. It is behind a pointer, since an order has a list's id in each of its entries.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Kind {
    Named(String),
    Under(ItemId),
    #[cfg(feature = "components")]
    Zone(usize),
    #[cfg(feature = "components")]
    Outside,
}

impl Clone for ListId {
    // As for `ItemId`.
    #[inline(never)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl ListId {
    /// The only list of a plain sortable, and the top level of a tree. Its name is empty.
    pub const MAIN: Self = Self(None);

    /// The children of `parent`.
    pub fn under(parent: &(impl Identify + ?Sized)) -> Self {
        Self::of(Kind::Under(parent.item_id()))
    }

    /// The id of a drop zone. A zone is treated as a list, and this id cannot clash with an app's.
    #[cfg(feature = "components")]
    pub(crate) fn zone(number: usize) -> Self {
        Self::of(Kind::Zone(number))
    }

    #[cfg(feature = "components")]
    pub(crate) fn outside() -> Self {
        Self::of(Kind::Outside)
    }

    /// Whether it is the `from_list` of something that comes from outside the component.
    #[cfg(feature = "components")]
    pub fn is_outside(&self) -> bool {
        matches!(self.0.as_deref(), Some(Kind::Outside))
    }

    /// The list's name; empty for the main list and for an item's children.
    pub fn name(&self) -> &str {
        match self.0.as_deref() {
            Some(Kind::Named(name)) => name,
            _ => "",
        }
    }

    /// The item whose children this list holds.
    pub fn parent(&self) -> Option<&ItemId> {
        match self.0.as_deref() {
            Some(Kind::Under(parent)) => Some(parent),
            _ => None,
        }
    }

    fn of(kind: Kind) -> Self {
        Self(Some(Arc::new(kind)))
    }
}

impl fmt::Debug for ListId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Some(kind) => f.debug_tuple("ListId").field(kind).finish(),
            None => f.write_str("ListId(Main)"),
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
        if name.is_empty() { Self::MAIN } else { Self::of(Kind::Named(name.into())) }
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
