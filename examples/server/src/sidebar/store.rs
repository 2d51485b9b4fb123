//! The server functions, and the store that calls them.

use leptos::{prelude::*, server_fn::codec::Json};
use leptos_sortable::store::{AsyncStore, StoreError, Versioned};
use serde::{Deserialize, Serialize};

#[cfg(feature = "ssr")]
use crate::{
    db::{Db, Error},
    session::Session,
};

/// A user who has saved nothing yet has no text, and version 0.
#[derive(Clone, Serialize, Deserialize)]
pub struct StoredOrder {
    pub text: Option<String>,
    pub version: i64,
}

#[server(prefix = "/api/sidebar", endpoint = "load", input = Json)]
pub async fn load_order(user: String) -> Result<StoredOrder, ServerFnError> {
    let (db, user) = (expect_context::<Db>(), checked_user(user)?);
    db.sidebar(user).await.map_err(Error::into_server_fn_error)
}

/// Returns `false`, and writes nothing, if someone else has saved since `version` was read.
#[server(prefix = "/api/sidebar", endpoint = "save", input = Json)]
pub async fn save_order(user: String, text: String, version: i64) -> Result<bool, ServerFnError> {
    let (db, user) = (expect_context::<Db>(), checked_user(user)?);
    db.set_sidebar_if_version(user, &text, version).await.map_err(Error::into_server_fn_error)
}

#[cfg(feature = "ssr")]
fn checked_user(user: String) -> Result<String, ServerFnError> {
    expect_context::<Session>().check(user).map_err(Error::into_server_fn_error)
}

pub struct ServerStore {
    pub user: String,
}

impl AsyncStore for ServerStore {
    async fn get_versioned(&self) -> Result<Versioned, StoreError> {
        let stored = load_order(self.user.clone()).await.map_err(store_error)?;
        Ok(Versioned::new(stored.text, stored.version))
    }

    async fn set_if_version(&self, text: String, version: String) -> Result<bool, StoreError> {
        let version = version.parse().map_err(StoreError::other)?;
        save_order(self.user.clone(), text, version).await.map_err(store_error)
    }

    async fn get(&self) -> Result<Option<String>, StoreError> {
        Ok(load_order(self.user.clone()).await.map_err(store_error)?.text)
    }

    /// Never called, since every read gives a version.
    async fn set(&self, _text: String) -> Result<(), StoreError> {
        Err(StoreError::other("the server takes only conditional writes"))
    }
}

fn store_error(error: ServerFnError) -> StoreError {
    match error {
        ServerFnError::Request(_) => StoreError::other("the server could not be reached"),
        ServerFnError::ServerError(message) => StoreError::Other(message),
        ServerFnError::Args(message) => StoreError::Permanent(message),
        // Its message would quote the whole page.
        ServerFnError::Deserialization(_) => {
            StoreError::other("a gateway or a sign-in page answered in the server's place")
        }
        error => StoreError::other(error),
    }
}
