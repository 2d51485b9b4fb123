//! The one rule for the owner under which the app's code runs.
//!
//! A callback runs under the owner that was current where the app handed it over, whatever input has
//! set it off. So it finds the contexts of that place, and what it makes lives as long as the place.

use std::{future::poll_fn, pin::pin};

use leptos::{prelude::*, reactive::owner::WeakOwner};

/// Weak, because some owners clean up only when they are dropped.
#[derive(Clone, Default)]
pub(crate) struct AppOwner(Option<WeakOwner>);

impl AppOwner {
    pub(crate) fn current() -> Self {
        Self(Owner::current().map(|owner| owner.downgrade()))
    }

    pub(super) fn of(owner: &Owner) -> Self {
        Self(Some(owner.downgrade()))
    }

    /// `None` if there was none, or it has gone.
    pub(crate) fn get(&self) -> Option<Owner> {
        self.0.as_ref()?.upgrade()
    }

    pub(crate) fn run<R>(&self, callback: impl FnOnce() -> R) -> R {
        match self.get() {
            Some(owner) => owner.with(callback),
            None => callback(),
        }
    }

    /// The future has the owner after each `await` too, but does not keep it alive.
    pub(crate) async fn run_future<R>(&self, future: impl Future<Output = R>) -> R {
        let mut future = pin!(future);
        poll_fn(|context| self.run(|| future.as_mut().poll(context))).await
    }
}
