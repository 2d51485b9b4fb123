//! The page being hidden, shown and closed.

use wasm_bindgen::JsValue;

use super::element;
use crate::js::{self, Hook, Object};

/// Calls `act` after a delay, or sooner if the page is asked to close. That comes before `pagehide`,
/// by when the browser is counting down to ending the process.
pub(crate) fn after_or_before_closing(
    milliseconds: u32,
    act: impl Fn(JsValue) + Clone + 'static,
) -> [Box<Hook>; 2] {
    let on_close = Hook::add_listeners(&js::window(), "beforeunload", Box::new(act.clone()));
    [Hook::after(milliseconds, Box::new(act)), on_close]
}

/// Calls `changed` with `false` whenever the page may be about to close, and with `true` when it is
/// back in view.
pub(crate) fn on_visibility(changed: impl Fn(bool) + 'static) -> Box<Hook> {
    Hook::listen(&js::window(), "pagehide;visibilitychange", move |name, _| {
        changed(name != "pagehide" && !element::document().flag("hidden"));
    })
}
