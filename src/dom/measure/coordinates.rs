//! How an element's own pixels relate to the screen's.

use web_sys::{DomMatrixReadOnly, HtmlElement};

use crate::{
    dom::{element, style::css::Computed},
    drag::{Axis, Point, Rect, Transform},
};

/// The properties that draw an element away from its place.
pub(crate) const TRANSFORMS: [&str; 4] = ["translate", "rotate", "scale", "transform"];

/// How the element is scaled, rotated and skewed, by its own transforms and its ancestors'.
pub(crate) fn total_transform(element: &HtmlElement) -> Transform {
    let mut all = Transform::default();
    for outer in element::ancestry(element) {
        all = all.then(&own_transform(&Computed::of(&outer)).unwrap_or_default());
        // No transform reaches into the top layer.
        if element::matches(&outer, ":modal,:popover-open") {
            break;
        }
    }
    all.scaled(zoom(element, &all))
}

fn own_transform(style: &Computed) -> Option<Transform> {
    let mut functions = String::new();
    if let Some(angle) = style.unless_none("rotate") {
        functions += &format!("rotate({angle})");
    }
    if let Some(factors) = style.unless_none("scale") {
        let mut factors = factors.split(' ');
        let x = factors.next().unwrap_or("1");
        functions += &format!("scale({x},{})", factors.next().unwrap_or(x));
    }
    functions += &style.unless_none("transform").unwrap_or_default();
    if functions.is_empty() {
        return None;
    }
    let matrix = DomMatrixReadOnly::new_with_str(&functions).ok()?;
    let (x, y) = (Point::new(matrix.a(), matrix.b()), Point::new(matrix.c(), matrix.d()));
    Some(Transform { x, y, origin: Point::ZERO })
}

/// How much larger the element is on screen than `known` explains, as under the CSS `zoom`
/// property.
pub(crate) fn zoom(element: &HtmlElement, known: &Transform) -> f64 {
    let own = Rect { origin: Point::ZERO, size: element::offset_size(element) };
    let (expected, seen) = (known.bounds(&own).size, element::rect(element).size);
    // The offset size is rounded, so a small difference means nothing, and the longer side gives
    // the more exact factor.
    let axis = if expected.x > expected.y { Axis::X } else { Axis::Y };
    let rounding = known.bounds(&Rect { origin: Point::ZERO, size: Point::ONE }).size[axis];
    let factor = seen[axis] / expected[axis];
    if (seen - expected)[axis].abs() >= rounding && factor.is_normal() { factor } else { 1.0 }
}

/// The element's box in local pixels, such as its list's. `to_screen` maps those to the screen.
pub(crate) fn rect_in(to_screen: &Transform, element: &HtmlElement) -> Rect {
    to_screen.rect_with_bounds(&element::rect(element), || element::offset_size(element))
}

pub(super) struct Located {
    /// From the element's own pixels, counted from its corner, to the screen.
    pub(super) to_screen: Transform,
    /// In its own pixels.
    pub(super) size: Point,
}

pub(super) fn locate(element: &HtmlElement, total_transform: &Transform) -> Located {
    let seen = element::rect(element);
    let size = total_transform.rect_with_bounds(&seen, || element::offset_size(element)).size;
    Located { to_screen: total_transform.mapping(size.times(0.5), seen.center()), size }
}
