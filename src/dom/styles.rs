//! Styles, always set through the CSSOM so that a strict content security policy holds.

use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};

use super::element;
use crate::{
    drag::Point,
    js::{self, Object},
};

const BASE: &str = crate::css::include_css!("base.css");

/// Replaces an element's inline style.
pub(super) fn replace(element: &HtmlElement, declarations: &str) {
    element.field("style").assign("cssText", &JsValue::from_str(declarations));
}

/// Inline styles that are put back as they were when this is dropped.
pub(super) struct Styles {
    element: HtmlElement,
    /// A style declaration has each property as a field, under its CSS name.
    style: JsValue,
    saved: Vec<(&'static str, JsValue)>,
    own: String,
}

impl Styles {
    pub(super) fn new(element: &HtmlElement) -> Box<Self> {
        let (element, style) = (element.clone(), element.field("style"));
        Box::new(Self { element, style, saved: Vec::new(), own: String::new() })
    }

    /// For the first of those on an app's element. Restoring a shorthand such as `padding` removes
    /// the longhands that the app had set, so its whole inline style is kept to put under the result.
    pub(super) fn of_app(element: &HtmlElement) -> Box<Self> {
        let mut styles = Self::new(element);
        styles.own = styles.style.string("cssText");
        styles
    }

    pub(super) fn set(&mut self, name: &'static str, value: &str) {
        if !self.saved.iter().any(|(saved, _)| *saved == name) {
            self.saved.push((name, self.style.field(name)));
        }
        self.style.assign(name, &JsValue::from_str(value));
    }

    /// Sets each of `name:value;name:value`.
    pub(super) fn set_all(&mut self, declarations: &'static str) {
        js::each_name(declarations, &mut |declaration| {
            let (name, value) = js::cut(declaration, b':');
            self.set(name, value);
        });
    }

    pub(super) fn set_px(&mut self, name: &'static str, pixels: f64) {
        self.set(name, &px(pixels));
    }

    pub(super) fn translate(&mut self, by: Point) {
        self.set("translate", &translation(by));
    }

    /// Translates with a transition, or with `None` at once.
    pub(super) fn slide(&mut self, by: Point, transition: Option<&str>) {
        self.set("transition", transition.unwrap_or("none"));
        self.translate(by);
    }

    /// Copies the properties in `name;name` from a computed style.
    pub(super) fn copy(&mut self, from: &Computed, names: &'static str) {
        // All are read first: a write between two reads would make the browser work the style out again.
        let (name, rest) = js::cut(names, b';');
        if !name.is_empty() {
            let value = from.0.string(name);
            self.copy(from, rest);
            self.set(name, &value);
        }
    }

    /// Restores all but `transition`, so that the app's own transitions do not play the way back.
    pub(super) fn rewind(&mut self) {
        self.set_all("transition:none");
        self.restore("transition");
    }

    fn restore(&mut self, except: &str) {
        for (name, value) in self.saved.iter().rev() {
            if *name != except {
                self.style.assign(name, value);
            }
        }
        if !self.own.is_empty() {
            replace(&self.element, &(self.own.clone() + &self.style.string("cssText")));
        }
    }

    /// Makes the browser work out the element's style now.
    pub(super) fn flush(&self) {
        Computed::of(&self.element).is("opacity", "");
    }
}

impl Drop for Styles {
    fn drop(&mut self) {
        self.restore("");
        // Reading the attribute first makes Chromium and WebKit bring it up to date.
        if self.element.get_attribute("style").is_some_and(|style| style.is_empty()) {
            element::put(&self.element, "style", None);
        }
    }
}

pub(super) struct Computed(JsValue);

impl Computed {
    pub(super) fn of(element: &Element) -> Self {
        let style = js::window().invoke("getComputedStyle", &[element]);
        Self(style.filter(JsValue::is_truthy).unwrap_or_else(|| js::json("{}")))
    }

    pub(super) fn is(&self, name: &str, value: &str) -> bool {
        self.0.string(name) == value
    }
}

/// A number to three decimal places. Rust's own float formatting would add 10 KB of wasm.
fn number(value: f64, unit: &str) -> String {
    format!("{}e-3{unit}", (value * 1000.0).round_ties_even() as i64)
}

pub(super) fn px(value: f64) -> String {
    number(value, "px")
}

pub(super) fn pair(values: Point, unit: &str) -> String {
    number(values.x, unit) + " " + &number(values.y, unit)
}

pub(super) fn translation(by: Point) -> String {
    pair(by, "px")
}

/// Adds the few rules that dragging needs to the document or shadow root of a node.
pub(super) fn adopt_base_sheet(node: &JsValue) {
    thread_local! {
        static SHEET: std::cell::Cell<Option<JsValue>> = const { std::cell::Cell::new(None) };
    }
    let sheet = SHEET.take().or_else(|| {
        let sheet = js::construct("CSSStyleSheet", &[])?;
        sheet.run_with("replaceSync", &JsValue::from_str(BASE));
        Some(sheet)
    });
    if let Some(sheet) = &sheet
        && let Some(sheets) = element::root(node).element("adoptedStyleSheets")
        && sheets.invoke("includes", &[sheet]).is_some_and(|found| found.is_falsy())
    {
        sheets.run_with("push", sheet);
    }
    SHEET.set(sheet);
}
