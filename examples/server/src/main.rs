//! Serves the pages and their API on loopback.
//!
//! `PORT` defaults to 3000, `DATABASE_URL` to a SQLite file, and `PKG_DIR`, where the browser's
//! build is, to `pkg`. Under cargo-leptos the port and the folder default to its settings.

use axum::{
    Json, Router,
    body::Bytes,
    extract::{DefaultBodyLimit, Path, Query, Request, State},
    http::{HeaderMap, HeaderValue, StatusCode, header, request::Parts},
    middleware::map_response,
    response::{IntoResponse, Response},
    routing::{get, post},
};
use leptos::prelude::*;
use leptos_sortable::Change;
use serde::Deserialize;
use server::{
    User,
    api::{ERROR_KIND, FINAL, MOVE_ID},
    board::{BoardPage, Pages},
    db::{Db, Error, MAX_ORDER_BYTES, Scope, checked_name},
    session::Session,
    sidebar::SidebarPage,
    today::{Loaded, Move, Task, TodayPage},
};

const PAGE_CSS: &str = include_str!("page.css");

/// The user whom a request names.
#[derive(Deserialize)]
struct Visitor {
    user: Option<String>,
}

impl Visitor {
    fn name(self, headers: &HeaderMap) -> Result<String, Error> {
        Session::of(headers).user_or(self.user)
    }

    fn scope(self, list: String, headers: &HeaderMap) -> Result<Scope, Error> {
        Scope::new(self.signed_in(headers)?, list)
    }

    fn signed_in(self, headers: &HeaderMap) -> Result<String, Error> {
        Session::of(headers).check(self.name(headers)?)
    }
}

/// The page to show of each column, from 0, and how many cards it has grown to.
#[derive(Default, Deserialize)]
#[serde(default)]
struct PageNumbers {
    todo: i64,
    doing: i64,
    done: i64,
    todo_size: i64,
    doing_size: i64,
    done_size: i64,
}

fn move_id(headers: &HeaderMap) -> Result<Option<String>, Error> {
    let id = headers.get(MOVE_ID).map(|id| String::from_utf8_lossy(id.as_bytes()).into_owned());
    id.map(checked_name).transpose()
}

fn shell(title: &'static str, page: impl IntoView) -> impl IntoView {
    let options = LeptosOptions::builder().output_name("server").build();
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title>{title}</title>
                <link rel="icon" href="data:,"/>
                <link rel="stylesheet" href="/style.css"/>
                <HydrationScripts options/>
            </head>
            <body>{page}</body>
        </html>
    }
}

/// Signs the user in, and renders a page that has `context`.
async fn render<View: IntoView + 'static>(
    title: &'static str,
    page: fn() -> View,
    user: String,
    context: impl Clone + Send + Sync + 'static,
    request: Request,
) -> Response {
    let (session, cookie) = Session::sign_in(&user);
    let contexts = move || {
        provide_context(User(user.clone()));
        provide_context(session.clone());
        provide_context(context.clone());
    };
    let render = leptos_axum::render_app_to_stream_in_order_with_context(contexts, move || {
        shell(title, page())
    });
    ([(header::SET_COOKIE, cookie)], render(request).await).into_response()
}

async fn today_page(
    State(db): State<Db>,
    Query(visitor): Query<Visitor>,
    request: Request,
) -> Result<Response, Error> {
    let user = visitor.name(request.headers())?;
    let loaded = Loaded(db.tasks(&Scope::new(user.clone(), "today".into())?).await?);
    Ok(render("Today", TodayPage, user, loaded, request).await)
}

async fn board_page(
    State(db): State<Db>,
    Query(visitor): Query<Visitor>,
    request: Request,
) -> Result<Response, Error> {
    let user = visitor.name(request.headers())?;
    let pages = db.pages(&user, [(0, 0); 3]).await?;
    Ok(render("Board", BoardPage, user, pages, request).await)
}

async fn sidebar_page(
    State(db): State<Db>,
    Query(visitor): Query<Visitor>,
    request: Request,
) -> Result<Response, Error> {
    Ok(render("Sidebar", SidebarPage, visitor.name(request.headers())?, db, request).await)
}

