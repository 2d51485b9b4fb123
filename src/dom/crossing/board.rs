//! Lists side by side.

use std::rc::Rc;

use super::{Crossing, Session};
use crate::{
    dom::{Verdict, element, stage::ListNode},
    drag::{Direction, Layout, Point},
};

pub(super) struct Board;

impl Crossing for Board {
    fn aim(&self, session: &mut Session) -> bool {
        let Some(at) = session.pointer.as_ref().map(|pointer| pointer.at) else { return false };
        let found = session.list_at(at);
        session.refuse(
            found
                .as_ref()
                .filter(|(_, verdict)| *verdict == Verdict::Refuses)
                .map(|(list, _)| list),
        );
        match found {
            Some((list, Verdict::Accepts)) if !Rc::ptr_eq(&list, &session.view.list) => {
                session.go_to(&list, entry_slot(session, &list, at));
                // With the room in place, the usual rule has the last word.
                session
                    .pointed_slot()
                    .filter(|&slot| slot != session.slot)
                    .inspect(|&slot| session.move_to(slot));
                true
            }
            // Between lists the row stays with the last one, but a drop zone must be hit.
            None if !session.view.list.spec.sorts() => {
                session.go_home();
                true
            }
            _ => false,
        }
    }

    fn step(&self, session: &mut Session, direction: Direction) -> bool {
        let Direction { axis, sign } = direction;
        let from = element::rect(&session.view.list.element);
        let mut best: Option<(f64, Rc<ListNode>)> = None;
        for candidate in session.take_candidates() {
            let (list, rect) = (candidate.list, candidate.rect);
            let ahead =
                if sign > 0.0 { rect.origin - from.end() } else { from.origin - rect.end() }[axis];
            let in_line = rect.grown(Point::new(1.0, 1.0)).overlaps(&from, axis.cross());
            let aside = (rect.nearest(from.center()) - from.center())[axis.cross()].abs();
            let cost = ahead + aside / 100.0 + if in_line { 0.0 } else { 1e5 + aside };
            // Past the end of a list, only what lies straight on counts.
            let reachable =
                in_line || axis != session.view.layout.flow.axis || !session.view.list.spec.sorts();
            if ahead > -1.0
                && reachable
                && !Rc::ptr_eq(&list, &session.view.list)
                && best.as_ref().is_none_or(|best| cost < best.0)
                && session.verdict(&list) == Verdict::Accepts
            {
                best = Some((cost, list));
            }
        }
        let Some((_, list)) = best else { return false };
        let slot = match direction {
            _ if !list.spec.sorts() => session.from,
            _ if direction == session.view.layout.flow => 0,
            _ if axis == session.view.layout.flow.axis => usize::MAX,
            _ => session.slot,
        };
        session.go_to(&list, slot);
        true
    }
}

/// The gap nearest to the pointer in a list that has made no room yet.
fn entry_slot(session: &Session, list: &Rc<ListNode>, at: Point) -> usize {
    if !list.spec.sorts() {
        return session.from;
    }
    let rows = list.rows();
    let others = rows.iter().filter(|row| !Rc::ptr_eq(row, &session.row));
    let layout = Layout::new(
        list.spec.orientation,
        others.map(|row| element::rect(&row.element)).collect(),
        0,
        None,
        Point::default(),
    );
    layout.row_at(at).map_or(0, |(index, along)| index + usize::from(along > 0.5))
}
