//! Strips style sheets at compile time, since they travel in the wasm.

/// The text of a style sheet file, without its comments and needless white space.
macro_rules! include_css {
    ($path:literal) => {{
        const SOURCE: &[u8] = include_bytes!($path);
        const LEN: usize = $crate::css::strip::<{ SOURCE.len() }>(SOURCE).1;
        const BYTES: &[u8; LEN] = &$crate::css::strip(SOURCE).0;
        match str::from_utf8(BYTES) {
            Ok(text) => text,
            Err(_) => panic!("a style sheet must be UTF-8"),
        }
    }};
}
pub(crate) use include_css;

/// Returns the bytes that are kept, and how many they are. It treats strings as it does other text,
/// so they must hold no white space and no comment marks.
pub(crate) const fn strip<const N: usize>(source: &[u8]) -> ([u8; N], usize) {
    let (mut kept, mut len, mut rest, mut after_space) = ([0; N], 0, source, false);
    while let [byte, following @ ..] = rest {
        rest = following;
        if let (b'/', [b'*', ..]) = (*byte, rest) {
            while !matches!(rest, [b'*', b'/', ..] | [] | [_]) {
                rest = rest.split_at(1).1;
            }
            rest = if let [_, _, after @ ..] = rest { after } else { &[] };
        } else if byte.is_ascii_whitespace() {
            after_space = true;
        } else {
            // A space before a colon may be a descendant combinator, so it stays.
            let follows_mark =
                len == 0 || matches!(kept[len - 1], b'{' | b'}' | b';' | b',' | b':');
            if after_space && !follows_mark && !matches!(*byte, b'{' | b'}') {
                (kept[len], len) = (b' ', len + 1);
            }
            if *byte == b'}' && len > 0 && kept[len - 1] == b';' {
                len -= 1;
            }
            (kept[len], len, after_space) = (*byte, len + 1, false);
        }
    }
    (kept, len)
}