/// Taking the body as `Bytes` answers an oversized one with 413, where Leptos would give 500.
async fn server_function(State(db): State<Db>, parts: Parts, body: Bytes) -> impl IntoResponse {
    let session = Session::of(&parts.headers);
    let contexts = move || {
        provide_context(db.clone());
        provide_context(session.clone());
    };
    leptos_axum::handle_server_fns_with_context(contexts, Request::from_parts(parts, body.into()))
        .await
}

/// Otherwise the Back button would show the order as the page first had it.
async fn never_cached(response: Response) -> impl IntoResponse {
    ([(header::CACHE_CONTROL, "no-store")], response)
}

/// What axum itself refuses, such as a body that it cannot read, would be refused again.
async fn mark_refusal(mut response: Response) -> Response {
    if response.status().is_client_error() {
        response.headers_mut().entry(ERROR_KIND).or_insert(HeaderValue::from_static(FINAL));
    }
    response
}

async fn tasks(
    State(db): State<Db>,
    Path(list): Path<String>,
    Query(visitor): Query<Visitor>,
    headers: HeaderMap,
) -> Result<Json<Vec<Task>>, Error> {
    db.tasks(&visitor.scope(list, &headers)?).await.map(Json)
}

async fn move_task(
    State(db): State<Db>,
    Path(list): Path<String>,
    Query(visitor): Query<Visitor>,
    headers: HeaderMap,
    Json(request): Json<Move>,
) -> Result<StatusCode, Error> {
    db.move_task(&visitor.scope(list, &headers)?, move_id(&headers)?.as_deref(), request).await?;
    Ok(StatusCode::NO_CONTENT)
}

async fn cards(
    State(db): State<Db>,
    Query(visitor): Query<Visitor>,
    Query(pages): Query<PageNumbers>,
    headers: HeaderMap,
) -> Result<Json<Pages>, Error> {
    let wanted = [
        (pages.todo, pages.todo_size),
        (pages.doing, pages.doing_size),
        (pages.done, pages.done_size),
    ];
    db.pages(&visitor.signed_in(&headers)?, wanted).await.map(Json)
}

async fn move_card(
    State(db): State<Db>,
    Query(visitor): Query<Visitor>,
    headers: HeaderMap,
    Json(change): Json<Change<i64>>,
) -> Result<StatusCode, Error> {
    db.move_card(&visitor.signed_in(&headers)?, move_id(&headers)?.as_deref(), &change).await?;
    Ok(StatusCode::NO_CONTENT)
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let setting =
        |name: &str, default: &str| std::env::var(name).unwrap_or_else(|_| default.into());
    let address = setting("LEPTOS_SITE_ADDR", "127.0.0.1:3000");
    let built = std::path::Path::new(&setting("LEPTOS_SITE_ROOT", "")).join("pkg");
    let port: u16 = setting("PORT", address.rsplit(':').next().unwrap_or_default())
        .parse()
        .map_err(|_| "PORT must be a port number")?;
    let db = Db::open(&setting("DATABASE_URL", "sqlite://tasks.db?mode=rwc")).await?;
    any_spawner::Executor::init_tokio()?;

    let style = || async {
        ([(header::CONTENT_TYPE, "text/css")], [leptos_sortable::THEME, PAGE_CSS].concat())
    };
    // An order grows when it is quoted inside a request's JSON.
    let order_limit = DefaultBodyLimit::max(4 * MAX_ORDER_BYTES);
    let app = Router::new()
        .route("/", get(today_page))
        .route("/sidebar", get(sidebar_page))
        .route("/board", get(board_page))
        .route("/api/board", get(cards))
        .route("/api/board/moves", post(move_card))
        .route("/api/lists/{list}", get(tasks))
        .route("/api/lists/{list}/moves", post(move_task))
        .route("/api/sidebar/{function}", post(server_function).layer(order_limit))
        .layer(map_response(never_cached))
        .layer(map_response(mark_refusal))
        .route("/style.css", get(style))
        .nest_service(
            "/pkg",
            tower_http::services::ServeDir::new(setting("PKG_DIR", &built.to_string_lossy())),
        )
        .layer(DefaultBodyLimit::max(1024))
        .with_state(db);
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", port)).await?;
    println!("Listening on http://{}/", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}
