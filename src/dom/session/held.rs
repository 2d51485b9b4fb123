//! The held row itself, and the placeholder that keeps its room while it is out of the flow.

use std::any::Any;

use web_sys::{HtmlElement, Node};

use super::{
    Grab, View,
    float::Float,
    stand_in::{self, Temporary},
};
use crate::{
    Orientation,
    dom::{
        announcer::outer_container,
        element::{self, Mark},
        stage::{ListNode, RowNode, Stage},
        styles::{self, Computed, Styles},
    },
    drag::{Point, Rect},
};

pub(super) struct Held {
    row: HtmlElement,
    grab: Option<Grab>,
    /// From the drawn element's corner to the pointer.
    grab_point: Point,
    /// The drawn element's box at rest, and the screen pixels that a pixel of `translate` moves it.
    rest: (Rect, Point),
    drawn_at: Option<Point>,
    float: Option<Float>,
    placeholder: Option<Temporary>,
    preview: Option<Preview>,
    twin: Option<Temporary>,
    is_from_palette: bool,
    styles: Styles,
    marks: Vec<Mark>,
}

struct Preview {
    float: Float,
    size: Point,
    _element: Temporary,
    _view: Box<dyn Any>,
}

impl Held {
    pub(super) fn new(stage: &Stage, row: &RowNode, home: &ListNode, grab: Option<Grab>) -> Self {
        let (element, grip) = (&row.element, row.grip());
        let mut styles = Styles::of_app(element);
        styles.set_all("transition:none;will-change:translate;z-index:1000");
        if Computed::of(element).get("position") == "static" {
            styles.set("position", "relative");
        }
        let mut marks = vec![Mark::new(
            element,
            "data-dragging",
            if grab.is_some() { "pointer" } else { "keyboard" },
        )];
        if grab.is_some() {
            styles.set("cursor", "grabbing");
        } else if grip != *element {
            marks.push(Mark::new(&grip, "aria-pressed", "true"));
        }
        let preview =
            grab.and_then(|_| stage.host.render_preview(&row.id)).and_then(|(preview, view)| {
                outer_container(element)?.append_child(&preview).ok()?;
                let mut temporary = Temporary::new(preview, "data-sortable-preview");
                temporary.styles.set_all("pointer-events:none;will-change:translate");
                let float = Float::new(&temporary.element, None);
                Some(Preview {
                    size: float.measure().0.size,
                    float,
                    _element: temporary,
                    _view: view,
                })
            });
        let mut held = Self {
            row: element.clone(),
            grab,
            grab_point: Point::default(),
            rest: Default::default(),
            drawn_at: None,
            float: None,
            placeholder: None,
            preview,
            twin: None,
            is_from_palette: home.spec.is_palette(),
            styles,
            marks,
        };
        held.recover();
        if held.preview.is_some() {
            held.leave_flow();
            held.styles.set("opacity", "0");
        }
        held
    }

    /// Takes back what an insertion of the row may have cost it.
    pub(super) fn recover(&self) {
        self.grab.inspect(|grab| self.row.set_pointer_capture(grab.pointer).unwrap_or(()));
        self.float.iter().for_each(Float::reopen);
    }

    /// Lifts the row into the top layer. Returns whether it was still in the flow.
    pub(super) fn leave_flow(&mut self) -> bool {
        if self.float.is_some() {
            return false;
        }
        let plain = self.stand_still();
        let rect = element::rect(&self.row);
        let size = rect.size / element::scale(&self.row, rect.size);
        self.placeholder = stand_in::placeholder(&self.row, size);
        if self.is_from_palette {
            self.twin = stand_in::twin(&self.row, size);
        }
        let stand_in = self.twin.as_ref().or(self.placeholder.as_ref());
        let mut float = Float::new(&self.row, Some(rect));
        stand_in.inspect(|stand_in| drop(self.row.before_with_node_1(&stand_in.element)));
        drop(plain);
        if let Some(scale) = float.scale() {
            float.styles.set("transform-origin", "0 0");
            float.styles.set("scale", &scale);
        }
        self.float = Some(float);
        true
    }

    /// Takes off the drag's translation, and for as long as the result lives the app's own tilt or
    /// growth for a held row, so that the row can be measured.
    fn stand_still(&mut self) -> Option<Styles> {
        self.drawn_at = None;
        self.styles.set_all("transition:none;translate:none");
        // A virtualizer places its rows with a transform.
        (self.float.is_some() || Computed::of(&self.row).get("position") != "absolute").then(|| {
            let mut plain = Styles::new(&self.row);
            plain.set_all("transform:none;rotate:none");
            plain.set(
                "scale",
                self.float.as_ref().and_then(Float::scale).as_deref().unwrap_or("none"),
            );
            plain
        })
    }

