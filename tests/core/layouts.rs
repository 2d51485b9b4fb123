use leptos_sortable::{
    ItemId, ListId,
    order::{DocumentError, Item, Layout, Order, OrderError, Place},
};

use crate::support::*;

fn main_list(ids: &str) -> Layout {
    Layout::new().list(ListId::MAIN, ids.chars())
}

#[test]
fn a_saved_orders_text_is_restored_any_number_of_times() {
    let mut order = order_of("abcd");
    order.move_to("d", Place::first()).unwrap();
    order.set_hidden("b", true).unwrap();
    let (text, layout) = (order.to_json(), order.layout());
    assert_eq!(serde_json::from_str::<Layout>(&text).unwrap(), layout);
    for _ in 0..3 {
        order.move_to("a", Place::last()).unwrap();
        order.set_hidden("b", false).unwrap();
        order.set_size("c", Some(90)).unwrap();
        order.apply(&Layout::from_json(&text).unwrap()).unwrap();
        assert_eq!((shown(&order).as_str(), order.layout()), ("dabc", layout.clone()));
    }
    assert!(order.import("", &text).unwrap_err().to_string().contains("`Order::apply`"));
}

#[test]
fn ids_that_the_app_lacks_wait_for_their_items() {
    let mut order = order_of("abc");
    order.apply(&main_list("cxa").hidden(["y"])).unwrap();
    assert_eq!(shown(&order), "cab");
    let mut next = Order::seeded(2);
    next.merge(&order.to_json()).unwrap();
    next.set_items("abcxy".chars()).unwrap();
    assert_eq!((shown(&next).replace('y', "").as_str(), next.is_hidden("y")), ("cxab", true));
}

#[test]
fn a_preset_shows_what_it_lists_and_leaves_the_rest_alone() {
    let mut order = order_of("abc");
    order.apply(&main_list("ab").hidden(["a", "c"]).folded(["b"])).unwrap();
    order.apply(&main_list("ba")).unwrap();
    assert_eq!(order.layout(), main_list("bac").hidden(["c"]));
}

#[test]
fn applying_what_is_in_force_leaves_no_trace() {
    let mut order = order_of("abc");
    order.set_hidden("a", true).unwrap();
    order.set_hidden("a", false).unwrap();
    order.set_history_limit(10);
    let text = order.to_json();
    assert_eq!(order.apply(&order.layout()), Ok(vec![]));
    assert_eq!((order.to_json(), order.can_undo(), order.is_arranged()), (text, false, false));
}

#[test]
fn too_many_ids_are_refused_and_nothing_changes() {
    let mut order = order_of("ab");
    let layout = Layout::new().list("other", 0..Order::MAX_ENTRIES - 1).hidden(["a"]);
    assert_eq!(order.apply(&layout), Err(OrderError::TooManyItems));
    assert_eq!(order.layout(), main_list("ab"));
}

#[test]
fn undoing_a_reset_brings_back_all_of_it_even_for_an_item_that_has_returned() {
    let mut order = order_of("abcd");
    order.move_to("d", Place::first().in_list("right")).unwrap();
    order.set_open("a", false).unwrap();
    order.set_hidden("b", true).unwrap();
    order.set_size("d", Some(70)).unwrap();
    let before = order.layout();
    order.remove("d").unwrap();
    order.reset_all();
    order.add("d").unwrap();
    assert_eq!((order.layout(), order.is_arranged()), (main_list("abcd"), false));
    order.undo();
    assert_eq!((order.layout(), order.is_arranged()), (before, true));
    order.redo();
    assert_eq!(order.layout(), main_list("abcd"));
}

