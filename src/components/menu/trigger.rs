//! The button that opens a menu.

use std::{any::Any, sync::Arc};

use leptos::{attr::Attribute, ev, prelude::*, wasm_bindgen::JsCast};
use send_wrapper::SendWrapper;
use web_sys::{Event, HtmlElement};

use crate::{
    collections::CollectVec,
    dom::menu::{self, Anchor, FirstFocus, Opening, RenderEntries},
    view_model::{app_owner::AppOwner, config::FixedAttributes, rows::InMenu},
};

/// It is cleaned up when its menu closes, even if an entry's callback still holds it.
struct MenuOwner(Owner);

impl Drop for MenuOwner {
    fn drop(&mut self) {
        self.0.cleanup();
    }
}

/// Renders a menu's entries under the current owner. `entries` is called each time that it opens.
pub(crate) fn render_entries(
    entries: Box<dyn Fn() -> Vec<AnyView> + Send + Sync>,
) -> Arc<RenderEntries> {
    let owner = AppOwner::current();
    Arc::new(move |panel| {
        let owner = owner.get()?.child();
        let state = owner.with(|| {
            provide_context(InMenu);
            let open = SendWrapper::new(panel.clone());
            on_cleanup(move || menu::close(&open));
            let mount = |entry: AnyView| {
                let mut state = entry.build();
                state.mount(panel, None);
                state
            };
            untrack(|| entries().into_iter().map(mount).collect_vec())
        });
        Some(Box::new((state, MenuOwner(owner))) as Box<dyn Any>)
    })
}

/// The attributes and listeners that make a button open a menu.
pub(super) fn trigger_attrs(entries: Arc<RenderEntries>) -> impl Attribute {
    let toggle = move |event: &Event, first_focus| {
        if let Some(trigger) = event.current_target().map(JsCast::unchecked_into::<HtmlElement>) {
            menu::toggle(Opening { anchor: Anchor::of(&trigger), trigger, first_focus }, &*entries);
        }
    };
    let on_click = toggle.clone();
    let on_key_down = move |event: ev::KeyboardEvent| {
        let first_focus = match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowDown" => FirstFocus::FirstEntry,
            "ArrowUp" => FirstFocus::LastEntry,
            _ => return,
        };
        event.prevent_default();
        toggle(&event, first_focus);
    };
    let listeners = view! {
        <{..} on:click:capture=move |event| on_click(&event, FirstFocus::FirstEntry) on:keydown:capture=on_key_down/>
    };
    (FixedAttributes(&[("aria-haspopup", "menu"), ("aria-expanded", "false")]), listeners)
}
