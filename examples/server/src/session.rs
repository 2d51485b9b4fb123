//! A stand-in for signing in: opening a page as `?user=NAME` makes the browser that user's.
//!
//! There is no password, and a caller without the cookie is believed. A real app takes the user from
//! its own session. What it should keep is [`Session::check`].

use axum::http::{HeaderMap, header};
use percent_encoding::{NON_ALPHANUMERIC, percent_decode, utf8_percent_encode};

use crate::db::{Error, checked_name};

const COOKIE: &str = "signed-in-as=";

/// Who is signed in, if anyone.
#[derive(Clone)]
pub struct Session(Option<String>);

impl Session {
    /// Also returns the `Set-Cookie` header's value.
    pub fn sign_in(user: &str) -> (Self, String) {
        let encoded = utf8_percent_encode(user, NON_ALPHANUMERIC);
        (Self(Some(user.into())), format!("{COOKIE}{encoded}; Path=/; HttpOnly; SameSite=Lax"))
    }

    pub fn of(headers: &HeaderMap) -> Self {
        // As bytes, since the site's other cookies need not be ASCII.
        let lines = headers.get_all(header::COOKIE).into_iter();
        let mut cookies = lines.flat_map(|line| line.as_bytes().split(|byte| *byte == b';'));
        let user = cookies.find_map(|it| it.trim_ascii().strip_prefix(COOKIE.as_bytes()));
        Self(user.map(|user| percent_decode(user).decode_utf8_lossy().into_owned()))
    }

    /// The user whom a request names, or else whoever is signed in.
    pub fn user_or(&self, named: Option<String>) -> Result<String, Error> {
        checked_name(named.or_else(|| self.0.clone()).unwrap_or_else(|| "guest".into()))
    }

    /// Each call names the user whom its page was made for. If someone else has signed in since, the
    /// call is refused, so that a tab that was left open cannot mix one user's order into another's.
    pub fn check(&self, user: String) -> Result<String, Error> {
        let user = checked_name(user)?;
        match &self.0 {
            Some(signed_in) if *signed_in != user => Err(Error::OtherUser),
            _ => Ok(user),
        }
    }
}
