//! Folded content that opens when the user searches for it, or follows a link to it.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use gloo_render::{AnimationFrame, request_animation_frame};
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlAnchorElement, HtmlElement, Window};

use crate::dom::{
    element,
    events::{
        CapturedEvent,
        listen::{self, Handler},
    },
    viewport,
};

/// The event that asks folded content to open. The browser sends it for a search.
pub(crate) const OPEN_REQUEST: &str = "beforematch";

thread_local! {
    static CAN_SEARCH: bool = element::create("div", &[])
        .is_some_and(|any| Reflect::has(&any, &"onbeforematch".into()) == Ok(true));
    static WATCHER: RefCell<Weak<LinkWatcher>> = RefCell::default();
}

/// The value of `hidden` for folded content, in a browser.
pub(crate) fn hidden_value() -> &'static str {
    if CAN_SEARCH.with(|can| *can) { "until-found" } else { "" }
}

/// Sends [`OPEN_REQUEST`] around the target of a link to `#id`. A browser does that only if it has
/// `until-found`, if no router has taken the click, and if the content was there when the page loaded.
pub(crate) struct LinkWatcher {
    window: Window,
    scroll: Cell<Option<AnimationFrame>>,
    _on_load: AnimationFrame,
    _listeners: Vec<listen::Listener>,
}

impl LinkWatcher {
    /// All the content of a window shares one, which ends with the last.
    pub(crate) fn shared(content: &HtmlElement) -> Option<Rc<Self>> {
        let window = viewport::window(content)?;
        let known = WATCHER.with_borrow(Weak::upgrade).filter(|known| known.window == window);
        let watcher = known.unwrap_or_else(|| Rc::new_cyclic(|weak| Self::new(window, weak)));
        WATCHER.set(Rc::downgrade(&watcher));
        Some(watcher)
    }

    fn new(window: Window, weak: &Weak<Self>) -> Self {
        let (for_events, for_load) = (weak.clone(), weak.clone());
        let handler: Handler = Rc::new(move |event| {
            if let Some(watcher) = for_events.upgrade() {
                match event.name {
                    "click" => clicked_url(&event).and_then(|url| watcher.follow(Some(url))),
                    _ => watcher.follow(None),
                };
            }
        });
        // By the next frame, a hydrated page has its stored folds.
        let on_load = move |_| _ = for_load.upgrade().and_then(|watcher| watcher.follow(None));
        Self {
            _listeners: listen::on(&window, &["click", "hashchange"], &handler),
            _on_load: request_animation_frame(on_load),
            scroll: Cell::new(None),
            window,
        }
    }

    /// Opens what a URL leads to within this page. `None` stands for the page's own URL.
    fn follow(&self, url: Option<String>) -> Option<()> {
        let document = self.window.document()?;
        let here = document.url().ok()?;
        let (page, fragment) = url.as_ref().unwrap_or(&here).split_once('#')?;
        if here.split('#').next() != Some(page) {
            return None;
        }
        let decoded = || Some(String::from(js_sys::decode_uri_component(fragment).ok()?));
        let target = document.get_element_by_id(fragment);
        let target: HtmlElement =
            target.or_else(|| document.get_element_by_id(&decoded()?))?.unchecked_into();
        let is_folded = |it: &HtmlElement| element::matches(it, "[data-sortable-content][hidden]");
        for content in element::ancestry(&target).filter(is_folded) {
            _ = content.dispatch_event(&Event::new(OPEN_REQUEST).ok()?);
            let target = target.clone();
            self.scroll.set(Some(request_animation_frame(move |_| target.scroll_into_view())));
        }
        Some(())
    }
}

fn clicked_url(click: &CapturedEvent) -> Option<String> {
    let link = element::closest(click.origin.as_ref()?, "a[href*='#']:not(svg a)")?;
    (!click.has_modifier()).then(|| link.unchecked_into::<HtmlAnchorElement>().href())
}
