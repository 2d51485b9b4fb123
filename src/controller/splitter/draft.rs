//! A resize that is shown but not yet saved.

use std::rc::Rc;

use web_sys::HtmlElement;

use super::resize::{Resize, SplitterHost};
use crate::{
    AutoScroll, Point,
    dom::{events::listen, measure::pane::Pane, panel::ScrollRoom, temporary::TemporaryAttribute},
    drag::splitter::SplitterGesture,
};

pub(super) struct Draft {
    host: Rc<dyn SplitterHost>,
    pane: Pane,
    resize: Box<dyn Resize>,
    room: ScrollRoom,
    first_size: f64,
    /// How far the splitter has moved, positive where its pane grows.
    distance: f64,
    _mark: TemporaryAttribute,
}

impl Draft {
    pub(super) fn start(splitter: &HtmlElement, host: &Rc<dyn SplitterHost>) -> Option<Self> {
        let pane = host.pane().filter(Pane::is_shown)?;
        let draft = Self {
            host: host.clone(),
            resize: host.resize(&pane)?,
            room: ScrollRoom::new(&pane, splitter),
            first_size: pane.size(),
            pane,
            distance: 0.0,
            _mark: TemporaryAttribute::new(splitter, "data-resizing", ""),
        };
        draft.report();
        Some(draft)
    }

    pub(super) fn distance(&self) -> f64 {
        self.distance
    }

    pub(super) fn slack(&self) -> f64 {
        self.resize.slack()
    }

    /// Whether it can go on. The pane may have been folded, or its list turned.
    pub(super) fn is_valid(&self) -> bool {
        self.host.pane().is_some_and(|pane| pane.axis == self.pane.axis && pane.is_shown())
            && self.resize.is_valid()
    }

    fn within_travel(&self, distance: f64) -> f64 {
        let travel = self.resize.travel();
        distance.round().min(*travel.end()).max(*travel.start())
    }

    pub(super) fn move_to(&mut self, distance: f64) {
        let distance = self.within_travel(distance);
        if distance != self.distance {
            self.distance = distance;
            let growth = if self.resize.changes_length() { distance } else { 0.0 };
            self.room.keep(growth, || self.resize.show(distance));
            self.report();
        }
    }

    /// Puts the splitter under a pointer that is this far from where it went down.
    pub(super) fn follow(&mut self, offset: Point) {
        self.move_to(self.pane.growth(offset - self.room.shift()));
    }

    /// Scrolls for one frame, if the pointer is near an edge and the splitter can go on that way.
    /// Returns whether anything scrolled.
    pub(super) fn scroll(
        &mut self,
        gesture: &mut SplitterGesture,
        settings: AutoScroll,
        now: f64,
    ) -> bool {
        if !self.resize.changes_length() {
            return false;
        }
        let scrollers = self.room.ancestors.frame().scrollers;
        let steps = gesture.tick(now, settings, &scrollers, self.pane.way());
        let Some(step) = steps.first() else { return false };
        let on_screen =
            scrollers[step.scroller].to_screen.vector(Point::along(step.axis, step.pixels));
        let (before, ahead) = (self.distance, self.distance + self.pane.growth(on_screen));
        // The pane grows first, since there may be nothing more to scroll to until it has.
        self.move_to(ahead);
        let has_scrolled = self.distance != before && self.room.ancestors.scroll(&steps);
        if !has_scrolled {
            self.move_to(before);
        }
        has_scrolled
    }

    fn report(&self) {
        let growth = self.distance.max(-self.slack());
        self.host.report(self.first_size + growth, self.resize.travel().end() - growth);
    }

    pub(super) fn save(self) {
        if self.distance != 0.0 && self.is_valid() {
            self.resize.save(self.distance);
            // The saved size is shown by an effect, and until then the preview has to stay.
            let resize = self.resize;
            listen::soon(move || drop(resize));
        }
    }
}
