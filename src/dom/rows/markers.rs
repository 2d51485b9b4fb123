//! The data attributes that identify rows and their controls.

use web_sys::{Element, HtmlElement};

use crate::{
    ItemId,
    dom::{attributes::Attributes, element},
    drag::Orientation,
};

pub(crate) const ROW: &str = "[data-sortable-item]";
pub(crate) const HANDLE: &str = "[data-sortable-handle]";
pub(crate) const MENU: &str = "[data-sortable-menu]";
/// A press on one of these never starts a drag, even in a row that has no handle.
pub(crate) const INTERACTIVE: &str = "input,textarea,select,option,\
    [contenteditable]:not([contenteditable=false]),video[controls],audio,[role=slider],dialog,\
    [role=dialog],[popover],[data-sortable-menu],[data-sortable-ignore]";
/// The library's own buttons, splitters and menus.
pub(crate) const CONTROL: &str = "[data-sortable-named],[data-sortable-action],[data-sortable-add],\
    [data-sortable-customize],[data-sortable-popup]";

/// What a row shows of its item's state.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct RowFlags {
    pub(crate) locked: bool,
    /// Locked, or in a disabled list.
    pub(crate) disabled: bool,
    pub(crate) selected: bool,
    pub(crate) selectable: bool,
    /// Found by a tree's `search`.
    pub(crate) matched: bool,
}

impl RowFlags {
    pub(crate) fn show_on(self, row: &Element, attributes: &Attributes) {
        attributes.put(row, "data-locked", self.locked.then_some(""));
        attributes.put(row, "data-disabled", self.disabled.then_some(""));
        attributes.put(row, "data-selected", self.selected.then_some(""));
        attributes.put(row, "data-match", self.matched.then_some(""));
    }
}

pub(super) fn mark_as_row(row: &Element, item: &ItemId) {
    element::set_fixed(row, "data-sortable-item", "");
    element::set(row, "data-id", item.id());
    if !item.group().is_empty() {
        element::set(row, "data-group", item.group());
    }
}

/// The identity that a row's attributes give.
pub(crate) fn item_of(row: &Element) -> Option<ItemId> {
    let id = element::get(row, "data-id")?;
    Some(ItemId::from_parts(&element::get(row, "data-group").unwrap_or_default(), &id))
}

/// Whether an element belongs to this row and not to a row nested in it.
pub(crate) fn is_own(row: &HtmlElement, part: &Element) -> bool {
    element::closest(part, ROW).as_ref() == Some(row)
}

/// The first match that belongs to this row and not to a row nested in it.
pub(crate) fn find_own(row: &HtmlElement, selector: &'static str) -> Option<HtmlElement> {
    let is_own = |found: &HtmlElement| is_own(row, found);
    let first = element::query(row, selector)?;
    if is_own(&first) {
        Some(first)
    } else {
        element::query_all(row, selector).into_iter().find(is_own)
    }
}

/// The value of a list's `data-orientation`.
pub(crate) fn orientation_name(orientation: Orientation) -> &'static str {
    match orientation {
        Orientation::Vertical => "vertical",
        Orientation::Horizontal => "horizontal",
        Orientation::Grid => "grid",
    }
}
