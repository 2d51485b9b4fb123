//! The ways in which JSON may spell a document.

use leptos_sortable::order::{DocumentError, Order};
use serde_json::{Value, json};

fn merged(entry: &str) -> Result<Order, DocumentError> {
    let mut order = Order::seeded(1);
    order.merge(&format!(r#"{{"version":1,"clock":1,"items":[{entry}]}}"#))?;
    Ok(order)
}

#[test]
fn names_and_ids_may_be_escaped() {
    assert!(merged(r#"{"\u0069d":"\uD83D\ude00","key":"\u0041"}"#).unwrap().key("😀").is_some());
}

#[test]
fn a_null_is_missing_and_the_first_of_two_values_counts() {
    let order = merged(r#"{"id":"a","group":null,"key":null,"key":"A","key":"B"}"#).unwrap();
    assert_eq!(order.key("a").unwrap().as_str(), "A");
}

#[test]
fn any_character_in_an_id_is_written_and_read_back() {
    for character in ('\0'..='\u{ff}').chain(['\u{2028}', '\u{feff}', '😀']) {
        let id = format!("{character}x{character}");
        let mut order = Order::seeded(1);
        order.set_items([&id]).unwrap();
        assert!(order.to_json().contains(&format!(r#"{{"id":{},"#, json!(id))), "{id:?}");
        let mut reopened = Order::seeded(2);
        reopened.merge(&order.to_json()).unwrap();
        assert_eq!(reopened.key(&id), order.key(&id));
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
        ("1e300", i64::MAX),
        ("-9223372036854775808", i64::MIN),
        ("-1e21", i64::MIN),
    ] {
        assert_eq!(hint(text), Some(number), "{text}");
    }
    assert_eq!(["1.5", "12e-1", "1e-300", "\"1\"", "true"].map(hint), [None; 5]);
}

#[test]
fn deep_nesting_is_damage_and_spares_the_other_entries() {
    let mut order = Order::seeded(1);
    let text =
        format!(r#"{{"version":1,"items":[{},{{"id":"a","key":"A"}}]}}"#, "[".repeat(1_000_000));
    assert!(matches!(order.merge(&text), Err(DocumentError::Damaged(_))));
    assert!(order.key("a").is_some());
}

#[test]
fn deep_nesting_is_damage_even_if_it_is_valid() {
    let deep = format!("{}{}", "[".repeat(100_000), "]".repeat(100_000));
    let entry = format!(r#"{{"id":"a","key":"A","extra":{deep}}}"#);
    assert!(matches!(merged(&entry), Err(DocumentError::Damaged(_))));
    assert!(matches!(Order::seeded(1).import("", &deep), Err(DocumentError::Damaged(_))));
}

#[test]
fn a_number_beyond_any_float_is_damage_and_spares_the_other_entries() {
    let mut order = Order::seeded(1);
    let text = r#"{"version":1,"items":[{"id":"a","key":"A","hint":1e999},{"id":"b","key":"B"}]}"#;
    assert!(matches!(order.merge(text), Err(DocumentError::Damaged(_))));
    assert!(order.key("b").is_some());
}
