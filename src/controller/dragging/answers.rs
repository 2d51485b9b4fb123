//! The page's answers to a drag's questions.

use std::rc::Rc;

use super::session::Session;
use crate::{
    ItemId,
    controller::{input::Input, registry::Page, rendering::Screen},
    dom::{
        element,
        events::listen::{self, Handler},
        preview::{
            Placeholder,
            drag_preview::{self, Preview},
        },
    },
    drag::{self, Frame, Lift, Measurement, Phase, Question, Rect, Setup},
    list::{Role, Spot},
};

/// A question that cannot be answered cancels the drag. A scroll that moves nothing has no answer.
pub(super) fn answer(
    page: &Page,
    screen: &mut Screen,
    session: Option<&mut Session>,
    phase: Phase,
    question: Question,
) -> Option<drag::Input> {
    let answer = match question {
        Question::Lift(item) => {
            lift(page, screen, &item, phase.pointer().is_some()).map(drag::Input::Lifted)
        }
        Question::Measure(setup) => session
            .and_then(|session| measure(page, screen, session, &setup))
            .map(|measurement| drag::Input::Measured(Box::new(measurement))),
        Question::Probe(slots) => session.and_then(|Session { preview, room, .. }| {
            let Spot { list, index } = room.as_ref()?;
            Some(drag::Input::Probed(preview.probe(&page.list(list)?.dom, &slots, *index)))
        }),
        Question::Survey(list) => session.zip(page.options.survey).map(|(session, survey)| {
            let regions = survey.regions(&page.dom_lists(), &list, &session.preview);
            drag::Input::Surveyed(list, regions)
        }),
        Question::Reveal(slot, rect) => session
            .and_then(|session| reveal(page, &session.preview, &slot, rect))
            .map(drag::Input::Scrolled),
        Question::Scroll(nudges) => {
            let surroundings = session?.preview.surroundings();
            let has_moved = surroundings.scroll(&nudges);
            return has_moved.then(|| drag::Input::Scrolled(surroundings.frame()));
        }
    };
    Some(answer.unwrap_or(drag::Input::Cancel))
}

fn lift(page: &Page, screen: &mut Screen, item: &ItemId, by_pointer: bool) -> Option<Lift> {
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
    let (rect, own_offset, is_out_of_flow) = drag_preview::before_lift(&row);
    Some(Lift {
        carried: component.selection().carried_with(item, page.with_rules(&screen.shown)),
        rect,
        own_offset,
        must_float: is_out_of_flow || (by_pointer && component.has_preview()),
        is_virtual: home.window.is_some(),
    })
}

fn measure(
    page: &Page,
    screen: &mut Screen,
    Session { preview, room, wheel, .. }: &mut Session,
    setup: &Setup,
) -> Option<Measurement> {
    if *room != setup.room {
        screen.sight(page, Some(preview.row()));
        room.clone_from(&setup.room);
    }
    let list = page.list(&setup.list)?;
    let home = page.list(&preview.row().spot()?.list)?;
    screen.stop_slides();
    if setup.floats && !preview.floats() {
        // A wheel over a row in the top layer would scroll the window, not what lies under it.
        let sender = page.sender.clone();
        let handler: Handler = Rc::new(move |heard| sender(Input::DuringGesture(heard)));
        *wheel = listen::on(&preview.row().element, &["wheel"], &handler);
        let twin = page.options.twin.filter(|_| home.spec.role == Role::Palette);
        preview.leave_flow(page.options.placeholder.unwrap_or(&Placeholder), twin);
    }
    let room = setup.room.as_ref().and_then(|room| Some((page.list(&room.list)?, room.index)));
    preview.reset(room.as_ref().map(|(list, index)| (&*list.dom, *index)));
    let own_room = setup.room.as_ref().filter(|room| room.list == setup.list);
    Some(preview.measure(&list.dom, own_room.map(|room| room.index), setup.around))
}

fn reveal(page: &Page, preview: &Preview, slot: &Spot, rect: Option<Rect>) -> Option<Frame> {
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
