//! Rows that the user has hidden. They are out of the page, but keep their state.

use std::{cell::RefCell, rc::Rc};

use crate::{
    ItemId,
    collections::{CollectVec, HashMap},
    dom::{measure::ScrollPositions, rows::Row},
};

#[derive(Default)]
pub(super) struct HiddenRows(RefCell<HashMap<ItemId, Rc<Row>>>);

impl HiddenRows {
    pub(super) fn keep(&self, row: &Rc<Row>) {
        row.scrolled.set(Some(ScrollPositions::within(&row.element)));
        row.element.remove();
        row.is_tab_stop.set(false);
        self.0.borrow_mut().insert(row.item.clone(), row.clone());
    }

    pub(super) fn take(&self, item: &ItemId) -> Option<Rc<Row>> {
        self.0.borrow_mut().remove(item)
    }

    /// Drops the views of the others, which runs the app's code.
    pub(super) fn retain(&self, is_hidden: &dyn Fn(&ItemId) -> bool) {
        let all = self.0.borrow().values().cloned().collect_vec();
        for row in all.iter().filter(|row| !is_hidden(&row.item)) {
            self.take(&row.item);
            row.remove();
        }
    }
}
