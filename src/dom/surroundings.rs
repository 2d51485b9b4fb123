//! What clips and scrolls a list.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::{
    element,
    styles::{Computed, Styles},
};
use crate::drag::{Axis, Point, Rect};

pub(super) struct Surroundings {
    list: HtmlElement,
    /// The list itself if it clips, then each ancestor that does, then the window.
    pub(super) clippers: Vec<Clipper>,
    /// Where the top left corner of the list's unscrolled content is on screen.
    pub(super) origin: Point,
    pub(super) scale: Point,
    /// The box around the rows, from `origin`. They may overflow the list's own.
    pub(super) rows: Option<Rect>,
    /// The part of the list that can be seen.
    pub(super) visible: Rect,
    /// What all the clippers leave of the screen.
    pub(super) clip: Rect,
}

pub(super) struct Clipper {
    pub(super) element: HtmlElement,
    is_window: bool,
    clips: [bool; 2],
    scrolls: [bool; 2],
    snaps: bool,
    /// The part of it that can be seen.
    pub(super) view: Rect,
}

impl Clipper {
    /// Returns whether it moved.
    pub(super) fn scroll(&self, axis: Axis, pixels: f64) -> bool {
        let mut by = Point::default();
        by[axis] = pixels;
        element::scroll_by(&self.element, by) != Point::default()
    }

    pub(super) fn scrolls(&self, axis: Axis) -> bool {
        self.scrolls[axis as usize]
    }
}

fn root() -> Option<HtmlElement> {
    Some(web_sys::window()?.document()?.scrolling_element()?.unchecked_into())
}

fn client_size(element: &HtmlElement) -> Point {
    Point::new(element.client_width().into(), element.client_height().into())
}

/// The window, less its scroll bars.
pub(super) fn viewport() -> Rect {
    Rect { origin: Point::default(), size: root().as_ref().map(client_size).unwrap_or_default() }
}

impl Surroundings {
    pub(super) fn of(list: &HtmlElement) -> Self {
        let mut clippers = Vec::new();
        // An absolute box escapes the static ancestors above it, and a fixed one all of them.
        let (mut escaping, mut fixed) = (false, false);
        let mut window = Clipper {
            element: list.clone(),
            is_window: true,
            clips: [true; 2],
            scrolls: [true; 2],
            snaps: false,
            view: Rect::default(),
        };
        let mut root_clips = false;
        let ancestors: Vec<_> = std::iter::successors(Some(list.clone()), |inner| {
            Some(element::parent(inner)?.unchecked_into())
        })
        .collect();
        for (height, ancestor) in ancestors.iter().enumerate() {
            let style = Computed::of(ancestor);
            let (overflow, position) =
                ([style.get("overflow-x"), style.get("overflow-y")], style.get("position"));
            let clips = [overflow[0] != "visible", overflow[1] != "visible"];
            let scrolls = overflow.map(|overflow| overflow == "auto" || overflow == "scroll");
            let snaps = clips[1] && style.get("scroll-snap-type") != "none";
            // The body hands its overflow to the window, unless the root has one of its own.
            if height + 2 == ancestors.len() {
                root_clips = Computed::of(&ancestors[height + 1]).get("overflow-y") != "visible";
            }
            if height + 1 + usize::from(!root_clips) >= ancestors.len() {
                window.snaps |= style.get("scroll-snap-type") != "none";
                window.scrolls = [0, 1]
                    .map(|axis| window.scrolls[axis] && !fixed && (scrolls[axis] || !clips[axis]));
            } else if !(fixed || escaping && position == "static") {
                if clips != [false; 2] && ancestor.client_width() > 0 {
                    clippers.push(Clipper {
                        element: ancestor.clone(),
                        is_window: false,
                        clips,
                        scrolls,
                        snaps,
                        view: Rect::default(),
                    });
                }
                (escaping, fixed) = (position == "absolute", position == "fixed");
            }
        }
        clippers.extend(root().map(|element| Clipper { element, ..window }));
        let boxed =
            ancestors.iter().find(|element| Computed::of(element).get("display") != "contents");
        let (origin, scale, visible, clip) = Default::default();
        let mut surroundings = Self {
            list: boxed.unwrap_or(list).clone(),
            clippers,
            rows: None,
            origin,
            scale,
            visible,
            clip,
        };
        surroundings.update();
        surroundings
    }

    /// Reads the positions again, after something scrolled.
    pub(super) fn update(&mut self) {
        self.clip = viewport();
        for clipper in self.clippers.iter_mut().rev() {
            if !clipper.is_window {
                let (inner, _) = client_box(&clipper.element);
                let inner = inner.within(&self.clip);
                for axis in Axis::BOTH.into_iter().filter(|&axis| clipper.clips[axis as usize]) {
                    (self.clip.origin[axis], self.clip.size[axis]) =
                        (inner.origin[axis], inner.size[axis]);
                }
            }
            clipper.view = self.clip;
        }
        let rect = element::rect(&self.list);
        self.scale = element::scale(&self.list, rect.size);
        self.origin = rect.origin - element::scroll_position(&self.list) * self.scale;
        self.visible =
            self.rows.map_or(rect, |rows| rect.around(&rows.moved(self.origin))).within(&self.clip);
    }

    /// Scrolls as little as will bring a rectangle on screen into view.
    pub(super) fn reveal(&mut self, mut rect: Rect) {
        for clipper in &self.clippers {
            let (view, scale) = if clipper.is_window {
                (viewport(), Point::new(1.0, 1.0))
            } else {
                client_box(&clipper.element)
            };
            let mut way = rect.way_into(&view);
            for axis in Axis::BOTH {
                // What is larger than the view and covers it needs no scrolling.
                if !clipper.scrolls(axis) || rect.within(&view).size[axis] >= view.size[axis] {
                    way[axis] = 0.0;
                }
            }
            if way.reaches(0.5) {
                rect.origin = rect.origin
                    - element::scroll_by(&clipper.element, (Point::default() - way) / scale)
                        * scale;
            }
        }
        self.update();
    }

    /// Snapping would undo each small step of auto-scroll.
    pub(super) fn suspend_snapping(&mut self, suspended: &mut Vec<Styles>) {
        for clipper in &mut self.clippers {
            if !std::mem::take(&mut clipper.snaps) {
                continue;
            }
            let mut styles = Styles::new(&clipper.element);
            styles.set("scroll-snap-type", "none");
            suspended.push(styles);
        }
    }
}

/// The box inside the borders and scroll bars, on screen, and its scale.
fn client_box(element: &HtmlElement) -> (Rect, Point) {
    let rect = element::rect(element);
    let scale = element::scale(element, rect.size);
    let border = Point::new(element.client_left().into(), element.client_top().into());
    (Rect { origin: rect.origin + border * scale, size: client_size(element) * scale }, scale)
}
