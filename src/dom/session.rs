//! One drag, from lift to drop. It only previews; the items change once, at the end.

#![allow(clippy::redundant_closure, reason = "a variant of `Text` is not general over lifetimes")]

mod aim;
mod autoscroll;
mod float;
mod held;
mod lifecycle;
mod line;
mod shape;
mod shifting;
mod stand_in;
mod view;

use std::rc::Rc;

pub(super) use aim::Key;
use held::Held;
pub(super) use lifecycle::Drag;
pub(crate) use line::{DropLine, drop_line};
pub(crate) use shape::{Lift, lift_any};
pub(crate) use stand_in::{MakePreview, MakeTwin, preview, twin};
pub(super) use view::View;

use super::{
    Animation, Device, Notice, Progress,
    element::Mark,
    stage::{ListNode, RowNode, Stage},
    styles::Styles,
};
use crate::{
    ItemId, Position, Text,
    drag::{Heading, Point, Rect},
    js::Hook,
};

/// Where a pointer took hold of a row.
#[derive(Clone, Copy)]
pub(super) struct Grab {
    pub(super) pointer: i32,
    pub(super) pressed_at: Point,
    /// From the corner of the handle, or of a row that has none.
    pub(super) within_grip: Point,
}

pub(super) struct Pointer {
    pub(super) at: Point,
    heading: Heading,
    /// Where in the list's content the pointer was when the slot last changed.
    settled_at: Option<Point>,
    /// A slot that the last change made look nearest, by re-wrapping the rows.
    false_slot: Option<usize>,
}

pub(crate) struct Session {
    pub(super) stage: Rc<Stage>,
    pub(super) row: Rc<RowNode>,
    pub(super) carried: Vec<ItemId>,
    label: String,
    pub(super) home: Rc<ListNode>,
    pub(super) from: usize,
    pub(super) pointer: Option<Pointer>,
    animation: Option<Animation>,
    held: Box<Held>,
    /// The held row on screen, when lifted and now.
    lifted: Rect,
    drawn: Rect,

    /// The list that a drop would go to, and the slot in it.
    pub(super) view: Box<View>,
    pub(super) slot: usize,
    /// The row that the slot is before, by which it is found again when the rows change.
    anchor: Option<ItemId>,
    pub(super) refused: Option<(Rc<ListNode>, Mark)>,
    pub(super) nearby: super::crossing::Nearby,

    shifted: Vec<shifting::Shifted>,
    drop_mark: Option<Mark>,
    _marks: Vec<Mark>,
    snapping: Vec<Box<Styles>>,
    resizes: Option<Box<Hook>>,
    wheel: Option<Box<Hook>>,
    scroll_frame: Option<Box<Hook>>,
    scrolled_at: Option<f64>,
    /// For the host, once the session is no longer borrowed.
    outbox: Vec<Notice>,
    /// A slot for a virtual list to scroll to, likewise.
    to_reveal: Option<usize>,
}

impl Session {
    pub(super) fn at_home(&self) -> bool {
        Rc::ptr_eq(&self.view.list, &self.home)
    }

    /// How many slots the row could take in a list.
    pub(super) fn slots_in(&self, list: &Rc<ListNode>) -> usize {
        list.total.get() + usize::from(!Rc::ptr_eq(list, &self.home))
    }

    /// Locked rows keep their index only against moves within their own list.
    pub(super) fn is_locked(&self, index: usize) -> bool {
        let (host, mut locked) = (&self.stage.host, false);
        match self.home.row(index) {
            _ if !self.at_home() => {}
            Some(row) => locked = row.facts.get().locked,
            // A virtual list has not rendered every row.
            None => host.read_list(&self.home.spec, &mut |ids| {
                locked = ids.get(index).is_some_and(|id| host.facts(id).locked)
            }),
        }
        locked
    }

    /// The row at an index of the target list, counted without the held row.
    pub(super) fn other_row(&self, index: usize) -> Option<Rc<RowNode>> {
        self.view.list.row(index + usize::from(self.at_home() && index >= self.from))
    }

    /// The element that shows a row's place in its list.
    pub(super) fn room_of<'a>(&'a self, row: &'a Rc<RowNode>) -> &'a web_sys::HtmlElement {
        self.held.stand_in().filter(|_| Rc::ptr_eq(row, &self.row)).unwrap_or(&row.element)
    }

    fn progress(&self) -> Progress {
        let list = &self.view.list;
        Progress {
            item: self.row.id.clone(),
            device: if self.pointer.is_some() { Device::Pointer } else { Device::Keyboard },
            from: (self.home.spec.id.clone(), self.from),
            to: (list.spec.sorts() && self.refused.is_none())
                .then(|| (list.spec.id.clone(), self.slot)),
            over: list.row(self.slot).map(|row| row.id.clone()).filter(|id| *id != self.row.id),
            shifts: self
                .shifted
                .iter()
                .map(|shifted| (shifted.row.id.clone(), shifted.by))
                .collect(),
        }
    }

    fn say(&self, list: &Rc<ListNode>, slot: usize, text: for<'a> fn(Position<'a>) -> Text<'a>) {
        let others = self.carried.len().saturating_sub(1);
        self.stage.say_position(&self.label, others, &list.spec, slot, self.slots_in(list), text);
    }

    /// Tells the app and assistive technology of a new slot.
    pub(super) fn report(&mut self) {
        match &self.refused {
            Some((list, _)) => self.say(list, 0, |at| Text::Refused(at)),
            None if self.view.list.spec.sorts() || self.at_home() => {
                self.say(&self.view.list, self.slot, |at| Text::Moved(at))
            }
            None => self.say(&self.view.list, 0, |at| Text::OverZone(at)),
        }
        self.outbox.push(Notice::Over);
    }
}
