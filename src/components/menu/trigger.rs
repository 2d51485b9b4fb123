//! The button that opens a menu.

use std::{any::Any, sync::Arc};

use leptos::{attr::Attribute, ev, prelude::*, wasm_bindgen::JsCast};
use send_wrapper::SendWrapper;
use web_sys::{Event, HtmlElement};

use crate::{
    dom::menu,
    view_model::{app_owner::AppOwner, rows::InMenu},
};

/// It is cleaned up when its menu closes, even if an entry's callback still holds it.
struct MenuOwner(Owner);

impl Drop for MenuOwner {
    fn drop(&mut self) {
        self.0.cleanup();
    }
}

/// The attributes and listeners that make a button open a menu. `entries` is called each time that
/// it opens.
pub(super) fn trigger_attrs(
    entries: Arc<dyn Fn() -> Vec<AnyView> + Send + Sync>,
) -> impl Attribute {
    let owner = AppOwner::current();
    let mount_entries = move |panel: &HtmlElement| {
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
            untrack(|| entries().into_iter().map(mount).collect::<Vec<_>>())
        });
        Some(Box::new((state, MenuOwner(owner))) as Box<dyn Any>)
    };
    let toggle = move |event: &Event, focus_last| {
        if let Some(trigger) = event.current_target() {
            menu::toggle(trigger.unchecked_ref(), focus_last, &mount_entries);
        }
    };
    let on_click = toggle.clone();
    let on_key_down = move |event: ev::KeyboardEvent| {
        let has_modifier = event.ctrl_key() || event.meta_key() || event.alt_key();
        if !has_modifier && matches!(event.key().as_str(), "ArrowUp" | "ArrowDown") {
            event.prevent_default();
            toggle(&event, event.key() == "ArrowUp");
        }
    };
    view! {
        <{..} aria-haspopup="menu" aria-expanded="false"
            on:click:capture=move |event| on_click(&event, false) on:keydown:capture=on_key_down/>
    }
}
