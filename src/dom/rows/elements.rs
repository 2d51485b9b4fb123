//! A list and its rows, as they are in the page.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    ops::Range,
    rc::Rc,
};

use web_sys::{HtmlElement, Node};

use super::markers::{self, HANDLE, MENU, RowFlags};
use crate::{
    ItemId, ListId,
    dom::{attributes::Attributes, element},
    drag::{Orientation, Point},
    list::ListPosition,
};

/// A view's element, and whatever keeps the view alive.
pub(crate) struct Rendered {
    pub(crate) element: HtmlElement,
    pub(crate) view: Box<dyn Any>,
}

pub(crate) struct Row {
    pub(crate) item: ItemId,
    pub(crate) element: HtmlElement,
    /// `None` while no list has it.
    pub(crate) position: RefCell<Option<ListPosition>>,
    pub(crate) flags: Cell<RowFlags>,
    /// In a list that is one tab stop, whether this row has it.
    pub(crate) is_tab_stop: Cell<bool>,
    /// Those of the row and of its controls.
    pub(crate) attributes: Attributes,
    /// Only rows that the focus comes near get them, which saves work when mounting.
    pub(crate) has_instructions: Cell<bool>,
    view: Cell<Option<Box<dyn Any>>>,
}

impl Row {
    pub(crate) fn new(item: ItemId, Rendered { element, view }: Rendered) -> Rc<Self> {
        markers::mark_as_row(&element, &item);
        let view = Cell::new(Some(view));
        Rc::new(Self {
            item,
            element,
            position: RefCell::default(),
            flags: Cell::default(),
            is_tab_stop: Cell::new(false),
            attributes: Attributes::default(),
            has_instructions: Cell::new(false),
            view,
        })
    }

    pub(crate) fn position(&self) -> Option<ListPosition> {
        self.position.borrow().clone()
    }

    pub(crate) fn index_in(&self, list: &ListId) -> Option<usize> {
        self.position
            .borrow()
            .as_ref()
            .filter(|position| position.list == *list)
            .map(|position| position.index)
    }

    /// What takes the focus for this row: its handle, or else the row itself.
    pub(crate) fn activator(&self) -> HtmlElement {
        markers::find_own(&self.element, HANDLE).unwrap_or_else(|| self.element.clone())
    }

    /// Takes its controls out of the tab order, but for the grip of the row that is the stop.
    pub(crate) fn apply_tab_stop(&self) {
        let collapse_button = "[data-sortable-line] [data-sortable-collapse]";
        for control in [MENU, collapse_button]
            .into_iter()
            .filter_map(|selector| markers::find_own(&self.element, selector))
        {
            self.attributes.put(&control, "tabindex", Some("-1"));
        }
        let index = if self.is_tab_stop.get() { "0" } else { "-1" };
        self.attributes.put(&self.activator(), "tabindex", Some(index));
    }

    /// Takes it out of the page and frees its view, whatever still refers to it.
    pub(crate) fn remove(&self) {
        self.position.take();
        self.element.remove();
        self.view.take();
    }
}

pub(crate) struct List {
    pub(crate) id: ListId,
    pub(crate) orientation: Cell<Orientation>,
    pub(crate) element: HtmlElement,
    /// The node that follows the last row.
    pub(crate) end: Node,
    /// In order: the rows of `window`, and the held row even while it is outside that.
    pub(crate) rows: RefCell<Rc<Vec<Rc<Row>>>>,
    pub(crate) window: RefCell<Range<usize>>,
    /// Those of the table around a virtual list, and of its other rows.
    pub(crate) attributes: Attributes,
}

impl List {
    pub(crate) fn new(
        id: ListId,
        orientation: Orientation,
        element: HtmlElement,
        end: Node,
    ) -> Self {
        Self {
            id,
            orientation: Cell::new(orientation),
            element,
            end,
            rows: RefCell::default(),
            window: RefCell::default(),
            attributes: Attributes::default(),
        }
    }

    /// Returns whether that is a change. A list in the app's own markup has no attribute for it.
    pub(crate) fn set_orientation(&self, orientation: Orientation) -> bool {
        if element::has(&self.element, "data-orientation") {
            element::set(&self.element, "data-orientation", markers::orientation_name(orientation));
        }
        self.orientation.replace(orientation) != orientation
    }

    /// They can be read while the app's code replaces them.
    pub(crate) fn rows(&self) -> Rc<Vec<Rc<Row>>> {
        self.rows.borrow().clone()
    }

    /// The row at an index, or else the next one that is rendered.
    pub(crate) fn row_at_or_after(&self, index: usize) -> Option<Rc<Row>> {
        let rows = self.rows();
        rows.get(rows.partition_point(|row| row.index_in(&self.id) < Some(index))).cloned()
    }

    /// From the first row's place to the second's, which no slide in progress changes.
    pub(crate) fn step_between_rows(&self) -> Point {
        let rows = self.rows();
        let center = |row: &Rc<Row>| {
            let corner =
                Point::new(row.element.offset_left().into(), row.element.offset_top().into());
            let size = element::offset_size(&row.element);
            (size != Point::ZERO).then(|| corner + size.times(0.5))
        };
        let mut centers = rows.iter().filter_map(center);
        centers.next().zip(centers.next()).map_or(Point::ZERO, |(first, second)| second - first)
    }
}
