//! How the edits of a `UseList` are undone and redone. A step saves an item at the moment that it takes the item out. So
//! if the user adds a row, types in it, undoes and redoes, the row comes back with the text.

use std::sync::Mutex;

use leptos::prelude::{GetUntracked, Update, untrack};

use super::owned_list::UseList;
use crate::{
    Identify, ItemId, ListId,
    collections::{HashMap, HashSet},
    lock,
    order::{Spot, Step, StepKind},
    view_model::recording::with_part,
};

impl<T: Clone + Send + Sync + 'static, Id: Identify + 'static> UseList<T, Id> {
    /// An item has been added, or has been removed and is `gone`, with its position.
    pub(super) fn record_presence(self, kind: StepKind, ids: Vec<ItemId>, gone: Vec<(Spot, T)>) {
        let (removes, gone) = (move |undoes| undoes == (kind == StepKind::Added), Mutex::new(gone));
        let run = move |undoes, ids: &[ItemId]| {
            let kept = std::mem::take(&mut *lock(&gone));
            if removes(undoes) { *lock(&gone) = self.take_out(ids) } else { self.put_back(kept) }
        };
        let can_run = move |undoes, ids: &[ItemId]| {
            let present: HashSet<_> = self.ids().into_iter().collect();
            ids.iter().any(|id| present.contains(id) == removes(undoes))
        };
        self.record_part(Step::named(kind, ids), can_run, run);
    }

    /// The item has just been moved within the `Vec`.
    pub(super) fn record_shift(self, id: ItemId, from: Spot) {
        if self.position(&id) == Ok(from.index) {
            return;
        }
        let other = Mutex::new(from);
        let run = move |_, ids: &[ItemId]| {
            if let Some(here) = self.spots(ids).pop() {
                let (now, mut others) = (here.index, self.ids());
                let there = std::mem::replace(&mut *lock(&other), here);
                others.remove(now);
                self.shift(now, there.index_among(&others));
            }
        };
        let can_run = move |_, ids: &[ItemId]| ids.iter().all(|id| self.position(id).is_ok());
        self.record_part(Step::named(StepKind::Moved, vec![id]), can_run, run);
    }

    /// The items have just been replaced. Those that come or go later, as from another tab, are spared by an undo.
    pub(super) fn record_reset(self, old: Vec<T>, was_edited: bool) {
        let other = Mutex::new((old, was_edited, self.ids()));
        let run = move |_, _: &[ItemId]| {
            let Some(key) = self.key() else { return };
            let (mut new, is_edited, left) = std::mem::take(&mut *lock(&other));
            let [left, now] = [left, self.ids()].map(HashSet::from_iter);
            new.retain(|item| {
                let id = key(item).item_id();
                left.contains(&id) == now.contains(&id)
            });
            let all = self.signal().try_get_untracked().unwrap_or_default();
            new.extend(all.into_iter().filter(|item| !left.contains(&key(item).item_id())));
            let was_edited = self.set_edited(is_edited);
            let old = self.replace(new);
            *lock(&other) = (old, was_edited, self.ids());
        };
        self.record_part(Step::named(StepKind::Reset, Vec::new()), |_, _| true, run);
    }

    /// The part runs only while the list has the data that it has now.
    fn record_part(
        self,
        step: Step,
        can_run: impl Fn(bool, &[ItemId]) -> bool + Send + Sync + 'static,
        run: impl Fn(bool, &[ItemId]) + Send + Sync + 'static,
    ) {
        let data_set = self.data_set();
        let can_run =
            move |undoes, ids: &[ItemId]| self.data_set() == data_set && can_run(undoes, ids);
        self.record(with_part(step, can_run, run));
    }

    /// Removes these items with no step, and returns them with their spots.
    pub(super) fn take_out(self, ids: &[ItemId]) -> Vec<(Spot, T)> {
        let spots = self.spots(ids);
        let mut indices = spots.iter().map(|spot| spot.index).peekable();
        let mut all = 0..;
        let is_taken = |_: &mut T| all.next().and_then(|at| indices.next_if_eq(&at)).is_some();
        let taken =
            self.signal().try_update(|items| items.extract_if(.., is_taken).collect::<Vec<_>>());
        self.tell_order();
        spots.into_iter().zip(taken.unwrap_or_default()).collect()
    }

    /// Those that have come back by themselves are left out.
    fn put_back(self, mut gone: Vec<(Spot, T)>) {
        let (indices, Some(key)) =
            (self.ids().into_iter().zip(0..).collect::<HashMap<_, usize>>(), self.key())
        else {
            return;
        };
        gone.retain(|(_, item)| !indices.contains_key(&key(item).item_id()));
        let mut by_gap: HashMap<usize, Vec<T>> = HashMap::default();
        for (earlier, (Spot { above, below, index, .. }, item)) in gone.into_iter().enumerate() {
            let find = |id: &Option<ItemId>| indices.get(id.as_ref()?).copied();
            let gap = find(&below).or(find(&above).map(|at| at + 1));
            by_gap
                .entry(gap.unwrap_or((index - earlier).min(indices.len())))
                .or_default()
                .push(item);
        }
        self.signal().try_update(|items| {
            for (at, item) in std::mem::take(items).into_iter().enumerate() {
                items.extend(by_gap.remove(&at).into_iter().flatten().chain([item]));
            }
            items.extend(by_gap.into_values().flatten());
        });
        self.tell_order();
    }

    /// Where these items are in the `Vec`, from the top down, by their neighbours among the others. On a controlled board
    /// those are from an item's own list, since the rest may come back from a move at any position.
    pub(super) fn spots(self, ids: &[ItemId]) -> Vec<Spot> {
        let (all, lists, wanted) =
            (self.ids(), self.own_lists(), ids.iter().collect::<HashSet<_>>());
        let nearest_others = |indices: &mut dyn Iterator<Item = usize>| {
            let (mut last, mut found) = (HashMap::default(), Vec::new());
            for at in indices {
                match wanted.contains(&all[at]) {
                    true => found
                        .push((at, last.get(&lists.get(at)).map(|&it: &usize| all[it].clone()))),
                    false => _ = last.insert(lists.get(at), at),
                }
            }
            found
        };
        let (above, below) =
            (nearest_others(&mut (0..all.len())), nearest_others(&mut (0..all.len()).rev()));
        let spot = |((index, above), (_, below))| Spot { list: ListId::MAIN, index, above, below };
        above.into_iter().zip(below.into_iter().rev()).map(spot).collect()
    }

    /// In a controlled board or tree, the list of each item. Otherwise there are none.
    pub(super) fn own_lists(self) -> Vec<ListId> {
        let Some(model) = untrack(|| self.model())
            .filter(|it| it.config.order.is_none() && it.config.list_of.is_some())
        else {
            return Vec::new();
        };
        untrack(|| model.read_latest_items());
        model.declared().items.iter().map(|item| item.list.clone()).collect()
    }
}
