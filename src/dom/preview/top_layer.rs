//! An element in the top layer, where no ancestor clips, covers or transforms it.

use web_sys::HtmlElement;

use super::placeholder::{PinnedCells, PlaceholderFactory};
use crate::{
    collections::PushAll,
    dom::{
        element,
        measure::coordinates,
        style::{
            StyleOverrides,
            css::{Computed, number, px},
        },
        temporary::TemporaryAttribute,
    },
    drag::{Point, Transform},
};

/// The properties that the browser's default styles for `[popover]` would change.
const POPOVER_PROPERTIES: &[&str] = &[
    "padding",
    "border-top",
    "border-right",
    "border-bottom",
    "border-left",
    "color",
    "background-color",
    "overflow-x",
    "overflow-y",
];
const AT_CORNER: &[(&str, &str)] = &[
    ("position", "fixed"),
    ("inset", "0 auto auto 0"),
    ("margin", "0"),
    ("box-sizing", "border-box"),
    ("max-width", "none"),
    ("max-height", "none"),
    ("min-width", "0"),
    ("z-index", "2147483647"),
];

pub(super) struct TopLayer {
    /// Unlike a transform, zoom is inherited into the top layer.
    pub(super) zoom: f64,
    /// A `transform` that reproduces the ancestors' transforms, which do not reach the top layer.
    /// `None` if they have none.
    pub(super) transform: Option<String>,
    /// How far the lift has moved the content within the element. Only a table row's cells move.
    pub(super) content_offset: Point,
    _cells: Option<Box<dyn PinnedCells>>,
    element: HtmlElement,
    _popover: TemporaryAttribute,
}

impl TopLayer {
    /// Moves an element to the top layer. Its own transforms must have been cleared. It keeps
    /// `size`, which is in its list's own pixels, or with `None` takes its natural size.
    pub(super) fn new(
        element: &HtmlElement,
        overrides: &mut StyleOverrides,
        to_screen: &Transform,
        size: Option<Point>,
        factory: &dyn PlaceholderFactory,
    ) -> Self {
        let in_flow = Computed::of(element).all(POPOVER_PROPERTIES);
        let cells = factory.pin_cells(element, to_screen);
        overrides.set_all(AT_CORNER);
        if cells.is_some() {
            overrides.set_all(&[("display", "table"), ("width", "max-content")]);
        } else if let Some(size) = size {
            overrides.set("width", &px(size.x));
        }
        let popover = TemporaryAttribute::new(element, "popover", "manual");
        open(element);
        // Only the values that the popover styles changed are overridden, so that the app can still
        // change the rest.
        for ((name, was), (_, now)) in
            in_flow.iter().zip(Computed::of(element).all(POPOVER_PROPERTIES))
        {
            if *was != now {
                overrides.set(name, was);
            }
        }
        overrides.treat_as_defaults(POPOVER_PROPERTIES);

        let zoom = coordinates::zoom(element, &Transform::default());
        // A height is set only if it has to be, so that the row can still collapse or grow.
        if let Some(size) = size
            && (size.y - element::rect(element).size.y / zoom).abs() > 1.0
        {
            overrides.set("height", &px(size.y));
        }
        let inherited = to_screen.scaled(1.0 / zoom);
        let transform = (!inherited.is_translation()).then(|| {
            let [a, b, c, d] =
                [inherited.x.x, inherited.x.y, inherited.y.x, inherited.y.y].map(number);
            format!("matrix({a},{b},{c},{d},0,0)")
        });
        if let Some(transform) = &transform {
            overrides.set("transform", transform);
        }
        let content_offset = cells.as_ref().map_or(Point::ZERO, |cells| cells.offset());
        Self {
            zoom,
            transform,
            content_offset,
            element: element.clone(),
            _cells: cells,
            _popover: popover,
        }
    }
}

impl Drop for TopLayer {
    fn drop(&mut self) {
        // Restoring the `popover` attribute does not close it if the app's value is the same as
        // ours.
        _ = self.element.hide_popover();
    }
}

/// Shows the element as a popover. That fails only if it has left the page.
pub(super) fn open(element: &HtmlElement) {
    // A popover that opens moves the focus to any `autofocus` field in it.
    let mut autofocused = element::query_all(element, "[autofocus]");
    autofocused.push_all(element::has(element, "autofocus").then(|| element.clone()));
    autofocused.iter().for_each(|field| element::put(field, "autofocus", None));
    _ = element.show_popover();
    autofocused.iter().for_each(|field| element::set(field, "autofocus", ""));
}
