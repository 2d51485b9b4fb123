//! The store that all tabs share, and what the network does to a call.

use super::stamps::Stamps;
use crate::{
    persistence::{Answer, Call},
    store::{StoreError, Versioned},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// It answers at once, and tells the other tabs of each write, as localStorage does.
    Local,
    /// A local one that is written only for changes, and holds this many bytes.
    #[cfg(feature = "cookie")]
    Cookie(usize),
    /// A slow one with only `get` and `set`.
    Plain,
    Versioned,
}

impl Kind {
    pub(super) fn is_slow(self) -> bool {
        matches!(self, Self::Plain | Self::Versioned)
    }
}

/// What becomes of one call.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Fate {
    /// Milliseconds on the way there, and on the way back.
    Arrives(u64, u64),
    /// It fails without reaching the store.
    Refused,
    /// The same, with a fault that will not pass.
    Forbidden,
    /// It reaches the store, and then fails.
    AnswerFails,
    /// It never reaches the store, and never answers.
    Hangs,
    /// It reaches the store, and never answers.
    AnswerHangs,
    /// Something else answers in the store's place, and the store sees nothing.
    Intercepted(&'static str),
    /// A read's text breaks off halfway.
    CutShort,
}

#[derive(Default)]
pub(super) struct Server {
    pub(super) text: Option<String>,
    pub(super) version: u64,
    /// Every text that it has had.
    pub(super) history: Vec<Stamps>,
    pub(super) keeps_damaged: bool,
    pub(super) kept: Vec<String>,
}

impl Server {
    pub(super) fn stamps(&self) -> Stamps {
        self.history.last().cloned().unwrap_or_default()
    }

    pub(super) fn write(&mut self, text: Option<&str>) {
        self.text = text.map(String::from);
        self.version += 1;
        self.history.push(Stamps::of(text));
    }

    pub(super) fn answer(&mut self, kind: Kind, call: &Call) -> Answer {
        match call {
            Call::Get => {
                let version = (kind == Kind::Versioned).then(|| self.version.to_string());
                Answer::Read(Ok(Versioned { text: self.text.clone(), version }))
            }
            #[cfg(feature = "cookie")]
            Call::Set { text, .. } if matches!(kind, Kind::Cookie(limit) if text.len() > limit) => {
                Answer::Written(Err(StoreError::CookieTooLarge { size: text.len(), limit: 0 }))
            }
            Call::Set { text, version } => {
                let is_current = version.as_ref().is_none_or(|it| *it == self.version.to_string());
                if is_current {
                    self.write(Some(text));
                }
                Answer::Written(Ok(is_current))
            }
            Call::Append { .. } => Answer::Appended(false),
            Call::KeepDamaged(text) => {
                let keeps = self.keeps_damaged && self.text.as_ref() == Some(text);
                self.kept.extend(keeps.then(|| text.clone()));
                Answer::Kept(Ok(keeps))
            }
        }
    }
}

pub(super) fn failure(call: &Call) -> Answer {
    failure_with(call, StoreError::other("offline"))
}

pub(super) fn failure_with(call: &Call, error: StoreError) -> Answer {
    match call {
        Call::Get => Answer::Read(Err(error)),
        Call::Set { .. } => Answer::Written(Err(error)),
        Call::Append { .. } => Answer::Appended(false),
        Call::KeepDamaged(_) => Answer::Kept(Err(error)),
    }
}

/// A page with the status 200, such as a sign-in page. To a plain `set` it looks like a success.
pub(super) fn intercepted(call: &Call, page: &str) -> Answer {
    match call {
        Call::Get => Answer::Read(Ok(Versioned { text: Some(page.into()), version: None })),
        Call::Set { version: None, .. } => Answer::Written(Ok(true)),
        _ => failure(call),
    }
}
