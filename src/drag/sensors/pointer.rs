//! Steering by pointer: where the row is drawn, which slot that means, and what scrolls.

use super::{auto_scroll::Heading, modifiers::Motion};
use crate::{
    ItemId, ListId,
    drag::{
        collision::{Course, Pointed},
        geometry::{Axis, Direction, Orientation, Point, Rect},
        layout::{Scene, cheapest},
        machine::{Effect, Nudge, Press, Question},
        settings::{Context, SlotQuery},
    },
    list::Spot,
};

/// How far the pointer must go after one change of slot before the next, so that a shaking hand at
/// a boundary changes nothing.
const STEADY: f64 = 4.0;
/// A frame that comes later than this, in milliseconds, does not scroll further for it.
const LONGEST_FRAME: f64 = 100.0;
/// After a pause this long, scrolling starts afresh.
const PAUSE: f64 = 500.0;

pub(crate) struct Pointer {
    at: Point,
    within_grip: Point,
    heading: Heading,
    to_choose: Choice,
    /// Where the pointer was when the slot last changed.
    settled_at: Option<Point>,
    rests_on: Option<ItemId>,
    last_tick: Option<f64>,
}

/// Each is made once for a position of the pointer, however the page shifts because of it.
#[derive(Clone, Copy, PartialEq)]
enum Choice {
    List,
    Slot,
    Nothing,
}

impl Pointer {
    pub(crate) fn new(press: &Press, at: Point) -> Self {
        let mut pointer = Self {
            at,
            within_grip: press.within_grip,
            heading: Heading::new(press.at),
            to_choose: Choice::List,
            settled_at: None,
            rests_on: None,
            last_tick: None,
        };
        pointer.move_to(at);
        pointer
    }

    pub(crate) fn move_to(&mut self, at: Point) {
        self.at = at;
        self.heading.follow(at);
        if self.settled_at.is_some_and(|settled| (at - settled).length() >= STEADY) {
            self.settled_at = None;
        }
        self.look_again();
    }

    /// Something other than the target list may have moved.
    pub(crate) fn look_again(&mut self) {
        if self.settled_at.is_none() {
            self.to_choose = Choice::List;
        }
    }

    /// The rows have moved under the pointer.
    pub(crate) fn unsettle(&mut self) {
        self.settled_at = None;
        self.look_again();
    }

    /// From the held row's corner to the pointer. The grip stays under it if the row changes size.
    pub(crate) fn grab(&self, scene: &Scene) -> Point {
        let grip = scene.held.grip;
        grip.nearest(grip.origin + self.within_grip) - scene.held.rect.origin
    }

    /// Where on screen the row belongs, given where it was `lifted`.
    pub(crate) fn place(
        &self,
        lifted: Point,
        own_offset: Point,
        scene: &Scene,
        cx: Context<'_>,
    ) -> Rect {
        let row = Rect { origin: lifted, size: scene.held.rect.size };
        let offset = self.at - self.grab(scene) - own_offset - lifted;
        let motion = Motion { offset, row, list: scene.on_screen(&scene.visible()) };
        row.moved(cx.settings.constraints.apply(motion, track(scene, cx)))
    }

