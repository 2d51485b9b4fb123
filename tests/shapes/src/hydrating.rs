//! Markup of the app's that depends on an order, and so has to be hydrated as the server had it.

use leptos::prelude::*;
use leptos_router::{LazyRoute, hooks::use_location};
use leptos_sortable::{store::*, *};
use wasm_bindgen::prelude::*;

pub const LAZY_PATH: &str = "/hydrating/lazy";

/// A list, and markup whose very shape depends on its order and status. Hydration panics if that is not the server's.
#[component]
pub fn Dependent(id: &'static str, order: UseOrder) -> impl IntoView {
    let status = order.status();
    view! {
        <section id=id>
            <Show when=move || status.get() != Status::Loading fallback=|| "loading">
                <p><b>"loaded"</b></p>
            </Show>
            <Sortable items=["a", "b", "c"] key=|name| *name order let:name><Handle/> {name}</Sortable>
            <Show when=move || order.with(|order| order.rank("c") == Some(0)) fallback=|| "as given">
                <p><b>"c first"</b></p>
            </Show>
        </section>
    }
}

/// A slow store that answers as early as one can.
struct Prompt(LocalStore);

impl AsyncStore for Prompt {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        self.0.get()
    }

    async fn set(&self, text: String) -> Result<(), StoreError> {
        self.0.set(&text)
    }
}

#[derive(Clone)]
struct RootOrders([(&'static str, UseOrder); 4]);

/// The part of the app that is hydrated before its lazy route has loaded.
#[component]
pub fn Root() -> impl IntoView {
    (use_location().pathname.get_untracked() == LAZY_PATH).then(|| {
        let slow = |name| use_async_order(Prompt(LocalStore::new(name)));
        provide_context(RootOrders([
            ("local", use_order(LocalStore::new("local"))),
            ("cookie", use_order(CookieStore::new("cookie"))),
            ("slow", slow("slow")),
            ("copied", slow("copied").local_copy(LocalStore::new("copy"))),
        ]));
        view! { <Dependent id="root" order=use_order(LocalStore::new("root"))/> }
    })
}

#[wasm_bindgen]
extern "C" {
    /// The test decides when the route has loaded.
    #[wasm_bindgen(js_name = loadRoute)]
    async fn load_route();
}

/// What `#[lazy_route]` makes, without a build that splits the wasm.
pub struct LateRoute(RootOrders);

impl LazyRoute for LateRoute {
    fn data() -> Self {
        Self(expect_context())
    }

    async fn view(Self(RootOrders(orders)): Self) -> AnyView {
        orders.map(|(id, order)| view! { <Dependent id order/> }).into_any()
    }

    async fn preload() {
        if is_browser() {
            load_route().await;
        }
    }
}

/// The server makes the second order before the first, and the browser the first before the second.
#[component]
pub fn Streamed() -> impl IntoView {
    let outer = use_order(LocalStore::new("local"));
    let after = |milliseconds: u64| {
        Resource::new(
            || (),
            move |()| async move {
                #[cfg(feature = "ssr")]
                tokio::time::sleep(std::time::Duration::from_millis(milliseconds)).await;
                milliseconds
            },
        )
    };
    let part = |id: &'static str, wait: Resource<u64>| {
        let content = move || {
            Suspend::new(async move {
                wait.await;
                view! {
                    <Dependent id order=use_order(CookieStore::new(id))/>
                    {(id == "first").then(|| view! { <Dependent id="local" order=outer/> })}
                }
            })
        };
        view! { <Suspense fallback=|| "Waiting">{content}</Suspense> }
    };
    (part("first", after(100)), part("second", after(0)))
}

#[component]
pub fn FromCookie() -> impl IntoView {
    view! { <Dependent id="cookie" order=use_order(CookieStore::new("cookie"))/> }
}
