//! How the edits of a `UseList` are undone and redone. Each step keeps what the list does not have at the moment, as it last
//! was there, so nothing that was typed in between is lost.

use std::sync::Mutex;

use leptos::prelude::IsDisposed;

use super::owned_list::UseList;
use crate::{
    Identify, ItemId, lock,
    order::{Step, StepKind},
    view_model::recording::with_part,
};

impl<T: Clone + Send + Sync + 'static, Id: Identify + 'static> UseList<T, Id> {
    /// An item has been added, or has been removed and is `gone`, with its position.
    pub(super) fn record_presence(self, kind: StepKind, id: ItemId, gone: Option<(usize, T)>) {
        let removes = move |undoes| undoes == (kind == StepKind::Added);
        let (step, gone, asked) =
            (Step::named(kind, vec![id.clone()]), Mutex::new(gone), id.clone());
        let run = move |undoes| {
            let kept = lock(&gone).take();
            match kept {
                _ if removes(undoes) => *lock(&gone) = self.take_out(&id),
                Some((position, item)) => self.put_in(position, item),
                None => {}
            }
        };
        self.record(with_part(step, move |undoes| self.has(&asked) == Some(removes(undoes)), run));
    }

    /// An item of a list without an order has left this position.
    pub(super) fn record_shift(self, id: ItemId, from: usize) {
        if self.position(&id) == Ok(from) {
            return;
        }
        let (step, other, asked) =
            (Step::named(StepKind::Moved, vec![id.clone()]), Mutex::new(from), id.clone());
        let run = move |_| {
            if let Ok(now) = self.position(&id) {
                let to = std::mem::replace(&mut *lock(&other), now);
                self.shift(now, to);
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
}
