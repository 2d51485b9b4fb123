//! Where a menu is on screen.

use web_sys::HtmlElement;

use crate::{
    dom::{
        element,
        measure::{ClippingAncestors, coordinates},
        style::css::{self, OwnTranslate},
        viewport,
    },
    drag::{Point, Rect, Transform},
};

const GAP: f64 = 4.0;

/// What a menu lies beside, and follows when the page scrolls.
#[derive(Clone)]
pub(crate) struct Anchor {
    element: HtmlElement,
    /// From the element's corner to the pointer, for a menu that opens there.
    pointer: Option<Point>,
}

impl Anchor {
    pub(crate) fn of(element: &HtmlElement) -> Self {
        Self { element: element.clone(), pointer: None }
    }

    pub(crate) fn at(element: &HtmlElement, on_screen: Point) -> Self {
        Self { element: element.clone(), pointer: Some(on_screen - element::rect(element).origin) }
    }

    fn rect(&self) -> Rect {
        let rect = element::rect(&self.element);
        self.pointer.map_or(rect, |at| Rect { origin: rect.origin + at, size: Point::ONE })
    }

    pub(super) fn is_in_sight(&self) -> bool {
        let clip = ClippingAncestors::of(&self.element).frame().clip;
        let seen = self.rect().intersection(&clip).size;
        seen.x > 0.0 && seen.y > 0.0
    }

    /// Puts the panel below the anchor, or above if it does not fit below, and always on screen.
    pub(super) fn place(&self, panel: &HtmlElement) {
        css::set(panel, &[("translate", "none")]);
        let (anchor, rect, window) = (self.rect(), element::rect(panel), viewport::layout(panel));
        let fits_left = anchor.end().x > rect.size.x;
        let aligns_right = match self.pointer {
            Some(_) if css::is_right_to_left(&self.element) => fits_left,
            Some(_) => anchor.origin.x + rect.size.x > window.size.x,
            None => fits_left || anchor.center().x > window.center().x,
        };
        let x = if aligns_right { anchor.end().x - rect.size.x } else { anchor.origin.x };
        let fits_below = anchor.end().y + GAP + rect.size.y <= window.size.y;
        let y = if fits_below { anchor.end().y + GAP } else { anchor.origin.y - GAP - rect.size.y };
        let wanted = Rect { origin: Point::new(x, y), ..rect };
        let offset = wanted.origin + wanted.offset_into(&window) - rect.origin;
        let by = offset.times(1.0 / coordinates::zoom(panel, &Transform::default()));
        let translate = OwnTranslate::default().plus(Point::new(by.x.round(), by.y.round()));
        css::set(panel, &[("translate", &translate)]);
    }
}
