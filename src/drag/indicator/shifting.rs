//! The default indicator: the other rows slide aside, as they would be after the drop.

use super::traits::DropIndicator;
use crate::{
    ItemId,
    collections::CollectVec,
    drag::{
        collision::DragImpact,
        geometry::{Axis, Direction, Point, Rect, min_by_cost},
        layout::ListGeometry,
        machine::{ListPreview, Question},
    },
    list::Lists,
};

pub(crate) struct ShiftingRows;

impl DropIndicator for ShiftingRows {
    fn makes_way(&self) -> bool {
        true
    }

    fn slot_for_pointer(
        &self,
        pointer: Point,
        row: &Rect,
        impact: &mut DragImpact,
        lists: Lists<'_>,
    ) -> Result<Option<usize>, Box<Question>> {
        nearest_landing(impact, pointer, row, lists)
    }

    fn slot_rect(&self, impact: &DragImpact, geometry: &ListGeometry) -> Option<Rect> {
        geometry.layout.landing(impact.destination.target.index)
    }

    fn keyboard_position(&self, impact: &DragImpact, geometry: &ListGeometry) -> Point {
        let place = self.slot_rect(impact, geometry).unwrap_or_else(|| geometry.visible());
        geometry.on_screen(&place).origin
    }

    fn draw(
        &self,
        preview: &mut ListPreview,
        impact: &DragImpact,
        geometry: &ListGeometry,
        lists: Lists<'_>,
    ) {
        preview.shifts = shifts(impact, geometry, lists);
        preview.covers_slot =
            preview.over != impact.moving.home.list && geometry.is_held_oversized();
        if let (Some(held_space), Some(landing)) =
            (geometry.layout.held_space, self.slot_rect(impact, geometry))
        {
            preview.placeholder_shift = landing.origin - held_space.rect.origin;
        }
    }
}

/// The slot at which the row would land nearest to where it is drawn. Where it would land does not
/// depend on what the preview shows, so the answer cannot flicker.
fn nearest_landing(
    impact: &mut DragImpact,
    pointer: Point,
    row: &Rect,
    lists: Lists<'_>,
) -> Result<Option<usize>, Box<Question>> {
    let is_probed =
        !impact.measurements.geometry()?.layout.lines.is_even && impact.may_reflow(lists)?;
    if is_probed {
        impact.measurements.change_options(|options| options.floats = true);
    }
    let geometry = impact.measurements.geometry()?;
    let layout = &geometry.layout;
    let size = layout.held_space.map_or(Point::ZERO, |held_space| held_space.rect.size);
    let (center, pointer) = (geometry.frame.to_list(row.center()), geometry.frame.to_list(pointer));
    // Only the visible part takes drops.
    let in_view = |point| geometry.visible().grown(Point::ONE.times(-1.0)).nearest(point);
    let center = if !geometry.is_held_oversized() {
        in_view(center)
    } else if impact.destination.target.list == impact.moving.home.list {
        // The row's middle may be far out of view, so the place where it is held counts.
        center + in_view(pointer) - pointer
    } else {
        // It lands in the gap that the pointer is nearest to.
        let Direction { axis, sign } = layout.lines.flow;
        in_view(pointer) + Point::along(axis, sign * size[axis] / 2.0)
    };

    let mut landings = Vec::new();
    for row in &layout.rows {
        if !impact.is_locked(row.index, lists)
            && let Some(landing) = layout.landing(row.index)
        {
            landings.push((row.index, landing));
        }
    }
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
        let mut untried = Vec::new();
        for row in &layout.rows {
            let is_around = row.index.abs_diff(*guess) <= 1
                || (row.rect.overlaps(&around, Axis::X) && row.rect.overlaps(&around, Axis::Y));
            if is_around && tried.iter().all(|(slot, _)| *slot != row.index) {
                untried.push(row.index);
            }
        }
        if !untried.is_empty() {
            return Err(Question::Probe(untried).into());
        }
        landings.clone_from(tried);
    }
    // Where several slots land in one place, the nearest to the present one wins.
    let detour = |slot: usize| slot.abs_diff(impact.destination.target.index) as f64 * 1e-6;
    let nearest =
        min_by_cost(landings.iter(), |(slot, rect)| layout.distance(rect, center) + detour(*slot));
    Ok(nearest.map(|(slot, _)| *slot))
}

/// How far each row slides. One that is far from the view both before and after is left alone.
fn shifts(impact: &DragImpact, geometry: &ListGeometry, lists: Lists<'_>) -> Vec<(ItemId, Point)> {
    let nearby = geometry.nearby();
    let is_near = |rect: Rect| nearby.contains(rect.nearest(nearby.center()));
    let all = geometry
        .layout
        .shifts(impact.destination.target.index, &|index| impact.is_locked(index, lists));
    all.into_iter()
        .filter(|(row, by)| is_near(row.rect) || is_near(row.rect.moved(*by)))
        .map(|(row, by)| (row.item.clone(), by))
        .collect_vec()
}
