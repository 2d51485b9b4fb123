//! The document's own JSON reader and writer, against serde_json.

use fastrand::Rng;
use leptos_sortable::{
    ItemId,
    order::{DocumentError, Order},
};
use serde_json::{Value, json};

const PIECES: &[&str] = &[
    "[", "]", "{", "}", ",", ":", " ", "\n", "\u{c}", "\"", "\"a\"", "\"k\":", "\\", "\\\"", "\\n",
    "\\/", "\\x", "\\u", "\\u00e9", "\\uD83D", "\\ude00", "é", "\t", "\0", "0", "1", "12", "-",
    "+", ".", "e", "E", "true", "fals", "false", "null", "[]", "{}",
];

fn soup(rng: &mut Rng) -> String {
    (0..rng.usize(1..7)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
}

fn merged(entry: &str) -> Result<Order, DocumentError> {
    let mut order = Order::seeded(1);
    order.merge(&format!(r#"{{"version":1,"clock":1,"items":[{entry}]}}"#))?;
    Ok(order)
}

#[test]
fn it_takes_exactly_the_json_that_serde_json_takes() {
    let (mut rng, mut valid) = (Rng::with_seed(1), 0);
    for round in 0..90_000 {
        let (start, end) = [("", ""), ("[", "]"), ("{\"k\":", "}")][round % 3];
        let entry = format!(r#"{{"id":"a","key":"A","extra":[{start}{}{end}]}}"#, soup(&mut rng));
        // A number too large for a float is still JSON.
        let theirs = serde_json::from_str::<Value>(&format!("[{entry}]"));
        if !theirs.as_ref().is_err_and(|error| error.to_string().contains("out of range")) {
            let is_json =
                merged(&entry).err().is_none_or(|error| !error.to_string().contains("JSON"));
            assert_eq!(is_json, theirs.is_ok(), "{entry}");
            valid += usize::from(is_json);
        }
    }
    assert!(valid > 2000);
}

#[test]
fn strings_read_as_serde_json_reads_them() {
    let (mut rng, mut valid) = (Rng::with_seed(2), 0);
    for _ in 0..30_000 {
        let string = format!("\"{}\"", soup(&mut rng));
        if let Ok(id) = serde_json::from_str::<String>(&string) {
            let order = merged(&format!(r#"{{"\u0069d":{string},"key":"A"}}"#)).unwrap();
            assert_eq!(order.absent().collect::<Vec<_>>(), [&ItemId::new(&id)], "{string}");
            valid += 1;
        }
    }
    assert!(valid > 2000);
    let pair = merged(r#"{"id":"\uD83D\ude00","key":"A"}"#).unwrap();
    assert!(pair.key("😀").is_some());
}

#[test]
fn every_character_is_written_as_serde_json_writes_it() {
    for character in ('\0'..='\u{ff}').chain(['\u{2028}', '\u{feff}', '😀']) {
        let (mut order, id) = (Order::seeded(1), format!("{character}x{character}"));
        order.set_items([&id]).unwrap();
        assert!(order.to_json().contains(&format!(r#"{{"id":{},"#, json!(id))), "{id:?}");
    }
}

#[test]
fn a_whole_number_counts_however_it_is_written() {
    let hint = |text: &str| {
        let order = merged(&format!(r#"{{"id":"a","key":"A","hint":{text}}}"#)).ok()?;
        serde_json::from_str::<Value>(&order.to_json()).unwrap()["items"][0]["hint"].as_i64()
    };
    for text in ["1200", "1200.00", "12e2", "1.2E+3", "120000e-2", "0.0012e6"] {
        assert_eq!([hint(text), hint(&format!("-{text}"))], [Some(1200), Some(-1200)], "{text}");
    }
    for (text, number) in [
        ("-0", 0),
        ("0e99999999999999999999", 0),
        ("9223372036854775806", i64::MAX - 1),
        ("9223372036854776000", i64::MAX),
        ("1e99999999999999999999", i64::MAX),
        ("-9223372036854775808", i64::MIN),
        ("-1e21", i64::MIN),
    ] {
        assert_eq!(hint(text), Some(number), "{text}");
    }
    assert_eq!(["1.5", "12e-1", "1e-99999999999999999999", "\"1\"", "true"].map(hint), [None; 5]);
}

#[test]
fn deep_nesting_is_damage_and_spares_the_other_entries() {
    let mut order = Order::seeded(1);
    let text =
        format!(r#"{{"version":1,"items":[{},{{"id":"a","key":"A"}}]}}"#, "[".repeat(1_000_000));
    assert!(matches!(order.merge(&text), Err(DocumentError::Damaged(_))));
    assert!(order.key("a").is_some());
}
