//! Serves the pages on a free port of loopback, and the browser's build from `PKG_DIR`.

use leptos::prelude::*;
use leptos_axum::{LeptosRoutes, generate_route_list};

/// It has one thread, since one page has items that are not `Send`.
#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let options = LeptosOptions::builder().output_name("shapes").build();
    let app = axum::Router::new()
        .leptos_routes(&options, generate_route_list(shapes::shell), shapes::shell)
        .nest_service("/pkg", tower_http::services::ServeDir::new(std::env::var("PKG_DIR")?))
        .with_state(options);
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", 0)).await?;
    println!("Listening on http://{}/", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}
