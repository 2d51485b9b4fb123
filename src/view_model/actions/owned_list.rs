//! A list that owns its items.

use std::sync::{Arc, Weak};

use leptos::prelude::*;

use crate::{
    Identify, ItemId, Text,
    collections::HashSet,
    order::{Changed, Order, OrderError, Place, Step, StepKind},
    view_model::{
        action,
        app_owner::AppOwner,
        live_order::UseOrder,
        model::ViewModel,
        recording::{Recorder, record_edit},
    },
};

type KeyFn<T, Id> = Arc<dyn Fn(&T) -> Id + Send + Sync>;
type DuplicateFn<T> = Arc<dyn Fn(&T) -> T + Send + Sync>;

/// Items with the operations that a page builder needs, from [`use_list`](crate::use_list). Give it
/// to a list as its `list`. The items themselves are the app's to save.
///
/// Indices also count the items that a `filter` hides, and an index past the end means the end. If
/// the list has an `order`, they are ranks in that order, so do not share it with another list.
/// These methods call no `on_change`. If the list has an `order` or a `control`, each that adds, removes, moves or resets
/// is a step to undo.
pub struct UseList<T: 'static, Id: 'static> {
    items: RwSignal<Vec<T>>,
    /// By index. They are worked out from a copy of the items, so that the app's `key` runs under no lock.
    ids: Memo<Vec<ItemId>>,
    options: StoredValue<ListOptions<T, Id>>,
    model: RwSignal<Weak<ViewModel>>,
}

struct ListOptions<T, Id> {
    initial: Vec<T>,
    initial_ids: Vec<ItemId>,
    /// Whether an item may differ from the initial one with its id.
    is_edited: bool,
    /// Goes up when all the items are replaced by others, as for another user.
    data_set: usize,
    key: KeyFn<T, Id>,
    /// The order of the component that shows the list.
    order: Option<UseOrder>,
    recorder: Option<Arc<dyn Recorder>>,
    /// Whether that component gives each item a list. While it is unmounted, nobody knows a new item's.
    has_list_of: bool,
    /// The places that new items have been given meanwhile.
    waiting: Vec<(ItemId, Place)>,
    new: Option<Arc<dyn Fn() -> T + Send + Sync>>,
    duplicate: Option<DuplicateFn<T>>,
}

impl<T, Id> Clone for UseList<T, Id> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, Id> Copy for UseList<T, Id> {}

impl<T, Id> std::fmt::Debug for UseList<T, Id> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("UseList").finish_non_exhaustive()
    }
}

impl<T: Clone + Send + Sync + 'static, Id: Identify + 'static> UseList<T, Id> {
    pub(crate) fn new(initial: Vec<T>, key: impl Fn(&T) -> Id + Send + Sync + 'static) -> Self {
        let items = RwSignal::new(initial.clone());
        let owner = AppOwner::current();
        let key = Arc::new(move |item: &T| owner.run(|| key(item)));
        let key_of = key.clone();
        let ids = Memo::new(move |_| {
            items.try_get().unwrap_or_default().iter().map(|item| key_of(item).item_id()).collect()
        });
        let options = ListOptions {
            initial,
            initial_ids: ids.get_untracked(),
            is_edited: false,
            data_set: 0,
            key,
            order: None,
            recorder: None,
            has_list_of: false,
            waiting: Vec::new(),
            new: None,
            duplicate: None,
        };
        Self { items, ids, options: StoredValue::new(options), model: RwSignal::default() }
    }

    /// Makes a new item, with a new id, for the actions that add one.
    #[must_use]
    pub fn with_new(self, new: impl Fn() -> T + Send + Sync + 'static) -> Self {
        let owner = AppOwner::current();
        self.options.update_value(|options| options.new = Some(Arc::new(move || owner.run(&new))));
        self
    }

    /// Makes a copy of an item, with a new id, for duplicating and pasting.
    #[must_use]
    pub fn with_duplicate(self, duplicate: impl Fn(&T) -> T + Send + Sync + 'static) -> Self {
        let owner = AppOwner::current();
        let duplicate = move |item: &T| owner.run(|| duplicate(item));
        self.options.update_value(|options| options.duplicate = Some(Arc::new(duplicate)));
        self
    }

