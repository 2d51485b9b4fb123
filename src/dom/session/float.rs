//! An element in the top layer, where no ancestor clips, covers or transforms it.

use web_sys::HtmlElement;

use crate::{
    dom::{
        element::{self, Mark},
        styles::{self, Computed, Styles},
    },
    drag::{Point, Rect},
    js::Object,
};

/// What a browser's own rules for popovers would change.
const KEPT: &str = "padding;border-top;border-right;border-bottom;border-left;color;\
    background-color;overflow-x;overflow-y";
const AT_CORNER: &str = "position:fixed;top:0;left:0;right:auto;bottom:auto;margin:0;\
    box-sizing:border-box;max-width:none;max-height:none;min-width:0;z-index:2147483647";

pub(crate) struct Float {
    element: HtmlElement,
    /// The scale of the ancestors that the element has left.
    scale: Point,
    /// Where its content sits against where it sat, which differs for a table row.
    pub(super) drift: Point,
    pub(super) styles: Box<Styles>,
    pub(super) cells: Vec<Box<Styles>>,
    _popover: Mark,
}

impl Float {
    /// `width` sets the styles that give the element its width out there.
    pub(super) fn new(element: &HtmlElement, width: &dyn Fn(&mut Styles)) -> Box<Self> {
        let mut styles = Styles::new(element);
        styles.copy(&Computed::of(element), KEPT);
        styles.set_all(AT_CORNER);
        width(&mut styles);
        let float = Box::new(Self {
            element: element.clone(),
            scale: Point::ONE,
            drift: Point::default(),
            styles,
            cells: Vec::new(),
            _popover: Mark::new(element, "popover", "manual"),
        });
        float.open();
        float
    }

    /// Gives a row the height and the scale that it had in the flow.
    pub(super) fn keep(&mut self, height: f64, scale: Point) {
        // A height is set only if it has to be, so that the row can still collapse or grow.
        let (now, zoom) = element::scaled_rect(&self.element);
        if (height - now.size.y / zoom.y).abs() > 1.0 {
            self.styles.set_px("height", height);
        }
        // Zoom is inherited into the top layer; transforms are not.
        self.scale = scale / zoom;
    }

    /// The value of `scale` that stands in for the ancestors' transforms, if they have any.
    pub(super) fn scale(&self) -> Option<String> {
        (self.scale - Point::ONE).reaches(0.001).then(|| styles::pair(self.scale, ""))
    }

    /// For an element at rest: its box, and the screen pixels that one pixel of `translate` moves it.
    pub(super) fn measure(&self) -> (Rect, Point) {
        let (rect, scale) = element::scaled_rect(&self.element);
        (rect.moved(self.drift), scale / self.scale)
    }

    /// An insertion without `moveBefore` closes a popover, so it may need opening again.
    pub(super) fn open(&self) {
        self.element.run("showPopover");
    }
}
