//! The lists and zones that the page knows of, since they name what they accept.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::prelude::on_cleanup;
use web_sys::{HtmlElement, Node};

use super::offer::Offer;
use crate::{Point, Text, dom::element, sorting::sort_indices};

/// A list or zone that takes the kind of an offer.
pub(super) trait Target {
    fn element(&self) -> &HtmlElement;
    /// Where the pointer counts as being over it.
    fn area(&self) -> &HtmlElement {
        self.element()
    }
    fn label(&self) -> String;
    /// Whether it refuses this offer all the same. With `by_pointer`, a tree's branches count too.
    fn refuses(&self, by_pointer: bool) -> bool;
    /// Whether the source reaches its element by itself, as a board does its own zones.
    fn is_sources_own(&self) -> bool {
        false
    }
    /// The pointer has come over it.
    fn enter(&self, at: Point) -> Option<Box<dyn Visit>>;
    /// Takes the offer at what was clicked, or else at its end. Returns whether it did.
    fn take(&self, clicked: Option<&HtmlElement>) -> bool;
}

/// Follows the pointer within a target, until it is dropped.
pub(super) trait Visit {
    fn move_to(&self, at: Point);
    /// Returns whether the offer was taken.
    fn release(&self) -> bool;
}

/// Gives those of a component's or a zone's targets that take an offer's kind.
type Find = dyn Fn(&Rc<Offer>) -> Vec<Rc<dyn Target>>;

thread_local! {
    static FINDERS: RefCell<Vec<(usize, Rc<Find>)>> = RefCell::default();
    static COUNT: Cell<usize> = const { Cell::new(0) };
}

/// Keeps `find` for as long as the current owner lasts. Call it only in a browser.
pub(super) fn register(find: Rc<Find>) {
    let number = COUNT.replace(COUNT.get().wrapping_add(1));
    FINDERS.with_borrow_mut(|all| all.push((number, find)));
    on_cleanup(move || {
        let at = FINDERS.with_borrow(|all| all.iter().position(|it| it.0 == number));
        // Dropping it runs the app's code, so it outlives the borrow.
        let _find = at.map(|at| FINDERS.with_borrow_mut(|all| all.swap_remove(at)));
    });
}

/// In no particular order.
pub(super) fn all(offer: &Rc<Offer>) -> Vec<Rc<dyn Target>> {
    let finders = FINDERS.with_borrow(Vec::clone);
    let mut targets: Vec<_> = finders.iter().flat_map(|(_, find)| find(offer)).collect();
    targets.retain(|it| {
        let is_carried = offer.source.as_ref().is_some_and(|source| source.carries(it.element()));
        it.element().is_connected() && !element::is_folded_away(it.element()) && !is_carried
    });
    targets
}

/// Hands an offer over without a pointer to choose the slot. Returns whether it was taken.
pub(super) fn give(offer: &Offer, target: &dyn Target, clicked: Option<&HtmlElement>) -> bool {
    // The label of a target that has gone may read a signal that has gone too.
    if !target.element().is_connected() {
        return false;
    }
    let (label, is_taken) = (target.label(), target.take(clicked));
    if let Some(source) = offer.source.as_ref().filter(|_| !is_taken) {
        source.announce(Text::Refused, &label);
    }
    is_taken
}

pub(super) fn in_page_order(offer: &Rc<Offer>) -> Vec<Rc<dyn Target>> {
    let targets = all(offer);
    let mut sorted: Vec<_> = (0..targets.len()).collect();
    sort_indices(&mut sorted, |a, b| {
        let position = targets[a].element().compare_document_position(targets[b].element());
        (position & Node::DOCUMENT_POSITION_PRECEDING)
            .cmp(&(position & Node::DOCUMENT_POSITION_FOLLOWING))
    });
    sorted.into_iter().map(|at| targets[at].clone()).collect()
}
