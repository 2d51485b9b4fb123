//! Serves the pages on a free port of loopback, and the browser's build from `PKG_DIR`.

use leptos::prelude::*;
use leptos_axum::{LeptosRoutes, generate_route_list};
use tokio::runtime::Builder;

/// It has several threads only if `THREADS` is set, since one page has items that are not `Send`.
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut runtime = match std::env::var("THREADS") {
        Ok(_) => Builder::new_multi_thread(),
        Err(_) => Builder::new_current_thread(),
    };
    runtime.worker_threads(4).enable_all().build()?.block_on(serve())
}

async fn serve() -> Result<(), Box<dyn std::error::Error>> {
    let options = LeptosOptions::builder().output_name("shapes").build();
    let app = axum::Router::new()
        .leptos_routes(&options, generate_route_list(shapes::shell), shapes::shell)
        .nest_service("/pkg", tower_http::services::ServeDir::new(std::env::var("PKG_DIR")?))
        .with_state(options);
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", 0)).await?;
    println!("Listening on http://{}/", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}
