//! The splitter of a `Resizable`, and its menu.

use std::{rc::Rc, sync::Arc};

use leptos::{html, prelude::*};
use send_wrapper::SendWrapper;

use super::sizing::{Measures, Sizing};
use crate::{
    Text,
    components::menu::{EntryKind, MenuEntry, render_entries},
    controller::{Splitter, SplitterHost},
    view_model::{
        config::FixedAttributes,
        in_browser,
        reactive::{LiveAttributes, effect, flag},
        translation::Translation,
    },
};

/// How far an entry of the menu moves the splitter, in pixels.
const MENU_STEP: f64 = 48.0;

const ATTRIBUTES: FixedAttributes = FixedAttributes(&[
    ("role", "separator"),
    ("tabindex", "0"),
    ("data-sortable-named", "splitter"),
    ("data-sortable-ignore", ""),
]);

type Running = StoredValue<Option<SendWrapper<Rc<Splitter>>>>;

pub(super) fn splitter(sizing: Arc<Sizing>) -> impl IntoView {
    let row = sizing.row.as_ref();
    let name = row.and_then(|row| row.name_on_server(|label| Text::Resize(label)));
    let auto_scroll = row.map(|row| row.model.config.options.drag.auto_scroll).unwrap_or_default();
    let (element, running, host) =
        (NodeRef::<html::Div>::new(), Running::new(None), sizing.clone());
    effect(move || {
        let start = |it: web_sys::HtmlDivElement| {
            Splitter::new(it.into(), Rc::new(host.clone()), auto_scroll)
        };
        running.set_value(element.get().map(start).map(SendWrapper::new));
    });
    let (translation, weak) = (Translation::current(), Arc::downgrade(&sizing));
    let entries =
        move || weak.upgrade().map_or(Vec::new(), |it| menu_entries(it, running, &translation));
    _ = sizing.menu.set(render_entries(Box::new(entries)));

    // A server cannot adopt a style sheet, so its HTML brings the rules of `fill` along.
    let fill = untrack(|| sizing.fill()).filter(|_| !in_browser());
    let rules = fill.map(|fill| format!("<style>{}</style>", fill.rules()));
    let attributes = LiveAttributes::new(move || {
        let Measures { id, size, reach, .. } = sizing.measures();
        let stored = || sizing.stored().map(|size| size.pixels.min(sizing.max));
        let now = size.or_else(stored).unwrap_or(0).max(sizing.min);
        let most = reach.filter(|_| sizing.fill().is_some()).unwrap_or(sizing.max).max(now);
        vec![
            ("data-sortable-splitter", flag(true, sizing.by_axis("vertical", "horizontal"))),
            ("aria-orientation", flag(true, sizing.by_axis("horizontal", "vertical"))),
            ("aria-controls", id),
            ("aria-valuemin", Some(sizing.min.to_string())),
            ("aria-valuemax", Some(most.to_string())),
            ("aria-valuenow", Some(now.to_string())),
        ]
    });
    view! {
        <div {..ATTRIBUTES} {..attributes} node_ref=element aria-label=name>
            <div data-sortable-grip inner_html=rules/>
        </div>
    }
}

fn menu_entries(sizing: Arc<Sizing>, running: Running, translation: &Translation) -> Vec<AnyView> {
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
    let reset = MenuEntry::new(true, Arc::new(move || _ = sizing.reset()));
    vec![
        step(Text::Larger, MENU_STEP),
        step(Text::Smaller, -MENU_STEP),
        reset.render(label(Text::ResetSize)),
    ]
}
