//! Only a resize changes the proportion between two panes of a list with `fill`.

use std::collections::BTreeMap;

use proptest::{collection::vec, prelude::*};

use super::tab::Tab;
use crate::{ItemId, ListId, order::Item, store::MemoryStore, testing::cases};

const LISTS: [&str; 2] = ["l", "r"];

#[derive(Clone, Debug)]
enum Action {
    Fold(bool),
    Hide(bool),
    /// The app adds the item, or removes it.
    Toggle,
    MoveTo(usize, u64),
    Resize(u64),
    Reload,
}

fn actions() -> impl Strategy<Value = Vec<(u8, Action)>> {
    let share = || 1000..900_000u64;
    let action = prop_oneof![
        any::<bool>().prop_map(Action::Fold),
        any::<bool>().prop_map(Action::Hide),
        Just(Action::Toggle),
        (0..2usize, share()).prop_map(|(list, share)| Action::MoveTo(list, share)),
        share().prop_map(Action::Resize),
        Just(Action::Reload),
    ];
    vec((0..7u8, action), 1..40)
}

fn declare(tab: &mut Tab, present: &[u8]) {
    let item = |&n: &u8| Item::new(&n).in_list(LISTS[usize::from(n % 2)]);
    tab.declare(present.iter().map(item));
}

fn shares(tab: &Tab, list: &ListId) -> BTreeMap<ItemId, u64> {
    let share = |id| tab.order.share(id, list).or(tab.order.mean_share(list)).unwrap_or(1);
    tab.order.items(list).map(|id| (id.clone(), share(id))).collect()
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn only_a_resize_changes_a_proportion(actions in actions()) {
        let (store, lists) = (MemoryStore::default(), LISTS.map(ListId::from));
        let (mut tab, mut present) = (Tab::open(1, &store), vec![0, 1, 2, 3]);
        declare(&mut tab, &present);
        for (n, action) in actions {
            let (id, before) = (ItemId::new(n.to_string()), lists.each_ref().map(|it| shares(&tab, it)));
            let pin = |tab: &mut Tab| tab.order.pin_shares(&tab.order.arrangement(), 0);
            match (&action, tab.order.list_of(&id).filter(|_| present.contains(&n)).cloned()) {
                (Action::Fold(is_open), _) => drop(tab.order.set_open(&id, *is_open)),
                (Action::Hide(is_hidden), _) => drop(tab.order.set_hidden(&id, *is_hidden)),
                (Action::Toggle, list) => {
                    present.retain(|&other| other != n);
                    present.extend(list.is_none().then_some(n));
                    declare(&mut tab, &present);
                }
                (&Action::MoveTo(to, share), Some(from)) if from != lists[to] => {
                    pin(&mut tab);
                    tab.drop(&[(id.clone(), lists[to].clone(), 0)]);
                    if tab.order.mean_share(&lists[to]).is_some() {
                        tab.order.set_share(&id, &lists[to], share, 0);
                    }
                }
                (Action::Resize(share), Some(list)) => {
                    pin(&mut tab);
                    tab.order.set_share(&id, &list, *share, 0);
                }
                (Action::Reload, _) => {
                    tab.sync(&store);
                    tab = Tab::open(2, &store);
                    declare(&mut tab, &present);
                }
                _ => {}
            }
            for (list, before) in lists.iter().zip(before) {
                let after = shares(&tab, list);
                let is_resized = |it: &ItemId| *it == id && matches!(action, Action::Resize(_));
                let stayed = before.iter().filter(|(it, _)| !is_resized(it));
                let pairs: Vec<_> = stayed.filter_map(|(it, old)| Some((old, after.get(it)?))).collect();
                prop_assert!(pairs.windows(2).all(|it| it[0].0 * it[1].1 == it[0].1 * it[1].0), "{before:?} to {after:?}");
            }
        }
    }
}
