use super::driver::sqlx;

const POSTGRES_DEADLOCK: &str = "40P01";
const SQLITE_BUSY: u16 = 5;
const SQLITE_LOCKED: u16 = 6;

/// Why a list in a database was not changed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SqlError {
    /// The list does not have the item to move.
    #[error("the list does not have the item")]
    UnknownItem,
    /// The list does not have the item that was named as `before`, nor any that was named as `after`.
    #[error("the list does not have the item to go before")]
    UnknownNeighbour,
    /// In a tree, the table has no row with the parent's id, or none that `within` lets through.
    #[error("the tree does not have the parent")]
    UnknownParent,
    /// In a tree, the row would end up inside its own subtree.
    #[error("the item cannot move inside itself")]
    Cycle,
    /// Two of the rows have one id, so the list needs another `within`.
    #[error("two of the rows have the same id; narrow the list down with `within`")]
    DuplicateId,
    /// The key column does not sort by bytes, so `ORDER BY` would give wrong orders. The text names the cure.
    #[error("{0}")]
    Collation(String),
    /// The app's PostgreSQL transaction has this isolation level, at which it would miss other writers' moves.
    #[error("a move needs a transaction that is READ COMMITTED, and this one is {0}")]
    Isolation(String),
    /// Another writer was in the way: a deadlock, a busy or locked SQLite file, or a key that it
    /// took without the lock. The transaction can be tried again.
    #[error("the list is changing too quickly; try again")]
    Busy,
    /// Any other fault.
    #[error("the database failed: {0}")]
    Database(#[source] sqlx::Error),
}

impl From<sqlx::Error> for SqlError {
    fn from(error: sqlx::Error) -> Self {
        let code = error.as_database_error().and_then(|error| error.code());
        let is_a_race =
            is_unique_violation(&error) || code.is_some_and(|code| is_about_locks(&code));
        if is_a_race { Self::Busy } else { Self::Database(error) }
    }
}

pub(super) fn is_unique_violation(error: &sqlx::Error) -> bool {
    error.as_database_error().is_some_and(|error| error.is_unique_violation())
}

fn is_about_locks(code: &str) -> bool {
    // PostgreSQL's codes have five characters, often all digits. SQLite's are shorter.
    if code.len() == 5 {
        return code == POSTGRES_DEADLOCK;
    }
    // The low byte of an extended code, such as BUSY_RECOVERY, is its primary code.
    code.parse::<u16>().is_ok_and(|code| matches!(code & 0xff, SQLITE_BUSY | SQLITE_LOCKED))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_busy_or_locked_code_is_a_race() {
        // BUSY with _RECOVERY, _SNAPSHOT and _TIMEOUT; LOCKED with _SHAREDCACHE and _VTAB.
        for code in ["5", "261", "517", "773", "6", "262", "518", POSTGRES_DEADLOCK] {
            assert!(is_about_locks(code), "{code}");
        }
    }

    #[test]
    fn other_faults_are_not() {
        // 22021 is PostgreSQL's "invalid byte sequence", and has the low byte of SQLite's BUSY.
        for code in ["1", "11", "13", "266", "22021", "42P01", ""] {
            assert!(!is_about_locks(code), "{code}");
        }
    }
}
