//! How the lists show what a drop would do.

use super::effect::ListPreview;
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
        shifts: Vec::new(),
        placeholder_shift: Point::ZERO,
        line: None,
        animate,
    };
    if cx.lists.sorts(&list_preview.over) {
        cx.indicator().draw(&mut list_preview, impact, geometry, cx.lists);
    }
    list_preview
}
