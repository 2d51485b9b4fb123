//! Measures where the layout puts rows, ignoring the transforms and sticky positioning that draw
//! them elsewhere.

use std::{ops::Range, rc::Rc};

use web_sys::HtmlElement;

use super::{
    clipping::ClippingAncestors,
    coordinates::{self, TRANSFORMS},
    visible_rows,
};
use crate::{
    dom::{
        element,
        rows::{List, Row},
        style::{
            StyleOverrides,
            css::{Computed, OwnTranslate},
        },
    },
    drag::{ListFrame, Orientation, Point, Rect},
};

/// With more rows than this, equal gaps are taken as proof of equal margins.
const FEW_ROWS: usize = 5;

pub(crate) struct MeasuredRow {
    pub(crate) row: Rc<Row>,
    /// `None` for a row without a box.
    pub(crate) rect: Option<Rect>,
    pub(crate) is_sticky: bool,
    pub(crate) translate: OwnTranslate,
}

/// Which of a list's rendered rows to measure. In a long vertical list, that is a few screens of
/// rows around the view, or around the index `around`.
pub(crate) fn rows_to_measure(
    list: &List,
    frame: &ListFrame,
    around: Option<usize>,
) -> Range<usize> {
    let rows = list.rows();
    if list.orientation.get() != Orientation::Vertical {
        return 0..rows.len();
    }
    let near = visible_rows::rows_near(list, &rows, || frame.clip);
    let margin = near.len();
    let middle = around.map_or(near, |index| {
        let position = index.saturating_sub(list.window.borrow().start).min(rows.len());
        position..position
    });
    middle.start.saturating_sub(margin)..(middle.end + margin).min(rows.len())
}

/// Measures rows in their list's own pixels.
pub(crate) fn rows<'a>(
    rows: impl Iterator<Item = &'a Rc<Row>>,
    ancestors: &ClippingAncestors,
) -> Vec<MeasuredRow> {
    let (mut measured, mut displaced) = (Vec::new(), Vec::new());
    for row in rows {
        let style = Computed::of(&row.element);
        let is_sticky = style.get("position") == "sticky";
        if is_sticky || is_transformed(&style) {
            displaced.push((row, is_sticky));
        }
        let translate = OwnTranslate::of(&style);
        measured.push(MeasuredRow { row: row.clone(), rect: None, is_sticky, translate });
    }
    let mut at_rest = Vec::new();
    for (row, is_sticky) in displaced {
        let mut overrides = StyleOverrides::unwatched(&row.element);
        clear_transforms(&mut overrides);
        if is_sticky {
            overrides.set("position", "static");
        }
        at_rest.push(overrides);
    }
    // This is read only now: without their transforms the rows may leave less to scroll, and the
    // browser then scrolls the list.
    let to_screen = &ancestors.to_screen();
    for MeasuredRow { row, rect, .. } in &mut measured {
        *rect =
            Some(coordinates::rect_in(to_screen, &row.element)).filter(|rect| !rect.has_no_size());
    }
    StyleOverrides::release(at_rest);
    measured
}

/// Whether the rows of a short list have different margins. Zero margins are ignored, because they
/// usually belong to a position and not to a row, as with `* + *`.
pub(crate) fn margins_differ(
    list: &List,
    others: &[MeasuredRow],
    held: Option<&HtmlElement>,
) -> bool {
    let with_box = others.iter().filter(|other| other.rect.is_some());
    let rows = with_box.map(|other| &other.row.element).chain(held);
    if rows.clone().count() > FEW_ROWS {
        return false;
    }
    let sides: &[_] = match list.orientation.get() {
        Orientation::Vertical => &["margin-top", "margin-bottom"],
        Orientation::Horizontal => &["margin-left", "margin-right"],
        Orientation::Grid => &["margin-top", "margin-bottom", "margin-left", "margin-right"],
    };
    sides.iter().any(|side| {
        let margins = rows.clone().map(|row| Computed::of(row).get(side));
        let mut margins = margins.filter(|margin| margin != "0px");
        margins.next().is_some_and(|first| margins.any(|margin| margin != first))
    })
}

/// A row's box on screen without its own transforms, and how far from there they draw it.
pub(crate) fn untransformed(row: &Row) -> (Rect, Point) {
    let seen = element::rect(&row.element);
    if !is_transformed(&Computed::of(&row.element)) {
        return (seen, Point::ZERO);
    }
    let list = element::ancestry(&row.element).nth(1);
    let ancestors = ClippingAncestors::of(list.as_ref().unwrap_or(&row.element));
    let (rect, list_origin_at_rest) = ancestors.keeping_scroll(|| {
        let mut overrides = StyleOverrides::unwatched(&row.element);
        clear_transforms(&mut overrides);
        let measured = (element::rect(&row.element), ancestors.to_screen().origin);
        StyleOverrides::release(vec![overrides]);
        measured
    });
    let untransformed = rect.moved(ancestors.to_screen().origin - list_origin_at_rest);
    (untransformed, seen.center() - untransformed.center())
}

/// An absolute row does not count, because a virtualizer uses the transform to position it.
fn is_transformed(style: &Computed) -> bool {
    TRANSFORMS.iter().any(|name| style.unless_none(name).is_some())
        && style.get("position") != "absolute"
}

pub(crate) fn clear_transforms(overrides: &mut StyleOverrides) {
    overrides.set("transition", "none");
    for name in TRANSFORMS {
        overrides.set(name, "none");
    }
}
