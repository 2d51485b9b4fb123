//! Trying again after losing a race with another request.

use std::time::Duration;

use super::Error;

/// Runs `work` until it gives something other than `Busy`, for up to 20 times.
pub async fn retrying<T, Work>(work: impl Fn() -> Work) -> Result<T, Error>
where
    Work: Future<Output = Result<T, Error>>,
{
    for attempt in 0..20 {
        match work().await {
            Err(Error::Busy) => tokio::time::sleep(Duration::from_millis(attempt)).await,
            result => return result,
        }
    }
    Err(Error::Busy)
}
