//! The state of one row, as signals for the app's own components.

use leptos::prelude::*;

use crate::{
    Point,
    dom::console,
    view_model::{actions::RowAction, model::RowContext},
};

/// The enclosing row, from [`use_row`](crate::use_row). Each signal is made when asked for, so a
/// row that asks for none costs nothing during a drag. Outside a row they all hold their defaults.
#[derive(Clone, Copy, Debug)]
pub struct Row(StoredValue<Option<RowContext>>);

impl Row {
    pub(crate) fn enclosing() -> Self {
        Self(StoredValue::new(RowContext::enclosing("use_row()")))
    }

    fn context(self) -> Option<RowContext> {
        self.0.try_get_value().flatten()
    }

    fn signal<V: Default + Clone + PartialEq + Send + Sync + 'static>(
        self,
        read: fn(&RowContext) -> Option<V>,
    ) -> Signal<V> {
        let row = self.context();
        Memo::new(move |last: Option<&V>| {
            row.as_ref().and_then(read).or(last.cloned()).unwrap_or_default()
        })
        .into()
    }

    /// The row's index in its list. It changes on the drop, not during the drag.
    pub fn index(self) -> Signal<usize> {
        self.signal(|row| Some(row.model.shown().indexed().find(&row.id)?.index))
    }

    /// Whether this row is held.
    pub fn dragging(self) -> Signal<bool> {
        self.signal(|row| Some(row.model.drag.get().is_some_and(|drag| drag.status.item == row.id)))
    }

    /// Whether the held row is at this row's place.
    pub fn over(self) -> Signal<bool> {
        self.signal(|row| {
            Some(
                row.model.drag.get().is_some_and(|drag| drag.status.over.as_ref() == Some(&row.id)),
            )
        })
    }

    /// Whether any row of this list, board or tree is held.
    pub fn sorting(self) -> Signal<bool> {
        self.signal(|row| Some(row.model.drag.get().is_some()))
    }

    /// How far the row is drawn from its place: held, or slid aside. Rows that move aside by being
    /// laid out anew, as in a wrapping list or one that the held row did not come from, have no
    /// offset.
    pub fn offset(self) -> Signal<Point> {
        self.signal(|row| {
            let Some(drag) = row.model.drag.get() else { return Some(Point::default()) };
            if drag.status.item == row.id {
                row.model.drag.moved.track();
                return Some(drag.offset);
            }
            let shift = drag.status.shifts.iter().find(|(id, _)| *id == row.id);
            Some(shift.map_or_else(Point::default, |&(_, offset)| offset))
        })
    }

    /// Whether the row is selected.
    pub fn selected(self) -> Signal<bool> {
        self.signal(|row| {
            row.model.row_state_changed.track();
            Some(row.model.selection().contains(&row.id))
        })
    }

    /// Whether an action applies to the row now; reactive.
    pub fn can(self, action: RowAction) -> bool {
        self.context().is_some_and(|row| {
            row.model.shown().indexed();
            action.applies(&row)
        })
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
    let current = move || {
        let RowContext { id, model } = row.as_ref()?;
        model.shown();
        model.shown_items().value(id)?.downcast_ref::<T>().cloned()
    };
    // An item that has been removed keeps its last value until its row goes.
    Memo::new(move |last: Option<&T>| current().unwrap_or_else(|| last.unwrap_or(&item).clone()))
        .into()
}
