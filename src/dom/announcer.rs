//! The live region that screen readers hear moves from.

use web_sys::HtmlElement;

use super::{
    element::{self, Temporary},
    styles,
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
pub(crate) struct Announcer(Option<Temporary>);

impl Announcer {
    /// Screen readers miss text in a region that has only just appeared, so this is called early.
    pub(crate) fn prepare(&mut self, near: &HtmlElement) -> Option<&HtmlElement> {
        if self.0.as_ref().is_none_or(|Temporary(region)| !region.is_connected()) {
            let region = element::create("div", ATTRIBUTES)?;
            styles::set(&region, UNSEEN);
            element::append_outside(near, &region)?;
            self.0 = Some(Temporary(region));
        }
        self.0.as_ref().map(|Temporary(region)| region)
    }

    pub(crate) fn say(&mut self, near: &HtmlElement, mut text: String) {
        let Some(region) = self.prepare(near) else { return };
        // The same text again would not be read.
        if region.text_content().as_ref() == Some(&text) {
            text.push('\u{a0}');
        }
        region.set_text_content(Some(&text));
    }
}
