//! What a component finds around itself. One context type costs less wasm than two.

use leptos::prelude::{provide_context, use_context};

use super::{model::RowState, translation::Translation};

#[derive(Clone, Default)]
pub(super) struct Scope {
    pub(super) row: Option<RowState>,
    pub(super) translation: Option<Translation>,
}

impl Scope {
    pub(super) fn current() -> Self {
        use_context().unwrap_or_default()
    }

    pub(super) fn provide(self) {
        provide_context(self);
    }
}
