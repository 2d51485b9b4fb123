//! A cookie, which the server can read too.

use std::any::Any;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use http::{header::COOKIE, request::Parts};
use leptos::prelude::with_context;
use miniz_oxide::{deflate::compress_to_vec_zlib, inflate::decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use wasm_bindgen::JsCast;
use web_sys::HtmlDocument;

use super::{
    broadcast::Broadcast,
    error::StoreError,
    traits::{Cookie, Store},
    web::LocalStore,
};

/// What browsers keep of a name, `=` and a value together.
const MAX_COOKIE_BYTES: usize = 4096;
/// For the cookies of all orders together. Many servers refuse a request whose `Cookie` header has
/// more than 8 KB, and the site has cookies of its own.
const BUDGET_BYTES: usize = 5000;
const PREFIX: &str = "sortable-";
/// Bounds the work that a request's cookie can cause the server.
const MAX_TEXT_BYTES: usize = 256 * 1024;
/// 400 days, the longest that browsers allow.
const MAX_AGE_SECONDS: u32 = 400 * 24 * 60 * 60;
const ESCAPED_IN_NAME: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

/// One cookie, so that the server's HTML already has the user's order and no row moves on
/// hydration. Open tabs follow each other's writes. Needs the `cookie` feature.
///
/// ```
/// use leptos_sortable::{store::CookieStore, use_order};
///
/// # fn sidebar() {
/// let order = use_order(CookieStore::new("sidebar"));
/// # }
/// ```
///
/// The server only reads. With `leptos_axum` it finds the request by itself; any other server
/// needs [`with_request_header`](Self::with_request_header). The HTML now differs by user, so a
/// shared cache must not keep it, or must heed `Vary: Cookie`.
///
/// The cookie is named `sortable-NAME`, and has `Path=/`, `SameSite=Lax` and, on https, `Secure`.
/// It lasts 400 days from the last visit. Its value is the text, compressed with zlib, in URL-safe base64. A damaged
/// text is copied to `sortable-NAME.damaged` in `localStorage` before it is replaced.
///
/// A cookie travels with every request, so it suits short lists. It is written only once the user has
/// changed the order. One holds 4,096 bytes, and those of all orders together 5,000. `use_order` leaves
/// out absent items to fit. A write that still does not fit gives [`StoreError::CookieTooLarge`] or
/// [`StoreError::CookiesOverBudget`], and leaves the earlier cookie as it was.
#[derive(Clone, Debug)]
pub struct CookieStore {
    name: String,
    /// The cookie's value in the request that the server is answering.
    requested: Option<String>,
    broadcast: Broadcast,
}

impl CookieStore {
    /// The store under this name, which may be any text. On the server, call it inside a component,
    /// where it takes the cookie from the `http::request::Parts` in context.
    pub fn new(name: impl Into<String>) -> Self {
        let name = format!("{PREFIX}{}", utf8_percent_encode(&name.into(), ESCAPED_IN_NAME));
        let requested = with_context(|request: &Parts| {
            // HTTP/2 may split the cookies over several headers, and others' need not be ASCII.
            let mut headers = request.headers.get_all(COOKIE).iter();
            headers.find_map(|header| find(&String::from_utf8_lossy(header.as_bytes()), &name))
        });
        Self { broadcast: Broadcast::new("cookie", &name), requested: requested.flatten(), name }
    }

    /// Gives the server the request's whole `Cookie` header. The browser ignores it.
    ///
    /// ```
    /// use leptos_sortable::store::{CookieStore, Store};
    ///
    /// let store = CookieStore::new("sidebar").with_request_header("theme=dark; lang=de");
    /// assert_eq!(store.get(), Ok(None));
    /// ```
    #[must_use]
    pub fn with_request_header(mut self, header: &str) -> Self {
        self.requested = find(header, &self.name);
        self
    }

    /// A write that makes this cookie no larger is always allowed.
    fn check_budget(&self, cookies: &str, value: &str) -> Result<(), StoreError> {
        let others =
            pairs(cookies).filter(|(name, _)| name.starts_with(PREFIX) && *name != self.name);
        let bytes = |(name, value): (&str, &str)| name.len() + "=".len() + value.len() + "; ".len();
        let size = others.map(bytes).sum::<usize>() + bytes((&self.name, value));
        let grows = find(cookies, &self.name).is_none_or(|old| old.len() < value.len());
        if grows && size > BUDGET_BYTES {
            return Err(StoreError::CookiesOverBudget { size, limit: BUDGET_BYTES });
        }
        Ok(())
    }

    /// The text as a value that fits. A browser would drop a larger one without a word.
    fn encode(&self, text: &str) -> Result<String, StoreError> {
        let value = BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9));
        let size = self.name.len() + "=".len() + value.len();
        if size > MAX_COOKIE_BYTES {
            Err(StoreError::CookieTooLarge { size, limit: MAX_COOKIE_BYTES })
        } else if text.len() > MAX_TEXT_BYTES {
            Err(StoreError::CookieTooLarge { size: text.len(), limit: MAX_TEXT_BYTES })
        } else {
            Ok(value)
        }
    }

    fn write(&self, document: &HtmlDocument, value: &str) -> Result<(), StoreError> {
        let is_https = document.url().is_ok_and(|url| url.starts_with("https:"));
        let secure = if is_https { "; Secure" } else { "" };
        let name = &self.name;
        let cookie =
            format!("{name}={value}; Path=/; Max-Age={MAX_AGE_SECONDS}; SameSite=Lax{secure}");
        document.set_cookie(&cookie).map_err(|_| StoreError::Blocked)?;
        // A browser that blocks cookies ignores the write. Reading also waits for the write to
        // land, so that the tabs that are told of it do not find the earlier cookie.
        if find(&cookies(document)?, name).ok_or(StoreError::Dropped)? == value {
            self.broadcast.announce();
        }
        Ok(())
    }
}

