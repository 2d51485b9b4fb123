//! Keys that move the focus between rows while none is held.

use crate::{
    ItemId, ListId, Orientation,
    controller::{
        kind::{KeyContext, Navigation},
        registry::Registry,
        rendering::{FocusTarget, RowRenderer},
    },
    dom::{element, events::CapturedEvent, rows::Row},
    drag::{Axis, Direction, Key, Rect},
    list::Shown,
};

pub(crate) fn navigation_key(event: &CapturedEvent) -> Option<Key> {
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
    } else if registry.options.tab_order.is_some_and(|tab_order| tab_order.on_key(row, event)) {
        return true;
    }
    let (shown, label) = (renderer.shown.clone(), &|item: &ItemId| registry.label(item));
    let Some(list) = row.position().and_then(|at| registry.list(&at.list)) else { return false };
    let flow = if list.dom.orientation.get() == Orientation::Vertical { Axis::Y } else { Axis::X };
    let key =
        navigation_key(event).filter(|_| !event.has_modifier() && !event.keyboard().shift_key());
    let cross_arrow = match key {
        Some(Key::Arrow(arrow)) if arrow.axis != flow => Some(arrow),
        _ => None,
    };
    let cx = KeyContext { host: &*registry.host, shown: &shown, row, cross_arrow, label };
    let along_list = || navigation_for(registry, &shown, row, (&list.spec.id, flow), key?);
    match registry.kind.on_key(&cx, event).or_else(along_list) {
        Some(Navigation::To(item)) => renderer.focus(registry, &item, FocusTarget::Activator),
        Some(Navigation::Announce(text)) => renderer.announcements.say(registry, text),
        Some(Navigation::Stay) => {}
        None => return false,
    }
    true
}

/// `None` leaves the key to the browser.
fn navigation_for(
    registry: &Registry,
    shown: &Shown,
    row: &Row,
    (list, flow): (&ListId, Axis),
    key: Key,
) -> Option<Navigation> {
    let (host, kind) = (&*registry.host, registry.kind);
    let is_displayed = |item: &&ItemId| !host.is_undisplayed(item);
    let rows = kind.focus_order(host, shown, list);
    let at = rows.iter().position(|item| **item == row.item)?;
    let (mut before, mut after) = (rows[..at].iter().copied(), rows[at + 1..].iter().copied());
    let next = match key {
        Key::Home => before.find(is_displayed),
        Key::End => after.rfind(is_displayed),
        Key::Arrow(Direction { axis, sign }) if axis == flow => {
            let is_onwards = (sign > 0.0) != registry.is_reversed(list);
            if is_onwards { after.find(is_displayed) } else { before.rfind(is_displayed) }
        }
        Key::Arrow(_) if flow == Axis::Y => return None,
        Key::Arrow(key) => {
            let onwards: &mut dyn Iterator<Item = _> =
                if key.sign > 0.0 { &mut after } else { &mut before.rev() };
            Some(in_next_line(registry, &element::rect(&row.element), onwards)?)
        }
        Key::PageUp | Key::PageDown => return None,
    };
    Some(next.cloned().map_or(Navigation::Stay, Navigation::To))
}

/// For Up and Down in a grid: finds the first line of `items` above or below `from`, and in it the
/// row that is nearest horizontally.
fn in_next_line<'a>(
    registry: &Registry,
    from: &Rect,
    items: &mut dyn Iterator<Item = &'a ItemId>,
) -> Option<&'a ItemId> {
    let (mut line, mut nearest, mut least_distance) = (None, None, f64::INFINITY);
    for item in items {
        let Some(rect) = registry.row(item).map(|row| element::rect(&row.element)) else {
            continue;
        };
        if rect.has_no_size() || rect.overlaps(from, Axis::Y) {
            continue;
        } else if !rect.overlaps(line.get_or_insert(rect), Axis::Y) {
            break;
        }
        let distance = (rect.center().x - from.center().x).abs();
        if distance < least_distance {
            (nearest, least_distance) = (Some(item), distance);
        }
    }
    nearest
}
