//! The browser's scroll anchoring keeps the user's place when rows come or go above it. When rows change places it would
//! scroll after them, so it is off during a drag and around a move.

use std::cell::RefCell;

use crate::{
    controller::registry::Registry,
    dom::{element, temporary::TemporaryAttribute},
};

#[derive(Default)]
pub(crate) struct Anchoring(RefCell<Vec<TemporaryAttribute>>);

impl Anchoring {
    pub(crate) fn suspend(&self, registry: &Registry) {
        let mut marks = self.0.borrow_mut();
        if marks.is_empty() {
            for list in registry.lists().iter().filter(|list| !list.spec.is_branch) {
                marks.push(TemporaryAttribute::new(
                    &list.dom.element,
                    "data-sortable-unanchored",
                    "",
                ));
            }
        }
    }

    pub(crate) fn resume(&self, registry: &Registry) {
        let marks = self.0.take();
        // The browser adjusts the scroll at its next layout, so that has to come first.
        if !marks.is_empty()
            && let Some(list) = registry.any_list()
        {
            element::rect(&list);
        }
    }
}
