//! Orders that other libraries stored.

use std::collections::HashSet;

use super::{
    DocumentError, Item, KeyChange, Order,
    entry::{Cause, IMPORTED, Record, Spot},
    item::hint_from,
    json::{self, Json},
};
use crate::{ItemId, ListId, key};

impl Order {
    /// Takes over an order that another library stored, as the order of `list`: order-manager's
    /// document, a JSON array of ids, or SortableJS's `a|b|c`.
    ///
    /// An item that has been moved or imported before stays where it is, so it is safe to import
    /// at every start. After an error nothing has changed.
    ///
    /// ```
    /// use leptos_sortable::{ListId, order::Order};
    ///
    /// let mut order = Order::seeded(7);
    /// order.set_items(["a", "b", "c"])?;
    /// order.import(ListId::MAIN, "c|a|b")?;
    /// assert_eq!(order.rank("c"), Some(0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn import(
        &mut self,
        list: impl Into<ListId>,
        text: &str,
    ) -> Result<Vec<KeyChange>, DocumentError> {
        let list = list.into();
        let mut items = read(json::trimmed(text)?)?;
        let mut named = HashSet::new();
        items.retain(|item| named.insert(item.id.clone()));

        let (mut imported, mut reorders) = (false, false);
        for (item, key) in
            items.iter().zip(key::spread(None, None, items.len()).unwrap_or_default())
        {
            let (slot, clock) = (self.slot_for(&item.id), self.clock);
            if self.entry(slot).record.moved < IMPORTED {
                let entry = self.touch(slot, Cause::Placement);
                let spot = Spot { key: Some(key), list: list.clone() };
                let hint = entry.hint.or(item.hint);
                entry.record = Record { moved: IMPORTED, revision: 0, spot, hint };
                (entry.seen, entry.local) = (clock, false);
                (imported, reorders) = (true, reorders || entry.present);
            }
        }
        if reorders {
            // Items that the text does not name find their places among those that it does.
            for slot in self.declared.clone() {
                let record = &self.entry(slot).record;
                if record.moved == 0 && record.spot.list == list {
                    self.unplace(slot);
                }
            }
        }
        if imported {
            self.settle();
        }
        Ok(self.finish(false))
    }
}

fn read(text: &str) -> Result<Vec<Item>, DocumentError> {
    if text.contains(['\0', '\u{fffd}']) && Json::parse(text, true).is_err() {
        return Err(damaged("it has NUL or replacement characters; decode it as UTF-8".into()));
    }
    // An id may start with a bracket too, but JSON goes on with a quote.
    let opened = text
        .strip_prefix(['[', '{'])
        .map(|rest| rest.trim_start_matches(['[', '{', ' ', '\t', '\r', '\n']));
    let must_be_json = opened.is_some_and(|rest| rest.starts_with('"') || !rest.contains('|'));
    // JSON under a comment or in a code fence is no list of ids either.
    let must_be_json = must_be_json || text.contains("\n{") || text.contains("\n[");
    match Json::parse(text, true) {
        Ok(root) if root.opens_with(b'{') => {
            let mut order = [None];
            root.fields(&["order"], &mut order);
            match order[0].map_or(Ok(None), Json::entries)? {
                Some(entries) => read_entries(&entries),
                None => Err(damaged("the object has no \"order\" array".into())),
            }
        }
        Ok(root) if root.opens_with(b'[') => read_entries(&root.entries()?.unwrap_or_default()),
        // Stores that JSON-encode every value wrap the text in a string.
        Ok(root) if root.opens_with(b'"') => read(json::trimmed(&root.text().unwrap_or_default())?),
        Err(error) if must_be_json => Err(error),
        _ if text.split('|').count() > Order::MAX_ENTRIES => Err(DocumentError::TooManyEntries),
        _ => Ok(text.split('|').filter(|id| !id.is_empty()).map(Item::new).collect()),
    }
}

fn read_entries(entries: &[Json<'_>]) -> Result<Vec<Item>, DocumentError> {
    let read = |(index, entry)| {
        read_entry(entry).ok_or_else(|| {
            damaged(format!("the entry at index {index} has no usable id, group or hint"))
        })
    };
    entries.iter().enumerate().map(read).collect()
}

fn read_entry(&entry: &Json<'_>) -> Option<Item> {
    let name = |value: Json<'_>| match value.0.parse::<i128>() {
        Ok(number) => Some(number.to_string()),
        Err(_) => value.text().map(String::from),
    };
    let mut fields = [None; 3];
    entry.fields(&["id", "groupId", "orderHint"], &mut fields);
    let [id, group, hint] = fields;
    let (id, group) = (name(id.unwrap_or(entry))?, group.map_or(Some(String::new()), name)?);
    let hint = match hint {
        Some(hint) => hint_from(hint.0.parse().ok()?),
        None => None,
    };
    Some(Item { id: ItemId::from_parts(&group, &id), hint, list: ListId::MAIN })
}

fn damaged(reason: String) -> DocumentError {
    DocumentError::Damaged(reason)
}
