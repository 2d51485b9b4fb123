//! The one function that every move goes through, from a pointer, a key or a menu.

use super::{
    registry::Registry,
    rendering::{FocusTarget, RowRenderer, move_to_neighbour},
};
use crate::{
    ItemId,
    dom::{element, measure::ScrollPositions},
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
    host.update();
    let shown = host.last_shown();
    let Some(from) = shown.find(held) else { return };
    // The app's callbacks may remove what these are read from.
    let (item_label, list_label) = (registry.label(held), registry.list_label(list));
    let role = registry.with_rules(&shown).role(list);

    let is_taken = host.carry_out(request, &shown);

    host.update();
    let shown_after = host.last_shown();
    renderer.moved = items.iter().cloned().collect();
    let focused = registry.row(held).and_then(|row| FocusTarget::focused_in(&row));
    let scroll_positions = renderer.scroll_positions.clone();
    renderer.refresh(registry, None, true);
    let target = registry.list(list);
    // A virtual list at its end scrolls back between losing the placeholder and getting the row.
    if registry.virtualized_by(list).is_some() {
        scroll_positions.inspect(ScrollPositions::restore);
    }
    let is_folded_away = target.is_some_and(|list| element::is_folded_away(&list.dom.element));
    match focus_target.or(focused) {
        Some(focused) if is_folded_away => move_to_neighbour(registry, &from, focused),
        _ if focus_target.is_some() => renderer.reveal(registry, held, focus_target),
        _ => {}
    }
    renderer.finish_update(registry);
    if !is_taken {
        return;
    }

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
        (others.min(*slot), others + if held.is_guest() { items.len() } else { 1 })
    };
    let announcement = Announcement {
        kind: if role == ListRole::Zone || (role == ListRole::Presorted && held.is_guest()) {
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
