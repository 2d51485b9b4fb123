//! One drag of an offer across the page: which target it is over, and the marks on them all.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use web_sys::HtmlElement;

use super::{
    offer::Offer,
    targets::{self, Target, Visit},
};
use crate::{
    Point,
    dom::{element, temporary::TemporaryAttribute},
    drag::Away,
};

/// An empty list may have no height, so it also takes drops this many pixels around it.
const REACH: f64 = 16.0;

pub(super) struct Offering {
    pub(super) offer: Rc<Offer>,
    over: Cell<Option<Over>>,
    accepting: RefCell<Vec<TemporaryAttribute>>,
}

/// The visit ends before the marks go, since it has put its own on top of them.
struct Over {
    visit: Option<Box<dyn Visit>>,
    _marks: Vec<TemporaryAttribute>,
    target: Rc<dyn Target>,
    away: Away,
}

impl Offering {
    pub(super) fn new(offer: Offer) -> Self {
        let offering =
            Self { offer: Rc::new(offer), over: Cell::new(None), accepting: RefCell::default() };
        offering.mark_accepting();
        offering
    }

    fn mark_accepting(&self) {
        self.accepting.take();
        let mut targets = targets::all(&self.offer);
        targets.retain(|it| !it.is_sources_own() && !it.refuses(true));
        let mark = |it: &Rc<dyn Target>| TemporaryAttribute::new(it.element(), "data-accepts", "");
        self.accepting.replace(targets.iter().map(mark).collect());
    }

    /// The innermost target around `top`. The source's own lists hide those around them.
    pub(super) fn target_at(&self, top: &HtmlElement, at: Point) -> Option<Rc<dyn Target>> {
        let targets = targets::all(&self.offer);
        let is_empty_and_near = |area: &HtmlElement| {
            area.offset_height() == 0
                && top.contains(Some(area))
                && element::rect(area).distance_to(at) <= REACH
        };
        let top = element::innermost_at(top, at);
        let mut around: Vec<_> =
            targets.iter().filter(|it| it.area().contains(Some(&top))).collect();
        if around.is_empty() {
            return targets.iter().find(|it| is_empty_and_near(it.area())).cloned();
        }
        let source = self.offer.source.as_ref().and_then(|source| source.model.controller());
        let own = source.map_or(Vec::new(), |controller| controller.registry.lists());
        for list in
            own.iter().filter(|it| !it.spec.is_branch && it.dom.element.contains(Some(&top)))
        {
            around.retain(|it| !it.area().contains(Some(&list.dom.element)));
        }
        let inner =
            around.into_iter().reduce(|a, b| if a.area().contains(Some(b.area())) { b } else { a });
        inner.cloned()
    }

    pub(super) fn point_at(&self, top: Option<&HtmlElement>, at: Point) -> Away {
        let target = top.and_then(|top| self.target_at(top, at));
        let is_same =
            |over: &Over| target.as_ref().is_some_and(|it| it.element() == over.target.element());
        let over = self.over.take().filter(is_same).or_else(|| Some(self.enter(target?, at)));
        over.iter().filter_map(|over| over.visit.as_ref()).for_each(|visit| visit.move_to(at));
        let away = over.as_ref().map_or(Away::No, |over| over.away);
        self.over.set(over);
        away
    }

    fn enter(&self, target: Rc<dyn Target>, at: Point) -> Over {
        // Lists may have come, gone or filled up since the drag began.
        self.mark_accepting();
        let refuses = target.refuses(true);
        let name = if refuses { "data-refused" } else { "data-over" };
        let mut marked = vec![target.element(), target.area()];
        marked.dedup();
        let marks = marked.into_iter().map(|it| TemporaryAttribute::new(it, name, "")).collect();
        let (away, visit) =
            if refuses { (Away::Refused, None) } else { (Away::Taken, target.enter(at)) };
        Over { visit, _marks: marks, target, away }
    }

    /// Returns whether the target under the pointer has taken the offer.
    pub(super) fn release(&self) -> bool {
        self.over.take().is_some_and(|over| match &over.visit {
            Some(visit) => visit.release(),
            None => targets::give(&self.offer, &*over.target, None),
        })
    }
}
