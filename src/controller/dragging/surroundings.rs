//! What a held row is over outside its own component.

use web_sys::HtmlElement;

use crate::{
    ListId,
    controller::{host::Departure, registry::Registry},
    dom::{element, temporary::TemporaryAttribute},
    drag::{Away, DragState, Point},
};

pub(super) struct Surroundings {
    pub(super) pointer: Option<Point>,
    pub(super) departure: Option<Box<dyn Departure>>,
    away: Away,
    refusing: Option<TemporaryAttribute>,
}

impl Surroundings {
    pub(super) fn new(departure: Option<Box<dyn Departure>>) -> Self {
        Self { pointer: None, departure, away: Away::No, refusing: None }
    }

    /// Looks at what is under the pointer. Returns the answer if it has changed.
    pub(super) fn look(
        &mut self,
        registry: &Registry,
        held: &HtmlElement,
        drag: &DragState,
    ) -> Option<Away> {
        let at = self.pointer?;
        // Most moves are within the row's own list, and need no hit test.
        let may_be_away = self.departure.is_some() || !drag.is_over_target(at);
        let top = may_be_away.then(|| element::top_at(held, at)).flatten();
        let offered = self.departure.as_ref().map_or(Away::No, |it| it.point_at(top.as_ref(), at));
        let other = top.filter(|_| offered == Away::No).and_then(|it| other_list(registry, &it));
        TemporaryAttribute::update(
            &mut self.refusing,
            "data-refused",
            other.as_ref().zip(Some("")),
        );
        let away = if other.is_some() { Away::Refused } else { offered };
        (std::mem::replace(&mut self.away, away) != away).then_some(away)
    }
}

/// The list or zone that `top` is in, unless that is inside or around one of the component's own.
fn other_list(registry: &Registry, top: &HtmlElement) -> Option<HtmlElement> {
    let other = element::closest(top, "[data-sortable],[data-sortable-zone]")?;
    let is_related = |own: &HtmlElement| own.contains(Some(&other)) || other.contains(Some(own));
    // That spares a tree a look at each of its branches.
    let is_own = registry.list(&ListId::MAIN).is_some_and(|main| is_related(&main.dom.element))
        || registry
            .lists()
            .iter()
            .any(|list| !list.spec.is_branch && is_related(&list.dom.element));
    (!is_own).then_some(other)
}
