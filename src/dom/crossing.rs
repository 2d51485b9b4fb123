//! Moving between the lists of a board or a tree.

mod board;
mod tree;

use std::rc::Rc;

use super::{
    Verdict,
    element::{self, Mark},
    session::Session,
    stage::ListNode,
    surroundings::Surroundings,
};
use crate::{
    ItemId,
    drag::{Direction, Point, Rect},
    js::Hook,
};

pub(crate) trait Crossing: Sync {
    /// Chooses the list for the pointer. Returns whether that settled the slot too.
    fn aim(&self, session: &mut Session) -> bool;
    /// An arrow key led out of the list. Returns whether it found another.
    fn step(&self, session: &mut Session, direction: Direction) -> bool;
}

impl dyn Crossing {
    pub(crate) const BOARD: &'static dyn Crossing = &board::Board;
    pub(crate) const TREE: &'static dyn Crossing = &tree::Tree;
}

/// An empty list may have no height of its own; this much of it takes drops all the same.
const SMALLEST: f64 = 32.0;

/// The lists on screen. Each fact is read when first needed, and kept until something moves.
#[derive(Default)]
pub(super) struct Nearby {
    lists: Option<Vec<Candidate>>,
    /// The closed row that the pointer rests on, and the timer that will open it.
    hover: Option<(ItemId, Box<Hook>)>,
}

struct Candidate {
    list: Rc<ListNode>,
    rect: Rect,
    /// What clips the list, and its answer to the held row.
    closer_look: Option<(Rect, Verdict)>,
    rows: Option<Vec<Rect>>,
}

impl Nearby {
    pub(super) fn forget(&mut self) {
        self.lists = None;
    }
}

impl Session {
    fn verdict(&self, list: &Rc<ListNode>) -> Verdict {
        if Rc::ptr_eq(list, &self.home) {
            Verdict::Accepts
        } else {
            self.stage.host.verdict(&self.carried, &list.spec)
        }
    }

    /// The list's box, with any rows that overflow it.
    fn extent(&self, list: &ListNode) -> Rect {
        let rows = list.rows();
        let ends =
            rows.first().into_iter().chain(rows.last()).map(|row| element::rect(self.room_of(row)));
        let boxes =
            ends.chain([element::rect(&list.element)]).filter(|rect| rect.size != Point::default());
        boxes.reduce(|all, rect| all.around(&rect)).unwrap_or_default()
    }

    fn take_candidates(&mut self) -> Vec<Candidate> {
        self.nearby.lists.take().unwrap_or_else(|| {
            let lists = self.stage.lists();
            let lists = lists
                .iter()
                .filter(|list| !self.row.element.contains(Some(&list.element)))
                .cloned();
            let candidate = |list: Rc<ListNode>| Candidate {
                rect: self.extent(&list),
                list,
                closer_look: None,
                rows: None,
            };
            lists
                .map(candidate)
                .filter(|candidate| candidate.rect.size != Point::default())
                .collect()
        })
    }

    /// The innermost list at a point that does not ignore the held row.
    fn list_at(&mut self, point: Point) -> Option<(Rc<ListNode>, Verdict)> {
        let mut candidates = self.take_candidates();
        let mut best: Option<(f64, Rc<ListNode>, Verdict)> = None;
        for Candidate { list, rect, closer_look, .. } in &mut candidates {
            let lack = |size: f64| {
                if list.spec.id.parent().is_some() { 0.0 } else { (SMALLEST - size).max(0.0) / 2.0 }
            };
            let area = rect.size.x * rect.size.y;
            if rect.grown(Point::new(lack(rect.size.x), lack(rect.size.y))).contains(point)
                && best.as_ref().is_none_or(|best| area < best.0)
            {
                let (clip, verdict) = *closer_look.get_or_insert_with(|| {
                    let mut around = Surroundings::of(&list.element);
                    around.update();
                    (around.clip, self.verdict(list))
                });
                if clip.contains(point) && verdict != Verdict::Ignores {
                    best = Some((area, list.clone(), verdict));
                }
            }
        }
        self.nearby.lists = Some(candidates);
        best.map(|(_, list, verdict)| (list, verdict))
    }

    /// Shows that `list` will not take the row, which meanwhile goes home; `None` ends that.
    fn refuse(&mut self, list: Option<&Rc<ListNode>>) {
        if self.refused.as_ref().map(|(refused, _)| Rc::as_ptr(refused)) != list.map(Rc::as_ptr) {
            self.refused =
                list.map(|list| (list.clone(), Mark::new(&list.element, "data-refused", "")));
        }
        if list.is_some() {
            self.go_home();
        }
    }

    fn go_home(&mut self) {
        if !self.at_home() || self.slot != self.from {
            self.go_to(&self.home.clone(), self.from);
        }
    }
}
