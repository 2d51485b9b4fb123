//! The lists that the present items would have if nobody had arranged them.

use std::collections::BTreeMap;

use super::value::Layout;
use crate::{
    ListId,
    order::{
        crdt::{Entries, EntryIndex},
        membership::Membership,
        placement::new_items::as_first_placed,
    },
};

pub(super) type Lists = BTreeMap<ListId, Vec<EntryIndex>>;

/// Each list has the items that the layout names, and then the others that the app puts there.
pub(super) fn lists(layout: &Layout, entries: &Entries, membership: &Membership) -> Lists {
    let mut lists = Lists::new();
    for (list, ids) in layout.lists() {
        for entry in ids.iter().filter_map(|id| entries.find_present(id)) {
            let exists = list.parent().is_some() || membership.has_list(entry, list);
            let is_free = membership.owned_list(entry).is_none();
            let list = if exists && is_free { list } else { membership.declared_list(entry) };
            lists.entry(list.clone()).or_default().push(entry);
        }
    }

    let mut others = Lists::new();
    for entry in membership.present().filter(|&entry| !layout.is_listed(&entries[entry].id)) {
        others.entry(membership.declared_list(entry).clone()).or_default().push(entry);
    }
    for (list, others) in others {
        lists.entry(list).or_default().extend(as_first_placed(others, entries, membership));
    }
    lists
}

/// Whether all these entries have keys in `list`, and in this order.
pub(super) fn is_in_order(entries: &Entries, list: &ListId, wanted: &[EntryIndex]) -> bool {
    let key = |&entry: &EntryIndex| entries[entry].record.location.key.as_ref();
    wanted.iter().all(|&entry| entries.location(entry).is_some_and(|it| it.list == *list))
        && wanted.is_sorted_by(|a, b| key(a) < key(b))
}
