use crate::{Identify, ItemId, ListId};

/// Where a move goes.
///
/// ```
/// use leptos_sortable::order::Place;
///
/// let beside = Place::before("inbox");
/// let other_list = Place::last().in_list("done");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub(crate) list: Option<ListId>,
    pub(crate) target: Target,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Between { after: Option<ItemId>, before: Option<ItemId> },
    Index(usize),
    Up(usize),
    Down(usize),
}

impl Place {
    /// Just before this item, in its list. If it has vanished, the end.
    pub fn before(anchor: &(impl Identify + ?Sized)) -> Self {
        Self::between(None, Some(&anchor.item_id()))
    }

    /// Just after this item, in its list. If it has vanished, the end.
    pub fn after(anchor: &(impl Identify + ?Sized)) -> Self {
        Self::between(Some(&anchor.item_id()), None)
    }

    /// A drop between two rows seen: just before `before`; if that is `None` or has vanished,
    /// just after `after`; failing both, the end. Items hidden between the two keep their keys.
    pub fn between<I: Identify + ?Sized>(after: Option<&I>, before: Option<&I>) -> Self {
        Self::of(Target::Between { after: after.map(I::item_id), before: before.map(I::item_id) })
    }

    /// The place that leaves the item at this index. Past the end means the end.
    pub fn index(index: usize) -> Self {
        Self::of(Target::Index(index))
    }

    /// The start of the list.
    pub fn first() -> Self {
        Self::index(0)
    }

    /// The end of the list.
    pub fn last() -> Self {
        Self::index(usize::MAX)
    }

    /// This many places towards the start, or as far as there is room.
    pub fn up(places: usize) -> Self {
        Self::of(Target::Up(places))
    }

    /// This many places towards the end, or as far as there is room.
    pub fn down(places: usize) -> Self {
        Self::of(Target::Down(places))
    }

    /// The same place in this list. An anchor that is in another list counts as vanished.
    #[must_use]
    pub fn in_list(mut self, list: impl Into<ListId>) -> Self {
        self.list = Some(list.into());
        self
    }

    fn of(target: Target) -> Self {
        Self { list: None, target }
    }
}
