//! Selections, shortcuts and verdicts.

use super::model::Model;
use crate::{
    ItemId, ListId,
    list::{Selection, Shortcut, Verdict},
};

fn items(ids: &str) -> Vec<ItemId> {
    ids.chars().map(ItemId::new).collect()
}

/// `b` is locked, and `x` and `y` are under `c`.
fn model() -> Model {
    let named = [("", "abcde"), ("pair", "m"), ("palette", "p"), ("refusing", "r")];
    let lists = named.map(|(name, ids)| (name.into(), items(ids))).into_iter();
    Model { lists: lists.chain([(ListId::under("c"), items("xy"))]).collect(), locked: items("b") }
}

#[test]
fn a_selection_toggles_and_extends_from_its_first_item() {
    let selection = Selection::from_iter(items("cac"));
    assert_eq!(selection.toggled(&ItemId::new('e')).items(), items("cae"));
    assert_eq!(selection.toggled(&ItemId::new('c')).items(), items("a"));
    for (last, wanted) in [('e', "cde"), ('a', "cba"), ('m', "m"), ('?', "")] {
        assert_eq!(
            selection.extended_to(&ItemId::new(last), &model().shown()).items(),
            items(wanted)
        );
    }
}

#[test]
fn selected_rows_that_can_move_are_carried_in_reading_order() {
    let model = model();
    let shown = model.shown();
    for (selected, held, wanted) in
        [("meyba", 'e', "ayem"), ("xcp", 'c', "c"), ("xca", 'x', "x"), ("ac", 'd', "d")]
    {
        let selection = Selection::from_iter(items(selected));
        assert_eq!(selection.carried_with(&ItemId::new(held), model.with(&shown)), items(wanted));
    }
}

#[test]
fn a_shortcut_passes_locked_rows_and_applies_only_where_it_moves_something() {
    use Shortcut::*;
    let model = model();
    let shown = model.shown();
    let request = |shortcut: Shortcut, ids| {
        let request = shortcut.request(&items(ids)[0], items(ids), model.with(&shown))?;
        Some((request.list, request.slot))
    };
    let slots =
        [(Back, "c", 0), (Forward, "a", 2), (Forward, "cd", 4), (ToStart, "e", 0), (ToEnd, "a", 4)];
    for (shortcut, ids, slot) in slots.into_iter().chain([(Outdent, "x", 3)]) {
        assert_eq!(request(shortcut, ids), Some((ListId::MAIN, slot)), "{shortcut:?} {ids}");
    }
    assert_eq!(request(Indent, "d"), Some((ListId::under("c"), 2)));
    for (shortcut, ids) in
        [(Back, "a"), (ToEnd, "de"), (Forward, "b"), (Indent, "x"), (Outdent, "a")]
    {
        assert_eq!(request(shortcut, ids), None, "{shortcut:?} {ids}");
    }
}

#[test]
fn a_list_judges_all_the_items_that_would_enter_it() {
    use Verdict::*;
    let model = model();
    let shown = model.shown();
    let verdict =
        |ids, list: ListId| model.with(&shown).verdict(&items(ids)[0], &items(ids), &list);
    assert_eq!(
        ["a", "am", "ac"].map(|ids| verdict(ids, "pair".into())),
        [Accepts, Accepts, Refuses]
    );
    assert_eq!(["a", "r"].map(|ids| verdict(ids, "refusing".into())), [Refuses, Accepts]);
    assert_eq!(["a", "p"].map(|ids| verdict(ids, "zone".into())), [Accepts, Ignores]);
    assert_eq!(["palette", "ignoring"].map(|list| verdict("a", list.into())), [Ignores; 2]);
}

#[test]
fn a_refused_slot_gives_way_to_the_nearest_allowed_one() {
    let mut model = model();
    model.lists.insert("odd".into(), items("stuvw"));
    let (shown, odd) = (model.shown(), ListId::from("odd"));
    let lists = model.with(&shown);
    let nearest = |ids, slot| lists.slots(&items(ids)[0], &items(ids), &odd).nearest(slot);
    assert_eq!([0, 1, 2, usize::MAX].map(|slot| nearest("a", slot)), [1, 1, 1, 5].map(Some));
    assert_eq!([0, 2, 4].map(|slot| nearest("u", slot)), [1, 2, 3].map(Some));
    assert_eq!(lists.verdict(&items("a")[0], &items("ac"), &odd), Verdict::Refuses);
    let slot = |shortcut: Shortcut| Some(shortcut.request(&items("t")[0], items("t"), lists)?.slot);
    assert_eq!(
        [Shortcut::Back, Shortcut::Forward, Shortcut::ToEnd].map(slot),
        [None, Some(3), Some(3)]
    );
}
