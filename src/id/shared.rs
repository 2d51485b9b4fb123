//! An id's text for wasm: one pointer, which takes the least code to copy and to move.

use std::sync::Arc;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Parts(Arc<(String, String)>);

impl Parts {
    pub(super) fn new(group: &str, id: &str) -> Self {
        Self(Arc::new((group.into(), id.into())))
    }

    pub(super) fn group(&self) -> &str {
        &self.0.0
    }

    pub(super) fn id(&self) -> &str {
        &self.0.1
    }
}
