//! Steps the drag, and carries out its effects.

use gloo_timers::callback::Timeout;

use super::{answers::answer, session::Session};
use crate::{
    Outcome,
    controller::{
        commit::commit,
        input::Input,
        registry::Page,
        rendering::{FocusTarget, Screen},
    },
    dom::{events::listen, measure::Surroundings, preview::drag_preview::Preview},
    drag::{self, Context, DragState, Effect, Ending, Notice},
    list::Role,
};

#[derive(Default)]
pub(crate) struct Dragging {
    pub(crate) state: DragState,
    /// For a press that may become a drag.
    delay: Option<Timeout>,
    session: Option<Session>,
}

impl Dragging {
    pub(crate) fn preview(&mut self) -> Option<&mut Preview> {
        self.session.as_mut().map(|session| &mut session.preview)
    }

    /// The answer to a question is the next input, ahead of all that wait in the queue.
    pub(crate) fn drive(&mut self, page: &Page, screen: &mut Screen, input: drag::Input) {
        if let (drag::Input::Tick(_), Some(session)) = (&input, &mut self.session) {
            session.frame = None;
        }
        let mut inputs = vec![input];
        while let Some(input) = inputs.pop() {
            let shown = screen.shown.clone();
            let cx = Context { lists: page.with_rules(&shown), settings: &page.options.drag };
            for effect in self.state.step(input, cx) {
                inputs.extend(self.carry_out(page, screen, effect));
            }
        }
    }

    /// Returns the answer, if the effect is a question.
    fn carry_out(
        &mut self,
        page: &Page,
        screen: &mut Screen,
        effect: Effect,
    ) -> Option<drag::Input> {
        let session = self.session.as_mut();
        match effect {
            Effect::StartDelay(milliseconds) => {
                let sender = page.sender.clone();
                self.delay = Some(listen::after(milliseconds, move || {
                    sender(Input::Drag(drag::Input::DelayOver))
                }));
            }
            Effect::AwaitFrame => session?.await_frame(page),
            Effect::Later(input) => page.send(Input::Drag(input)),
            Effect::Hold { item, carried, pointer } => {
                self.session = Session::new(page, &item, &carried, pointer)
            }
            Effect::Draw(picture) => session?.draw(page, &picture),
            Effect::DrawHeld(picture) => session?.draw_held(&picture),
            Effect::Open(item) => page.component.set_open(&item, true),
            Effect::RestOn(item) => session?.rest_on(page, item),
            Effect::Announce(news) => {
                screen.announce(page, &session?.label, &page.list_label(&news.spot.list), &news)
            }
            // An app that has cancelled expects to hear of nothing but the end.
            Effect::Notify(Notice::Move(_) | Notice::Over(_)) if page.is_cancel_waiting() => {}
            Effect::Notify(notice) => page.component.notify(notice),
            Effect::End(ending) => {
                let outcome = end(page, screen, self.session.take(), ending);
                page.component.notify(Notice::End(outcome));
            }
            Effect::Ask(question) => {
                return answer(page, screen, session, self.state.phase(), question);
            }
        }
        None
    }
}

/// Takes the preview down, and makes the move if there is one.
fn end(page: &Page, screen: &mut Screen, session: Option<Session>, ending: Ending) -> Outcome {
    let Some(Session { preview, label, .. }) = session else { return Outcome::Cancelled };
    if let Ending::Vanishes = ending {
        preview.close();
        return Outcome::Cancelled;
    }
    let row = preview.row().clone();
    // A palette's row never left, so after a copy it has no way back to travel.
    let is_copied = matches!(ending, Ending::Moves(_))
        && row
            .spot()
            .is_some_and(|home| page.with_rules(&screen.shown).role(&home.list) == Role::Palette);
    // All is read before the preview goes, so that the page is laid out only once afterwards.
    if let Ending::Moves(request) = &ending {
        let list = page.list(&request.list);
        screen.scrolls = list.map(|list| Surroundings::of(&list.dom.element).scrolls());
    }
    screen.sight(page, Some(&row));
    let corner = preview.seen_at().filter(|_| !is_copied);
    // A move that was cancelled by focusing something else leaves the focus there.
    let has_lost_focus = matches!(ending, Ending::Stays(Outcome::Cancelled, _))
        && FocusTarget::focused_in(&row).is_none();
    let control = (!preview.is_held_by_pointer() && !has_lost_focus).then_some(FocusTarget::Grip);
    preview.close();
    if let Some((sighting, corner)) = screen.sight(page, Some(&row)).zip(corner) {
        sighting.add_dropped(row.clone(), corner);
    }

    match ending {
        Ending::Moves(request) => {
            commit(page, screen, &request, control);
            Outcome::Dropped
        }
        Ending::Stays(outcome, news) => {
            screen.refresh(page, None, false);
            if let Some(control) = control {
                screen.focus(page, &row.item, control);
            }
            screen.settle(page);
            screen.announce(page, &label, &page.list_label(&news.spot.list), &news);
            outcome
        }
        Ending::Vanishes => Outcome::Cancelled,
    }
}
