//! Building the view, and the short cuts for one item that comes or goes.

use std::borrow::Cow;

use super::{
    anchors::{Anchor, hint_of, is_plain},
    groups::{Grouping, NewGroups},
    keys::{KeyAllocator, Purpose},
    lists::View,
    locate::{Located, locate},
    nesting::MAX_DEPTH,
    row::Row,
};
use crate::order::{
    ids::{Index, grown},
    inputs::Inputs,
    record::Placement,
};

impl View {
    /// `choose_lists` says which list shows each row.
    pub(crate) fn build(
        inputs: &Inputs,
        keys: &mut KeyAllocator,
        choose_lists: &dyn Fn(&mut Self),
        grouping: Grouping,
    ) -> (Self, NewGroups) {
        let Inputs { ids, record, defaults, .. } = inputs;
        let mut view = Self::default();
        // An order without defaults may have pinned what was only viewed.
        let any = |test: fn(&Placement) -> bool| record.iter().any(|(_, it)| test(&it.placement));
        view.ignores_keys = defaults.is_some()
            && any(Placement::has_key)
            && !any(|it| it.has_key() && it.stamp > 0);

        let mut outdated_keys = Vec::new();
        view.rows.reserve_exact(ids.indices().len());
        for index in ids.indices() {
            let mut placement = Cow::Borrowed(record.placement(index));
            if view.ignores_keys && placement.has_key() {
                placement.to_mut().unpin(record.placement(index).home.clone());
            }
            let Located { row, outdated_key } = locate(inputs, index, &placement);
            view.rows.push(row);
            if outdated_key.is_some() {
                *grown(&mut outdated_keys, index) = outdated_key;
            }
        }
        choose_lists(&mut view);
        view.sort(ids);

        let (landings, new_groups) = match grouping.0 {
            Some(find_landings) => find_landings(&mut view, inputs, outdated_keys),
            None => (view.landings(inputs), Vec::new()),
        };
        view.land(inputs, &landings, keys);
        (view, new_groups)
    }

    /// Shows the app's new last item, in an order whose other rows are all pinned. Returns the neighbours that had to
    /// make room, or `None` if only a new build can tell where the item goes.
    pub(crate) fn add(
        &mut self,
        inputs: &Inputs,
        index: Index,
        keys: &mut KeyAllocator,
    ) -> Option<Vec<(Index, Row)>> {
        let Located { row, outdated_key } = locate(inputs, index, inputs.record.placement(index));
        if outdated_key.is_some() || self.may_be_parent(&inputs.ids[index]) {
            return None;
        }
        if self.row(index).key.is_some() {
            self.take_out(&inputs.ids, index);
            self.anchors.clear();
        }
        self.note_parent(&row.list);
        self.note_parent(&inputs.items.get(index)?.list);
        *self.row_mut(index) = row;
        let list = match self.parent(inputs, index) {
            Some(parent) if parent == index || !self.row(parent).is_present => return None,
            Some(parent) if self.ancestry(inputs, parent).count() >= MAX_DEPTH => return None,
            Some(_) => self.row(index).list.clone(),
            None => self.top_level_list(inputs, index, MAX_DEPTH),
        };
        self.show_in(index, &list);
        self.has_unpinned[self.rows[index].shown_in] = false;
        if self.row(index).key.is_some() {
            self.put_in(&inputs.ids, index);
            return Some(Vec::new());
        }
        let goes_last =
            is_plain(inputs, index) || self.sequence(self.row(index).shown_in).present_len() == 0;
        let anchor = if goes_last { None } else { self.anchor_in_group(inputs, index) };
        // Its group may have members that are shown in another list.
        if anchor.is_none() && !goes_last && !self.displaced.is_empty() {
            return None;
        }
        let (_, gap) = self.gap_at(inputs, index, anchor.unwrap_or(Anchor::End));
        let respaced =
            self.insert(&[index], gap, keys, Purpose::Keyless { first: &inputs.ids[index] });
        self.anchors.note_added(inputs, gap.0, index);
        Some(respaced)
    }

    /// Call it just before an item leaves an order whose rows are all pinned. Returns `false` if only a new build can
    /// tell what becomes of it and the others.
    pub(crate) fn remove(&mut self, inputs: &Inputs, index: Index) -> bool {
        let (row, stored) = (&self.rows[index], &inputs.record.placement(index).location);
        let stays_in_place = (&row.key, &row.list) == (&stored.key, &stored.list)
            && row.list == *self.list_of(index)
            && !self.may_be_parent(&inputs.ids[index]);
        if stays_in_place {
            // The sequence counts its present rows, so this one goes in again.
            let position = self.withdraw(inputs, index);
            self.rows[index].is_present = false;
            self.put_at(index, position);
        }
        stays_in_place
    }

    /// Call it just before an absent item is evicted. Returns the row that it had.
    pub(crate) fn evict(&mut self, inputs: &Inputs, index: Index) -> Row {
        if self.row(index).key.is_some() {
            self.withdraw(inputs, index);
        }
        std::mem::take(self.row_mut(index))
    }

    fn withdraw(&mut self, inputs: &Inputs, index: Index) -> usize {
        let (list, group) = (self.row(index).shown_in, inputs.ids[index].group());
        self.anchors.note_gone(list, group, hint_of(inputs, index), index);
        self.take_out(&inputs.ids, index)
    }
}
