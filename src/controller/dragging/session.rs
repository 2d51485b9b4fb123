//! What the controller keeps while a row is held.

use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use gloo_timers::callback::Timeout;

use crate::{
    Animation, ItemId,
    controller::{input::Input, registry::Page},
    dom::{
        events::listen::{self, Resizes},
        preview::drag_preview::Preview,
    },
    drag::{self, HeldPicture, Line, Picture},
    list::Spot,
};

/// How long a held row has to rest on a closed one to open it, in milliseconds.
const OPENS_AFTER: u32 = 600;

pub(super) struct Session {
    pub(super) preview: Preview,
    pub(super) label: String,
    /// As last measured.
    pub(super) room: Option<Spot>,
    pub(super) frame: Option<AnimationFrame>,
    pub(super) wheel: Vec<listen::Listener>,
    /// For rows that slide aside.
    transition: Option<String>,
    opening: Option<Timeout>,
}

impl Session {
    pub(super) fn new(
        page: &Page,
        item: &ItemId,
        carried: &[ItemId],
        pointer: Option<i32>,
    ) -> Option<Self> {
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

    pub(super) fn draw_held(&mut self, picture: &HeldPicture) {
        let transition = self.transition.as_deref().filter(|_| picture.animate);
        self.preview.draw_held(picture, transition.unwrap_or("none"));
    }

    pub(super) fn draw(&mut self, page: &Page, picture: &Picture) {
        let preview = &mut self.preview;
        let transition = self.transition.as_deref().filter(|_| picture.animate);
        preview.shift(&picture.shifts, picture.placeholder_shift, transition.unwrap_or("none"));
        preview.mark_over(page.list(&picture.over).as_ref().map(|list| &list.dom.element));
        preview.mark_cancelling(picture.is_outside);
        let refused = picture.refused.as_ref().and_then(|list| page.list(list));
        preview.mark_refusal(refused.as_ref().map(|list| &list.dom.element));
        let line = picture.line.as_ref().and_then(|line| match line {
            Line::Beside(item, side) => Some((page.row(item)?.element.clone(), Some(*side))),
            Line::Inside(list) => Some((page.box_of(list)?, None)),
        });
        preview.mark_line(line.as_ref().map(|(element, side)| (element, *side)));
    }

    pub(super) fn await_frame(&mut self, page: &Page) {
        let sender = page.sender.clone();
        let tick = move |_| sender(Input::Drag(drag::Input::Tick(js_sys::Date::now())));
        self.frame.get_or_insert_with(|| request_animation_frame(tick));
    }

    pub(super) fn rest_on(&mut self, page: &Page, item: Option<ItemId>) {
        let sender = page.sender.clone();
        self.opening =
            item.map(|item| listen::after(OPENS_AFTER, move || sender(Input::Open(item))));
    }
}
