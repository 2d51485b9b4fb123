//! Virtual lists, which render only the rows near the view: by the library's virtualizer, or by the
//! app's.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    ops::Range,
    rc::Rc,
    sync::Arc,
};

use gloo_events::EventListener;
use web_sys::HtmlElement;

use super::parked;
use crate::{
    ItemId, ListId,
    controller::input::{Input, Sender},
    dom::{
        a11y::row_numbers,
        element,
        events::listen::ResizeWatcher,
        panel,
        rows::{List, Row, spacers},
    },
    drag::Point,
    list::{self, ListPosition},
};

/// A way of rendering only some rows.
pub(crate) trait Virtualizer: Send + Sync {
    fn attach(&self, list: &HtmlElement, sender: &Sender) -> Box<dyn VirtualList>;
    /// Tracks the signals that decide which rows are rendered.
    fn track(&self) {}
    /// Its settings, if it is the library's own.
    fn as_own(&self) -> Option<ScrollVirtualizer> {
        None
    }
}

/// What a refresh is about to render.
pub(crate) struct Refresh<'a> {
    pub(super) shown: &'a Arc<list::Shown>,
    pub(super) branches: &'a dyn list::Branches,
    pub(super) held: Option<&'a ItemId>,
    /// Whether the rows in view are to stay there if others have come or gone.
    pub(super) keeps_place: bool,
}

pub(crate) trait VirtualList {
    /// Called before a refresh asks about any list.
    fn prepare(&self, _: &Refresh<'_>) {}
    /// The indices of the list's items to render.
    fn window(&self, list: &ListId, items: &[ItemId], keeps_place: bool) -> Range<usize>;
    /// One more to render, outside those.
    fn extra_row(&self, _: &ListId) -> Option<usize> {
        None
    }
    /// Called once the rows are in place. Returns whether other rows are needed now, as they may be
    /// after the rows' heights have been measured.
    fn after_render(&self, list: &List, total: usize) -> bool;
    fn reveal(&self, at: &ListPosition);
    /// Whether a rendered row is where a scroll would find it. One outside the window is not.
    fn is_in_place(&self, _: &ListPosition) -> bool {
        true
    }
    /// See [`parked::park`].
    fn park(&self, list: &List, row: &Row, sender: &Sender) -> Box<dyn Any> {
        parked::park(list, row, sender)
    }
}

/// The app's own virtualizer.
#[derive(Clone)]
pub(crate) struct AppVirtualizer {
    pub(crate) range: Arc<dyn Fn() -> Range<usize> + Send + Sync>,
    pub(crate) scroll_to: Arc<dyn Fn(usize) + Send + Sync>,
}

impl Virtualizer for AppVirtualizer {
    fn attach(&self, list: &HtmlElement, _: &Sender) -> Box<dyn VirtualList> {
        // Its rows come and go with every scroll.
        element::set(list, "data-sortable-unanchored", "");
        Box::new(self.clone())
    }

    fn track(&self) {
        (self.range)();
    }
}

impl VirtualList for AppVirtualizer {
    fn window(&self, _: &ListId, items: &[ItemId], _: bool) -> Range<usize> {
        let range = (self.range)();
        let end = range.end.min(items.len());
        range.start.min(end)..end
    }

    fn after_render(&self, list: &List, total: usize) -> bool {
        row_numbers::number_rows(list, total);
        false
    }

    fn reveal(&self, &ListPosition { index, .. }: &ListPosition) {
        (self.scroll_to)(index);
    }
}

/// The list is the scroller, with a spacer above and below its rows.
#[derive(Clone, Copy)]
pub(crate) struct ScrollVirtualizer {
    /// The height of every row, or with `measures`, the estimate for rows not yet measured.
    pub(crate) height: f64,
    pub(crate) measures: bool,
}

impl Virtualizer for ScrollVirtualizer {
    fn attach(&self, list: &HtmlElement, sender: &Sender) -> Box<dyn VirtualList> {
        Box::new(self.scroller(list, sender))
    }

