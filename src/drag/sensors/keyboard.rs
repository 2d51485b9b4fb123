//! Steering by keys.

use std::ops::Range;

use crate::{
    ListId,
    drag::{
        collision::Course,
        geometry::{Axis, Direction, Rect},
        machine::{Effect, Key, Question},
        settings::Context,
    },
};

/// What is left to do for the last key. Each stage may have to wait for an answer.
#[derive(Clone, Default)]
pub(crate) enum Errand {
    #[default]
    Done,
    Read(Key),
    /// Find the first free slot of these, or the last. If there is none, leave the list that way.
    Search {
        slots: Range<usize>,
        from_end: bool,
        or_leave: Option<Direction>,
    },
    Leave(Direction),
    /// The key has done nothing, since this list will not take the row. That is still to be said.
    Refused(ListId),
    Reveal,
}

impl Errand {
    pub(crate) fn run(
        &mut self,
        course: &mut Course,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Question> {
        loop {
            *self = match self.clone() {
                Self::Read(key) => read(key, course, cx)?,
                Self::Search { slots, from_end, or_leave } => {
                    search(slots, from_end, or_leave, course, cx)?
                }
                Self::Leave(key) => leave(key, course, cx, effects)?,
                Self::Reveal => {
                    settle(course, cx)?;
                    *self = Self::Done;
                    return Err(Question::Reveal(
                        course.aim.target.clone(),
                        slot_on_screen(course, cx)?,
                    ));
                }
                Self::Done | Self::Refused(_) => return settle(course, cx),
            };
        }
    }
}

fn read(key: Key, course: &mut Course, cx: Context<'_>) -> Result<Errand, Question> {
    let (list, slot) = (&course.aim.target.list, course.aim.target.index);
    let slots = if cx.lists.sorts(list) { course.holding.slots_in(list, cx.lists) } else { 0 };
    let on_screen = match key {
        Key::Arrow(direction) => direction,
        Key::PageUp | Key::PageDown => return page(key == Key::PageDown, slots, course),
        Key::Home | Key::End => {
            return Ok(Errand::Search {
                slots: 0..slots,
                from_end: key == Key::End,
                or_leave: None,
            });
        }
    };
    let scene = course.measurements.scene()?;
    let (flow, or_leave) = (scene.layout.flow, Some(on_screen));
    let direction = scene.frame.to_screen.inverse().direction(on_screen);
    if direction == flow {
        return Ok(Errand::Search { slots: slot + 1..slots, from_end: false, or_leave });
    } else if direction.axis == flow.axis {
        return Ok(Errand::Search { slots: 0..slot.min(slots), from_end: true, or_leave });
    }
    let is_free = |slot| slot < slots && course.is_free(slot, cx);
    let Some(next) = scene.layout.across(slot, direction, &is_free) else {
        return Ok(Errand::Leave(on_screen));
    };
    course.go_to_slot(next, cx);
    Ok(Errand::Reveal)
}

/// Goes as many whole lines as a screen has, less one.
fn page(is_down: bool, slots: usize, course: &Course) -> Result<Errand, Question> {
    let (scene, slot) = (course.measurements.scene()?, course.aim.target.index);
    let (flow, rows) = (scene.layout.flow, &scene.layout.rows);
    let (Some(first), Some(last)) = (rows.first(), rows.last()) else { return Ok(Errand::Done) };
    let (axis, per_line) = if scene.layout.wraps {
        let across = flow.axis.cross();
        (
            across,
            rows.iter().take_while(|row| row.rect.overlaps(&first.rect, across)).count().max(1),
        )
    } else {
        (flow.axis, 1)
    };
    let lines = (last.index - first.index + 1).div_ceil(per_line);
    let line_size = first.rect.around(&last.rect).size[axis] / lines as f64;
    let lines_on_screen = scene.in_list(&scene.frame.clip).size[axis] / line_size.max(1.0);
    let step = (lines_on_screen as usize).saturating_sub(1).max(1).saturating_mul(per_line);
    let is_upside_down =
        scene.frame.to_screen.direction(flow) == Direction { axis: Axis::Y, sign: -1.0 };
    let from_end = is_down != is_upside_down;
    let slots = if from_end {
        slot + 1..slots.min((slot + 1).saturating_add(step))
    } else {
        slot.saturating_sub(step)..slot.min(slots)
    };
    Ok(Errand::Search { slots, from_end, or_leave: None })
}

fn search(
    slots: Range<usize>,
    from_end: bool,
    or_leave: Option<Direction>,
    course: &mut Course,
    cx: Context<'_>,
) -> Result<Errand, Question> {
    let layout = &course.measurements.scene()?.layout;
    let mut free =
        slots.clone().filter(|&slot| course.is_free(slot, cx) && !layout.has_no_box(slot));
    let Some(slot) = (if from_end { free.next_back() } else { free.next() }) else {
        return Ok(or_leave.map_or(Errand::Done, Errand::Leave));
    };
    // A row that has not been measured may have no box either.
    if look_at(slot, course)? {
        let slots = if from_end { slots.start..slot + 1 } else { slot..slots.end };
        return Ok(Errand::Search { slots, from_end, or_leave });
    }
    course.go_to_slot(slot, cx);
    Ok(Errand::Reveal)
}

fn leave(
    key: Direction,
    course: &mut Course,
    cx: Context<'_>,
    effects: &mut Vec<Effect>,
) -> Result<Errand, Question> {
    let Some(crossing) = cx.settings.crossing else { return Ok(Errand::Done) };
    let Some(spot) = crossing.step(&course.situation(cx)?, key)? else {
        let list = crossing.refusing(&course.situation(cx)?, key)?;
        return Ok(list.map_or(Errand::Done, Errand::Refused));
    };
    effects.extend(spot.list.parent().cloned().map(Effect::Open));
    course.go_to(spot, cx);
    Ok(Errand::Reveal)
}

/// Has the rows around a slot measured, unless they are. Returns whether that is still to come.
fn look_at(slot: usize, course: &mut Course) -> Result<bool, Question> {
    if !course.is_virtual && !course.measurements.scene()?.layout.measured.contains(&slot) {
        course.measurements.change_setup(|setup| setup.around = Some(slot));
    }
    Ok(course.measurements.scene().is_err())
}

fn settle(course: &mut Course, cx: Context<'_>) -> Result<(), Question> {
    look_at(course.aim.target.index, course)?;
    course.make_room(cx)
}

/// Where the row would land, or with a drop line the row beside that.
pub(crate) fn slot_on_screen(course: &Course, cx: Context<'_>) -> Result<Option<Rect>, Question> {
    let scene = course.measurements.scene()?;
    let (rows, slot) = (&scene.layout.rows, course.aim.target.index);
    let rect = if cx.settings.drop_line {
        let beside = rows.iter().rfind(|row| row.index <= slot).or(rows.first());
        beside.filter(|row| !course.is_virtual || row.index == slot).map(|row| row.rect)
    } else {
        scene.layout.landing(slot)
    };
    Ok(rect.map(|rect| scene.on_screen(&rect)))
}
