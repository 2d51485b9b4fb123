//! A drop zone as a target.

use std::{
    rc::Rc,
    sync::{Arc, Weak},
};

use leptos::{html, prelude::*};
use web_sys::HtmlElement;

use super::{
    offer::{Offer, Source},
    targets::{self, Target, Visit},
};
use crate::{
    Point, Text,
    controller::{Accepts, Zone},
    dom::{element, rows::markers::ROW},
    view_model::{in_browser, model::ViewModel},
};

/// A zone that names what it accepts, and so takes the rows of any component.
pub(crate) struct PageZone {
    pub(crate) zone: Arc<dyn Zone>,
    pub(crate) label: TextProp,
    pub(crate) accepts: Arc<Accepts>,
    pub(crate) element: NodeRef<html::Div>,
    /// The board that it is in, if any.
    pub(crate) board: Weak<ViewModel>,
}

struct ZoneTarget {
    zone: Rc<PageZone>,
    element: HtmlElement,
    area: HtmlElement,
    offer: Rc<Offer>,
}

impl PageZone {
    pub(crate) fn register(self) {
        if in_browser() {
            let zone = Rc::new(self);
            targets::register(Rc::new(move |offer| zone.target(offer).into_iter().collect()));
        }
    }

    fn target(self: &Rc<Self>, offer: &Rc<Offer>) -> Option<Rc<dyn Target>> {
        let source = offer.source.as_ref().filter(|_| offer.is_accepted_by(&*self.accepts))?;
        let element: HtmlElement = self.element.try_get_untracked()??.into();
        let area = match source.model.controller()?.registry.row_around(&element) {
            // The rest of a row of the source's is for sorting.
            Some(_) => None,
            None => row_around(&element),
        };
        let area = area.unwrap_or_else(|| element.clone());
        Some(Rc::new(ZoneTarget { zone: self.clone(), element, area, offer: offer.clone() }))
    }
}

/// The row that a zone stands for: not one that has a list in it, as a column does, and in a tree only its line.
fn row_around(zone: &HtmlElement) -> Option<HtmlElement> {
    let row =
        element::closest(zone, "[data-sortable-line]").or_else(|| element::closest(zone, ROW));
    row.filter(|row| {
        row.query_selector_all("[data-sortable],[data-sortable-zone]")
            .is_ok_and(|all| all.length() == 1)
    })
}

impl ZoneTarget {
    fn source(&self) -> Option<&Source> {
        self.offer.source.as_ref()
    }
}

impl Target for ZoneTarget {
    fn element(&self) -> &HtmlElement {
        &self.element
    }

    fn area(&self) -> &HtmlElement {
        &self.area
    }

    fn label(&self) -> String {
        untrack(|| self.zone.label.get().into_owned())
    }

    fn refuses(&self, _: bool) -> bool {
        self.source().is_none_or(|it| !it.model.fits_zone(&*self.zone.zone, &it.held))
    }

    fn is_sources_own(&self) -> bool {
        self.source().is_some_and(|it| it.model.weak_self.ptr_eq(&self.zone.board))
    }

    fn enter(&self, _: Point) -> Option<Box<dyn Visit>> {
        self.source()?.announce(Text::OverZone, &self.label());
        None
    }

    fn take(&self, _: Option<&HtmlElement>) -> bool {
        let Some(source) = self.source().filter(|_| !self.refuses(false)) else { return false };
        // The app may remove the zone when it hears of the drop.
        let label = self.label();
        source.model.drop_on_zone(&*self.zone.zone, &source.items);
        source.announce(Text::DroppedOnZone, &label);
        true
    }
}
