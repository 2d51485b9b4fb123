//! Random operations against two plain vectors.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use leptos_sortable::{
    ListId,
    key::Key,
    order::{Order, Place},
};

const LISTS: [&str; 2] = ["", "other"];
type Model = [Vec<usize>; 2];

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

fn run(seed: u64, count: usize, steps: usize) {
    let mut rng = Rng::with_seed(seed);
    let mut order = Order::seeded(seed);
    order.set_max_key_len(10);
    order.set_history_limit(steps);
    order.set_absent_limit(count);
    order.set_items(0..count).unwrap();
    let present: Vec<usize> = (0..count).filter(|&id| id < 2 || rng.u8(..4) > 0).collect();
    order.set_items(present.clone()).unwrap();
    let mut model: Model = [present.clone(), vec![]];
    let (mut done, mut undone) = (Vec::new(), Vec::new());

    for _ in 0..steps {
        let (old_model, old_spots) = (model.clone(), spots(&order, count));
        let (id, other) = (*rng.choice(&present).unwrap(), *rng.choice(&present).unwrap());
        let ((list, index), operation) = (find(&model, id), rng.u8(..12));
        let changes = match operation {
            0..4 => {
                let (to_list, to) = (rng.usize(..2), rng.usize(..count + 2));
                model[list].remove(index);
                model[to_list].insert(to.min(model[to_list].len()), id);
                order.move_to(&id, Place::index(to).in_list(LISTS[to_list])).unwrap()
            }
            4..7 => {
                let after = rng.bool();
                if id != other {
                    model[list].remove(index);
                    let (to_list, to) = find(&model, other);
                    model[to_list].insert(to + usize::from(after), id);
                }
                order
                    .move_to(&id, if after { Place::after(&other) } else { Place::before(&other) })
                    .unwrap()
            }
            7 => {
                let (other_list, other_index) = find(&model, other);
                (model[list][index], model[other_list][other_index]) = (other, id);
                order.swap(&id, &other).unwrap()
            }
            8 => {
                model[list].sort_by_key(|id| id % (other + 1));
                order.sort_by(LISTS[list], |a, b| {
                    let [a, b] =
                        [a, b].map(|item| item.id().parse::<usize>().unwrap() % (other + 1));
                    a.cmp(&b)
                })
            }
            9 => order.respace(LISTS[list]),
            10 => {
                undone.extend(done.pop().map(|earlier| std::mem::replace(&mut model, earlier)));
                order.undo()
            }
            _ => {
                done.extend(undone.pop().map(|later| std::mem::replace(&mut model, later)));
                order.redo()
            }
        };
        if operation < 10 && !changes.is_empty() {
            done.push(old_model.clone());
            undone.clear();
        }

        assert_eq!(actual(&order), model, "seed {seed}, operation {operation}");
        assert_eq!(order.rank(&id), Some(find(&model, id).1));
        let new_spots = spots(&order, count);
        let differ: BTreeSet<_> = (0..count).filter(|id| old_spots[id] != new_spots[id]).collect();
        assert_eq!(
            differ,
            changes.iter().map(|change| change.item.id().parse().unwrap()).collect()
        );
        if operation < 7 {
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

#[test]
fn short_lists_follow_the_model() {
    (0..200).for_each(|seed| run(seed, 2 + seed as usize % 12, 60));
}

#[test]
fn lists_of_several_chunks_follow_the_model() {
    (0..2).for_each(|seed| run(seed, 3000, 60));
}
