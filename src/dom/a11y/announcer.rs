//! The ARIA live region through which moves are announced.

use web_sys::HtmlElement;

use crate::{
    dom::{element, style::css, temporary::TemporaryElement},
    drag::Point,
};

const ATTRIBUTES: &[(&str, &str)] =
    &[("aria-live", "assertive"), ("aria-atomic", "true"), ("data-sortable-announcer", "")];
const VISUALLY_HIDDEN: &[(&str, &str)] = &[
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
pub(crate) struct Announcer {
    live_region: Option<TemporaryElement>,
}

impl Announcer {
    /// Puts the live region in the page. Screen readers miss text in one that has only just
    /// appeared, so this is called well before the first announcement.
    pub(crate) fn prepare(&mut self, near: &HtmlElement) -> Option<&HtmlElement> {
        let parent = self.parent_for(near)?;
        if self.element().is_none_or(|current| current.parent_element().as_ref() != Some(&parent)) {
            let live_region = element::create("div", ATTRIBUTES)?;
            css::set(&live_region, VISUALLY_HIDDEN);
            parent.append_child(&live_region).ok()?;
            self.live_region = Some(TemporaryElement { element: live_region });
        }
        self.element()
    }

    fn element(&self) -> Option<&HtmlElement> {
        self.live_region.as_ref().map(|live_region| &live_region.element)
    }

    /// The element to put the live region in. A modal dialog silences all that is outside it, and a
    /// closed one all that is inside. A board may have lists both in and outside a dialog, so the
    /// live region follows the focus.
    fn parent_for(&self, near: &HtmlElement) -> Option<HtmlElement> {
        let is_open_dialog = |outer: &HtmlElement| {
            !element::matches(outer, "body") && element::offset_size(outer) != Point::ZERO
        };
        let dialog_around =
            |inner: &HtmlElement| element::dialog_or_body(inner).filter(is_open_dialog);
        let current_dialog = self.element().and_then(dialog_around);
        element::focused(near)
            .and_then(|focus| dialog_around(&focus))
            .or_else(|| dialog_around(near))
            .or(current_dialog.filter(|dialog| element::matches(dialog, ":modal")))
            .or_else(|| near.owner_document()?.body())
    }

    pub(crate) fn say(&mut self, near: &HtmlElement, mut text: String) {
        let Some(live_region) = self.prepare(near) else { return };
        // Screen readers skip unchanged text, so a repeat gets a no-break space added.
        if live_region.text_content().as_ref() == Some(&text) {
            text.push('\u{a0}');
        }
        live_region.set_text_content(Some(&text));
    }
}
