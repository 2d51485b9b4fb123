//! The held row, and the placeholder that keeps its space.

use std::rc::Rc;

use web_sys::HtmlElement;

use super::{
    overlay::Overlay,
    placeholder::{PlaceholderFactory, RowPlaceholder},
    top_layer::{self, TopLayer},
};
use crate::{
    ListId,
    collections::PushAll,
    dom::{
        element,
        measure::{
            ClippingAncestors,
            coordinates::{self, TRANSFORMS},
            row_boxes::clear_transforms,
        },
        rows::{List, Row},
        style::{
            StyleOverrides,
            css::{self, Computed, OwnTranslate, px},
        },
        temporary::TemporaryAttribute,
    },
    drag::{HeldBox, HeldPreview, Orientation, Point, Rect},
};

pub(super) struct HeldRow {
    pub(super) row: Rc<Row>,
    pub(super) pointer: Option<i32>,
    pub(super) overrides: StyleOverrides,
    own_translate: OwnTranslate,
    /// The `transform` that the app gives the floating row. `None` until the row floats, and for an
    /// absolute row, whose transform only positioned it.
    own_transform: Option<String>,
    top_layer: Option<TopLayer>,
    pub(super) placeholder: Option<RowPlaceholder>,
    /// The list that the placeholder was made anew for, if it no longer follows the row's size.
    pub(super) fitted_to: Option<ListId>,
    twin: Option<RowPlaceholder>,
    overlay: Option<Box<dyn Overlay>>,
    _marks: Vec<TemporaryAttribute>,
}

/// What is measured while the held row's transforms are cleared.
struct AtRest {
    held: HeldBox,
    /// The space that the row takes in the list, in the list's own pixels.
    held_space: Rect,
    /// Where the list was on screen meanwhile. Without the transforms there may be less to scroll,
    /// and the browser then scrolls the list.
    list_origin: Point,
}

impl HeldRow {
    /// `overlay` is the app's own element, to be drawn in place of the row.
    pub(super) fn new(
        row: Rc<Row>,
        pointer: Option<i32>,
        overlay: Option<Box<dyn Overlay>>,
    ) -> Self {
        let (element, activator) = (&row.element, row.activator());
        let style = Computed::of(element);
        let (own_translate, is_static) =
            (OwnTranslate::of(&style), style.get("position") == "static");
        let mut overrides = StyleOverrides::new(element);
        overrides.set_all(&[
            ("transition", "none"),
            ("will-change", "translate"),
            ("z-index", "1000"),
        ]);
        if is_static {
            // A static row ignores `top` and `left`, which must not take effect now.
            overrides.set_all(&[("position", "relative"), ("inset", "auto")]);
        }
        let device = if pointer.is_some() { "pointer" } else { "keyboard" };
        let mut marks = vec![TemporaryAttribute::new(element, "data-dragging", device)];
        if let Some(pointer) = pointer {
            overrides.set("cursor", "grabbing");
            element::capture_pointer(element, pointer);
        } else if activator != *element {
            marks.push_all(TemporaryAttribute::if_absent(&activator, "aria-pressed", "true"));
        }
        Self {
            overlay,
            row,
            pointer,
            overrides,
            own_translate,
            own_transform: None,
            top_layer: None,
            placeholder: None,
            fitted_to: None,
            twin: None,
            _marks: marks,
        }
    }

    /// What follows the pointer: the row, or the app's overlay.
    pub(super) fn shown(&self) -> &HtmlElement {
        self.overlay.as_ref().map_or(&self.row.element, |overlay| overlay.element())
    }

    pub(super) fn floats(&self) -> bool {
        self.top_layer.is_some()
    }

    /// Lifts the row into the top layer. `twin` makes what stays behind in a palette.
    pub(super) fn leave_flow(
        &mut self,
        placeholder: &dyn PlaceholderFactory,
        twin: Option<&dyn PlaceholderFactory>,
    ) {
        let element = &self.row.element;
        let to_screen =
            element::ancestry(element).nth(1).map(|list| coordinates::total_transform(&list));
        let to_screen = to_screen.unwrap_or_default();
        let style = Computed::of(element);
        if style.get("position") == "absolute" {
            self.own_translate = OwnTranslate::default();
        } else {
            self.own_transform = Some(style.unless_none("transform").unwrap_or_default());
            clear_transforms(&mut self.overrides);
        }
        self.placeholder = placeholder.make(element, &to_screen);
        self.twin = twin.and_then(|twin| twin.make(element, &to_screen));
        let size = coordinates::rect_in(&to_screen, element).size;
        clear_transforms(&mut self.overrides);
        // The placeholder goes in before the next layout, so that no scroller shrinks meanwhile.
        if let Some(placeholder) = self.twin.as_ref().or(self.placeholder.as_ref()) {
            placeholder.put_before(element);
        }
        let top_layer =
            TopLayer::new(element, &mut self.overrides, &to_screen, Some(size), placeholder);
        if top_layer.transform.is_some() {
            // The browser applies `translate` outside the `transform` that reproduces the
            // ancestors' transforms, so it has to be transformed separately.
            self.own_translate.apply_transform(&to_screen.scaled(1.0 / top_layer.zoom), size);
        }
        self.top_layer = Some(top_layer);
        if self.overlay.is_some() {
            self.overrides.set("opacity", "0");
        }
    }

