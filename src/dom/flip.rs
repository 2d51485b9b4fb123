//! Slides rows from where they were seen to where they now are.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use web_sys::HtmlElement;

use super::{
    element,
    stage::{RowNode, Stage},
    styles, surroundings,
};
use crate::{
    drag::{Point, Rect},
    js::{self, Object},
};

/// The most rows of one list that slide.
const MOST_ROWS: usize = 400;

#[derive(Default)]
pub(super) struct Flip(Vec<Slide>);

struct Slide {
    row: Rc<RowNode>,
    /// Where the row was seen, and then how far that is from where it is.
    from: Point,
    scale: Point,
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
        self.0.push(Slide { row: row.clone(), from, scale: Point::ONE });
    }

    pub(super) fn play(mut self, stage: &Stage) {
        stage.stop_animations();
        let Some(animation) = stage.settings.animation.wanted() else { return };
        let held = stage.held_row();
        for Slide { row, from, scale } in &mut self.0 {
            let now = element::rect(&row.element);
            let is_held =
                held.as_ref().is_some_and(|held| held.element.contains(Some(&row.element)));
            let slides = !is_held && row.list().is_some() && now.size != Point::default();
            *from = if slides { *from - now.origin } else { Point::default() };
            if from.reaches(0.5) {
                *scale = element::scaled_rect(&row.element).1;
            }
        }
        // During a drag a row may be shifted as well.
        let options = js::json(if held.is_some() { r#"{"composite":"add"}"# } else { "{}" });
        options.assign("duration", &f64::from(animation.milliseconds).into());
        options.assign("easing", &JsValue::from_str(animation.easing));
        for slide in &self.0 {
            // A nested row already travels with its parent.
            let list = slide.row.list();
            let parent = list.as_ref().and_then(|list| list.spec.id.parent());
            let carried = parent.and_then(|id| self.0.iter().find(|other| other.row.id == *id));
            let distance = slide.from - carried.map_or(Point::default(), |slide| slide.from);
            if distance.reaches(0.5) {
                let frames = js::json(r#"{"translate":["","0 0"]}"#);
                let start = styles::translation(distance / slide.scale);
                frames.field("translate").assign("0", &JsValue::from_str(&start));
                // It throws on an easing that the browser cannot parse.
                if let Some(started) = slide.row.element.invoke("animate", &[&frames, &options]) {
                    stage.animations.borrow_mut().push(started);
                }
            }
        }
    }
}

impl Stage {
    /// Rows must be at rest to be measured.
    pub(super) fn stop_animations(&self) {
        for animation in &self.animations.take() {
            animation.run("cancel");
        }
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
