//! The queue, and the loop that empties it.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::untrack;
use web_sys::{HtmlElement, Node};

use super::{
    commit::{commit, welcome},
    dragging::Dragging,
    events::{Gestures, Targets},
    host::Component,
    input::Input,
    registry::{MountedList, Page},
    rendering::{FocusTarget, Screen},
    spec::{ListSpec, Options},
};
use crate::{
    dom::{element, events::listen},
    drag,
};

pub(crate) struct Controller {
    pub(crate) page: Page,
    state: RefCell<State>,
}

/// Only the loop can reach this.
#[derive(Default)]
struct State {
    screen: Screen,
    dragging: Dragging,
    gestures: Gestures,
}

impl Controller {
    pub(crate) fn new(component: Arc<dyn Component>, options: Options) -> Rc<Self> {
        Rc::new_cyclic(|me: &Weak<Self>| {
            let me = me.clone();
            let sender = Rc::new(move |input| {
                if let Some(controller) = me.upgrade() {
                    controller.send(input);
                }
            });
            Self { page: Page::new(component, options, sender), state: RefCell::default() }
        })
    }

    /// Handles an input now, or if the loop is running, after those before it.
    pub(crate) fn send(self: &Rc<Self>, input: Input) {
        self.page.queue.borrow_mut().push_back(input);
        let Ok(mut state) = self.state.try_borrow_mut() else { return };
        let next = || self.page.queue.borrow_mut().pop_front();
        untrack(|| {
            while let Some(input) = next() {
                state.handle(&self.page, input);
            }
        });
    }

    /// Makes `element` a list, whose rows go before `end`. The next refresh fills it.
    pub(crate) fn attach(
        &self,
        spec: Arc<ListSpec>,
        element: HtmlElement,
        end: Node,
    ) -> Rc<MountedList> {
        self.page.attach(spec, element, end)
    }

    pub(crate) fn detach(self: &Rc<Self>, list: &Rc<MountedList>) {
        self.page.detach(list);
        self.send(if self.page.list_count() == 0 { Input::ShutDown } else { Input::ListGone });
    }
}

impl State {
    fn handle(&mut self, page: &Page, input: Input) {
        let Self { screen, dragging, gestures } = self;
        // These may come between a change of the items and its refresh. The app must then not be
        // asked about an item that has gone, which may be a handle that is no longer valid.
        if matches!(input, Input::InList(..) | Input::ContentChanged(_)) {
            page.component.latest_shown();
        }
        match input {
            Input::Drag(input) => dragging.drive(page, screen, input),
            Input::InList(list, heard) => {
                gestures.in_list(Targets { page, screen, dragging }, &list, &heard)
            }
            Input::DuringGesture(heard) => {
                gestures.during_gesture(Targets { page, screen, dragging }, &heard)
            }
            Input::ContentChanged(nodes) => screen.rename(page, nodes),
            Input::SizesChanged => {
                let Some(preview) = dragging.preview() else { return };
                let input = if preview.has_resized() {
                    drag::Input::Resized
                } else {
                    drag::Input::Scrolled(preview.surroundings().frame())
                };
                dragging.drive(page, screen, input);
            }
            Input::SlidesDue => screen.check_slides(page),
            Input::Open(item) => page.component.set_open(&item, true),
            Input::Refresh { animate } => {
                let rows_changed = screen.refresh(page, dragging.preview(), animate);
                let is_row_gone =
                    dragging.preview().is_some_and(|preview| preview.row().spot().is_none());
                let input = if is_row_gone {
                    drag::Input::Cancel
                } else {
                    drag::Input::Refreshed { rows_changed }
                };
                dragging.drive(page, screen, input);
            }
            Input::Move(request) => {
                dragging.drive(page, screen, drag::Input::Cancel);
                let control = page.row(&request.held).and_then(|row| FocusTarget::focused_in(&row));
                commit(page, screen, &request, control);
            }
            Input::Added(item) => {
                dragging.drive(page, screen, drag::Input::Cancel);
                welcome(page, screen, &item);
            }
            Input::Focus(item) => {
                page.row(&item).iter().for_each(|row| element::focus(&row.grip()))
            }
            Input::Say(words) => screen.say(page, words),
            Input::ListCame(list) => {
                if dragging.preview().is_some() || !screen.fill_another(page, &list) {
                    page.send(Input::Refresh { animate: false });
                }
            }
            Input::Turn(list, orientation) => {
                if page.list(&list).is_some_and(|list| list.dom.turn(orientation)) {
                    dragging.drive(page, screen, drag::Input::Cancel);
                }
            }
            // More lists may be about to go, and the signals of their labels may be gone already.
            Input::ListGone if dragging.preview().is_some() => {
                let sender = page.sender.clone();
                listen::soon(move || sender(Input::Refresh { animate: false }));
            }
            Input::ListGone => {}
            Input::ShutDown => {
                dragging.drive(page, screen, drag::Input::Abort);
                screen.clear();
            }
        }
        screen.settle(page);
        gestures.follow(page, dragging.state.phase());
    }
}
