//! Listeners, timers and observers that are cancelled when dropped.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Event, HtmlElement};

use super::{Object, apply, array, construct, each_name, json, window};

type Handler = dyn Fn(&str, &Event);

pub(crate) struct Hook {
    target: JsValue,
    /// The method of `target` that cancels, and the arguments for each call of it.
    cancel: &'static str,
    calls: Vec<Array>,
    callback: Closure<dyn Fn(JsValue)>,
}

impl Hook {
    fn new(target: JsValue, cancel: &'static str, callback: Box<dyn Fn(JsValue)>) -> Box<Self> {
        Box::new(Self { target, cancel, calls: Vec::new(), callback: Closure::wrap(callback) })
    }

    /// Listens for each event in `name;name`. It does so in the capture phase, so that neither
    /// Leptos's event delegation nor an app's `stop_propagation` changes what the library hears.
    pub(crate) fn listen(
        target: &JsValue,
        names: &'static str,
        handler: impl Fn(&str, &Event) + 'static,
    ) -> Box<Self> {
        Self::listen_boxed(target, names, Box::new(handler))
    }

    fn listen_boxed(target: &JsValue, names: &'static str, handler: Box<Handler>) -> Box<Self> {
        let callback = move |event: JsValue| handler(&event.string("type"), event.unchecked_ref());
        Self::add_listeners(target, names, Box::new(callback))
    }

    /// [`listen`](Self::listen), for a callback that needs no name.
    pub(crate) fn add_listeners(
        target: &JsValue,
        names: &'static str,
        callback: Box<dyn Fn(JsValue)>,
    ) -> Box<Self> {
        let mut hook = Self::new(target.clone(), "removeEventListener", callback);
        let options = json(r#"{"capture":true,"passive":false}"#);
        each_name(names, &mut |name| {
            let arguments = [&JsValue::from_str(name), hook.callback.as_ref(), &options];
            target.invoke("addEventListener", &arguments);
            hook.calls.push(array(&arguments));
        });
        hook
    }

    pub(crate) fn after(milliseconds: u32, callback: Box<dyn Fn(JsValue)>) -> Box<Self> {
        Self::schedule("setTimeout", "clearTimeout", milliseconds, callback)
    }

    pub(crate) fn next_frame(callback: Box<dyn Fn(JsValue)>) -> Box<Self> {
        Self::schedule("requestAnimationFrame", "cancelAnimationFrame", 0, callback)
    }

    fn schedule(
        start: &str,
        cancel: &'static str,
        milliseconds: u32,
        callback: Box<dyn Fn(JsValue)>,
    ) -> Box<Self> {
        let mut hook = Self::new(window(), cancel, callback);
        if let Some(id) = hook.target.invoke(start, &[hook.callback.as_ref(), &delay(milliseconds)])
        {
            hook.calls.push(array(&[&id]));
        }
        hook
    }

    /// An observer of this class, which watches nothing yet.
    pub(crate) fn observer(class: &str, callback: Box<dyn Fn(JsValue)>) -> Option<Box<Self>> {
        let mut hook = Self::new(JsValue::NULL, "disconnect", callback);
        hook.target = construct(class, &[hook.callback.as_ref()])?;
        hook.calls.push(array(&[]));
        Some(hook)
    }

    /// Reports changes in the size of elements, on the frame after. Acting inside the observer's
    /// own callback could resize them again, which browsers report as an error.
    pub(crate) fn resizes(resized: impl Fn(JsValue) + Clone + 'static) -> Option<Box<Self>> {
        let frame = std::cell::Cell::new(None);
        let callback = move |_| frame.set(Some(Self::next_frame(Box::new(resized.clone()))));
        Self::observer("ResizeObserver", Box::new(callback))
    }

    /// For an observer.
    pub(crate) fn observe(&self, element: &JsValue, options: &JsValue) {
        self.target.invoke("observe", &[element, options]);
    }

    /// For an observer of sizes: watches these in place of what it watched before.
    pub(crate) fn observe_only(&self, elements: &[HtmlElement]) {
        self.cancel();
        elements.iter().for_each(|element| self.observe(element, &JsValue::UNDEFINED));
    }

    /// An observer can be used again after this.
    fn cancel(&self) {
        for arguments in &self.calls {
            apply(&self.target.field(self.cancel), &self.target, arguments).ok();
        }
    }
}

impl Drop for Hook {
    fn drop(&mut self) {
        self.cancel();
    }
}

/// A longer timeout would wrap around and fire at once.
fn delay(milliseconds: u32) -> JsValue {
    f64::from(milliseconds.min(i32::MAX as u32)).into()
}

pub(crate) async fn sleep(milliseconds: u32) {
    let elapsed = js_sys::Promise::new(&mut |resolve, _| {
        window().invoke("setTimeout", &[&resolve, &delay(milliseconds)]);
    });
    elapsed.await.ok();
}

/// Calls `act` in a microtask.
pub(crate) fn soon(act: Box<dyn Fn()>) {
    js_sys::futures::spawn_local(async move { act() });
}
