//! Content that the user sizes with a splitter.

use std::{
    rc::Rc,
    sync::{
        Arc, Mutex, OnceLock,
        atomic::{AtomicUsize, Ordering},
    },
};

use leptos::prelude::*;

use super::{
    length::{follow_keyboard, length},
    sizing::{Measures, SharedFill, Sizing},
    splitter::splitter,
};
use crate::{
    Orientation,
    controller::SplitterHost,
    dom::{
        events::listen::{MutationWatcher, ResizeWatcher},
        panel::{self, PANEL_RULES},
    },
    view_model::{
        config::reader,
        model::RowContext,
        reactive::{LiveAttributes, classes, effect, flag},
        rows::{Reader, content::FirstFill},
    },
};

/// A part of a row with a splitter at its far edge. The list's `order` remembers its size, and in
/// a smaller window than it was set in, it shrinks in proportion. What does not fit scrolls. In a
/// list with `fill`, the open panes share the list instead.
///
/// The splitter follows the pointer, the arrows, Home and End. A double click or Enter gives the
/// natural size back, and Escape ends a resize without a change. A click opens a menu of steps.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::*;
/// # fn row() -> impl IntoView {
/// view! {
///     <RowHeader><Handle/> <RowTitle>"Notes"</RowTitle></RowHeader>
///     <Resizable min=60 max=400>"A long text"</Resizable>
/// }
/// # }
/// ```
#[component]
pub fn Resizable(
    /// The least size, in pixels.
    #[prop(default = 48)]
    min: u32,
    /// The greatest size, in pixels. In a list with `fill` it holds while another pane can take the rest. The default
    /// is 1,000, and with `fill` none.
    #[prop(optional)]
    max: Option<u32>,
    /// `Vertical` sizes the height, and any other the width. The default is that of the enclosing
    /// `Sortable` or `Board`. When it changes, the pane keeps at most its share of the window.
    /// A list with `fill` always decides this itself.
    #[prop(optional, into)]
    orientation: Option<Signal<Orientation>>,
    /// The content.
    children: Children,
    /// Classes for the pane around the content.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let row = use_context::<RowContext>();
    let of_list = || row.as_ref()?.model.config.list.orientation.clone();
    let orientation = orientation.map(reader).or_else(of_list);
    let saved_in = RowContext::enclosing_order_and_id("<Resizable>");
    let stored = row
        .as_ref()
        .zip(saved_in.clone())
        .map(|(row, (order, _))| row.follow(move |_, id| order.peek(|order| order.own_size(id))));
    let sizing = Arc::new(Sizing {
        fill: row.as_ref().map(fill_of),
        pane: NodeRef::new(),
        measures: Mutex::default(),
        measured: ArcTrigger::new(),
        menu: OnceLock::new(),
        max: max.unwrap_or(1000).max(min),
        min,
        orientation,
        stored,
        saved_in,
        row,
    });
    let (watched, shown) = (sizing.clone(), sizing.clone());
    effect(move || watch_size(&watched));
    follow_keyboard(sizing.clone());
    let own_max = max.map_or(String::new(), |_| sizing.max.to_string());
    // The styles are inline, since the server's HTML is seen before the library's sheet is there.
    let attributes = LiveAttributes::new(move || {
        let Measures { id, overflows, .. } = shown.measures();
        let (is_vertical, lengths) =
            (shown.is_vertical(), [length(&shown), format!("{min}px"), format!("{}px", shown.max)]);
        let heights = ["style:height", "style:min-height", "style:max-height"];
        let widths = ["style:width", "style:min-width", "style:max-width"];
        let mut values = vec![
            ("data-sortable-pane", flag(true, shown.by_axis("vertical", "horizontal"))),
            ("data-sortable-shared", flag(shown.fill().is_some(), &own_max)),
            ("id", id),
            ("tabindex", flag(overflows, "0")),
            ("style:overflow", flag(true, "auto")),
            ("style:box-sizing", flag(true, "border-box")),
            ("style:flex", flag(true, "none")),
        ];
        for (at, length) in lengths.iter().enumerate() {
            values.push((heights[at], flag(is_vertical, length)));
            values.push((widths[at], flag(!is_vertical, length)));
        }
        values
    });
    let pane = sizing.pane;
    view! {
        <div {..classes(class)} {..attributes} node_ref=pane><div>{children()}</div></div>
        {splitter(sizing)}
    }
}

/// Gives the pane its id, and measures it whenever it or its content resizes.
fn watch_size(sizing: &Arc<Sizing>) -> Option<MutationWatcher> {
    static PANES: AtomicUsize = AtomicUsize::new(0);
    sizing.pane.track();
    sizing.is_vertical();
    let (pane, sizing) = (sizing.pane()?, sizing.clone());
    panel::adopt(&pane.element, PANEL_RULES);
    let id = || format!("sortable-pane-{}", PANES.fetch_add(1, Ordering::Relaxed));
    sizing.measure(&|it| _ = it.id.get_or_insert_with(id));
    let (watched, fill) = (pane.clone(), sizing.fill());
    fill.iter().for_each(|fill| fill.limit_panes());
    let resizes = ResizeWatcher::new(Rc::new(move || {
        fill.iter().for_each(|fill| fill.limit_panes());
        if pane.is_shown() {
            let (size, overflows) = (pane.size() as u32, pane.overflows());
            sizing.measure(&|it| (it.size, it.overflows) = (Some(size), overflows));
        }
    }))?;
    resizes.watch(&watched.to_watch());
    let element = watched.element.clone();
    MutationWatcher::of_content(&element, Box::new(move |_| resizes.watch(&watched.to_watch())))
}

/// The list that the row is in, if that has `fill`. In a board, the row may go to one that has not.
fn fill_of(row: &RowContext) -> Reader<Option<SharedFill>> {
    let first = use_context::<FirstFill>();
    row.follow(move |now, id| {
        let fill = match now.shown().find(id).and_then(|position| now.model.spec(&position.list)) {
            Some(list) => list.fill.clone(),
            None => first.as_ref().and_then(|first| first.of(now.model)),
        };
        Some(fill.map(SharedFill))
    })
}
