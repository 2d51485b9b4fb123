//! Operations on a whole list.

use std::cmp::Ordering;

use super::parts::Order;
use crate::{
    Identify, ItemId, ListId,
    order::{
        engine::ResetTo,
        ids::Index,
        import::{self, KnownIds},
        inputs::Inputs,
        items::Component,
        journal::{Step, StepKind},
        types::{Changed, DocumentError, KeyChange},
    },
    sorting::sort_indices,
};

impl Order {
    /// Sorts a list, stably. The most items possible keep their keys.
    pub fn sort_by(
        &mut self,
        list: impl Into<ListId>,
        mut compare: impl FnMut(&ItemId, &ItemId) -> Ordering,
    ) -> Vec<KeyChange> {
        let Some(list) = self.view().find(&list.into()) else { return Vec::new() };
        let ids: Vec<_> =
            self.view().sequence(list).present_entries().map(|it| &self.inputs().ids[it]).collect();
        let mut ranks: Vec<usize> = (0..ids.len()).collect();
        sort_indices(&mut ranks, |a, b| compare(ids[a], ids[b]));
        self.act(Step::default(), |engine| engine.reorder(list, &ranks)).changes
    }

    /// Gives a list the shortest keys again, without changing its order.
    pub fn respace(&mut self, list: impl Into<ListId>) -> Vec<KeyChange> {
        self.act(Step::default(), |engine| engine.respace(&list.into())).changes
    }

    /// Takes over an order that another library stored, as the order of `list`: order-manager's
    /// document, a JSON array of ids, SortableJS's `a|b|c`, or ids parted by commas,
    /// semicolons, tabs or lines. Any other text is refused with its cause.
    ///
    /// It is for one migration. An item that has been moved, reset or imported before stays where it is, so it
    /// is safe to import at every start. To put an order in force again, use [`apply`](Self::apply). After an
    /// error nothing has changed. If the order's own store holds this text, the next save may replace it.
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
        let has = |id: &str| self.key(id).is_some();
        let items =
            import::read(text, &KnownIds { has: &has, any: self.inputs().items.len() > 0 })?;
        self.damaged.note_imported(text);
        Ok(self.change(|engine| engine.import(&list.into(), &items)).changes)
    }

    /// Puts one list's items back in their default order, and forgets its absent ones.
    /// No item changes list, except that with defaults one that was moved in goes back. As every reset does, it also drops what is open,
    /// hidden and sized, and undo brings all of that back.
    pub fn reset(&mut self, list: impl Into<ListId>) -> Vec<KeyChange> {
        let (list, view) = (list.into(), self.view());
        let is_in_list = |index: Index| match view.row(index).key {
            Some(_) => *view.list_of(index) == list,
            None => self.inputs().record.placement(index).location.list == list,
        };
        self.reset_indices(&self.resettable(&is_in_list), ResetTo::SameList)
    }

    /// Puts every item back in its default list and order, and forgets the absent ones.
    pub fn reset_all(&mut self) -> Vec<KeyChange> {
        self.reset_indices(&self.resettable(&|_| true), ResetTo::DefaultList)
    }

    /// [`reset_all`](Self::reset_all) for what lies under an item, and what the app declared there.
    /// The item itself stays as it is.
    pub fn reset_subtree(&mut self, id: &(impl Identify + ?Sized)) -> Changed {
        let inputs @ Inputs { ids, record, items, .. } = self.inputs();
        let root = inputs.require_present(&id.item_id())?;
        let own_parent = |&index: &Index| {
            let stored = &record.placement(index).location.list;
            ids.find(
                if items.is_present(index) { &self.view().row(index).list } else { stored }
                    .parent()?,
            )
        };
        let app_parent = |&index: &Index| {
            let stored = record.placement(index);
            let stored = stored.home.as_ref().unwrap_or(&stored.location.list);
            ids.find(items.get(index).map_or(stored, |item| &item.list).parent()?)
        };
        let is_under_root = |index: Index, parent: &dyn Fn(&Index) -> Option<Index>| {
            std::iter::successors(parent(&index), parent).take(Self::MAX_DEPTH).any(|it| it == root)
        };
        let is_part = |index| {
            index != root
                && (is_under_root(index, &own_parent) || is_under_root(index, &app_parent))
        };
        Ok(self.reset_indices(&self.resettable(&is_part), ResetTo::DefaultList))
    }

    /// [`reset_all`](Self::reset_all) for these items alone. Returns whether that has changed anything.
    pub(crate) fn reset_items(&mut self, ids: &[ItemId]) -> bool {
        let present: Vec<_> = ids.iter().filter_map(|id| self.inputs().find_present(id)).collect();
        self.reset_indices(&present, ResetTo::DefaultList);
        self.aftermath.has_reset
    }

    /// [`reset_all`](Self::reset_all) for these items, and the absent ones that their component has had. An item that no
    /// component has had since the page loaded is its own if it has others of that group, or if `is_own` says so of its list.
    /// Returns whether that has changed anything.
    pub(crate) fn reset_component(
        &mut self,
        component: Component,
        ids: &[ItemId],
        is_own: &dyn Fn(&ListId) -> bool,
    ) -> bool {
        let inputs = self.inputs();
        let own = inputs.ids.indices().filter(|&index| inputs.items.component(index) == component);
        let mut groups: Vec<_> =
            own.map(|index| inputs.ids[index].group()).filter(|it| !it.is_empty()).collect();
        groups.dedup();
        let mut all = self.resettable(&|index| match inputs.items.last_declared(index) {
            Some(item) => item.component == component && !inputs.items.is_present(index),
            None => {
                groups.contains(&inputs.ids[index].group())
                    || is_own(&inputs.record.placement(index).location.list)
            }
        });
        all.extend(ids.iter().filter_map(|id| inputs.find_present(id)));
        self.reset_indices(&all, ResetTo::DefaultList);
        self.aftermath.has_reset
    }

    /// Those of the wanted items that are present, or have anything to reset.
    fn resettable(&self, is_wanted: &dyn Fn(Index) -> bool) -> Vec<Index> {
        let Inputs { ids, record, items, .. } = self.inputs();
        let has_anything = |index| {
            record.get(index).is_some_and(|it| {
                it.placement.has_key() || it.placement.home.is_some() || it.state.has_values()
            })
        };
        ids.indices()
            .filter(|&index| (items.is_present(index) || has_anything(index)) && is_wanted(index))
            .collect()
    }

    fn reset_indices(&mut self, indices: &[Index], to: ResetTo) -> Vec<KeyChange> {
        self.damaged.note_reset();
        self.engine.begin(true);
        self.engine.reset(indices, to);
        let changes = self.engine.changed_keys();
        self.aftermath.has_reset |= self.record(Step::named(StepKind::Reset, Vec::new()));
        changes
    }
}
