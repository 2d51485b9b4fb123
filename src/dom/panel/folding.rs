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
    element::{self, FOLDED},
    events::{
        CapturedEvent,
        listen::{self, Handler},
    },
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

/// Asks the nearest folded content around an element to open, which passes the request on. Returns whether there is any.
pub(crate) fn open_around(inner: &HtmlElement) -> bool {
    let folded = element::ancestry(inner).find(|it| element::matches(it, FOLDED));
    folded
        .map(|it| Event::new(OPEN_REQUEST).and_then(|request| it.dispatch_event(&request)))
        .is_some()
}

/// Sends [`OPEN_REQUEST`] around the target of a link to `#id`. A browser does that only if it has
/// `until-found`, if no router has taken the click, and if the content was there when the page loaded.
pub(crate) struct LinkWatcher {
    window: Window,
    scroll: Cell<Option<AnimationFrame>>,
    _listeners: Vec<listen::Listener>,
}

impl LinkWatcher {
    /// All the content of a window shares one, which ends with the last.
    pub(crate) fn shared(content: &HtmlElement) -> Option<Rc<Self>> {
        let window = element::window(content)?;
        let known = WATCHER.with_borrow(Weak::upgrade).filter(|known| known.window == window);
        let watcher = known.unwrap_or_else(|| Rc::new_cyclic(|weak| Self::new(window, weak)));
        WATCHER.set(Rc::downgrade(&watcher));
        Some(watcher)
    }

    fn new(window: Window, weak: &Weak<Self>) -> Self {
        let weak = weak.clone();
        let handler: Handler = Rc::new(move |event| {
            if let Some(watcher) = weak.upgrade() {
                let url = if event.name == "click" { clicked_url(&event) } else { watcher.url() };
                if let Some(target) = url.and_then(|url| watcher.target_of(&url)) {
                    watcher.go_to(target);
                }
            }
        });
        Self {
            _listeners: listen::on(&window, &["click", "hashchange"], &handler),
            scroll: Cell::new(None),
            window,
        }
    }

    /// Opens new content if the page's URL leads into it. That waits for the next frame, by which
    /// a hydrated page has its stored folds and a router has set the URL.
    pub(crate) fn check_soon(self: Rc<Self>, content: HtmlElement) -> AnimationFrame {
        request_animation_frame(move |_| {
            if let Some(target) = self.url().and_then(|url| self.target_of(&url))
                && content.contains(Some(&target))
            {
                self.go_to(target);
            }
        })
    }

    fn url(&self) -> Option<String> {
        self.window.document()?.url().ok()
    }

    /// The element that a URL leads to, if it is a link within this page.
    fn target_of(&self, url: &str) -> Option<HtmlElement> {
        let (page, fragment) = url.split_once('#')?;
        if self.url()?.split('#').next() != Some(page) {
            return None;
        }
        let document = self.window.document()?;
        let decoded = || Some(String::from(js_sys::decode_uri_component(fragment).ok()?));
        let target = document.get_element_by_id(fragment);
        Some(target.or_else(|| document.get_element_by_id(&decoded()?))?.unchecked_into())
    }

    fn go_to(&self, target: HtmlElement) {
        if open_around(&target) {
            self.scroll.set(Some(request_animation_frame(move |_| target.scroll_into_view())));
        }
    }
}

fn clicked_url(click: &CapturedEvent) -> Option<String> {
    let link = element::closest(click.origin.as_ref()?, "a[href*='#']:not(svg a)")?;
    (!click.has_modifier()).then(|| link.unchecked_into::<HtmlAnchorElement>().href())
}
