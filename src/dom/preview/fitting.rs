//! Gives the placeholder the shape that the row will have in another list.

use super::{
    drag_preview::DragPreview,
    placeholder::{PlaceholderFactory, inert_copy},
};
use crate::{
    dom::{element, measure::coordinates, rows::List, style::css, temporary::TemporaryElement},
    drag::{Orientation, Point},
};

pub(crate) type FitPlaceholder = fn(&mut DragPreview, &List, &dyn PlaceholderFactory);

/// Call it before the placeholder enters `list`.
pub(crate) fn fit_placeholder(preview: &mut DragPreview, list: &List, to: &dyn PlaceholderFactory) {
    let held = &mut preview.held;
    let Some(home) = held.row.position().map(|at| at.list) else { return };
    if !held.floats() || *held.fitted_to.as_ref().unwrap_or(&home) == list.id {
        return;
    }
    let to_screen = coordinates::total_transform(&list.element);
    if home.is_outside() {
        // What arrives from outside will look like the list's own rows.
        let rows = list.rows();
        let like = rows.iter().find(|row| element::offset_size(&row.element) != Point::ZERO);
        held.placeholder = to.make(&like.unwrap_or(&held.row).element, &to_screen);
        if let (None, Some(placeholder)) = (like, &held.placeholder) {
            css::set(&placeholder.element, &[("width", "40px"), ("height", "40px")]);
        }
    } else if held.fitted_to.is_some() || list.orientation.get() == Orientation::Grid {
        // Only the browser knows how many cells the row spans there.
        let Some(copy) = inert_copy(&held.row.element) else { return };
        let copy = TemporaryElement { element: copy };
        held.overrides.remove_from(&copy.element);
        element::put(&copy.element, "popover", None);
        element::query_all(&copy.element, "iframe").iter().for_each(|it| {
            ["src", "srcdoc"].into_iter().for_each(|name| element::put(it, name, None))
        });
        _ = list.element.insert_before(&copy.element, Some(&list.end));
        held.placeholder = to.make(&copy.element, &to_screen);
    } else {
        return;
    }
    held.fitted_to = Some(list.id.clone());
}
