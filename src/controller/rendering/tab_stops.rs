//! Chooses the row of each list that Tab reaches, with `single_tab_stop`.

use std::rc::Rc;

use crate::{
    controller::registry::Registry,
    dom::{rows::Row, style::css},
};

/// The tab stop is the row that last had the focus, and until then the first. A whole tree has one.
pub(crate) fn update(registry: &Registry, focused: Option<&Rc<Row>>) {
    if !registry.options.single_tab_stop {
        return;
    }
    let (branches, tops): (Vec<_>, Vec<_>) =
        registry.lists().into_iter().partition(|list| list.spec.is_branch);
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
                registry.name_controls(row);
            }
        }
    }
}
