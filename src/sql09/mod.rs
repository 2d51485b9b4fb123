//! The module `sql`, from the same source, for sqlx 0.9. It needs Rust 1.94.
#![allow(clippy::duplicate_mod, reason = "the files are compiled once for each version of sqlx")]

#[path = "../sql/checks.rs"]
mod checks;
#[path = "../sql/connection.rs"]
mod connection;
mod driver;
#[path = "../sql/error.rs"]
mod error;
#[path = "../sql/gap.rs"]
mod gap;
#[path = "../sql/list.rs"]
mod list;
#[path = "../sql/lock.rs"]
mod lock;
#[path = "../sql/methods.rs"]
mod methods;
#[path = "../sql/statements.rs"]
mod statements;

pub use error::SqlError;
pub use list::{SqlList, Value};
