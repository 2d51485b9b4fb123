use crate::{Identify, ItemId, ListId};

/// An item as the app declares it: who it is, and where it should go when first seen.
///
/// ```
/// use leptos_sortable::{ItemId, order::Item};
///
/// let panel = Item::new(&ItemId::grouped("mail", "inbox")).with_hint(1.0).in_list("left");
/// let plain = Item::from("inbox");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub(crate) id: ItemId,
    pub(crate) hint: Option<Hint>,
    pub(crate) list: ListId,
    /// Whether `list` is where the item is now, and not only where it starts.
    pub(crate) is_list_owned: bool,
}

/// A hint in millionths. Whole numbers compare exactly after a trip through JSON; floats may not.
pub(crate) type Hint = i64;

pub(crate) fn hint_from(number: f64) -> Option<Hint> {
    (!number.is_nan()).then(|| (number * 1e6).round() as i64)
}

impl Item {
    /// An item of the main list, with no hint.
    pub fn new(id: &(impl Identify + ?Sized)) -> Self {
        Self { id: id.item_id(), hint: None, list: ListId::MAIN, is_list_owned: false }
    }

    /// Where the item belongs within its group: lower comes first. Hints count to six decimal
    /// places, and NaN is no hint.
    #[must_use]
    pub fn with_hint(mut self, hint: f64) -> Self {
        self.hint = hint_from(hint);
        self
    }

    /// The list that the item starts in.
    #[must_use]
    pub fn in_list(mut self, list: impl Into<ListId>) -> Self {
        self.list = list.into();
        self
    }
}

impl<T: Identify> From<T> for Item {
    fn from(id: T) -> Self {
        Self::new(&id)
    }
}
