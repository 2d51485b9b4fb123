//! Listeners, timers and observers. Each stops when it is dropped.

use std::{cell::Cell, rc::Rc};

use gloo_timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{
    AddEventListenerOptions, Event, EventTarget, HtmlElement, MutationObserver,
    MutationObserverInit, MutationRecord, Node, ResizeObserver, ResizeObserverBoxOptions,
    ResizeObserverOptions,
};

use super::captured::CapturedEvent;
use crate::{collections::CollectVec, dom::element};

pub(crate) type Handler = Rc<dyn Fn(CapturedEvent)>;

/// Unlike gloo's listener, this one is re-entrant: a `focusin` handler may move the focus, and so
/// be called again while it runs.
pub(crate) struct Listener {
    target: EventTarget,
    name: &'static str,
    callback: Closure<dyn Fn(Event)>,
}

impl Drop for Listener {
    fn drop(&mut self) {
        let callback = self.callback.as_ref().unchecked_ref();
        _ = self.target.remove_event_listener_with_callback_and_bool(self.name, callback, true);
    }
}

/// Listens in the capture phase, so that neither Leptos's event delegation nor an app's
/// `stop_propagation` keeps an event from the library.
pub(crate) fn on(target: &EventTarget, names: &[&'static str], handler: &Handler) -> Vec<Listener> {
    let options = AddEventListenerOptions::new();
    options.set_capture(true);
    options.set_passive(false);
    let listen = |&name: &&'static str| {
        let handler = handler.clone();
        let callback =
            Closure::<dyn Fn(Event)>::new(move |event| handler(CapturedEvent::new(name, &event)));
        _ = target.add_event_listener_with_callback_and_add_event_listener_options(
            name,
            callback.as_ref().unchecked_ref(),
            &options,
        );
        Listener { target: target.clone(), name, callback }
    };
    names.iter().map(listen).collect_vec()
}

/// Listens on the window that the app runs in.
pub(crate) fn on_window(names: &[&'static str], handler: &Handler) -> Vec<Listener> {
    web_sys::window().map_or_else(Vec::new, |window| on(&window, names, handler))
}

/// Listens on the window that `inner` is in. Scroll events do not leave a shadow root, so those are
/// also heard on each shadow root around it.
pub(crate) fn around(inner: &Node, names: &[&'static str], handler: &Handler) -> Vec<Listener> {
    let Some(root) = element::as_shadow_root(inner.get_root_node()) else {
        return element::window(inner).map_or_else(Vec::new, |window| on(&window, names, handler));
    };
    let mut listeners = around(&root.host(), names, handler);
    if names.contains(&"scroll") {
        listeners.append(&mut on(&root, &["scroll"], handler));
    }
    listeners
}

pub(crate) fn after(milliseconds: u32, callback: impl FnOnce() + 'static) -> Timeout {
    // A longer timeout would wrap around and fire at once.
    Timeout::new(milliseconds.min(i32::MAX as u32), Box::new(callback) as Box<dyn FnOnce()>)
}

/// Calls `callback` in a microtask.
pub(crate) fn soon(callback: impl FnOnce() + 'static) {
    crate::spawn(Box::new(callback));
}

pub(crate) fn is_page_hidden() -> bool {
    element::document().is_none_or(|document| document.hidden())
}

pub(crate) struct ResizeWatcher {
    /// Of the content box and of the border box. A change of padding resizes only one of the two.
    observers: [ResizeObserver; 2],
    _callback: Closure<dyn Fn()>,
}

impl ResizeWatcher {
    /// Reports on the frame after a change. Acting inside the observer's own callback could resize
    /// the elements again, which browsers report as an error.
    pub(crate) fn new(resized: Rc<dyn Fn()>) -> Option<Self> {
        let (frame, is_due) = (Cell::new(None), Rc::new(Cell::new(false)));
        let callback = Closure::<dyn Fn()>::new(move || {
            // Both observers report most changes.
            if !is_due.replace(true) {
                let (resized, is_due) = (resized.clone(), is_due.clone());
                frame.set(Some(gloo_render::request_animation_frame(move |_| {
                    is_due.set(false);
                    resized();
                })));
            }
        });
        let observer = || ResizeObserver::new(callback.as_ref().unchecked_ref()).ok();
        Some(Self { observers: [observer()?, observer()?], _callback: callback })
    }

    /// Watches these in place of what it watched before.
    pub(crate) fn watch(&self, elements: &[HtmlElement]) {
        self.observers.iter().for_each(ResizeObserver::disconnect);
        let [of_content, of_border] = &self.observers;
        let border_box = ResizeObserverOptions::new();
        border_box.set_box(ResizeObserverBoxOptions::BorderBox);
        for element in elements {
            of_content.observe(element);
            of_border.observe_with_options(element, &border_box);
        }
    }
}

impl Drop for ResizeWatcher {
    fn drop(&mut self) {
        self.watch(&[]);
    }
}

pub(crate) struct MutationWatcher {
    observer: MutationObserver,
    _callback: Closure<dyn Fn(Array, MutationObserver)>,
}

impl MutationWatcher {
    /// Reports the nodes inside `root` whose text or children have changed.
    pub(crate) fn of_content(root: &Node, changed: Box<dyn Fn(Vec<Node>)>) -> Option<Self> {
        let options = MutationObserverInit::new();
        options.set_subtree(true);
        options.set_child_list(true);
        options.set_character_data(true);
        let report = move |records: Array, _| {
            let target = |record: JsValue| record.unchecked_ref::<MutationRecord>().target();
            changed(records.iter().filter_map(target).collect_vec());
        };
        Self::new(root, &options, Closure::new(report))
    }

    /// Reports writes to an element's inline style, apart from those that `changed` makes.
    pub(crate) fn of_style(element: &Node, changed: Box<dyn Fn()>) -> Option<Self> {
        let options = MutationObserverInit::new();
        options.set_attribute_filter(&Array::of1(&"style".into()));
        let report = move |_, observer: MutationObserver| {
            changed();
            observer.take_records();
        };
        Self::new(element, &options, Closure::new(report))
    }

    /// Discards the changes that have not been reported yet, and returns whether there were any.
    pub(crate) fn take_unreported(&self) -> bool {
        self.observer.take_records().length() > 0
    }

    fn new(
        node: &Node,
        options: &MutationObserverInit,
        callback: Closure<dyn Fn(Array, MutationObserver)>,
    ) -> Option<Self> {
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe_with_options(node, options).ok()?;
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for MutationWatcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
