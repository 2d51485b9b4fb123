//! Lists inside the shapes that Leptos apps have, rendered on a server and hydrated.

#![allow(unexpected_cfgs, reason = "`#[server]` names a target that some Rust versions lack")]

mod accounts;
mod boundaries;
mod data;
mod hydrating;
#[cfg(feature = "islands")]
mod islands;
mod manual;
mod owners;
mod resources;
mod served;
mod signals;
mod tailwind;

use leptos::prelude::*;
use leptos_router::{
    Lazy, SsrMode,
    components::{A, Route, Router, Routes},
    path,
};
use leptos_sortable::{Handle, Sortable, store::LocalStore, use_order};

pub fn shell() -> impl IntoView {
    let options = LeptosOptions::builder().output_name("shapes").build();
    #[cfg(feature = "islands")]
    let page = islands::Page;
    #[cfg(not(feature = "islands"))]
    let page = App;
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>
                <meta charset="utf-8"/>
                <link rel="icon" href="data:,"/>
                <HydrationScripts options islands=cfg!(feature = "islands")/>
            </head>
            <body>{page()}</body>
        </html>
    }
}

#[component]
pub fn App() -> impl IntoView {
    let outcomes = RwSignal::new(String::new());
    let folders = move || {
        let order = use_order(LocalStore::new("folders"));
        view! {
            <Sortable items=["a", "b", "c"] key=|name| *name order let:name
                on_end=move |_, outcome| outcomes.write().push_str(&format!("{outcome:?} "))>
                <Handle/> {name}
            </Sortable>
        }
    };
    view! {
        <Router>
            <nav><A href="/">"Folders"</A> " " <A href="/about">"About"</A> " " <A href="/suspense">"Suspense"</A></nav>
            <hydrating::Root/>
            <Routes fallback=|| "No such page">
                <Route path=path!("/") view=folders/>
                <Route path=path!("/about") view=|| view! { <h1>"About"</h1> }/>
                <Route path=path!("/suspense") view=resources::UnderSuspense/>
                <Route path=path!("/in-order") view=resources::UnderSuspense ssr=SsrMode::InOrder/>
                <Route path=path!("/async") view=resources::UnderTransition ssr=SsrMode::Async/>
                <Route path=path!("/transition") view=resources::UnderTransition/>
                <Route path=path!("/boundaries/out-of-order") view=boundaries::Page/>
                <Route path=path!("/boundaries/partially-blocked") view=boundaries::Page ssr=SsrMode::PartiallyBlocked/>
                <Route path=path!("/boundaries/in-order") view=boundaries::Page ssr=SsrMode::InOrder/>
                <Route path=path!("/boundaries/async") view=boundaries::Page ssr=SsrMode::Async/>
                <Route path=path!("/lazy") view=boundaries::Lazy ssr=SsrMode::InOrder/>
                <Route path=path!("/shared-order") view=boundaries::SharedOrder ssr=SsrMode::InOrder/>
                <Route path=path!("/cached") view=served::Cached/>
                <Route path=path!("/second-element") view=served::SecondElement/>
                <Route path=path!("/hydrating/lazy") view={Lazy::<hydrating::LateRoute>::new()}/>
                <Route path=path!("/hydrating/streamed") view=hydrating::Streamed/>
                <Route path=path!("/hydrating/cookie") view=hydrating::FromCookie/>
                <Route path=path!("/owners") view=owners::Page/>
                <Route path=path!("/accounts") view=accounts::Page/>
                <Route path=path!("/server-function") view=data::ServerFunction/>
                <Route path=path!("/store") view=data::KeyedField/>
                <Route path=path!("/local") view=data::NotSend/>
                <Route path=path!("/signals") view=signals::List/>
                <Route path=path!("/kinds") view=signals::Kinds/>
                <Route path=path!("/tailwind") view=tailwind::Page/>
            </Routes>
            <p id="outcomes">{outcomes}</p>
        </Router>
    }
}

#[cfg(feature = "hydrate")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    console_error_panic_hook::set_once();
    #[cfg(feature = "islands")]
    leptos::mount::hydrate_islands();
    #[cfg(not(feature = "islands"))]
    if location().pathname().is_ok_and(|path| path == hydrating::LAZY_PATH) {
        leptos::mount::hydrate_lazy(App);
    } else {
        leptos::mount::hydrate_body(App);
    }
}