impl Cookie for CookieStore {
    fn name(&self) -> &str {
        &self.name
    }

    fn renew(&self) {
        if let Some(document) = document()
            && let Some(value) = cookies(&document).ok().and_then(|all| find(&all, &self.name))
        {
            // If this fails, the cookie lasts as long as it did.
            _ = self.write(&document, &value);
        }
    }
}

impl Store for CookieStore {
    fn get(&self) -> Result<Option<String>, StoreError> {
        let value = match document() {
            Some(document) => find(&cookies(&document)?, &self.name),
            None => self.requested.clone(),
        };
        // A value that does not decode is passed on as it is, to be reported as damaged.
        Ok(value.map(|value| decode(&value).unwrap_or(value)))
    }

    fn set(&self, text: &str) -> Result<(), StoreError> {
        let value = self.encode(text)?;
        let document = document().ok_or(StoreError::Blocked)?;
        self.check_budget(&cookies(&document)?, &value)?;
        self.write(&document, &value)
    }

    /// Not in a cookie, which would travel with every request.
    fn set_aside(&self, damaged: &str) -> Result<(), StoreError> {
        LocalStore::new(&self.name).set_aside(damaged)
    }

    fn watch(&self, changed: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        self.broadcast.listen(changed)
    }

    fn is_readable_on_server(&self) -> bool {
        true
    }

    fn as_cookie(&self) -> Option<&dyn Cookie> {
        Some(self)
    }
}

fn document() -> Option<HtmlDocument> {
    if !crate::HAS_JAVASCRIPT {
        return None;
    }
    // Every document has `cookie`, though web-sys offers it only on this type.
    Some(web_sys::window()?.document()?.unchecked_into())
}

/// It throws in a sandboxed frame.
fn cookies(document: &HtmlDocument) -> Result<String, StoreError> {
    document.cookie().map_err(|_| StoreError::Blocked)
}

/// The names and values in a `Cookie` header or in `document.cookie`.
fn pairs(cookies: &str) -> impl Iterator<Item = (&str, &str)> {
    cookies.split(';').filter_map(|cookie| cookie.trim().split_once('='))
}

