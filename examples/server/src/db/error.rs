//! Why a request was refused, and how that is told over HTTP.

use axum::{
    http::StatusCode,
    response::{IntoResponse, Response},
};
use leptos::prelude::{ServerFnError, use_context};
use leptos_axum::ResponseOptions;
use leptos_sortable::{order::DocumentError, sql::SqlError};
use sqlx::error::ErrorKind;

use super::MAX_ORDER_BYTES;
use crate::api::{ERROR_KIND, FINAL};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("user and list names have 1 to 64 letters, digits or hyphens")]
    BadName,
    #[error("another user has signed in since this page was opened")]
    OtherUser,
    #[error("this list has no item {0}")]
    UnknownItem(i64),
    #[error("the board has no such column")]
    UnknownColumn,
    #[error("that is not an order: {0}")]
    BadOrder(#[from] DocumentError),
    #[error("the order is larger than the limit of {MAX_ORDER_BYTES} bytes")]
    OrderTooLarge,
    #[error("the list is changing too quickly; try again")]
    Busy,
    #[error("{0}")]
    Refused(SqlError),
    #[error("a rule of the database does not allow it")]
    Constraint,
    #[error("the database failed")]
    Database(SqlError),
}

impl From<SqlError> for Error {
    fn from(error: SqlError) -> Self {
        match &error {
            SqlError::Busy => Self::Busy,
            SqlError::Cycle
            | SqlError::UnknownParent
            | SqlError::UnknownItem
            | SqlError::UnknownNeighbour => Self::Refused(error),
            SqlError::Database(sqlx::Error::Database(cause))
                if cause.kind() != ErrorKind::Other =>
            {
                Self::Constraint
            }
            _ => Self::Database(error),
        }
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        SqlError::from(error).into()
    }
}

impl Error {
    /// The answer of a server function. Without a status of its own, every error would be a 500.
    pub fn into_server_fn_error(self) -> ServerFnError {
        self.log();
        if let Some(response) = use_context::<ResponseOptions>() {
            response.set_status(self.status());
        }
        if self.is_final() {
            ServerFnError::Args(self.to_string())
        } else {
            ServerFnError::new(self)
        }
    }

    /// Whether the same request would always fail. One from a user who has been signed out may yet succeed.
    fn is_final(&self) -> bool {
        !matches!(self, Self::OtherUser | Self::Busy | Self::Database(_))
    }

    fn status(&self) -> StatusCode {
        match self {
            Self::BadName | Self::BadOrder(_) => StatusCode::BAD_REQUEST,
            Self::OtherUser => StatusCode::FORBIDDEN,
            Self::Refused(_) | Self::Constraint => StatusCode::UNPROCESSABLE_ENTITY,
            Self::UnknownItem(_) | Self::UnknownColumn => StatusCode::NOT_FOUND,
            Self::OrderTooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            Self::Busy => StatusCode::CONFLICT,
            Self::Database(_) => StatusCode::INTERNAL_SERVER_ERROR,
        }
    }

    /// The database's own message is for the log, and not for the visitor.
    fn log(&self) {
        if let Self::Database(cause) = self {
            eprintln!("{cause}");
        }
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        self.log();
        let kind = if self.is_final() { FINAL } else { "passing" };
        (self.status(), [(ERROR_KIND, kind)], self.to_string()).into_response()
    }
}
