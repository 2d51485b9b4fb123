//! Reading and writing styles. Writes go through the CSSOM, which a strict Content Security Policy
//! allows.

use js_sys::{Array, Reflect, WeakMap};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CssStyleDeclaration, Element, HtmlElement, Node};

use crate::{
    collections::CollectVec,
    dom::{
        bindings::{self, Root, StyleSheet},
        element,
    },
    drag::{Point, Transform},
};

/// Sets inline styles on the library's own elements. For the app's, use `StyleOverrides`.
pub(crate) fn set(element: &HtmlElement, declarations: &[(&str, &str)]) {
    let style = element.style();
    for (name, value) in declarations {
        _ = style.set_property(name, value);
    }
}

pub(crate) struct Computed(Option<CssStyleDeclaration>);

impl Computed {
    pub(crate) fn of(element: &Element) -> Self {
        Self(web_sys::window().and_then(|window| window.get_computed_style(element).ok()?))
    }

    pub(crate) fn get(&self, name: &str) -> String {
        self.0.as_ref().and_then(|style| style.get_property_value(name).ok()).unwrap_or_default()
    }

    /// `None` for the value `none`.
    pub(crate) fn unless_none(&self, name: &str) -> Option<String> {
        Some(self.get(name)).filter(|value| !value.is_empty() && value != "none")
    }

    /// Reads several at once, so that the caller need not write between reads. Each read after a
    /// write makes the browser recalculate styles.
    pub(crate) fn all(&self, names: &[&'static str]) -> Vec<(&'static str, String)> {
        names.iter().map(|&name| (name, self.get(name))).collect_vec()
    }
}

/// Formats a number for CSS. JavaScript does it, which keeps Rust's float formatting out of the
/// wasm.
pub(crate) fn number(value: f64) -> String {
    js_sys::Number::from(value).to_fixed(5).map(String::from).unwrap_or_default()
}

pub(crate) fn px(value: f64) -> String {
    number(value) + "px"
}

/// Resolves a computed length to pixels: `5px`, `10%` of `whole`, or a `calc()` that adds them.
/// Anything else is 0.
pub(crate) fn resolve(length: &str, whole: f64) -> f64 {
    let (mut sum, mut sign) = (0.0, 1.0);
    for term in length.strip_prefix("calc(").unwrap_or(length).split(' ') {
        let pixels =
            js_sys::parse_float(term) * if term.contains('%') { whole / 100.0 } else { 1.0 };
        if pixels.is_finite() {
            sum += sign * pixels;
        }
        sign = if term == "-" { -1.0 } else { 1.0 };
    }
    sum
}

/// The `translate` that the app has given a row. The library adds its own offset to it.
#[derive(Clone, Default)]
pub(crate) struct OwnTranslate(Option<String>);

impl OwnTranslate {
    pub(crate) fn of(style: &Computed) -> Self {
        Self(style.unless_none("translate"))
    }

    pub(crate) fn plus(&self, by: Point) -> String {
        let (x, y) = (px(by.x), px(by.y));
        match self.lengths() {
            Some([own_x, own_y, z]) => format!("calc({own_x} + {x}) calc({own_y} + {y}) {z}"),
            None => format!("{x} {y}"),
        }
    }

    /// Applies `transform` to this translation. Percentages are resolved against the row's `size`.
    pub(crate) fn apply_transform(&mut self, transform: &Transform, size: Point) {
        if let Some([x, y, _]) = self.lengths() {
            let transformed = transform.vector(Point::new(resolve(x, size.x), resolve(y, size.y)));
            self.0 = Some(Self::default().plus(transformed));
        }
    }

    fn lengths(&self) -> Option<[&str; 3]> {
        let own = self.0.as_ref()?;
        // A computed length has spaces only inside `calc()`.
        let mut depth = 0;
        let mut lengths = own.split(|character| {
            depth += i32::from(character == '(') - i32::from(character == ')');
            character == ' ' && depth == 0
        });
        Some([(); 3].map(|()| lengths.next().unwrap_or("0px")))
    }
}

/// Adds the few rules that dragging needs to the document or shadow root of a node.
pub(crate) fn adopt_base_sheet(node: &Node) {
    adopt_sheet(node, super::sheet::include_css!("base.css"));
}

/// Adds rules to the document or shadow root of a node, unless it has them or is not in a page.
pub(crate) fn adopt_sheet(node: &Node, rules: &'static str) {
    thread_local! {
        /// The text of each sheet that the library has made.
        static RULES: WeakMap = WeakMap::new();
    }
    let Some(sheets) = node.get_root_node().unchecked_ref::<Root>().adopted_style_sheets() else {
        return;
    };
    let text: &JsValue = bindings::literal(rules);
    // A document takes only the sheets of its own window.
    let new_sheet = || {
        let class = element::window(node)?.unchecked_ref::<bindings::Window>().style_sheet_class();
        Reflect::construct(&class, &Array::new()).ok()
    };
    RULES.with(|known| {
        if !sheets.iter().any(|sheet| known.get(sheet.unchecked_ref()) == *text)
            && let Some(sheet) = new_sheet()
        {
            sheet.unchecked_ref::<StyleSheet>().replace_sync(rules);
            known.set(sheet.unchecked_ref(), text);
            sheets.push(&sheet);
        }
    });
}

pub(crate) fn is_undisplayed(element: &HtmlElement) -> bool {
    Computed::of(element).get("display") == "none"
}

pub(crate) fn is_right_to_left(element: &HtmlElement) -> bool {
    Computed::of(element).get("direction") == "rtl"
}