    /// Restores the pointer capture and the popover, which an insertion without `moveBefore` loses.
    pub(super) fn restore_after_insertion(&self) {
        if let Some(pointer) = self.pointer {
            element::capture_pointer(&self.row.element, pointer);
        }
        if self.floats() {
            top_layer::open(&self.row.element);
        }
    }

    /// Puts the placeholder where the row would be if it had this index. The placeholder leaves the
    /// page if `held_space` is `None`, or is in the row's own list while the twin is there or the
    /// row is outside the virtual window.
    pub(super) fn place_held_space(&self, held_space: Option<(&List, usize)>) {
        let Some(placeholder) = &self.placeholder else { return };
        let Some((list, index)) = held_space else { return placeholder.remove() };
        let own_index = self.row.index_in(&list.id);
        if own_index.is_some_and(|own| self.twin.is_some() || !list.window.borrow().contains(&own))
        {
            return placeholder.remove();
        }
        let next =
            list.row_at_or_after(index + usize::from(own_index.is_some_and(|own| index > own)));
        let next = next.as_ref().map_or(&list.end, |row| &row.element);
        placeholder.put_before(next);
        // Another column may be wider or narrower than the row's own.
        let takes_list_width =
            list.orientation.get() == Orientation::Vertical && own_index.is_none();
        let (min_width, max_width) =
            if takes_list_width { ("calc(100% - 2px)", "100%") } else { ("0", "none") };
        css::set(&placeholder.element, &[("min-width", min_width), ("max-width", max_width)]);
    }

    pub(super) fn shift_placeholder(&self, by: Point, transition: &str) {
        if let Some(RowPlaceholder { element: placeholder, .. }) = &self.placeholder {
            let translate = OwnTranslate::default().plus(by);
            css::set(placeholder, &[("transition", transition), ("translate", &translate)]);
        }
    }

    /// The element that takes the row's space in a list: the row, its placeholder or its twin.
    pub(super) fn in_flow(&self) -> Option<&HtmlElement> {
        if !self.floats() {
            return Some(&self.row.element);
        }
        let placed =
            self.placeholder.as_ref().filter(|placeholder| placeholder.element.is_connected());
        placed.or(self.twin.as_ref()).map(|placeholder| &placeholder.element)
    }

    /// Measures the row on screen. Also returns the space that it takes, in the own pixels of the
    /// list that `ancestors` belongs to.
    pub(super) fn measure(&mut self, ancestors: &ClippingAncestors) -> (HeldBox, Rect) {
        let AtRest { mut held, held_space, list_origin } =
            ancestors.keeping_scroll(|| self.measure_at_rest(ancestors));
        if !self.floats() {
            let scrolled_back = ancestors.to_screen().origin - list_origin;
            for rect in [&mut held.rect, &mut held.activator, &mut held.placeholder] {
                *rect = rect.moved(scrolled_back);
            }
        }
        (held, held_space)
    }

    fn measure_at_rest(&mut self, ancestors: &ClippingAncestors) -> AtRest {
        let element = &self.row.element;
        clear_transforms(&mut self.overrides);
        let inherited =
            self.top_layer.as_ref().and_then(|top_layer| top_layer.transform.as_deref());
        self.overrides.set("transform", inherited.unwrap_or("none"));
        let to_screen = &ancestors.to_screen();
        // The row may have collapsed or grown since it left.
        if let Some(RowPlaceholder { element: placeholder, .. }) = &self.placeholder
            && self.fitted_to.is_none()
            && !element::matches(placeholder, "tr")
        {
            let height = coordinates::rect_in(to_screen, element).size.y;
            css::set(placeholder, &[("height", &px(height))]);
        }
        let content_offset =
            self.top_layer.as_ref().map_or(Point::ZERO, |top_layer| top_layer.content_offset);
        let (rect, activator) =
            (element::rect(element).moved(content_offset), element::rect(&self.row.activator()));
        let held_space = self.in_flow().unwrap_or(element);
        let held = HeldBox {
            rect,
            activator: if activator.has_no_size() { rect } else { activator },
            placeholder: element::rect(held_space),
            floating_zoom: self.top_layer.as_ref().map(|top_layer| top_layer.zoom),
        };
        let to_screen = ancestors.to_screen();
        let held_space = coordinates::rect_in(&to_screen, held_space);

        self.overrides.retain(|name| !TRANSFORMS.contains(&name));
        match (inherited, &self.own_transform) {
            (Some(inherited), Some(own)) => {
                self.overrides.set("transform", &format!("{inherited} {own}"))
            }
            (_, None) if self.floats() => {
                self.overrides.set("transform", inherited.unwrap_or("none"))
            }
            _ => {}
        }
        AtRest { held, held_space, list_origin: to_screen.origin }
    }

    pub(super) fn draw(&mut self, held_preview: &HeldPreview, transition: &str) {
        if let Some(overlay) = &mut self.overlay {
            return overlay.draw(held_preview);
        }
        self.overrides.set("transition", transition);
        self.overrides.set("translate", &self.own_translate.plus(held_preview.translation));
    }

    /// The row's corner on screen, or `None` if the overlay is shown in its place.
    pub(super) fn visible_corner(&self) -> Option<Point> {
        self.overlay.is_none().then(|| element::rect(&self.row.element).origin)
    }

    /// Drops all else, which puts the row back in the flow, and returns its styles for the caller
    /// to release.
    pub(super) fn into_overrides(self) -> StyleOverrides {
        self.overrides
    }
}
