//! Bindings for what web-sys lacks, has only as an unstable API, rounds to whole pixels, or takes
//! only as `&str`.

use std::cell::RefCell;

use js_sys::{Array, Function, JsString, Object};
use wasm_bindgen::prelude::*;
use web_sys::{EventTarget, HtmlElement, Node, NodeList};

#[wasm_bindgen]
extern "C" {
    pub(super) type Element;
    #[wasm_bindgen(method, js_name = getAttribute)]
    pub(super) fn get_attribute(this: &Element, name: &JsString) -> Option<String>;
    #[wasm_bindgen(method, js_name = hasAttribute)]
    pub(super) fn has_attribute(this: &Element, name: &JsString) -> bool;
    /// Only an invalid name would throw, and all names are the library's own.
    #[wasm_bindgen(method, js_name = setAttribute)]
    pub(super) fn set_attribute(this: &Element, name: &JsString, value: &str);
    #[wasm_bindgen(method, js_name = setAttribute)]
    pub(super) fn set_fixed_attribute(this: &Element, name: &JsString, value: &JsString);
    #[wasm_bindgen(method, catch)]
    pub(super) fn matches(this: &Element, selector: &JsString) -> Result<bool, JsValue>;
    #[wasm_bindgen(method, catch)]
    pub(super) fn closest(
        this: &Element,
        selector: &JsString,
    ) -> Result<Option<HtmlElement>, JsValue>;
    #[wasm_bindgen(method, catch, js_name = querySelector)]
    pub(super) fn query_selector(
        this: &Element,
        selector: &JsString,
    ) -> Result<Option<HtmlElement>, JsValue>;
    #[wasm_bindgen(method, catch, js_name = querySelectorAll)]
    pub(super) fn query_selector_all(
        this: &Element,
        selector: &JsString,
    ) -> Result<NodeList, JsValue>;
    #[wasm_bindgen(method, getter = scrollLeft)]
    pub(super) fn scroll_left(this: &Element) -> f64;
    #[wasm_bindgen(method, getter = scrollTop)]
    pub(super) fn scroll_top(this: &Element) -> f64;
    #[wasm_bindgen(method, catch, js_name = moveBefore)]
    pub(super) fn move_before(this: &Element, node: &Node, before: &Node) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch)]
    pub(super) fn animate(
        this: &Element,
        frames: &Array,
        options: &Timing,
    ) -> Result<Animation, JsValue>;

    pub(super) type MouseEvent;
    #[wasm_bindgen(method, getter = clientX)]
    pub(super) fn client_x(this: &MouseEvent) -> f64;
    #[wasm_bindgen(method, getter = clientY)]
    pub(super) fn client_y(this: &MouseEvent) -> f64;
    #[wasm_bindgen(method, getter = offsetX)]
    pub(super) fn offset_x(this: &MouseEvent) -> f64;
    #[wasm_bindgen(method, getter = offsetY)]
    pub(super) fn offset_y(this: &MouseEvent) -> f64;

    /// The key events that autofill sends have no key.
    pub(super) type KeyboardEvent;
    #[wasm_bindgen(method, getter)]
    pub(super) fn key(this: &KeyboardEvent) -> Option<String>;

    /// A document or a shadow root.
    pub(super) type Root;
    #[wasm_bindgen(method, getter = activeElement)]
    pub(super) fn active_element(this: &Root) -> Option<HtmlElement>;
    #[wasm_bindgen(method, catch, js_name = elementsFromPoint)]
    pub(super) fn elements_from_point(this: &Root, x: f64, y: f64) -> Result<Array, JsValue>;
    #[wasm_bindgen(method, getter = adoptedStyleSheets)]
    pub(super) fn adopted_style_sheets(this: &Root) -> Option<Array>;

    /// `instanceof` fails for the nodes of another frame, so this is the way to tell a node.
    pub(super) type MaybeNode;
    #[wasm_bindgen(method, getter = nodeType)]
    pub(super) fn node_type(this: &MaybeNode) -> Option<u16>;

    pub(super) type Window;
    #[wasm_bindgen(method, getter = CSSStyleSheet)]
    pub(super) fn style_sheet_class(this: &Window) -> Function;
    #[wasm_bindgen(method, getter = visualViewport)]
    pub(super) fn visual_viewport(this: &Window) -> Option<VisualViewport>;

    #[wasm_bindgen(extends = EventTarget)]
    pub(super) type VisualViewport;
    #[wasm_bindgen(method, getter = offsetLeft)]
    pub(super) fn offset_left(this: &VisualViewport) -> f64;
    #[wasm_bindgen(method, getter = offsetTop)]
    pub(super) fn offset_top(this: &VisualViewport) -> f64;
    #[wasm_bindgen(method, getter)]
    pub(super) fn width(this: &VisualViewport) -> f64;
    #[wasm_bindgen(method, getter)]
    pub(super) fn height(this: &VisualViewport) -> f64;

    pub(super) type StyleSheet;
    #[wasm_bindgen(method, js_name = replaceSync)]
    pub(super) fn replace_sync(this: &StyleSheet, text: &str);

    pub(super) type Animation;
    #[wasm_bindgen(method)]
    pub(super) fn cancel(this: &Animation);
    #[wasm_bindgen(method, getter = currentTime)]
    pub(super) fn current_time(this: &Animation) -> Option<f64>;
    #[wasm_bindgen(method, getter = playState)]
    pub(super) fn play_state(this: &Animation) -> String;

    pub(super) type Keyframe;
    #[wasm_bindgen(method, setter)]
    pub(super) fn set_transform(this: &Keyframe, transform: &str);
    #[wasm_bindgen(method, setter)]
    pub(super) fn set_easing(this: &Keyframe, easing: &str);
    #[wasm_bindgen(method, setter)]
    pub(super) fn set_offset(this: &Keyframe, offset: f64);

    pub(super) type Timing;
    #[wasm_bindgen(method, setter)]
    pub(super) fn set_duration(this: &Timing, milliseconds: f64);
    #[wasm_bindgen(method, setter)]
    pub(super) fn set_composite(this: &Timing, operation: &str);
}

/// An empty object of options.
pub(super) fn dictionary<T: JsCast>() -> T {
    Object::new().unchecked_into()
}

/// An attribute name or selector as a JavaScript string. Copying a string out of wasm costs more
/// than most calls that take it, so each is copied once and kept.
pub(super) fn literal(text: &'static str) -> &'static JsString {
    type Span = (*const u8, usize);
    thread_local! {
        /// Sorted by address. For a few dozen strings, a binary search is cheaper than hashing.
        static COPIES: RefCell<Vec<(Span, &'static JsString)>> = RefCell::default();
    }
    let key = (text.as_ptr(), text.len());
    COPIES.with_borrow_mut(|all| {
        let at = all.binary_search_by_key(&key, |(span, _)| *span).unwrap_or_else(|at| {
            all.insert(at, (key, Box::leak(Box::new(text.into()))));
            at
        });
        let (_, copy) = all[at];
        copy
    })
}
