//! The rules of the view, as a naive function of a stored text and the app's data. The module's doc has them in words.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::{
    ItemId, ListId,
    order::{Item, Layout},
};

#[derive(Clone, Debug)]
pub(super) struct App {
    pub(super) items: Vec<Item>,
    pub(super) lists: Vec<ListId>,
    pub(super) defaults: Option<Layout>,
    pub(super) owns_lists: bool,
}

/// Each list that shows anything.
pub(super) type Lists = BTreeMap<ListId, Vec<ItemId>>;

/// A present item, or an absent one that has a key.
#[derive(Clone)]
struct Row {
    id: ItemId,
    list: ListId,
    key: Option<String>,
    hint: Option<i64>,
    is_present: bool,
}

pub(super) fn id_in(value: &Value, group: &str, id: &str) -> Option<ItemId> {
    Some(ItemId::grouped(value[group].as_str().unwrap_or(""), value[id].as_str()?))
}

pub(super) fn list_in(value: &Value) -> ListId {
    let parent = id_in(value, "parentGroup", "parent");
    parent.map_or(value["list"].as_str().unwrap_or("").into(), |parent| ListId::under(&parent))
}

/// There must be no cycle, and no item with another hint than when it was pinned.
pub(super) fn view(text: &str, app: &App) -> Lists {
    let root: Value = serde_json::from_str(text).unwrap();
    let mut entries = root["items"].as_array().unwrap().clone();
    // With defaults, keys count only if the user has acted on an item that has one.
    if app.defaults.is_some()
        && entries
            .iter()
            .all(|it| it["key"].is_null() || (it["moved"].is_null() && it["forgotten"].is_null()))
    {
        for entry in entries.iter_mut().filter(|it| it["key"].is_string()) {
            entry
                .as_object_mut()
                .unwrap()
                .retain(|field, _| !["key", "spare"].contains(&field.as_str()));
        }
    }
    let entry =
        |id: &ItemId| entries.iter().find(|it| id_in(it, "group", "id").as_ref() == Some(id));
    let item = |id: &ItemId| app.items.iter().find(|item| item.id == *id);
    let named = |id: &ItemId| app.defaults.as_ref().and_then(|layout| layout.place(id));
    let default_list = |item: &Item| match named(&item.id) {
        Some((list, _))
            if !app.owns_lists && (list.parent().is_some() || app.lists.contains(list)) =>
        {
            list.clone()
        }
        _ => item.list.clone(),
    };

    // 1 and 2: each item's list, and its key there.
    let mut rows = Vec::new();
    for item in &app.items {
        let stored = entry(&item.id).unwrap_or(&Value::Null);
        let is_at_home = match &stored["home"] {
            Value::Null => stored["moved"].is_u64(),
            home => list_in(home) == item.list,
        };
        let holds = is_at_home
            || (stored["key"].is_string()
                && (list_in(stored) == item.list
                    || named(&item.id).is_some_and(|it| it.0 == list_in(stored))));
        let list = if holds && !app.owns_lists { list_in(stored) } else { default_list(item) };
        let key = [stored, &stored["spare"]]
            .into_iter()
            .filter(|it| list_in(it) == list)
            .find_map(|it| it["key"].as_str());
        rows.push(Row {
            id: item.id.clone(),
            key: key.map(String::from),
            list,
            hint: item.hint,
            is_present: true,
        });
    }
    rows.sort_by_key(|row| (named(&row.id).is_none(), named(&row.id)));
    for stored in &entries {
        let (id, key) =
            (id_in(stored, "group", "id").unwrap(), stored["key"].as_str().map(String::from));
        if key.is_some() && item(&id).is_none() {
            rows.push(Row {
                id,
                list: list_in(stored),
                key,
                hint: stored["hint"].as_i64(),
                is_present: false,
            });
        }
    }

    // 3: the list that shows it.
    let shown_in = |row: &Row| {
        let (mut id, mut list) = (row.id.clone(), row.list.clone());
        while let Some(parent) = list.parent().filter(|it| item(it).is_none()).cloned()
            && let Some(stored) = entry(&parent)
        {
            (id, list) = (parent, list_in(stored));
        }
        let declared =
            std::iter::successors(item(&id), |it| item(it.list.parent()?)).map(|it| &it.list);
        let is_there =
            app.lists.contains(&list) || list.parent().is_some_and(|it| item(it).is_some());
        if is_there {
            list
        } else {
            declared.chain(&app.lists).find(|it| app.lists.contains(it)).unwrap().clone()
        }
    };

    // The order of the groups.
    let group = |list: &ListId, id: &ItemId| (list.clone(), id.group().to_owned());
    let seen = root["groups"].as_array().into_iter().flatten().filter(|_| app.defaults.is_none());
    let mut groups: Vec<_> =
        seen.map(|it| (list_in(it), it["group"].as_str().unwrap_or("").to_owned())).collect();
    let row_of = |item: &Item| rows.iter().find(|row| row.id == item.id).unwrap();
    let keyed = app
        .items
        .iter()
        .map(row_of)
        .chain(rows.iter().filter(|_| app.defaults.is_none()))
        .filter(|row| row.key.is_some());
    groups.extend(keyed.map(|row| group(&row.list, &row.id)));
    for item in app.items.iter().filter(|item| named(&item.id).is_none()) {
        groups.extend([group(&default_list(item), &item.id), group(&row_of(item).list, &item.id)]);
    }
    let has_groups = app.items.iter().any(|item| !item.id.group().is_empty());
    let rank =
        |row: &Row| groups.iter().position(|it| has_groups && *it == group(&row.list, &row.id));

    // 4 and 5: rows with keys are sorted by them, and each of the others goes into a gap between those.
    let mut lists = Lists::new();
    for list in rows.iter().filter(|row| row.is_present).map(shown_in) {
        let here: Vec<_> = rows.iter().filter(|row| shown_in(row) == list).collect();
        let mut keyed: Vec<_> = here.iter().copied().filter(|row| row.key.is_some()).collect();
        keyed.sort_by_key(|row| (&row.key, &row.id));
        let at = |row: &Row| keyed.iter().position(|other| other.id == row.id).unwrap();
        let (start, after, before, end) =
            ((0, 0), |row| (at(row) + 1, 1), |row| (at(row), 2), (keyed.len(), 3));
        let is_plain = |row: &Row| {
            named(&row.id).is_some() || (row.hint.is_none() && row.id.group().is_empty())
        };
        let hint = |row: &Row| row.hint.unwrap_or(0);
        let present: Vec<_> = here.iter().copied().filter(|row| row.is_present).collect();
        let place = |index: usize| {
            let row = present[index];
            if row.key.is_some() {
                return ((at(row), 4), None, 0, false);
            }
            let [earlier, later] = [&present[..index], &present[index..]]
                .map(|rows| rows.iter().any(|it| it.key.is_some()));
            let neighbour = present[..index].iter().rfind(|it| it.key.is_some() && is_plain(it));
            let mut members: Vec<_> =
                keyed.iter().copied().filter(|it| it.id.group() == row.id.group()).collect();
            if members.iter().any(|it| it.is_present) {
                members.retain(|it| it.is_present);
            }
            let own_rank = rank(row).filter(|_| named(&row.id).is_none());
            let gap = match (earlier, later, neighbour) {
                (false, false, _) => end,
                (true, false, _) if is_plain(row) => end,
                (false, true, _) if is_plain(row) => start,
                (_, _, Some(neighbour)) if is_plain(row) => after(neighbour),
                _ => match (members.iter().rfind(|it| hint(it) <= hint(row)), members.first()) {
                    (Some(member), _) => after(member),
                    (None, Some(first)) => before(first),
                    (None, None) => match keyed.iter().rfind(|it| rank(it) <= own_rank) {
                        Some(last) if at(last) + 1 < keyed.len() => after(last),
                        None if !keyed.is_empty() => start,
                        _ => end,
                    },
                },
            };
            (gap, own_rank, if named(&row.id).is_some() { 0 } else { hint(row) }, !is_plain(row))
        };
        let mut in_order: Vec<usize> = (0..present.len()).collect();
        in_order.sort_by_key(|&index| place(index));
        lists.insert(list, in_order.into_iter().map(|index| present[index].id.clone()).collect());
    }
    lists
}
