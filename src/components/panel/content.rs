//! The content of a `Collapsible`.

use std::{any::Any, cell::Cell, rc::Rc};

use gloo_render::request_animation_frame;
use leptos::{html, prelude::*};
use web_sys::HtmlElement;

use super::{
    collapsible::{CollapseState, enclosing_collapse_state},
    lazy::LazyChildren,
};
use crate::{
    dom::{
        element,
        events::listen::{self, Handler},
        focus,
        panel::{
            self, PANEL_RULES,
            folding::{self, LinkWatcher, OPEN_REQUEST},
        },
        rows::markers::{self, HANDLE, ROW},
    },
    lock,
    view_model::{
        in_browser,
        reactive::{LiveAttributes, classes, effect},
    },
};

/// What the enclosing [`Collapsible`](crate::Collapsible) hides. It stays mounted, so it keeps its
/// state. It opens for a link to an `id` in it, and where the browser can, for a search of the page.
#[component]
pub fn CollapseContent(
    /// The content.
    children: Children,
    /// Builds the content when it is first open, and not before. It is kept from then on.
    #[prop(optional)]
    lazy: bool,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let (state, content) =
        (enclosing_collapse_state("CollapseContent"), NodeRef::<html::Div>::new());
    let fold = state.as_ref().map(|state| state.get.clone());
    let is_open = Signal::derive(move || fold.as_ref().is_none_or(|fold| fold().is_open));
    let hidden = move || {
        let is_folded = is_open.try_get() == Some(false);
        is_folded.then(|| if in_browser() { folding::hidden_value() } else { "" })
    };
    let write_hidden = move || {
        if let Some(content) = content.try_get_untracked().flatten() {
            element::put(&content, "hidden", untrack(hidden));
        }
    };
    if let Some(state) = state {
        let for_requests = state.clone();
        effect(move || Some(open_on_request(content.get()?.into(), &for_requests, write_hidden)));
        effect(move || {
            if !is_open.get()
                && let Some(content) = content.get_untracked()
            {
                hand_focus_on(&content, &state);
            }
        });
    }
    let attributes = LiveAttributes::new(move || vec![("hidden", hidden().map(String::from))]);
    let children = if lazy { LazyChildren::new(children, is_open).into_any() } else { children() };
    view! { <div {..classes(class)} {..attributes} data-sortable-content node_ref=content>{children}</div> }
}

/// Listens until the result is dropped.
fn open_on_request(
    content: HtmlElement,
    state: &CollapseState,
    write_hidden: impl Fn() + Copy + 'static,
) -> Box<dyn Any> {
    panel::adopt(&content, PANEL_RULES);
    let (own, set_open, frame) = (content.clone(), state.set_open.clone(), Cell::new(None));
    let handler: Handler = Rc::new(move |request| {
        if request.target.as_ref() == Some(&own) {
            untrack(|| set_open(true));
            // Whoever has asked is about to scroll to the content, or focus it.
            write_hidden();
            // A browser stops at content that has opened by itself, so the outer folds are asked here.
            element::ancestry(&own).nth(1).inspect(|outer| _ = folding::open_around(outer));
            // The browser removes `hidden` now, even if the app keeps its `Collapsible` closed.
            frame.set(Some(request_animation_frame(move |_| write_hidden())));
        }
    });
    let links = LinkWatcher::shared(&content);
    let first_check = links.clone().map(|links| links.check_soon(content.clone()));
    Box::new((listen::on(&content, &[OPEN_REQUEST], &handler), links, first_check))
}

fn hand_focus_on(content: &HtmlElement, state: &CollapseState) {
    if element::focus_within(content).is_none() {
        return;
    }
    let triggers = lock(&state.triggers).clone();
    let triggers =
        triggers.iter().filter_map(|it| Some(HtmlElement::from(it.try_get_untracked()??)));
    let row = element::closest(content, ROW);
    let handle = row.as_ref().and_then(|row| markers::find_own(row, HANDLE));
    let mut heirs = triggers.chain(handle).filter(|heir| !content.contains(Some(heir)));
    if let Some(around) = row.or_else(|| element::ancestry(content).nth(1)) {
        focus::hand_on(&mut heirs, &around);
    }
}
