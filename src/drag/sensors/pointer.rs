//! Steering by pointer: where the row is drawn, which slot that means, and what scrolls.

use super::{auto_scroll::ScrollIntent, modifiers::Motion};
use crate::{
    ItemId, ListId,
    drag::{
        collision::{Collision, DragImpact},
        geometry::{Axis, Direction, Orientation, Point, Rect},
        layout::{ListGeometry, min_by_cost},
        machine::{Effect, Press, Question, ScrollStep},
        settings::{Context, SlotQuery},
    },
    list::ListPosition,
};

/// How far the pointer must go after one change of slot before the next, so that a shaking hand at
/// a boundary changes nothing.
const HYSTERESIS: f64 = 4.0;
/// A frame that comes later than this, in milliseconds, does not scroll further for it.
const LONGEST_FRAME: f64 = 100.0;
/// After a pause this long, scrolling starts afresh.
const RESTART_AFTER: f64 = 500.0;

pub(crate) struct PointerSensor {
    at: Point,
    within_activator: Point,
    intent: ScrollIntent,
    pending: PendingChoice,
    /// Where the pointer was when the slot last changed.
    last_change_at: Option<Point>,
    hovered: Option<ItemId>,
    last_tick: Option<f64>,
}

/// Each is made once for a position of the pointer, however the page shifts because of it.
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
            intent: ScrollIntent::new(press.at),
            pending: PendingChoice::List,
            last_change_at: None,
            hovered: None,
            last_tick: None,
        };
        pointer.move_to(at);
        pointer
    }

    pub(crate) fn move_to(&mut self, at: Point) {
        self.at = at;
        self.intent.follow(at);
        if self.last_change_at.is_some_and(|last| (at - last).length() >= HYSTERESIS) {
            self.last_change_at = None;
        }
        self.recheck_collision();
    }

    /// Something other than the target list may have moved.
    pub(crate) fn recheck_collision(&mut self) {
        if self.last_change_at.is_none() {
            self.pending = PendingChoice::List;
        }
    }

    /// The rows have moved under the pointer.
    pub(crate) fn reset_hysteresis(&mut self) {
        self.last_change_at = None;
        self.recheck_collision();
    }

    /// From the held row's corner to the pointer. The grip stays under it if the row changes size.
    pub(crate) fn grab(&self, geometry: &ListGeometry) -> Point {
        let activator = geometry.held.activator;
        activator.nearest(activator.origin + self.within_activator) - geometry.held.rect.origin
    }

    /// Where on screen the row belongs, given where it was `lifted`.
    pub(crate) fn place(
        &self,
        lifted_at: Point,
        own_offset: Point,
        geometry: &ListGeometry,
        cx: Context<'_>,
    ) -> Rect {
        let row = Rect { origin: lifted_at, size: geometry.held.rect.size };
        let offset = self.at - self.grab(geometry) - own_offset - lifted_at;
        let motion = Motion { offset, row, list: geometry.on_screen(&geometry.visible()) };
        row.moved(cx.settings.modifiers.apply(motion, locked_axis(geometry, cx)))
    }

    /// Aims the course at what lies under the pointer, with the row drawn at `row`.
    pub(crate) fn update_destination(
        &mut self,
        impact: &mut DragImpact,
        row: &Rect,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Question> {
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
    ) -> Result<(), Question> {
        if self.pending == PendingChoice::List {
            let is_outside = match cx.settings.cancel_outside {
                Some(limit) => impact.distance_from_lists(self.at, cx)? > limit.max(0.0),
                None => false,
            };
            let collision = match cx.settings.collision_detection {
                _ if is_outside => Collision::Outside,
                Some(collision_detection) => {
                    collision_detection.at_pointer(&impact.collision_cx(cx)?, self.at)?
                }
                None => Collision::List(impact.destination.target.list.clone()),
            };
            let hovered =
                if let Collision::Into(item) = &collision { Some(item.clone()) } else { None };
            if self.hovered != hovered {
                self.hovered.clone_from(&hovered);
                effects.push(Effect::HoverOver(hovered));
            }
            self.pending = follow(collision, impact, cx);
        }
        if self.pending == PendingChoice::Slot {
            if let Some(slot) = self.slot(impact, row, cx)? {
                impact.go_to_slot(slot, cx);
            }
            self.pending = PendingChoice::Nothing;
        }
        Ok(())
    }

    fn slot(
        &self,
        impact: &mut DragImpact,
        row: &Rect,
        cx: Context<'_>,
    ) -> Result<Option<usize>, Question> {
        let proposed = if cx.settings.drop_line {
            let geometry = impact.measurements.geometry()?;
            let gap =
                geometry.layout.gap_at(geometry.visible().nearest(geometry.frame.to_list(self.at)));
            Some(impact.moving.slot_at_gap(&impact.destination.target.list, gap).index)
        } else {
            nearest_landing(impact, row, cx)?
        };
        let Some(mut slot) = proposed else { return Ok(None) };
        let geometry = impact.measurements.geometry()?;
        let layout = &geometry.layout;
        if let Some(rule) = &cx.settings.slot_rule {
            let rect = |index| layout.row(index).map(|row| row.rect).unwrap_or_default();
            slot = rule(SlotQuery {
                pointer: geometry.frame.to_list(self.at),
                held: geometry.in_list(row),
                rows: &layout.measured.clone().map(rect).collect::<Vec<_>>(),
                first: layout.measured.start,
                current: impact.destination.target.index,
                proposed: slot,
            });
        }
        let slot = impact.moving.clamp(&impact.destination.target.list, slot, cx.lists);
        Ok((!impact.is_locked(slot, cx)).then_some(slot))
    }

    /// How far the scrollers near the pointer want to move in a second, the innermost first.
    pub(crate) fn scroll_speeds(
        &self,
        geometry: &ListGeometry,
        cx: Context<'_>,
    ) -> Vec<ScrollStep> {
        let only = locked_axis(geometry, cx).map(|locked_axis| Direction::of(locked_axis).axis);
        let mut scroll_speeds = Vec::new();
        for (number, scroller) in geometry.frame.scrollers.iter().enumerate() {
            let at = scroller.to_screen.inverse().point(self.at);
            for axis in Axis::BOTH.into_iter().filter(|&axis| scroller.scrolls[axis as usize]) {
                let pixels = cx.settings.auto_scroll.velocity(&scroller.view, at, axis);
                let way = scroller.to_screen.direction(Direction { axis, sign: pixels.signum() });
                let is_level = scroller.view.nearest(at)[axis.cross()] == at[axis.cross()];
                let counts = only.map_or(is_level, |only| only == way.axis);
                if pixels != 0.0 && counts && self.intent.has_gone(way) {
                    scroll_speeds.push(ScrollStep { scroller: number, axis, pixels });
                }
            }
        }
        scroll_speeds
    }

    /// How far to scroll in the frame that comes at `now`.
    pub(crate) fn tick(
        &mut self,
        now: f64,
        geometry: &ListGeometry,
        cx: Context<'_>,
    ) -> Vec<ScrollStep> {
        let elapsed = match self.last_tick.replace(now) {
            Some(last) if (0.0..RESTART_AFTER).contains(&(now - last)) => {
                (now - last).min(LONGEST_FRAME)
            }
            _ => 16.0,
        };
        let mut steps = self.scroll_speeds(geometry, cx);
        for ScrollStep { pixels, .. } in &mut steps {
            *pixels = (pixels.abs() * elapsed / 1000.0).round().max(1.0).copysign(*pixels);
        }
        steps
    }
}

