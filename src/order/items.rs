//! What the app has declared: its items, in its own order, and its lists. None of it is stored.

use std::sync::Arc;

use super::{
    ids::{Index, grown},
    types::{Claim, Hint, Item},
};
use crate::ListId;

/// Tells apart the components that share an order. It is 0 for an item that has none, or several.
pub(crate) type Component = usize;

/// What the app has said of one item.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Declaration {
    pub(crate) list: ListId,
    pub(crate) claim: Claim,
    pub(crate) hint: Option<Hint>,
    pub(crate) component: Component,
    /// The top-level lists of its component, if the order has others too.
    pub(crate) lists: Option<Arc<[ListId]>>,
}

impl From<&Item> for Declaration {
    fn from(item: &Item) -> Self {
        Self { list: item.list.clone(), claim: item.claim, hint: item.hint, ..Self::default() }
    }
}

/// Invariant: `in_order` has each present item once, at its `position`, and no other.
#[derive(Default)]
pub(crate) struct Items {
    by_index: Vec<Option<Known>>,
    /// A removal leaves a hole. The holes are closed once they outnumber the items.
    in_order: Vec<Option<Index>>,
    len: usize,
    /// The top-level lists that the app has; empty if it has not said.
    pub(crate) lists: Vec<ListId>,
}

struct Known {
    declaration: Declaration,
    /// `None` once the item is absent.
    position: Option<usize>,
}

impl Items {
    /// How many are present.
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    /// In the app's order.
    pub(crate) fn present(&self) -> impl Iterator<Item = Index> {
        self.in_order.iter().flatten().copied()
    }

    pub(crate) fn is_present(&self, index: Index) -> bool {
        self.get(index).is_some()
    }

    /// `None` unless the item is present.
    pub(crate) fn get(&self, index: Index) -> Option<&Declaration> {
        let known = self.by_index.get(index)?.as_ref()?;
        known.position.map(|_| &known.declaration)
    }

    /// Also of an item that has left since the order was made. The view must not depend on that.
    pub(crate) fn last_declared(&self, index: Index) -> Option<&Declaration> {
        Some(&self.by_index.get(index)?.as_ref()?.declaration)
    }

    pub(crate) fn component(&self, index: Index) -> Component {
        self.last_declared(index).map_or(0, |item| item.component)
    }

    /// The top-level lists that can show the item; empty if the app has not named its lists.
    pub(crate) fn lists_of(&self, index: Index) -> &[ListId] {
        self.get(index).and_then(|item| item.lists.as_deref()).unwrap_or(&self.lists)
    }

    /// Whether the list is at the top level, and can show the item.
    pub(crate) fn has_list(&self, index: Index, list: &ListId) -> bool {
        let lists = self.lists_of(index);
        list.parent().is_none() && (lists.is_empty() || lists.contains(list))
    }

    /// Adds an absent item at the end.
    pub(crate) fn push(&mut self, index: Index, declaration: Declaration) {
        let position = Some(self.in_order.len());
        *grown(&mut self.by_index, index) = Some(Known { declaration, position });
        self.in_order.push(Some(index));
        self.len += 1;
    }

    pub(crate) fn set_hint(&mut self, index: Index, hint: Option<Hint>) {
        if let Some(known) = &mut self.by_index[index] {
            known.declaration.hint = hint;
        }
    }

    /// Makes an item absent.
    pub(crate) fn remove(&mut self, index: Index) {
        let Some(position) = self.by_index[index].as_mut().and_then(|it| it.position.take()) else {
            return;
        };
        self.in_order[position] = None;
        self.len -= 1;
        if self.in_order.len() > 2 * self.len {
            self.in_order.retain(Option::is_some);
            for (position, &index) in self.in_order.iter().flatten().enumerate() {
                if let Some(known) = &mut self.by_index[index] {
                    known.position = Some(position);
                }
            }
        }
    }

    /// Makes all items absent, and makes room for `count` others.
    pub(crate) fn clear(&mut self, count: usize) {
        self.by_index.iter_mut().flatten().for_each(|known| known.position = None);
        self.in_order.clear();
        self.in_order.reserve(count);
        self.by_index.reserve(count.saturating_sub(self.by_index.len()));
        self.len = 0;
    }

    /// Drops an absent item's declaration.
    pub(crate) fn forget(&mut self, index: Index) {
        if let Some(known) = self.by_index.get_mut(index) {
            *known = None;
        }
    }
}
