use leptos_sortable::{
    ItemId,
    order::{DocumentError, Item, Order, Place},
    store::MemoryStore,
};

use crate::support::*;

fn imported(text: &str) -> Result<Vec<String>, DocumentError> {
    let mut order = Order::seeded(1);
    order.import("", text)?;
    Ok(order.absent().map(|item| item.id().to_owned()).collect())
}

#[test]
fn order_managers_array_order_is_the_order() {
    let text = include_str!("../data/order-manager-export.json");
    let pretty = format!("{:#}", serde_json::from_str::<serde_json::Value>(text).unwrap());
    let expected = [
        ("crm", "deals", 0.5),
        ("notes", "inbox", 1.0),
        ("mail", "inbox", 1.0),
        ("mail", "drafts", 2.0),
        ("mail", "sent", 3.0),
        ("crm", "contact", 0.0),
    ];
    let ids = expected.map(|(group, id, _)| ItemId::grouped(group, id));
    for text in [text, &format!("\u{feff}{}\r\n", pretty.replace('\n', "\r\n"))] {
        let mut order = Order::seeded(1);
        order.import("", text).unwrap();
        let items =
            ids.iter().zip(expected).rev().map(|(id, (.., hint))| Item::new(id).with_hint(hint));
        assert_eq!(order.set_items(items), Ok(vec![]));
        assert!(order.items("").eq(&ids));
    }
}

#[test]
fn arrays_and_bars_may_hold_any_ids() {
    let cases: [(&str, &[&str]); 9] = [
        (r#"["b|", "", 7, "b|", "\u0000"]"#, &["b|", "", "7", "\0"]),
        ("\u{feff}c|a b|ü\r\n", &["c", "a b", "ü"]),
        ("[x]|{y}", &["[x]", "{y}"]),
        ("3|1|2", &["3", "1", "2"]),
        ("42", &["42"]),
        ("a||b|", &["a", "b"]),
        (r#""b|a""#, &["b", "a"]),
        ("[]", &[]),
        ("", &[]),
    ];
    for (text, expected) in cases {
        assert_eq!(imported(text).unwrap(), expected, "{text}");
    }
}

#[test]
fn home_made_lists_are_read_before_and_after_the_items_come() {
    for text in [
        "c,a,b",
        "c, a, b,",
        "c;a;b",
        "c\na\nb\n",
        "c\r\na\r\n\r\nb",
        "c\ra\rb",
        "c\ta\tb",
        "c,\na,\nb",
        "c | a | b",
        "c,a,b|",
        r#""c,a,b""#,
        r#""[\"c\",\"a\",\"b\"]""#,
    ] {
        assert_eq!(imported(text).unwrap(), ["c", "a", "b"], "{text}");
        let mut order = order_of("abc");
        order.import("", text).unwrap();
        assert_eq!((shown(&order), order.absent().count()), ("cab".into(), 0), "{text}");
    }
    assert_eq!(imported("[3, 1, 2]").unwrap(), ["3", "1", "2"]);
    let mut order = order_of("abc");
    order.import("", "c a b").unwrap();
    assert_eq!(shown(&order), "cab");
}

#[test]
fn no_text_is_taken_as_one_odd_id() {
    for text in [
        "c:a:b",
        "c/a/b",
        "c a x",
        "c%2Ca%2Cb",
        "item[]=c&item[]=a",
        "'c','a','b'",
        r#""c","a","b""#,
        "[c, a, b]",
        "c,1\na,2",
        "c=1;a=2",
        "- c\n- a",
        "c|a\nb|d",
        "[object Object],[object Object]",
        "undefined",
        "null",
    ] {
        assert!(matches!(imported(text), Err(DocumentError::Damaged(_))), "{text}");
        assert!(order_of("abc").import("", text).is_err(), "{text}");
    }
    assert!(order_of("abc").import("", "c-a-b").unwrap_err().to_string().contains("c-a-b"));
}

#[test]
fn one_known_id_is_imported_whatever_it_holds() {
    for id in ["b", "Smith, J.", "a b", "x|y", "[x]", "null"] {
        let mut order = Order::seeded(1);
        order.set_items(["a", id]).unwrap();
        order.import("other", id).unwrap();
        assert_eq!((ids(order.items("other")), order.absent().count()), (id.into(), 0));
    }
}

#[test]
fn a_hint_may_be_a_number_in_a_string() {
    let mut order = Order::seeded(1);
    order.import("", r#"{"order":[{"id":"a","orderHint":"2"}]}"#).unwrap();
    assert!(order.to_json().contains(r#""hint":2000000"#));
}

#[test]
fn bad_text_is_refused_with_its_cause() {
    let cases = [
        (r#"["a|b","#, "line 1"),
        ("// exported\n[\"a\"]", "line 1"),
        (r#"{"items":[]}"#, "\"order\""),
        (r#"["a", true]"#, "index 1"),
        (r#"{"order":[{"id":"a","orderHint":"x"}]}"#, "index 0"),
        ("a\0|\0b\0", "UTF-8"),
        (&("[".repeat(200) + &"]".repeat(200)), "limit of 127 levels"),
        (&"a|".repeat(Order::MAX_ENTRIES + 1), "200,000"),
    ];
    for (text, cause) in cases {
        assert!(imported(text).unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn importing_at_every_start_never_undoes_a_move() {
    let store = MemoryStore::default();
    let start = || {
        let mut order = order_of("abcd");
        order.import("", "c|b|a").unwrap();
        order.save(&store).unwrap();
        order
    };
    let mut order = start();
    assert_eq!(shown(&order), "cbad");
    assert_eq!(order.import("", "c|b|a"), Ok(vec![]));
    order.move_to("a", Place::first()).unwrap();
    order.save(&store).unwrap();
    assert_eq!(shown(&start()), "acbd");
}

#[test]
fn hints_that_the_imported_text_lacks_do_not_undo_it() {
    let mut order = Order::seeded(1);
    order.import("", "b|a").unwrap();
    order.set_items([Item::from("a").with_hint(1.0), Item::from("b").with_hint(2.0)]).unwrap();
    assert_eq!(shown(&order), "ba");
}

#[test]
fn importing_only_absent_items_moves_no_present_one() {
    let mut order = order_of("anb");
    order.move_to("a", Place::last()).unwrap();
    order.import("", "x|y").unwrap();
    assert_eq!(shown(&order), "nba");
}
