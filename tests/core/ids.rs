//! Ids as apps send them.

use std::collections::HashSet;

use leptos_sortable::{ItemId, ListId};

#[test]
fn ids_keep_their_json_form() {
    let item = ItemId::grouped("mail", "inbox");
    let lists = [
        (ListId::MAIN, r#"{"name":"","parent":null}"#),
        ("done".into(), r#"{"name":"done","parent":null}"#),
        (ListId::under(&item), r#"{"name":"","parent":{"group":"mail","id":"inbox"}}"#),
    ];
    for (list, json) in lists {
        assert_eq!(serde_json::to_string(&list).unwrap(), json);
        assert_eq!(serde_json::from_str::<ListId>(json).unwrap(), list);
    }
    assert_eq!(serde_json::from_str::<ItemId>(r#"{"id":"a"}"#).unwrap(), ItemId::new("a"));
    assert!(serde_json::from_str::<ItemId>(r#"{"group":"a"}"#).is_err());
}

#[test]
fn item_ids_compare_by_group_and_then_by_id() {
    let texts = ["", "a", "ab", "aé", "b", "é"];
    let pairs: Vec<_> = texts.iter().flat_map(|&group| texts.map(|id| (group, id))).collect();
    let item = |&(group, id): &(&str, &str)| ItemId::grouped(group, id);
    for a in &pairs {
        assert_eq!((item(a).group(), item(a).id()), *a);
        for b in &pairs {
            assert_eq!((item(a) == item(b), item(a).cmp(&item(b))), (a == b, a.cmp(b)));
        }
    }
    assert_eq!(pairs.iter().chain(&pairs).map(item).collect::<HashSet<_>>().len(), pairs.len());
}

/// A merge breaks ties by this order, so it must be the same in every release.
#[test]
fn the_main_list_comes_before_named_lists_and_those_before_children() {
    let lists = [ListId::MAIN, "a".into(), "b".into(), ListId::under("a"), ListId::under("b")];
    assert!(lists.is_sorted_by(|a, b| a < b));
    assert!(matches!(ListId::default(), ListId::MAIN) && matches!("".into(), ListId::MAIN));
    assert_eq!(
        format!("{:?}", [&lists[0], &lists[1], &lists[3]]),
        r#"[ListId(Main), ListId(Named("a")), ListId(Under("a"))]"#
    );
}
