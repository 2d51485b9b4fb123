//! The two steps from the app's items to the rows of each list. Both call the app's closures, and
//! are reactive.

use std::{collections::hash_map::Entry, sync::Arc};

use super::source::OrderSource;
use crate::{
    ItemId, ListId,
    collections::HashMap,
    dom::console,
    list::{ItemStatus, Shown},
    order::{Claim, Declared, Item, Nesting},
    sorting::sort_indices,
    view_model::config::{Config, ItemsSnapshot},
};

/// `None` if the items' signal has been disposed. `nesting` says whether a component with these lists nests.
pub(crate) fn read_items(
    config: &Config,
    nesting: &dyn Fn(&[ListId]) -> Nesting,
) -> Option<(ItemsSnapshot, Declared)> {
    let values = config.items.as_ref()?()?;
    let key = config.key.as_ref()?;
    let lists = config.lists.as_ref().map_or_else(|| vec![ListId::MAIN], |read| read());
    let (mut indices, mut items) = (HashMap::default(), Vec::with_capacity(values.count()));
    let claim = if config.owned_lists.is_on() { Claim::Owned } else { Claim::Named };
    indices.reserve(values.count());
    for (index, value) in (0..).map_while(|index| values.at(index)).enumerate() {
        let id = key(value)?;
        let Entry::Vacant(vacant) = indices.entry(id.clone()) else {
            console::error(&format!("two items have the id {id:?}; only the first is shown"));
            continue;
        };
        vacant.insert(index);
        let list = config.list_of.as_ref().and_then(|list_of| list_of(value));
        let list = list.or_else(|| lists.first().cloned()).unwrap_or_default();
        let hint = config.hint.as_ref().and_then(|hint| hint(value)).flatten();
        items.push(Item { id, hint, list, claim });
    }
    let nesting = nesting(&lists);
    let snapshot =
        ItemsSnapshot { values: Some(values), indices, typed_key: config.typed_key.clone() };
    Some((
        snapshot,
        Declared {
            items,
            lists,
            nesting,
            grouping: config.grouping,
            owned_lists: config.owned_lists,
        },
    ))
}

/// Applies the props that sort, hide or lock items to the lists as `source` orders them.
pub(crate) fn compute_shown(
    config: &Config,
    items: &ItemsSnapshot,
    declared: &Arc<Declared>,
    source: &dyn OrderSource,
) -> Shown {
    let arrangement = || {
        let mut lists = source.arrangement(declared);
        config.presort.as_ref().inspect(|presort| presort(&mut lists, items));
        lists
    };
    let mut hidden = source.hidden_items(declared);
    hidden.retain(|id| items.call(&config.hideable, id) != Some(false));
    let is_hidden =
        |id: &ItemId| items.call(&config.filter, id) == Some(false) || hidden.contains(id);
    let mut shown = Shown::new(arrangement(), &|id| {
        if is_hidden(id) {
            ItemStatus::Hidden
        } else if items.call(&config.locked, id) == Some(true) {
            ItemStatus::Locked
        } else if items.call(&config.draggable, id) == Some(false) {
            ItemStatus::Undraggable
        } else {
            ItemStatus::Free
        }
    });
    if let Some(search) = &config.search {
        search.narrow(&mut shown, items);
    }
    config.note_unshown.inspect(|note| note(&mut shown, arrangement()));
    config.guests.get().inspect(|guests| guests.add_to(&mut shown));
    shown.hidden = hidden;
    shown.app_lists.clone_from(&declared.lists);
    shown.is_disabled = config.disabled.as_ref().is_some_and(|read| read());
    shown
}

/// Puts a list's items back into the app's own order.
pub(crate) fn presort(ids: &mut Vec<ItemId>, items: &ItemsSnapshot) {
    let own: Vec<_> = ids.iter().map(|id| items.indices.get(id)).collect();
    if !own.is_sorted() {
        let mut sorted: Vec<_> = (0..ids.len()).collect();
        sort_indices(&mut sorted, |a, b| own[a].cmp(&own[b]));
        *ids = sorted.into_iter().map(|at| ids[at].clone()).collect();
    }
}
