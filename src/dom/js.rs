//! Browser calls that web-sys lacks, keeps unstable, or offers only at a cost in wasm.

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Node};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn error(message: &str);
    #[wasm_bindgen(js_namespace = console, js_name = warn)]
    pub(crate) fn console_warn(message: &str);

    pub(super) type Modern;

    /// Throws where the browser lacks it, and between a connected and a detached tree.
    #[wasm_bindgen(method, catch, js_name = moveBefore)]
    pub(super) fn move_before(this: &Modern, node: &Node, before: &Node) -> Result<(), JsValue>;

    #[wasm_bindgen(method, catch, js_name = showPopover)]
    pub(super) fn show_popover(this: &Modern) -> Result<(), JsValue>;

    /// Throws on an easing that the browser cannot parse.
    #[wasm_bindgen(method, catch)]
    pub(super) fn animate(
        this: &Modern,
        keyframes: &Object,
        options: &Object,
    ) -> Result<web_sys::Animation, JsValue>;

    #[wasm_bindgen(method, getter, js_name = adoptedStyleSheets)]
    pub(super) fn adopted_style_sheets(this: &Modern) -> Option<Array>;

    // web-sys rounds these to whole pixels.
    #[wasm_bindgen(method, getter, js_name = clientX)]
    pub(super) fn client_x(this: &Modern) -> f64;
    #[wasm_bindgen(method, getter, js_name = clientY)]
    pub(super) fn client_y(this: &Modern) -> f64;
    #[wasm_bindgen(method, getter, js_name = scrollLeft)]
    pub(super) fn scroll_left(this: &Modern) -> f64;
    #[wasm_bindgen(method, getter, js_name = scrollTop)]
    pub(super) fn scroll_top(this: &Modern) -> f64;

    #[wasm_bindgen(method, getter, js_name = assignedSlot)]
    pub(super) fn assigned_slot(this: &Modern) -> Option<Element>;

    #[wasm_bindgen(method, getter, js_name = activeElement)]
    pub(super) fn active_element(this: &Modern) -> Option<Element>;
}

pub(super) fn modern(value: &JsValue) -> &Modern {
    value.unchecked_ref()
}

pub(super) fn object(fields: &[(&str, JsValue)]) -> Object {
    let object = Object::new();
    for (name, value) in fields {
        Reflect::set(&object, &JsValue::from_str(name), value).ok();
    }
    object
}

/// Tells the app's author of a mistake. On a server it goes to standard error.
pub(crate) fn console_error(message: &str) {
    let message = format!("leptos-sortable: {message}");
    if crate::HAS_JAVASCRIPT { error(&message) } else { eprintln!("{message}") }
}

pub(crate) fn random_seed() -> u64 {
    js_sys::Math::random().to_bits()
}
