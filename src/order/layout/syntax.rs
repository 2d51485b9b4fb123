//! Says why a text that someone has typed or pasted is not JSON.

use serde::de;

use crate::order::{format::json, types::DocumentError};

/// Checks that the text is JSON. The error names what people write in its place.
pub(in crate::order) fn check_syntax(text: &str) -> Result<(), DocumentError> {
    let reason = match json::check(text) {
        Err(DocumentError::Damaged(_)) if text.is_empty() => "it is empty".into(),
        Err(DocumentError::Damaged(reason)) => reason + hint(text).unwrap_or_default(),
        result => return result,
    };
    Err(DocumentError::Damaged(reason))
}

/// What the first fault in a text is likely to be, where serde_json says only what it expected.
fn hint(text: &str) -> Option<&'static str> {
    let error = serde_json::from_str::<de::IgnoredAny>(text).err()?;
    let line = text.lines().nth(error.line().checked_sub(1)?)?;
    Some(match line.get(error.column().checked_sub(1)?..)?.chars().next()? {
        _ if error.is_eof() => "; the text breaks off there",
        '`' => "; take away the backticks around it",
        '/' | '#' => "; JSON has no comments",
        '\'' | '‘' | '’' | '“' | '”' | '„' => "; JSON needs straight double quotes",
        '\u{a0}' => "; that is a no-break space",
        '\0' | '\u{fffd}' => "; save the file as UTF-8",
        _ => return None,
    })
}
