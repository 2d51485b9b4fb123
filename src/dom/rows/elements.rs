//! A list and its rows, as they are in the page.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    ops::Range,
    rc::Rc,
};

use web_sys::{HtmlElement, Node};

use super::markers::{self, HANDLE, RowFlags};
use crate::{
    ItemId, ListId,
    dom::{attributes::Attributes, element, measure::ScrollPositions},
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
    /// `None` while the row is in no list.
    pub(crate) position: RefCell<Option<ListPosition>>,
    pub(crate) flags: Cell<RowFlags>,
    /// With `single_tab_stop`, whether this is the row that Tab reaches.
    pub(crate) is_tab_stop: Cell<bool>,
    /// The attributes that the library has set on the row and its controls.
    pub(crate) attributes: Attributes,
    /// Whether screen readers get keyboard instructions with this row. Only rows near the focus
    /// have them, which saves work when mounting.
    pub(crate) has_instructions: Cell<bool>,
    /// What its controls were last named for.
    pub(crate) label: RefCell<String>,
    /// In a tree, its level and position in words.
    pub(crate) place: RefCell<Option<String>>,
    /// While it is hidden, how far it was scrolled. An element that leaves the page forgets that.
    pub(crate) scrolled: Cell<Option<ScrollPositions>>,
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
            label: RefCell::default(),
            place: RefCell::default(),
            scrolled: Cell::new(None),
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

    /// Removes the element and drops the view, even if something still holds an `Rc` of the row.
    pub(crate) fn remove(&self) {
        self.position.take();
        self.element.remove();
        self.view.take();
    }
}

pub(crate) struct List {
    pub(crate) id: ListId,
    pub(crate) orientation: Cell<Orientation>,
    /// Whether it runs against its axis, if that has been measured.
    pub(crate) is_reversed: Cell<Option<bool>>,
    pub(crate) element: HtmlElement,
    /// The node that follows the last row.
    pub(crate) end: Node,
    /// The rendered rows, in order: those in `window`, and the held row even if it is outside that.
    pub(crate) rows: RefCell<Rc<Vec<Rc<Row>>>>,
    /// The indices of the items that are rendered: all of them, unless the list is virtual.
    pub(crate) window: RefCell<Range<usize>>,
    /// The ARIA numbers set on the table around a virtual list, and on its header and footer rows.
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
            is_reversed: Cell::new(None),
            element,
            end,
            rows: RefCell::default(),
            window: RefCell::default(),
            attributes: Attributes::default(),
        }
    }

    /// Returns whether the orientation changed. A list in the app's own markup has no
    /// `data-orientation`, and is given none.
    pub(crate) fn set_orientation(&self, orientation: Orientation) -> bool {
        if element::has(&self.element, "data-orientation") {
            element::set(&self.element, "data-orientation", markers::orientation_name(orientation));
        }
        self.is_reversed.set(None);
        self.orientation.replace(orientation) != orientation
    }

    /// A snapshot, so that no borrow is held if the app's code replaces the rows meanwhile.
    pub(crate) fn rows(&self) -> Rc<Vec<Rc<Row>>> {
        self.rows.borrow().clone()
    }

    /// The row at an index, or else the next one that is rendered.
    pub(crate) fn row_at_or_after(&self, index: usize) -> Option<Rc<Row>> {
        let rows = self.rows();
        rows.get(rows.partition_point(|row| row.index_in(&self.id) < Some(index))).cloned()
    }

    /// The vector from the first displayed row's centre to the second's. It is read from layout
    /// offsets, so a running animation does not affect it.
    pub(crate) fn step_between_rows(&self) -> Point {
        let rows = self.rows();
        if rows.len() < 2 {
            return Point::ZERO;
        }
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
