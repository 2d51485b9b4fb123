//! Styles, always set through the CSSOM so that a strict content security policy holds.

use web_sys::{CssStyleDeclaration, CssStyleSheet, Element, HtmlElement};

use super::{element, js::modern};
use crate::drag::Point;

/// Inline styles that are put back as they were when this is dropped.
pub(super) struct Styles {
    element: HtmlElement,
    style: CssStyleDeclaration,
    saved: Vec<(&'static str, String)>,
    own: String,
}

impl Styles {
    pub(super) fn new(element: &HtmlElement) -> Self {
        Self {
            element: element.clone(),
            style: element.style(),
            saved: Vec::new(),
            own: String::new(),
        }
    }

    /// For the first of those on an app's element. Restoring a shorthand such as `padding` removes
    /// the longhands that the app had set, so its whole inline style is kept to put under the result.
    pub(super) fn of_app(element: &HtmlElement) -> Self {
        let mut styles = Self::new(element);
        styles.own = styles.style.css_text();
        styles
    }

    pub(super) fn set(&mut self, name: &'static str, value: &str) {
        if !self.saved.iter().any(|(saved, _)| *saved == name) {
            self.saved.push((name, self.style.get_property_value(name).unwrap_or_default()));
        }
        self.style.set_property(name, value).ok();
    }

    /// Sets each of `name:value;name:value`.
    pub(super) fn set_all(&mut self, declarations: &'static str) {
        for (name, value) in declarations.split(';').filter_map(|pair| pair.split_once(':')) {
            self.set(name, value);
        }
    }

    /// Copies the properties in `name;name` from a computed style.
    pub(super) fn copy(&mut self, from: &Computed, names: &'static str) {
        // Read first: a write between two reads would make the browser work the style out again.
        let values: Vec<String> = names.split(';').map(|name| from.get(name)).collect();
        for (name, value) in names.split(';').zip(values) {
            self.set(name, &value);
        }
    }

    /// Restores all but `transition`, so that the app's own transitions do not play the way back.
    pub(super) fn rewind(&mut self) {
        self.set("transition", "none");
        self.restore("transition");
    }

    fn restore(&mut self, except: &str) {
        for (name, value) in self.saved.iter().rev().filter(|(name, _)| *name != except) {
            self.style.set_property(name, value).ok();
        }
        if !self.own.is_empty() {
            self.style.set_css_text(&(self.own.clone() + &self.style.css_text()));
        }
    }

    /// Makes the browser work out the element's style now.
    pub(super) fn flush(&self) {
        Computed::of(&self.element).get("opacity");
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

pub(super) struct Computed(Option<CssStyleDeclaration>);

impl Computed {
    pub(super) fn of(element: &Element) -> Self {
        Self(web_sys::window().and_then(|window| window.get_computed_style(element).ok()?))
    }

    pub(super) fn get(&self, name: &str) -> String {
        self.0.as_ref().and_then(|style| style.get_property_value(name).ok()).unwrap_or_default()
    }
}

/// A number to three decimal places. Rust's own float formatting would add 10 KB of wasm.
pub(super) fn number(value: f64) -> String {
    let thousandths = (value.abs() * 1000.0).round() as u64;
    format!(
        "{}{}.{:03}",
        if value < 0.0 { "-" } else { "" },
        thousandths / 1000,
        thousandths % 1000
    )
}

pub(super) fn px(value: f64) -> String {
    number(value) + "px"
}

pub(super) fn translation(by: Point) -> String {
    px(by.x) + " " + &px(by.y)
}

/// Adds the few rules that dragging needs to the document or shadow root of `element`.
pub(super) fn adopt_base_sheet(element: &Element) {
    thread_local! {
        static SHEET: Option<CssStyleSheet> = CssStyleSheet::new().ok().inspect(|sheet| {
            sheet.replace_sync(include_str!("base.css")).ok();
        });
    }
    SHEET.with(|sheet| {
        let sheets = modern(&element.get_root_node()).adopted_style_sheets();
        if let Some((sheet, sheets)) =
            sheet.as_ref().zip(sheets).filter(|(sheet, sheets)| !sheets.includes(sheet, 0))
        {
            sheets.push(sheet);
        }
    });
}