    /// The items in the order shown; reactive. Those of several lists come list by list.
    pub fn items(self) -> Vec<T> {
        let mut items = self.items.try_get().unwrap_or_default();
        if let Some((order, key)) = self.order().zip(self.key()) {
            let mut keyed: Vec<_> =
                items.into_iter().map(|item| (key(&item).item_id(), item)).collect();
            order.with(|order| {
                let position = |id: &ItemId| order.list_of(id).cloned().zip(order.rank(id));
                // Those that have no place yet go last.
                keyed.sort_by_cached_key(|(id, _)| position(id).ok_or(()))
            });
            items = keyed.into_iter().map(|(_, item)| item).collect();
        }
        items
    }

    /// An item's index in its list; reactive.
    pub fn index_of(self, id: &Id) -> Option<usize> {
        self.items.track();
        let id = id.item_id();
        let position = self.position(&id).ok()?;
        let rank = self.order().and_then(|order| order.with(|order| order.rank(&id)));
        let lists = self.own_lists();
        let in_other_lists =
            lists.iter().take(position).filter(|&it| Some(it) != lists.get(position));
        Some(rank.unwrap_or(position - in_other_lists.count()))
    }

    /// Moves an item to an index.
    pub fn move_to(self, id: &Id, index: usize) -> Result<(), OrderError> {
        self.move_item(&id.item_id(), index)
    }

    /// Moves the item at one index to another. For boards and trees, use [`move_to`](Self::move_to).
    pub fn move_index(self, from: usize, to: usize) -> Result<(), OrderError> {
        let id = untrack(|| self.items())
            .get(from)
            .zip(self.key())
            .map(|(item, key)| key(item).item_id());
        self.move_item(&id.ok_or(OrderError::UnknownIndex(from))?, to)
    }

    /// Adds an item at the end of its list.
    pub fn push(self, item: T) -> Result<(), OrderError> {
        self.add_at(usize::MAX, item)
    }

    /// Adds an item at an index. With an order, only the new item gets a key.
    pub fn add_at(self, index: usize, item: T) -> Result<(), OrderError> {
        let added = self.insert(item, index, &Place::index(index))?;
        // Only now is it known which list the item is in.
        if let Some(from) = added.and_then(|id| self.position(&id.item_id()).ok()) {
            self.shift(from, self.position_for(from, index));
        }
        Ok(())
    }

    /// Adds a copy after an item, and returns its id; `None` without
    /// [`with_duplicate`](Self::with_duplicate).
    pub fn duplicate(self, id: &Id) -> Result<Option<Id>, OrderError> {
        let id = id.item_id();
        let position = self.position(&id)?;
        let copy = self.value(position).and_then(|item| self.copy_of(&item));
        copy.map_or(Ok(None), |copy| self.insert(copy, position + 1, &Place::after(&id)))
    }

    /// Removes an item and returns it.
    pub fn remove(self, id: &Id) -> Result<T, OrderError> {
        let id = id.item_id();
        self.take(std::slice::from_ref(&id)).ok_or(OrderError::UnknownItem(id))
    }

    /// Changes an item in place. Its row is not rebuilt; [`use_item`](crate::use_item) follows it.
    pub fn update(self, id: &Id, change: impl FnOnce(&mut T)) -> Result<(), OrderError> {
        let id = id.item_id();
        // It gets a copy, since it may use the list.
        let Some(mut item) = self.value(self.position(&id)?) else { return Ok(()) };
        change(&mut item);
        let position = self.position(&id)?;
        self.set_edited(true);
        let _old = self.items.try_update(|items| std::mem::replace(&mut items[position], item));
        Ok(())
    }