    fn as_own(&self) -> Option<Self> {
        Some(*self)
    }
}

impl ScrollVirtualizer {
    pub(super) fn scroller(&self, list: &HtmlElement, sender: &Sender) -> ScrollList {
        element::set(list, "data-sortable-virtual", "");
        let sender = sender.clone();
        let refresh = Rc::new(move || sender(Input::Refresh { animate: false }));
        ScrollList {
            element: list.clone(),
            measures: self.measures,
            window: RefCell::new(list::VirtualWindow::new(self.height)),
            due_view: Cell::new(None),
            watched: RefCell::default(),
            resizes: ResizeWatcher::new(refresh.clone()),
            _on_scroll: EventListener::new(list, "scroll", move |_| refresh()),
        }
    }
}

pub(super) struct ScrollList {
    pub(super) element: HtmlElement,
    measures: bool,
    window: RefCell<list::VirtualWindow>,
    /// Where to scroll once the spacers have their new sizes, so that the user keeps their place.
    due_view: Cell<Option<Range<f64>>>,
    watched: RefCell<Vec<HtmlElement>>,
    resizes: Option<ResizeWatcher>,
    _on_scroll: EventListener,
}

impl ScrollList {
    /// Sizes the spacers and measures the window's rows. `outside` has the indices of any other rows that take space.
    /// Returns whether other rows are needed now.
    pub(super) fn follow(
        &self,
        rows: &[HtmlElement],
        outside: &[usize],
        heights: &dyn Fn() -> Vec<(ItemId, f64)>,
    ) -> bool {
        let mut window = self.window.borrow_mut();
        // Rows have just been added and removed, so the spacers are resized before the next layout.
        spacers::set_spacers(&self.element, window.spacers(outside));
        if let Some(due) = self.due_view.take() {
            let distance = due.start - spacers::visible_pixels(&self.element).start;
            element::scroll_by(&self.element, Point::new(0.0, distance));
        }
        self.watch(rows);
        if !self.measures {
            return false;
        }
        let view = spacers::visible_pixels(&self.element);
        if view.is_empty() {
            return false;
        }
        let growth = window.measure(&heights(), &view);
        spacers::set_spacers(&self.element, window.spacers(outside));
        if growth != 0.0 {
            element::scroll_by(&self.element, Point::new(0.0, growth));
        }
        !window.covers(&spacers::visible_pixels(&self.element))
    }

    /// A `ResizeObserver` reports each element when it starts to observe it, and each report causes
    /// a refresh. So it is restarted only if the elements have changed.
    fn watch(&self, rows: &[HtmlElement]) {
        let mut watched = vec![self.element.clone()];
        if self.measures {
            watched.extend_from_slice(rows);
        }
        if let Some(resizes) = &self.resizes
            && *self.watched.borrow() != watched
        {
            resizes.watch(&watched);
            self.watched.replace(watched);
        }
    }
}

impl VirtualList for ScrollList {
    fn window(&self, _: &ListId, items: &[ItemId], keeps_place: bool) -> Range<usize> {
        // The list may have come into a shadow root since the last time.
        panel::adopt(&self.element, spacers::RULES);
        let mut window = self.window.borrow_mut();
        let due = self.due_view.take();
        let view = due.clone().unwrap_or_else(|| spacers::visible_pixels(&self.element));
        let shift = if keeps_place { window.shift_of_place(items) } else { 0.0 };
        let view = view.start + shift..view.end + shift;
        self.due_view.set((due.is_some() || shift != 0.0).then(|| view.clone()));
        window.rows(items, &view)
    }

    fn after_render(&self, list: &List, total: usize) -> bool {
        row_numbers::number_rows(list, total);
        let rows: Vec<_> = list.rows().iter().map(|row| row.element.clone()).collect();
        self.follow(&rows, &[], &|| spacers::heights(list))
    }

    fn reveal(&self, &ListPosition { index, .. }: &ListPosition) {
        let distance =
            self.window.borrow().scroll_to_reveal(index, &spacers::visible_pixels(&self.element));
        element::scroll_by(&self.element, Point::new(0.0, distance));
    }
}
