//! What clips and scrolls a list.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::{element, space, styles::Computed};
use crate::drag::{Axis, Frame, Nudge, Point, Rect, Scroller, Transform};

pub(crate) struct Surroundings {
    /// The list, or if that has no box of its own, the element that lays its rows out.
    list: HtmlElement,
    distortion: Transform,
    /// The list itself if it clips, then each ancestor that does, then the window.
    clippers: Vec<Clipper>,
}

struct Clipper {
    element: HtmlElement,
    /// `None` for the window.
    distortion: Option<Transform>,
    clips: [bool; 2],
    scrolls: [bool; 2],
    snaps: bool,
}

impl Clipper {
    fn new(element: HtmlElement, style: &Computed) -> Self {
        let overflow = ["overflow-x", "overflow-y"].map(|name| style.get(name));
        Self {
            element,
            distortion: None,
            clips: overflow.each_ref().map(|overflow| overflow != "visible"),
            scrolls: overflow.each_ref().map(|overflow| overflow == "auto" || overflow == "scroll"),
            snaps: style.some("scroll-snap-type").is_some(),
        }
    }

    /// From its own pixels to the screen, and the box that it shows its content in.
    fn locate(&self) -> (Transform, Rect) {
        match &self.distortion {
            Some(distortion) => {
                (space::locate(&self.element, distortion).0, element::client_rect(&self.element))
            }
            None => (Transform::default(), element::viewport()),
        }
    }
}

impl Surroundings {
    pub(crate) fn of(list: &HtmlElement) -> Self {
        let mut clippers = Vec::new();
        let (mut window_scrolls, mut window_snaps) = ([true; 2], false);
        // An absolute box escapes the static ancestors above it, and a fixed one all of them.
        let mut position = String::new();
        for outer in element::ancestry(list) {
            let style = Computed::of(&outer);
            let mut clipper = Clipper::new(outer, &style);
            if stands_for_window(&clipper.element) {
                window_snaps |= clipper.snaps;
                for (axis, scrolls) in window_scrolls.iter_mut().enumerate() {
                    *scrolls &=
                        position != "fixed" && (clipper.scrolls[axis] || !clipper.clips[axis]);
                }
            } else if position != "fixed"
                && (position != "absolute" || style.get("position") != "static")
            {
                position = style.get("position");
                if clipper.clips != [false; 2] && clipper.element.client_width() > 0 {
                    clipper.distortion = Some(space::distortion(&clipper.element));
                    clippers.push(clipper);
                }
            }
        }
        let root = element::document().and_then(|document| document.scrolling_element());
        clippers.extend(root.map(|root| Clipper {
            element: root.unchecked_into(),
            distortion: None,
            clips: [true; 2],
            scrolls: window_scrolls,
            snaps: window_snaps,
        }));
        let has_box = |outer: &HtmlElement| Computed::of(outer).get("display") != "contents";
        let list = element::ancestry(list).find(has_box).unwrap_or_else(|| list.clone());
        Self { distortion: space::distortion(&list), list, clippers }
    }

    /// Reads where everything is now.
    pub(crate) fn frame(&self) -> Frame {
        let mut clip = element::viewport();
        let mut scrollers = Vec::new();
        for clipper in self.clippers.iter().rev() {
            let (to_screen, inside) = clipper.locate();
            let mut view = to_screen.inverse().bounds(&clip);
            let inside = inside.within(&view);
            for axis in Axis::BOTH.into_iter().filter(|&axis| clipper.clips[axis as usize]) {
                view.origin[axis] = inside.origin[axis];
                view.size[axis] = inside.size[axis];
            }
            clip = to_screen.bounds(&view).within(&clip);
            scrollers.insert(0, Scroller { to_screen, view, scrolls: clipper.scrolls });
        }
        let (to_screen, size) = space::locate(&self.list, &self.distortion);
        let scrolled = element::scroll_position(&self.list);
        let to_screen = to_screen.taking(scrolled, to_screen.origin);
        Frame { to_screen, bounds: Rect { origin: scrolled, size }, clip, scrollers }
    }

    /// Along each axis, makes the first nudge that moves anything. Returns whether one did.
    pub(crate) fn scroll(&self, nudges: &[Nudge]) -> bool {
        let moves = |nudge: &Nudge| {
            let by = Point::along(nudge.axis, nudge.pixels);
            let clipper = self.clippers.get(nudge.scroller);
            clipper.is_some_and(|clipper| element::scroll_by(&clipper.element, by) != Point::ZERO)
        };
        let along = |axis| nudges.iter().filter(|nudge| nudge.axis == axis).any(moves);
        Axis::BOTH.map(along).contains(&true)
    }

    /// Scrolls as little as will bring a rectangle on screen into view.
    pub(crate) fn reveal(&self, mut on_screen: Rect) {
        for clipper in &self.clippers {
            let (to_screen, view) = clipper.locate();
            let rect = to_screen.inverse().bounds(&on_screen);
            let mut way = rect.way_into(&view);
            for axis in Axis::BOTH {
                // What is larger than the view and covers it needs no scrolling.
                if !clipper.scrolls[axis as usize]
                    || rect.within(&view).size[axis] >= view.size[axis]
                {
                    way[axis] = 0.0;
                }
            }
            if way.length() >= 0.5 {
                let scrolled = element::scroll_by(&clipper.element, way.times(-1.0));
                on_screen = on_screen.moved(to_screen.vector(scrolled.times(-1.0)));
            }
        }
    }

    pub(super) fn snapping(&self) -> impl Iterator<Item = &HtmlElement> {
        self.clippers.iter().filter(|clipper| clipper.snaps).map(|clipper| &clipper.element)
    }
}

/// The body hands its overflow to the window, unless the root has one of its own.
fn stands_for_window(outer: &HtmlElement) -> bool {
    let is_visible = |root: web_sys::Element| Computed::of(&root).get("overflow-y") == "visible";
    element::is(outer, ":root")
        || (element::is(outer, "body") && outer.parent_element().is_some_and(is_visible))
}
