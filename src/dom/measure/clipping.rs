//! The elements that clip or scroll a list.

use web_sys::HtmlElement;

use super::coordinates::{self, Located};
use crate::{
    collections::{CollectVec, PushAll},
    dom::{
        element,
        style::css::{self, Computed},
        viewport,
    },
    drag::{Axis, ListFrame, Point, Rect, ScrollStep, Scroller, Transform},
};

pub(crate) struct ClippingAncestors {
    /// The list, or if that has no box of its own, the element that lays its rows out.
    list: HtmlElement,
    total_transform: Transform,
    /// The list itself if it clips, then each ancestor that does, then the window.
    clippers: Vec<ClippingAncestor>,
}

/// Saved scroll positions, to be restored after something has disturbed them.
#[derive(Clone)]
pub(crate) struct ScrollPositions(Vec<(HtmlElement, Point)>);

impl ScrollPositions {
    pub(crate) fn of<'a>(scrollers: impl Iterator<Item = &'a HtmlElement>) -> Self {
        Self(scrollers.map(|it| (it.clone(), element::scroll_position(it))).collect_vec())
    }

    /// Those of an element and of all that is scrolled inside it.
    pub(crate) fn within(outer: &HtmlElement) -> Self {
        let mut parts = element::query_all(outer, "*");
        parts.push(outer.clone());
        parts.retain(|part| element::scroll_position(part) != Point::ZERO);
        Self::of(parts.iter())
    }

    /// The scrollers that have moved since, each with the scroll that would bring it back.
    pub(crate) fn losses(&self) -> impl Iterator<Item = (HtmlElement, Point)> {
        self.0.iter().filter_map(|(scroller, position)| {
            let lost = *position - element::scroll_position(scroller);
            (lost != Point::ZERO).then(|| (scroller.clone(), lost))
        })
    }

    /// How far the scrollers have moved their content on screen since.
    pub(crate) fn shift(&self) -> Point {
        let on_screen = |(scroller, lost)| coordinates::total_transform(&scroller).vector(lost);
        self.losses().map(on_screen).fold(Point::ZERO, |all, shift| all + shift)
    }

    pub(crate) fn restore(&self) {
        for (scroller, lost) in self.losses() {
            element::scroll_by(&scroller, lost);
        }
    }
}

struct ClippingAncestor {
    element: HtmlElement,
    /// `None` for the window.
    total_transform: Option<Transform>,
    clips: [bool; 2],
    scrolls: [bool; 2],
    snaps: bool,
    padding: ScrollPadding,
}

/// A scroller's `scroll-padding`, with which an app says how far sticky bars cover its edges. The
/// computed lengths are `[[left, right], [top, bottom]]`.
#[derive(Default)]
struct ScrollPadding([[String; 2]; 2]);

impl ScrollPadding {
    fn of(style: &Computed) -> Self {
        Self([
            [style.get("scroll-padding-left"), style.get("scroll-padding-right")],
            [style.get("scroll-padding-top"), style.get("scroll-padding-bottom")],
        ])
    }

    /// The scroller's view without the padding. Padding that would leave nothing is ignored.
    fn inset(&self, mut view: Rect) -> Rect {
        for (axis, [start, end]) in Axis::BOTH.into_iter().zip(&self.0) {
            let (start, end) =
                (css::resolve(start, view.size[axis]), css::resolve(end, view.size[axis]));
            if start + end < view.size[axis] {
                view.origin[axis] += start;
                view.size[axis] -= start + end;
            }
        }
        view
    }
}

impl ClippingAncestor {
    fn new(element: HtmlElement, style: &Computed) -> Self {
        let (x, y) = (style.get("overflow-x"), style.get("overflow-y"));
        let scrolls = |overflow: &str| overflow == "auto" || overflow == "scroll";
        Self {
            element,
            total_transform: None,
            clips: [x != "visible", y != "visible"],
            scrolls: [scrolls(&x), scrolls(&y)],
            snaps: style.unless_none("scroll-snap-type").is_some(),
            padding: ScrollPadding::default(),
        }
    }

    fn is_window(&self) -> bool {
        self.total_transform.is_none()
    }

    /// Returns whether anything moved. Under a pinch zoom, a window that is at its end can still pan.
    fn scroll(&self, &ScrollStep { axis, pixels, .. }: &ScrollStep) -> bool {
        let by = Point::along(axis, pixels);
        (self.scrolls[axis as usize] && element::scroll_by(&self.element, by) != Point::ZERO)
            || (self.is_window() && viewport::pan(&self.element, by))
    }

    /// Converts `outer` from the screen to this element's own pixels, and cuts it down to `inside`
    /// along each axis that the element clips.
    fn visible_part(&self, to_screen: &Transform, inside: Rect, outer: &Rect) -> Rect {
        let mut view = to_screen.inverse().bounds(outer);
        let inside = inside.intersection(&view);
        for axis in Axis::BOTH.into_iter().filter(|&axis| self.clips[axis as usize]) {
            view.origin[axis] = inside.origin[axis];
            view.size[axis] = inside.size[axis];
        }
        view
    }

    /// Returns the transform from its own pixels to the screen, and the box that shows its content.
    fn locate(&self) -> (Transform, Rect) {
        match &self.total_transform {
            Some(total_transform) => (
                coordinates::locate(&self.element, total_transform).to_screen,
                element::client_rect(&self.element),
            ),
            None => (Transform::default(), viewport::layout(&self.element)),
        }
    }
}

