//! Single cases.

use super::*;

#[test]
fn the_way_back_is_reported_with_all_its_fields() {
    for setup in SETUPS {
        in_app(|| {
            let app = App::new(setup);
            app.drop(&[1], 1, 1);
            app.control.undo();
            let Change { item, after, before, from_index, to_index, from_list, to_list, .. } =
                app.heard.get()[1].clone();
            assert_eq!((item, after, before, from_index, to_index), (1, Some(0), Some(2), 1, 1));
            assert_eq!((from_list.name(), to_list.name()), ("r", "l"));
        });
    }
}

#[test]
fn a_move_whose_card_has_gone_is_passed_over() {
    for setup in SETUPS {
        in_app(|| {
            let app = App::new(setup);
            app.drop(&[3], 0, 0);
            app.drop(&[4], 1, 2);
            app.list.set(app.list.signal().get().into_iter().filter(|card| card.id != 4).collect());
            app.control.undo();
            assert_eq!((app.text().as_str(), app.control.can_undo()), ("0123|56", false));
        });
    }
}

#[test]
fn a_controlled_row_that_the_app_has_moved_since_is_spared() {
    in_app(|| {
        let app = App::new(Setup::Controlled);
        app.drop(&[4], 1, 1);
        let mut cards = app.list.signal().get();
        cards.swap(5, 6);
        app.list.set(cards);
        assert_eq!((app.text().as_str(), app.control.can_undo()), ("0123|564", false));
    });
}

#[test]
fn what_the_app_records_joins_the_running_action_and_an_undo_records_nothing() {
    for setup in SETUPS {
        in_app(|| {
            let (app, count) = (App::new(setup), RwSignal::new(0));
            let control = app.control;
            let add = move |step: i32| {
                move || {
                    *count.write() += step;
                    control.record(|| unreachable!(), || unreachable!());
                }
            };
            control.record(add(-1), add(1));
            control.as_one_step(|| {
                app.drop(&[0], 1, 0);
                control.record(add(-10), add(10));
            });
            control.undo();
            assert_eq!((count.get(), app.text().as_str()), (-10, "0123|456"));
            app.undo_all();
            app.redo_all();
            assert_eq!((count.get(), app.text().as_str(), app.steps()), (0, "123|0456", 2));
        });
    }
}

#[test]
fn several_undos_in_one_update_bring_back_a_card_and_then_its_place() {
    in_app(|| {
        let app = App::new(Setup::AppOwnsLists);
        app.drop(&[1], 1, 1);
        app.list.remove(&1).unwrap();
        app.order.unwrap().update(|order| [order.undo(), order.undo()]);
        assert_eq!(app.text(), "0123|456");
    });
}

#[test]
fn a_refused_undo_is_reverted_even_after_the_next_action() {
    for setup in SETUPS {
        in_app(|| {
            let app = App::new(setup);
            app.drop(&[4], 1, 1);
            app.control.undo();
            app.drop(&[0], 0, 1);
            let [made, undone, _] = app.heard.get().try_into().unwrap();
            assert_eq!(app.control.revert(&made), None);
            assert_eq!(app.control.revert(&undone).map(|back| back.to_index), Some(1));
            assert_eq!(app.text(), "1203|546", "{setup:?}");
        });
    }
}

#[test]
fn the_journal_is_bounded_and_drops_what_its_steps_hold() {
    for setup in SETUPS {
        in_app(|| {
            let (app, held) = (App::new(setup), Arc::new(()));
            for slot in [1, 0].repeat(300) {
                let held = held.clone();
                app.control.as_one_step(|| {
                    app.drop(&[0], 0, slot);
                    app.control.record(move || _ = &held, || {});
                });
            }
            assert_eq!((app.steps(), Arc::strong_count(&held)), (100, 101));
            app.undo_all();
            app.drop(&[4], 1, 1);
            assert_eq!(Arc::strong_count(&held), 1);
        });
    }
}

#[test]
fn nothing_of_a_control_or_a_list_that_has_gone_is_run() {
    in_app(|| {
        let route = Owner::new();
        let order = use_order(MemoryStore::default());
        route.with(|| {
            let (list, control) = (use_list(vec![1, 2, 3], |id| *id), Control::new());
            let on_change = |_| {};
            let props = Props::<_, _, ForBoard>::builder()
                .list(list)
                .lists(LISTS)
                .order(order)
                .control(control);
            let model =
                props.on_change(on_change).row(|_| ()).build().erased.into_model(&BoardKind);
            let (held, shown) = (ItemId::new(1), latest(&model));
            model.apply(
                &Move { items: vec![held.clone()], held, list: "r".into(), slot: 0 },
                &shown,
            );
            list.remove(&2).unwrap();
            control.record(|| unreachable!(), || unreachable!());
        });
        route.cleanup();
        assert!(!order.with(|order| order.can_undo()));
        assert_eq!(order.update(|order| order.undo()), []);
    });
}

