//! Slides rows from where they were seen to where they now are.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use wasm_bindgen::JsValue;
use web_sys::HtmlElement;

use super::{
    element,
    stage::{RowNode, Stage},
    styles, surroundings,
};
use crate::{
    drag::{Point, Rect},
    js::{self, Hook, Object},
};

/// The most rows of one list that slide.
const MOST_ROWS: usize = 400;

/// Chromium draws the last frames of an animation on the main thread, at a cost that grows with the
/// list. So a slide holds its end for this many milliseconds more, and a timer stops it meanwhile.
const HOLD: f64 = 100.0;

/// The animations that are running. They all started together.
#[derive(Default)]
pub(super) struct Slides {
    animations: RefCell<Vec<JsValue>>,
    timer: Cell<Option<Box<Hook>>>,
}

#[derive(Default)]
pub(super) struct Flip(Vec<Slide>);

struct Slide {
    row: Rc<RowNode>,
    /// Where the row was seen, and then how far that is from where it is.
    from: Point,
    /// `None` for a row that must not slide.
    scale: Option<Point>,
}

impl Flip {
    /// Notes where the rows in view are, apart from `except`.
    pub(super) fn capture(stage: &Stage, except: Option<&Rc<RowNode>>) -> Self {
        let mut flip = Self::default();
        if stage.settings.animation.wanted().is_none() {
            return flip;
        }
        for list in stage.lists().iter().filter(|list| list.element.is_connected()) {
            let view = || element::rect(&list.element).within(&surroundings::viewport());
            let (rows, near) = (list.rows(), stage.rows_near(list, &view));
            for row in rows.get(near).unwrap_or(&[]).iter().take(MOST_ROWS) {
                if except.is_none_or(|except| !Rc::ptr_eq(row, except)) {
                    flip.add(row, element::rect(&row.element).origin);
                }
            }
        }
        flip
    }

    pub(super) fn add(&mut self, row: &Rc<RowNode>, from: Point) {
        self.0.push(Slide { row: row.clone(), from, scale: None });
    }

    pub(super) fn play(mut self, stage: &Rc<Stage>) {
        stage.stop_animations();
        let Some(animation) = stage.settings.animation.wanted() else { return };
        let held = stage.held_row();
        for Slide { row, from, scale } in &mut self.0 {
            let now = element::rect(&row.element);
            let is_held =
                held.as_ref().is_some_and(|held| held.element.contains(Some(&row.element)));
            let slides = !is_held && row.list().is_some() && now.size != Point::default();
            *from = if slides { *from - now.origin } else { Point::default() };
            *scale = slides.then(|| {
                if from.reaches(0.5) { element::scaled_rect(&row.element).1 } else { Point::ONE }
            });
        }
        // During a drag a row may be shifted as well.
        let options = js::json(if held.is_some() { r#"{"composite":"add"}"# } else { "{}" });
        let milliseconds = f64::from(animation.milliseconds);
        options.assign("duration", &(milliseconds + HOLD).into());
        let frames = js::json(r#"[{},{"translate":"0 0"},{"translate":"0 0"}]"#);
        let first = frames.field("0");
        first.assign("easing", &JsValue::from_str(animation.easing));
        frames.field("1").assign("offset", &(milliseconds / (milliseconds + HOLD)).into());
        for slide in &self.0 {
            // A nested row already travels with its parent.
            let list = slide.row.list();
            let parent = list.as_ref().and_then(|list| list.spec.id.parent());
            let carried = parent.and_then(|id| self.0.iter().find(|other| other.row.id == *id));
            let distance = slide.from - carried.map_or(Point::default(), |slide| slide.from);
            if let Some(scale) = slide.scale.filter(|_| distance.reaches(0.5)) {
                let start = styles::translation(distance / scale);
                first.assign("translate", &JsValue::from_str(&start));
                // It throws on an easing that the browser cannot parse.
                if let Some(started) = slide.row.element.invoke("animate", &[&frames, &options]) {
                    stage.slides.animations.borrow_mut().push(started);
                }
            }
        }
        stage.stop_animations_when_done();
    }
}

impl Stage {
    /// Rows must be at rest to be measured.
    pub(super) fn stop_animations(&self) {
        self.slides.timer.take();
        for animation in &self.slides.animations.take() {
            animation.run("cancel");
        }
    }

    /// A busy page starts an animation late, so it is asked how far it has come.
    fn stop_animations_when_done(self: &Rc<Self>) {
        let first = self.slides.animations.borrow().first().cloned();
        let Some(first) = first.filter(|first| first.string("playState") == "running") else {
            return;
        };
        let left = f64::from(self.settings.animation.milliseconds) - first.number("currentTime");
        if left < 1.0 {
            return self.stop_animations();
        }
        let again = self.callback(|stage, _| stage.stop_animations_when_done());
        self.slides.timer.set(Some(Hook::after(left as u32, Box::new(again))));
    }
}

/// Where a row that may be sliding will come to rest.
pub(super) fn resting_rect(row: &HtmlElement) -> Rect {
    // An important declaration outranks an animation without stopping it.
    let mut styles = styles::Styles::new(row);
    styles.set_all("translate:none");
    let [name, value, priority] = [&"translate".into(), &"none".into(), &"important".into()];
    row.field("style").invoke("setProperty", &[name, value, priority]);
    element::rect(row)
}
