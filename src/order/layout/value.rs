use crate::{
    Identify, ItemId, ListId, collections::HashMap, order::record::StateField,
    sorting::sort_indices,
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
    items: HashMap<ItemId, Named>,
    /// How many items each list has. None is empty.
    lengths: HashMap<ListId, usize>,
}

/// What a layout says of one item.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Named {
    /// Its list, and its index there.
    place: Option<(ListId, usize)>,
    /// By `StateField`.
    state: [Option<u64>; 3],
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
        let list = list.into();
        items.into_iter().for_each(|item| self.push(&list, item.item_id()));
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
        items.into_iter().for_each(|item| self.set_state(item.item_id(), field, value));
        self
    }

    /// Puts an item at the end of a list, unless it is in one already.
    pub(in crate::order) fn push(&mut self, list: &ListId, id: ItemId) {
        self.items.entry(id).or_default().place.get_or_insert_with(|| {
            let length = self.lengths.entry(list.clone()).or_insert(0);
            *length += 1;
            (list.clone(), *length - 1)
        });
    }

    pub(in crate::order) fn set_state(&mut self, id: ItemId, field: StateField, value: u64) {
        self.items.entry(id).or_default().state[field as usize] = Some(value);
    }

    /// The item's list, and its index there.
    pub(in crate::order) fn place(&self, id: &ItemId) -> Option<&(ListId, usize)> {
        self.items.get(id)?.place.as_ref()
    }

    /// The field's values as an order has them.
    pub(in crate::order) fn state(&self, id: &ItemId, field: StateField) -> &[u64] {
        self.items.get(id).map_or(&[], |named| named.state[field as usize].as_slice())
    }

    /// Each item that it names in any way, by list and index, and else by id.
    pub(in crate::order) fn items(&self) -> Vec<&ItemId> {
        let all: Vec<_> = self.items.iter().map(|(id, named)| (&named.place, id)).collect();
        let mut sorted: Vec<usize> = (0..all.len()).collect();
        sort_indices(&mut sorted, |a, b| all[a].cmp(&all[b]));
        sorted.into_iter().map(|at| all[at].1).collect()
    }

    pub(in crate::order) fn lists(&self) -> Vec<(&ListId, Vec<&ItemId>)> {
        let mut lists: Vec<(_, Vec<_>)> = Vec::new();
        for id in self.items() {
            match (self.place(id), lists.last_mut()) {
                (Some((list, 0)), _) => lists.push((list, vec![id])),
                (Some(_), Some((_, ids))) => ids.push(id),
                _ => {}
            }
        }
        lists
    }
}
