//! Props that call the app.

use super::builder::Builder;
use crate::{
    Change, Outcome,
    controller::activates,
    view_model::drag_events::{DragEvent, OnDrag},
};

fn on_drag<Id: 'static>(handler: impl Fn(DragEvent<Id>) + Send + Sync + 'static) -> Option<OnDrag> {
    Some(Box::new(move |drag| {
        if let Some(event) = drag.event() {
            handler(event);
        }
    }))
}

/// Events. A move from a menu or a button is a change, but not a drag.
impl<T, Id: 'static, Kind, Given> Builder<T, Id, Kind, Given> {
    /// The user has moved an item here. With `order`, the order has changed already. An undo or a redo of
    /// such a move is reported too. A drop in place, another tab's move and the app's own calls are not.
    pub fn on_change(self, handler: impl Fn(Change<Id>) + Send + Sync + 'static) -> Self {
        self.with(|config| {
            config.listen_to_changes();
            config.on_change = Some(Box::new(move |items, change| {
                if let Some(change) = change.try_map(|id| items.typed_id(id)) {
                    handler(change);
                }
            }))
        })
    }

    /// The user opens a row, by a plain click, a tap or Enter. A drag, a click with a modifier and a press on one of the
    /// row's controls do not count. With this prop only Space picks a row up.
    pub fn on_activate(self, handler: impl Fn(Id) + Send + Sync + 'static) -> Self {
        self.with(|config| {
            config.options.activates = Some(activates);
            config.on_activate =
                Some(Box::new(move |items, id| _ = items.typed_id(id).map(&handler)));
        })
    }

    /// A drag is about to start; return `false` to refuse it.
    pub fn on_before_start(self, allow: impl Fn(Id) -> bool + Send + Sync + 'static) -> Self {
        self.with(|config| {
            config.on_before_start =
                Some(Box::new(move |items, id| items.typed_id(id).is_some_and(&allow)))
        })
    }

    /// A drag has started.
    pub fn on_start(self, handler: impl Fn(DragEvent<Id>) + Send + Sync + 'static) -> Self {
        self.with(|config| config.on_drag.on_start = on_drag(handler))
    }

    /// The held row has moved on screen.
    pub fn on_move(self, handler: impl Fn(DragEvent<Id>) + Send + Sync + 'static) -> Self {
        self.with(|config| config.on_drag.on_move = on_drag(handler))
    }

    /// The held row has reached another slot or list.
    pub fn on_over(self, handler: impl Fn(DragEvent<Id>) + Send + Sync + 'static) -> Self {
        self.with(|config| config.on_drag.on_over = on_drag(handler))
    }

    /// A drag has ended: exactly once for each start, after any change, even if the list unmounts.
    pub fn on_end(self, handler: impl Fn(DragEvent<Id>, Outcome) + Send + Sync + 'static) -> Self {
        self.with(|config| {
            config.on_drag.on_end = Some(Box::new(move |drag, outcome| {
                if let Some(event) = drag.event() {
                    handler(event, outcome);
                }
            }))
        })
    }
}
