//! Starting and ending a drag, and keeping the app's code from re-entering it.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use super::{Grab, Held, Pointer, Session, View};
use crate::{
    Text,
    dom::{
        Landing, Notice, Outcome, Progress, Verdict,
        element::{self, Mark},
        flip::Flip,
        stage::{ListNode, RowNode, Stage},
    },
    drag::{Heading, Point},
    js::Hook,
};

#[derive(Default)]
pub(in crate::dom) struct Drag {
    /// Taken out while in use, so that a call from the app's code finds nothing to borrow twice.
    session: Cell<Option<Box<Session>>>,
    row: RefCell<Option<Rc<RowNode>>>,
    in_use: Cell<bool>,
    cancel_wanted: Cell<bool>,
}

impl Drag {
    /// Whether a cancel has to wait until the session is no longer in use.
    pub(in crate::dom) fn defer_cancel(&self) -> bool {
        self.cancel_wanted.set(self.in_use.get());
        self.in_use.get()
    }
}

impl Stage {
    pub(in crate::dom) fn held_row(&self) -> Option<Rc<RowNode>> {
        self.drag.row.borrow().clone()
    }

    pub(in crate::dom) fn is_held(&self) -> bool {
        self.drag.row.borrow().is_some()
    }

    pub(in crate::dom) fn holds(&self, row: &Rc<RowNode>) -> bool {
        self.held_row().is_some_and(|held| Rc::ptr_eq(&held, row))
    }

    pub(in crate::dom) fn with_session(self: &Rc<Self>, act: &mut dyn FnMut(&mut Session)) {
        let Some(mut session) = self.drag.session.take() else { return };
        self.drag.in_use.set(true);
        act(&mut session);
        self.drag.in_use.set(false);
        let (notices, list) = (std::mem::take(&mut session.outbox), session.view.list.clone());
        let to_reveal = session.to_reveal.take().zip(list.window.as_ref());
        self.drag.session.set(Some(session));

        for &notice in &notices {
            // An earlier notice may have made the app cancel.
            if self.is_held() {
                self.host.notify(notice);
            }
        }
        if self.drag.cancel_wanted.take() {
            self.cancel();
        } else if let Some((slot, window)) = to_reveal {
            window.reveal(slot);
            self.refresh(false);
        }
    }

    /// Asks the session, if there is one and it is not in use.
    fn ask<R>(&self, question: impl FnOnce(&Session) -> R) -> Option<R> {
        let session = self.drag.session.take()?;
        let answer = question(&session);
        self.drag.session.set(Some(session));
        Some(answer)
    }

    pub(crate) fn progress(&self) -> Option<Progress> {
        self.ask(Session::progress)
    }

    /// How far the held row is from where it was lifted.
    pub(crate) fn offset(&self) -> Option<Point> {
        self.ask(|session| session.drawn.origin - session.lifted.origin)
    }

    /// Returns whether the drag started.
    pub(in crate::dom) fn lift(self: &Rc<Self>, row: &Rc<RowNode>, grab: Option<Grab>) -> bool {
        let carried = self.host.lift(&row.id);
        let Some(home) = row.list().filter(|_| !carried.is_empty() && !row.facts.get().fixed)
        else {
            return false;
        };
        self.stop_animations();
        let mut marks = Vec::new();
        marks.push(Mark::new(&home.element, "data-sorting", ""));
        for id in carried.iter().filter(|id| **id != row.id) {
            self.row(id).inspect(|other| marks.push(Mark::new(&other.element, "data-carried", "")));
        }
        let lifted = element::rect(&row.element);
        let pointer = grab.map(|grab| Pointer {
            at: grab.pressed_at,
            heading: Heading::new(grab.pressed_at),
            settled_at: None,
            false_slot: None,
        });

        self.drag.row.replace(Some(row.clone()));
        self.drag.session.set(Some(Box::new(Session {
            stage: self.clone(),
            row: row.clone(),
            carried,
            label: self.label(&row.id),
            from: row.index.get(),
            slot: row.index.get(),
            pointer,
            animation: self.settings.animation.wanted(),
            view: View::new(&home),
            held: Held::new(self, row, &home, grab),
            home,
            lifted,
            drawn: lifted,
            anchor: None,
            refused: None,
            nearby: Default::default(),
            shifted: Vec::new(),
            drop_mark: None,
            _marks: marks,
            snapping: Vec::new(),
            resizes: Hook::resizes(
                self.callback(|stage, _| stage.with_session(&mut Session::resized)),
            ),
            wheel: None,
            scroll_frame: None,
            scrolled_at: None,
            outbox: Vec::new(),
            to_reveal: None,
        })));
        self.with_session(&mut |session| {
            session.measure(session.from);
            session.show(false);
            session.say(&session.home, session.from, |at| Text::Lifted(at));
            // The row's first drawing is no move.
            session.outbox.clear();
            session.outbox.push(Notice::Start);
        });
        true
    }