    /// Puts the placeholder, if the row needs one, before a row or at the end of a list.
    pub(super) fn make_room(&mut self, list: &ListNode, before: Option<&RowNode>, is_home: bool) {
        let Some(placeholder) = &mut self.placeholder else { return };
        let before: &Node = before.map_or(&list.end, |row| &row.element);
        if placeholder.element.next_sibling().as_ref() != Some(before) {
            list.element.insert_before(&placeholder.element, Some(before)).ok();
        }
        // Another column may be wider or narrower than the row's own.
        let stretches = !is_home && list.spec.orientation == Orientation::Vertical;
        placeholder.styles.set("min-width", if stretches { "min(100%, 100% - 2px)" } else { "0" });
        placeholder.styles.set("max-width", if stretches { "100%" } else { "none" });
    }

    pub(super) fn take_no_room(&mut self) {
        self.placeholder.iter().for_each(|placeholder| placeholder.element.remove());
    }

    pub(super) fn shift_room(&mut self, by: Point, transition: Option<&str>) {
        if let Some(Temporary { styles, .. }) = &mut self.placeholder {
            styles.set("transition", transition.unwrap_or("none"));
            styles.set("translate", &styles::translation(by));
        }
    }

    /// Measures the row, and returns the room that it takes in the list.
    pub(super) fn measure(&mut self, grip: &HtmlElement) -> Rect {
        let _plain = self.stand_still();
        let rect = element::rect(&self.row);
        self.rest = self
            .float
            .as_ref()
            .map_or_else(|| (rect, element::scale(&self.row, rect.size)), Float::measure);
        let (row, grip) = (self.rest.0, element::rect(grip));
        if let Some(placeholder) =
            self.placeholder.as_mut().filter(|_| !element::is(&self.row, "tr"))
        {
            // The row may have collapsed or grown since it left.
            placeholder
                .styles
                .set("height", &styles::px(rect.size.y / element::scale(&self.row, rect.size).y));
        }
        if let Some(grab) = self.grab.filter(|_| grip.size != Point::default()) {
            self.grab_point = grip.nearest(grip.origin + grab.within_grip) - row.origin;
        }
        self.stand_in().map_or(row, |stand_in| element::rect(stand_in))
    }

    /// What takes the row's room in a list while the row is out of the flow.
    pub(super) fn stand_in(&self) -> Option<&HtmlElement> {
        self.placeholder
            .iter()
            .chain(&self.twin)
            .map(|stand_in| &stand_in.element)
            .find(|element| element.is_connected())
    }

    pub(super) fn floats(&self) -> bool {
        self.float.is_some()
    }

    pub(super) fn size(&self) -> Point {
        self.rest.0.size
    }

    pub(super) fn grab_point(&self) -> Point {
        self.grab_point
    }

    /// Draws the row with its corner at `origin` on screen.
    pub(super) fn draw(&mut self, origin: Point, view: &View, transition: Option<&str>) {
        if let Some(Preview { float, size, .. }) = &mut self.preview {
            // A preview that is smaller than the row still lies under the pointer.
            let inside = Rect { origin: Point::default(), size: *size }
                .grown(Point::new(-8.0, -8.0))
                .nearest(self.grab_point);
            return float
                .styles
                .set("translate", &styles::translation(origin + self.grab_point - inside));
        }
        let in_flow = view
            .layout
            .base
            .and_then(|base| view.layout.rect(base))
            .filter(|_| self.float.is_none());
        let by = (origin - in_flow.map_or(self.rest.0, |rect| view.on_screen(rect)).origin)
            / self.rest.1;
        if let Some(before) = self.drawn_at.replace(by).filter(|_| self.grab.is_none()) {
            if before == by {
                return;
            }
            self.styles.set("transition", transition.unwrap_or("none"));
        }
        self.styles.set("translate", &styles::translation(by));
    }

    /// Where the row is seen, if it is.
    pub(super) fn seen_at(&self) -> Option<Point> {
        self.preview.is_none().then(|| element::rect(&self.row).origin)
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        // The app's transitions must not play the row's way back from the corner of the screen.
        self.styles.set("transition", "none");
        self.float = None;
        (self.placeholder, self.twin) = (None, None);
        self.styles.rewind();
        self.styles.flush();
        self.marks.clear();
    }
}
