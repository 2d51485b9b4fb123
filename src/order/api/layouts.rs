//! The whole order as a layout, and its defaults.

use serde::{Deserialize, Deserializer, de};

use super::parts::Order;
use crate::order::{
    crdt::StateField,
    format::json::{self, Object},
    index::OrderView,
    layout::Layout,
    placement::new_items::as_first_placed,
    transaction::Undoable,
    types::{Changed, DocumentError},
};

impl Order {
    /// All that the order has now, including its absent items and what comes from its defaults.
    pub fn layout(&self) -> Layout {
        let entries = self.view().entries;
        let kept = entries.indices().filter(|&entry| entries.is_kept(entry));
        let items = kept.map(|entry| (&entries[entry].id, entries.location(entry)));
        Layout::of(items, |id, field| self.state(id, field))
    }

    /// Puts a layout in force, as the user's own change and as one step of undo.
    ///
    /// The items of each of its lists come first in that list, and those that it does not name follow in the
    /// order that they had. An item in a list is shown unless the layout hides it, and has the layout's fold and size, or
    /// else its default ones. An item that is in no list gets only what is said of it. An id that the app lacks waits for its item.
    ///
    /// ```
    /// use leptos_sortable::{ListId, order::{Layout, Order}};
    ///
    /// let mut order = Order::seeded(7);
    /// order.set_items(["files", "search", "debug"])?;
    /// let before = order.layout();
    /// order.apply(&Layout::new().list(ListId::MAIN, ["search"]).hidden(["debug"]))?;
    /// assert_eq!((order.rank("search"), order.is_hidden("debug")), (Some(0), true));
    /// order.apply(&before)?;
    /// assert_eq!(order.layout(), before);
    /// # Ok::<(), leptos_sortable::order::OrderError>(())
    /// ```
    pub fn apply(&mut self, layout: &Layout) -> Changed {
        self.transact(Undoable::Yes, |tx| tx.apply(layout)).into_changed()
    }

    /// Whether the user has moved, folded, hidden or sized anything that a reset would take back.
    pub fn is_arranged(&self) -> bool {
        let entries = self.view().entries;
        let kept =
            || entries.indices().filter(|&entry| entries.is_kept(entry)).map(|it| &entries[it]);
        let has_state = kept().any(|entry| {
            StateField::ALL.into_iter().any(|field| {
                let (own, default) = (entry.state.get(field), self.default_state(&entry.id, field));
                field.says_anything(own) || (!own.is_empty() && !default.is_empty())
            })
        });
        let moved =
            || kept().filter(|entry| entry.record.is_arranged() && !entry.flags.is_following);
        // Without defaults, a reset leaves the items as moved, so only their places tell.
        has_state
            || moved().any(|entry| self.defaults().is_some() || !entry.is_present)
            || (moved().next().is_some() && !self.is_as_declared())
    }

    fn is_as_declared(&self) -> bool {
        let OrderView { entries, membership, index } = self.view();
        let is_at_home =
            |entry| entries[entry].record.location.list == *membership.declared_list(entry);
        membership.present().all(is_at_home)
            && index.lists().iter().all(|(_, sequence)| {
                let list: Vec<_> = sequence.present_entries().collect();
                as_first_placed(list.clone(), entries, membership) == list
            })
    }

    #[cfg(feature = "components")]
    pub(crate) fn set_defaults(&mut self, layout: Layout) {
        self.replace_defaults(Box::new(crate::order::layout::DefaultLayout(layout)));
        self.transact(Undoable::No, |tx| {
            let edit = tx.edit();
            if let Some(defaults) = edit.defaults {
                defaults.begin(edit.entries, edit.clock);
            }
        });
    }
}

impl Layout {
    /// Reads a layout, or takes one from the text of a saved order. It has the limits of a stored order, and
    /// the error names the first fault.
    pub fn from_json(text: &str) -> Result<Self, DocumentError> {
        let text = json::trimmed(text)?;
        json::check(text)?;
        if Object::read(text).is_none_or(|root| root.get("version").is_none()) {
            return Self::read(text);
        }
        let mut order = Order::seeded(0);
        order.merge(text)?;
        Ok(order.layout())
    }
}

impl<'de> Deserialize<'de> for Layout {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = serde_json::Value::deserialize(deserializer)?;
        Self::from_json(&value.to_string()).map_err(de::Error::custom)
    }
}
