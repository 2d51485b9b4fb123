//! Lists inside rows. The top and bottom of a row's own line drop beside it, the middle into it.

use std::rc::Rc;

use super::{Crossing, Session};
use crate::{
    ItemId, ListId,
    dom::{
        Verdict, element,
        stage::{ListNode, RowNode, Stage},
    },
    drag::{Axis, Direction, Layout, Point},
    js::Hook,
};

/// The share of a row's line, at the top and at the bottom, that drops beside the row.
const BAND: f64 = 0.28;
const OPENS_AFTER_MS: u32 = 600;

pub(super) struct Tree;

impl Crossing for Tree {
    fn aim(&self, session: &mut Session) -> bool {
        let Some(at) = session.pointer.as_ref().map(|pointer| pointer.at) else { return false };
        let root = session.stage.list(&ListId::MAIN);
        let Some(list) = session.list_at(at).map(|(list, _)| list).or(root) else { return true };
        let (list, slot, hovered) = target(session, &list, at);
        open_on_hover(session, hovered.as_deref());
        match session.verdict(&list) {
            Verdict::Accepts => {
                session.refuse(None);
                if !Rc::ptr_eq(&list, &session.view.list) {
                    session.go_to(&list, slot);
                } else if slot != session.slot && !session.is_locked(slot) {
                    session.move_to(slot);
                }
            }
            _ => session.refuse(Some(&list)),
        }
        true
    }

    fn step(&self, session: &mut Session, direction: Direction) -> bool {
        let right_to_left = element::is(&session.home.element, ":dir(rtl)");
        let stage = session.stage.clone();
        let target = if direction.axis == Axis::X && (direction.sign > 0.0) != right_to_left {
            let parent = session.slot.checked_sub(1).and_then(|above| session.other_row(above));
            parent.and_then(|parent| Some((stage.list(&ListId::under(&parent.id))?, usize::MAX)))
        } else {
            // Up from a first child leads before its parent; down from a last one, and out, after it.
            let parent = session.view.list.spec.id.parent().and_then(|parent| stage.row(parent));
            let after = direction != Direction { axis: Axis::Y, sign: -1.0 };
            parent.and_then(|parent| Some((parent.list()?, slot_beside(session, &parent, after))))
        };
        let Some((list, slot)) =
            target.filter(|(list, _)| session.verdict(list) == Verdict::Accepts)
        else {
            return false;
        };
        session.go_to(&list, slot);
        list.spec.id.parent().inspect(|parent| open(&stage, parent));
        true
    }
}

fn open(stage: &Stage, item: &ItemId) {
    stage.host.extras().inspect(|host| host.open(item));
}

fn slot_beside(session: &Session, row: &RowNode, after: bool) -> usize {
    let gap = row.index.get() + usize::from(after);
    gap - usize::from(session.home.holds(row) && gap > session.from)
}

/// The list and slot for a point in `list`, and the row that it would go into.
fn target(
    session: &mut Session,
    list: &Rc<ListNode>,
    at: Point,
) -> (Rc<ListNode>, usize, Option<Rc<RowNode>>) {
    let rows = list.rows();
    let rects = session.row_rects(list);
    let layout = Layout::new(list.spec.orientation, rects, 0, None, Point::default());
    let Some((row, rect)) =
        layout.row_at(at).and_then(|(index, _)| rows.get(index).zip(layout.rect(index)))
    else {
        return (list.clone(), 0, None);
    };
    if Rc::ptr_eq(row, &session.row) {
        return (list.clone(), session.from, None);
    }
    let branch = session.stage.list(&ListId::under(&row.id));
    let open = branch.as_ref().filter(|branch| branch.total.get() > 0);
    let line_end = open
        .and_then(|branch| session.list_rect(branch))
        .map_or(rect.end().y, |branch| branch.origin.y);
    let along = (at.y - rect.origin.y) / (line_end - rect.origin.y).max(1.0);
    match branch.as_ref().filter(|branch| session.verdict(branch) == Verdict::Accepts) {
        Some(branch) if (BAND..=1.0 - BAND).contains(&along) && open.is_none() => {
            (branch.clone(), 0, Some(row.clone()))
        }
        // Under an open row's line comes its first child.
        Some(branch) if (BAND..=1.0).contains(&along) && open.is_some() => {
            (branch.clone(), 0, None)
        }
        _ => (list.clone(), slot_beside(session, row, along > 0.5), None),
    }
}

fn open_on_hover(session: &mut Session, row: Option<&RowNode>) {
    if session.nearby.hover.as_ref().map(|(id, _)| id) != row.map(|row| &row.id) {
        session.nearby.hover = row.map(|row| {
            let (stage, id) = (session.stage.clone(), row.id.clone());
            (row.id.clone(), Hook::after(OPENS_AFTER_MS, Box::new(move |_| open(&stage, &id))))
        });
    }
}

impl Session {
    fn with_candidate<R>(
        &mut self,
        list: &Rc<ListNode>,
        read: impl FnOnce(&Self, &mut super::Candidate) -> R,
    ) -> Option<R> {
        let mut candidates = self.take_candidates();
        let found = candidates
            .iter_mut()
            .find(|candidate| Rc::ptr_eq(&candidate.list, list))
            .map(|candidate| read(self, candidate));
        self.nearby.lists = Some(candidates);
        found
    }

    fn list_rect(&mut self, list: &Rc<ListNode>) -> Option<crate::Rect> {
        self.with_candidate(list, |_, candidate| candidate.rect)
    }

    fn row_rects(&mut self, list: &Rc<ListNode>) -> Vec<crate::Rect> {
        let measure = |session: &Self, candidate: &mut super::Candidate| {
            let rect = |row: &Rc<RowNode>| element::rect(session.room_of(row));
            candidate.rows.get_or_insert_with(|| list.rows().iter().map(rect).collect()).clone()
        };
        self.with_candidate(list, measure).unwrap_or_default()
    }
}
