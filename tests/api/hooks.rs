//! The hooks, and the handles that they return.

use leptos::prelude::*;
use leptos_sortable::{
    Control, Point, Row, RowAction, Status, Text, UseList, UseOrder,
    order::{Order, OrderError, SaveError},
    provide_translation,
    store::{AsyncStore, LocalStore, SessionStore, Store},
    use_async_order, use_item, use_list, use_order, use_row,
};

use crate::{Id, Task, any};

fn orders(
    store: impl Store + Send + Sync + 'static,
    slow_store: impl AsyncStore + Send + Sync + 'static,
) {
    let _: UseOrder = use_order(LocalStore::new("a"));
    let _: UseOrder = use_order(SessionStore::new(any::<String>()));
    let _: UseOrder = use_async_order(slow_store)
        .preloaded(any::<Option<String>>())
        .local_copy(LocalStore::new("a"));
    let order: UseOrder = use_order(store).on_error(|_: &SaveError| ());
    let _: Id = order.with(any::<Box<dyn FnOnce(&Order) -> Id>>());
    let _: Id = order.update(any::<Box<dyn FnOnce(&mut Order) -> Id>>());
    let _: Signal<Status> = order.status();
    let () = order.sync();
    let _ = Status::Failed(any::<SaveError>());
}

fn lists(index: usize) {
    let list: UseList<Task, Id> =
        use_list(vec![Task], |_: &Task| Id).with_new(|| Task).with_duplicate(|_: &Task| Task);
    let _: Vec<Task> = list.items();
    let _: Option<usize> = list.index_of(&Id);
    let _: Result<(), OrderError> = list.move_to(&Id, index);
    let _: Result<(), OrderError> = list.move_index(index, index);
    let _: Result<(), OrderError> = list.add_at(index, Task);
    let _: Result<(), OrderError> = list.update(&Id, any::<Box<dyn FnOnce(&mut Task)>>());
    let _: Result<Option<Id>, OrderError> = list.duplicate(&Id);
    let _: Result<Task, OrderError> = list.remove(&Id);
    let () = list.set(vec![Task]);
    let () = list.reset();
}

fn rows<T: Clone + PartialEq + Send + Sync + 'static>(item: T, action: RowAction) {
    let _: Signal<T> = use_item(item);
    let row: Row = use_row();
    let _: Signal<usize> = row.index();
    let _: [Signal<bool>; 4] = [row.dragging(), row.over(), row.sorting(), row.selected()];
    let _: Signal<Point> = row.offset();
    let _: bool = row.can(action);
    let () = row.perform(action);
}

fn control() {
    let control: Control = Control::new();
    let () = control.cancel();
    let _: bool = control.is_sorting();
    let _: Vec<Id> = control.selection::<Id>();
    let _: Vec<Id> = control.shown::<Id>();
    let () = control.select([Id]);
    let _: [bool; 2] = [control.is_open(&Id), control.is_open("a")];
    let () = control.set_open(&Id, true);
    let () = control.reload_children(&Id);
    let _: Option<leptos_sortable::Change<Id>> =
        control.revert(any::<&leptos_sortable::Change<Id>>());
}

fn translation() {
    let () = provide_translation(|_: Text<'_>| any::<Option<String>>());
}

fn following() -> UseOrder {
    leptos_sortable::use_order_for(any::<String>, |_: String| any::<UseOrder>())
}

fn languages() {
    use leptos_sortable::language::*;
    for language in [arabic, chinese, french, german, japanese, portuguese, spanish] {
        leptos_sortable::provide_translation(language);
    }
}

fn defaults(order: leptos_sortable::UseOrder) -> leptos_sortable::UseOrder {
    use leptos_sortable::{Text, order::Layout};
    let _ = [Text::Undone, Text::Redone, Text::InstructionsToOpen, Text::TopLevel];
    let _ = [Text::Select, Text::Deselect, Text::Counted("", 2), Text::Done("")];
    let _ =
        [Text::Undid, Text::Redid].map(|text| text(leptos_sortable::order::StepKind::Moved, "", 0));
    order
        .defaults(Layout::new())
        .defaults(any::<leptos::prelude::RwSignal<Layout>>())
        .defaults(Layout::new)
}
