//! Callbacks for later that are cancelled when dropped.

use wasm_bindgen::{JsCast, closure::Closure};

pub(super) struct Timer {
    id: i32,
    is_frame: bool,
    _callback: Closure<dyn Fn()>,
}

impl Timer {
    pub(super) fn after(milliseconds: u32, callback: Box<dyn Fn()>) -> Option<Self> {
        let callback = Closure::wrap(callback);
        let delay = milliseconds.try_into().unwrap_or(i32::MAX);
        let id = web_sys::window()?.set_timeout_with_callback_and_timeout_and_arguments_0(
            callback.as_ref().unchecked_ref(),
            delay,
        );
        Some(Self { id: id.ok()?, is_frame: false, _callback: callback })
    }

    pub(super) fn next_frame(callback: Box<dyn Fn()>) -> Option<Self> {
        let callback = Closure::wrap(callback);
        let id = web_sys::window()?.request_animation_frame(callback.as_ref().unchecked_ref());
        Some(Self { id: id.ok()?, is_frame: true, _callback: callback })
    }
}

impl Drop for Timer {
    fn drop(&mut self) {
        match web_sys::window() {
            Some(window) if self.is_frame => window.cancel_animation_frame(self.id).unwrap_or(()),
            Some(window) => window.clear_timeout_with_handle(self.id),
            None => {}
        }
    }
}

pub(crate) async fn sleep(milliseconds: u32) {
    let elapsed = js_sys::Promise::new(&mut |resolve, _| {
        let delay = milliseconds.try_into().unwrap_or(i32::MAX);
        web_sys::window().map(|window| {
            window.set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, delay)
        });
    });
    elapsed.await.ok();
}

/// Reports changes in the size of elements, on the frame after. Acting inside the observer's own
/// callback could resize them again, which browsers report as an error.
pub(super) struct Resizes {
    observer: web_sys::ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl Resizes {
    pub(super) fn new(resized: std::rc::Rc<dyn Fn()>) -> Option<Self> {
        let frame = std::cell::Cell::new(None);
        let callback = Closure::wrap(Box::new(move || {
            let resized = resized.clone();
            frame.set(Timer::next_frame(Box::new(move || resized())));
        }) as Box<dyn Fn()>);
        let observer = web_sys::ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        Some(Self { observer, _callback: callback })
    }

    pub(super) fn watch_only(&self, elements: &[web_sys::HtmlElement]) {
        self.observer.disconnect();
        elements.iter().for_each(|element| self.observer.observe(element));
    }
}

impl Drop for Resizes {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Calls `act` after a delay, or sooner if the page is asked to close. That comes before `pagehide`,
/// by when the browser is counting down to ending the process.
pub(crate) fn after_or_before_closing(
    milliseconds: u32,
    act: std::rc::Rc<dyn Fn()>,
) -> Box<dyn std::any::Any> {
    let on_close = act.clone();
    let listener = web_sys::window().map(|window| {
        super::element::listen(&window, "beforeunload", Box::new(move |_| on_close()))
    });
    Box::new((Timer::after(milliseconds, Box::new(move || act())), listener))
}

/// Calls `changed` with `false` whenever the page may be about to close, and with `true` when it is
/// back in view.
pub(crate) fn on_visibility(changed: std::rc::Rc<dyn Fn(bool)>) -> Vec<gloo_events::EventListener> {
    let Some(window) = web_sys::window() else { return Vec::new() };
    let listen = |name| {
        let (changed, document) = (changed.clone(), window.document());
        let visible = move || {
            name != "pagehide" && document.as_ref().is_some_and(|document| !document.hidden())
        };
        super::element::listen(&window, name, Box::new(move |_| changed(visible())))
    };
    vec![listen("pagehide"), listen("visibilitychange")]
}
