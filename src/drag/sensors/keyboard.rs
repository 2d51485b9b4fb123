//! Moves the held row with the arrow keys, Home, End, Page Up and Page Down.

use std::ops::Range;

use crate::{
    ListId,
    collections::PushAll,
    drag::{
        collision::DragImpact,
        geometry::{Axis, Direction},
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
    /// A virtual list is scrolling to where the slot should be, and has yet to render the rows there.
    AwaitRows,
}

impl PendingKey {
    pub(crate) fn on_new_rows(&mut self) {
        if matches!(self, Self::AwaitRows) {
            *self = Self::Reveal;
        }
    }

    pub(crate) fn run(
        &mut self,
        impact: &mut DragImpact,
        cx: Context<'_>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Box<Question>> {
        loop {
            *self = match self.clone() {
                Self::Pressed(key) => interpret(key, impact, cx)?,
                Self::Search { slots, from_end, or_leave } => {
                    search(slots, from_end, or_leave, impact, cx)?
                }
                Self::Leave(key) => leave(key, impact, cx, effects)?,
                Self::Reveal => {
                    prepare_destination(impact, cx)?;
                    let geometry = impact.measurements.geometry()?;
                    let rect = cx.indicator().slot_rect(impact, geometry);
                    *self = if rect.is_none() && geometry.is_virtual {
                        Self::AwaitRows
                    } else {
                        Self::Done
                    };
                    let on_screen = rect.map(|rect| geometry.on_screen(&rect));
                    return Err(
                        Question::Reveal(impact.destination.target.clone(), on_screen).into()
                    );
                }
                Self::Done | Self::Refused(_) | Self::AwaitRows => {
                    return prepare_destination(impact, cx);
                }
            };
        }
    }
}

fn interpret(
    key: Key,
    impact: &mut DragImpact,
    cx: Context<'_>,
) -> Result<PendingKey, Box<Question>> {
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
    let (flow, or_leave) = (geometry.layout.lines.flow, Some(on_screen));
    let direction = geometry.frame.to_screen.inverse().direction(on_screen);
    if direction == flow {
        return Ok(PendingKey::Search { slots: slot + 1..slots, from_end: false, or_leave });
    } else if direction.axis == flow.axis {
        return Ok(PendingKey::Search { slots: 0..slot.min(slots), from_end: true, or_leave });
    }
    let is_free = |slot| slot < slots && impact.is_free(slot, cx.lists);
    let Some(next) = geometry.slot_across_lines(slot, direction, &is_free) else {
        return Ok(PendingKey::Leave(on_screen));
    };
    impact.go_to_slot(next, cx.lists);
    Ok(PendingKey::Reveal)
}

/// Page Up and Page Down move by as many whole lines as fit in the view, less one.
fn page_step(
    is_down: bool,
    slots: usize,
    impact: &DragImpact,
) -> Result<PendingKey, Box<Question>> {
    let (geometry, slot) = (impact.measurements.geometry()?, impact.destination.target.index);
    let (flow, rows) = (geometry.layout.lines.flow, &geometry.layout.rows);
    let (Some(first), Some(last)) = (rows.first(), rows.last()) else {
        return Ok(PendingKey::Done);
    };
    let (axis, per_line) = if geometry.layout.lines.wraps {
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
    let is_upside_down = geometry.flow_on_screen() == Direction { axis: Axis::Y, sign: -1.0 };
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
) -> Result<PendingKey, Box<Question>> {
    let layout = &impact.measurements.geometry()?.layout;
    let mut free =
        slots.clone().filter(|&slot| impact.is_free(slot, cx.lists) && !layout.has_no_box(slot));
    let Some(slot) = (if from_end { free.next_back() } else { free.next() }) else {
        return Ok(or_leave.map_or(PendingKey::Done, PendingKey::Leave));
    };
    // A row that has not been measured may have no box either.
    if request_rows_around(slot, impact)? {
        let slots = if from_end { slots.start..slot + 1 } else { slot..slots.end };
        return Ok(PendingKey::Search { slots, from_end, or_leave });
    }
    impact.go_to_slot(slot, cx.lists);
    Ok(PendingKey::Reveal)
}

fn leave(
    key: Direction,
    impact: &mut DragImpact,
    cx: Context<'_>,
    effects: &mut Vec<Effect>,
) -> Result<PendingKey, Box<Question>> {
    let collision_cx = impact.collision_cx(cx.lists)?;
    let Some(position) = cx.kind.for_arrow_key(&collision_cx, key)? else {
        let list = cx.kind.refusing_list(&collision_cx, key)?;
        return Ok(list.map_or(PendingKey::Done, PendingKey::Refused));
    };
    effects.push_all(position.list.parent().cloned().map(Effect::Open));
    impact.go_to(position, cx.lists);
    Ok(PendingKey::Reveal)
}

/// Asks for the rows around a slot to be measured, if they have not been. Returns whether a
/// measurement is pending.
fn request_rows_around(slot: usize, impact: &mut DragImpact) -> Result<bool, Box<Question>> {
    let geometry = impact.measurements.geometry()?;
    if !geometry.is_virtual && !geometry.layout.measured.contains(&slot) {
        impact.measurements.change_options(|options| options.around = Some(slot));
    }
    Ok(impact.measurements.geometry().is_err())
}

fn prepare_destination(impact: &mut DragImpact, cx: Context<'_>) -> Result<(), Box<Question>> {
    request_rows_around(impact.destination.target.index, impact)?;
    impact.place_held_space(cx.lists)
}
