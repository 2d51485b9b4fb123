//! The state behind a component, in Leptos's terms.
//!
//! The typed props become one untyped `Config`. A `ViewModel` works out from it what is shown, on
//! the server too, and in a browser starts a controller.
//!
//! # Owners and boundaries
//!
//! `AppOwner`, in `view_model/app_owner.rs`, runs a callback under the owner at which the app handed it over. A
//! component's callbacks share one: the controller's loop runs under it, and so does `ViewModel::ask`. Reactive props
//! run in the view model's two memos, which are its children. Those only compute: the items are declared to the order in a
//! step of its own, which `view_model/showing.rs` describes. For a part inside a row or a menu, `PartOwner` keeps
//! the part's contexts, and gives the list's lifetime.
//!
//! A list notes its `<ErrorBoundary>` and `<Suspense>` when it is rendered, since Leptos makes a boundary's children
//! before it provides its context. Each row is built and dropped under that error hook. On a server, a list under
//! `<Suspense>` reads its items on each pass, as `<For>` does.

pub(crate) mod action;
pub(crate) mod actions;
pub(crate) mod app_owner;
pub(crate) mod arrivals;
pub(crate) mod config;
pub(crate) mod control;
pub(crate) mod drag_events;
pub(crate) mod fill;
mod folds;
mod history;
mod host;
pub(crate) mod live_order;
pub(crate) mod loader;
pub(crate) mod model;
pub(crate) mod ordering;
pub mod props;
pub(crate) mod reactive;
pub(crate) mod recording;
pub(crate) mod rows;
mod search;
mod several_lists;
mod showing;
pub(crate) mod translation;

pub(crate) fn in_browser() -> bool {
    crate::HAS_JAVASCRIPT && leptos::prelude::is_browser()
}
