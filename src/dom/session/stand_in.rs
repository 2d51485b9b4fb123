//! Elements that exist only during a drag.

use std::any::Any;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::{float::Float, shape};
use crate::{
    dom::{
        announcer::append_outside,
        element,
        stage::{RowNode, Stage},
        styles::{Computed, Styles},
    },
    drag::{Point, Rect},
};

/// What decides the room that a row takes, beside its size.
const ROOM: &str = "display;margin-top;margin-right;margin-bottom;margin-left;padding;\
    border-radius;font-size;line-height;vertical-align;align-self;float;grid-column;grid-row";

/// An element that is removed when this is dropped.
pub(crate) struct Temporary {
    pub(super) element: HtmlElement,
    pub(super) styles: Box<Styles>,
    pub(super) cells: Vec<Box<Styles>>,
}

impl Temporary {
    pub(super) fn new(element: HtmlElement) -> Box<Self> {
        element::set_all(&element, "aria-hidden=true");
        Box::new(Self { styles: Styles::new(&element), element, cells: Vec::new() })
    }

    pub(super) fn take_room_of(&mut self, row: &HtmlElement, size: Point) {
        let style = Computed::of(row);
        self.styles.copy(&style, ROOM);
        if style.is("position", "absolute") {
            self.styles.copy(&style, "position;top;left;transform");
        }
        self.styles.set_all("box-sizing:border-box;flex:none;list-style:none;z-index:auto");
        self.styles.set_px("width", size.x);
        self.styles.set_px("height", size.y);
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        self.element.remove();
    }
}

pub(crate) type MakeTwin = fn(&HtmlElement, Point) -> Option<Box<Temporary>>;

/// A copy that stands in a palette while its row is away.
pub(crate) fn twin(row: &HtmlElement, size: Point) -> Option<Box<Temporary>> {
    let twin: HtmlElement = row.clone_node_with_deep(true).ok()?.unchecked_into();
    for name in ["data-sortable-item", "data-id", "data-dragging", "id"] {
        element::put(&twin, name, None);
    }
    element::set_all(&twin, "inert;data-sortable-twin");
    let mut twin = Temporary::new(twin);
    twin.take_room_of(row, size);
    Some(twin)
}

/// The app's own element, which follows the pointer in place of the row.
pub(crate) trait Preview {
    /// `grab_point` is from the row's corner, at `origin`, to the pointer.
    fn draw(&mut self, origin: Point, grab_point: Point);
}

pub(crate) type MakePreview = fn(&Stage, &RowNode) -> Option<Box<dyn Preview>>;

struct Floating {
    float: Box<Float>,
    size: Point,
    _element: Box<Temporary>,
    _view: Box<dyn Any>,
}

pub(crate) fn preview(stage: &Stage, row: &RowNode) -> Option<Box<dyn Preview>> {
    let (element, view) = stage.host.extras()?.render_preview(&row.id)?;
    append_outside(&row.element, &element)?;
    element::set_all(&element, "data-sortable-preview");
    let mut temporary = Temporary::new(element);
    temporary.styles.set_all("pointer-events:none;will-change:translate");
    let float = shape::float_naturally(&temporary.element, Point::ONE);
    let size = float.measure().0.size;
    Some(Box::new(Floating { float, size, _element: temporary, _view: view }))
}

impl Preview for Floating {
    fn draw(&mut self, origin: Point, grab_point: Point) {
        // A preview that is smaller than the row still lies under the pointer.
        let inside = Rect { origin: Point::default(), size: self.size }
            .grown(Point::new(-8.0, -8.0))
            .nearest(grab_point);
        self.float.styles.translate(origin + grab_point - inside);
    }
}
