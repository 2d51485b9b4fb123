//! The stores that are behind Cargo features.

use leptos_sortable::{
    UseOrder,
    store::{CookieStore, IndexedDbStore},
    use_async_order, use_order,
};

pub fn order(store: &str, name: String) -> UseOrder {
    if store == "indexeddb" {
        return use_async_order(IndexedDbStore::new(name));
    }
    // The native build takes the request's header as a CGI program does.
    let header = std::env::var("HTTP_COOKIE").unwrap_or_default();
    use_order(CookieStore::new(name).with_request_header(&header))
}
