//! The page's answers to a drag's questions. `None` means that the drag cannot go on.

use super::{input::Input, page::Page, screen::Screen};
use crate::{
    ItemId,
    dom::{
        element,
        preview::{self, Preview},
        stand_in::Placeholder,
    },
    drag::{Frame, Lift, Measurement, Rect, Setup},
    list::{Role, Spot},
};

pub(super) fn lift(
    page: &Page,
    screen: &mut Screen,
    item: &ItemId,
    by_pointer: bool,
) -> Option<Lift> {
    let component = &page.component;
    if !by_pointer {
        element::focus(&page.row(item)?.grip());
    }
    if !component.may_lift(item) {
        return None;
    }
    let row = page.row(item)?;
    let home = page.list(&row.spot()?.list)?;
    screen.stop_slides();
    let (rect, own_offset, is_out_of_flow) = preview::before_lift(&row);
    Some(Lift {
        carried: component.selection().carried_with(item, page.with_rules(&screen.shown)),
        rect,
        own_offset,
        must_float: is_out_of_flow || (by_pointer && component.has_preview()),
        is_virtual: home.window.is_some(),
    })
}

pub(super) fn measure(
    page: &Page,
    screen: &mut Screen,
    preview: &mut Preview,
    setup: &Setup,
) -> Option<Measurement> {
    let list = page.list(&setup.list)?;
    let home = page.list(&preview.row().spot()?.list)?;
    screen.stop_slides();
    if setup.floats && !preview.floats() {
        let twin = page.options.twin.filter(|_| home.spec.role == Role::Palette);
        preview.leave_flow(page.options.placeholder.unwrap_or(&Placeholder), twin);
    }
    let room = setup.room.as_ref().and_then(|room| Some((page.list(&room.list)?, room.index)));
    preview.reset(room.as_ref().map(|(list, index)| (&*list.dom, *index)));
    let own_room = setup.room.as_ref().filter(|room| room.list == setup.list);
    Some(preview.measure(&list.dom, own_room.map(|room| room.index), setup.around))
}

pub(super) fn reveal(
    page: &Page,
    preview: &Preview,
    slot: &Spot,
    rect: Option<Rect>,
) -> Option<Frame> {
    let list = page.list(&slot.list)?;
    if let Some(rect) = rect {
        preview.surroundings().reveal(rect);
    }
    if let Some(window) = &list.window {
        window.reveal(slot.index);
        page.send(Input::Refresh { animate: false });
    } else if rect.is_none() {
        preview.surroundings().reveal(element::rect(&*page.box_of(&slot.list)?));
    }
    Some(preview.surroundings().frame())
}
