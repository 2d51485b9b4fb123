//! Calls to the server, and whether one that has failed is worth repeating.

use gloo_net::http::{Request, RequestBuilder};
use leptos::web_sys::AbortSignal;
use serde::{Serialize, de::DeserializeOwned};

/// The header with a move's id.
pub const MOVE_ID: &str = "idempotency-key";
/// The header of each error that is the server's own, since a proxy's 404 or 401 may be plain text too. Its value is
/// [`FINAL`] if the same request would fail again.
pub const ERROR_KIND: &str = "error-kind";
pub const FINAL: &str = "final";
const TIMEOUT_MS: u32 = 10_000;

/// Each has a sentence that names the cause.
pub enum Failure {
    /// The server has said no.
    Refused(String),
    /// The server may or may not have done it, and may do it later.
    Unanswered(String),
}

pub async fn get<T: DeserializeOwned>(url: &str) -> Result<T, String> {
    let text = call(Request::get(url), None, 200).await;
    let text = text.map_err(|(Failure::Refused(cause) | Failure::Unanswered(cause))| cause)?;
    serde_json::from_str(&text).map_err(|_| foreign_answer(200))
}

pub async fn post(url: &str, id: &str, body: &impl Serialize) -> Result<(), Failure> {
    let request = Request::post(url).header("content-type", "application/json").header(MOVE_ID, id);
    call(request, Some(serde_json::json!(body).to_string()), 204).await.map(drop)
}

async fn call(
    request: RequestBuilder,
    body: Option<String>,
    success: u16,
) -> Result<String, Failure> {
    let timeout = AbortSignal::timeout_with_u32(TIMEOUT_MS);
    let no_answer = |_| {
        let cause =
            if timeout.aborted() { "did not answer in time" } else { "could not be reached" };
        Failure::Unanswered(format!("the server {cause}"))
    };
    let request = request.abort_signal(Some(&timeout)).body(body).map_err(no_answer)?;
    let response = request.send().await.map_err(no_answer)?;
    let text = response.text().await.map_err(no_answer)?;
    match response.headers().get(ERROR_KIND).as_deref() {
        _ if response.status() == success => Ok(text),
        Some(FINAL) => Err(Failure::Refused(text)),
        Some(_) => Err(Failure::Unanswered(text)),
        None => Err(Failure::Unanswered(foreign_answer(response.status()))),
    }
}

fn foreign_answer(status: u16) -> String {
    format!("a gateway or a sign-in page answered in the server's place (status {status})")
}
