//! How the lists show what a drop would do.

use super::{
    effect::{DropLine, ListPreview},
    input::Away,
};
use crate::drag::{
    collision::DragImpact, geometry::Point, layout::ListGeometry, settings::Context,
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
        is_leaving: impact.destination.away == Away::Taken,
        covers_slot: false,
        shifts: Vec::new(),
        placeholder_shift: Point::ZERO,
        line: None,
        animate,
    };
    if cx.lists.sorts(&list_preview.over) {
        cx.indicator().draw(&mut list_preview, impact, geometry, cx.lists);
    } else if cx.kind.fixed_indicator().is_some() && list_preview.over != impact.moving.home.list {
        // In a presorted tree, the drop chooses only the parent.
        list_preview.line = Some(DropLine::Inside(list_preview.over.clone()));
    }
    list_preview
}
