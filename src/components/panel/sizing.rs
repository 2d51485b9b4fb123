//! The state of one `Resizable`, and what its splitter does to it.

use std::{ops::RangeInclusive, sync::Arc};

use leptos::{html, prelude::*};

use crate::{
    ItemId, Text,
    controller::{Fill, Resize, SplitterHost, StoredSizes},
    dom::{
        measure::pane::Pane,
        menu::{self, Opening, RenderEntries},
        style::{StyleOverrides, css::px},
    },
    drag::Axis,
    order::Size,
    view_model::{live_order::UseOrder, model::RowContext},
};

#[derive(Clone, Copy)]
pub(super) struct Sizing {
    pub(super) saved_in: StoredValue<Option<(UseOrder, ItemId)>>,
    pub(super) row: StoredValue<Option<RowContext>>,
    pub(super) pane: NodeRef<html::Div>,
    /// The row's list, if that has `fill`.
    pub(super) fill: Memo<Option<Arc<dyn Fill>>>,
    pub(super) is_vertical: Memo<bool>,
    pub(super) min: u32,
    pub(super) max: u32,
    /// The size as last measured, and how large the splitter can make it.
    pub(super) measured: RwSignal<Option<u32>>,
    pub(super) reach: RwSignal<Option<u32>>,
    /// What the last reset took away.
    pub(super) before_reset: StoredValue<StoredSizes>,
    pub(super) menu: StoredValue<Option<Arc<RenderEntries>>>,
}

impl Sizing {
    /// Picks `vertical` if the height is being sized, and `horizontal` if the width is. Reactive.
    pub(super) fn by_axis<T>(self, vertical: T, horizontal: T) -> T {
        if self.is_vertical.try_get() == Some(false) { horizontal } else { vertical }
    }

    /// Reactive.
    pub(super) fn stored(self) -> Option<Size> {
        let (order, id) = self.saved_in.try_get_value()??;
        order.peek(|order| order.own_size(&id))?
    }

    /// The stored sizes that a reset takes away: the pane's, or those of all that share its list.
    fn stored_sizes(self) -> Option<(UseOrder, StoredSizes)> {
        let (order, id) = self.saved_in.try_get_value()??;
        let items =
            self.fill.try_get_untracked()?.map_or_else(|| vec![id], |fill| fill.open_items());
        let with_size =
            |id: ItemId| Some((id.clone(), order.peek(|order| order.stored_size(&id))?));
        let sizes = untrack(|| items.into_iter().filter_map(with_size).collect::<Vec<_>>());
        Some((order, sizes.into_iter().filter(|(_, size)| !size.is_empty()).collect()))
    }
}

impl SplitterHost for Sizing {
    fn pane(&self) -> Option<Pane> {
        let axis = untrack(|| self.by_axis(Axis::Y, Axis::X));
        Some(Pane { element: self.pane.try_get_untracked()??.into(), axis })
    }

    fn resize(&self, pane: &Pane) -> Option<Box<dyn Resize>> {
        let saved_in = self.saved_in.try_get_value()?;
        if let Some(fill) = self.fill.try_get_untracked()? {
            return untrack(|| fill.resize(&saved_in?.1, pane));
        }
        Some(Box::new(OwnResize {
            saved_in,
            overrides: StyleOverrides::new(&pane.element),
            first_size: pane.size(),
            limits: self.min.into()..=self.max.into(),
            pane: pane.clone(),
        }))
    }

    fn report(&self, size: f64, room: f64) {
        self.measured.try_set(Some(size.round() as u32));
        self.reach.try_set(Some((size + room).round() as u32));
    }

    fn announce_size(&self) {
        let sizing = *self;
        request_animation_frame(move || {
            if let Some((row, pane)) = sizing.row.try_get_value().flatten().zip(sizing.pane()) {
                row.model.announce(Text::Pixels(pane.size() as u32));
            }
        });
    }

    fn reset(&self) {
        let Some((order, sizes)) = self.stored_sizes().filter(|(_, sizes)| !sizes.is_empty())
        else {
            return;
        };
        order.act(|order| sizes.iter().for_each(|(id, _)| order.restore_size(id, &[])));
        self.before_reset.try_set_value(sizes);
    }

    fn toggle_reset(&self) {
        match (self.stored_sizes(), self.before_reset.try_get_value()) {
            (Some((order, now)), Some(before)) if now.is_empty() => {
                order
                    .act(|order| before.iter().for_each(|(id, size)| order.restore_size(id, size)));
            }
            _ => self.reset(),
        }
    }

    fn toggle_menu(&self, opening: Opening) {
        if let Some(entries) = self.menu.try_get_value().flatten() {
            menu::toggle(opening, &*entries);
        }
    }
}

/// A resize of a pane that has a size of its own.
struct OwnResize {
    saved_in: Option<(UseOrder, ItemId)>,
    pane: Pane,
    overrides: StyleOverrides,
    first_size: f64,
    limits: RangeInclusive<f64>,
}

impl Resize for OwnResize {
    fn travel(&self) -> RangeInclusive<f64> {
        self.limits.start() - self.first_size..=self.limits.end() - self.first_size
    }

    fn changes_length(&self) -> bool {
        true
    }

    fn show(&mut self, distance: f64) {
        let side = if self.pane.axis == Axis::Y { "height" } else { "width" };
        self.overrides.set(side, &px(self.first_size + distance));
    }

    fn save(&self, distance: f64) {
        if let Some((order, id)) = &self.saved_in {
            let (size, window) = ((self.first_size + distance) as u32, self.pane.window_size());
            order.act(|order| order.set_size_in_window(id, size, window));
        }
    }
}
