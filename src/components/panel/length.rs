//! A pane's stored size as a CSS length, which shrinks with the window.

use std::rc::Rc;

use leptos::prelude::*;

use super::sizing::Sizing;
use crate::{
    controller::SplitterHost,
    dom::{
        element,
        events::listen::{self, Handler},
    },
    order::Size,
};

/// The browser does the shrinking, so that the server's HTML is right in any window.
pub(super) fn length(sizing: Sizing, stored: Memo<Option<Size>>) -> impl Fn() -> String + Copy {
    let before_keyboard = window_before_keyboard(sizing, stored);
    move || {
        let Some(Size { pixels, window }) = stored.get() else { return "auto".into() };
        let Some(window) = window else { return format!("{pixels}px") };
        let scaled = |by: u64| {
            let thousandths = (u64::from(pixels) * 1000).saturating_mul(by).div_ceil(window.into());
            format!("{}.{:03}", thousandths / 1000, thousandths % 1000)
        };
        let of_window = scaled(100) + sizing.by_axis("vh", "vw");
        match before_keyboard.get() {
            Some(kept) => format!("min({pixels}px,max({of_window},{}px))", scaled(kept.into())),
            None => format!("min({pixels}px,{of_window})"),
        }
    }
}

/// The window's size when the user began to type in the pane's list. An on-screen keyboard may make
/// the window smaller, and the panes must not shrink under the user's hands. It is forgotten at the
/// first resize without a field in focus, which is when that keyboard goes.
fn window_before_keyboard(sizing: Sizing, stored: Memo<Option<Size>>) -> RwSignal<Option<u32>> {
    let kept = RwSignal::new(None);
    let shrinks = Memo::new(move |_| stored.get().is_some_and(|size| size.window.is_some()));
    Effect::new(move |_| {
        sizing.pane.track();
        kept.set(None);
        let pane = sizing.pane().filter(|_| shrinks.get() && sizing.by_axis(true, false))?;
        let element = pane.element.clone();
        let update = move |has_resized: bool| {
            let list = element::closest(&pane.element, "[data-sortable]");
            let focus = element::focus_within(list.as_ref().unwrap_or(&pane.element));
            if focus.is_some_and(|focus| element::matches(&focus, ":read-write")) {
                kept.try_update(|kept| *kept = kept.or(Some(pane.window_size())));
            } else if has_resized {
                kept.try_set(None);
            }
        };
        update(false);
        let handler: Handler = Rc::new(move |event| update(event.name == "resize"));
        Some(listen::around(&element, &["focusin", "resize"], &handler))
    });
    kept
}
