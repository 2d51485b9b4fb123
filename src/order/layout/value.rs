use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Identify, ItemId, ListId,
    order::crdt::{Location, StateField},
};

/// Which items stand in which list and order, and which are hidden, folded or sized. It has no keys or
/// timestamps, and may name only some items.
///
/// Use it as an order's defaults, as a preset for [`Order::apply`](crate::order::Order::apply), or as a
/// backup from [`Order::layout`](crate::order::Order::layout).
///
/// ```
/// use leptos_sortable::order::Layout;
///
/// let layout = Layout::new().list("left", ["files", "search"]).hidden(["debug"]);
/// let text = r#"{"lists":[{"name":"left","items":["files","search"]}],"hidden":["debug"]}"#;
/// assert_eq!(Layout::from_json(text)?, layout);
/// # Ok::<(), leptos_sortable::order::DocumentError>(())
/// ```
///
/// `Serialize` and `Deserialize` have the same form, in any format that describes itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Layout {
    /// None is empty, and no item is in two places.
    lists: BTreeMap<ListId, Vec<ItemId>>,
    listed: BTreeSet<ItemId>,
    /// By `StateField`, each item's value.
    states: [BTreeMap<ItemId, u64>; 3],
}

impl Layout {
    /// A layout that names nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts these items in a list, after any that it has already. A `Sortable`'s list is [`ListId::MAIN`], and a
    /// tree's are that and [`ListId::under`] each item. An item that is named twice stays where it was first.
    pub fn list<Id: Identify>(
        mut self,
        list: impl Into<ListId>,
        items: impl IntoIterator<Item = Id>,
    ) -> Self {
        let mut items: Vec<_> = items.into_iter().map(|item| item.item_id()).collect();
        items.retain(|item| self.listed.insert(item.clone()));
        if !items.is_empty() {
            self.lists.entry(list.into()).or_default().append(&mut items);
        }
        self
    }

    /// Hides these items.
    pub fn hidden<Id: Identify>(self, items: impl IntoIterator<Item = Id>) -> Self {
        self.with_state(items, StateField::Hidden, 1)
    }

    /// Folds these items.
    pub fn folded<Id: Identify>(self, items: impl IntoIterator<Item = Id>) -> Self {
        self.with_state(items, StateField::Open, 0)
    }

    /// Opens these items, whatever their `default_open` says.
    pub fn open<Id: Identify>(self, items: impl IntoIterator<Item = Id>) -> Self {
        self.with_state(items, StateField::Open, 1)
    }

    /// Gives an item a size, in pixels.
    pub fn size(self, item: impl Identify, pixels: u32) -> Self {
        self.with_state([item], StateField::Size, pixels.into())
    }

    fn with_state<Id: Identify>(
        mut self,
        items: impl IntoIterator<Item = Id>,
        field: StateField,
        value: u64,
    ) -> Self {
        self.states[field as usize].extend(items.into_iter().map(|item| (item.item_id(), value)));
        self
    }

    /// The layout of these items, each with its place, if it has one, and a way to get its values.
    pub(in crate::order) fn of<'a>(
        items: impl Iterator<Item = (&'a ItemId, Option<&'a Location>)>,
        state: impl Fn(&ItemId, StateField) -> &'a [u64],
    ) -> Self {
        let (mut layout, mut placed) = (Self::new(), Vec::new());
        for (id, location) in items {
            placed.extend(location.map(|location| (location, id)));
            for field in StateField::ALL {
                let values = state(id, field);
                layout = match (field, values) {
                    (StateField::Hidden, [1]) => layout.hidden([id.clone()]),
                    (StateField::Open, &[open, ..]) => {
                        layout.with_state([id.clone()], field, open.min(1))
                    }
                    (StateField::Size, &[pixels, ..]) if pixels <= u32::MAX.into() => {
                        layout.with_state([id.clone()], field, pixels)
                    }
                    _ => layout,
                };
            }
        }
        placed.sort();
        placed
            .into_iter()
            .fold(layout, |layout, (location, id)| layout.list(&location.list, [id.clone()]))
    }

    pub(in crate::order) fn lists(&self) -> impl Iterator<Item = (&ListId, &[ItemId])> {
        self.lists.iter().map(|(list, items)| (list, items.as_slice()))
    }

    pub(in crate::order) fn is_listed(&self, id: &ItemId) -> bool {
        self.listed.contains(id)
    }

    /// Each item that it names in any way, once.
    pub(in crate::order) fn items(&self) -> impl Iterator<Item = &ItemId> {
        let with_state = self.states.iter().flat_map(BTreeMap::keys);
        self.listed.iter().chain(with_state).collect::<BTreeSet<_>>().into_iter()
    }

    /// The field's values as an order has them.
    pub(in crate::order) fn state(&self, id: &ItemId, field: StateField) -> &[u64] {
        self.states[field as usize].get(id).map_or(&[], std::slice::from_ref)
    }

    pub(super) fn values(&self, field: StateField) -> impl Iterator<Item = (&ItemId, u64)> {
        self.states[field as usize].iter().map(|(id, &value)| (id, value))
    }
}
