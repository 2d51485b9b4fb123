//! All that a drag shows in the page.

use std::{ops::Range, rc::Rc};

use web_sys::HtmlElement;

use super::{held_row::HeldRow, overlay::Overlay, placeholder::PlaceholderFactory, shifts::Shifts};
use crate::{
    ItemId,
    collections::{CollectVec, PushAll},
    dom::{
        console, element,
        events::listen::ResizeWatcher,
        measure::{
            ClippingAncestors, coordinates,
            row_boxes::{self, MeasuredRow},
        },
        rows::{List, Row},
        style::{
            StyleOverrides,
            css::{self, Computed},
            sheet::include_css,
        },
        temporary::TemporaryAttribute,
    },
    drag::{
        Axis, Direction, HeldPreview, HeldSpace, ListPreview, Measurement, Point, Rect, RowBox,
    },
};

pub(crate) type MarkCarried = fn(&mut DragPreview, &[ItemId], &dyn Fn(&ItemId) -> Option<Rc<Row>>);
pub(crate) type MarkLine = fn(&mut DragPreview, Option<(&HtmlElement, Option<Direction>)>);

pub(crate) struct DragPreview {
    pub(super) held: HeldRow,
    shifts: Shifts,
    /// The clipping ancestors of the list that was measured last.
    ancestors: ClippingAncestors,
    /// The elements whose resizing would change the layout, with the sizes that they had.
    sizes: Vec<(HtmlElement, Point)>,
    resizes: Option<ResizeWatcher>,
    over: Option<TemporaryAttribute>,
    refused: Option<TemporaryAttribute>,
    held_mark: Option<TemporaryAttribute>,
    line: Option<TemporaryAttribute>,
    snapping: Vec<StyleOverrides>,
    /// A scroller at its end scrolls back when the placeholder leaves, and gets that back with it.
    lost_scroll: Vec<(HtmlElement, Point)>,
    marks: Vec<TemporaryAttribute>,
}

/// Where a row is just before it is lifted.
pub(crate) struct BeforeLift {
    /// On screen, without the row's own transforms.
    pub(crate) rect: Rect,
    /// How far from `rect` those transforms draw it.
    pub(crate) own_offset: Point,
    /// Whether it is sticky or absolute.
    pub(crate) is_out_of_flow: bool,
}

pub(crate) fn before_lift(row: &Row) -> BeforeLift {
    let (rect, own_offset) = row_boxes::untransformed(row);
    let style = Computed::of(&row.element);
    if style.get("display") == "contents" {
        console::error(
            "a row with `display: contents` has no box to drag; in a grid, use `subgrid`",
        );
    }
    let position = style.get("position");
    let is_out_of_flow = position == "sticky" || position == "absolute";
    BeforeLift { rect, own_offset, is_out_of_flow }
}

impl DragPreview {
    pub(crate) fn new(
        row: Rc<Row>,
        home: &List,
        pointer: Option<i32>,
        overlay: Option<Box<dyn Overlay>>,
        resizes: Option<ResizeWatcher>,
    ) -> Self {
        let ancestors = ClippingAncestors::of(&home.element);
        let held = HeldRow::new(row, pointer, overlay);
        let marks = vec![TemporaryAttribute::new(&home.element, "data-sorting", "")];
        Self {
            held,
            shifts: Shifts::default(),
            ancestors,
            sizes: Vec::new(),
            resizes,
            over: None,
            refused: None,
            held_mark: None,
            line: None,
            snapping: Vec::new(),
            lost_scroll: Vec::new(),
            marks,
        }
    }

    pub(crate) fn row(&self) -> &Rc<Row> {
        &self.held.row
    }

    pub(crate) fn is_held_by_pointer(&self) -> bool {
        self.held.pointer.is_some()
    }

    pub(crate) fn floats(&self) -> bool {
        self.held.floats()
    }

    pub(crate) fn ancestors(&self) -> &ClippingAncestors {
        &self.ancestors
    }

    /// The element that takes a row's space in its list. For the held row, it may be a placeholder.
    pub(crate) fn element_in_flow<'a>(&'a self, row: &'a Row) -> &'a HtmlElement {
        match self.held.in_flow() {
            Some(in_flow) if row.item == self.held.row.item => in_flow,
            _ => &row.element,
        }
    }

    pub(crate) fn leave_flow(
        &mut self,
        placeholder: &dyn PlaceholderFactory,
        twin: Option<&dyn PlaceholderFactory>,
    ) {
        self.held.leave_flow(placeholder, twin);
    }

