//! How the edits of a `UseList` are undone and redone. Each step keeps what the list does not have at the moment, as it last
//! was there, so nothing that was typed in between is lost.

use std::sync::Mutex;

use leptos::prelude::{GetUntracked, untrack};

use super::owned_list::UseList;
use crate::{
    Identify, ItemId, ListId,
    collections::HashSet,
    lock,
    order::{Spot, Step, StepKind},
    view_model::recording::with_part,
};

impl<T: Clone + Send + Sync + 'static, Id: Identify + 'static> UseList<T, Id> {
    /// An item has been added, or has been removed and is `gone`, with its position.
    pub(super) fn record_presence(self, kind: StepKind, id: ItemId, gone: Option<(Spot, T)>) {
        let (removes, gone) = (move |undoes| undoes == (kind == StepKind::Added), Mutex::new(gone));
        let run = move |undoes, id: &ItemId| {
            let kept = lock(&gone).take();
            match kept {
                _ if removes(undoes) => *lock(&gone) = self.take_out(id),
                Some((spot, item)) => self.put_in(spot.index_among(&self.ids()), item),
                None => {}
            }
        };
        let can_run = move |undoes, id: &ItemId| self.position(id).is_ok() == removes(undoes);
        self.record_part(Step::named(kind, vec![id]), can_run, run);
    }

    /// The item has just been moved within the `Vec`.
    pub(super) fn record_shift(self, id: ItemId, from: Spot) {
        if self.position(&id) == Ok(from.index) {
            return;
        }
        let other = Mutex::new(from);
        let run = move |_, id: &ItemId| {
            if let Ok(now) = self.position(id) {
                let here = self.spot(now);
                let there = std::mem::replace(&mut *lock(&other), here);
                let mut others = self.ids();
                others.remove(now);
                self.shift(now, there.index_among(&others));
            }
        };
        let can_run = move |_, id: &ItemId| self.position(id).is_ok();
        self.record_part(Step::named(StepKind::Moved, vec![id]), can_run, run);
    }

    /// The items have just been replaced. Those that come or go later, as from another tab, are spared by an undo.
    pub(super) fn record_reset(self, old: Vec<T>, was_edited: bool) {
        let other = Mutex::new((old, was_edited, self.ids()));
        let run = move |_, _: &ItemId| {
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
        can_run: impl Fn(bool, &ItemId) -> bool + Send + Sync + 'static,
        run: impl Fn(bool, &ItemId) + Send + Sync + 'static,
    ) {
        let data_set = self.data_set();
        let can_run = move |undoes, id: &ItemId| self.data_set() == data_set && can_run(undoes, id);
        self.record(with_part(step, can_run, run));
    }

    /// The neighbours that an item has among the app's items. On a controlled board they are those in its own list, since the others
    /// may come back from a move at any position.
    pub(super) fn spot(self, position: usize) -> Spot {
        let ids = self.ids();
        let Some((model, id)) =
            untrack(|| self.model()).filter(|_| self.order().is_none()).zip(ids.get(position))
        else {
            return Spot::at(&ListId::MAIN, &ids, position);
        };
        model.declare_items();
        let declared = model.declared();
        let list = declared.items.iter().find(|it| it.id == *id).map(|it| &it.list);
        let own: Vec<_> = declared
            .items
            .iter()
            .filter(|it| Some(&it.list) == list)
            .map(|it| it.id.clone())
            .collect();
        let at = own.iter().position(|other| other == id).unwrap_or(0);
        Spot { index: position, ..Spot::at(&ListId::MAIN, &own, at) }
    }
}
