//! Calls into JavaScript by name.
//!
//! Each web-sys call brings an import, a shim and a wrapper, about 60 gzipped bytes in all. So
//! web-sys serves the calls made for every row, and the rest share the few imports here.

mod hook;

pub(crate) use hook::{Hook, sleep, soon};
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

#[wasm_bindgen]
extern "C" {
    type Fields;
    #[wasm_bindgen(method, indexing_getter)]
    fn get(this: &Fields, name: &str) -> JsValue;
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Fields, name: &str, value: &JsValue);

    #[wasm_bindgen(catch, js_namespace = Reflect)]
    fn apply(method: &JsValue, this: &JsValue, arguments: &Array) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = Reflect, js_name = construct)]
    fn construct_with(class: &JsValue, arguments: &Array) -> Result<JsValue, JsValue>;

    /// For an object of options.
    #[wasm_bindgen(js_namespace = JSON, js_name = parse)]
    pub(crate) fn json(text: &str) -> JsValue;
}

/// The fields and methods of an object. It must not be null or undefined.
pub(crate) trait Object {
    fn field(&self, name: &str) -> JsValue;
    fn assign(&self, name: &str, value: &JsValue);
    /// `None` if the method throws, or the browser lacks it.
    fn invoke(&self, name: &str, arguments: &[&JsValue]) -> Option<JsValue>;

    /// Calls a method that takes nothing.
    fn run(&self, name: &str) {
        self.invoke(name, &[]);
    }

    /// Calls a method that takes one argument.
    fn run_with(&self, name: &str, argument: &JsValue) {
        self.invoke(name, &[argument]);
    }

    /// NaN if there is no such field.
    fn number(&self, name: &str) -> f64 {
        self.field(name).unchecked_into_f64()
    }

    fn flag(&self, name: &str) -> bool {
        self.field(name).is_truthy()
    }

    /// Empty if the field holds no string.
    fn string(&self, name: &str) -> String {
        self.field(name).as_string().unwrap_or_default()
    }

    /// A field that holds an element or another object, unless it is null.
    fn element(&self, name: &str) -> Option<HtmlElement> {
        Some(self.field(name)).filter(JsValue::is_truthy).map(JsCast::unchecked_into)
    }
}

impl Object for JsValue {
    fn field(&self, name: &str) -> JsValue {
        self.unchecked_ref::<Fields>().get(name)
    }

    fn assign(&self, name: &str, value: &JsValue) {
        self.unchecked_ref::<Fields>().set(name, value);
    }

    fn invoke(&self, name: &str, arguments: &[&JsValue]) -> Option<JsValue> {
        apply(&self.field(name), self, &array(arguments)).ok()
    }
}

pub(crate) fn array(values: &[&JsValue]) -> Array {
    let array = Array::new();
    for value in values {
        array.push(value);
    }
    array
}

pub(crate) fn window() -> JsValue {
    js_sys::global().into()
}

/// An instance of a global class; `None` if the browser lacks it.
pub(crate) fn construct(class: &str, arguments: &[&JsValue]) -> Option<JsValue> {
    construct_with(&window().field(class), &array(arguments)).ok()
}

/// The text before and after the first `mark`, which is ASCII. The standard searchers are large.
pub(crate) fn cut(text: &str, mark: u8) -> (&str, &str) {
    let at = text.bytes().position(|byte| byte == mark).unwrap_or(text.len());
    (text.get(..at).unwrap_or(""), text.get(at + 1..).unwrap_or(""))
}

/// Calls `visit` with each name in `name;name`.
pub(crate) fn each_name(mut names: &'static str, visit: &mut dyn FnMut(&'static str)) {
    while !names.is_empty() {
        let name;
        (name, names) = cut(names, b';');
        visit(name);
    }
}

/// Tells the app's author of a mistake. On a server it goes to standard error.
pub(crate) fn console_error(message: &str) {
    console("error", message);
}

pub(crate) fn console(level: &str, message: &str) {
    let message = format!("leptos-sortable: {message}");
    if crate::HAS_JAVASCRIPT {
        window().field("console").run_with(level, &JsValue::from_str(&message));
    } else {
        eprintln!("{message}");
    }
}