    /// Puts the shifted rows back without animation, and moves the placeholder to an index of a
    /// list, or with `None` out of the page.
    pub(crate) fn reset(&mut self, held_space: Option<(&List, usize)>) {
        StyleOverrides::release(self.shifts.clear());
        self.held.shift_placeholder(Point::ZERO, "none");
        self.held.place_held_space(held_space);
    }

    /// Takes the placeholder out of the page while the rows change.
    pub(crate) fn withdraw(&mut self) {
        let positions = self.ancestors.scroll_positions();
        self.reset(None);
        self.lost_scroll.push_all(positions.losses());
    }

    /// Measures a list after a [`reset`](Self::reset). `held_space` is the held row's index in it,
    /// and `seen_as` its element, or what stands in for that.
    pub(crate) fn measure(
        &mut self,
        (list, seen_as): (&List, &HtmlElement),
        held_space: Option<usize>,
        around: Option<usize>,
        is_virtual: bool,
    ) -> Measurement {
        self.held.restore_after_insertion();
        for (scroller, lost) in self.lost_scroll.drain(..) {
            element::scroll_by(&scroller, lost);
        }
        // This comes first, since the app's styles for `data-over` may change the layout.
        self.mark_over(Some(seen_as));
        self.ancestors = ClippingAncestors::of(seen_as);
        let (held, space_rect) = self.held.measure(&self.ancestors);
        let frame = self.ancestors.frame();
        let held_space = held_space.map(|index| HeldSpace { index, rect: space_rect });

        let rendered = list.rows();
        let rows_to_measure = row_boxes::rows_to_measure(list, &frame, around);
        // A virtual tree also renders the held row's ancestors, wherever they are.
        let is_in_window =
            |row: &Row| row.index_in(&list.id).is_some_and(|at| list.window.borrow().contains(&at));
        let others = rendered[rows_to_measure.clone()]
            .iter()
            .filter(|row| row.item != self.held.row.item && is_in_window(row));
        let ancestors = &self.ancestors;
        self.shifts.measured = ancestors.keeping_scroll(|| row_boxes::rows(others, ancestors));
        let (measured, rows) = self.boxes(list, held_space);

        self.watch_sizes(list);
        if self.is_held_by_pointer() {
            // Scroll snapping would undo each small step of auto-scroll. A scroller that is already
            // overridden no longer snaps, so none is overridden twice.
            for scroller in self.ancestors.snapping() {
                let mut overrides = StyleOverrides::new(scroller);
                overrides.set("scroll-snap-type", "none");
                self.snapping.push(overrides);
            }
        }
        Measurement {
            orientation: list.orientation.get(),
            margins_differ: row_boxes::margins_differ(
                list,
                &self.shifts.measured,
                self.held.in_flow(),
            ),
            rendered: measured.start.saturating_sub(rows_to_measure.start)
                ..measured.end + rendered.len() - rows_to_measure.end,
            rows,
            measured,
            frame,
            held_space,
            held,
            is_virtual,
        }
    }

    /// The range of indices that were measured, and their boxes. Rows are counted as if the held
    /// row were at `held_space`.
    fn boxes(&self, list: &List, held_space: Option<HeldSpace>) -> (Range<usize>, Vec<RowBox>) {
        let (held, others) = (&self.held.row, &self.shifts.measured);
        let first = others.first().and_then(|first| first.row.index_in(&list.id)).unwrap_or(0);
        let first = first - usize::from(held.index_in(&list.id).is_some_and(|own| own < first));
        let counting_held_row = |index| {
            index + usize::from(held_space.is_some_and(|held_space| held_space.index <= index))
        };
        let mut boxes = Vec::new();
        for (index, &MeasuredRow { ref row, rect, is_sticky, .. }) in (first..).zip(others) {
            if let Some(rect) = rect {
                boxes.push(RowBox {
                    item: row.item.clone(),
                    index: counting_held_row(index),
                    rect,
                    is_sticky,
                });
            }
        }
        let is_among =
            |held_space: &HeldSpace| (first..=first + others.len()).contains(&held_space.index);
        let Some(HeldSpace { index, rect }) =
            held_space.filter(|held_space| is_among(held_space) && self.held.in_flow().is_some())
        else {
            return (counting_held_row(first)..counting_held_row(first) + others.len(), boxes);
        };
        let at = boxes.partition_point(|row| row.index < index);
        boxes.insert(at, RowBox { item: held.item.clone(), index, rect, is_sticky: false });
        (first..first + others.len() + 1, boxes)
    }

