//! Steps the drag, and carries out its effects.

use std::sync::Arc;

use gloo_timers::callback::Timeout;

use super::{answers::answer, session::DragSession};
use crate::{
    Outcome,
    collections::PushAll,
    controller::{
        commit::commit,
        host::Departure,
        input::Input,
        registry::Registry,
        rendering::{FocusTarget, RowRenderer},
    },
    dom::{events::listen, measure::ClippingAncestors, preview::drag_preview::DragPreview},
    drag::{self, Context, DragEnd, DragState, Effect, Notification},
    list::{ListRole, Shown},
};

#[derive(Default)]
pub(crate) struct DragDriver {
    pub(crate) state: DragState,
    /// The timer that turns a long press into a drag.
    delay: Option<Timeout>,
    session: Option<DragSession>,
}

impl DragDriver {
    pub(crate) fn preview(&mut self) -> Option<&mut DragPreview> {
        self.session.as_mut().map(|session| &mut session.preview)
    }

    pub(crate) fn departure(&self) -> Option<&dyn Departure> {
        self.session.as_ref()?.surroundings.departure.as_deref()
    }

    pub(crate) fn mark_accepting(&mut self, registry: &Registry, shown: &Arc<Shown>) {
        if let Some(session) = &mut self.session {
            session.mark_accepting(registry, shown);
        }
    }

    /// Steps the machine and runs its effects. The answer to a question is the next input, ahead of
    /// all that wait in the queue.
    pub(crate) fn drive(
        &mut self,
        registry: &Registry,
        renderer: &mut RowRenderer,
        input: drag::Input,
    ) {
        let away = self.session.as_mut().and_then(|session| {
            match input {
                drag::Input::PointerMove { at, .. } => session.surroundings.pointer = Some(at),
                drag::Input::Scrolled(_) => {}
                drag::Input::Tick(_) => return session.frame.take().and(None),
                _ => return None,
            }
            session.surroundings.look(registry, &session.preview.row().element, &self.state)
        });
        let mut inputs = vec![input];
        inputs.push_all(away.map(drag::Input::Away));
        while let Some(input) = inputs.pop() {
            let shown = renderer.shown.clone();
            let cx = Context {
                lists: registry.with_rules(&shown),
                kind: registry.kind,
                settings: &registry.options.drag,
            };
            for effect in self.state.step(input, cx) {
                inputs.push_all(self.run_effect(registry, renderer, effect));
            }
        }
    }

    /// Returns the answer, if the effect is a question.
    fn run_effect(
        &mut self,
        registry: &Registry,
        renderer: &mut RowRenderer,
        effect: Effect,
    ) -> Option<drag::Input> {
        let session = self.session.as_mut();
        match effect {
            Effect::StartDelay(milliseconds) => {
                let sender = registry.sender.clone();
                self.delay = Some(listen::after(milliseconds, move || {
                    sender(Input::Drag(drag::Input::DelayOver))
                }));
            }
            Effect::AwaitFrame => session?.await_frame(registry),
            Effect::Later(input) => registry.send(Input::Drag(input)),
            Effect::Hold { item, items, pointer } => {
                renderer.anchoring.suspend(registry);
                self.session = DragSession::new(registry, &item, &items, pointer);
                self.mark_accepting(registry, &renderer.shown);
            }
            Effect::Draw(list_preview) => session?.draw(registry, &list_preview),
            Effect::DrawHeld(held_preview) => session?.draw_held(&held_preview),
            Effect::Open(item) => registry.host.branches().set_during_drag(&item, true),
            Effect::HoverOver(item) => session?.hover_over(registry, item),
            Effect::Announce(announcement) => renderer.announcements.announce(
                registry,
                &session?.label,
                &registry.list_label(&announcement.position.list),
                &announcement,
            ),
            // Once the app has cancelled, it is notified only of the end.
            Effect::Notify(Notification::Move(_) | Notification::Over(_))
                if registry.is_cancel_waiting() => {}
            Effect::Notify(notification) => registry.host.notify(notification),
            Effect::End(ending) => {
                let outcome = end(registry, renderer, self.session.take(), ending);
                registry.host.notify(Notification::End(outcome));
            }
            Effect::Ask(question) => {
                return answer(registry, renderer, session, self.state.phase(), question);
            }
        }
        None
    }
}

/// Takes the preview down, and makes the move if there is one.
fn end(
    registry: &Registry,
    renderer: &mut RowRenderer,
    session: Option<DragSession>,
    ending: DragEnd,
) -> Outcome {
    let Some(DragSession { preview, label, surroundings, .. }) = session else {
        return Outcome::Cancelled;
    };
    if let DragEnd::Aborted = ending {
        preview.close();
        return Outcome::Cancelled;
    }
    let row = preview.row().clone();
    let is_leaving = matches!(ending, DragEnd::Stays(Outcome::Received, _));
    // A row that was copied seems never to have left, so it does not slide back.
    let is_copied = is_leaving
        || matches!(ending, DragEnd::Moves(_))
            && row.position().is_some_and(|home| {
                registry.with_rules(&renderer.shown).role(&home.list) == ListRole::Palette
            });
    // All is read before the preview goes, so that the page is laid out only once afterwards.
    if let DragEnd::Moves(request) = &ending {
        let list = registry.list(&request.list);
        renderer.scroll_positions =
            list.map(|list| ClippingAncestors::of(&list.dom.element).scroll_positions());
    }
    renderer.take_snapshot(registry, Some(&row));
    let corner = preview.visible_corner();
    // A move that was cancelled by focusing something else leaves the focus there.
    let has_lost_focus = matches!(ending, DragEnd::Stays(Outcome::Cancelled, _))
        && FocusTarget::focused_in(&row).is_none();
    let focus_target =
        (!preview.is_held_by_pointer() && !has_lost_focus).then_some(FocusTarget::Activator);
    preview.close();
    if let Some(snapshot) = renderer.take_snapshot(registry, Some(&row))
        && let Some(corner) = corner
        && !is_copied
    {
        snapshot.add_dropped(row.clone(), corner);
    }

    match ending {
        DragEnd::Moves(request) => {
            commit(registry, renderer, &request, focus_target);
            Outcome::Dropped
        }
        DragEnd::Stays(outcome, announcement) => {
            let is_received = is_leaving && surroundings.departure.is_some_and(|it| it.release());
            // The app may have removed the rows, and what their labels read.
            registry.host.update();
            renderer.refresh(registry, None, false);
            if let Some(focus_target) = focus_target {
                renderer.focus(registry, &row.item, focus_target);
            }
            renderer.finish_update(registry);
            if is_received {
                return outcome;
            }
            renderer.announcements.announce(
                registry,
                &label,
                &registry.list_label(&announcement.position.list),
                &announcement,
            );
            if is_leaving { Outcome::Cancelled } else { outcome }
        }
        DragEnd::Aborted => Outcome::Cancelled,
    }
}
