use leptos_sortable::{
    ItemId, ListId,
    key::Key,
    order::{DocumentError, Order, Place},
    store::{MemoryStore, Store},
};
use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
};

use crate::support::*;

/// Never edit this fixture: every later release must open it.
const VERSION_1: &str = include_str!("../data/order-v1.json");

fn present() -> [ItemId; 4] {
    let odd = ItemId::new("a \"quoted\" | ünï\ncode");
    [
        ItemId::grouped("mail", "inbox"),
        ItemId::grouped("mail", "drafts"),
        ItemId::grouped("notes", "inbox"),
        odd,
    ]
}

#[test]
fn version_1_opens_whole() {
    let pretty = serde_json::from_str::<serde_json::Value>(VERSION_1)
        .map(|json| format!("{json:#}"))
        .unwrap();
    let retyped = format!(
        "\u{feff}{}",
        pretty.replace('\n', "\r\n").replace(r#""key""#, r#""extra": [{}], "key""#)
    );
    for text in [VERSION_1, &retyped] {
        let mut order = Order::seeded(1);
        order.merge(text).unwrap();
        assert_eq!(order.set_items(present()), Ok(vec![]));
        let [inbox, drafts, notes, odd] = present();
        assert_eq!(order.depth_first(ListId::MAIN), [&drafts, &inbox]);
        assert_eq!(order.depth_first("right"), [&notes, &odd]);
        assert_eq!(ids(order.absent()), "away");
        let written = order.to_json().replace(r#","extra":[{}]"#, "");
        assert_eq!(written, VERSION_1.trim().replace("388200", "388201"));
    }
}

#[test]
fn a_text_cut_off_anywhere_keeps_its_whole_entries() {
    let text = order_of("abcdef").to_json();
    for end in 1..text.len() {
        let mut order = Order::seeded(1);
        assert!(matches!(order.merge(&text[..end]), Err(DocumentError::Damaged(_))));
        assert_eq!(order.absent().count(), text[..end].matches('}').count());
    }
}

#[test]
fn broken_syntax_in_one_entry_spares_those_after_it() {
    let mut order = Order::seeded(1);
    let error = order.merge(&order_of("abc").to_json().replace(r#""b","#, r#""b" ?"#)).unwrap_err();
    assert!(error.to_string().contains("line 1 column"));
    assert_eq!(ids(order.absent()), "ac");
}

#[test]
fn the_largest_stamps_leave_a_document_that_still_opens() {
    let most = (1u64 << 53) - 1;
    let text = format!(
        r#"{{"version":1,"clock":{most},"items":[{{"id":"a","key":"A","moved":{most},"revision":{most}}},{{"id":"b","key":"B"}}]}}"#
    );
    let store = MemoryStore::default();
    store.set(&text).unwrap();
    let mut order = order_of("ab");
    order.reload(&store).unwrap();
    order.move_to("a", Place::last()).unwrap();
    order.save(&store).unwrap();
    let mut reopened = order_of("ab");
    reopened.reload(&store).unwrap();
    assert_eq!(shown(&reopened), "ba");
}

/// The text with up to three stretches cut out or replaced.
fn mutated(text: &'static str) -> impl Strategy<Value = String> {
    const PIECES: [&str; 20] = [
        "{",
        "}",
        "[",
        "]",
        "\"",
        ",",
        ":",
        "\\",
        "|",
        "-",
        "0",
        "null",
        "1e999",
        "\\ud800",
        "é",
        "\"id\"",
        "9007199254740991",
        "\"parent\":\"inbox\",\"parentGroup\":\"mail\",",
        "\"key\":\"-\",",
        "\"seen\":0,",
    ];
    let piece = prop_oneof![Just(""), select(&PIECES)];
    vec((any::<Index>(), select(&[0, 0, 1, 3, 20]), piece), 1..4).prop_map(|edits| {
        let mut characters: Vec<char> = text.chars().collect();
        for (start, length, piece) in edits {
            let start = start.index(characters.len() + 1);
            let end = (start + length).min(characters.len());
            characters.splice(start..end, piece.chars());
        }
        characters.into_iter().collect()
    })
}

proptest! {
    #![proptest_config(cases(5_000))]

    #[test]
    fn a_mutated_key_is_refused_or_read_as_it_is(text in mutated("Vk3-0z")) {
        assert!(text.parse::<Key>().ok().is_none_or(|key| key.as_str() == text));
    }

    #[test]
    fn mutated_text_never_panics_and_never_loses_an_item(
        text in mutated(VERSION_1),
        export in mutated(include_str!("../data/order-manager-export.json")),
        absent_limit in 0..3usize,
        moved in select(present().to_vec()),
    ) {
        let mut order = Order::seeded(1);
        order.set_absent_limit(absent_limit);
        order.set_lists(["", "right"]);
        order.merge(&text).ok();
        order.set_items(present()).unwrap();
        order.import("", &export).ok();
        order.move_to(&moved, Place::first().in_list("")).unwrap();
        assert_eq!(order.depth_first("").len() + order.depth_first("right").len(), 4);

        let mut reopened = Order::seeded(2);
        assert_eq!(reopened.merge(&order.to_json()).err(), None);
        assert!(present().iter().all(|item| reopened.key(item) == order.key(item)));
    }
}
