//! Answers the drag machine's questions, by measuring and scrolling the DOM.

use std::rc::Rc;

use super::session::DragSession;
use crate::{
    ItemId,
    controller::{input::Input, registry::Registry, rendering::RowRenderer},
    dom::{
        element,
        events::listen::{self, Handler},
        preview::{
            BoxPlaceholder,
            drag_preview::{self, BeforeLift, DragPreview},
        },
    },
    drag::{self, Lift, ListFrame, MeasureOptions, Phase, Question, Rect},
    list::ListPosition,
};

/// A question that cannot be answered cancels the drag. A scroll that moves nothing has no answer.
pub(super) fn answer(
    registry: &Registry,
    renderer: &mut RowRenderer,
    session: Option<&mut DragSession>,
    phase: Phase,
    question: Question,
) -> Option<drag::Input> {
    let answer = match question {
        Question::Lift(item) => {
            lift(registry, renderer, &item, phase.pointer().is_some()).map(drag::Input::Lifted)
        }
        Question::Measure(options) => {
            session.and_then(|session| measure(registry, renderer, session, &options))
        }
        Question::Probe(slots) => {
            session.and_then(|DragSession { preview, held_space, .. }| {
                let ListPosition { list, index } = held_space.as_ref()?;
                Some(drag::Input::Probed(preview.probe(&registry.list(list)?.dom, &slots, *index)))
            })
        }
        Question::MeasureLists(list) => session.map(|session| {
            let list_boxes =
                registry.kind.measure_lists(&registry.dom_lists(), &list, &session.preview);
            drag::Input::ListsMeasured(list, list_boxes)
        }),
        Question::Reveal(slot, rect) => session
            .and_then(|session| reveal(registry, &session.preview, &slot, rect))
            .map(drag::Input::Scrolled),
        Question::Scroll(steps) => {
            let ancestors = session?.preview.ancestors();
            let has_moved = ancestors.scroll(&steps);
            return has_moved.then(|| drag::Input::Scrolled(ancestors.frame()));
        }
    };
    Some(answer.unwrap_or(drag::Input::Cancel))
}

fn lift(
    registry: &Registry,
    renderer: &mut RowRenderer,
    item: &ItemId,
    by_pointer: bool,
) -> Option<Lift> {
    let host = &registry.host;
    if !by_pointer {
        element::focus(&registry.row(item)?.activator());
    }
    if !item.is_guest() && !host.may_lift(item) {
        return None;
    }
    let row = registry.row(item)?;
    let home = row.position()?.list;
    let is_virtual = registry.virtualized_by(&home).is_some();
    // Only a part of a virtual branch is in the page, so the row is carried without it.
    if is_virtual && host.branches().is_open(item) {
        host.branches().set_during_drag(item, false);
        renderer.refresh(registry, None, false);
    }
    renderer.stop_slides();
    let BeforeLift { rect, own_offset, is_out_of_flow } = drag_preview::before_lift(&row);
    Some(Lift {
        items: match home.is_outside() {
            true => renderer.shown.items_of(&home).to_vec(),
            false => host.selection().moving_with(item, registry.with_rules(&renderer.shown)),
        },
        rect,
        own_offset,
        must_float: is_out_of_flow || (by_pointer && registry.options.show_overlay.is_some()),
        is_virtual,
    })
}

fn measure(
    registry: &Registry,
    renderer: &mut RowRenderer,
    DragSession { preview, held_space, wheel_listeners, .. }: &mut DragSession,
    options: &MeasureOptions,
) -> Option<drag::Input> {
    if *held_space != options.held_space {
        renderer.take_snapshot(registry, Some(preview.row()));
        held_space.clone_from(&options.held_space);
    }
    // A key may lead into a branch that is closed, or far from the view.
    if registry.list(&options.list).is_none() {
        renderer.refresh(registry, Some(preview), false);
        registry.scroll_virtual_list(&ListPosition { list: options.list.clone(), index: 0 });
        renderer.refresh(registry, Some(preview), false);
    }
    let list = registry.list(&options.list)?;
    let home = registry.list(&preview.row().position()?.list)?;
    renderer.stop_slides();
    let placeholder = registry.options.placeholder.unwrap_or(&BoxPlaceholder);
    if options.floats && !preview.floats() {
        // A wheel over a row in the top layer would scroll the window, not what lies under it.
        let sender = registry.sender.clone();
        let handler: Handler = Rc::new(move |event| sender(Input::DuringGesture(event)));
        *wheel_listeners = listen::on(&preview.row().element, &["wheel"], &handler);
        preview.leave_flow(placeholder, home.spec.twin);
    }
    let held_space = options
        .held_space
        .as_ref()
        .and_then(|held_space| Some((registry.list(&held_space.list)?, held_space.index)));
    if let Some((fit, (list, _))) = registry.options.fit_placeholder.zip(held_space.as_ref()) {
        fit(preview, &list.dom, placeholder);
    }
    preview.reset(held_space.as_ref().map(|(list, index)| (&*list.dom, *index)));
    let own_space =
        options.held_space.as_ref().filter(|held_space| held_space.list == options.list);
    let index = own_space.map(|held_space| held_space.index);
    let measurement = preview.measure(
        (&list.dom, &registry.seen_as(&list.dom)),
        index,
        options.around,
        registry.virtualized_by(&options.list).is_some(),
    );
    Some(drag::Input::Measured(Box::new(measurement), list.spec.wrapping))
}

fn reveal(
    registry: &Registry,
    preview: &DragPreview,
    slot: &ListPosition,
    rect: Option<Rect>,
) -> Option<ListFrame> {
    if let Some(rect) = rect {
        preview.ancestors().reveal(rect);
    }
    if !registry.scroll_virtual_list(slot) && rect.is_none() {
        preview.ancestors().reveal(element::rect(&*registry.element_for(&slot.list)?));
    }
    Some(preview.ancestors().frame())
}
