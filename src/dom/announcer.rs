//! The live region that screen readers hear moves from.

use std::cell::Cell;

use web_sys::HtmlElement;

use super::{element, styles};
use crate::js::Object;

#[derive(Default)]
pub(super) struct Announcer(Cell<Option<HtmlElement>>);

/// Adds something that belongs to a list but not inside it. A modal dialog hides all that is
/// outside it from assistive technology.
pub(super) fn append_outside(near: &HtmlElement, new: &HtmlElement) -> Option<()> {
    let mut outer = near.clone();
    while !element::is(&outer, "dialog,[role=dialog],[aria-modal=true],:fullscreen,body") {
        outer = element::parent(&outer)?;
    }
    outer.run_with("append", new);
    Some(())
}

impl Announcer {
    /// Screen readers miss text in a region that has only just appeared, so this is called early.
    pub(super) fn prepare(&self, near: &HtmlElement) -> Option<HtmlElement> {
        let region = self.0.take().filter(|region| region.is_connected()).or_else(|| {
            let new = element::create(
                "div",
                "aria-live=assertive;aria-atomic=true;data-sortable-announcer",
            )?;
            styles::replace(
                &new,
                "position:fixed;top:0;left:0;width:1px;height:1px;\
                overflow:hidden;clip-path:inset(50%);white-space:nowrap;contain:strict",
            );
            append_outside(near, &new).and(Some(new))
        })?;
        self.0.set(Some(region.clone()));
        Some(region)
    }

    pub(super) fn say(&self, near: &HtmlElement, mut text: String) {
        let Some(region) = self.prepare(near) else { return };
        // The same text again would not be read.
        if region.string("textContent") == text {
            text.push('\u{a0}');
        }
        element::set_text(&region, &text);
    }

    pub(super) fn remove(&self) {
        self.0.take().inspect(|region| region.remove());
    }
}
