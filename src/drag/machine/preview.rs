//! How the lists show what a drop would do.

use super::effect::{DropLine, ListPreview};
use crate::{
    ItemId,
    drag::{
        collision::DragImpact,
        geometry::{Direction, Point, Rect},
        layout::ListGeometry,
        settings::Context,
    },
};

pub(super) fn list_preview(
    impact: &DragImpact,
    geometry: &ListGeometry,
    animate: bool,
    cx: Context<'_>,
) -> ListPreview {
    let mut list_preview = ListPreview {
        over: impact.destination.target.list.clone(),
        refused: impact.destination.refused.clone(),
        is_outside: impact.destination.is_outside,
        shifts: Vec::new(),
        placeholder_shift: Point::ZERO,
        line: None,
        animate,
    };
    let layout = &geometry.layout;
    if impact.shifts_rows(cx) {
        list_preview.shifts = shifts(impact, geometry, cx);
        if let (Some(held_space), Some(landing)) =
            (layout.held_space, layout.landing(impact.destination.target.index))
        {
            list_preview.placeholder_shift = landing.origin - held_space.rect.origin;
        }
    } else if cx.lists.sorts(&list_preview.over) && !impact.is_home() {
        list_preview.line = line(impact, geometry);
    }
    list_preview
}

/// How far each row slides. One that is far from the view both before and after is left alone.
fn shifts(impact: &DragImpact, geometry: &ListGeometry, cx: Context<'_>) -> Vec<(ItemId, Point)> {
    let nearby = geometry.nearby();
    let is_near = |rect: Rect| nearby.contains(rect.nearest(nearby.center()));
    let all = geometry
        .layout
        .shifts(impact.destination.target.index, &|index| impact.is_locked(index, cx));
    all.into_iter()
        .filter(|(row, by)| is_near(row.rect) || is_near(row.rect.moved(*by)))
        .map(|(row, by)| (row.item.clone(), by))
        .collect()
}

fn line(impact: &DragImpact, geometry: &ListGeometry) -> Option<DropLine> {
    let (layout, target) = (&geometry.layout, &impact.destination.target);
    let gap = impact.moving.gap_at_slot(target).index;
    let others = || layout.rows.iter().filter(|row| row.item != impact.moving.held);
    if others().next().is_none() {
        return Some(DropLine::Inside(target.list.clone()));
    } else if !(layout.measured.start..=layout.measured.end).contains(&gap) {
        return None;
    }
    let against_flow = Direction { sign: -layout.flow.sign, ..layout.flow };
    match others().find(|row| row.index >= gap) {
        Some(next) => Some(DropLine::Beside(next.item.clone(), against_flow)),
        None => others().next_back().map(|last| DropLine::Beside(last.item.clone(), layout.flow)),
    }
}
