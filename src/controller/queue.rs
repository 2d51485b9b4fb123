//! The queue, and the loop that empties it.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::prelude::untrack;
use web_sys::{HtmlElement, Node};

use super::{
    commit::{commit, show_added},
    dragging::DragDriver,
    events::{EventContext, Gestures},
    host::Host,
    input::Input,
    kind::KindInPage,
    mounted_list::MountedList,
    options::Options,
    registry::Registry,
    rendering::{FocusTarget, RowRenderer, labels},
    spec::ListSpec,
};
use crate::{
    dom::{element, events::listen},
    drag,
};

pub(crate) struct Controller {
    pub(crate) registry: Registry,
    state: RefCell<State>,
}

/// Only the loop can reach this.
struct State {
    renderer: RowRenderer,
    dragging: DragDriver,
    gestures: Gestures,
}

impl Controller {
    pub(crate) fn new(
        host: Arc<dyn Host>,
        kind: &'static dyn KindInPage,
        options: Options,
    ) -> Rc<Self> {
        Rc::new_cyclic(|weak: &Weak<Self>| {
            let weak = weak.clone();
            let sender = Rc::new(move |input| {
                if let Some(controller) = weak.upgrade() {
                    controller.send(input);
                }
            });
            let state = RefCell::new(State {
                renderer: RowRenderer::default(),
                dragging: DragDriver::default(),
                gestures: Gestures::new(sender.clone()),
            });
            Self { registry: Registry::new(host, kind, options, sender), state }
        })
    }

    /// Handles an input now, or if the loop is running, after those before it.
    pub(crate) fn send(self: &Rc<Self>, input: Input) {
        self.registry.queue.borrow_mut().push_back(input);
        let Ok(mut state) = self.state.try_borrow_mut() else { return };
        let next = || self.registry.queue.borrow_mut().pop_front();
        self.registry.host.run_under_owner(&mut || {
            while let Some(input) = next() {
                untrack(|| state.handle(&self.registry, input));
            }
        });
    }

    /// Makes `element` a list, whose rows go before `end`. The next refresh renders them.
    pub(crate) fn attach(
        &self,
        spec: Arc<ListSpec>,
        element: HtmlElement,
        end: Node,
    ) -> Rc<MountedList> {
        self.registry.attach(spec, element, end)
    }

    /// Makes `element` the list in place of its present one. The rows go along, and keep their state.
    pub(crate) fn move_list(
        self: &Rc<Self>,
        list: &MountedList,
        element: HtmlElement,
    ) -> Rc<MountedList> {
        self.send(Input::Drag(drag::Input::Cancel));
        self.registry.move_list(list, element)
    }

    pub(crate) fn detach(self: &Rc<Self>, list: &Rc<MountedList>) {
        self.registry.detach(list);
        self.send(if self.registry.list_count() == 0 {
            Input::ShutDown
        } else {
            Input::ListUnmounted
        });
    }
}

impl State {
    fn handle(&mut self, registry: &Registry, input: Input) {
        let Self { renderer, dragging, gestures } = self;
        // These may arrive after the items have changed but before the refresh, so the items are
        // read again first. Otherwise the app could be asked about an item that has gone, which may
        // hold a signal that has been disposed of.
        if matches!(input, Input::InList(..) | Input::ContentChanged(_)) {
            registry.host.update();
        }
        // A boundary has put its fallback in the list's place.
        if dragging.preview().is_some_and(|preview| !preview.row().element.is_connected()) {
            dragging.drive(registry, renderer, drag::Input::Cancel);
        }
        match input {
            Input::Drag(input) => dragging.drive(registry, renderer, input),
            Input::InList(list, event) => {
                gestures.on_list_event(EventContext { registry, renderer, dragging }, &list, &event)
            }
            Input::DuringGesture(event) => {
                gestures.on_window_event(EventContext { registry, renderer, dragging }, &event)
            }
            Input::ContentChanged(nodes) => labels::update(registry, nodes),
            Input::SizesChanged => {
                let Some(preview) = dragging.preview() else { return };
                let input = if preview.has_resized() {
                    drag::Input::Resized
                } else {
                    drag::Input::Scrolled(preview.ancestors().frame())
                };
                dragging.drive(registry, renderer, input);
            }
            Input::AnimationDue => renderer.check_slides(registry),
            Input::Open(item) => registry.host.branches().set_during_drag(&item, true),
            Input::Refresh { animate } => {
                let rows_changed = renderer.refresh(registry, dragging.preview(), animate);
                dragging.mark_accepting(registry, &renderer.shown);
                let is_row_gone =
                    dragging.preview().is_some_and(|preview| preview.row().position().is_none());
                let input = if is_row_gone {
                    drag::Input::Cancel
                } else {
                    drag::Input::Refreshed { rows_changed }
                };
                dragging.drive(registry, renderer, input);
            }
            Input::Move(request) => {
                dragging.drive(registry, renderer, drag::Input::Cancel);
                let focus_target =
                    registry.row(&request.held).and_then(|row| FocusTarget::focused_in(&row));
                commit(registry, renderer, &request, focus_target);
            }
            Input::Added(item) => {
                dragging.drive(registry, renderer, drag::Input::Cancel);
                show_added(registry, renderer, &item);
            }
            Input::Focus(item) => {
                if let Some(row) = registry.row(&item) {
                    element::focus(&row.activator());
                }
            }
            Input::Reveal { item, focus } => {
                // It leaves a field of the row too, since that may be about to go.
                if focus && registry.focused_row().is_some_and(|row| row.item == item) {
                    registry.send(Input::Focus(item.clone()));
                }
                renderer.reveal(registry, &item, focus.then_some(FocusTarget::Activator))
            }
            Input::Announce(text) => renderer.announcements.say(registry, text),
            Input::ListMounted(list) => {
                if dragging.preview().is_some() || !renderer.render_new_list(registry, &list) {
                    registry.send(Input::Refresh { animate: false });
                }
            }
            Input::SetOrientation(list, orientation) => {
                if registry.list(&list).is_some_and(|list| list.dom.set_orientation(orientation)) {
                    dragging.drive(registry, renderer, drag::Input::Cancel);
                }
            }
            // The refresh waits for a microtask: more lists may be about to unmount, and the
            // signals of their labels may have been disposed of already.
            Input::ListUnmounted if dragging.preview().is_some() => {
                let sender = registry.sender.clone();
                listen::soon(move || sender(Input::Refresh { animate: false }));
            }
            Input::ListUnmounted => {}
            Input::ShutDown => {
                dragging.drive(registry, renderer, drag::Input::Abort);
                renderer.clear();
            }
        }
        renderer.finish_update(registry);
        match dragging.preview() {
            Some(_) => renderer.anchoring.suspend(registry),
            None => {
                renderer.anchoring.resume(registry);
                registry.host.branches().end_drag();
            }
        }
        gestures.enter_phase(registry, dragging.state.phase());
    }
}
