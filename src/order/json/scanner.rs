//! The grammar of JSON.

use super::{Json, append_digit};

/// Bounds the recursion.
const DEEPEST: usize = 128;
/// The letters that may follow a backslash, and what they stand for.
pub(super) const ESCAPES: &[(u8, u8)] = &[
    (b'"', b'"'),
    (b'\\', b'\\'),
    (b'/', b'/'),
    (b'b', 8),
    (b'f', 12),
    (b'n', b'\n'),
    (b'r', b'\r'),
    (b't', b'\t'),
];

pub(super) struct Number<'a> {
    pub(super) sign: i64,
    pub(super) whole: &'a [u8],
    pub(super) fraction: &'a [u8],
    pub(super) exponent: i64,
}

/// Each method moves past what it has read, and gives `None` where the text is not that.
pub(super) struct Scanner<'a> {
    pub(super) text: &'a str,
    pub(super) at: usize,
    /// How many names and values it has met.
    pub(super) values: usize,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0, values: 0 }
    }

    /// Past the end it is 0, which is valid nowhere.
    fn peek(&self) -> u8 {
        self.text.as_bytes().get(self.at).copied().unwrap_or(0)
    }

    pub(super) fn take(&mut self, byte: u8) -> bool {
        let found = self.peek() == byte;
        self.at += usize::from(found);
        found
    }

    fn expect(&mut self, word: &str) -> Option<()> {
        word.bytes().all(|byte| self.take(byte)).then_some(())
    }

    fn space(&mut self) {
        while matches!(self.peek(), b' ' | b'\t' | b'\n' | b'\r') {
            self.at += 1;
        }
    }

    /// A value, and the white space around it.
    pub(super) fn value(&mut self, depth: usize) -> Option<Json<'a>> {
        self.space();
        self.values += 1;
        let start = self.at;
        match self.peek() {
            b'"' => self.string()?,
            b'[' if depth < DEEPEST => self.members(b']', depth + 1)?,
            b'{' if depth < DEEPEST => self.members(b'}', depth + 1)?,
            b't' => self.expect("true")?,
            b'f' => self.expect("false")?,
            b'n' => self.expect("null")?,
            _ => _ = self.number()?,
        }
        let value = self.text.get(start..self.at);
        self.space();
        value.map(Json)
    }

    fn members(&mut self, close: u8, depth: usize) -> Option<()> {
        self.at += 1;
        self.space();
        let mut is_first = true;
        while !self.take(close) {
            if !std::mem::take(&mut is_first) {
                self.expect(",")?;
            }
            if close == b'}' {
                self.value(DEEPEST).filter(|name| name.opens_with(b'"'))?;
                self.expect(":")?;
            }
            self.value(depth)?;
        }
        Some(())
    }

    /// The name and value after `mark`.
    pub(super) fn field(&mut self, mark: u8) -> Option<(Json<'a>, Json<'a>)> {
        let name = if self.take(mark) { self.value(0)? } else { return None };
        self.take(b':');
        Some((name, self.value(0)?))
    }

    fn string(&mut self) -> Option<()> {
        self.at += 1;
        loop {
            let byte = Some(self.peek()).filter(|&byte| byte >= b' ')?;
            self.at += 1;
            match byte {
                b'"' => return Some(()),
                b'\\' => _ = self.escape()?,
                _ => {}
            }
        }
    }

    /// What follows a backslash.
    pub(super) fn escape(&mut self) -> Option<char> {
        for &(letter, meaning) in ESCAPES {
            if self.take(letter) {
                return Some(meaning.into());
            }
        }
        let high = self.code_unit()?;
        if !(0xD800..0xDC00).contains(&high) {
            return char::from_u32(high);
        }
        self.expect("\\")?;
        let low = self.code_unit().filter(|low| (0xDC00..0xE000).contains(low))?;
        char::from_u32(0x10000 + ((high & 0x3FF) << 10 | low & 0x3FF))
    }

    fn code_unit(&mut self) -> Option<u32> {
        self.expect("u")?;
        let mut unit = 0;
        for _ in 0..4 {
            unit = unit << 4 | char::from(self.peek()).to_digit(16)?;
            self.at += 1;
        }
        Some(unit)
    }

    pub(super) fn number(&mut self) -> Option<Number<'a>> {
        let sign = if self.take(b'-') { -1 } else { 1 };
        let whole = if self.take(b'0') { b"0" } else { self.digits()? };
        let fraction = if self.take(b'.') { self.digits()? } else { &[] };
        let mut exponent = 0;
        if self.take(b'e') || self.take(b'E') {
            let sign = if !self.take(b'+') && self.take(b'-') { -1 } else { 1 };
            for &digit in self.digits()? {
                exponent = append_digit(exponent, sign * i64::from(digit - b'0'));
            }
        }
        Some(Number { sign, whole, fraction, exponent })
    }

    fn digits(&mut self) -> Option<&'a [u8]> {
        let start = self.at;
        while self.peek().is_ascii_digit() {
            self.at += 1;
        }
        self.text.as_bytes().get(start..self.at).filter(|digits| !digits.is_empty())
    }
}
