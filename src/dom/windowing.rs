//! Virtual rows: which part of a long list is in the page.

use std::{
    cell::{Cell, RefCell},
    ops::Range,
    rc::Rc,
    sync::Arc,
};

use web_sys::HtmlElement;

use super::{
    element,
    stage::{ListNode, RowNode, Stage},
    styles,
};
use crate::{
    ItemId,
    drag::{Heights, Point},
    js::{Hook, Object},
    map::Map,
};

/// Rows are rendered this many pixels beyond each edge, and kept until they are twice as far.
const OVERSCAN: f64 = 160.0;
/// How many rows to render before the list's height is known, as on the server.
pub(crate) const FIRST_ROWS: usize = 30;

pub(crate) trait Window {
    fn range(&self, ids: &[ItemId]) -> Range<usize>;
    /// The rows are in place. Returns whether that has changed which of them are needed.
    fn rendered(&self, list: &ListNode) -> bool;
    fn reveal(&self, index: usize);

    /// [`range`](Self::range), within the items that there are.
    fn bounded_range(&self, ids: &[ItemId]) -> Range<usize> {
        let range = self.range(ids);
        let end = range.end.min(ids.len());
        range.start.min(end)..end
    }

    /// Adds the held row to the rows of the window, by index, if it is outside them.
    fn pin(&self, stage: &Stage, ids: &[ItemId], rows: &mut Vec<(usize, ItemId)>) {
        let is_outside = |row: &Rc<RowNode>| rows.iter().all(|(_, id)| *id != row.id);
        let Some(row) = stage.held_row().filter(is_outside) else { return };
        let known = Some(row.index.get()).filter(|&index| ids.get(index) == Some(&row.id));
        if let Some(index) = known.or_else(|| ids.iter().position(|id| *id == row.id)) {
            rows.insert(rows.partition_point(|row| row.0 < index), (index, row.id.clone()));
        }
    }
}

pub(crate) type WindowFactory =
    Arc<dyn Fn(&Rc<Stage>, &HtmlElement) -> Box<dyn Window> + Send + Sync>;

/// Tells assistive technology where each row is in the whole list.
fn number_rows(list: &ListNode) {
    let total = list.total.get().to_string();
    for row in list.rows().iter() {
        let position = (row.index.get() + 1).to_string();
        let numbers: &[_] = match element::is(&row.element, "tr") {
            true => &[("aria-rowindex", &position)],
            false => &[("aria-posinset", &position), ("aria-setsize", &total)],
        };
        for (name, value) in numbers
            .iter()
            .filter(|(name, value)| row.element.get_attribute(name).as_ref() != Some(value))
        {
            element::set(&row.element, name, value);
        }
    }
}

/// The app's own virtualizer.
pub(crate) struct Custom {
    pub(crate) range: Arc<dyn Fn() -> Range<usize> + Send + Sync>,
    pub(crate) scroll_to: Arc<dyn Fn(usize) + Send + Sync>,
}

impl Window for Custom {
    fn range(&self, _: &[ItemId]) -> Range<usize> {
        (self.range)()
    }

    fn rendered(&self, list: &ListNode) -> bool {
        number_rows(list);
        false
    }

    fn reveal(&self, index: usize) {
        (self.scroll_to)(index);
    }
}

/// The list is the scroller, with a spacer above and below its rows.
pub(crate) struct Scroller {
    element: HtmlElement,
    /// The height of every row, or with `measured` of those not yet seen.
    height: f64,
    measured: Option<RefCell<Map<ItemId, f64>>>,
    heights: RefCell<Heights>,
    /// The items that `heights` is for, and the rows last rendered.
    ids: RefCell<Vec<ItemId>>,
    count: Cell<usize>,
    range: RefCell<Range<usize>>,
    spacers: Cell<Option<Point>>,
    watched: RefCell<Vec<HtmlElement>>,
    resizes: Option<Box<Hook>>,
    _scrolls: Box<Hook>,
}

impl Scroller {
    pub(crate) fn new(
        stage: &Rc<Stage>,
        element: &HtmlElement,
        height: f64,
        measure: bool,
    ) -> Self {
        element::set(element, "data-sortable-virtual", "");
        let scrolled = stage.callback(|stage, event| {
            if event.field("target") == event.field("currentTarget") {
                stage.refresh(false);
            }
        });
        Self {
            element: element.clone(),
            height: if height >= 1.0 && height.is_finite() { height } else { 1.0 },
            measured: measure.then(RefCell::default),
            heights: RefCell::default(),
            ids: RefCell::default(),
            count: Cell::new(0),
            range: RefCell::default(),
            spacers: Cell::new(None),
            watched: RefCell::default(),
            resizes: Hook::resizes(stage.callback(|stage, _| stage.refresh(false))),
            _scrolls: Hook::add_listeners(element, "scroll", Box::new(scrolled)),
        }
    }

