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
    ItemId,
    controller::input::{Input, Sender},
    dom::{
        a11y::row_numbers,
        element,
        events::listen::ResizeWatcher,
        rows::{List, Row, spacers},
    },
    drag::Point,
    list,
};

/// A way of rendering only some rows.
pub(crate) trait Virtualizer: Send + Sync {
    fn attach(&self, list: &HtmlElement, sender: &Sender) -> Box<dyn VirtualList>;
    /// Tracks the signals that decide which rows are rendered.
    fn track(&self) {}
}

pub(crate) trait VirtualList {
    /// The indices of the items to render. With `keeps_place`, the rows in view stay there if others have come or gone.
    fn window(&self, items: &[ItemId], keeps_place: bool) -> Range<usize>;
    /// Called once the rows are in place. Returns whether other rows are needed now, as they may be
    /// after the rows' heights have been measured.
    fn after_render(&self, list: &List, total: usize) -> bool;
    fn reveal(&self, index: usize);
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
    fn window(&self, items: &[ItemId], _: bool) -> Range<usize> {
        let range = (self.range)();
        let end = range.end.min(items.len());
        range.start.min(end)..end
    }

    fn after_render(&self, list: &List, total: usize) -> bool {
        row_numbers::number_rows(list, total);
        false
    }

    fn reveal(&self, index: usize) {
        (self.scroll_to)(index);
    }
}

/// The list is the scroller, with a spacer above and below its rows.
pub(crate) struct ScrollVirtualizer {
    /// The height of every row, or with `measures`, the estimate for rows not yet measured.
    pub(crate) height: f64,
    pub(crate) measures: bool,
}

impl Virtualizer for ScrollVirtualizer {
    fn attach(&self, list: &HtmlElement, sender: &Sender) -> Box<dyn VirtualList> {
        element::set(list, "data-sortable-virtual", "");
        let sender = sender.clone();
        let refresh = Rc::new(move || sender(Input::Refresh { animate: false }));
        Box::new(ScrollList {
            element: list.clone(),
            measures: self.measures,
            window: RefCell::new(list::VirtualWindow::new(self.height)),
            due_view: Cell::new(None),
            watched: RefCell::default(),
            resizes: ResizeWatcher::new(refresh.clone()),
            _on_scroll: EventListener::new(list, "scroll", move |_| refresh()),
        })
    }
}

struct ScrollList {
    element: HtmlElement,
    measures: bool,
    window: RefCell<list::VirtualWindow>,
    /// Where to scroll once the spacers have their new sizes, so that the user keeps their place.
    due_view: Cell<Option<Range<f64>>>,
    watched: RefCell<Vec<HtmlElement>>,
    resizes: Option<ResizeWatcher>,
    _on_scroll: EventListener,
}

impl ScrollList {
    /// A `ResizeObserver` reports each element when it starts to observe it, and each report causes
    /// a refresh. So it is restarted only if the elements have changed.
    fn watch(&self, list: &List) {
        let mut watched = vec![self.element.clone()];
        if self.measures {
            watched.extend(list.rows().iter().map(|row| row.element.clone()));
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
    fn window(&self, items: &[ItemId], keeps_place: bool) -> Range<usize> {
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
        let mut window = self.window.borrow_mut();
        // Rows have just been added and removed, so the spacers are resized before the next layout.
        spacers::set_spacers(&self.element, window.spacers());
        if let Some(due) = self.due_view.take() {
            let distance = due.start - spacers::visible_pixels(&self.element).start;
            element::scroll_by(&self.element, Point::new(0.0, distance));
        }
        self.watch(list);
        if !self.measures {
            return false;
        }
        let view = spacers::visible_pixels(&self.element);
        if view.is_empty() {
            return false;
        }
        let growth = window.measure(&spacers::heights(list), &view);
        spacers::set_spacers(&self.element, window.spacers());
        if growth != 0.0 {
            element::scroll_by(&self.element, Point::new(0.0, growth));
        }
        !window.covers(&spacers::visible_pixels(&self.element))
    }

    fn reveal(&self, index: usize) {
        let distance =
            self.window.borrow().scroll_to_reveal(index, &spacers::visible_pixels(&self.element));
        element::scroll_by(&self.element, Point::new(0.0, distance));
    }
}
