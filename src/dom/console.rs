//! Messages for the app's author. On a server they go to standard error.

use wasm_bindgen::JsValue;
use web_sys::console;

/// Reports a mistake that the app has made.
pub(crate) fn error(message: &str) {
    write(console::error_1, message);
}

pub(crate) fn warn(message: &str) {
    write(console::warn_1, message);
}

fn write(log: fn(&JsValue), message: &str) {
    let message = format!("leptos-sortable: {message}");
    if crate::HAS_JAVASCRIPT { log(&message.into()) } else { eprintln!("{message}") }
}
