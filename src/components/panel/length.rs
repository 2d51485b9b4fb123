//! A pane's stored size as a CSS length, which shrinks with the window.

use std::{rc::Rc, sync::Arc};

use leptos::prelude::*;

use super::sizing::Sizing;
use crate::{
    controller::SplitterHost,
    dom::{
        element,
        events::listen::{self, Handler},
    },
    order::Size,
    view_model::reactive::effect,
};

/// The browser does the shrinking, so that the server's HTML is right in any window.
pub(super) fn length(sizing: &Sizing) -> String {
    let Some(Size { pixels, window }) = sizing.stored() else { return "auto".into() };
    let Some(window) = window else { return format!("{pixels}px") };
    let scaled = |by: u64| {
        let thousandths = (u64::from(pixels) * 1000).saturating_mul(by).div_ceil(window.into());
        format!("{}.{:03}", thousandths / 1000, thousandths % 1000)
    };
    let of_window = scaled(100) + sizing.by_axis("vh", "vw");
    match sizing.measures().window {
        Some(kept) => format!("min({pixels}px,max({of_window},{}px))", scaled(kept.into())),
        None => format!("min({pixels}px,{of_window})"),
    }
}

/// Notes the window's size when the user began to type in the pane's list. An on-screen keyboard may make
/// the window smaller, and the panes must not shrink under the user's hands. It is forgotten at the
/// first resize without a field in focus, which is when that keyboard goes.
pub(super) fn follow_keyboard(sizing: Arc<Sizing>) {
    effect(move || {
        sizing.pane.track();
        sizing.measure(&|it| it.window = None);
        let shrinks = sizing.stored().is_some_and(|size| size.window.is_some());
        let pane = sizing.pane().filter(|_| shrinks && sizing.is_vertical())?;
        let (element, sizing) = (pane.element.clone(), sizing.clone());
        let update = move |has_resized: bool| {
            let list = element::closest(&pane.element, "[data-sortable]");
            let focus = element::focus_within(list.as_ref().unwrap_or(&pane.element));
            if focus.is_some_and(|focus| element::matches(&focus, ":read-write")) {
                sizing.measure(&|it| it.window = it.window.or(Some(pane.window_size())));
            } else if has_resized {
                sizing.measure(&|it| it.window = None);
            }
        };
        update(false);
        let handler: Handler = Rc::new(move |event| update(event.name == "resize"));
        Some(listen::around(&element, &["focusin", "resize"], &handler))
    });
}