    /// Tries the placeholder at each of these slots, and returns where the browser lays it out. It
    /// is then put back at `held_space`.
    pub(crate) fn probe(
        &self,
        list: &List,
        slots: &[usize],
        held_space: usize,
    ) -> Vec<(usize, Rect)> {
        let landing = |&slot: &usize| {
            self.held.place_held_space(Some((list, slot)));
            let to_screen = self.ancestors.to_screen();
            (slot, coordinates::rect_in(&to_screen, self.element_in_flow(&self.held.row)))
        };
        self.ancestors.keeping_scroll(|| {
            let landings = slots.iter().map(landing).collect_vec();
            self.held.place_held_space(Some((list, held_space)));
            landings
        })
    }

    fn watch_sizes(&mut self, list: &List) {
        let mut watched = vec![list.element.clone(), self.held.row.element.clone()];
        watched.push_all(self.shifts.measured.iter().map(|measured| measured.row.element.clone()));
        self.sizes =
            watched.iter().map(|part| (part.clone(), element::offset_size(part))).collect_vec();
        // An ancestor that grows may move the list without resizing it.
        watched.push_all(element::ancestry(&list.element).skip(1));
        if let Some(resizes) = &self.resizes {
            resizes.watch(&watched);
        }
    }

    pub(crate) fn has_resized(&self) -> bool {
        self.sizes.iter().any(|(part, size)| element::offset_size(part) != *size)
    }

    pub(crate) fn draw_held(&mut self, held_preview: &HeldPreview, transition: &str) {
        self.held.draw(held_preview, transition);
    }

    pub(crate) fn shift(&mut self, rows: &[(ItemId, Point)], placeholder: Point, transition: &str) {
        self.shifts.show(rows, transition);
        self.held.shift_placeholder(placeholder, transition);
    }

    pub(crate) fn mark_over(&mut self, list: Option<&HtmlElement>) {
        TemporaryAttribute::update(&mut self.over, "data-over", list.map(|list| (list, "")));
    }

    pub(crate) fn mark_held(&mut self, preview: &ListPreview) {
        let (name, element) = match preview {
            ListPreview { is_leaving: true, .. } => ("data-leaving", self.held.shown()),
            ListPreview { is_outside: true, .. } => ("data-cancelling", &self.held.row.element),
            _ => ("data-oversized", self.held.shown()),
        };
        let is_marked = preview.is_outside || preview.covers_slot;
        TemporaryAttribute::update(&mut self.held_mark, name, is_marked.then_some((element, "")));
    }

    /// Shows which items move, if the held one is not alone.
    pub(crate) fn mark_carried(
        &mut self,
        items: &[ItemId],
        row_of: &dyn Fn(&ItemId) -> Option<Rc<Row>>,
    ) {
        if items.len() > 1 {
            let shown = self.held.shown();
            css::adopt_sheet(shown, include_css!("carried.css"));
            self.marks.push(TemporaryAttribute::new(
                shown,
                "data-carrying",
                &items.len().to_string(),
            ));
        }
        for row in items.iter().filter(|it| **it != self.held.row.item).filter_map(row_of) {
            self.marks.push(TemporaryAttribute::new(&row.element, "data-carried", ""));
        }
    }

    pub(crate) fn mark_refusal(&mut self, list: Option<&HtmlElement>) {
        TemporaryAttribute::update(&mut self.refused, "data-refused", list.map(|list| (list, "")));
    }

    /// Shows the drop line on one side of a row, or with no side, around a row or list.
    pub(crate) fn mark_line(&mut self, line: Option<(&HtmlElement, Option<Direction>)>) {
        if self.line.is_none() {
            css::adopt_sheet(&self.held.row.element, include_css!("line.css"));
        }
        let name = |side: Option<Direction>| match side.map(|side| (side.axis, side.sign > 0.0)) {
            Some((Axis::Y, false)) => "top",
            Some((Axis::Y, true)) => "bottom",
            Some((Axis::X, false)) => "left",
            Some((Axis::X, true)) => "right",
            None => "inside",
        };
        TemporaryAttribute::update(
            &mut self.line,
            "data-drop",
            line.map(|(element, side)| (element, name(side))),
        );
    }

    /// The held row's corner on screen, or `None` if the app's overlay is shown in its place.
    pub(crate) fn visible_corner(&self) -> Option<Point> {
        self.held.visible_corner()
    }

    /// Removes the preview, without letting the app's transitions animate the rows back.
    pub(crate) fn close(mut self) {
        let mut styles = self.shifts.clear();
        styles.push(self.held.into_overrides());
        StyleOverrides::release(styles);
    }
}
