//! The held row itself, and what stands in for it.

use std::{any::Any, rc::Rc};

use web_sys::HtmlElement;

use super::{
    placeholder::{StandIn, Substitute},
    top_layer::{self, Float},
};
use crate::{
    dom::{
        element::{self, Mark, Temporary},
        measure::{
            Surroundings,
            coordinates::{self, TRANSFORMS},
            row_boxes::straighten,
        },
        rows::{List, Rendered, Row},
        style::{
            Overrides,
            css::{self, Computed, OwnTranslate, px},
        },
    },
    drag::{HeldBox, HeldPicture, Orientation, Point, Rect, Transform},
};

pub(super) struct Held {
    pub(super) row: Rc<Row>,
    pub(super) pointer: Option<i32>,
    overrides: Overrides,
    own_translate: OwnTranslate,
    /// What the app's own styles give the row while it is held, and `None` if that was its place.
    own_transform: Option<String>,
    float: Option<Float>,
    placeholder: Option<Substitute>,
    twin: Option<Substitute>,
    follower: Option<Follower>,
    _marks: Vec<Mark>,
}

impl Held {
    /// `follower` is the app's own element, to be drawn in place of the row.
    pub(super) fn new(row: Rc<Row>, pointer: Option<i32>, follower: Option<Rendered>) -> Self {
        let (element, grip) = (&row.element, row.grip());
        let style = Computed::of(element);
        let (own_translate, is_static) =
            (OwnTranslate::of(&style), style.get("position") == "static");
        let mut overrides = Overrides::new(element);
        overrides.set_all(&[
            ("transition", "none"),
            ("will-change", "translate"),
            ("z-index", "1000"),
        ]);
        if is_static {
            // Insets that did nothing so far must not start to.
            overrides.set_all(&[("position", "relative"), ("inset", "auto")]);
        }
        let device = if pointer.is_some() { "pointer" } else { "keyboard" };
        let mut marks = vec![Mark::new(element, "data-dragging", device)];
        if let Some(pointer) = pointer {
            overrides.set("cursor", "grabbing");
            element::capture(element, pointer);
        } else if grip != *element {
            marks.extend(Mark::if_absent(&grip, "aria-pressed", "true"));
        }
        Self {
            follower: follower.and_then(|follower| Follower::new(follower, element)),
            row,
            pointer,
            overrides,
            own_translate,
            own_transform: None,
            float: None,
            placeholder: None,
            twin: None,
            _marks: marks,
        }
    }

    pub(super) fn floats(&self) -> bool {
        self.float.is_some()
    }

    /// Lifts the row into the top layer. `twin` makes what stays behind in a palette.
    pub(super) fn leave_flow(&mut self, placeholder: &dyn StandIn, twin: Option<&dyn StandIn>) {
        let element = &self.row.element;
        let to_screen =
            element::ancestry(element).nth(1).map(|list| coordinates::distortion(&list));
        let to_screen = to_screen.unwrap_or_default();
        let style = Computed::of(element);
        if style.get("position") == "absolute" {
            self.own_translate = OwnTranslate::default();
        } else {
            self.own_transform = Some(style.some("transform").unwrap_or_default());
            straighten(&mut self.overrides);
        }
        self.placeholder = placeholder.make(element, &to_screen);
        self.twin = twin.and_then(|twin| twin.make(element, &to_screen));
        let size = coordinates::rect_in(&to_screen, element).size;
        straighten(&mut self.overrides);
        // The room is taken before anything is laid out, so that no scroller shrinks meanwhile.
        if let Some(stand_in) = self.twin.as_ref().or(self.placeholder.as_ref()) {
            stand_in.put_before(element);
        }
        let float = Float::new(element, &mut self.overrides, &to_screen, Some(size));
        if float.transform.is_some() {
            // `translate` is applied outside the transform that stands in for the ancestors'.
            self.own_translate.turn(&to_screen.scaled(1.0 / float.zoom), size);
        }
        self.float = Some(float);
        if self.follower.is_some() {
            self.overrides.set("opacity", "0");
        }
    }

    /// Takes back what an insertion without `moveBefore` has cost the row.
    pub(super) fn recover(&self) {
        if let Some(pointer) = self.pointer {
            element::capture(&self.row.element, pointer);
        }
        if self.floats() {
            top_layer::open(&self.row.element);
        }
    }

    /// Puts the placeholder where the row would have this index. Without a room, or where that is
    /// not rendered or has the twin in it, the placeholder leaves the page.
    pub(super) fn make_room(&self, room: Option<(&List, usize)>) {
        let Some(placeholder) = &self.placeholder else { return };
        let Some((list, index)) = room else { return placeholder.remove() };
        let own_index = self.row.index_in(&list.id);
        if own_index.is_some_and(|own| self.twin.is_some() || !list.window.borrow().contains(&own))
        {
            return placeholder.remove();
        }
        let next = list.row_from(index + usize::from(own_index.is_some_and(|own| index > own)));
        let next = next.as_ref().map_or(&list.end, |row| &row.element);
        placeholder.put_before(next);
        // Another column may be wider or narrower than the row's own.
        let fills = list.orientation.get() == Orientation::Vertical && own_index.is_none();
        let (least, most) = if fills { ("calc(100% - 2px)", "100%") } else { ("0", "none") };
        css::set(&placeholder.element, &[("min-width", least), ("max-width", most)]);
    }