fn find(cookies: &str, name: &str) -> Option<String> {
    let (_, value) = pairs(cookies).find(|&(found, value)| found == name && !value.is_empty())?;
    Some(value.to_owned())
}

fn decode(value: &str) -> Option<String> {
    let compressed = BASE64_URL_SAFE_NO_PAD.decode(value).ok()?;
    String::from_utf8(decompress_to_vec_zlib_with_limit(&compressed, MAX_TEXT_BYTES).ok()?).ok()
}

#[cfg(test)]
mod tests {
    use leptos::prelude::{Owner, provide_context};
    use proptest::prelude::*;

    use super::*;

    fn cookie(name: &str, text: &str) -> String {
        let store = CookieStore::new(name);
        format!("{}={}", store.name, store.encode(text).unwrap())
    }

    fn read(name: &str, header: &str) -> Option<String> {
        CookieStore::new(name).with_request_header(header).get().unwrap()
    }

    proptest! {
        #[test]
        fn any_name_and_text_make_one_plain_cookie(name: String, text: String) {
            let cookie = cookie(&name, &text);
            let others = cookie.replace(|c: char| c.is_ascii_alphanumeric() || "-_.%".contains(c), "");
            prop_assert_eq!(others, "=");
            prop_assert_eq!(read(&name, &format!("a=b; x{cookie}x; {cookie}; c")), Some(text));
        }
    }

    #[test]
    fn the_request_in_context_is_read() {
        let request = http::Request::builder()
            .header(COOKIE, "theme=dark")
            .header(COOKIE, format!("city=Zürich; {}", cookie("side", "text")).as_bytes());
        Owner::new().with(|| {
            provide_context(request.body(()).unwrap().into_parts().0);
            assert_eq!(CookieStore::new("side").get(), Ok(Some("text".into())));
            assert_eq!(CookieStore::new("other").get(), Ok(None));
        });
    }

    #[test]
    fn the_budget_counts_the_cookies_of_orders_and_lets_one_shrink() {
        let (store, filler) = (CookieStore::new("a"), "x".repeat(2480));
        let cookies = format!("session={filler}; sortable-a={filler}; sortable-b={filler}");
        assert_eq!(store.check_budget(&cookies, &"x".repeat(2494)), Ok(()));
        let error = StoreError::CookiesOverBudget { size: 5001, limit: 5000 };
        assert_eq!(store.check_budget(&cookies, &"x".repeat(2495)), Err(error));
        assert_eq!(store.check_budget(&format!("{cookies}; sortable-c={filler}"), &filler), Ok(()));
    }

    #[test]
    fn the_server_neither_writes_nor_watches() {
        let store = CookieStore::new("side");
        assert_eq!(store.set("text"), Err(StoreError::Blocked));
        assert!(store.watch(Box::new(|| {})).is_none());
    }

    #[test]
    fn fifteen_panels_with_more_fields_take_under_half_a_cookie() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut word = || (0..8).map(|_| random.lowercase()).collect::<String>();
        let panels: Vec<_> = (0..15u64)
            .map(|index| {
                serde_json::json!({
                    "id": word(), "group": word(), "key": word(), "moved": 1797735388123 + index * 7919,
                    "title": word(), "colour": word(), "icon": word(),
                })
            })
            .collect();
        let text = serde_json::json!({ "version": 1, "items": panels }).to_string();
        assert!(cookie("sidebar", &text).len() < MAX_COOKIE_BYTES / 2);
    }

    #[test]
    fn a_text_too_long_to_read_is_neither_written_nor_unpacked() {
        let text = " ".repeat(MAX_TEXT_BYTES + 1);
        let error = StoreError::CookieTooLarge { size: text.len(), limit: MAX_TEXT_BYTES };
        assert_eq!(CookieStore::new("side").set(&text), Err(error));
        let value = BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9));
        assert_eq!(read("side", &format!("sortable-side={value}")), Some(value));
        assert_eq!(read("side", &cookie("side", &text[1..])).as_deref(), Some(&text[1..]));
    }
}
