//! A connection that does not return to its pool in the middle of a transaction.

use super::driver::sqlx::{Database, pool::PoolConnection};

/// Closes its connection if it is dropped while it still has it.
///
/// If sqlx 0.8 is cancelled while it waits for PostgreSQL's answer to `BEGIN`, it does not roll back.
/// The pool's next user would then write inside a transaction that nobody commits.
pub(super) struct CloseIfCancelled<Db: Database>(Option<PoolConnection<Db>>);

impl<Db: Database> CloseIfCancelled<Db> {
    pub(super) fn new() -> Self {
        Self(None)
    }

    pub(super) fn guard(&mut self, connection: PoolConnection<Db>) -> &mut Db::Connection {
        self.0.insert(connection)
    }

    pub(super) fn return_to_pool(mut self) {
        self.0 = None;
    }
}

impl<Db: Database> Drop for CloseIfCancelled<Db> {
    fn drop(&mut self) {
        drop(self.0.take().map(PoolConnection::detach));
    }
}
