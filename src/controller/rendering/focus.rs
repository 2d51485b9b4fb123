//! Keeps the focus on a row's control through moves, and hands it on when the row goes.

use web_sys::HtmlElement;

use crate::{
    controller::registry::Registry,
    dom::{
        element, focus,
        measure::ClippingAncestors,
        rows::{
            Row,
            markers::{self, MENU},
        },
    },
    list::ListPosition,
};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FocusTarget {
    Activator,
    Menu,
}

impl FocusTarget {
    /// Which control counts as focused, or `None` if `focus` is outside the row.
    pub(super) fn of(row: &Row, focus: &HtmlElement) -> Option<Self> {
        let is_inside = row.element.contains(Some(focus));
        is_inside.then(|| if element::matches(focus, MENU) { Self::Menu } else { Self::Activator })
    }

    pub(crate) fn focused_in(row: &Row) -> Option<Self> {
        Self::of(row, &element::focused(&row.element)?)
    }

    fn element_in(self, row: &Row) -> HtmlElement {
        let menu = if self == Self::Menu { markers::find_own(&row.element, MENU) } else { None };
        menu.unwrap_or_else(|| row.activator())
    }
}

/// Scrolls to a row. With a `target`, focuses that unless the focus is in the row already.
pub(super) fn reveal(registry: &Registry, row: &Row, target: Option<FocusTarget>) {
    if let Some(target) = target
        && !element::focused(&row.element)
            .is_some_and(|focus| markers::is_own(&row.element, &focus))
    {
        element::focus(&target.element_in(row));
    }
    if let Some(list) = row.position().and_then(|position| registry.list(&position.list)) {
        // A tree's row has its children in it, and may be taller than the view.
        let line = markers::find_own(&row.element, "[data-sortable-line]");
        let rect = element::rect(line.as_ref().unwrap_or(&row.element));
        ClippingAncestors::of(&list.dom.element).reveal(rect);
    }
}

/// Focuses the row nearest to where a removed row was, else the list's parent row, else the list.
pub(crate) fn move_to_neighbour(registry: &Registry, from: &ListPosition, target: FocusTarget) {
    let Some(list) = registry.list(&from.list) else { return };
    let (rows, parent) = (list.dom.rows(), from.list.parent().and_then(|it| registry.row(it)));
    let (before, after) =
        rows.split_at(rows.partition_point(|row| row.index_in(&from.list) < Some(from.index)));
    let nearest_first = after.iter().chain(before.iter().rev()).chain(&parent);
    focus::hand_on(&mut nearest_first.map(|row| target.element_in(row)), &list.dom.element);
}
