//! Random operations against two plain vectors.

use std::collections::{BTreeMap, BTreeSet};

use leptos_sortable::{
    ListId,
    key::Key,
    order::{Order, Place},
};
use proptest::{collection::vec, prelude::*, sample::Index};

use crate::support::cases;

const LISTS: [&str; 2] = ["", "other"];
type Model = [Vec<usize>; 2];

#[derive(Clone, Copy, Debug)]
enum Operation {
    MoveToIndex { list: usize, index: Index },
    MoveBeside { after: bool },
    Swap,
    Sort,
    Respace,
    Undo,
    Redo,
}

/// An operation, the item that it is about, and another item.
type Step = (Operation, Index, Index);

fn step() -> impl Strategy<Value = Step> {
    let operation = prop_oneof![
        4 => (0..2usize, any::<Index>()).prop_map(|(list, index)| Operation::MoveToIndex { list, index }),
        3 => any::<bool>().prop_map(|after| Operation::MoveBeside { after }),
        1 => Just(Operation::Swap),
        1 => Just(Operation::Sort),
        1 => Just(Operation::Respace),
        1 => Just(Operation::Undo),
        1 => Just(Operation::Redo),
    ];
    (operation, any::<Index>(), any::<Index>())
}

fn actual(order: &Order) -> Model {
    LISTS.map(|list| order.items(list).map(|item| item.id().parse().unwrap()).collect())
}

fn spots(order: &Order, count: usize) -> BTreeMap<usize, (Option<Key>, Option<ListId>)> {
    (0..count).map(|id| (id, (order.key(&id).cloned(), order.list_of(&id).cloned()))).collect()
}

fn find(model: &Model, id: usize) -> (usize, usize) {
    (0..2)
        .find_map(|list| Some((list, model[list].iter().position(|&other| other == id)?)))
        .unwrap()
}

fn run(seed: u64, is_present: &[bool], steps: &[Step]) {
    let count = is_present.len();
    let mut order = Order::seeded(seed);
    order.set_max_key_len(10);
    order.set_history_limit(steps.len());
    order.set_absent_limit(count);
    order.set_items(0..count).unwrap();
    let present: Vec<usize> = (0..count).filter(|&id| id < 2 || is_present[id]).collect();
    order.set_items(present.clone()).unwrap();
    let mut model: Model = [present.clone(), vec![]];
    let (mut done, mut undone) = (Vec::new(), Vec::new());

    for &(operation, id, other) in steps {
        let (old_model, old_spots) = (model.clone(), spots(&order, count));
        let (id, other) = (*id.get(&present), *other.get(&present));
        let (list, index) = find(&model, id);
        let changes = match operation {
            Operation::MoveToIndex { list: to_list, index: to } => {
                let to = to.index(count + 2);
                model[list].remove(index);
                model[to_list].insert(to.min(model[to_list].len()), id);
                order.move_to(&id, Place::index(to).in_list(LISTS[to_list])).unwrap()
            }
            Operation::MoveBeside { after } => {
                if id != other {
                    model[list].remove(index);
                    let (to_list, to) = find(&model, other);
                    model[to_list].insert(to + usize::from(after), id);
                }
                order
                    .move_to(&id, if after { Place::after(&other) } else { Place::before(&other) })
                    .unwrap()
            }
            Operation::Swap => {
                let (other_list, other_index) = find(&model, other);
                (model[list][index], model[other_list][other_index]) = (other, id);
                order.swap(&id, &other).unwrap()
            }
            Operation::Sort => {
                model[list].sort_by_key(|id| id % (other + 1));
                order.sort_by(LISTS[list], |a, b| {
                    let [a, b] =
                        [a, b].map(|item| item.id().parse::<usize>().unwrap() % (other + 1));
                    a.cmp(&b)
                })
            }
            Operation::Respace => order.respace(LISTS[list]),
            Operation::Undo => {
                undone.extend(done.pop().map(|earlier| std::mem::replace(&mut model, earlier)));
                order.undo()
            }
            Operation::Redo => {
                done.extend(undone.pop().map(|later| std::mem::replace(&mut model, later)));
                order.redo()
            }
        };
        if !matches!(operation, Operation::Undo | Operation::Redo) && !changes.is_empty() {
            done.push(old_model.clone());
            undone.clear();
        }

        assert_eq!(actual(&order), model, "{operation:?}");
        assert_eq!(order.rank(&id), Some(find(&model, id).1));
        let new_spots = spots(&order, count);
        let differ: BTreeSet<_> = (0..count).filter(|id| old_spots[id] != new_spots[id]).collect();
        assert_eq!(
            differ,
            changes.iter().map(|change| change.item.id().parse().unwrap()).collect()
        );
        if matches!(operation, Operation::MoveToIndex { .. } | Operation::MoveBeside { .. }) {
            assert_eq!(
                changes.iter().filter(|change| !change.respaced).count(),
                usize::from(model != old_model)
            );
        }
    }

    let mut reopened = Order::seeded(0);
    reopened.set_absent_limit(count);
    reopened.merge(&order.to_json()).unwrap();
    assert_eq!(reopened.set_items(present), Ok(vec![]));
    assert_eq!(actual(&reopened), model);
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn short_lists_follow_the_model(
        seed: u64,
        is_present in vec(prop::bool::weighted(0.75), 2..14),
        steps in vec(step(), 1..120),
    ) {
        run(seed, &is_present, &steps);
    }
}

proptest! {
    #![proptest_config(cases(2))]

    #[test]
    fn lists_of_several_chunks_follow_the_model(
        seed: u64,
        is_present in vec(prop::bool::weighted(0.75), 3000),
        steps in vec(step(), 60),
    ) {
        run(seed, &is_present, &steps);
    }
}
