//! The result of a move.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use serde::{Deserialize, Serialize};

use crate::ListId;

/// One item has moved. Every way of moving a row ends in this.
///
/// A drop gives one change. It gives several, to be applied in turn, when selected rows move
/// together or a locked row has to be put back at its index.
///
/// It is a serde type, so it can be the argument of a `#[server]` function.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
    #[serde(skip)]
    pub(crate) number: Number,
}

/// Tells a change from an earlier one that went the same way, for `Control::revert`. It means something only on its own
/// page, so it is not serialized, and changes are equal whatever their numbers.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub(crate) struct Number(pub(crate) Option<u32>);

impl Number {
    pub(crate) fn next() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(Some(NEXT.fetch_add(1, Relaxed)))
    }
}

impl PartialEq for Number {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[cfg(feature = "components")]
impl<Id> Change<Id> {
    pub(crate) fn try_map<New>(&self, convert: impl Fn(&Id) -> Option<New>) -> Option<Change<New>> {
        Some(Change {
            item: convert(&self.item)?,
            before: self.before.as_ref().and_then(&convert),
            after: self.after.as_ref().and_then(&convert),
            from_index: self.from_index,
            to_index: self.to_index,
            from_list: self.from_list.clone(),
            to_list: self.to_list.clone(),
            parent: self.parent.as_ref().and_then(&convert),
            number: self.number,
        })
    }
}

impl<Id: PartialEq> Change<Id> {
    /// Makes the move in the app's own vector. Items that a filter hides keep their places. In a
    /// board or tree, also record [`to_list`](Self::to_list) or [`parent`](Self::parent) in the
    /// item.
    ///
    /// ```
    /// # #[cfg(feature = "components")] {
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
    /// # }}
    /// ```
    pub fn apply<T>(&self, items: &mut Vec<T>, key: impl Fn(&T) -> Id) {
        // In a plain list the indices are right, and spare the searches.
        let find = |items: &[T], id: &Id, likely: usize| match items.get(likely) {
            Some(item) if key(item) == *id => Some(likely),
            _ => items.iter().position(|item| key(item) == *id),
        };
        let Some(from) = find(items, &self.item, self.from_index) else { return };
        let (item, index) = (items.remove(from), self.to_index);
        let before = self.before.as_ref().and_then(|before| find(items, before, index));
        let after = || Some(find(items, self.after.as_ref()?, index.wrapping_sub(1))? + 1);
        items.insert(before.or_else(after).unwrap_or(items.len()), item);
    }
}