    /// Aims the course at what lies under the pointer, with the row drawn at `row`.
    pub(crate) fn steer(
        &mut self,
        course: &mut Course,
        row: &Rect,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Question> {
        let before = course.aim.clone();
        let chosen = self.choose(course, row, cx, effects);
        if course.aim != before {
            self.settled_at = Some(self.at);
        }
        chosen
    }

    fn choose(
        &mut self,
        course: &mut Course,
        row: &Rect,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Question> {
        if self.to_choose == Choice::List {
            let is_outside = match cx.settings.cancel_outside {
                Some(limit) => course.distance_from_lists(self.at, cx)? > limit.max(0.0),
                None => false,
            };
            let pointed = match cx.settings.crossing {
                _ if is_outside => Pointed::Outside,
                Some(crossing) => crossing.point(&course.situation(cx)?, self.at)?,
                None => Pointed::List(course.aim.target.list.clone()),
            };
            let rests_on =
                if let Pointed::Into(item) = &pointed { Some(item.clone()) } else { None };
            if self.rests_on != rests_on {
                self.rests_on.clone_from(&rests_on);
                effects.push(Effect::RestOn(rests_on));
            }
            self.to_choose = follow(pointed, course, cx);
        }
        if self.to_choose == Choice::Slot {
            if let Some(slot) = self.slot(course, row, cx)? {
                course.go_to_slot(slot, cx);
            }
            self.to_choose = Choice::Nothing;
        }
        Ok(())
    }

    fn slot(
        &self,
        course: &mut Course,
        row: &Rect,
        cx: Context<'_>,
    ) -> Result<Option<usize>, Question> {
        let proposed = if cx.settings.drop_line {
            let scene = course.measurements.scene()?;
            let gap = scene.layout.gap_at(scene.visible().nearest(scene.frame.to_list(self.at)));
            Some(course.holding.slot_at_gap(&course.aim.target.list, gap).index)
        } else {
            nearest_landing(course, row, cx)?
        };
        let Some(mut slot) = proposed else { return Ok(None) };
        let scene = course.measurements.scene()?;
        let layout = &scene.layout;
        if let Some(rule) = &cx.settings.slot_rule {
            let rect = |index| layout.row(index).map(|row| row.rect).unwrap_or_default();
            slot = rule(SlotQuery {
                pointer: scene.frame.to_list(self.at),
                held: scene.in_list(row),
                rows: &layout.measured.clone().map(rect).collect::<Vec<_>>(),
                first: layout.measured.start,
                current: course.aim.target.index,
                proposed: slot,
            });
        }
        let list = course.aim.target.list.clone();
        let slot = course.holding.bounded(Spot { list, index: slot }, cx.lists).index;
        Ok((!course.is_locked(slot, cx)).then_some(slot))
    }

    /// How far the scrollers near the pointer want to move in a second, the innermost first.
    pub(crate) fn pulls(&self, scene: &Scene, cx: Context<'_>) -> Vec<Nudge> {
        let only = track(scene, cx).map(|track| Direction::of(track).axis);
        let mut pulls = Vec::new();
        for (number, scroller) in scene.frame.scrollers.iter().enumerate() {
            let at = scroller.to_screen.inverse().point(self.at);
            for axis in Axis::BOTH.into_iter().filter(|&axis| scroller.scrolls[axis as usize]) {
                let pixels = cx.settings.auto_scroll.velocity(&scroller.view, at, axis);
                let way = scroller.to_screen.direction(Direction { axis, sign: pixels.signum() });
                let is_level = scroller.view.nearest(at)[axis.cross()] == at[axis.cross()];
                let counts = only.map_or(is_level, |only| only == way.axis);
                if pixels != 0.0 && counts && self.heading.has_gone(way) {
                    pulls.push(Nudge { scroller: number, axis, pixels });
                }
            }
        }
        pulls
    }

    /// How far to scroll in the frame that comes at `now`.
    pub(crate) fn tick(&mut self, now: f64, scene: &Scene, cx: Context<'_>) -> Vec<Nudge> {
        let elapsed = match self.last_tick.replace(now) {
            Some(last) if (0.0..PAUSE).contains(&(now - last)) => (now - last).min(LONGEST_FRAME),
            _ => 16.0,
        };
        let mut nudges = self.pulls(scene, cx);
        for Nudge { pixels, .. } in &mut nudges {
            *pixels = (pixels.abs() * elapsed / 1000.0).round().max(1.0).copysign(*pixels);
        }
        nudges
    }
}

/// The line on screen that the row keeps to, if it does.
fn track(scene: &Scene, cx: Context<'_>) -> Option<Point> {
    let is_one_line = !scene.layout.wraps && scene.orientation != Orientation::Grid;
    let by_default = is_one_line && cx.settings.crossing.is_none();
    let is_locked = cx.settings.constraints.lock_axis.unwrap_or(by_default);
    let track = scene.frame.to_screen.vector(scene.layout.flow.vector());
    (is_locked && track.length() > 0.0).then_some(track)
}

/// Returns what is left to choose.
fn follow(pointed: Pointed, course: &mut Course, cx: Context<'_>) -> Choice {
    match pointed {
        Pointed::List(list) => {
            let sorts = cx.lists.sorts(&list);
            let index = if sorts { course.aim.target.index } else { course.holding.home.index };
            course.go_to(Spot { list, index }, cx);
            if sorts {
                return Choice::Slot;
            }
        }
        Pointed::Slot(slot) if course.holding.is_locked(&slot.list, slot.index, cx.lists) => {}
        Pointed::Slot(slot) => course.go_to(slot, cx),
        Pointed::Into(item) => course.go_to(Spot { list: ListId::under(&item), index: 0 }, cx),
        Pointed::Refusing(list) => course.be_refused_by(list, cx),
        Pointed::Outside => course.go_outside(cx),
    }
    Choice::Nothing
}

/// The slot at which the row would land nearest to where it is drawn. Landings do not depend on
/// what the preview shows, so the answer cannot flicker.
fn nearest_landing(
    course: &mut Course,
    row: &Rect,
    cx: Context<'_>,
) -> Result<Option<usize>, Question> {
    let is_probed = !course.measurements.scene()?.layout.is_even && course.may_reflow(cx)?;
    if is_probed {
        course.measurements.change_setup(|setup| setup.floats = true);
    }
    let scene = course.measurements.scene()?;
    let (layout, visible) = (&scene.layout, scene.visible());
    let size = layout.room.map_or(Point::ZERO, |room| room.rect.size);
    // Only the visible part takes drops, unless the row is too large to be centred in it.
    let excess = (size - visible.size).times(0.5);
    let reach = visible.grown(Point::new(excess.x.max(-1.0), excess.y.max(-1.0)));
    let center = reach.nearest(scene.frame.to_list(row.center()));

    let free = layout.rows.iter().filter(|row| !course.is_locked(row.index, cx));
    let mut landings: Vec<_> =
        free.filter_map(|row| Some((row.index, layout.landing(row.index)?))).collect();
    if is_probed {
        // Arithmetic is only a guess here, so the browser is asked about the slots near the guess.
        let Some((guess, rect)) =
            cheapest(landings.iter(), |(_, rect)| layout.distance(rect, center))
        else {
            return Ok(None);
        };
        let around = rect.grown(size);
        let tried = &course.measurements.landings;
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
    let detour = |slot: usize| slot.abs_diff(course.aim.target.index) as f64 * 1e-6;
    let nearest =
        cheapest(landings.iter(), |(slot, rect)| layout.distance(rect, center) + detour(*slot));
    Ok(nearest.map(|(slot, _)| *slot))
}
