//! Keys that move the focus between rows while none is held.

use crate::{
    ItemId, ListId, Orientation,
    controller::{
        registry::Registry,
        rendering::{FocusTarget, RowRenderer},
    },
    dom::{
        element,
        events::CapturedEvent,
        rows::{
            Row,
            markers::{self, MENU},
        },
        style::css,
    },
    drag::{Axis, Direction, Key, Rect},
    list::Shown,
};

pub(super) fn navigation_key(event: &CapturedEvent) -> Option<Key> {
    let arrow = |axis, sign| Key::Arrow(Direction { axis, sign });
    Some(match event.key().as_str() {
        "ArrowUp" => arrow(Axis::Y, -1.0),
        "ArrowDown" => arrow(Axis::Y, 1.0),
        "ArrowLeft" => arrow(Axis::X, -1.0),
        "ArrowRight" => arrow(Axis::X, 1.0),
        "Home" => Key::Home,
        "End" => Key::End,
        "PageUp" => Key::PageUp,
        "PageDown" => Key::PageDown,
        _ => return None,
    })
}

/// Returns whether the event was handled.
pub(super) fn navigate(
    registry: &Registry,
    renderer: &mut RowRenderer,
    row: &Row,
    event: &CapturedEvent,
) -> bool {
    if event.name != "keydown" || event.target != Some(row.activator()) {
        return false;
    } else if registry.options.single_tab_stop && asks_for_menu(event) {
        let Some(trigger) = markers::find_own(&row.element, MENU) else { return false };
        trigger.click();
        return true;
    } else if event.has_modifier() || event.keyboard().shift_key() {
        return false;
    }
    let shown = renderer.shown.clone();
    let Some(navigation) =
        navigation_key(event).and_then(|key| navigation_for(registry, &shown, row, key))
    else {
        return false;
    };
    match navigation {
        Navigation::To(item) => renderer.focus(registry, &item, FocusTarget::Activator),
        Navigation::SetOpen(is_open) => registry.host.set_open(&row.item, is_open),
        Navigation::Stay => {}
    }
    true
}

fn asks_for_menu(event: &CapturedEvent) -> bool {
    match event.key().as_str() {
        "F10" => event.keyboard().shift_key(),
        "ArrowDown" => event.keyboard().alt_key(),
        key => key == "ContextMenu",
    }
}

enum Navigation {
    To(ItemId),
    SetOpen(bool),
    /// At the end of the list the key still must not scroll the page.
    Stay,
}

/// `None` leaves the key to the browser.
fn navigation_for(registry: &Registry, shown: &Shown, row: &Row, key: Key) -> Option<Navigation> {
    let list = registry.list(&row.position()?.list)?;
    let is_tree = registry.has_branch(&row.item);
    let is_displayed = |item: &&ItemId| !registry.host.is_undisplayed(item);
    let rows = if is_tree {
        shown.outline(&|item| registry.host.is_open(item) && is_displayed(&item))
    } else {
        shown.items_of(&list.spec.id).iter().collect()
    };
    let at = rows.iter().position(|item| **item == row.item)?;
    let (mut before, mut after) = (rows[..at].iter().copied(), rows[at + 1..].iter().copied());
    let flow = if list.dom.orientation.get() == Orientation::Vertical { Axis::Y } else { Axis::X };
    let next = match key {
        Key::Home => before.find(is_displayed),
        Key::End => after.rfind(is_displayed),
        Key::Arrow(Direction { axis, sign }) if axis == flow => {
            let is_onwards = (sign > 0.0) != registry.is_reversed(&list.spec.id);
            if is_onwards { after.find(is_displayed) } else { before.rfind(is_displayed) }
        }
        Key::Arrow(Direction { sign, .. }) if is_tree => {
            let is_inwards = (sign > 0.0) != css::is_right_to_left(&row.element);
            return Some(in_tree(registry, shown, &row.item, &list.spec.id, is_inwards));
        }
        Key::Arrow(Direction { sign, .. }) if flow == Axis::X => {
            let from = element::rect(&row.element);
            let below = || in_next_line(registry, &from, after);
            Some(if sign > 0.0 { below()? } else { in_next_line(registry, &from, before.rev())? })
        }
        Key::Arrow(_) | Key::PageUp | Key::PageDown => return None,
    };
    Some(next.cloned().map_or(Navigation::Stay, Navigation::To))
}

/// Inwards opens a branch and then enters it; outwards closes it and then goes to the parent.
fn in_tree(
    registry: &Registry,
    shown: &Shown,
    item: &ItemId,
    list: &ListId,
    is_inwards: bool,
) -> Navigation {
    let children = shown.items_of(&ListId::under(item));
    let has_children = !children.is_empty() || registry.host.may_have_children(item);
    if has_children && registry.host.is_open(item) != is_inwards {
        return Navigation::SetOpen(is_inwards);
    }
    let first_child = || children.iter().find(|child| !registry.host.is_undisplayed(child));
    let next = if is_inwards { first_child() } else { list.parent() };
    next.cloned().map_or(Navigation::Stay, Navigation::To)
}

/// For Up and Down in a grid: finds the first line of `items` above or below `from`, and in it the
/// row that is nearest horizontally.
fn in_next_line<'a>(
    registry: &Registry,
    from: &Rect,
    items: impl Iterator<Item = &'a ItemId>,
) -> Option<&'a ItemId> {
    let mut others = items
        .filter_map(|item| Some((item, element::rect(&registry.row(item)?.element))))
        .filter(|(_, rect)| !rect.has_no_size() && !rect.overlaps(from, Axis::Y))
        .peekable();
    let &(_, line) = others.peek()?;
    let distance_x = |rect: &Rect| (rect.center().x - from.center().x).abs();
    let in_line = others.take_while(|(_, rect)| rect.overlaps(&line, Axis::Y));
    in_line.min_by(|(_, a), (_, b)| distance_x(a).total_cmp(&distance_x(b))).map(|(item, _)| item)
}
