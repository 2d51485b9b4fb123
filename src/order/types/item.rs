use crate::{Identify, ItemId, ListId};

/// An item as the app declares it: who it is, and where it goes until the user moves it.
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
    pub(crate) claim: Claim,
}

/// How much say the app has in which list an item is in.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Claim {
    /// It has named no list, so the item is wherever it has a key.
    #[default]
    None,
    /// The item is in the app's list unless the user has moved it since.
    Named,
    /// The item is in the app's list.
    Owned,
}

/// A hint in millionths. Whole numbers compare exactly after a trip through JSON; floats may not.
pub(crate) type Hint = i64;

pub(crate) fn hint_from(number: f64) -> Option<Hint> {
    (!number.is_nan()).then(|| (number * 1e6).round() as i64)
}

impl Item {
    /// An item with no hint. It starts in the main list.
    pub fn new(id: &(impl Identify + ?Sized)) -> Self {
        Self { id: id.item_id(), hint: None, list: ListId::MAIN, claim: Claim::None }
    }

    /// Where the item belongs within its group: lower comes first. Hints count to six decimal
    /// places, and NaN is no hint.
    #[must_use]
    pub fn with_hint(mut self, hint: f64) -> Self {
        self.hint = hint_from(hint);
        self
    }

    /// The list that the item is in, unless the user has put it in another since the app first named this one.
    #[must_use]
    pub fn in_list(mut self, list: impl Into<ListId>) -> Self {
        (self.list, self.claim) = (list.into(), Claim::Named);
        self
    }
}

impl<T: Identify> From<T> for Item {
    fn from(id: T) -> Self {
        Self::new(&id)
    }
}
