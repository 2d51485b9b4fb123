//! Steps the drag, and carries out its effects.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;

use super::{answers, commit::commit, focus::Control, input::Input, page::Page, screen::Screen};
use crate::{
    Animation, ItemId, Outcome,
    dom::{
        listen::{self, Handler, Resizes},
        preview::Preview,
    },
    drag::{self, Context, DragState, Effect, Ending, Line, Notice, Picture, Question},
    list::Spot,
};

/// How long a held row has to rest on a closed one to open it, in milliseconds.
const OPENS_AFTER: u32 = 600;

#[derive(Default)]
pub(super) struct Dragging {
    pub(super) state: DragState,
    /// For a press that may become a drag.
    delay: Option<Timeout>,
    held: Option<Held>,
}

/// What is kept while a row is held.
struct Held {
    preview: Preview,
    label: String,
    /// For rows that slide aside.
    transition: Option<String>,
    /// As last measured.
    room: Option<Spot>,
    frame: Option<AnimationFrame>,
    opening: Option<Timeout>,
    wheel: Vec<EventListener>,
}

impl Dragging {
    pub(super) fn preview(&mut self) -> Option<&mut Preview> {
        self.held.as_mut().map(|held| &mut held.preview)
    }

    /// The answer to a question is the next input, ahead of all that wait in the queue.
    pub(super) fn drive(&mut self, page: &Page, screen: &mut Screen, input: drag::Input) {
        if let (drag::Input::Tick(_), Some(held)) = (&input, &mut self.held) {
            held.frame = None;
        }
        let mut next = Some(input);
        while let Some(input) = next.take() {
            let shown = screen.shown.clone();
            let cx = Context { lists: page.with_rules(&shown), settings: &page.options.drag };
            for effect in self.state.step(input, cx) {
                next = self.carry_out(page, screen, effect);
            }
        }
    }

    fn carry_out(
        &mut self,
        page: &Page,
        screen: &mut Screen,
        effect: Effect,
    ) -> Option<drag::Input> {
        match effect {
            Effect::StartDelay(milliseconds) => {
                let sender = page.sender.clone();
                self.delay = Some(listen::after(milliseconds, move || {
                    sender(Input::Drag(drag::Input::DelayOver))
                }));
            }
            Effect::Later(input) => page.send(Input::Drag(input)),
            Effect::Hold { item, carried, pointer } => {
                self.held = Held::new(page, &item, &carried, pointer)
            }
            Effect::Open(item) => page.component.open(&item),
            Effect::Notify(notice) => page.component.notify(notice),
            Effect::End(ending) => {
                let outcome = end(page, screen, self.held.take(), ending);
                page.component.notify(Notice::End(outcome));
            }
            Effect::Ask(Question::Lift(item)) => {
                let lift =
                    answers::lift(page, screen, &item, self.state.phase().pointer().is_some());
                return Some(lift.map_or(drag::Input::Cancel, drag::Input::Lifted));
            }
            Effect::Ask(Question::Scroll(nudges)) => {
                let surroundings = self.held.as_ref()?.preview.surroundings();
                return surroundings
                    .scroll(&nudges)
                    .then(|| drag::Input::Scrolled(surroundings.frame()));
            }
            Effect::Ask(question) => {
                let answer =
                    self.held.as_mut().and_then(|held| held.answer(page, screen, question));
                return Some(answer.unwrap_or(drag::Input::Cancel));
            }
            shown => self.held.as_mut()?.show(page, screen, shown),
        }
        None
    }
}

impl Held {
    fn new(page: &Page, item: &ItemId, carried: &[ItemId], pointer: Option<i32>) -> Option<Self> {
        let row = page.row(item)?;
        let home = page.list(&row.spot()?.list)?;
        let others: Vec<_> = carried
            .iter()
            .filter(|other| *other != item)
            .filter_map(|other| page.row(other))
            .collect();
        let follower = pointer.and_then(|_| page.component.render_preview(item));
        let sender = page.sender.clone();
        let resizes = Resizes::new(Rc::new(move || sender(Input::SizesChanged)));
        Some(Self {
            label: page.label(item),
            transition: page.options.animation.wanted().map(Animation::transition),
            room: row.spot(),
            preview: Preview::new(row, &home.dom, &others, pointer, follower, resizes),
            frame: None,
            opening: None,
            wheel: Vec::new(),
        })
    }

