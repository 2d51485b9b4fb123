//! What the app is told.

use crate::{Device, ItemId, ListId, Point, order::Place};

/// One item has moved. Every way of moving a row ends in this.
///
/// A drop gives one change. It gives several, to be applied in turn, when selected rows move
/// together or a locked row has to be put back at its index.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change<Id> {
    /// The item that moved.
    pub item: Id,
    /// The item that it now precedes; `None` at the end of the rows shown.
    pub before: Option<Id>,
    /// The item that it now follows; `None` at the start of the rows shown.
    pub after: Option<Id>,
    /// Its index before, among the rows shown.
    pub from_index: usize,
    /// Its index now.
    pub to_index: usize,
    /// The list that it was in.
    pub from_list: ListId,
    /// The list that it is in now.
    pub to_list: ListId,
    /// In a tree, the item that it is under now.
    pub parent: Option<Id>,
}

impl<Id> Change<Id> {
    pub(super) fn try_map<New>(&self, convert: impl Fn(&Id) -> Option<New>) -> Option<Change<New>> {
        Some(Change {
            item: convert(&self.item)?,
            before: self.before.as_ref().and_then(&convert),
            after: self.after.as_ref().and_then(&convert),
            from_index: self.from_index,
            to_index: self.to_index,
            from_list: self.from_list.clone(),
            to_list: self.to_list.clone(),
            parent: self.parent.as_ref().and_then(&convert),
        })
    }
}

impl Change<ItemId> {
    pub(super) fn place(&self) -> Place {
        Place::between(self.after.as_ref(), self.before.as_ref()).in_list(&self.to_list)
    }
}

impl<Id: PartialEq> Change<Id> {
    /// Makes the move in the app's own vector. Items that a filter hides keep their places.
    /// In a board or tree, also record [`to_list`](Self::to_list) or [`parent`](Self::parent) in the item.
    ///
    /// ```
    /// # use leptos::prelude::*;
    /// # use leptos_sortable::Sortable;
    /// # fn app() -> impl IntoView {
    /// let tags = RwSignal::new(vec!["rust", "wasm"]);
    /// view! {
    ///     <Sortable items=tags key=|tag| *tag let:tag
    ///         on_change=move |change| change.apply(&mut tags.write(), |tag| *tag)>
    ///         {tag}
    ///     </Sortable>
    /// }
    /// # }
    /// ```
    pub fn apply<T>(&self, items: &mut Vec<T>, key: impl Fn(&T) -> Id) {
        let find = |items: &[T], id: &Id| items.iter().position(|item| key(item) == *id);
        let Some(item) = find(items, &self.item).map(|from| items.remove(from)) else { return };
        let before = self.before.as_ref().and_then(|before| find(items, before));
        let to = before.or_else(|| Some(find(items, self.after.as_ref()?)? + 1));
        items.insert(to.unwrap_or(items.len()), item);
    }
}

/// The state of a drag.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DragEvent<Id> {
    /// The held item.
    pub item: Id,
    /// What holds it.
    pub device: Device,
    /// The list that it was lifted from.
    pub from_list: ListId,
    /// Its index there.
    pub from_index: usize,
    /// The list that a drop would put it in; `None` over a drop zone or a list that refuses it.
    pub to_list: Option<ListId>,
    /// The index that it would have there.
    pub to_index: Option<usize>,
    /// How far its row is from where it was lifted.
    pub offset: Point,
}

/// What `can_drop` decides from.
#[derive(Debug)]
#[non_exhaustive]
pub struct DropQuery<'a, T: ?Sized> {
    /// The item that would enter.
    pub item: &'a T,
    /// The list that it is in.
    pub from_list: &'a ListId,
    /// The list that it would enter.
    pub to_list: &'a ListId,
    /// How many rows that list would then show, with all that are selected and move along.
    pub total: usize,
}
