//! The one function that every move goes through, from a pointer, a key or a menu.

use super::{
    registry::Page,
    rendering::{FocusTarget, Screen},
};
use crate::{
    ItemId,
    drag::{Announcement, Moment},
    list::{Move, Role, Spot},
};

/// Makes the move, shows it, says so, and gives the held row's `control` the focus.
pub(super) fn commit(
    page: &Page,
    screen: &mut Screen,
    request: &Move,
    control: Option<FocusTarget>,
) {
    let Move { items, held, list, slot } = request;
    let component = &page.component;
    let shown = component.latest_shown();
    let lists = page.with_rules(&shown);
    let Some(from) = shown.find(held) else { return };
    // The app's callbacks may remove what these are read from.
    let (item_label, list_label) = (page.label(held), page.list_label(list));
    let role = lists.role(list);

    if let Some(on_drop) = page.list(list).and_then(|zone| zone.spec.on_drop.clone()) {
        items.iter().for_each(|item| on_drop(item));
    } else if lists.role(&from.list) == Role::Palette {
        request.changes(&shown).iter().for_each(|change| component.copy(change));
    } else {
        component.apply(&request.changes(&shown));
        if let Some(parent) = list.parent() {
            component.set_open(parent, true);
        }
    }

    let now = component.latest_shown();
    screen.moved = items.iter().cloned().collect();
    screen.refresh(page, None, true);
    if let Some(control) = control {
        screen.focus(page, held, control);
    }
    screen.settle(page);

    // A controlled list's app may not have applied the change yet, so the request is the guide,
    // unless the rows that came along or the app's own sorting have put the held one elsewhere.
    let others = shown.items_of(list).len() - usize::from(from.list == *list);
    let (index, total) =
        match (items.len() > 1 || role == Role::Presorted).then(|| now.find(held)).flatten() {
            Some(spot) if spot.list == *list => (spot.index, now.items_of(list).len()),
            _ => (others.min(*slot), others + 1),
        };
    let news = Announcement {
        moment: if role == Role::Zone { Moment::DroppedOnZone } else { Moment::Dropped },
        spot: Spot { list: list.clone(), index },
        total,
        others: items.len().saturating_sub(1),
    };
    screen.announce(page, &item_label, &list_label, &news);
}

/// Shows an item that the user has added, says so, and moves the focus to its row.
pub(super) fn welcome(page: &Page, screen: &mut Screen, item: &ItemId) {
    screen.refresh(page, None, true);
    screen.focus(page, item, FocusTarget::Grip);
    let Some(spot) = screen.shown.find(item) else { return };
    let total = screen.shown.items_of(&spot.list).len();
    let list_label = page.list_label(&spot.list);
    let news = Announcement { moment: Moment::Added, spot, total, others: 0 };
    screen.announce(page, &page.label(item), &list_label, &news);
}
