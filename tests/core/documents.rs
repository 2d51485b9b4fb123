use fastrand::Rng;
use leptos_sortable::{
    ItemId, ListId,
    key::Key,
    order::{DocumentError, Order, Place},
    store::{MemoryStore, Store},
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
        assert_eq!(order.to_json(), VERSION_1.trim().replace("388200", "388201"));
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
    assert!(error.to_string().contains("line 1, column"));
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

fn mutate(rng: &mut Rng, text: &str) -> String {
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
    let mut characters: Vec<char> = text.chars().collect();
    for _ in 0..rng.u8(1..4) {
        let start = rng.usize(..=characters.len());
        let end = (start + rng.choice([0, 0, 1, 3, 20]).unwrap()).min(characters.len());
        characters
            .splice(start..end, rng.choice(PIECES).unwrap().chars().take(rng.usize(..2) * 99));
    }
    characters.into_iter().collect()
}

/// Set `FUZZ_ROUNDS` for a longer run.
#[test]
fn mutated_text_never_panics_and_never_loses_an_item() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(5_000, |rounds| rounds.parse().unwrap());
    let mut rng = Rng::with_seed(3);
    for _ in 0..rounds {
        let text = mutate(&mut rng, "Vk3-0z");
        assert!(text.parse::<Key>().ok().is_none_or(|key| key.as_str() == text));

        let text = mutate(&mut rng, VERSION_1);
        let mut order = Order::seeded(1);
        order.set_absent_limit(rng.usize(..3));
        order.set_lists(["", "right"]);
        order.merge(&text).ok();
        order.set_items(present()).unwrap();
        order.import("", &mutate(&mut rng, include_str!("../data/order-manager-export.json"))).ok();
        order.move_to(&present()[rng.usize(..4)], Place::first().in_list("")).unwrap();
        assert_eq!(order.depth_first("").len() + order.depth_first("right").len(), 4, "{text}");

        let mut reopened = Order::seeded(2);
        assert_eq!(reopened.merge(&order.to_json()).err(), None, "{text}");
        assert!(present().iter().all(|item| reopened.key(item) == order.key(item)), "{text}");
    }
}
