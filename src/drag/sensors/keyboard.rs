//! Moves the held row with the arrow keys, Home, End, Page Up and Page Down.

use std::ops::Range;

use crate::{
    ListId,
    drag::{
        collision::DragImpact,
        geometry::{Axis, Direction, Rect},
        machine::{Effect, Key, Question},
        settings::Context,
    },
};

/// What is left to do for the last key. Each stage may have to wait for an answer.
#[derive(Clone, Default)]
pub(crate) enum PendingKey {
    #[default]
    Done,
    Pressed(Key),
    /// Go to the first free one of `slots`, or with `from_end` the last. If none is free, leave the
    /// list in the direction `or_leave`.
    Search {
        slots: Range<usize>,
        from_end: bool,
        or_leave: Option<Direction>,
    },
    /// Look for another list in this direction.
    Leave(Direction),
    /// The key led to a list that refuses the row, which is still to be announced.
    Refused(ListId),
    /// Scroll the new slot into view.
    Reveal,
}

impl PendingKey {
    pub(crate) fn run(
        &mut self,
        impact: &mut DragImpact,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Question> {
        loop {
            *self = match self.clone() {
                Self::Pressed(key) => interpret(key, impact, cx)?,
                Self::Search { slots, from_end, or_leave } => {
                    search(slots, from_end, or_leave, impact, cx)?
                }
                Self::Leave(key) => leave(key, impact, cx, effects)?,
                Self::Reveal => {
                    prepare_destination(impact, cx)?;
                    *self = Self::Done;
                    return Err(Question::Reveal(
                        impact.destination.target.clone(),
                        slot_on_screen(impact, cx)?,
                    ));
                }
                Self::Done | Self::Refused(_) => return prepare_destination(impact, cx),
            };
        }
    }
}

fn interpret(key: Key, impact: &mut DragImpact, cx: Context<'_>) -> Result<PendingKey, Question> {
    let (list, slot) = (&impact.destination.target.list, impact.destination.target.index);
    let slots = impact.moving.choice_count(list, cx.lists);
    let on_screen = match key {
        Key::Arrow(direction) => direction,
        Key::PageUp | Key::PageDown => return page_step(key == Key::PageDown, slots, impact),
        Key::Home | Key::End => {
            return Ok(PendingKey::Search {
                slots: 0..slots,
                from_end: key == Key::End,
                or_leave: None,
            });
        }
    };
    let geometry = impact.measurements.geometry()?;
    let (flow, or_leave) = (geometry.layout.flow, Some(on_screen));
    let direction = geometry.frame.to_screen.inverse().direction(on_screen);
    if direction == flow {
        return Ok(PendingKey::Search { slots: slot + 1..slots, from_end: false, or_leave });
    } else if direction.axis == flow.axis {
        return Ok(PendingKey::Search { slots: 0..slot.min(slots), from_end: true, or_leave });
    }
    let is_free = |slot| slot < slots && impact.is_free(slot, cx);
    let Some(next) = geometry.layout.slot_across_lines(slot, direction, &is_free) else {
        return Ok(PendingKey::Leave(on_screen));
    };
    impact.go_to_slot(next, cx);
    Ok(PendingKey::Reveal)
}

/// Page Up and Page Down move by as many whole lines as fit in the view, less one.
fn page_step(is_down: bool, slots: usize, impact: &DragImpact) -> Result<PendingKey, Question> {
    let (geometry, slot) = (impact.measurements.geometry()?, impact.destination.target.index);
    let (flow, rows) = (geometry.layout.flow, &geometry.layout.rows);
    let (Some(first), Some(last)) = (rows.first(), rows.last()) else {
        return Ok(PendingKey::Done);
    };
    let (axis, per_line) = if geometry.layout.wraps {
        let across = flow.axis.cross();
        (
            across,
            rows.iter().take_while(|row| row.rect.overlaps(&first.rect, across)).count().max(1),
        )
    } else {
        (flow.axis, 1)
    };
    let lines = (last.index - first.index + 1).div_ceil(per_line);
    let line_size = first.rect.union(&last.rect).size[axis] / lines as f64;
    let lines_on_screen = geometry.in_list(&geometry.frame.clip).size[axis] / line_size.max(1.0);
    let step = (lines_on_screen as usize).saturating_sub(1).max(1).saturating_mul(per_line);
    let is_upside_down =
        geometry.frame.to_screen.direction(flow) == Direction { axis: Axis::Y, sign: -1.0 };
    let from_end = is_down != is_upside_down;
    let slots = if from_end {
        slot + 1..slots.min((slot + 1).saturating_add(step))
    } else {
        slot.saturating_sub(step)..slot.min(slots)
    };
    Ok(PendingKey::Search { slots, from_end, or_leave: None })
}

fn search(
    slots: Range<usize>,
    from_end: bool,
    or_leave: Option<Direction>,
    impact: &mut DragImpact,
    cx: Context<'_>,
) -> Result<PendingKey, Question> {
    let layout = &impact.measurements.geometry()?.layout;
    let mut free =
        slots.clone().filter(|&slot| impact.is_free(slot, cx) && !layout.has_no_box(slot));
    let Some(slot) = (if from_end { free.next_back() } else { free.next() }) else {
        return Ok(or_leave.map_or(PendingKey::Done, PendingKey::Leave));
    };
    // A row that has not been measured may have no box either.
    if request_rows_around(slot, impact)? {
        let slots = if from_end { slots.start..slot + 1 } else { slot..slots.end };
        return Ok(PendingKey::Search { slots, from_end, or_leave });
    }
    impact.go_to_slot(slot, cx);
    Ok(PendingKey::Reveal)
}

fn leave(
    key: Direction,
    impact: &mut DragImpact,
    cx: Context<'_>,
    effects: &mut Vec<Effect>,
) -> Result<PendingKey, Question> {
    let Some(collision_detection) = cx.settings.collision_detection else {
        return Ok(PendingKey::Done);
    };
    let Some(position) = collision_detection.for_arrow_key(&impact.collision_cx(cx)?, key)? else {
        let list = collision_detection.refusing_list(&impact.collision_cx(cx)?, key)?;
        return Ok(list.map_or(PendingKey::Done, PendingKey::Refused));
    };
    effects.extend(position.list.parent().cloned().map(Effect::Open));
    impact.go_to(position, cx);
    Ok(PendingKey::Reveal)
}

/// Asks for the rows around a slot to be measured, if they have not been. Returns whether a
/// measurement is pending.
fn request_rows_around(slot: usize, impact: &mut DragImpact) -> Result<bool, Question> {
    if !impact.is_virtual && !impact.measurements.geometry()?.layout.measured.contains(&slot) {
        impact.measurements.change_options(|options| options.around = Some(slot));
    }
    Ok(impact.measurements.geometry().is_err())
}

fn prepare_destination(impact: &mut DragImpact, cx: Context<'_>) -> Result<(), Question> {
    request_rows_around(impact.destination.target.index, impact)?;
    impact.place_held_space(cx)
}

/// Where the row would land, or with a drop line the row beside that.
pub(crate) fn slot_on_screen(
    impact: &DragImpact,
    cx: Context<'_>,
) -> Result<Option<Rect>, Question> {
    let geometry = impact.measurements.geometry()?;
    let (rows, slot) = (&geometry.layout.rows, impact.destination.target.index);
    let rect = if cx.settings.drop_line {
        let beside = rows.iter().rfind(|row| row.index <= slot).or(rows.first());
        beside.filter(|row| !impact.is_virtual || row.index == slot).map(|row| row.rect)
    } else {
        geometry.layout.landing(slot)
    };
    Ok(rect.map(|rect| geometry.on_screen(&rect)))
}
