//! The held row itself, and the placeholder that keeps its room while it is out of the flow.

use web_sys::{HtmlElement, Node};

use super::{
    Grab, View,
    float::Float,
    shape::{self, Lift},
    stand_in::{MakeTwin, Preview, Temporary},
};
use crate::{
    Orientation,
    dom::{
        ListRole,
        element::{self, Mark},
        place,
        stage::{ListNode, RowNode, Stage},
        styles::{Computed, Styles},
    },
    drag::{Point, Rect},
    js::Object,
};

pub(super) struct Held {
    row: HtmlElement,
    grab: Option<Grab>,
    /// From the drawn element's corner to the pointer.
    grab_point: Point,
    /// The drawn element's box at rest, and the screen pixels that a pixel of `translate` moves it.
    rest: (Rect, Point),
    drawn_at: Option<Point>,
    lift: Lift,
    make_twin: Option<MakeTwin>,
    float: Option<Box<Float>>,
    placeholder: Option<Box<Temporary>>,
    preview: Option<Box<dyn Preview>>,
    twin: Option<Box<Temporary>>,
    styles: Box<Styles>,
    marks: Vec<Mark>,
}

impl Held {
    pub(super) fn new(
        stage: &Stage,
        row: &RowNode,
        home: &ListNode,
        grab: Option<Grab>,
    ) -> Box<Self> {
        let (element, grip) = (&row.element, row.grip());
        let mut styles = Styles::of_app(element);
        styles.set_all("transition:none;will-change:translate;z-index:1000");
        if Computed::of(element).is("position", "static") {
            styles.set_all("position:relative");
        }
        let mut marks = Vec::new();
        let device = if grab.is_some() { "pointer" } else { "keyboard" };
        marks.push(Mark::new(element, "data-dragging", device));
        if grab.is_some() {
            styles.set_all("cursor:grabbing");
        } else if grip != *element {
            marks.push(Mark::new(&grip, "aria-pressed", "true"));
        }
        let mut held = Box::new(Self {
            row: element.clone(),
            grab,
            grab_point: Point::default(),
            rest: Default::default(),
            drawn_at: None,
            lift: stage.settings.lift.unwrap_or(shape::lift_block),
            make_twin: if let ListRole::Palette(twin) = home.spec.role { Some(twin) } else { None },
            float: None,
            placeholder: None,
            preview: grab.and(stage.settings.preview).and_then(|preview| preview(stage, row)),
            twin: None,
            styles,
            marks,
        });
        held.recover();
        if held.preview.is_some() {
            held.leave_flow();
            held.styles.set_all("opacity:0");
        }
        held
    }

    /// Takes back what an insertion of the row may have cost it.
    pub(super) fn recover(&self) {
        self.grab.inspect(|grab| element::capture(&self.row, grab.pointer));
        self.float.as_ref().inspect(|float| float.open());
    }

    /// Lifts the row into the top layer. Returns whether it was still in the flow.
    pub(super) fn leave_flow(&mut self) -> bool {
        if self.float.is_some() {
            return false;
        }
        let plain = self.stand_still();
        let (rect, scale) = element::scaled_rect(&self.row);
        let size = rect.size / scale;
        self.twin = self.make_twin.and_then(|twin| twin(&self.row, size));
        let (placeholder, mut float) = (self.lift)(&self.row, size, scale);
        if let Some(stand_in) = self.twin.as_ref().or(placeholder.as_ref()) {
            self.row.run_with("before", &stand_in.element);
        }
        drop(plain);
        if let Some(scale) = float.scale() {
            float.styles.set_all("transform-origin:0 0");
            float.styles.set("scale", &scale);
        }
        (self.placeholder, self.float) = (placeholder, Some(float));
        true
    }

    /// Takes off the drag's translation, and for as long as the result lives the app's own tilt or
    /// growth for a held row, so that the row can be measured.
    fn stand_still(&mut self) -> Option<Box<Styles>> {
        self.drawn_at = None;
        self.styles.set_all("transition:none;translate:none");
        // A virtualizer places its rows with a transform.
        if self.float.is_none() && Computed::of(&self.row).is("position", "absolute") {
            return None;
        }
        let mut plain = Styles::new(&self.row);
        plain.set_all("transform:none;rotate:none;scale:none");
        if let Some(scale) = self.float.as_deref().and_then(Float::scale) {
            plain.set("scale", &scale);
        }
        Some(plain)
    }

    /// Puts the placeholder, if the row needs one, before a row or at the end of a list.
    pub(super) fn make_room(&mut self, list: &ListNode, before: Option<&RowNode>, is_home: bool) {
        let Some(placeholder) = &mut self.placeholder else { return };
        let before: &Node = before.map_or(&list.end, |row| &row.element);
        if placeholder.element.next_sibling().as_ref() != Some(before) {
            place::insert_before(&list.element, &placeholder.element, before);
        }
        // Another column may be wider or narrower than the row's own.
        placeholder.styles.set_all(match list.spec.orientation {
            Orientation::Vertical if !is_home => "min-width:min(100%, 100% - 2px);max-width:100%",
            _ => "min-width:0;max-width:none",
        });
    }

    pub(super) fn take_no_room(&mut self) {
        self.placeholder.as_ref().inspect(|placeholder| placeholder.element.remove());
    }

    pub(super) fn shift_room(&mut self, by: Point, transition: Option<&str>) {
        if let Some(placeholder) = &mut self.placeholder {
            placeholder.styles.slide(by, transition);
        }
    }

    /// Measures the row, and returns the room that it takes in the list.
    pub(super) fn measure(&mut self, grip: &HtmlElement) -> Rect {
        let _plain = self.stand_still();
        let (rect, scale) = element::scaled_rect(&self.row);
        self.rest = self.float.as_deref().map_or((rect, scale), Float::measure);
        let (row, grip) = (self.rest.0, element::rect(grip));
        // The row may have collapsed or grown since it left.
        if let Some(placeholder) = self.placeholder.as_mut().filter(|room| room.cells.is_empty()) {
            placeholder.styles.set_px("height", rect.size.y / scale.y);
        }
        if let Some(grab) = self.grab.as_ref().filter(|_| grip.size != Point::default()) {
            self.grab_point = grip.nearest(grip.origin + grab.within_grip) - row.origin;
        }
        self.stand_in().map_or(row, |stand_in| element::rect(stand_in))
    }

    /// What takes the row's room in a list while the row is out of the flow.
    pub(super) fn stand_in(&self) -> Option<&HtmlElement> {
        let placeholder = self.placeholder.as_ref().filter(|room| room.element.is_connected());
        Some(&placeholder.or(self.twin.as_ref())?.element)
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
        if let Some(preview) = &mut self.preview {
            return preview.draw(origin, self.grab_point);
        }
        let at_rest = match view.layout.base_rect() {
            Some(rect) if self.float.is_none() => rect.origin + view.around.origin,
            _ => self.rest.0.origin,
        };
        let by = (origin - at_rest) / self.rest.1;
        match self.drawn_at.replace(by).filter(|_| self.grab.is_none()) {
            Some(before) if before == by => {}
            Some(_) => self.styles.slide(by, transition),
            None => self.styles.translate(by),
        }
    }

    /// Where the row is seen, if it is.
    pub(super) fn seen_at(&self) -> Option<Point> {
        self.preview.is_none().then(|| element::rect(&self.row).origin)
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        // The app's transitions must not play the row's way back from the corner of the screen.
        self.styles.set_all("transition:none");
        self.float = None;
        (self.placeholder, self.twin) = (None, None);
        self.styles.rewind();
        self.styles.flush();
        self.marks.clear();
    }
}
