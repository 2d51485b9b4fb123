//! Serves the page and its API on loopback.
//!
//! `PORT` defaults to 3000, `DATABASE_URL` to a SQLite file, and `PKG_DIR`, where the browser's
//! build is, to `pkg`.

mod db;

use axum::{
    Json, Router,
    extract::{DefaultBodyLimit, Path, Query, Request, State},
    http::{StatusCode, header},
    response::{IntoResponse, Response},
    routing::{get, post},
};
use db::{Db, Error, Scope};
use leptos::prelude::*;
use serde::Deserialize;
use server::{App, Loaded, Move, Task};

const PAGE_CSS: &str = ":root { color-scheme: light dark } main { max-width: 28rem; margin: 3rem auto; padding: 0 1rem; font: 15px system-ui }";

/// `?user=NAME` stands in for signing in. A real app takes the owner from its own session.
#[derive(Deserialize)]
struct Visitor {
    user: Option<String>,
}

impl Visitor {
    fn scope(self, list: String) -> Result<Scope, Error> {
        Scope::new(self.user.unwrap_or_else(|| "guest".into()), list)
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let status = match &self {
            Self::BadName => StatusCode::BAD_REQUEST,
            Self::UnknownItem(_) => StatusCode::NOT_FOUND,
            Self::Busy => StatusCode::CONFLICT,
            Self::Database(cause) => {
                eprintln!("database: {cause}");
                StatusCode::INTERNAL_SERVER_ERROR
            }
        };
        (status, self.to_string()).into_response()
    }
}

async fn page(
    State(db): State<Db>,
    Query(visitor): Query<Visitor>,
    request: Request,
) -> Result<Response, Error> {
    let loaded = Loaded(db.tasks(&visitor.scope("today".into())?).await?);
    let options = LeptosOptions::builder().output_name("server").build();
    let shell = move || {
        view! {
            <!DOCTYPE html>
            <html lang="en">
                <head>
                    <meta charset="utf-8"/>
                    <meta name="viewport" content="width=device-width, initial-scale=1"/>
                    <title>"Today"</title>
                    <link rel="icon" href="data:,"/>
                    <link rel="stylesheet" href="/style.css"/>
                    <HydrationScripts options=options.clone()/>
                </head>
                <body><App/></body>
            </html>
        }
    };
    let render = leptos_axum::render_app_to_stream_in_order_with_context(
        move || provide_context(loaded.clone()),
        shell,
    );
    Ok(render(request).await)
}

async fn tasks(
    State(db): State<Db>,
    Path(list): Path<String>,
    Query(visitor): Query<Visitor>,
) -> Result<Json<Vec<Task>>, Error> {
    db.tasks(&visitor.scope(list)?).await.map(Json)
}

async fn move_task(
    State(db): State<Db>,
    Path(list): Path<String>,
    Query(visitor): Query<Visitor>,
    Json(request): Json<Move>,
) -> Result<StatusCode, Error> {
    db.move_task(&visitor.scope(list)?, request).await?;
    Ok(StatusCode::NO_CONTENT)
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let setting =
        |name: &str, default: &str| std::env::var(name).unwrap_or_else(|_| default.into());
    let port: u16 = setting("PORT", "3000").parse().map_err(|_| "PORT must be a port number")?;
    let db = Db::open(&setting("DATABASE_URL", "sqlite://tasks.db?mode=rwc")).await?;
    any_spawner::Executor::init_tokio()?;

    let style = || async {
        ([(header::CONTENT_TYPE, "text/css")], [leptos_sortable::THEME, PAGE_CSS].concat())
    };
    let app = Router::new()
        .route("/", get(page))
        .route("/style.css", get(style))
        .route("/api/lists/{list}", get(tasks))
        .route("/api/lists/{list}/moves", post(move_task))
        .nest_service("/pkg", tower_http::services::ServeDir::new(setting("PKG_DIR", "pkg")))
        .layer(DefaultBodyLimit::max(1024))
        .with_state(db);
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", port)).await?;
    println!("Listening on http://{}/", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}
