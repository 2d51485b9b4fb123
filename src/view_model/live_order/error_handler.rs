//! The app's `on_error`, which is not called once its owner has gone.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;

use crate::{dom::console, lock, order::SaveError};

type OnError = dyn Fn(&SaveError) + Send + Sync;

/// A save may fail after its route has been left. The handler's signals have been disposed of by
/// then, and using one would panic.
#[derive(Clone, Default)]
pub(super) struct ErrorHandler(Arc<Mutex<Option<Arc<OnError>>>>);

impl ErrorHandler {
    /// It lasts as long as the current owner.
    pub(super) fn new(handler: Arc<OnError>) -> Self {
        let this = Self(Arc::new(Mutex::new(Some(handler))));
        let owned = this.clone();
        on_cleanup(move || owned.remove());
        this
    }

    pub(super) fn is_set(&self) -> bool {
        lock(&self.0).is_some()
    }

    pub(super) fn remove(&self) {
        // Dropping the handler runs the app's code, so it outlives the lock.
        let _handler = lock(&self.0).take();
    }

    /// Without a handler, the fault goes to the console.
    pub(super) fn report(&self, error: &SaveError) {
        let handler = lock(&self.0).clone();
        match (error, handler) {
            (error, Some(handler)) => untrack(|| handler(error)),
            (SaveError::Damaged { reason, original }, None) => {
                console::warn(&format!("the stored order was damaged ({reason}): {original}"));
            }
            (error, None) => console::warn(&error.to_string()),
        }
    }
}
