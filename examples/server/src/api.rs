//! Calls to the server, and whether one that has failed is worth repeating.

use gloo_net::http::{Request, RequestBuilder};
use leptos::web_sys::AbortSignal;
use serde::{Serialize, de::DeserializeOwned};

const TIMEOUT_MS: u32 = 10_000;

/// Each has a sentence that names the cause.
pub enum Failure {
    /// The server has said no.
    Refused(String),
    /// No answer has come, so the server may or may not have done it.
    Unanswered(String),
}

pub async fn get<T: DeserializeOwned>(url: &str) -> Result<T, Failure> {
    let text = call(Request::get(url), None, 200).await?;
    serde_json::from_str(&text).map_err(|_| foreign_answer(200))
}

pub async fn post(url: &str, body: &impl Serialize) -> Result<(), Failure> {
    let body = serde_json::to_string(body).map_err(|error| Failure::Refused(error.to_string()))?;
    let request = Request::post(url).header("content-type", "application/json");
    call(request, Some(body), 204).await.map(drop)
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
    // The server gives its causes as plain text. A page, or nothing, comes from someone else.
    let is_plain =
        response.headers().get("content-type").is_some_and(|it| it.contains("text/plain"));
    match response.status() {
        status if status == success => Ok(text),
        status if !is_plain || text.is_empty() => Err(foreign_answer(status)),
        408 | 409 | 429 | 500.. => Err(Failure::Unanswered(text)),
        _ => Err(Failure::Refused(text)),
    }
}

fn foreign_answer(status: u16) -> Failure {
    Failure::Unanswered(format!(
        "a gateway or a sign-in page answered in the server's place (status {status})"
    ))
}