    /// Replaces all the items, as after loading them. That is no step to undo. If none of the old items is among
    /// the new, the earlier edits can no longer be undone.
    pub fn set(self, items: Vec<T>) {
        let old: HashSet<_> = self.ids().into_iter().collect();
        self.set_edited(true);
        self.replace(items);
        let new = self.ids();
        if old.len() + new.len() > 0 && !new.iter().any(|id| old.contains(id)) {
            self.options.update_value(|options| options.data_set += 1);
        }
    }

    /// Goes back to the initial items, in their initial order.
    pub fn reset(self) {
        let Some((initial, was_edited)) =
            self.options.try_with_value(|it| (it.initial.clone(), it.is_edited))
        else {
            return;
        };
        let is_initial = !was_edited && self.ids() == self.initial_ids();
        let has_changed = action::as_one(|| {
            if !is_initial {
                self.record_reset(self.replace(initial), self.set_edited(false));
            }
            let ids = self.ids();
            self.update_order(|order| order.reset_items(&ids)) == Some(true) || !is_initial
        });
        if has_changed && let Some(model) = untrack(|| self.model()) {
            model.announce(Text::WasReset);
        }
    }

    pub(crate) fn connect(self, model: &Arc<ViewModel>) {
        self.model.try_set(Arc::downgrade(model));
        let waiting = self.options.try_update_value(|options| {
            (options.order, options.has_list_of) =
                (model.config.order, model.config.list_of.is_some());
            options.recorder.clone_from(&model.config.recorder);
            std::mem::take(&mut options.waiting)
        });
        for (id, place) in waiting.unwrap_or_default() {
            model.declare_items();
            // It fails only for an item that has gone.
            action::unrecorded(|| self.update_order(|order| drop(order.place_new(&id, &place))));
        }
    }

    pub(super) fn new_item(self) -> Option<T> {
        Some(self.options.try_with_value(|options| options.new.clone())??())
    }

    pub(super) fn can_make_new(self) -> bool {
        self.options.try_with_value(|options| options.new.is_some()).unwrap_or(false)
    }

    pub(super) fn can_duplicate(self) -> bool {
        self.options.try_with_value(|options| options.duplicate.is_some()).unwrap_or(false)
    }

    pub(crate) fn signal(self) -> RwSignal<Vec<T>> {
        self.items
    }

    pub(crate) fn key(self) -> Option<KeyFn<T, Id>> {
        self.options.try_with_value(|options| options.key.clone())
    }

    /// The component that shows the list; reactive.
    pub(crate) fn model(self) -> Option<Arc<ViewModel>> {
        self.model.try_get()?.upgrade()
    }

    pub(super) fn order(self) -> Option<UseOrder> {
        self.options.try_with_value(|options| options.order)?
    }

    /// Changes the order if there is one, once it knows the items as they are now.
    fn update_order<R>(self, change: impl FnOnce(&mut Order) -> R) -> Option<R> {
        let order = self.order()?;
        if !order.is_in_use() {
            let (ids, takes_new) = (self.ids(), !self.has_list_of());
            order.edit(|order| order.declare_again(&ids, takes_new));
        }
        Some(order.edit(change))
    }

    fn has_list_of(self) -> bool {
        self.options.try_with_value(|options| options.has_list_of).unwrap_or(false)
    }

    /// Gives an item a place in the order, if there is one. If it is new to a tree or board that is unmounted, that has
    /// to wait: `parent` and `list_of` may read signals that have gone with the component.
    fn place(
        self,
        id: &ItemId,
        place: Place,
        put: fn(&mut Order, &ItemId, Place) -> Changed,
    ) -> Option<Result<(), OrderError>> {
        let placed = self.update_order(|order| put(order, id, place.clone()).map(drop))?;
        if matches!(placed, Err(OrderError::UnknownItem(_))) && !self.order()?.is_in_use() {
            self.options.update_value(|options| options.waiting.push((id.clone(), place)));
            return Some(Ok(()));
        }
        Some(placed)
    }

    pub(super) fn ids(self) -> Vec<ItemId> {
        self.ids.try_get_untracked().unwrap_or_default()
    }

