//! When an order has to stay as the server had it, and how the server says what that was.
//!
//! Leptos hydrates a page at once, or with `hydrate_lazy` once its route has loaded. `during_hydration` is true until
//! then, but nothing announces the end. Among islands it is true for ever, and `get_is_hydrating` is true only in
//! an island's own function: not under its `<Show>`, whether that is being hydrated or opens later.

use std::sync::Arc;

use hydration_context::{SerializedDataId, SharedContext};
use js_sys::{Reflect, global};
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use crate::view_model::{app_owner::AppOwner, in_browser};

/// The hydration that an order was made in.
pub(super) struct Hydration {
    context: Arc<dyn SharedContext + Send + Sync>,
    owner: AppOwner,
    /// Whether more of the page may be hydrated after the running task: a lazy route, or an island's children.
    may_go_on: bool,
}

/// A context. What is made under its owner from now on was not in the server's HTML.
#[derive(Clone)]
struct Hydrated;

impl Hydration {
    /// How long to wait before asking [`has_ended`](Self::has_ended) again.
    pub(super) const POLL_MS: u32 = 10;

    /// For an order that is being made. `None` unless the browser may be hydrating it.
    pub(super) fn current() -> Option<Self> {
        let context = Owner::current_shared_context()?;
        let may_go_on = context.get_is_hydrating();
        if !in_browser() {
            if !may_go_on {
                Note::ORDER_BELOW_ISLAND.write(String::new());
            }
            return None;
        }
        let is_below_island =
            || Note::ORDER_BELOW_ISLAND.read().is_some() && use_context::<Hydrated>().is_none();
        (context.during_hydration() && (may_go_on || is_below_island())).then(|| Self {
            context,
            owner: AppOwner::current(),
            may_go_on,
        })
    }

    /// Ask first in a microtask.
    pub(super) fn has_ended(&mut self) -> bool {
        let may_go_on = std::mem::replace(&mut self.may_go_on, self.context.get_is_hydrating());
        let has_ended = !(may_go_on && self.context.during_hydration());
        if has_ended && let Some(owner) = self.owner.get() {
            owner.with(|| provide_context(Hydrated));
        }
        has_ended
    }
}

/// A text that the server puts in the page, beside the values of Leptos's resources.
///
/// Those are numbered in the order in which they are made, which out-of-order streaming changes. So a note has a fixed
/// number, far above theirs.
#[derive(Clone, Copy)]
pub(super) struct Note(u32);

impl Note {
    /// The server has made an order elsewhere than in an island's own function.
    const ORDER_BELOW_ISLAND: Self = Self(1 << 30);

    /// Two names rarely get the same note, but they can.
    #[cfg(feature = "cookie")]
    pub(super) fn named(name: &str) -> Self {
        use std::hash::{DefaultHasher, Hasher};
        let mut hasher = DefaultHasher::new();
        hasher.write(name.as_bytes());
        Self(Self::ORDER_BELOW_ISLAND.0 + 1 + (hasher.finish() % (1 << 30)) as u32)
    }

    /// Only for a server.
    pub(super) fn write(self, text: String) {
        if let Some(context) = Owner::current_shared_context() {
            let id = SerializedDataId::new(self.0 as usize);
            context.write_async(id, Box::pin(std::future::ready(text)));
        }
    }

    /// Only for a browser.
    pub(super) fn read(self) -> Option<String> {
        Reflect::get(&all_notes()?, &self.0.into()).ok()?.as_string()
    }

    /// Among islands, removes it once those that are being hydrated have read it. The islands router loads other pages
    /// without their notes, and this one would be taken for theirs.
    #[cfg(feature = "cookie")]
    pub(super) fn expire(self) {
        let Some((context, notes)) = Owner::current_shared_context().zip(all_notes()) else {
            return;
        };
        let remove = move || {
            if !context.get_is_hydrating() {
                _ = Reflect::set(&notes, &self.0.into(), &JsValue::UNDEFINED);
            }
        };
        crate::dom::events::listen::after(0, remove).forget();
    }
}

/// `SharedContext::read_data` would throw in a page that was rendered with `to_html`, which has no such array.
fn all_notes() -> Option<JsValue> {
    Reflect::get(&global(), &"__RESOLVED_RESOURCES".into()).ok()
}
