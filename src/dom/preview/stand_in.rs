//! An unseen row that a component drags in place of something from outside it.

use web_sys::{HtmlElement, Node, ShadowRootInit, ShadowRootMode};

use crate::{
    dom::{
        element,
        style::css::{self, px},
        temporary::TemporaryElement,
    },
    drag::Point,
};

pub(crate) struct StandIn {
    pub(crate) row: HtmlElement,
    /// The row's list. It is never in the page.
    pub(crate) list: HtmlElement,
    pub(crate) end: Node,
    _host: TemporaryElement,
}

impl StandIn {
    /// The row is in a closed shadow root, so that none of the app's selectors finds it.
    pub(crate) fn new(near: &HtmlElement, at: Point) -> Option<Self> {
        let [host, row, list, end] = [(); 4].map(|()| element::create("div", &[("inert", "")]));
        let (host, row) = (TemporaryElement { element: host? }, row?);
        css::set(
            &host.element,
            &[("all", "initial"), ("position", "fixed"), ("visibility", "hidden")],
        );
        css::set(&host.element, &[("left", &px(at.x)), ("top", &px(at.y))]);
        css::set(&row, &[("width", "1px"), ("height", "1px")]);
        let root = host.element.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Closed)).ok()?;
        root.append_child(&row).ok()?;
        near.owner_document()?.body()?.append_child(&host.element).ok()?;
        Some(Self { row, list: list?, end: end?.into(), _host: host })
    }
}
