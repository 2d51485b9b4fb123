//! Follows the pointer: where the held row is drawn, and when its slot is chosen again.

use super::{
    auto_scroll::AutoScroller,
    modifiers::{AxisLock, Motion},
    slot_rule::SlotProposal,
};
use crate::{
    ItemId,
    drag::{
        collision::{Collision, DragImpact},
        geometry::{Orientation, Point, Rect},
        layout::ListGeometry,
        machine::{Away, Effect, Press, Question, ScrollStep},
        settings::Context,
    },
};

/// How far the pointer must go after one change of slot before the next, so that a shaking hand at
/// a boundary changes nothing.
const HYSTERESIS: f64 = 4.0;

pub(crate) struct PointerSensor {
    at: Point,
    within_activator: Point,
    auto_scroller: AutoScroller,
    pending: PendingChoice,
    /// Where the pointer was when the slot last changed.
    last_change_at: Option<Point>,
    hovered: Option<ItemId>,
}

/// What is still to be chosen for this position of the pointer: first the list, then the slot. Each
/// is chosen only once, even if the choice shifts the page under the pointer.
#[derive(Clone, Copy, PartialEq)]
enum PendingChoice {
    List,
    Slot,
    Nothing,
}

impl PointerSensor {
    pub(crate) fn new(press: &Press, at: Point) -> Self {
        let mut pointer = Self {
            at,
            within_activator: press.within_activator,
            auto_scroller: AutoScroller::new(press.at),
            pending: PendingChoice::List,
            last_change_at: None,
            hovered: None,
        };
        pointer.move_to(at);
        pointer
    }

    pub(crate) fn move_to(&mut self, at: Point) {
        self.at = at;
        self.auto_scroller.follow(at);
        if self.last_change_at.is_some_and(|last| (at - last).length() >= HYSTERESIS) {
            self.last_change_at = None;
        }
        self.recheck_collision();
    }

    /// Chooses the list and the slot again, since another list may have moved under the pointer.
    /// Does nothing while the pointer is within `HYSTERESIS` of the last change.
    pub(crate) fn recheck_collision(&mut self) {
        if self.last_change_at.is_none() {
            self.pending = PendingChoice::List;
        }
    }

    /// The rows have moved under the pointer, so the slot may change although the pointer has not.
    pub(crate) fn reset_hysteresis(&mut self) {
        self.last_change_at = None;
        self.recheck_collision();
    }

    /// From the held row's corner to the pointer. If the row changes size, its handle stays under
    /// the pointer.
    pub(crate) fn grab(&self, geometry: &ListGeometry) -> Point {
        let activator = geometry.held.activator;
        activator.nearest(activator.origin + self.within_activator) - geometry.held.rect.origin
    }

    /// Where on screen to draw the held row, after the modifiers.
    pub(crate) fn place(
        &self,
        lifted_at: Point,
        own_offset: Point,
        geometry: &ListGeometry,
        cx: Context<'_>,
    ) -> Rect {
        let row = Rect { origin: lifted_at, size: geometry.held.rect.size };
        let offset = self.at - self.grab(geometry) - own_offset - lifted_at;
        let motion = Motion { offset, row, list: geometry.visible_on_screen() };
        row.moved(cx.settings.modifiers.apply(motion, locked_axis(geometry, cx)))
    }

    /// Sets the destination to what lies under the pointer, with the held row drawn at `row`.
    pub(crate) fn update_destination(
        &mut self,
        impact: &mut DragImpact,
        row: &Rect,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Box<Question>> {
        let before = impact.destination.clone();
        let chosen = self.choose(impact, row, cx, effects);
        if impact.destination != before {
            self.last_change_at = Some(self.at);
        }
        chosen
    }

    fn choose(
        &mut self,
        impact: &mut DragImpact,
        row: &Rect,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Box<Question>> {
        if self.pending == PendingChoice::List {
            let collision = self.collision(impact, cx)?;
            let hovered =
                if let Collision::Into(item) = &collision { Some(item.clone()) } else { None };
            if self.hovered != hovered {
                self.hovered.clone_from(&hovered);
                effects.push(Effect::HoverOver(hovered));
            }
            let needs_slot = impact.go_to_collision(collision, cx.lists);
            self.pending = if needs_slot { PendingChoice::Slot } else { PendingChoice::Nothing };
        }
        if self.pending == PendingChoice::Slot {
            if let Some(slot) = self.slot(impact, row, cx)? {
                impact.go_to_slot(slot, cx.lists);
            }
            self.pending = PendingChoice::Nothing;
        }
        Ok(())
    }

    /// What lies under the pointer.
    fn collision(&self, impact: &DragImpact, cx: Context<'_>) -> Result<Collision, Box<Question>> {
        let collision_cx = impact.collision_cx(cx.lists)?;
        if impact.destination.away != Away::No {
            return Ok(Collision::Outside);
        } else if let Some(limit) = cx.settings.cancel_outside
            && cx.kind.distance_to_lists(&collision_cx, self.at)? > limit.max(0.0)
        {
            return Ok(Collision::Outside);
        }
        cx.kind.at_pointer(&collision_cx, self.at)
    }

    /// The slot of the target list. `None` leaves it as it is, as when the pointer is over a locked
    /// row.
    fn slot(
        &self,
        impact: &mut DragImpact,
        row: &Rect,
        cx: Context<'_>,
    ) -> Result<Option<usize>, Box<Question>> {
        let Some(proposed) = cx.indicator().slot_for_pointer(self.at, row, impact, cx.lists)?
        else {
            return Ok(None);
        };
        let (geometry, target) = (impact.measurements.geometry()?, &impact.destination.target);
        let proposal =
            SlotProposal { geometry, pointer: self.at, held: row, current: target.index, proposed };
        let slot = cx.settings.slot_rule.as_ref().map_or(proposed, |rule| rule(&proposal));
        let slot = impact.moving.clamp(&target.list, slot, cx.lists);
        Ok((!impact.is_locked(slot, cx.lists)).then_some(slot))
    }

    /// How far the scrollers near the pointer want to move in a second, the innermost first.
    pub(crate) fn scroll_speeds(
        &self,
        geometry: &ListGeometry,
        cx: Context<'_>,
    ) -> Vec<ScrollStep> {
        let (scrollers, locked_axis) = (&geometry.frame.scrollers, locked_axis(geometry, cx));
        self.auto_scroller.speeds(cx.settings.auto_scroll, self.at, scrollers, locked_axis)
    }

    /// How far to scroll in the frame that comes at `now`.
    pub(crate) fn tick(
        &mut self,
        now: f64,
        geometry: &ListGeometry,
        cx: Context<'_>,
    ) -> Vec<ScrollStep> {
        let speeds = self.scroll_speeds(geometry, cx);
        self.auto_scroller.tick(now, speeds)
    }
}

/// A vector along the line on screen that the held row is locked to, if it is locked.
fn locked_axis(geometry: &ListGeometry, cx: Context<'_>) -> Option<Point> {
    let is_one_line = !geometry.layout.lines.wraps && geometry.orientation != Orientation::Grid;
    let by_default = is_one_line && !cx.kind.has_several_lists() && !cx.settings.may_leave;
    let is_locked = match cx.settings.modifiers.lock_axis {
        AxisLock::Auto => by_default,
        AxisLock::On => true,
        AxisLock::Off => false,
    };
    let locked_axis = geometry.frame.to_screen.vector(geometry.layout.lines.flow.vector());
    (is_locked && locked_axis.length() > 0.0).then_some(locked_axis)
}