    /// The top and the bottom of what is scrolled into view.
    fn view(&self) -> (f64, f64) {
        let height =
            element::client_size(&self.element).y.min(super::surroundings::viewport().size.y * 4.0);
        let top = element::scroll_position(&self.element)
            .y
            .min(self.heights.borrow().top(usize::MAX) - height)
            .max(0.0);
        (top, top + height)
    }

    fn needed(&self, margin: f64) -> Range<usize> {
        let (top, bottom) = self.view();
        self.heights.borrow().between(top - margin, bottom + margin)
    }

    fn covers_view(&self, range: &Range<usize>) -> bool {
        let needed = self.needed(OVERSCAN / 2.0);
        range.start <= needed.start && needed.end <= range.end
    }

    /// Returns how much the rows above the view have grown.
    fn measure(&self, list: &ListNode, measured: &mut Map<ItemId, f64>) -> f64 {
        let (rows, first, (top, _)) = (list.rows(), list.first.get(), self.view());
        let mut heights = self.heights.borrow_mut();
        let height = |row: &HtmlElement| {
            let (rect, scale) = element::scaled_rect(row);
            rect.size.y / scale.y
        };
        let new: Vec<f64> = rows.iter().map(|row| height(&row.element).max(1.0)).collect();
        let mut changed = false;
        for (row, &height) in rows.iter().zip(&new) {
            changed |= (measured.insert(row.id.clone(), height).unwrap_or(self.height) - height)
                .abs()
                > 0.1;
        }
        // The first row that was already in view stays where it is.
        let anchor = heights.between(top, top + 1.0).end;
        let before = heights.top(anchor);
        if changed {
            heights.set(first, &new);
        }
        if top > 0.0 { heights.top(anchor) - before } else { 0.0 }
    }
}

impl Window for Scroller {
    fn range(&self, ids: &[ItemId]) -> Range<usize> {
        let mut stale = self.count.replace(ids.len()) != ids.len();
        if let Some(measured) = self.measured.as_ref().filter(|_| *self.ids.borrow() != ids) {
            let measured = measured.borrow();
            self.heights.replace(Heights::new(
                ids.iter().map(|id| measured.get(id).copied().unwrap_or(self.height)),
            ));
            self.ids.replace(ids.to_vec());
            stale = true;
        } else if stale {
            self.heights.replace(Heights::new(ids.iter().map(|_| self.height)));
        }
        let mut range = self.range.borrow_mut();
        if element::client_size(&self.element).y == 0.0 {
            *range = 0..FIRST_ROWS;
        } else if stale || !self.covers_view(&range) {
            *range = self.needed(OVERSCAN);
        }
        range.clone()
    }

    fn rendered(&self, list: &ListNode) -> bool {
        number_rows(list);
        let visible = element::client_size(&self.element).y > 0.0;
        let growth = self
            .measured
            .as_ref()
            .filter(|_| visible)
            .map_or(0.0, |measured| self.measure(list, &mut measured.borrow_mut()));
        let range = list.first.get()..list.first.get() + list.rows().len();
        let spacers = {
            let heights = self.heights.borrow();
            Point::new(heights.top(range.start), heights.top(usize::MAX) - heights.top(range.end))
        };
        if self.spacers.replace(Some(spacers)) != Some(spacers) {
            for (name, height) in [("--sortable-above", spacers.x), ("--sortable-below", spacers.y)]
            {
                self.element
                    .field("style")
                    .invoke("setProperty", &[&name.into(), &styles::px(height).into()]);
            }
        }
        if growth != 0.0 {
            element::scroll_by(&self.element, Point::new(0.0, growth));
        }
        let rows = list.rows();
        let watched: Vec<_> = rows
            .iter()
            .filter(|_| self.measured.is_some())
            .map(|row| &row.element)
            .chain([&self.element])
            .cloned()
            .collect();
        if *self.watched.borrow() != watched {
            if let Some(resizes) = &self.resizes {
                resizes.observe_only(&watched);
            }
            self.watched.replace(watched);
        }
        visible && self.measured.is_some() && !self.covers_view(&self.range.borrow())
    }

    fn reveal(&self, index: usize) {
        let (top, bottom) = self.view();
        let (start, end) = (self.heights.borrow().top(index), self.heights.borrow().top(index + 1));
        element::scroll_by(
            &self.element,
            Point::new(0.0, (start - top).min((end - bottom).max(0.0))),
        );
    }
}
