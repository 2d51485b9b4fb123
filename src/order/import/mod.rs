//! Taking over an order that another library stored.

mod id_list;
mod parse;

use self::id_list::KnownIds;
use crate::{
    ItemId, ListId,
    collections::HashSet,
    key,
    order::{
        crdt::{IMPORTED, Location, Record},
        format::json,
        index::OrderView,
        transaction::{BulkEdit, Transaction},
        types::{DocumentError, Item},
    },
};

/// The items that the text names, each once and in its order.
pub(super) fn read(view: OrderView<'_>, text: &str) -> Result<Vec<Item>, DocumentError> {
    let has = |id: &str| view.entries.find_placed(&ItemId::new(id)).is_some();
    let known = KnownIds { has: &has, any: !view.membership.is_empty() };
    let mut items = parse::read(json::trimmed(text)?, &known)?;
    let mut named = HashSet::default();
    items.retain(|item| named.insert(item.id.clone()));
    Ok(items)
}

/// Gives the items their places in `list`, apart from those that were moved or imported before.
pub(super) fn apply(tx: &mut Transaction<'_>, list: &ListId, items: &[Item]) {
    let entries = tx.view().entries;
    let keys = key::spread(None, None, items.len()).unwrap_or_default();
    let is_open_to_import =
        |item: &Item| entries.find(&item.id).is_none_or(|it| entries[it].record.moved < IMPORTED);
    let imported: Vec<_> =
        items.iter().zip(keys).filter(|(item, _)| is_open_to_import(item)).collect();
    if imported.is_empty() {
        return;
    }

    let BulkEdit { entries, clock, membership, .. } = tx.edit();
    let mut is_any_present = false;
    for (item, key) in imported {
        let entry = entries.find_or_insert(&item.id);
        let location = Location { key: Some(key), list: list.clone() };
        let hint = membership.declared_hint(entry).or(item.hint);
        entries.replace_record(entry, Record { moved: IMPORTED, revision: 0, location, hint });
        entries.raise_seen(entry, clock.now());
        is_any_present |= entries[entry].is_present;
    }
    if is_any_present {
        // Items that the text does not name find their places among those that it does.
        for entry in membership.present() {
            let record = &entries[entry].record;
            if record.moved == 0 && record.location.list == *list {
                entries.record_mut(entry).location.key = None;
            }
        }
    }
}
