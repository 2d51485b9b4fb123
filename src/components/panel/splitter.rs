//! The splitter of a `Resizable`, and its menu.

use std::{rc::Rc, sync::Arc};

use leptos::{html, prelude::*};
use send_wrapper::SendWrapper;

use super::sizing::Sizing;
use crate::{
    Text,
    components::menu::{EntryKind, MenuEntry, render_entries},
    controller::{Splitter, SplitterHost},
    view_model::{in_browser, model::RowContext, translation::Translation},
};

/// How far an entry of the menu moves the splitter, in pixels.
const MENU_STEP: f64 = 48.0;

type Running = StoredValue<Option<SendWrapper<Rc<Splitter>>>>;

/// `now` is the pane's size, as far as it is known.
pub(super) fn splitter(
    sizing: Sizing,
    now: impl Fn() -> u32 + Copy + Send + 'static,
    pane_id: RwSignal<Option<String>>,
) -> impl IntoView {
    let row = use_context::<RowContext>();
    let name = row.as_ref().and_then(|row| row.name_on_server(|label| Text::Resize(label)));
    let auto_scroll = row.map(|row| row.model.config.options.drag.auto_scroll).unwrap_or_default();
    let (element, running) = (NodeRef::<html::Div>::new(), Running::new(None));
    Effect::new(move |_| {
        let start =
            |it: web_sys::HtmlDivElement| Splitter::new(it.into(), Rc::new(sizing), auto_scroll);
        running.set_value(element.get().map(start).map(SendWrapper::new));
    });
    let translation = Translation::current();
    let entries = move || menu_entries(sizing, running, &translation);
    sizing.menu.set_value(Some(render_entries(Box::new(entries))));

    let most = move || {
        let reach = sizing.reach.get().filter(|_| sizing.fill.get().is_some());
        reach.unwrap_or(sizing.max).max(now())
    };
    // A server cannot adopt a style sheet, so its HTML brings the rules of `fill` along.
    let fill = sizing.fill.get_untracked().filter(|_| !in_browser());
    let rules = fill.map(|fill| format!("<style>{}</style>", fill.rules()));
    view! {
        <div role="separator" tabindex="0" node_ref=element data-sortable-named="splitter" data-sortable-ignore
            data-sortable-splitter=move || sizing.by_axis("vertical", "horizontal")
            aria-orientation=move || sizing.by_axis("horizontal", "vertical")
            aria-label=name aria-controls=pane_id aria-valuemin=sizing.min aria-valuemax=most aria-valuenow=now>
            <div data-sortable-grip inner_html=rules/>
        </div>
    }
}

fn menu_entries(sizing: Sizing, running: Running, translation: &Translation) -> Vec<AnyView> {
    let label = |text| translation.translate(text).into_any();
    let step = |text, distance| {
        let run = move || {
            if let Some(splitter) = running.try_get_value().flatten() {
                splitter.step(distance);
            }
        };
        MenuEntry { kind: EntryKind::Repeatable, ..MenuEntry::new(true, Arc::new(run)) }
            .render(label(text))
    };
    let reset = MenuEntry::new(true, Arc::new(move || sizing.reset()));
    vec![
        step(Text::Larger, MENU_STEP),
        step(Text::Smaller, -MENU_STEP),
        reset.render(label(Text::ResetSize)),
    ]
}
