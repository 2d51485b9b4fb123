//! Three pages, rendered on the server and hydrated in the browser, that keep an order in a database.

#![allow(unexpected_cfgs, reason = "`#[server]` names a target that some Rust versions lack")]

pub mod api;
pub mod board;
#[cfg(feature = "ssr")]
pub mod db;
mod outbox;
#[cfg(feature = "ssr")]
pub mod session;
pub mod sidebar;
mod synced;
pub mod today;

/// Whom the server renders a page for.
#[derive(Clone)]
pub struct User(pub String);

/// The name comes with the page, so the browser hydrates with just what the server rendered.
fn page_user() -> String {
    use leptos::prelude::{SharedValue, expect_context};

    SharedValue::new(|| expect_context::<User>().0).into_inner()
}

#[cfg(feature = "hydrate")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    use leptos::{mount::hydrate_body, prelude::location};

    match location().pathname().as_deref() {
        Ok("/sidebar") => hydrate_body(sidebar::SidebarPage),
        Ok("/board") => hydrate_body(board::BoardPage),
        _ => hydrate_body(today::TodayPage),
    }
}
