//! Putting a layout, or another library's order, in force.

use super::parts::Engine;
use crate::{
    ItemId, ListId,
    key::{self, Key},
    order::{
        format::MAX_ENTRIES,
        ids::Index,
        layout::Layout,
        record::{FirstRead, IMPORTED, Location, Placement, StateField},
        types::{Claim, Item, OrderError},
    },
    sorting::sort_indices,
};

/// If the room before the items that stay would make longer keys, the whole list gets new ones.
const LONGEST_KEY: usize = 10;

impl Engine {
    pub(crate) fn apply(&mut self, layout: &Layout) -> Result<(), OrderError> {
        let (ids, named) = (&self.inputs.ids, layout.items());
        if ids.count() + named.iter().filter(|id| ids.find(id).is_none()).count() > MAX_ENTRIES {
            return Err(OrderError::TooManyItems);
        }

        let by_list = self.rows_by_list();
        let (mut lists, mut targets) = (Vec::new(), Vec::new());
        for (list, named) in layout.lists() {
            let start = by_list.partition_point(|&index| self.view.row(index).list < *list);
            let own = by_list[start..]
                .iter()
                .copied()
                .take_while(|&index| self.view.row(index).list == *list);
            let mut staying: Vec<_> = own.collect();
            if self.starts_with(&staying, &named) {
                continue;
            }
            // A list may also show rows of another, such as one that the app lacks.
            staying.extend(self.view.rows_of(list));
            staying.retain(|&index| layout.place(&self.inputs.ids[index]).is_none());
            sort_indices(&mut staying, |a, b| self.view.compare(&self.inputs.ids, a, b));
            staying.dedup();
            let number = self.view.find_or_insert(list);
            for index in named.iter().filter_map(|id| self.inputs.find_present(id)) {
                targets.push((number, self.inputs.items.component(index)));
            }
            targets.extend(staying.iter().map(|&index| self.scope_of(index)));
            lists.push((list, named, staying));
        }
        // Rows of a list that is out of reach are shown in another, and only a new build can tell in which.
        let top_level = &self.inputs.items.lists;
        let may_displace = |list: &ListId| {
            list.parent().is_some()
                || !(top_level.is_empty() || top_level.contains(list))
                || !self.view.displaced.is_empty()
        };
        let all: Vec<_> = self.inputs.items.present().map(|index| self.scope_of(index)).collect();
        if lists.iter().any(|(list, ..)| may_displace(list)) {
            targets.extend(&all);
        }
        if !lists.is_empty() {
            self.pin(&targets, &all);
        }
        for (list, named, staying) in lists {
            self.put_first(list, &named, &staying);
        }
        self.refresh();
        let count = self.inputs.record.len();
        named.into_iter().for_each(|id| self.apply_state(layout, id));
        self.refresh_if(self.inputs.record.len() != count);
        Ok(())
    }

    /// All rows that have a place, by the list that they belong to and then in order.
    pub(crate) fn rows_by_list(&self) -> Vec<Index> {
        let (ids, view) = (&self.inputs.ids, &self.view);
        let mut rows: Vec<_> =
            ids.indices().filter(|&index| view.row(index).key.is_some()).collect();
        sort_indices(&mut rows, |a, b| {
            view.row(a).list.cmp(&view.row(b).list).then_with(|| view.compare(ids, a, b))
        });
        rows
    }

    /// Whether the record has these items first already, and the stored order is known to agree.
    fn starts_with(&self, now: &[Index], ids: &[&ItemId]) -> bool {
        let has_read = self.inputs.record.first_read != FirstRead::Awaited;
        has_read
            && now.iter().all(|&index| self.view.row(index).is_stored)
            && now
                .iter()
                .take(ids.len())
                .map(|&index| &self.inputs.ids[index])
                .eq(ids.iter().copied())
    }

    /// Each named item counts as moved, so that no earlier move in another tab can undo part of it.
    fn put_first(&mut self, list: &ListId, named: &[&ItemId], staying: &[Index]) {
        let upper = staying.first().and_then(|&first| self.view.row(first).key.as_ref());
        let is_short = |keys: &Vec<Key>| keys.iter().all(|key| key.as_str().len() <= LONGEST_KEY);
        let keys = key::spread(None, upper, named.len()).ok().filter(is_short);
        let for_all = || key::spread(None, None, named.len() + staying.len()).unwrap_or_default();
        let mut keys = keys.unwrap_or_else(for_all).into_iter().map(Some);
        for (id, key) in named.iter().zip(&mut keys) {
            let index = self.inputs.ids.find_or_insert(id);
            let location = Location { key, list: list.clone(), hint: self.inputs.hint(index) };
            let to = Placement { location, is_move: true, ..Placement::default() };
            self.store_placement(index, self.as_shown(index), to);
        }
        staying.iter().zip(keys).for_each(|(&index, key)| self.give_key(index, key));
    }

    fn apply_state(&mut self, layout: &Layout, id: &ItemId) {
        for field in StateField::ALL {
            let default = self.inputs.default_state(id, field);
            let wanted = match (layout.state(id, field), field) {
                ([], _) if layout.place(id).is_none() => continue,
                ([], StateField::Hidden) if !default.is_empty() => &[0],
                (wanted, _) => wanted,
            };
            // A size that the user chose also has the window's, which a layout lacks.
            let own = self
                .inputs
                .ids
                .find(id)
                .map_or(&[][..], |index| self.inputs.record.state(index, field));
            let is_same = own.first() == wanted.first()
                || (wanted.is_empty() && default.is_empty() && !field.says_anything(own));
            if !is_same || self.inputs.record.first_read == FirstRead::Awaited {
                self.set_state(id, field, wanted);
            }
        }
    }

    /// Gives the items their places in `list`, apart from those that were moved, reset or imported before.
    pub(crate) fn import(&mut self, list: &ListId, items: &[Item]) {
        let is_open = |engine: &Self, item: &Item| {
            engine
                .inputs
                .ids
                .find(&item.id)
                .is_none_or(|it| engine.inputs.record.placement(it).stamp < IMPORTED)
        };
        if !items.iter().any(|item| is_open(self, item)) {
            return;
        }
        self.drop_ignored_keys();
        let mut is_any_present = false;
        for (item, key) in
            items.iter().zip(key::spread(None, None, items.len()).unwrap_or_default())
        {
            if is_open(self, item) {
                let index = self.inputs.ids.find_or_insert(&item.id);
                let declared = self.inputs.items.get(index);
                is_any_present |= declared.is_some();
                let hint = declared.and_then(|it| it.hint).or(item.hint);
                let home = declared.filter(|it| it.claim != Claim::None).map(|it| it.list.clone());
                let location = Location { key: Some(key), list: list.clone(), hint };
                self.inputs.record.edit(index).placement = Placement {
                    stamp: IMPORTED,
                    location,
                    is_move: true,
                    home,
                    ..Placement::default()
                };
            }
        }
        // Items that the text does not name find their places among those that it does.
        for index in self.inputs.items.present().filter(|_| is_any_present).collect::<Vec<_>>() {
            let placement = self.inputs.record.placement(index);
            if placement.is_pin() && placement.location.list == *list {
                self.unpin_row(index);
            }
        }
        self.refresh();
    }
}
