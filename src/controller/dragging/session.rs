//! What the controller keeps while a row is held.

use std::{rc::Rc, sync::Arc};

use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;

use super::surroundings::Surroundings;
use crate::{
    Animation, Device, ItemId,
    controller::{input::Input, registry::Registry},
    dom::{
        events::listen::{self, ResizeWatcher},
        preview::drag_preview::DragPreview,
        temporary::TemporaryAttribute,
    },
    drag::{self, DropLine, HeldPreview, ListPreview},
    list::{ListPosition, Shown},
};

/// How long the held row has to hover over a closed row to open it.
const OPEN_DELAY_MS: u32 = 600;

pub(super) struct DragSession {
    pub(super) preview: DragPreview,
    pub(super) label: String,
    pub(super) surroundings: Surroundings,
    /// Where the held row took up space at the last measurement.
    pub(super) held_space: Option<ListPosition>,
    pub(super) frame: Option<AnimationFrame>,
    pub(super) wheel_listeners: Vec<listen::Listener>,
    /// The CSS `transition` for rows that slide, which is `none` if animation is off.
    transition: String,
    open_timer: Option<Timeout>,
    items: Vec<ItemId>,
    /// The marks on the lists that would take the row, and the rows and the number of lists that they are for.
    accepting: Vec<TemporaryAttribute>,
    marked_for: Option<(Arc<Shown>, usize)>,
}

impl DragSession {
    pub(super) fn new(
        registry: &Registry,
        item: &ItemId,
        items: &[ItemId],
        pointer: Option<i32>,
    ) -> Option<Self> {
        let row = registry.row(item)?;
        let home = registry.list(&row.position()?.list)?;
        let overlay = match (pointer, registry.options.show_overlay) {
            (Some(_), Some(show)) => {
                registry.host.render_preview(item).and_then(|view| show(view, &row.element))
            }
            _ => None,
        };
        let sender = registry.sender.clone();
        let resizes = ResizeWatcher::new(Rc::new(move || sender(Input::SizesChanged)));
        let device = if pointer.is_some() { Device::Pointer } else { Device::Keyboard };
        let surroundings = Surroundings::new(registry.host.depart(item, items, device));
        let (label, held_space) = (registry.label(item), row.position());
        let mut preview = DragPreview::new(row, &home.dom, pointer, overlay, resizes);
        if let Some(mark_carried) = registry.options.mark_carried {
            mark_carried(&mut preview, items, &|item| registry.row(item));
        }
        Some(Self {
            surroundings,
            label,
            transition: registry
                .options
                .animation
                .if_enabled()
                .map_or_else(|| "none".into(), Animation::transition),
            held_space,
            preview,
            frame: None,
            open_timer: None,
            items: items.to_vec(),
            accepting: Vec::new(),
            marked_for: None,
            wheel_listeners: Vec::new(),
        })
    }

    /// Marks the lists that would take the row. A refresh that only follows a scroll changes none.
    pub(super) fn mark_accepting(&mut self, registry: &Registry, shown: &Arc<Shown>) {
        let count = registry.list_count();
        let before = self.marked_for.replace((shown.clone(), count));
        if before.is_none_or(|before| !Arc::ptr_eq(&before.0, shown) || before.1 != count) {
            self.accepting.clear();
            let (lists, held) = (registry.with_rules(shown), &self.preview.row().item);
            self.accepting =
                registry.kind.mark_accepting(&registry.dom_lists(), lists, held, &self.items);
        }
    }

    pub(super) fn draw_held(&mut self, held_preview: &HeldPreview) {
        let transition = if held_preview.animate { &self.transition } else { "none" };
        self.preview.draw_held(held_preview, transition);
    }

    pub(super) fn draw(&mut self, registry: &Registry, list_preview: &ListPreview) {
        let preview = &mut self.preview;
        let transition = if list_preview.animate { &self.transition } else { "none" };
        preview.shift(&list_preview.shifts, list_preview.placeholder_shift, transition);
        let seen_as = |list| Some(registry.seen_as(&registry.list(list)?.dom));
        preview.mark_over(seen_as(&list_preview.over).as_ref());
        preview.mark_held(list_preview);
        let refused = list_preview.refused.as_ref().and_then(seen_as);
        preview.mark_refusal(refused.as_ref());
        let line = list_preview.line.as_ref().and_then(|line| match line {
            DropLine::Beside(item, side) => {
                Some((registry.row(item)?.element.clone(), Some(*side)))
            }
            DropLine::Inside(list) => Some((registry.element_for(list)?, None)),
        });
        if let Some(mark_line) = registry.options.mark_line {
            mark_line(preview, line.as_ref().map(|(element, side)| (element, *side)));
        }
    }

    pub(super) fn await_frame(&mut self, registry: &Registry) {
        let sender = registry.sender.clone();
        let tick = move |_| sender(Input::Drag(drag::Input::Tick(js_sys::Date::now())));
        self.frame.get_or_insert_with(|| request_animation_frame(tick));
    }

    pub(super) fn hover_over(&mut self, registry: &Registry, item: Option<ItemId>) {
        let sender = registry.sender.clone();
        self.open_timer =
            item.map(|item| listen::after(OPEN_DELAY_MS, move || sender(Input::Open(item))));
    }
}
