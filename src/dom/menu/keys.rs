//! Moving the focus among a menu's entries.

use web_sys::HtmlElement;

use crate::dom::{a11y::label::lower_case, element, events::CapturedEvent};

pub(super) fn entries(panel: &HtmlElement) -> Vec<HtmlElement> {
    element::query_all(panel, "[role^=menuitem]")
}

/// Handles the arrows, Home, End and an entry's first letter.
pub(super) fn move_focus(event: &CapturedEvent, panel: &HtmlElement) {
    let (entries, focused) = (entries(panel), element::focused(panel));
    let at = entries.iter().position(|entry| Some(entry) == focused.as_ref());
    let (up_to_focus, following) = entries.split_at(at.map_or(0, |at| at + 1));
    let mut from_focus = following.iter().chain(up_to_focus);
    let next = match event.key().as_str() {
        "ArrowDown" => from_focus.next(),
        "ArrowUp" => from_focus.rfind(|&entry| Some(entry) != focused.as_ref()),
        "Home" => entries.first(),
        "End" => entries.last(),
        letter if event.is_letter() => {
            let starts = |entry: &&HtmlElement| {
                lower_case(&entry.text_content().unwrap_or_default())
                    .starts_with(&lower_case(letter))
            };
            let Some(found) = from_focus.find(starts) else { return };
            Some(found)
        }
        _ => return,
    };
    event.consume();
    focus(next);
}

/// Unlike `element::focus`, this may scroll, as a menu that is taller than the window has to.
pub(super) fn focus(entry: Option<&HtmlElement>) {
    if let Some(entry) = entry {
        _ = entry.focus();
    }
}
