//! The settings that props take, and the events that they are given.

use std::ops::Range;

use leptos_sortable::{
    Activation, Animation, AutoScroll, Change, Device, DragEvent, DropQuery, ListId, Motion, Point,
    Position, Rect, RowAction, SlotQuery, THEME, Text, VirtualRows,
};

use crate::{Id, Task, any};

const STYLESHEET: &str = THEME;
const ANIMATIONS: [Animation; 2] = [Animation::NONE, Animation::new(1u32, "ease")];
const SCROLLS: [AutoScroll; 2] = [AutoScroll::OFF, AutoScroll::new(1f64, 1f64)];
const POINTS: [Point; 2] = [Point::new(1f64, 1f64), Point { x: 1f64, y: 1f64 }];
const ACTIVATIONS: [Activation; 2] =
    [Activation::Distance(1f64), Activation::Delay { milliseconds: 1u32, tolerance: 1f64 }];
const ACTIONS: [RowAction; 11] = [
    RowAction::MOVE_UP,
    RowAction::MOVE_DOWN,
    RowAction::MOVE_TO_TOP,
    RowAction::MOVE_TO_BOTTOM,
    RowAction::ADD_BELOW,
    RowAction::DUPLICATE,
    RowAction::COPY,
    RowAction::PASTE,
    RowAction::REMOVE,
    RowAction::INDENT,
    RowAction::OUTDENT,
];

fn geometry(point: Point, other: Point, length: f64) {
    let rect = Rect { origin: point, size: point };
    let _: [Point; 3] = [point + other, point - other, rect.center()];
    let _: [Point; 2] = [point * other, point / other];
    let _: bool = rect.contains(point);
    let _: [VirtualRows; 2] = [VirtualRows::fixed(length), VirtualRows::measured(length)];
    let _: VirtualRows = VirtualRows::custom(any::<Range<usize>>, |_: usize| ());
}

fn change(change: Change<Id>, comparable: &Change<u32>) {
    let _: Id = change.item;
    let _: [Option<Id>; 3] = [change.before, change.after, change.parent];
    let _: [usize; 2] = [change.from_index, change.to_index];
    let _: [ListId; 2] = [change.from_list, change.to_list];
    let () = comparable.apply(any::<&mut Vec<Task>>(), |_: &Task| 1);
}

fn drag_event(event: DragEvent<Id>) {
    let _: (Id, Device, Point) = (event.item, event.device, event.offset);
    let _: (ListId, usize) = (event.from_list, event.from_index);
    let _: (Option<ListId>, Option<usize>) = (event.to_list, event.to_index);
}

fn queries<'a>(drop: DropQuery<'a, Task>, slot: SlotQuery<'a>, motion: Motion) {
    let _: (&'a Task, usize) = (drop.item, drop.total);
    let _: [&'a ListId; 2] = [drop.from_list, drop.to_list];
    let _: (Point, Rect, &'a [Rect]) = (slot.pointer, slot.held, slot.rows);
    let _: [usize; 3] = [slot.first, slot.current, slot.proposed];
    let _: (Point, Rect, Rect) = (motion.offset, motion.row, motion.list);
}

fn texts<'a>(position: Position<'a>) {
    let _: [&'a str; 2] = [position.item, position.list];
    let _: [usize; 3] = [position.others, position.position, position.total];
    let _: [fn(&'a str) -> Text<'a>; 6] =
        [Text::Handle, Text::Menu, Text::Collapse, Text::Removed, Text::Copied, Text::MoveTo];
    let _: [fn(Position<'a>) -> Text<'a>; 8] = [
        Text::Lifted,
        Text::Moved,
        Text::Dropped,
        Text::Cancelled,
        Text::Refused,
        Text::OverZone,
        Text::DroppedOnZone,
        Text::Added,
    ];
    let _: [fn(&'a str) -> Text<'a>; 6] = [
        Text::Outside,
        Text::SelectedName,
        Text::Hidden,
        Text::Shown,
        Text::Resize,
        Text::LoadFailed,
    ];
    let _ = [Text::Larger, Text::Smaller, Text::ResetSize, Text::Pixels(any::<u32>())];
    let _ = [
        Text::Opened("a"),
        Text::Closed("a"),
        Text::OpenedLevel,
        Text::PassedOver,
        Text::Level(1, 1, 1),
    ];
    let _ = Text::Selected(any::<usize>());
}

fn serde_types(drop: DropQuery<'_, Task>) -> usize {
    fn is_serde<T: serde::Serialize + serde::de::DeserializeOwned>() {}
    is_serde::<(Change<u32>, leptos_sortable::ItemId, ListId)>();
    drop.index
}