/// The line on screen that the row keeps to, if it does.
fn locked_axis(geometry: &ListGeometry, cx: Context<'_>) -> Option<Point> {
    let is_one_line = !geometry.layout.wraps && geometry.orientation != Orientation::Grid;
    let by_default = is_one_line && cx.settings.collision_detection.is_none();
    let is_locked = cx.settings.modifiers.lock_axis.unwrap_or(by_default);
    let locked_axis = geometry.frame.to_screen.vector(geometry.layout.flow.vector());
    (is_locked && locked_axis.length() > 0.0).then_some(locked_axis)
}

/// Returns what is left to choose.
fn follow(collision: Collision, impact: &mut DragImpact, cx: Context<'_>) -> PendingChoice {
    match collision {
        Collision::List(list) => {
            let sorts = cx.lists.sorts(&list);
            let slot = impact.moving.entry_slot(list, impact.destination.target.index, cx.lists);
            impact.go_to(slot, cx);
            if sorts {
                return PendingChoice::Slot;
            }
        }
        Collision::Slot(slot) if impact.moving.is_locked(&slot.list, slot.index, cx.lists) => {}
        Collision::Slot(slot) => impact.go_to(slot, cx),
        Collision::Into(item) => {
            impact.go_to(ListPosition { list: ListId::under(&item), index: 0 }, cx)
        }
        Collision::Refusing(list) => impact.go_home_refused(list, cx),
        Collision::Outside => impact.go_outside(cx),
    }
    PendingChoice::Nothing
}

/// The slot at which the row would land nearest to where it is drawn. Landings do not depend on
/// what the preview shows, so the answer cannot flicker.
fn nearest_landing(
    impact: &mut DragImpact,
    row: &Rect,
    cx: Context<'_>,
) -> Result<Option<usize>, Question> {
    let is_probed = !impact.measurements.geometry()?.layout.is_even && impact.may_reflow(cx)?;
    if is_probed {
        impact.measurements.change_options(|options| options.floats = true);
    }
    let geometry = impact.measurements.geometry()?;
    let (layout, visible) = (&geometry.layout, geometry.visible());
    let size = layout.held_space.map_or(Point::ZERO, |held_space| held_space.rect.size);
    // Only the visible part takes drops, unless the row is too large to be centred in it.
    let excess = (size - visible.size).times(0.5);
    let reach = visible.grown(Point::new(excess.x.max(-1.0), excess.y.max(-1.0)));
    let center = reach.nearest(geometry.frame.to_list(row.center()));

    let free = layout.rows.iter().filter(|row| !impact.is_locked(row.index, cx));
    let mut landings: Vec<_> =
        free.filter_map(|row| Some((row.index, layout.landing(row.index)?))).collect();
    if is_probed {
        // Arithmetic is only a guess here, so the browser is asked about the slots near the guess.
        let Some((guess, rect)) =
            min_by_cost(landings.iter(), |(_, rect)| layout.distance(rect, center))
        else {
            return Ok(None);
        };
        let around = rect.grown(size);
        let tried = &impact.measurements.landings;
        let untried: Vec<usize> = (layout.rows.iter())
            .filter(|row| {
                let is_around = Axis::BOTH.iter().all(|&axis| row.rect.overlaps(&around, axis));
                is_around || row.index.abs_diff(*guess) <= 1
            })
            .map(|row| row.index)
            .filter(|slot| tried.iter().all(|(tried, _)| tried != slot))
            .collect();
        if !untried.is_empty() {
            return Err(Question::Probe(untried));
        }
        landings.clone_from(tried);
    }
    // Where several slots land in one place, the nearest to the present one wins.
    let detour = |slot: usize| slot.abs_diff(impact.destination.target.index) as f64 * 1e-6;
    let nearest =
        min_by_cost(landings.iter(), |(slot, rect)| layout.distance(rect, center) + detour(*slot));
    Ok(nearest.map(|(slot, _)| *slot))
}
