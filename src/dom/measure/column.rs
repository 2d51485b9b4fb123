//! A board's list together with what the app has put around it, such as a header or a drawer.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};

use super::{clipping::ClippingAncestors, coordinates};
use crate::{
    dom::{bindings::Root, element, preview::drag_preview::DragPreview, rows::List, style::css},
    drag::{Axis, Direction, Lane, ListFrame, Orientation, Rect},
};

pub(super) struct Column<'a> {
    pub(super) list: &'a List,
    /// The list's, or if that is folded away, its header's.
    pub(super) frame: ListFrame,
    is_folded: bool,
    /// The outermost element around the list that has no other list of the board in it.
    outer: HtmlElement,
    /// The visible parts of the list and of `outer`, on screen.
    seen: Rect,
    outer_seen: Rect,
}

/// What stands before the folded content that a list is in. `None` if it is not folded away.
pub(crate) fn header_of_folded(list: &HtmlElement) -> Option<HtmlElement> {
    let is_folded = |outer: &HtmlElement| element::matches(outer, element::FOLDED);
    let content = element::ancestry(list).filter(is_folded).last()?;
    Some(content.previous_element_sibling().or_else(|| content.parent_element())?.unchecked_into())
}

/// A header takes drops for the first list that is folded under it, and never for a drop zone.
fn header_for_drops(list: &List, all: &[Rc<List>]) -> Option<HtmlElement> {
    let header_of = |list: &List| {
        header_of_folded(&list.element)
            .filter(|_| !element::has(&list.element, "data-sortable-zone"))
    };
    let header = header_of(list)?;
    let comes_first = |other: &Rc<List>| {
        let place = list.element.compare_document_position(&other.element);
        place & Node::DOCUMENT_POSITION_PRECEDING != 0 && header_of(other).as_ref() == Some(&header)
    };
    (!all.iter().any(comes_first)).then_some(header)
}

impl<'a> Column<'a> {
    /// `None` if nothing of it is displayed.
    pub(super) fn of(list: &'a List, all: &[Rc<List>], preview: &DragPreview) -> Option<Self> {
        let is_folded = element::is_folded_away(&list.element);
        let shown = if is_folded { header_for_drops(list, all)? } else { list.element.clone() };
        let mut frame = ClippingAncestors::of(&shown).frame();
        let rows = list.rows();
        let ends = rows.first().into_iter().chain(rows.last());
        let ends =
            ends.filter(|row| !is_folded && (row.item != preview.row().item || !preview.floats()));
        for end in ends.map(|row| coordinates::rect_in(&frame.to_screen, &row.element)) {
            if !end.has_no_size() {
                frame.bounds = frame.bounds.union(&end);
            }
        }
        let has_other_list = |outer: &HtmlElement| {
            all.iter().any(|other| other.id != list.id && outer.contains(Some(&other.element)))
        };
        let outer = element::ancestry(&shown).take_while(|outer| !has_other_list(outer)).last();
        let outer = outer.unwrap_or(shown);
        let seen = frame.to_screen.bounds(&frame.bounds).intersection(&frame.clip);
        let outer_seen = Some(element::rect(&outer)).filter(|rect| !rect.has_no_size());
        let outer_seen = outer_seen.map_or(seen, |rect| rect.union(&seen));
        (!frame.bounds.has_no_size()).then_some(Self {
            list,
            frame,
            is_folded,
            outer,
            seen,
            outer_seen,
        })
    }

    pub(super) fn lane(&self, all: &[Self], held: &HtmlElement) -> Lane {
        let onwards = match self.list.orientation.get() {
            Orientation::Horizontal if css::is_right_to_left(&self.list.element) => {
                Direction { axis: Axis::X, sign: -1.0 }
            }
            Orientation::Horizontal => Direction { axis: Axis::X, sign: 1.0 },
            _ => Direction { axis: Axis::Y, sign: 1.0 },
        };
        let onwards = self.frame.to_screen.direction(onwards);
        // It is only as wide as the list, since `outer` may hold much else beside it.
        let (mut column, along) = (self.seen, onwards.axis);
        (column.origin[along], column.size[along]) =
            (self.outer_seen.origin[along], self.outer_seen.size[along]);
        let others = all.iter().filter(|other| other.list.id != self.list.id);
        let covered = others.filter_map(|other| other.part_over(self, held)).collect();
        Lane { column, onwards, is_folded: self.is_folded, covered }
    }

    /// The part of this column that the browser paints over another one.
    fn part_over(&self, other: &Self, held: &HtmlElement) -> Option<Rect> {
        let overlaps =
            |rect: &&Rect| Axis::BOTH.iter().all(|&axis| rect.overlaps(&other.seen, axis));
        let shared =
            [&self.seen, &self.outer_seen].into_iter().find(overlaps)?.intersection(&other.seen);
        if self.outer.contains(Some(&other.outer)) || other.outer.contains(Some(&self.outer)) {
            return None;
        }
        let (root, at) = (self.outer.get_root_node(), shared.center());
        let from_top = root.unchecked_ref::<Root>().elements_from_point(at.x, at.y).ok()?;
        from_top
            .iter()
            .map(JsCast::unchecked_into::<Element>)
            .filter(|hit| !held.contains(Some(hit)))
            .take_while(|hit| !other.outer.contains(Some(hit)))
            .filter(|hit| {
                // A drawer may have more than this column in it.
                let is_around = |column: &Self| hit.contains(Some(&column.outer));
                self.outer.contains(Some(hit)) || (is_around(self) && !is_around(other))
            })
            .map(|hit| element::rect(&hit))
            .reduce(|all, rect| all.union(&rect))
    }
}
