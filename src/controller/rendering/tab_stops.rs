//! Which of a list's controls Tab reaches, with `single_tab_stop`.

use std::rc::Rc;

use crate::{
    controller::mounted_list::MountedList,
    dom::{
        events::CapturedEvent,
        rows::{
            Row,
            markers::{self, MENU},
        },
        style::css,
    },
};

pub(crate) trait TabOrder: Sync {
    /// Called when the rows have changed, or the focus has come to one.
    fn update(&self, lists: &[Rc<MountedList>], focused: Option<&Rc<Row>>);
    /// Sets the `tabindex` of a row's controls.
    fn mark(&self, row: &Row);
    /// Handles a key that leads to a control that Tab does not reach. Returns whether it did.
    fn on_key(&self, row: &Row, event: &CapturedEvent) -> bool;
}

/// The tab stop is the row that last had the focus, and until then the first. A whole tree has one.
pub(crate) struct SingleTabStop;

impl TabOrder for SingleTabStop {
    fn update(&self, lists: &[Rc<MountedList>], focused: Option<&Rc<Row>>) {
        let (branches, tops): (Vec<_>, Vec<_>) = lists.iter().partition(|list| list.spec.is_branch);
        for top in &tops {
            let mut rows = top.dom.rows().to_vec();
            for branch in &branches {
                rows.extend(branch.dom.rows().iter().cloned());
            }
            let is_displayed = |row: &&Rc<Row>| !css::is_undisplayed(&row.element);
            let stop =
                (rows.iter().find(|row| focused.is_some_and(|focused| Rc::ptr_eq(focused, row))))
                    .or_else(|| rows.iter().filter(|row| row.is_tab_stop.get()).find(is_displayed))
                    .or_else(|| rows.iter().find(is_displayed));
            for row in &rows {
                let is_stop = stop.is_some_and(|stop| Rc::ptr_eq(stop, row));
                if row.is_tab_stop.replace(is_stop) != is_stop {
                    self.mark(row);
                }
            }
        }
    }

    fn mark(&self, row: &Row) {
        for selector in [MENU, "[data-sortable-line] [data-sortable-collapse]"] {
            if let Some(control) = markers::find_own(&row.element, selector) {
                row.attributes.put(&control, "tabindex", Some("-1"));
            }
        }
        let index = if row.is_tab_stop.get() { "0" } else { "-1" };
        row.attributes.put(&row.activator(), "tabindex", Some(index));
    }

    fn on_key(&self, row: &Row, event: &CapturedEvent) -> bool {
        if asks_for_menu(event)
            && let Some(trigger) = markers::find_own(&row.element, MENU)
        {
            trigger.click();
            return true;
        }
        false
    }
}

fn asks_for_menu(event: &CapturedEvent) -> bool {
    event.is_menu_key() || (event.key() == "ArrowDown" && event.keyboard().alt_key())
}
