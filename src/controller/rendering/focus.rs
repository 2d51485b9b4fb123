//! Keeps the focus on a row's control through moves, and hands it on when the row goes.

use web_sys::HtmlElement;

use crate::{
    controller::registry::Page,
    dom::{
        element,
        measure::Surroundings,
        rows::{
            Row,
            markers::{self, MENU},
        },
    },
    list::Spot,
};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FocusTarget {
    Grip,
    Menu,
}

impl FocusTarget {
    /// The one that stands for `focus`, if that is in the row.
    pub(super) fn of(row: &Row, focus: &HtmlElement) -> Option<Self> {
        let is_inside = row.element.contains(Some(focus));
        is_inside.then(|| if element::is(focus, MENU) { Self::Menu } else { Self::Grip })
    }

    pub(crate) fn focused_in(row: &Row) -> Option<Self> {
        Self::of(row, &element::focused(&row.element)?)
    }

    fn element_in(self, row: &Row) -> HtmlElement {
        let menu = if self == Self::Menu { markers::own(&row.element, MENU) } else { None };
        menu.unwrap_or_else(|| row.grip())
    }
}

/// Scrolls to a row, and focuses its control unless the focus is in the row already.
pub(super) fn go_to(page: &Page, row: &Row, control: FocusTarget) {
    if !element::focused(&row.element).is_some_and(|focus| markers::is_own(&row.element, &focus)) {
        element::focus(&control.element_in(row));
    }
    if let Some(list) = row.spot().and_then(|spot| page.list(&spot.list)) {
        Surroundings::of(&list.dom.element).reveal(element::rect(&row.element));
    }
}

/// Focuses the row nearest to where another was, else the list's parent row, else the list.
pub(super) fn hand_on(page: &Page, from: &Spot, control: FocusTarget) {
    let Some(list) = page.list(&from.list) else { return };
    let neighbour = list.dom.row_from(from.index).or_else(|| list.dom.rows().last().cloned());
    if let Some(heir) = neighbour.or_else(|| page.row(from.list.parent()?)) {
        return element::focus(&control.element_in(&heir));
    }
    if !list.dom.element.has_attribute("tabindex") {
        element::set(&list.dom.element, "tabindex", "-1");
    }
    element::focus(&list.dom.element);
}
