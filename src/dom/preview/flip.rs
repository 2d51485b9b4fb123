//! FLIP animation: note where rows are, change the DOM, and slide each from its old place to its
//! new one.

use std::rc::Rc;

use js_sys::Array;
use wasm_bindgen::JsCast;

use crate::{
    dom::{
        bindings::{self, Keyframe, Timing, dictionary},
        element,
        measure::{coordinates, visible_rows},
        rows::{List, Row},
        style::{
            StyleOverrides,
            css::{Computed, px},
        },
        viewport,
    },
    drag::Point,
};

/// The most rows of one list that slide.
const MAX_ROWS: usize = 400;

/// Chromium draws the last frames of an animation on the main thread, at a cost that grows with the
/// list. So each slide rests at its end for this much longer, and is cancelled before those frames
/// come.
const END_HOLD_MS: f64 = 100.0;

/// How rows slide aside and into place. Users who ask for reduced motion get no animation.
///
/// ```
/// use leptos_sortable::Animation;
///
/// let springy = Animation::new(300, "cubic-bezier(.3, 1.4, .6, 1)");
/// let instant = Animation::NONE;
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Animation {
    milliseconds: u32,
    easing: &'static str,
}

impl Animation {
    /// Rows jump.
    pub const NONE: Self = Self::new(0, "linear");

    /// `easing` is a CSS easing function. The default is 150 ms of `cubic-bezier(.2, 0, 0, 1)`.
    pub const fn new(milliseconds: u32, easing: &'static str) -> Self {
        Self { milliseconds, easing }
    }

    /// `None` if the duration is zero, or the user asks for reduced motion.
    pub(crate) fn if_enabled(self) -> Option<Self> {
        let reduced = web_sys::window()?.match_media("(prefers-reduced-motion: reduce)").ok()??;
        (self.milliseconds > 0 && !reduced.matches()).then_some(self)
    }

    /// The value of `transition` for a row that shifts aside.
    pub(crate) fn transition(self) -> String {
        format!("translate {}ms {}", self.milliseconds, self.easing)
    }
}

impl Default for Animation {
    fn default() -> Self {
        Self::new(150, "cubic-bezier(.2, 0, 0, 1)")
    }
}

/// Where rows' corners were on screen before the DOM changed.
#[derive(Default)]
pub(crate) struct FlipSnapshot {
    seen: Vec<(Rc<Row>, Point)>,
    /// `will-change` on the dropped row. Without it, gaining a transform lays the list out again.
    will_change: Option<StyleOverrides>,
}

impl FlipSnapshot {
    /// Notes the rows in view, apart from one that is held.
    pub(crate) fn of(lists: &[Rc<List>], held: Option<&Rc<Row>>) -> Self {
        let mut seen = Vec::new();
        for list in lists {
            let rows = list.rows();
            if rows.is_empty() || !list.element.is_connected() {
                continue;
            }
            let view = element::rect(&list.element).intersection(&viewport::layout(&list.element));
            if list.id.parent().is_some() && view.size.x * view.size.y == 0.0 {
                continue;
            }
            for row in rows[visible_rows::rows_near(list, &rows, || view)].iter().take(MAX_ROWS) {
                if held.is_none_or(|held| !held.element.contains(Some(&row.element))) {
                    seen.push((row.clone(), element::rect(&row.element).origin));
                }
            }
        }
        Self { seen, will_change: None }
    }

    pub(crate) fn add_dropped(&mut self, row: Rc<Row>, corner: Point) {
        self.will_change.insert(StyleOverrides::new(&row.element)).set("will-change", "transform");
        self.seen.push((row, corner));
    }

    /// The slides that lead to where the rows are now.
    pub(crate) fn slides(&self) -> Vec<RowSlide> {
        let mut offsets = Vec::new();
        for (row, seen) in &self.seen {
            let now = element::rect(&row.element);
            if !now.has_no_size() {
                offsets.push((row, *seen - now.origin));
            }
        }
        let mut slides = Vec::new();
        for &(row, mut offset) in &offsets {
            let Some(position) = row.position() else { continue };
            // A nested row already travels with its parent.
            if let Some(parent) = position.list.parent()
                && let Some((_, travelled)) = offsets.iter().find(|(row, _)| row.item == *parent)
            {
                offset = offset - *travelled;
            }
            if offset.length() >= 0.5 {
                slides.push(RowSlide {
                    row: row.clone(),
                    from: coordinates::total_transform(&row.element).inverse().vector(offset),
                    has_own_transform: Computed::of(&row.element)
                        .unless_none("transform")
                        .is_some(),
                });
            }
        }
        slides
    }
}

pub(crate) struct RowSlide {
    row: Rc<Row>,
    /// In the row's own pixels.
    from: Point,
    /// The slide is then added to that transform. Other slides replace it, because an additive
    /// animation has to run on the main thread.
    has_own_transform: bool,
}

/// The slides that are running. They all started together.
#[derive(Default)]
pub(crate) struct LayoutAnimation {
    running: Vec<bindings::Animation>,
}

impl LayoutAnimation {
    pub(crate) fn start(&mut self, slides: &[RowSlide], animation: Animation) {
        let milliseconds = f64::from(animation.milliseconds);
        let frames: [Keyframe; 3] = [(); 3].map(|()| dictionary());
        let [start, arrival, end] = &frames;
        start.set_easing(animation.easing);
        arrival.set_offset(milliseconds / (milliseconds + END_HOLD_MS));
        arrival.set_transform("translate(0,0)");
        end.set_transform("translate(0,0)");
        let frames = Array::of3(start, arrival, end);
        let timing: Timing = dictionary();
        timing.set_duration(milliseconds + END_HOLD_MS);
        for RowSlide { row, from, has_own_transform } in slides {
            start.set_transform(&format!("translate({},{})", px(from.x), px(from.y)));
            timing.set_composite(if *has_own_transform { "add" } else { "replace" });
            // It fails on an easing that the browser cannot parse, and the row then jumps.
            self.running
                .extend(row.element.unchecked_ref::<bindings::Element>().animate(&frames, &timing));
        }
    }

    /// How many milliseconds are left, if any. A busy page starts a slide late.
    pub(crate) fn time_left(&self, animation: Animation) -> Option<u32> {
        let first = self.running.first().filter(|first| first.play_state() == "running")?;
        let left = f64::from(animation.milliseconds) - first.current_time().unwrap_or(0.0);
        (left >= 1.0).then_some(left as u32)
    }

    /// Cancels the slides, as is needed before rows are measured.
    pub(crate) fn stop(&mut self) {
        for animation in self.running.drain(..) {
            animation.cancel();
        }
    }
}