impl ClippingAncestors {
    pub(crate) fn of(list: &HtmlElement) -> Self {
        let mut clippers = Vec::new();
        let (mut window_scrolls, mut window_snaps) = ([true; 2], false);
        let mut window_padding = ScrollPadding::default();
        // An absolute box escapes the static ancestors above it, and a fixed one all of them.
        let mut position = String::new();
        for outer in element::ancestry(list) {
            let style = Computed::of(&outer);
            let mut clipper = ClippingAncestor::new(outer, &style);
            if overflow_goes_to_window(&clipper.element) {
                window_snaps |= clipper.snaps;
                // The window takes `scroll-padding` from the root alone. It does not apply to a
                // fixed box, which never scrolls under the bars.
                if position != "fixed" && element::matches(&clipper.element, ":root") {
                    window_padding = ScrollPadding::of(&style);
                }
                for (axis, scrolls) in window_scrolls.iter_mut().enumerate() {
                    *scrolls &=
                        position != "fixed" && (clipper.scrolls[axis] || !clipper.clips[axis]);
                }
            } else if position != "fixed"
                && (position != "absolute" || style.get("position") != "static")
            {
                position = style.get("position");
                if clipper.clips != [false; 2] && clipper.element.client_width() > 0 {
                    clipper.total_transform = Some(coordinates::total_transform(&clipper.element));
                    clipper.padding = ScrollPadding::of(&style);
                    clippers.push(clipper);
                }
            }
        }
        clippers.push_all(viewport::scroller(list).map(|root| ClippingAncestor {
            element: root,
            total_transform: None,
            clips: [true; 2],
            scrolls: window_scrolls,
            snaps: window_snaps,
            padding: window_padding,
        }));
        let has_box = |outer: &HtmlElement| Computed::of(outer).get("display") != "contents";
        let list = element::ancestry(list).find(has_box).unwrap_or_else(|| list.clone());
        Self { total_transform: coordinates::total_transform(&list), list, clippers }
    }

    /// Reads where the list and its scrollers are now.
    pub(crate) fn frame(&self) -> ListFrame {
        let mut clip = viewport::layout(&self.list);
        // Scroll padding only moves the edges at which auto-scroll starts. It does not shrink
        // `clip`, since a row under it may still be seen and dropped on.
        let mut uncovered = viewport::visual(&self.list);
        let can_pan = (clip.size - uncovered.size).length() > 2.0;
        let mut scrollers = Vec::new();
        for clipper in self.clippers.iter().rev() {
            let (to_screen, inside) = clipper.locate();
            clip = to_screen
                .bounds(&clipper.visible_part(&to_screen, inside, &clip))
                .intersection(&clip);
            let view = clipper.visible_part(&to_screen, clipper.padding.inset(inside), &uncovered);
            uncovered = to_screen.bounds(&view).intersection(&uncovered);
            let scrolls = if can_pan && clipper.is_window() { [true; 2] } else { clipper.scrolls };
            scrollers.insert(0, Scroller { to_screen, view, scrolls });
        }
        let Located { to_screen, size } = coordinates::locate(&self.list, &self.total_transform);
        let scrolled = element::scroll_position(&self.list);
        let to_screen = to_screen.mapping(scrolled, to_screen.origin);
        ListFrame { to_screen, bounds: Rect { origin: scrolled, size }, clip, scrollers }
    }

    /// From the list's own pixels to the screen, as it is scrolled now.
    pub(crate) fn to_screen(&self) -> Transform {
        let to_screen = coordinates::locate(&self.list, &self.total_transform).to_screen;
        to_screen.mapping(element::scroll_position(&self.list), to_screen.origin)
    }

    pub(crate) fn scroll_positions(&self) -> ScrollPositions {
        ScrollPositions::of(self.clippers.iter().map(|clipper| &clipper.element))
    }

    /// Runs `measure` and then restores the scroll positions, since it may shrink the content for a
    /// moment.
    pub(crate) fn keeping_scroll<T>(&self, measure: impl FnOnce() -> T) -> T {
        let positions = self.scroll_positions();
        let measured = measure();
        positions.restore();
        measured
    }

    /// Along each axis, tries the steps in order until one scrolls anything. Returns whether any
    /// did.
    pub(crate) fn scroll(&self, steps: &[ScrollStep]) -> bool {
        let moves = |step: &ScrollStep| {
            self.clippers.get(step.scroller).is_some_and(|clipper| clipper.scroll(step))
        };
        let along = |axis| steps.iter().filter(|step| step.axis == axis).any(moves);
        Axis::BOTH.map(along).contains(&true)
    }

    /// Scrolls as little as will bring a rectangle on screen into view.
    pub(crate) fn reveal(&self, mut on_screen: Rect) {
        for clipper in &self.clippers {
            let (to_screen, inside) = clipper.locate();
            let view = clipper.padding.inset(inside);
            let rect = to_screen.inverse().bounds(&on_screen);
            let mut offset = rect.offset_into(&view);
            for axis in Axis::BOTH {
                // A rectangle that covers the whole view needs no scrolling.
                if !clipper.scrolls[axis as usize]
                    || rect.intersection(&view).size[axis] >= view.size[axis]
                {
                    offset[axis] = 0.0;
                }
            }
            if offset.length() >= 0.5 {
                let scrolled = element::scroll_by(&clipper.element, offset.times(-1.0));
                on_screen = on_screen.moved(to_screen.vector(scrolled.times(-1.0)));
            }
        }
    }

    pub(crate) fn snapping(&self) -> impl Iterator<Item = &HtmlElement> {
        self.clippers.iter().filter(|clipper| clipper.snaps).map(|clipper| &clipper.element)
    }
}

/// The root's `overflow` applies to the window. So does the body's, unless the root has its own.
fn overflow_goes_to_window(outer: &HtmlElement) -> bool {
    let is_visible = |root: web_sys::Element| Computed::of(&root).get("overflow-y") == "visible";
    element::matches(outer, ":root")
        || (element::matches(outer, "body") && outer.parent_element().is_some_and(is_visible))
}
