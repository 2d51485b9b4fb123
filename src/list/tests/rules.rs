//! Selections, relative moves, and which lists and slots accept items.

use super::model::Model;
use crate::{
    ItemId, ListId,
    list::{Acceptance, LevelMove, RelativeMove, SelectedItems, Selection},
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
fn selected_rows_that_can_move_are_taken_in_reading_order() {
    let model = model();
    let shown = model.shown();
    for (selected, held, wanted) in
        [("meyba", 'e', "ayem"), ("xcp", 'c', "c"), ("xca", 'x', "x"), ("ac", 'd', "d")]
    {
        let selection = SelectedItems::from_iter(items(selected));
        assert_eq!(selection.moving_with(&ItemId::new(held), model.with(&shown)), items(wanted));
    }
}

#[test]
fn a_relative_move_passes_locked_rows_and_applies_only_where_it_moves_something() {
    use RelativeMove::*;
    let model = model();
    let shown = model.shown();
    let request = |relative_move: RelativeMove, ids| {
        let request = relative_move.request(&items(ids)[0], items(ids), model.with(&shown))?;
        Some((request.list, request.slot))
    };
    let slots =
        [(Back, "c", 0), (Forward, "a", 2), (Forward, "cd", 4), (ToStart, "e", 0), (ToEnd, "a", 4)];
    for (relative_move, ids, slot) in slots {
        assert_eq!(
            request(relative_move, ids),
            Some((ListId::MAIN, slot)),
            "{relative_move:?} {ids}"
        );
    }
    for (relative_move, ids) in [(Back, "a"), (ToEnd, "de"), (Forward, "b")] {
        assert_eq!(request(relative_move, ids), None, "{relative_move:?} {ids}");
    }
}

#[test]
fn a_row_is_indented_under_the_one_above_and_outdented_to_follow_its_parent() {
    let model = model();
    let shown = model.shown();
    let request = |level_move: LevelMove, id| {
        let request = level_move.request(&items(id)[0], items(id), model.with(&shown))?;
        Some((request.list, request.slot))
    };
    assert_eq!(request(LevelMove::Indent, "d"), Some((ListId::under("c"), 2)));
    assert_eq!(request(LevelMove::Outdent, "x"), Some((ListId::MAIN, 3)));
    assert_eq!(request(LevelMove::Indent, "x"), None);
    assert_eq!(request(LevelMove::Outdent, "a"), None);
}

#[test]
fn a_list_judges_all_the_items_that_would_enter_it() {
    use Acceptance::*;
    let model = model();
    let shown = model.shown();
    let acceptance =
        |ids, list: ListId| model.with(&shown).acceptance(&items(ids)[0], &items(ids), &list);
    assert_eq!(
        ["a", "am", "ac"].map(|ids| acceptance(ids, "pair".into())),
        [Accepts, Accepts, Refuses]
    );
    assert_eq!(["a", "r"].map(|ids| acceptance(ids, "refusing".into())), [Refuses, Accepts]);
    assert_eq!(["a", "p"].map(|ids| acceptance(ids, "zone".into())), [Accepts, Ignores]);
    assert_eq!(["palette", "ignoring"].map(|list| acceptance("a", list.into())), [Ignores; 2]);
}

#[test]
fn a_refused_slot_gives_way_to_the_nearest_allowed_one() {
    let mut model = model();
    model.lists.insert("odd".into(), items("stuvw"));
    let (shown, odd) = (model.shown(), ListId::from("odd"));
    let lists = model.with(&shown);
    let nearest = |ids, slot| lists.allowed_slots(&items(ids)[0], &items(ids), &odd).nearest(slot);
    assert_eq!([0, 1, 2, usize::MAX].map(|slot| nearest("a", slot)), [1, 1, 1, 5].map(Some));
    assert_eq!([0, 2, 4].map(|slot| nearest("u", slot)), [1, 2, 3].map(Some));
    assert_eq!(lists.acceptance(&items("a")[0], &items("ac"), &odd), Acceptance::Refuses);
    let slot = |relative_move: RelativeMove| {
        Some(relative_move.request(&items("t")[0], items("t"), lists)?.slot)
    };
    assert_eq!(
        [RelativeMove::Back, RelativeMove::Forward, RelativeMove::ToEnd].map(slot),
        [None, Some(3), Some(3)]
    );
}
