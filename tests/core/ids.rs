//! Ids as apps send them.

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
