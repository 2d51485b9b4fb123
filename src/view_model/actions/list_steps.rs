//! How the edits of a `UseList` are undone and redone. Each step keeps what the list does not have at the moment, as it last
//! was there, so nothing that was typed in between is lost.

use std::sync::Mutex;

use leptos::prelude::{IsDisposed, untrack};

use super::owned_list::UseList;
use crate::{
    Identify, ItemId, ListId, lock,
    order::{Spot, Step, StepKind},
    view_model::recording::with_part,
};

impl<T: Clone + Send + Sync + 'static, Id: Identify + 'static> UseList<T, Id> {
    /// An item has been added, or has been removed and is `gone`, with its position.
    pub(super) fn record_presence(self, kind: StepKind, id: ItemId, gone: Option<(Spot, T)>) {
        let removes = move |undoes| undoes == (kind == StepKind::Added);
        let (step, gone, asked) =
            (Step::named(kind, vec![id.clone()]), Mutex::new(gone), id.clone());
        let run = move |undoes| {
            let kept = lock(&gone).take();
            match kept {
                _ if removes(undoes) => *lock(&gone) = self.take_out(&id),
                Some((spot, item)) => self.put_in(spot.index_among(&self.ids()), item),
                None => {}
            }
        };
        self.record(with_part(step, move |undoes| self.has(&asked) == Some(removes(undoes)), run));
    }

    /// An item of a list without an order has left this position.
    pub(super) fn record_shift(self, id: ItemId, from: Spot) {
        if self.position(&id) == Ok(from.index) {
            return;
        }
        let (step, other, asked) =
            (Step::named(StepKind::Moved, vec![id.clone()]), Mutex::new(from), id.clone());
        let run = move |_| {
            if let Ok(now) = self.position(&id) {
                let here = self.spot(now);
                let there = std::mem::replace(&mut *lock(&other), here);
                let mut others = self.ids();
                others.remove(now);
                self.shift(now, there.index_among(&others));
            }
        };
        self.record(with_part(step, move |_| self.has(&asked) == Some(true), run));
    }

    /// A reset has replaced these items.
    pub(super) fn record_reset(self, old: Vec<T>) {
        let other = Mutex::new(old);
        let run = move |_| {
            let new = std::mem::take(&mut *lock(&other));
            *lock(&other) = self.replace(new);
        };
        self.record(with_part(
            Step::named(StepKind::Reset, Vec::new()),
            move |_| !self.signal().is_disposed(),
            run,
        ));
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
        model.catch_up();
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
