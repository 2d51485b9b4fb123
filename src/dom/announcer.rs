//! The live region that screen readers hear moves from.

use std::cell::RefCell;

use web_sys::{Element, HtmlElement};

use super::element;

#[derive(Default)]
pub(super) struct Announcer(RefCell<Option<HtmlElement>>);

/// Where to put something that belongs to a list but not inside it. A modal dialog hides all that
/// is outside it from assistive technology.
pub(super) fn outer_container(near: &Element) -> Option<Element> {
    let mut ancestors = std::iter::successors(Some(near.clone()), element::parent);
    ancestors.find(|ancestor| {
        element::is(ancestor, "dialog,[role=dialog],[aria-modal=true],:fullscreen,body")
    })
}

impl Announcer {
    /// Screen readers miss text in a region that has only just appeared, so this is called early.
    pub(super) fn prepare(&self, near: &Element) -> Option<HtmlElement> {
        let mut region = self.0.borrow_mut();
        if !region.as_ref().is_some_and(|region| region.is_connected()) {
            let new = element::create(near, "div")?;
            element::set(&new, "aria-live", "assertive");
            element::set(&new, "aria-atomic", "true");
            element::set(&new, "data-sortable-announcer", "");
            new.style().set_css_text(
                "position:fixed;top:0;left:0;width:1px;height:1px;\
                overflow:hidden;clip-path:inset(50%);white-space:nowrap;contain:strict",
            );
            outer_container(near)?.append_child(&new).ok()?;
            *region = Some(new);
        }
        region.clone()
    }

    pub(super) fn say(&self, near: &Element, text: &str) {
        let Some(region) = self.prepare(near) else { return };
        // The same text again would not be read.
        let repeated = region.text_content().as_deref() == Some(text);
        region.set_text_content(Some(&if repeated {
            format!("{text}\u{a0}")
        } else {
            text.into()
        }));
    }

    pub(super) fn remove(&self) {
        self.0.take().inspect(|region| region.remove());
    }
}
