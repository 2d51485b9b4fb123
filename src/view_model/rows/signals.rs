//! The state of one row, as signals for the app's own components.

use leptos::prelude::*;

use super::{
    now::Now,
    watching::{Reader, Topic},
};
use crate::{
    ItemId, Point,
    dom::console,
    view_model::{actions::RowAction, model::RowContext},
};

/// The enclosing row, from [`use_row`](crate::use_row). Each signal is made when asked for, so a
/// row that asks for none costs nothing during a drag. Outside a row they all hold their defaults.
#[derive(Clone, Copy, Debug)]
pub struct Row(StoredValue<State>);

struct State {
    row: Option<RowContext>,
    /// The actions that `can` has been asked about.
    actions: Vec<(RowAction, Reader<bool>)>,
}

impl Row {
    pub(crate) fn enclosing() -> Self {
        Self(StoredValue::new(State {
            row: RowContext::enclosing("use_row()"),
            actions: Vec::new(),
        }))
    }

    fn context(self) -> Option<RowContext> {
        self.0.try_with_value(|it| it.row.clone())?
    }

    fn signal<V: Default + Clone + PartialEq + Send + Sync + 'static>(
        self,
        topic: Topic,
        read: fn(&Now<'_>, &ItemId) -> Option<V>,
    ) -> Signal<V> {
        let value = self.context().map(|row| row.watch(topic, Box::new(read)));
        Signal::derive(move || value.as_ref().and_then(|value| value()).unwrap_or_default())
    }

    /// The row's index in its list. It changes on the drop, not during the drag.
    pub fn index(self) -> Signal<usize> {
        self.signal(Topic::Rows, |now, id| Some(now.shown().find(id)?.index))
    }

    /// Whether this row is held.
    pub fn dragging(self) -> Signal<bool> {
        self.signal(Topic::Drag, |now, id| {
            Some(now.drag().is_some_and(|drag| drag.status.item == *id))
        })
    }

    /// Whether the held row is at this row's place.
    pub fn over(self) -> Signal<bool> {
        self.signal(Topic::Drag, |now, id| {
            Some(now.drag().and_then(|it| it.status.over.as_ref()) == Some(id))
        })
    }

    /// Whether any row of this list, board or tree is held.
    pub fn sorting(self) -> Signal<bool> {
        self.signal(Topic::Drag, |now, _| Some(now.drag().is_some()))
    }

    /// How far the row is drawn from its place: held, or slid aside. Rows that move aside by being
    /// laid out anew, as in a wrapping list or one that the held row did not come from, have no
    /// offset.
    pub fn offset(self) -> Signal<Point> {
        // `None` for the held row, which alone follows each move of the pointer.
        let shift = |now: &Now<'_>, id: &ItemId| {
            let Some(drag) = now.drag() else { return Some(Some(Point::ZERO)) };
            let shift = drag.status.shifts.iter().find(|(other, _)| other == id);
            Some((drag.status.item != *id).then(|| shift.map_or(Point::ZERO, |it| it.1)))
        };
        let row = self.context().map(|row| (row.watch(Topic::Drag, Box::new(shift)), row.model));
        let offset = move || {
            let (shift, model) = row.as_ref()?;
            shift()?.or_else(|| {
                model.drag.moved.track();
                Some(untrack(|| model.drag.get())?.offset)
            })
        };
        Signal::derive(move || offset().unwrap_or_default())
    }

    /// Whether the row is selected.
    pub fn selected(self) -> Signal<bool> {
        self.signal(Topic::Rows, |now, id| Some(now.selection().contains(id)))
    }

    /// Whether an action applies to the row now; reactive. `can_drop` is asked about this row alone, even if it is selected.
    pub fn can(self, action: RowAction) -> bool {
        let known = self.0.try_with_value(|it| {
            it.actions.iter().find(|(other, _)| other.is(action)).map(|it| it.1.clone())
        });
        let applies = known.flatten().or_else(|| {
            let applies = self.context()?.follow(move |now, id| Some(action.is_offered(now, id)));
            self.0.update_value(|it| it.actions.push((action, applies.clone())));
            Some(applies)
        });
        applies.and_then(|applies| applies()) == Some(true)
    }

    /// Does an action if it applies, as the row's menu would.
    pub fn perform(self, action: RowAction) {
        if let Some(row) = self.context() {
            action.perform(&row);
        }
    }
}

/// The signal behind [`use_item`](crate::use_item). `item` is what the row was built with.
pub(crate) fn item_signal<T: Clone + PartialEq + Send + Sync + 'static>(item: T) -> Signal<T> {
    let row = RowContext::enclosing("use_item()");
    if row
        .as_ref()
        .is_some_and(|row| row.model.items().value(&row.id).is_some_and(|own| !own.is::<T>()))
    {
        console::error("use_item() must be given the row's whole item");
    }
    // An item that has been removed keeps its last value until its row goes.
    let current =
        row.map(|row| row.follow(|now, id| now.items().value(id)?.downcast_ref().cloned()));
    Signal::derive(move || current.as_ref().and_then(|it| it()).unwrap_or_else(|| item.clone()))
}
