#![cfg_attr(feature = "components", doc = include_str!("../README.md"))]
#![cfg_attr(
    not(feature = "components"),
    doc = "The keys, order engine and stores of `leptos-sortable`."
)]
#![warn(missing_docs)]
#![cfg_attr(not(test), warn(unused_crate_dependencies))]

mod change;
mod collections;
mod id;
pub mod key;
#[cfg(feature = "components")]
pub mod language;
pub mod order;
mod reordering;
mod sorting;
#[cfg(feature = "sqlx")]
pub mod sql;
#[cfg(feature = "sqlx09")]
pub mod sql09;
pub mod store;
#[cfg(test)]
mod testing;

#[cfg(feature = "components")]
mod components;
#[cfg(feature = "components")]
mod controller;
#[cfg(feature = "components")]
mod dom;
#[cfg(feature = "components")]
mod drag;
#[cfg(feature = "components")]
mod hooks;
#[cfg(feature = "components")]
mod list;
#[cfg(feature = "components")]
mod persistence;
#[cfg(feature = "components")]
mod text;
#[cfg(feature = "components")]
mod view_model;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use change::Change;
pub use id::{Identify, ItemId, ListId};
#[cfg(feature = "components")]
pub use {
    components::*,
    dom::preview::Animation,
    drag::{Activation, AutoScroll, Device, Motion, Orientation, Outcome, Point, Rect, SlotQuery},
    hooks::*,
    list::DropQuery,
    persistence::Status,
    text::{Position, Text},
    view_model::{
        actions::{RowAction, UseList},
        arrivals::Arrival,
        control::Control,
        drag_events::DragEvent,
        live_order::UseOrder,
        props,
        rows::VirtualRows,
        translation::provide_translation,
    },
};

/// The optional theme, as CSS. Dragging works without it.
///
/// ```
/// # use leptos::prelude::*;
/// # fn app() -> impl IntoView {
/// view! { <style>{leptos_sortable::THEME}</style> }
/// # }
/// ```
#[cfg(feature = "components")]
pub const THEME: &str = dom::style::sheet::include_css!("../style/sortable.css");

/// Compiles the examples in the manual.
#[cfg(all(doctest, feature = "components"))]
#[doc = include_str!("../docs/guide.md")]
#[doc = include_str!("../docs/recipes.md")]
#[doc = include_str!("../docs/apps.md")]
#[doc = include_str!("../docs/your-data.md")]
#[doc = include_str!("../docs/undo.md")]
#[doc = include_str!("../docs/sidebars.md")]
#[doc = include_str!("../docs/layouts.md")]
#[doc = include_str!("../docs/order-and-storage.md")]
#[doc = include_str!("../docs/keys-and-databases.md")]
#[doc = include_str!("../docs/styling.md")]
#[doc = include_str!("../docs/accessibility.md")]
#[doc = include_str!("../docs/migrating.md")]
struct Manual;

/// On any other target, a call into JavaScript panics.
#[cfg(feature = "components")]
const HAS_JAVASCRIPT: bool = cfg!(all(target_arch = "wasm32", target_os = "unknown"));

/// Every value behind a lock here stays valid if a holder panics, so poisoning is ignored.
fn lock<T: ?Sized>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Calls `callback` in a microtask. The future has the type that Leptos spawns, so an app has that code only once.
#[cfg(feature = "components")]
fn spawn(callback: Box<dyn FnOnce()>) {
    let future: std::pin::Pin<Box<dyn Future<Output = ()>>> = Box::pin(async move { callback() });
    wasm_bindgen_futures::spawn_local(future);
}
