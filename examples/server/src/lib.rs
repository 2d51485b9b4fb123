//! Two pages, rendered on the server and hydrated in the browser, that keep an order in a database.

#![allow(unexpected_cfgs, reason = "`#[server]` names a target that some Rust versions lack")]

#[cfg(feature = "ssr")]
pub mod db;
pub mod sidebar;
pub mod today;

#[cfg(feature = "hydrate")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    use leptos::{mount::hydrate_body, prelude::location};

    match location().pathname().as_deref() {
        Ok("/sidebar") => hydrate_body(sidebar::SidebarPage),
        _ => hydrate_body(today::TodayPage),
    }
}