    fn answer(
        &mut self,
        page: &Page,
        screen: &mut Screen,
        question: Question,
    ) -> Option<drag::Input> {
        let preview = &mut self.preview;
        match question {
            Question::Measure(setup) => {
                if self.room != setup.room {
                    screen.sight(page, Some(preview.row()));
                    self.room.clone_from(&setup.room);
                }
                // A wheel over a row in the top layer would scroll the window, not what lies under it.
                if setup.floats && !preview.floats() {
                    let sender = page.sender.clone();
                    let handler: Handler =
                        Rc::new(move |heard| sender(Input::DuringGesture(heard)));
                    self.wheel = listen::on(&preview.row().element, &["wheel"], &handler);
                }
                let measurement = answers::measure(page, screen, preview, &setup)?;
                Some(drag::Input::Measured(Box::new(measurement)))
            }
            Question::Probe(slots) => {
                let room = self.room.as_ref()?;
                Some(drag::Input::Probed(preview.probe(
                    &page.list(&room.list)?.dom,
                    &slots,
                    room.index,
                )))
            }
            Question::Survey(list) => {
                let regions = page.options.survey?.regions(&page.dom_lists(), &list, preview);
                Some(drag::Input::Surveyed(list, regions))
            }
            Question::Reveal(slot, rect) => {
                answers::reveal(page, preview, &slot, rect).map(drag::Input::Scrolled)
            }
            Question::Lift(_) | Question::Scroll(_) => None,
        }
    }

    fn show(&mut self, page: &Page, screen: &mut Screen, effect: Effect) {
        let transition =
            |animate: bool| self.transition.as_deref().filter(|_| animate).unwrap_or("none");
        let sender = page.sender.clone();
        match effect {
            Effect::DrawHeld(picture) => {
                self.preview.draw_held(&picture, transition(picture.animate))
            }
            Effect::Draw(picture) => {
                draw(page, &mut self.preview, &picture, transition(picture.animate))
            }
            Effect::Announce(news) => {
                screen.announce(page, &self.label, &page.list_label(&news.spot.list), &news)
            }
            Effect::AwaitFrame if self.frame.is_none() => {
                let tick = move |_| sender(Input::Drag(drag::Input::Tick(js_sys::Date::now())));
                self.frame = Some(request_animation_frame(tick));
            }
            Effect::RestOn(item) => {
                self.opening =
                    item.map(|item| listen::after(OPENS_AFTER, move || sender(Input::Open(item))));
            }
            _ => {}
        }
    }
}

fn draw(page: &Page, preview: &mut Preview, picture: &Picture, transition: &str) {
    preview.shift(&picture.shifts, picture.placeholder_shift, transition);
    let refused = picture.refused.as_ref().and_then(|list| page.list(list));
    preview.mark_refusal(refused.as_ref().map(|list| &list.dom.element));
    let line = picture.line.as_ref().and_then(|line| match line {
        Line::Beside(item, side) => Some((page.row(item)?.element.clone(), Some(*side))),
        Line::Inside(list) => Some((page.box_of(list)?, None)),
    });
    preview.mark_line(line.as_ref().map(|(element, side)| (element, *side)));
}

/// Takes the preview down, and makes the move if there is one.
fn end(page: &Page, screen: &mut Screen, held: Option<Held>, ending: Ending) -> Outcome {
    let Some(Held { preview, label, .. }) = held else { return Outcome::Cancelled };
    if let Ending::Vanishes = ending {
        preview.close();
        return Outcome::Cancelled;
    }
    let row = preview.row().clone();
    // A palette's row never left, so after a copy it has no way back to travel.
    let is_copied = matches!(ending, Ending::Moves(_))
        && row.spot().is_some_and(|home| !page.with_rules(&screen.shown).sorts(&home.list));
    if let Some(sighting) = screen.sight(page, Some(&row))
        && let Some(corner) = preview.seen_at().filter(|_| !is_copied)
    {
        sighting.add(row.clone(), corner);
    }
    // A move that was cancelled by focusing something else leaves the focus there.
    let has_lost_focus = matches!(ending, Ending::Stays(Outcome::Cancelled, _))
        && Control::focused_in(&row).is_none();
    let control = (!preview.is_held_by_pointer() && !has_lost_focus).then_some(Control::Grip);
    preview.close();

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