#[test]
fn new_hints_do_not_move_a_group() {
    let items = |hints: [f64; 3]| {
        let ids =
            [("g", "a"), ("h", "b"), ("h", "c")].map(|(group, id)| ItemId::grouped(group, id));
        let hinted = ids.into_iter().zip(hints).map(|(id, hint)| Item::new(&id).with_hint(hint));
        hinted.chain([Item::new("z")])
    };
    let mut order = Order::seeded(1);
    order.set_items(items([50.0, 1.0, 2.0])).unwrap();
    order.set_items(items([35.0, 20.0, 10.0])).unwrap();
    assert_eq!(shown(&order), "acbz");
    order.update(&ItemId::grouped("g", "a"), 5.0).unwrap();
    assert_eq!(shown(&order), "acbz");
}

#[test]
fn a_person_can_write_the_json() {
    let text = r#"{"lists": [{"items": ["a", 7]}, {"parent": "a", "items": [{"group": "g", "id": "b"}]}],
        "folded": ["a"], "open": [7], "sizes": [{"item": "a", "pixels": 80}]}"#;
    let layout = main_list("a7").list(ListId::under("a"), [ItemId::grouped("g", "b")]);
    assert_eq!(Layout::from_json(text), Ok(layout.folded(["a"]).open([7]).size("a", 80)));
    assert_eq!(Layout::from_json("{}"), Ok(Layout::new()));
}

#[test]
fn a_size_is_read_to_the_nearest_pixel_and_null_is_nothing() {
    let sizes = [("240.0", 240), ("240.5", 241), ("240.4", 240), ("2.4e2", 240)];
    for (text, pixels) in sizes.into_iter().chain([(r#""240""#, 240), (r#"" 240.5 px""#, 241)]) {
        let text = format!(r#"{{"sizes": [{{"item": "a", "pixels": {text}}}]}}"#);
        assert_eq!(Layout::from_json(&text), Ok(Layout::new().size("a", pixels)), "{text}");
    }
    let nulls = r#"{"lists": [{"name": null, "parent": null, "items": ["a"]}], "hidden": null}"#;
    assert_eq!(Layout::from_json(nulls), Ok(main_list("a")));
}

#[test]
fn a_bad_text_is_refused_with_its_cause() {
    let many: Vec<_> = (0..=Order::MAX_ENTRIES).collect();
    let cases = [
        ("", "it is empty"),
        ("\u{feff} \r\n", "it is empty"),
        (r#"{"hidden": ["a"],}"#, "trailing comma"),
        (r#"{"hidden": ["a""#, "breaks off"),
        ("// mine\n{}", "no comments"),
        ("```json\n{}\n```", "backticks"),
        ("{“hidden”: []}", "straight double quotes"),
        ("{'hidden': []}", "straight double quotes"),
        ("{\u{a0}}", "no-break space"),
        ("{\0}\0", "UTF-8"),
        (r#"{"sizes": [{"item": "a", "pixels": "1,200"}]}"#, "\"1,200\" is no number of pixels"),
        (r#"{"sizes": [{"item": "a", "pixels": "NaN"}]}"#, "no number of pixels"),
        ("[]", "must be a JSON object"),
        ("{\n\"hidden\": [\"a\",]}", "trailing comma at line 2"),
        (r#"{"hiden": []}"#, "unknown field `hiden`"),
        (r#"{"hidden": [true]}"#, "an id must be"),
        (r#"{"lists": [{"name": "a"}]}"#, "missing field `items`"),
        (r#"{"lists": [{"items": ["a", "a"]}]}"#, "\"a\" is in two places"),
        (r#"{"sizes": [{"item": "a", "pixels": -1}]}"#, "-1"),
        (r#"{"version": 1, "items": [{"id": "a"}]}"#, "index 0"),
        (r#"{"version": 2}"#, "format version 2"),
        (&format!("{{\"hidden\": {many:?}}}"), "200,000"),
        (&"[".repeat(200), "127 levels"),
    ];
    for (text, cause) in cases {
        let error = Layout::from_json(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    assert_eq!(Layout::from_json(&" ".repeat(Order::MAX_BYTES + 1)), Err(DocumentError::TooLarge));
}
