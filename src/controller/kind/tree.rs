//! A tree in the page, after the WAI-ARIA tree pattern.

use std::rc::Rc;

use super::{
    traits::{KeyContext, KindInPage, Navigation},
    type_ahead,
};
use crate::{
    ItemId, ListId, Text,
    controller::host::Host,
    dom::{
        element,
        events::CapturedEvent,
        measure::list_boxes,
        preview::drag_preview::DragPreview,
        rows::{List, Row},
        style::css,
    },
    drag::ListBox,
    list::{ListPosition, Shown, TreeKind},
};

const TREE_ITEM: &str = "[role=treeitem]";

impl KindInPage for TreeKind {
    fn measure_lists(
        &self,
        lists: &[Rc<List>],
        asked: &ListId,
        preview: &DragPreview,
    ) -> Vec<ListBox> {
        let list = lists.iter().find(|list| list.id == *asked);
        list.map(|list| list_boxes::of_branch(list, preview)).into_iter().collect()
    }

    fn focus_order<'a>(&self, host: &dyn Host, shown: &'a Shown, _: &ListId) -> Vec<&'a ItemId> {
        shown.outline(&|item| host.branches().is_open(item) && !host.is_undisplayed(item))
    }

    fn on_key(&self, cx: &KeyContext<'_>, event: &CapturedEvent) -> Option<Navigation> {
        if let Some(arrow) = cx.cross_arrow {
            return step_across(cx, (arrow.sign > 0.0) != css::is_right_to_left(&cx.row.element));
        }
        match event.key().as_str() {
            _ if !cx.host.is_one_tab_stop() || !event.is_letter() => None,
            "*" => open_level(cx),
            _ => {
                let mut rows = self.focus_order(cx.host, cx.shown, &ListId::MAIN);
                rows.retain(|item| !cx.host.is_undisplayed(item));
                let from = rows.iter().position(|item| **item == cx.row.item)?;
                let found = type_ahead::find(event, &rows, from, cx.label);
                Some(found.cloned().map_or(Navigation::Stay, Navigation::To))
            }
        }
    }

    /// A name that came from a tree item's content would have the names of all its controls in it.
    fn name(&self, host: &dyn Host, row: &Row, label: &str) {
        if host.is_one_tab_stop() && element::matches(&row.element, TREE_ITEM) {
            row.attributes.put(&row.element, "aria-label", Some(label));
        }
    }

    fn describe(&self, host: &dyn Host, shown: &Shown, row: &Row) -> Option<String> {
        if !host.is_one_tab_stop() {
            return None;
        }
        let is_open = || if host.branches().is_open(&row.item) { "true" } else { "false" };
        let state = is_branch(host, shown, &row.item).then(is_open);
        if element::matches(&row.element, TREE_ITEM) {
            row.attributes.put(&row.element, "aria-expanded", state);
        }
        // With the focus on a handle, screen readers say nothing of the tree item around it.
        let handle = Some(row.activator()).filter(|handle| *handle != row.element)?;
        row.attributes.put(&handle, "aria-expanded", state);
        let (ListPosition { list, index }, above) = (row.position()?, shown.ancestors(&row.item));
        Some(host.translate(Text::Level(above.len() + 1, index + 1, shown.items_of(&list).len())))
    }
}

fn is_branch(host: &dyn Host, shown: &Shown, item: &ItemId) -> bool {
    !shown.items_of(&ListId::under(item)).is_empty() || host.branches().may_have_children(item)
}

/// Inwards opens a branch and then enters it; outwards closes it and then goes to the parent.
fn step_across(cx: &KeyContext<'_>, is_inwards: bool) -> Option<Navigation> {
    let KeyContext { host, shown, row, label, .. } = *cx;
    let (branches, item, list) = (host.branches(), &row.item, row.position()?.list);
    if is_branch(host, shown, item) && branches.is_open(item) != is_inwards {
        branches.set_open(item, is_inwards);
        let told = if is_inwards { Text::Opened } else { Text::Closed };
        return Some(Navigation::Announce(host.translate(told(&label(item)))));
    }
    let children = shown.items_of(&ListId::under(item));
    let first_child = || children.iter().find(|child| !host.is_undisplayed(child));
    let next = if is_inwards { first_child() } else { list.parent() };
    Some(next.cloned().map_or(Navigation::Stay, Navigation::To))
}

/// Opens the row's branch and those of its siblings.
fn open_level(&KeyContext { host, shown, row, .. }: &KeyContext<'_>) -> Option<Navigation> {
    let mut level = shown.items_of(&row.position()?.list).to_vec();
    level.retain(|item| is_branch(host, shown, item));
    if level.is_empty() {
        return Some(Navigation::Stay);
    }
    host.branches().set_all_open(&level, true);
    Some(Navigation::Announce(host.translate(Text::OpenedLevel)))
}
