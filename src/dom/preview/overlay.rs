//! The app's own element, which follows the pointer in place of the held row.

use std::any::Any;

use web_sys::HtmlElement;

use super::{table_row::TablePlaceholder, top_layer::TopLayer};
use crate::{
    dom::{
        element,
        rows::Rendered,
        style::{
            StyleOverrides,
            css::{self, OwnTranslate},
        },
        temporary::TemporaryElement,
    },
    drag::{HeldPreview, Point, Rect, Transform},
};

pub(crate) trait Overlay {
    fn element(&self) -> &HtmlElement;
    fn draw(&mut self, held_preview: &HeldPreview);
}

/// Shows a view in place of a row. The `preview` prop brings [`DragOverlay::show`] as this.
pub(crate) type ShowOverlay = fn(Rendered, &HtmlElement) -> Option<Box<dyn Overlay>>;

pub(crate) struct DragOverlay {
    overrides: StyleOverrides,
    size: Point,
    top_layer: TopLayer,
    temporary: TemporaryElement,
    _view: Box<dyn Any>,
}

impl DragOverlay {
    pub(crate) fn show(
        Rendered { element, view }: Rendered,
        row: &HtmlElement,
    ) -> Option<Box<dyn Overlay>> {
        // It goes outside the list, but not outside a dialog, which may be modal and hide it.
        element::dialog_or_body(row)?.append_child(&element).ok()?;
        // It may be outside the shadow root that its list is in.
        css::adopt_base_sheet(&element);
        element::set(&element, "data-sortable-preview", "");
        element::set(&element, "aria-hidden", "true");
        let mut overrides = StyleOverrides::new(&element);
        overrides.set_all(&[("pointer-events", "none"), ("will-change", "translate")]);
        let top_layer =
            TopLayer::new(&element, &mut overrides, &Transform::default(), None, &TablePlaceholder);
        let size = element::rect(&element).size;
        Some(Box::new(Self {
            overrides,
            size,
            top_layer,
            temporary: TemporaryElement { element },
            _view: view,
        }))
    }
}

impl Overlay for DragOverlay {
    fn element(&self) -> &HtmlElement {
        &self.temporary.element
    }

    fn draw(&mut self, held_preview: &HeldPreview) {
        // An element that is smaller than the row still lies under the pointer.
        let inside = Rect { origin: Point::ZERO, size: self.size }.grown(Point::new(-8.0, -8.0));
        let corner = held_preview.corner + held_preview.grab - inside.nearest(held_preview.grab);
        let translation = corner.times(1.0 / self.top_layer.zoom);
        self.overrides.set("translate", &OwnTranslate::default().plus(translation));
    }
}