    pub(super) fn shift_placeholder(&self, by: Point, transition: &str) {
        if let Some(Substitute { element: placeholder, .. }) = &self.placeholder {
            let translate = OwnTranslate::default().plus(by);
            css::set(placeholder, &[("transition", transition), ("translate", &translate)]);
        }
    }

    /// What takes the row's room in a list, if anything does.
    pub(super) fn in_flow(&self) -> Option<&HtmlElement> {
        if !self.floats() {
            return Some(&self.row.element);
        }
        let placed =
            self.placeholder.as_ref().filter(|placeholder| placeholder.element.is_connected());
        placed.or(self.twin.as_ref()).map(|stand_in| &stand_in.element)
    }

    /// Also returns the row's room, in the own pixels of the list that has these surroundings.
    pub(super) fn measure(&mut self, surroundings: &Surroundings) -> (HeldBox, Rect) {
        let (mut held, room, was_at) = surroundings.keeping_scroll(|| self.at_rest(surroundings));
        if !self.floats() {
            let scrolled_back = surroundings.to_screen().origin - was_at;
            for rect in [&mut held.rect, &mut held.grip, &mut held.stand_in] {
                *rect = rect.moved(scrolled_back);
            }
        }
        (held, room)
    }

    /// The last is where the list was on screen meanwhile: a row at rest may leave less to scroll.
    fn at_rest(&mut self, surroundings: &Surroundings) -> (HeldBox, Rect, Point) {
        let element = &self.row.element;
        straighten(&mut self.overrides);
        let inherited = self.float.as_ref().and_then(|float| float.transform.as_deref());
        self.overrides.set("transform", inherited.unwrap_or("none"));
        let to_screen = &surroundings.to_screen();
        // The row may have collapsed or grown since it left.
        if let Some(Substitute { element: placeholder, .. }) = &self.placeholder
            && !element::is(placeholder, "tr")
        {
            let height = coordinates::rect_in(to_screen, element).size.y;
            css::set(placeholder, &[("height", &px(height))]);
        }
        let drift = self.float.as_ref().map_or(Point::ZERO, |float| float.drift);
        let (rect, grip) = (element::rect(element).moved(drift), element::rect(&self.row.grip()));
        let room = self.in_flow().unwrap_or(element);
        let held = HeldBox {
            rect,
            grip: if grip.is_nothing() { rect } else { grip },
            stand_in: element::rect(room),
            floating_zoom: self.float.as_ref().map(|float| float.zoom),
        };
        let to_screen = surroundings.to_screen();
        let room = coordinates::rect_in(&to_screen, room);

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
        (held, room, to_screen.origin)
    }

    pub(super) fn draw(&mut self, picture: &HeldPicture, transition: &str) {
        if let Some(follower) = &mut self.follower {
            return follower.draw(picture);
        }
        self.overrides.set("transition", transition);
        self.overrides.set("translate", &self.own_translate.plus(picture.translation));
    }

    /// Where the row is seen, if it is.
    pub(super) fn seen_at(&self) -> Option<Point> {
        self.follower.is_none().then(|| element::rect(&self.row.element).origin)
    }

    /// Puts the row back in the flow, and returns its styles for the caller to release.
    pub(super) fn put_down(self) -> Overrides {
        self.overrides
    }
}

/// The app's own element, which follows the pointer.
struct Follower {
    overrides: Overrides,
    size: Point,
    _parts: (Float, Temporary, Box<dyn Any>),
}

impl Follower {
    fn new(Rendered { element, view }: Rendered, row: &HtmlElement) -> Option<Self> {
        element::append_outside(row, &element)?;
        // It may be outside the shadow root that its list is in.
        css::adopt_base_sheet(&element);
        element::set(&element, "data-sortable-preview", "");
        element::set(&element, "aria-hidden", "true");
        let mut overrides = Overrides::new(&element);
        overrides.set_all(&[("pointer-events", "none"), ("will-change", "translate")]);
        let float = Float::new(&element, &mut overrides, &Transform::default(), None);
        let size = element::rect(&element).size;
        Some(Self { overrides, size, _parts: (float, Temporary(element), view) })
    }

    fn draw(&mut self, picture: &HeldPicture) {
        // An element that is smaller than the row still lies under the pointer.
        let inside = Rect { origin: Point::ZERO, size: self.size }.grown(Point::new(-8.0, -8.0));
        let corner = picture.corner + picture.grab - inside.nearest(picture.grab);
        self.overrides.set("translate", &OwnTranslate::default().plus(corner));
    }
}
