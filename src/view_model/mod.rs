//! The state behind a component, in Leptos's terms.
//!
//! The typed props become one untyped `Config`. A `ViewModel` works out from it what is shown, on
//! the server too, and in a browser starts a controller.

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
