//! Rows that the user has hidden. They are out of the page, but keep their state.

use std::{cell::RefCell, rc::Rc};

use crate::{
    ItemId,
    dom::{measure::ScrollPositions, rows::Row},
};

#[derive(Default)]
pub(super) struct HiddenRows(RefCell<Vec<HiddenRow>>);

pub(super) struct HiddenRow {
    pub(super) row: Rc<Row>,
    /// An element that leaves the page forgets how far it was scrolled.
    pub(super) scrolled: ScrollPositions,
}

impl HiddenRows {
    pub(super) fn keep(&self, row: &Rc<Row>) {
        let scrolled = ScrollPositions::within(&row.element);
        row.element.remove();
        row.is_tab_stop.set(false);
        self.0.borrow_mut().push(HiddenRow { row: row.clone(), scrolled });
    }

    pub(super) fn take(&self, item: &ItemId) -> Option<HiddenRow> {
        let mut rows = self.0.borrow_mut();
        let at = rows.iter().position(|hidden| hidden.row.item == *item)?;
        Some(rows.swap_remove(at))
    }

    /// Drops the views of the others, which runs the app's code.
    pub(super) fn retain(&self, is_hidden: &dyn Fn(&ItemId) -> bool) {
        for hidden in self.0.take() {
            if is_hidden(&hidden.row.item) {
                self.0.borrow_mut().push(hidden);
            } else {
                hidden.row.remove();
            }
        }
    }
}
