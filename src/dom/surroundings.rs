//! What clips and scrolls a list.

use web_sys::HtmlElement;

use super::{
    element,
    styles::{Computed, Styles},
};
use crate::{
    drag::{Axis, Point, Rect},
    js::Object,
};

pub(super) struct Surroundings {
    list: HtmlElement,
    /// The list itself if it clips, then each ancestor that does, then the window.
    pub(super) clippers: Vec<Clipper>,
    /// Where the top left corner of the list's unscrolled content is on screen.
    pub(super) origin: Point,
    pub(super) scale: Point,
    /// The box around the rows, from `origin`. They may overflow the list's own.
    pub(super) rows: Option<Rect>,
    /// The list's own box.
    rect: Rect,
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
    element::document().element("scrollingElement")
}

/// The window, less its scroll bars.
pub(super) fn viewport() -> Rect {
    Rect {
        origin: Point::default(),
        size: root().map(|root| element::client_size(&root)).unwrap_or_default(),
    }
}

impl Surroundings {
    /// It has no positions until the first [`update`](Self::update).
    pub(super) fn of(list: &HtmlElement) -> Self {
        let (mut clippers, mut boxed) = (Vec::new(), None);
        // An absolute box escapes the static ancestors above it, and a fixed one all of them.
        let (mut escaping, mut fixed) = (false, false);
        let (mut window_scrolls, mut window_snaps) = ([true; 2], false);
        let mut next = Some(list.clone());
        while let Some(element) = next {
            next = element::parent(&element);
            let style = Computed::of(&element);
            let (mut clips, mut scrolls) = ([false; 2], [false; 2]);
            for (axis, name) in ["overflow-x", "overflow-y"].iter().enumerate() {
                clips[axis] = !style.is(name, "visible");
                scrolls[axis] = style.is(name, "auto") || style.is(name, "scroll");
            }
            let snaps = !style.is("scroll-snap-type", "none");
            if boxed.is_none() && !style.is("display", "contents") {
                boxed = Some(element.clone());
            }
            // The body hands its overflow to the window, unless the root has one of its own.
            let stands_for_window = next.as_ref().is_none_or(|parent| {
                element::is(parent, ":root") && Computed::of(parent).is("overflow-y", "visible")
            });
            if stands_for_window {
                window_snaps |= snaps;
                for axis in 0..2 {
                    window_scrolls[axis] &= !fixed && (scrolls[axis] || !clips[axis]);
                }
            } else if !(fixed || escaping && style.is("position", "static")) {
                (escaping, fixed) =
                    (style.is("position", "absolute"), style.is("position", "fixed"));
                if clips != [false; 2] && element::client_size(&element).x > 0.0 {
                    let (snaps, view) = (snaps && clips[1], Rect::default());
                    clippers.push(Clipper {
                        element,
                        is_window: false,
                        clips,
                        scrolls,
                        snaps,
                        view,
                    });
                }
            }
        }
        if let Some(element) = root() {
            let (scrolls, snaps, view) = (window_scrolls, window_snaps, Rect::default());
            clippers.push(Clipper {
                element,
                is_window: true,
                clips: [true; 2],
                scrolls,
                snaps,
                view,
            });
        }
        let (list, (origin, scale, rect, visible, clip)) =
            (boxed.unwrap_or_else(|| list.clone()), Default::default());
        Self { list, clippers, rows: None, origin, scale, rect, visible, clip }
    }

    /// Reads the positions.
    pub(super) fn update(&mut self) {
        self.clip = viewport();
        for clipper in self.clippers.iter_mut().rev() {
            if !clipper.is_window {
                let (inner, _) = client_box(&clipper.element);
                let inner = inner.within(&self.clip);
                for axis in Axis::BOTH {
                    if clipper.clips[axis as usize] {
                        (self.clip.origin[axis], self.clip.size[axis]) =
                            (inner.origin[axis], inner.size[axis]);
                    }
                }
            }
            clipper.view = self.clip;
        }
        (self.rect, self.scale) = element::scaled_rect(&self.list);
        self.origin = self.rect.origin - element::scroll_position(&self.list) * self.scale;
        self.set_rows(self.rows);
    }

    pub(super) fn set_rows(&mut self, rows: Option<Rect>) {
        let whole = rows.map_or(self.rect, |rows| self.rect.around(&rows.moved(self.origin)));
        (self.rows, self.visible) = (rows, whole.within(&self.clip));
    }

    /// Scrolls as little as will bring a rectangle on screen into view.
    pub(super) fn reveal(&self, mut rect: Rect) {
        for clipper in &self.clippers {
            let (view, scale) = if clipper.is_window {
                (viewport(), Point::ONE)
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
    }

    /// Snapping would undo each small step of auto-scroll.
    pub(super) fn suspend_snapping(&mut self, suspended: &mut Vec<Box<Styles>>) {
        for clipper in &mut self.clippers {
            if !std::mem::take(&mut clipper.snaps) {
                continue;
            }
            let mut styles = Styles::new(&clipper.element);
            styles.set_all("scroll-snap-type:none");
            suspended.push(styles);
        }
    }
}

/// The box inside the borders and scroll bars, on screen, and its scale.
fn client_box(element: &HtmlElement) -> (Rect, Point) {
    let (rect, scale) = element::scaled_rect(element);
    let border = element::point(element, "clientLeft", "clientTop");
    (
        Rect { origin: rect.origin + border * scale, size: element::client_size(element) * scale },
        scale,
    )
}