fn card(id: u32) -> Card {
    Card { id, list: "l".into() }
}

#[test]
fn undoing_a_reset_spares_what_came_and_went_since() {
    in_app(|| {
        let app = App::new(Setup::Ordered);
        app.list.remove(&1).unwrap();
        app.list.reset();
        let mut cards = app.list.signal().get();
        cards[0] = card(9);
        app.list.set(cards);
        app.control.undo();
        assert_eq!(app.text(), "239|456");
        app.control.redo();
        assert_eq!(app.text(), "9123|456");
    });
}

#[test]
fn a_removed_item_does_not_come_back_into_other_data() {
    for setup in SETUPS {
        in_app(|| {
            let app = App::new(setup);
            app.list.remove(&1).unwrap();
            app.list.set(vec![card(8), card(9)]);
            assert!(!app.control.can_undo());
            app.list.remove(&8).unwrap();
            app.control.clear_history();
            assert!(!app.control.can_undo());
        });
    }
}

#[test]
fn an_added_item_is_taken_out_by_its_new_id() {
    in_app(|| {
        let app = App::new(Setup::Ordered);
        app.list.add_at(0, card(7)).unwrap();
        app.list.update(&7, |card| card.id = 8).unwrap();
        app.order.unwrap().update(|order| order.rename(&7, &8)).unwrap();
        app.control.undo();
        assert_eq!(app.text(), "0123|456");
        app.control.redo();
        assert_eq!(app.text(), "80123|456");
    });
}

#[test]
fn a_reset_after_an_undo_of_everything_is_no_step() {
    for setup in SETUPS {
        in_app(|| {
            let app = App::new(setup);
            app.list.remove(&1).unwrap();
            app.control.undo();
            app.list.reset();
            assert_eq!((app.steps(), app.control.can_redo()), (0, true));
        });
    }
}

#[test]
fn an_undo_subscribes_its_caller_to_nothing() {
    in_app(|| {
        let app = App::new(Setup::Ordered);
        app.list.remove(&1).unwrap();
        app.list.remove(&3).unwrap();
        let (control, order) = (app.control, app.order.unwrap());
        let undone = Memo::new(move |_| order.update(|order| drop(order.undo())));
        undone.get();
        undone.get();
        assert_eq!((app.text().as_str(), control.can_undo()), ("023|456", true));
    });
}

#[test]
fn an_app_that_applies_changes_later_hears_of_each_way_back() {
    in_app(|| {
        let (items, heard, control) =
            (RwSignal::new(vec![1, 2, 3]), RwSignal::new(vec![]), Control::new());
        let props = Props::<_, _, ForBoard>::builder().items(items).key(|id| *id).lists(["l"]);
        let on_change = move |change| heard.write().push((change, control.is_replaying()));
        let props = props.control(control).on_change(on_change).row(|_| ());
        let model = props.build().erased.into_model(&BoardKind);
        let drop_at = |slot| {
            let (held, shown) = (ItemId::new(1), latest(&model));
            model.apply(&Move { items: vec![held.clone()], held, list: "l".into(), slot }, &shown);
        };
        let answer = || {
            let all = std::mem::take(&mut *heard.write());
            all.iter().for_each(|(change, _)| change.apply(&mut items.write(), |id| *id));
            (items.get(), all.into_iter().map(|it| it.1).collect::<Vec<_>>())
        };
        drop_at(1);
        assert_eq!(answer(), (vec![2, 1, 3], vec![false]));
        drop_at(2);
        control.undo();
        control.undo();
        assert_eq!(answer(), (vec![1, 2, 3], vec![false, true, true]));
    });
}

#[test]
fn what_was_recorded_for_a_list_ends_with_that_list() {
    in_app(|| {
        let (route, control) = (Owner::new(), Control::new());
        route.with(|| {
            let props = Props::<_, _, ForBoard>::builder().items([1]).key(|id| *id).lists(["l"]);
            props.control(control).row(|_| ()).build().erased.into_model(&BoardKind);
            control.record(|| unreachable!(), || unreachable!());
        });
        assert!(control.can_undo());
        route.cleanup();
        assert!(!control.can_undo());
    });
}
