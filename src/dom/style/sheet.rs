//! Embeds a stylesheet without its comments and spacing, which every app would download.

/// As `include_str!`, for CSS.
macro_rules! include_css {
    ($path:literal) => {{
        const SOURCE: &[u8] = include_bytes!($path);
        const KEPT: ([u8; SOURCE.len()], usize) = $crate::dom::style::sheet::strip(SOURCE);
        const BYTES: [u8; KEPT.1] = *KEPT.0.first_chunk().unwrap();
        match str::from_utf8(&BYTES) {
            Ok(rules) => rules,
            Err(_) => panic!("a stylesheet is not UTF-8"),
        }
    }};
}
pub(crate) use include_css;

/// Returns the bytes that are kept, and their number. Our sheets break lines only between rules and declarations.
pub(crate) const fn strip<const N: usize>(mut source: &[u8]) -> ([u8; N], usize) {
    let (mut kept, mut count, mut is_comment) = ([0; N], 0, false);
    loop {
        source = match source {
            [] => return (kept, count),
            [b'/', b'*', rest @ ..] | [b'*', b'/', rest @ ..] => {
                is_comment = !is_comment;
                rest
            }
            [b'\n', rest @ ..] => rest.trim_ascii_start(),
            [b' ', rest @ ..] if matches!(rest, [b'{' | b'}' | b'!', ..]) => rest,
            [byte @ (b'{' | b';' | b':'), b' ', rest @ ..] => {
                kept[count] = *byte;
                count += !is_comment as usize;
                rest
            }
            [byte, rest @ ..] => {
                kept[count] = *byte;
                count += !is_comment as usize;
                rest
            }
        };
    }
}

#[test]
fn comments_and_indentation_go() {
    let (kept, count) =
        strip::<60>(b"/* Why\n  so */\na b,\n  c {\n  top: calc(2 * 1px / 3);\n}\n");
    assert_eq!(&kept[..count], b"a b,c{top:calc(2 * 1px / 3);}");
}
