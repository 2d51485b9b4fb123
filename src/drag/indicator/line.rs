//! The drop line: it marks the gap that the row would land in, and the other rows stay still.

use super::traits::DropIndicator;
use crate::{
    drag::{
        collision::DragImpact,
        geometry::{Direction, Point, Rect},
        layout::ListGeometry,
        machine::{DropLine, ListPreview, Question},
    },
    list::Lists,
};

pub(crate) struct LineIndicator;

impl DropIndicator for LineIndicator {
    fn makes_way(&self) -> bool {
        false
    }

    fn slot_for_pointer(
        &self,
        pointer: Point,
        _: &Rect,
        impact: &mut DragImpact,
        _: Lists<'_>,
    ) -> Result<Option<usize>, Box<Question>> {
        let geometry = impact.measurements.geometry()?;
        let gap =
            geometry.layout.gap_at(geometry.visible().nearest(geometry.frame.to_list(pointer)));
        Ok(Some(impact.moving.slot_at_gap(&impact.destination.target.list, gap).index))
    }

    /// The row beside the line.
    fn slot_rect(&self, impact: &DragImpact, geometry: &ListGeometry) -> Option<Rect> {
        let (rows, slot) = (&geometry.layout.rows, impact.destination.target.index);
        let beside = rows.iter().rfind(|row| row.index <= slot).or(rows.first());
        beside.filter(|row| !geometry.is_virtual || row.index == slot).map(|row| row.rect)
    }

    fn keyboard_position(&self, _: &DragImpact, geometry: &ListGeometry) -> Point {
        geometry.held.placeholder.origin
    }

    fn draw(
        &self,
        preview: &mut ListPreview,
        impact: &DragImpact,
        geometry: &ListGeometry,
        _: Lists<'_>,
    ) {
        if !impact.is_home() {
            preview.line = line(impact, geometry);
        }
    }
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
    let against_flow = Direction { sign: -layout.lines.flow.sign, ..layout.lines.flow };
    match others().find(|row| row.index >= gap) {
        Some(next) => Some(DropLine::Beside(next.item.clone(), against_flow)),
        None => {
            others().next_back().map(|last| DropLine::Beside(last.item.clone(), layout.lines.flow))
        }
    }
}
