//! Trying again after losing a race with another request.

use std::time::Duration;

use super::Error;

const TRIES: u64 = 20;
const POSTGRES_DEADLOCK: &str = "40P01";
const SQLITE_BUSY: u16 = 5;
const SQLITE_LOCKED: u16 = 6;

/// Runs `work` until it gives something other than `Busy` or a race in the database.
pub async fn retrying<T, Work>(work: impl Fn() -> Work) -> Result<T, Error>
where
    Work: Future<Output = Result<T, Error>>,
{
    for attempt in 0..TRIES {
        match work().await {
            Err(Error::Busy) => {}
            Err(Error::Database(error)) if is_a_race(&error) => {}
            result => return result,
        }
        tokio::time::sleep(Duration::from_millis(fastrand::u64(..=attempt * 2))).await;
    }
    Err(Error::Busy)
}

/// Another request took the same key, or the same locks.
fn is_a_race(error: &sqlx::Error) -> bool {
    error.as_database_error().is_some_and(|error| {
        error.is_unique_violation() || error.code().is_some_and(|code| is_about_locks(&code))
    })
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
    use std::{borrow::Cow, cell::Cell};

    use sqlx::error::{DatabaseError, ErrorKind};

    use super::*;

    #[derive(Debug, thiserror::Error)]
    #[error("code {0}")]
    struct Coded(&'static str);

    impl DatabaseError for Coded {
        fn code(&self) -> Option<Cow<'_, str>> {
            Some(self.0.into())
        }
        fn message(&self) -> &str {
            self.0
        }
        fn kind(&self) -> ErrorKind {
            ErrorKind::Other
        }
        fn as_error(&self) -> &(dyn std::error::Error + Send + Sync + 'static) {
            self
        }
        fn as_error_mut(&mut self) -> &mut (dyn std::error::Error + Send + Sync + 'static) {
            self
        }
        fn into_error(self: Box<Self>) -> Box<dyn std::error::Error + Send + Sync> {
            self
        }
    }

    async fn gets_past(code: &'static str) -> bool {
        let has_failed = Cell::new(false);
        let fail_once = || async {
            if has_failed.replace(true) {
                Ok(())
            } else {
                Err(sqlx::Error::from(Coded(code)).into())
            }
        };
        retrying(fail_once).await.is_ok()
    }

    #[tokio::test]
    async fn every_busy_or_locked_code_is_retried() {
        // BUSY with _RECOVERY, _SNAPSHOT and _TIMEOUT; LOCKED with _SHAREDCACHE and _VTAB.
        for code in ["5", "261", "517", "773", "6", "262", "518", POSTGRES_DEADLOCK] {
            assert!(gets_past(code).await, "{code}");
        }
    }

    #[tokio::test]
    async fn other_faults_are_not() {
        // 22021 is PostgreSQL's "invalid byte sequence", and has the low byte of SQLite's BUSY.
        for code in ["1", "11", "13", "266", "22021", "42P01", ""] {
            assert!(!gets_past(code).await, "{code}");
        }
    }
}
