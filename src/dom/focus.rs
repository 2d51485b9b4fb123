//! Keeps the focus on a row's control through moves, and hands it on when the row goes.

use std::rc::Rc;

use web_sys::HtmlElement;

use super::{
    element::{self, HANDLE, MENU},
    stage::{ListNode, RowNode, Stage},
    surroundings::Surroundings,
};
use crate::ItemId;

/// Which kind of control stands for `focus`, if that is in the row.
pub(super) fn control_in(row: &RowNode, focus: &HtmlElement) -> Option<&'static str> {
    row.element.contains(Some(focus)).then(|| if element::is(focus, MENU) { MENU } else { HANDLE })
}

impl Stage {
    /// Focuses the row nearest to an index, else the list's parent row, else the list.
    pub(super) fn focus_neighbour(&self, list: &ListNode, index: usize, control: &str) {
        let (first, count) = (list.first.get(), list.rows().len());
        let neighbour = list.row(index.min((first + count).saturating_sub(1)).max(first));
        let heir = neighbour.or_else(|| self.row(list.spec.id.parent()?));
        element::focus(
            &heir.map_or_else(|| focusable(&list.element), |heir| control_of(&heir, control)),
        );
    }

    /// The kind of control that has the focus, if the focus is in this row.
    pub(crate) fn focused_control(&self, id: &ItemId) -> Option<&'static str> {
        let row = self.row(id)?;
        control_in(&row, &element::focused(&row.element)?)
    }

    /// Scrolls to a row and focuses it, now or when a virtual list has rendered it.
    pub(crate) fn focus_row(
        self: &Rc<Self>,
        id: &ItemId,
        control: &'static str,
        list: &ListNode,
        index: usize,
    ) {
        self.upkeep.wants_focus.set(Some((id.clone(), control)));
        let mut is_listed = false;
        self.host.read_list(&list.spec, &mut |ids| is_listed = ids.get(index) == Some(id));
        match list.window.as_ref().filter(|_| is_listed) {
            Some(window) => {
                window.reveal(index);
                self.refresh(false);
            }
            None => {
                self.try_focus();
                self.upkeep.wants_focus.take();
            }
        }
    }

    pub(super) fn try_focus(&self) {
        let Some((id, control)) = self.upkeep.wants_focus.take() else { return };
        let row = self.row(&id);
        let (Some(list), Some(row)) = (row.as_ref().and_then(|row| row.list()), row) else {
            return self.upkeep.wants_focus.set(Some((id, control)));
        };
        if !element::focused(&row.element)
            .is_some_and(|focus| element::is_own(&row.element, &focus))
        {
            element::focus(&control_of(&row, control));
        }
        Surroundings::of(&list.element).reveal(super::flip::resting_rect(&row.element));
    }
}

fn control_of(row: &RowNode, control: &str) -> HtmlElement {
    element::own(&row.element, control).unwrap_or_else(|| row.grip())
}

fn focusable(list: &HtmlElement) -> HtmlElement {
    if !element::is(list, "[tabindex]") {
        element::set_all(list, "tabindex=-1");
    }
    list.clone()
}
