//! JSON, read in place and only as deep as asked, so that one bad entry does not take the good ones
//! with it. serde_json would add 8 KB of gzipped wasm; the tests hold this reader against it.

mod scanner;

use std::borrow::Cow;

use scanner::{ESCAPES, Number, Scanner};

use super::{DocumentError, Order};

/// No order has more values than this, whatever shape the text has.
const MOST_VALUES: usize = Order::MAX_ENTRIES * 16;

/// The text of one value, known to be valid.
#[derive(Clone, Copy)]
pub(super) struct Json<'a>(pub(super) &'a str);

/// Checks the size, and drops a byte-order mark and the white space around the text.
pub(super) fn trimmed(text: &str) -> Result<&str, DocumentError> {
    if text.len() > Order::MAX_BYTES {
        return Err(DocumentError::TooLarge);
    }
    let mut text = text.trim_ascii();
    while let Some(rest) = text.strip_prefix("\u{feff}").or_else(|| text.strip_suffix("\u{feff}")) {
        text = rest.trim_ascii();
    }
    Ok(text)
}

impl<'a> Json<'a> {
    /// Reads one value. With `whole`, nothing may follow it.
    pub(super) fn parse(text: &'a str, whole: bool) -> Result<Self, DocumentError> {
        let mut scanner = Scanner::new(text);
        let value = scanner.value(0).filter(|_| !whole || scanner.at == text.len());
        if scanner.values > MOST_VALUES {
            return Err(DocumentError::TooManyEntries);
        } else if let Some(value) = value {
            return Ok(value);
        }
        let (mut line, mut column) = (1usize, 1usize);
        for byte in text.bytes().take(scanner.at) {
            (line, column) = if byte == b'\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        Err(DocumentError::Damaged(format!(
            "the JSON breaks off or is invalid at line {line}, column {column}"
        )))
    }

    pub(super) fn opens_with(self, mark: u8) -> bool {
        self.0.as_bytes().first() == Some(&mark)
    }

    /// Puts each named field's value in its place in `found`. A null counts as missing.
    pub(super) fn fields(self, names: &[&str], found: &mut [Option<Self>]) {
        let mut scanner = Scanner::new(self.0);
        let mut mark = b'{';
        while let Some((name, value)) = scanner.field(mark) {
            let name = name.text();
            for (wanted, found) in names.iter().zip(&mut *found) {
                if name.as_deref() == Some(wanted) && found.is_none() && !value.opens_with(b'n') {
                    *found = Some(value);
                }
            }
            mark = b',';
        }
    }

    /// The elements, if this is a list. More than an order can hold are an error.
    pub(super) fn entries(self) -> Result<Option<Vec<Self>>, DocumentError> {
        let mut scanner = Scanner::new(self.0);
        if !scanner.take(b'[') {
            return Ok(None);
        }
        let mut entries = Vec::new();
        while let Some(entry) = scanner.value(0) {
            if entries.len() == Order::MAX_ENTRIES {
                return Err(DocumentError::TooManyEntries);
            }
            entries.push(entry);
            scanner.take(b',');
        }
        Ok(Some(entries))
    }

    pub(super) fn text(self) -> Option<Cow<'a, str>> {
        let inner = self.0.strip_prefix("\"")?.strip_suffix("\"")?;
        if inner.bytes().all(|byte| byte != b'\\') {
            return Some(Cow::Borrowed(inner));
        }
        let (mut scanner, mut text) = (Scanner::new(inner), String::new());
        while let Some(character) = inner.get(scanner.at..)?.chars().next() {
            scanner.at += character.len_utf8();
            text.push(if character == '\\' { scanner.escape()? } else { character });
        }
        Some(Cow::Owned(text))
    }

    /// A whole number, however it is written, brought within the range of `i64`.
    pub(super) fn integer(self) -> Option<i64> {
        let mut scanner = Scanner::new(self.0);
        let Number { sign, whole, fraction, exponent } = scanner.number()?;
        let mut places = exponent.saturating_add(whole.len() as i64);
        let mut value = 0i64;
        for &digit in whole.iter().chain(fraction) {
            if places > 0 {
                value = append_digit(value, sign * i64::from(digit - b'0'));
                places -= 1;
            } else if digit != b'0' {
                return None;
            }
        }
        Some((0..places.min(20)).fold(value, |value, _| append_digit(value, 0)))
    }
}

/// Saturates. `saturating_mul` would bring 128-bit arithmetic into the wasm.
pub(super) fn append_digit(value: i64, digit: i64) -> i64 {
    (1..10).fold(value, |sum, _| sum.saturating_add(value)).saturating_add(digit)
}

/// Appends `text` as a JSON string.
pub(super) fn write_text(out: &mut String, text: &str) {
    out.push('"');
    let mut rest = text;
    while let Some(at) = rest.bytes().position(|byte| byte < b' ' || byte == b'"' || byte == b'\\')
        && let Some((plain, special)) = rest.split_at_checked(at)
        && let [byte, ..] = *special.as_bytes()
    {
        out.push_str(plain);
        if let Some(&(letter, _)) = ESCAPES.iter().find(|pair| pair.1 == byte) {
            out.push('\\');
            out.push(letter.into());
        } else {
            out.push_str(if byte < 16 { "\\u000" } else { "\\u001" });
            out.push(b"0123456789abcdef"[usize::from(byte % 16)].into());
        }
        rest = special.get(1..).unwrap_or("");
    }
    out.push_str(rest);
    out.push('"');
}