    pub(in crate::dom) fn end_drag(self: &Rc<Self>, wanted: Outcome) {
        let Some(mut session) = self.drag.session.take() else { return };
        let (row, list, slot) = (session.row.clone(), session.view.list.clone(), session.slot);
        let lands = !session.at_home() || (list.spec.sorts() && slot != session.from);
        let takes = || {
            session.refused.is_none()
                && (!lands || self.host.verdict(&session.carried, &list.spec) == Verdict::Accepts)
        };
        let outcome =
            if wanted == Outcome::Dropped && takes() { wanted } else { Outcome::Cancelled };
        let commits = outcome == Outcome::Dropped && lands;
        let copy = session.home.spec.is_palette();
        let mut flip = Flip::capture(self, Some(&row));
        // A palette's row never left, so it has no way back to travel.
        if let Some(origin) = session.held.seen_at().filter(|_| !(commits && copy)) {
            flip.add(&row, origin);
        }
        // After the measuring, which a change to the page would make lay it out again.
        match outcome {
            Outcome::Cancelled => {
                session.say(&session.home, session.from, |at| Text::Cancelled(at))
            }
            _ if lands && !list.spec.sorts() => session.say(&list, 0, |at| Text::DroppedOnZone(at)),
            _ => session.say(&list, slot, |at| Text::Dropped(at)),
        }

        let (carried, home, from) =
            (std::mem::take(&mut session.carried), session.home.clone(), session.from);
        // A move that was cancelled by focusing something else leaves the focus there.
        let has_focus = element::focus_within(&row.element).is_some();
        let keeps_focus = session.pointer.is_none() && (has_focus || outcome == Outcome::Dropped);
        session.unshift();
        drop(session);
        self.drag.row.take();

        if commits {
            self.note_moved(&carried);
            self.host.commit(&row.id, &carried, Landing { list: &list.spec, slot, copy });
        }
        self.refresh(false);
        flip.play(self);
        if keeps_focus {
            let (list, index) = if commits { (&list, slot) } else { (&home, from) };
            self.focus_row(&row.id, element::HANDLE, list, index);
        }
        self.host.notify(Notice::End(outcome));
    }

    /// Carries on after the rows have changed, or cancels if the held row cannot.
    pub(in crate::dom) fn resume_drag(self: &Rc<Self>, rearranged: bool) {
        let Some(row) = self.held_row() else { return };
        match row.list().filter(|_| !row.facts.get().fixed) {
            Some(home) if rearranged => self.with_session(&mut |session| session.resume(&home)),
            Some(_) => self.with_session(&mut |session| session.nearby.forget()),
            None => self.cancel(),
        }
    }

    /// A list is about to leave the page.
    pub(in crate::dom) fn leave_list(self: &Rc<Self>, list: &Rc<ListNode>) {
        if self.held_row().is_some_and(|row| list.holds(&row)) {
            self.upkeep.quietly(&mut || self.cancel());
        }
        self.with_session(&mut |session| {
            session.nearby.forget();
            if Rc::ptr_eq(&session.view.list, list) {
                session.go_to(&session.home.clone(), session.from);
            }
        });
    }
}