    /// The item's index in the `Vec`. With an order, its row may be shown at another.
    pub(super) fn position(self, id: &ItemId) -> Result<usize, OrderError> {
        let position =
            self.ids.try_with_untracked(|ids| ids.iter().position(|other| other == id)).flatten();
        position.ok_or_else(|| OrderError::UnknownItem(id.clone()))
    }

    pub(super) fn value(self, position: usize) -> Option<T> {
        self.items.try_with_untracked(|items| items.get(position).cloned())?
    }

    pub(super) fn copy_of(self, item: &T) -> Option<T> {
        Some(self.options.try_with_value(|options| options.duplicate.clone())??(item))
    }

    /// Removes these items as one step, and returns the first.
    pub(super) fn take(self, ids: &[ItemId]) -> Option<T> {
        let gone = self.take_out(ids);
        let first = gone.first()?.1.clone();
        self.record_presence(StepKind::Removed, ids.to_vec(), gone);
        Some(first)
    }

    /// Has the order, if there is one, take the latest items.
    pub(super) fn tell_order(self) {
        self.update_order(|_| ());
    }

    /// The position in the `Vec` that gives the item at `from` this index in its own list.
    fn position_for(self, from: usize, index: usize) -> usize {
        let mut lists = self.own_lists();
        if from >= lists.len() {
            return index;
        }
        let own = lists.remove(from);
        let siblings: Vec<_> = (0..lists.len()).filter(|&at| lists[at] == own).collect();
        siblings.get(index).copied().or(siblings.last().map(|last| last + 1)).unwrap_or(from)
    }

    /// Returns the items that were there.
    pub(super) fn replace(self, new: Vec<T>) -> Vec<T> {
        let old = self.items.try_update(|items| std::mem::replace(items, new));
        self.tell_order();
        old.unwrap_or_default()
    }

    /// Returns what it was.
    pub(super) fn set_edited(self, is_edited: bool) -> bool {
        self.options.try_update_value(|it| std::mem::replace(&mut it.is_edited, is_edited))
            == Some(true)
    }

    fn initial_ids(self) -> Vec<ItemId> {
        self.options.try_with_value(|it| it.initial_ids.clone()).unwrap_or_default()
    }

    /// `None` once the list has been disposed of.
    pub(super) fn data_set(self) -> Option<usize> {
        self.options.try_with_value(|options| options.data_set)
    }

    pub(super) fn record(self, step: Step) {
        let own = self.options.try_with_value(|it| it.recorder.clone()).flatten();
        record_edit(own.as_deref(), step);
    }

    fn move_item(self, id: &ItemId, index: usize) -> Result<(), OrderError> {
        let from = self.position(id)?;
        match self.place(id, Place::index(index), |order, id, place| order.move_to(id, place)) {
            Some(result) => result,
            None => {
                let spot = self.spots(std::slice::from_ref(id)).pop().unwrap_or_default();
                self.shift(from, self.position_for(from, index));
                self.record_shift(id.clone(), spot);
                Ok(())
            }
        }
    }

    pub(super) fn shift(self, from: usize, to: usize) {
        if from == to.min(self.ids().len().saturating_sub(1)) {
            return;
        }
        self.items.try_update(|items| {
            let item = items.remove(from);
            items.insert(to.min(items.len()), item);
        });
    }

    /// Inserts the item at `position` in the `Vec`, and at `place` in the order if there is one.
    pub(super) fn insert(
        self,
        item: T,
        position: usize,
        place: &Place,
    ) -> Result<Option<Id>, OrderError> {
        let Some(typed_id) = self.key().map(|key| key(&item)) else { return Ok(None) };
        let id = typed_id.item_id();
        if self.position(&id).is_ok() {
            return Err(OrderError::DuplicateItem(id));
        }
        if self.initial_ids().contains(&id) {
            self.set_edited(true);
        }
        action::as_one(|| {
            self.items.try_update(|items| items.insert(position.min(items.len()), item));
            self.tell_order();
            self.record_presence(StepKind::Added, vec![id.clone()], Vec::new());
            self.place(&id, place.clone(), |order, id, place| order.place_new(id, &place))
        })
        .transpose()?;
        Ok(Some(typed_id))
    }
}
