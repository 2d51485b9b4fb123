//! The one function that every move goes through, from a pointer, a key or a menu.

use super::{
    registry::Registry,
    rendering::{FocusTarget, RowRenderer, move_to_neighbour},
};
use crate::{
    ItemId,
    dom::element,
    drag::{Announcement, AnnouncementKind},
    list::{ListPosition, ListRole, Move},
};

/// Applies the move, places the rows and announces it. With a `focus_target`, that control of the
/// held row gets the focus.
pub(super) fn commit(
    registry: &Registry,
    renderer: &mut RowRenderer,
    request: &Move,
    focus_target: Option<FocusTarget>,
) {
    let Move { items, held, list, slot } = request;
    let host = &registry.host;
    let shown = host.shown_untracked();
    let Some(from) = shown.find(held) else { return };
    // The app's callbacks may remove what these are read from.
    let (item_label, list_label) = (registry.label(held), registry.list_label(list));
    let role = registry.with_rules(&shown).role(list);

    host.carry_out(request, &shown);

    let shown_after = host.shown_untracked();
    renderer.moved = items.iter().cloned().collect();
    let focused = registry.row(held).and_then(|row| FocusTarget::focused_in(&row));
    renderer.refresh(registry, None, true);
    if registry.row(held).is_some_and(|row| element::is_folded_away(&row.element)) {
        focus_target.or(focused).inspect(|target| move_to_neighbour(registry, &from, *target));
    } else if let Some(focus_target) = focus_target {
        renderer.focus(registry, held, focus_target);
    } else if registry.list(list).is_some_and(|list| list.virtual_list.is_some())
        && shown_after.find_again(held, &from).is_some_and(|now| now != from)
    {
        // A virtual list that was at its end has scrolled back, between losing the placeholder and getting the row.
        renderer.reveal(registry, held, None);
    }
    renderer.finish_update(registry);

    // The announced position comes from the request, since a controlled list's app may not have
    // applied the change yet. But other moved rows, or the app's own sorting, may have put the held
    // row elsewhere, and then it is looked up.
    let others = shown.items_of(list).len() - usize::from(from.list == *list);
    let may_land_elsewhere = items.len() > 1 || role == ListRole::Presorted;
    let (index, total) = if may_land_elsewhere
        && let Some(position) = shown_after.find(held)
        && position.list == *list
    {
        (position.index, shown_after.items_of(list).len())
    } else {
        (others.min(*slot), others + 1)
    };
    let announcement = Announcement {
        kind: if role == ListRole::Zone {
            AnnouncementKind::DroppedOnZone
        } else {
            AnnouncementKind::Dropped
        },
        position: ListPosition { list: list.clone(), index },
        total,
        others: items.len().saturating_sub(1),
    };
    renderer.announcements.announce(registry, &item_label, &list_label, &announcement);
}

/// Renders an item that the user has added, announces it, and moves the focus to its row.
pub(super) fn show_added(registry: &Registry, renderer: &mut RowRenderer, item: &ItemId) {
    renderer.refresh(registry, None, true);
    renderer.focus(registry, item, FocusTarget::Activator);
    let Some(position) = renderer.shown.find(item) else { return };
    let total = renderer.shown.items_of(&position.list).len();
    let list_label = registry.list_label(&position.list);
    let announcement = Announcement { kind: AnnouncementKind::Added, position, total, others: 0 };
    renderer.announcements.announce(registry, &registry.label(item), &list_label, &announcement);
}
