//! The rule for the focus when what holds it goes away: a row, folded content or a menu.

use web_sys::HtmlElement;

use super::element;

/// Focuses the first of `heirs` that can take the focus. If none can, `around` is made focusable
/// and takes it, so that the user keeps their place in the page.
pub(crate) fn hand_on(heirs: &mut dyn Iterator<Item = HtmlElement>, around: &HtmlElement) {
    let takes_focus = |heir: &HtmlElement| {
        element::focus(heir);
        element::focused(heir).as_ref() == Some(heir)
    };
    for heir in heirs {
        if takes_focus(&heir) {
            return;
        }
    }
    if !takes_focus(around) {
        element::set(around, "tabindex", "-1");
        element::focus(around);
    }
}
