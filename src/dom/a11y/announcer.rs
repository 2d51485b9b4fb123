//! The live region that screen readers hear moves from.

use web_sys::HtmlElement;

use crate::{
    dom::{element, style::css, temporary::TemporaryElement},
    drag::Point,
};

const ATTRIBUTES: &[(&str, &str)] =
    &[("aria-live", "assertive"), ("aria-atomic", "true"), ("data-sortable-announcer", "")];
const UNSEEN: &[(&str, &str)] = &[
    ("position", "fixed"),
    ("inset", "0 auto auto 0"),
    ("width", "1px"),
    ("height", "1px"),
    ("overflow", "hidden"),
    ("clip-path", "inset(50%)"),
    ("white-space", "nowrap"),
    ("contain", "strict"),
];

#[derive(Default)]
pub(crate) struct Announcer(Option<TemporaryElement>);

impl Announcer {
    /// Screen readers miss text in a region that has only just appeared, so this is called early.
    pub(crate) fn prepare(&mut self, near: &HtmlElement) -> Option<&HtmlElement> {
        let place = self.place(near)?;
        let is_there = |TemporaryElement(list_box): &TemporaryElement| {
            list_box.parent_element().as_ref() == Some(&place)
        };
        if !self.0.as_ref().is_some_and(is_there) {
            let list_box = element::create("div", ATTRIBUTES)?;
            css::set(&list_box, UNSEEN);
            place.append_child(&list_box).ok()?;
            self.0 = Some(TemporaryElement(list_box));
        }
        self.0.as_ref().map(|TemporaryElement(list_box)| list_box)
    }

    /// A modal dialog silences all that is outside it, and a closed one all that is inside. A
    /// board may have lists on both sides, so the region goes where the user is.
    fn place(&self, near: &HtmlElement) -> Option<HtmlElement> {
        let is_open_dialog = |outer: &HtmlElement| {
            !element::is(outer, "body") && element::offset_size(outer) != Point::ZERO
        };
        let dialog_around = |inner: &HtmlElement| element::outermost(inner).filter(is_open_dialog);
        let present =
            self.0.as_ref().and_then(|TemporaryElement(list_box)| dialog_around(list_box));
        element::focused(near)
            .and_then(|focus| dialog_around(&focus))
            .or_else(|| dialog_around(near))
            .or(present.filter(|dialog| element::is(dialog, ":modal")))
            .or_else(|| element::document()?.body())
    }

    pub(crate) fn say(&mut self, near: &HtmlElement, mut text: String) {
        let Some(list_box) = self.prepare(near) else { return };
        // The same text again would not be read.
        if list_box.text_content().as_ref() == Some(&text) {
            text.push('\u{a0}');
        }
        list_box.set_text_content(Some(&text));
    }
}
