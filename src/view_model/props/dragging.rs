//! Props for how dragging feels.

use std::sync::Arc;

use leptos::prelude::*;

use super::{builder::Builder, components::FlatLists};
use crate::{
    Activation, Animation, AutoScroll, DropQuery, Motion, Point, RowAction, SlotQuery,
    controller::{SingleTabStop, select},
    dom::preview::{DragOverlay, drag_preview::DragPreview},
    drag::{AxisLock, LineIndicator, modifiers},
    list::{CanDropFilter, Shown},
    view_model::{
        config::{item_fn, reader},
        control::Control,
    },
};

/// Dragging.
impl<T: Clone + 'static, Id, Kind, Given> Builder<T, Id, Kind, Given> {
    /// How rows slide aside, and how a dropped row moves into place.
    pub fn animation(self, animation: Animation) -> Self {
        self.with(|config| config.options.animation = animation)
    }

    /// How scrollers follow the pointer.
    pub fn auto_scroll(self, auto_scroll: AutoScroll) -> Self {
        self.with(|config| config.options.drag.auto_scroll = auto_scroll)
    }

    /// What starts a drag with a mouse. The default is 4 pixels of movement.
    pub fn mouse_activation(self, activation: Activation) -> Self {
        self.with(|config| config.options.drag.mouse_activation = Some(activation))
    }

    /// What starts a drag with a finger or pen. The default is 10 pixels of movement on a handle,
    /// and in a row without one, holding for 250 ms within 8 pixels.
    pub fn touch_activation(self, activation: Activation) -> Self {
        self.with(|config| config.options.drag.touch_activation = Some(activation))
    }

    /// Keeps the held row on its list's axis. On by default for a single vertical or horizontal
    /// line of rows; off for grids, boards and trees.
    pub fn lock_axis(self, lock: bool) -> Self {
        let lock = if lock { AxisLock::On } else { AxisLock::Off };
        self.with(|config| config.options.drag.modifiers.lock_axis = lock)
    }

    /// Keeps the held row inside the visible part of its list.
    pub fn keep_inside(self, keep: bool) -> Self {
        self.with(|config| {
            config.options.drag.modifiers.keep_inside = keep.then(modifiers::keep_inside)
        })
    }

    /// Makes a release more than this many pixels from every list cancel the drag. Meanwhile the
    /// rows slide back, and the held one has `data-cancelling`.
    pub fn cancel_outside(self, pixels: f64) -> Self {
        self.with(|config| config.options.drag.cancel_outside = Some(pixels))
    }

    /// Makes each list one tab stop. The arrows move the focus between its rows, and Shift+F10 or
    /// Alt+Down opens a row's menu.
    pub fn single_tab_stop(self, single: bool) -> Self {
        self.with(|config| config.options.tab_order = single.then_some(&SingleTabStop))
    }

    /// Moves the held row in steps of this size; 0 leaves an axis free.
    pub fn snap(self, step: Point) -> Self {
        self.with(|config| config.options.drag.modifiers.snap = Some(modifiers::snap(step)))
    }

    /// The app's own rule for where to draw the held row: it returns the offset to use.
    pub fn modifier(self, modifier: impl Fn(Motion) -> Point + Send + Sync + 'static) -> Self {
        self.with(|config| config.options.drag.modifiers.custom = Some(Arc::new(modifier)))
    }

    /// The app's own rule for which slot a pointer drag would drop into.
    pub fn slot_rule(self, rule: impl Fn(SlotQuery<'_>) -> usize + Send + Sync + 'static) -> Self
    where
        Kind: FlatLists,
    {
        self.with(|config| {
            config.options.drag.slot_rule = Some(Arc::new(move |proposal| proposal.put_to(&rule)));
        })
    }

    /// Shows a line where the row would land, and leaves the other rows still.
    pub fn drop_line(self, on: bool) -> Self
    where
        Kind: FlatLists,
    {
        self.with(|config| {
            config.options.drag.indicator = on.then_some(&LineIndicator);
            config.options.mark_line = Some(DragPreview::mark_line);
        })
    }

    /// One element to follow the pointer in place of the row.
    pub fn preview<V: IntoView + 'static>(
        self,
        view: impl Fn(T) -> V + Send + Sync + 'static,
    ) -> Self {
        self.with(|config| {
            config.options.show_overlay = Some(DragOverlay::show);
            config.preview = Some(item_fn(move |item: &T| view(item.clone()).into_any()));
        })
    }

    /// Lets the user select several rows and act on them together: by clicks with Ctrl, Cmd or Shift, by keys, or
    /// from the menu. A `bool`, a signal or a closure; turning it off clears the selection.
    pub fn selectable<Marker>(self, on: impl IntoReactiveValue<Signal<bool>, Marker>) -> Self {
        self.with(|config| {
            config.selectable = Some(reader(on.into_reactive_value()));
            config.options.select = Some(select);
            config.options.mark_carried = Some(DragPreview::mark_carried);
            config.select_entry = Some(&RowAction::SELECT);
        })
    }

    /// Whether an item may land at an index. A single list asks about every move, and a board or
    /// tree about those into another list. Pointer, keys and menu pass over a refused index, and a
    /// list that refuses them all shows that before the drop.
    pub fn can_drop(
        self,
        allow: impl Fn(DropQuery<'_, T>) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.with(|config| {
            config.slot_filter = Some(&CanDropFilter);
            config.note_unshown = Some(Shown::note_unshown);
            config.can_drop = Some(Box::new(move |query| {
                query.item.downcast_ref().map(|item| allow(query.about(item)))
            }))
        })
    }

    /// Connects a [`Control`], through which the app can undo and redo, cancel a drag, revert a move, and reach the selection.
    pub fn control(mut self, control: Control) -> Self {
        self.props.erased.connections.push(Box::new(move |model| control.connect(model)));
        self.with(|config| {
            config.recorder = config.recorder.take().or(control.own_recorder());
            config.options.mark_carried = Some(DragPreview::mark_carried);
        })
    }
}
