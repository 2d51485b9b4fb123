//! Which list and which slot a pointer chooses.

use super::{detection::Collision, impact::DragImpact};
use crate::{
    ListId,
    drag::{
        geometry::{Axis, Point, Rect},
        layout::min_by_cost,
        machine::Question,
        settings::{Context, SlotQuery},
    },
};

/// What lies under a pointer at this place on screen.
pub(crate) fn collision_at(
    pointer: Point,
    impact: &DragImpact,
    cx: Context<'_>,
) -> Result<Collision, Question> {
    if let Some(limit) = cx.settings.cancel_outside
        && distance_from_lists(pointer, impact, cx)? > limit.max(0.0)
    {
        return Ok(Collision::Outside);
    }
    match cx.settings.collision_detection {
        Some(detection) => detection.at_pointer(&impact.collision_cx(cx)?, pointer),
        None => Ok(Collision::List(impact.destination.target.list.clone())),
    }
}

/// From a point on screen to the visible part of the nearest list.
fn distance_from_lists(at: Point, impact: &DragImpact, cx: Context<'_>) -> Result<f64, Question> {
    let distance = |rect: Rect| (rect.nearest(at) - at).length();
    if cx.settings.collision_detection.is_none() {
        let geometry = impact.measurements.geometry()?;
        return Ok(distance(geometry.on_screen(&geometry.visible())));
    }
    let collision_cx = impact.collision_cx(cx)?;
    let frames = collision_cx.measured_lists(&ListId::MAIN)?.iter().map(|list_box| &list_box.frame);
    let seen = frames.map(|frame| frame.to_screen.bounds(&frame.bounds).intersection(&frame.clip));
    Ok(seen.map(distance).fold(f64::INFINITY, f64::min))
}

/// The slot of the target list for a held row that is drawn at `row`. `None` leaves the slot as
/// it is, as when the pointer is over a locked row.
pub(crate) fn choose_slot(
    pointer: Point,
    impact: &mut DragImpact,
    row: &Rect,
    cx: Context<'_>,
) -> Result<Option<usize>, Question> {
    let proposed = if cx.settings.drop_line {
        let geometry = impact.measurements.geometry()?;
        let gap =
            geometry.layout.gap_at(geometry.visible().nearest(geometry.frame.to_list(pointer)));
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
            pointer: geometry.frame.to_list(pointer),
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

/// The slot at which the row would land nearest to where it is drawn. Where it would land does not
/// depend on what the preview shows, so the answer cannot flicker.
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
        // In an uneven list the computed landings are only a guess, so the browser is asked to lay
        // out the slots near the best one.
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
