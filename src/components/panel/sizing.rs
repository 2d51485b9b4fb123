//! The state of one `Resizable`, and what its splitter does to it.

use std::{
    ops::RangeInclusive,
    sync::{Arc, Mutex, OnceLock},
};

use leptos::{html, prelude::*};

use crate::{
    ItemId, Orientation, Text,
    controller::{Fill, Resize, SplitterHost, StoredSizes},
    dom::{
        measure::pane::Pane,
        menu::{self, Opening, RenderEntries},
        style::{StyleOverrides, css::px},
    },
    drag::Axis,
    lock,
    order::Size,
    view_model::{live_order::UseOrder, model::RowContext, rows::Reader},
};

pub(super) struct Sizing {
    pub(super) saved_in: Option<(UseOrder, ItemId)>,
    pub(super) row: Option<RowContext>,
    pub(super) pane: NodeRef<html::Div>,
    /// The row's list, if that has `fill`.
    pub(super) fill: Option<Reader<Option<SharedFill>>>,
    pub(super) stored: Option<Reader<Option<Size>>>,
    pub(super) orientation: Option<Arc<dyn Fn() -> Orientation + Send + Sync>>,
    pub(super) min: u32,
    pub(super) max: u32,
    pub(super) measures: Mutex<Measures>,
    pub(super) measured: ArcTrigger,
    pub(super) menu: OnceLock<Arc<RenderEntries>>,
}

/// What is known only once the pane is in a page.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Measures {
    pub(super) id: Option<String>,
    pub(super) size: Option<u32>,
    /// How large the splitter can make it.
    pub(super) reach: Option<u32>,
    pub(super) overflows: bool,
    /// The window's size before an on-screen keyboard came.
    pub(super) window: Option<u32>,
}

#[derive(Clone)]
pub(super) struct SharedFill(pub(super) Arc<dyn Fill>);

impl PartialEq for SharedFill {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// All that reads here is reactive.
impl Sizing {
    pub(super) fn fill(&self) -> Option<Arc<dyn Fill>> {
        Some(self.fill.as_ref()?()??.0)
    }

    pub(super) fn stored(&self) -> Option<Size> {
        self.stored.as_ref()?()?
    }

    pub(super) fn is_vertical(&self) -> bool {
        let own = || self.orientation.as_ref().map(|read| read());
        self.fill()
            .map(|fill| fill.orientation())
            .or_else(own)
            .is_none_or(|it| it == Orientation::Vertical)
    }

    /// Picks `vertical` if the height is being sized, and `horizontal` if the width is.
    pub(super) fn by_axis<T>(&self, vertical: T, horizontal: T) -> T {
        if self.is_vertical() { vertical } else { horizontal }
    }

    pub(super) fn measures(&self) -> Measures {
        self.measured.track();
        lock(&self.measures).clone()
    }

    pub(super) fn measure(&self, change: &dyn Fn(&mut Measures)) {
        let mut measures = lock(&self.measures);
        let before = measures.clone();
        change(&mut measures);
        if *measures != before {
            self.measured.notify();
        }
    }

    /// The stored sizes that a reset takes away: the pane's, or those of all that share its list.
    fn stored_sizes(&self) -> Option<StoredSizes> {
        let (order, id) = self.saved_in.clone()?;
        let items = self.fill().map_or_else(|| vec![id], |fill| fill.open_items());
        let with_size = |id: ItemId| {
            let size = order.peek(|order| order.stored_size(&id))?;
            (!size.is_empty()).then_some((id, size))
        };
        Some(items.into_iter().filter_map(with_size).collect())
    }
}

impl SplitterHost for Arc<Sizing> {
    fn pane(&self) -> Option<Pane> {
        let element = self.pane.try_get_untracked()??.into();
        Some(Pane { element, axis: untrack(|| self.by_axis(Axis::Y, Axis::X)) })
    }

    fn resize(&self, pane: &Pane) -> Option<Box<dyn Resize>> {
        let saved_in = self.saved_in.clone();
        if let Some(fill) = untrack(|| self.fill()) {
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
        let [size, reach] = [size, size + room].map(|it| Some(it.round() as u32));
        self.measure(&|it| (it.size, it.reach) = (size, reach));
    }

    fn announce_size(&self) {
        let sizing = self.clone();
        request_animation_frame(move || {
            if let Some((row, pane)) = sizing.row.as_ref().zip(sizing.pane()) {
                row.model.announce(Text::Pixels(pane.size() as u32));
            }
        });
    }

    fn reset(&self) -> StoredSizes {
        let sizes = untrack(|| self.stored_sizes()).unwrap_or_default();
        self.restore(&sizes.iter().map(|(id, _)| (id.clone(), Vec::new())).collect());
        sizes
    }

    fn restore(&self, sizes: &StoredSizes) {
        if let Some((order, _)) = self.saved_in.as_ref().filter(|_| !sizes.is_empty()) {
            order.act(|order| sizes.iter().for_each(|(id, size)| order.restore_size(id, size)));
        }
    }

    fn toggle_menu(&self, opening: Opening) {
        if let Some(entries) = self.menu.get() {
            menu::toggle(opening, &**entries);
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
