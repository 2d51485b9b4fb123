//! Ids in plain text, as SortableJS and home-made stores join them.

use crate::order::{format::MAX_ENTRIES, types::DocumentError};

/// In the order in which they are tried.
const SEPARATORS: [char; 5] = [',', ';', '\n', '\r', '\t'];
/// What JavaScript stores for a value that is missing.
const NO_VALUE: [&str; 5] = ["null", "undefined", "NaN", "true", "false"];

/// The ids that the order has, which tell how to split a text that could be split in several ways.
pub(crate) struct KnownIds<'a> {
    pub(crate) has: &'a dyn Fn(&str) -> bool,
    /// Whether the app has given any items yet.
    pub(crate) any: bool,
}

/// Splits the text. A piece that looks like several ids, or like part of some other format, is an
/// error unless it is a known id.
pub(super) fn split<'a>(
    text: &'a str,
    known: &KnownIds<'_>,
) -> Result<Vec<&'a str>, DocumentError> {
    // SortableJS's ids may hold any other punctuation.
    let ids = pieces(text, '|', known)?;
    let [text] = ids[..] else { return check(ids, known, |id| id.contains(['\n', '\r'])) };
    if (known.has)(text) {
        return Ok(ids);
    }
    if let Some(separator) = SEPARATORS.into_iter().find(|&separator| text.contains(separator)) {
        let is_odd = |id: &str| {
            id.contains(SEPARATORS)
                || id.contains(['"', '=', '[', ']', '{', '}', '<', '>'])
                || id.starts_with(['\'', '('])
                || id.starts_with("- ")
        };
        return check(pieces(text, separator, known)?, known, is_odd);
    }
    let words = pieces(text, ' ', known)?;
    if words.iter().all(|word| (known.has)(word)) {
        return Ok(words);
    }
    let is_word = text.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_');
    if is_word && !known.any && !NO_VALUE.contains(&text) {
        return Ok(ids);
    }
    Err(DocumentError::Damaged(format!(
        "\"{}\" is not a known id, nor ids parted by bars, commas, semicolons, tabs or lines",
        excerpt(text)
    )))
}

fn pieces<'a>(
    text: &'a str,
    separator: char,
    known: &KnownIds<'_>,
) -> Result<Vec<&'a str>, DocumentError> {
    if text.split(separator).count() > MAX_ENTRIES {
        return Err(DocumentError::TooManyEntries);
    }
    let trim = |id: &'a str| if (known.has)(id) { id } else { id.trim_ascii() };
    Ok(text.split(separator).map(trim).filter(|id| !id.is_empty()).collect())
}

fn check<'a>(
    ids: Vec<&'a str>,
    known: &KnownIds<'_>,
    is_odd: fn(&str) -> bool,
) -> Result<Vec<&'a str>, DocumentError> {
    match ids.iter().find(|id| is_odd(id) && !(known.has)(id)) {
        Some(id) => Err(DocumentError::Damaged(format!(
            "\"{}\" has quotes, markup or a second separator; give such ids as a JSON array",
            excerpt(id)
        ))),
        None => Ok(ids),
    }
}

fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
}
