//! Content that the user sizes with a splitter.

use std::{
    rc::Rc,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
};

use leptos::prelude::*;

use super::{length::length, sizing::Sizing, splitter::splitter};
use crate::{
    Orientation,
    controller::{Fill, SplitterHost},
    dom::{
        element,
        events::listen::ResizeWatcher,
        measure::pane::Pane,
        panel::{self, PANEL_RULES},
        style::css,
    },
    view_model::{
        config::{classes, reader},
        model::RowContext,
        rows::{content::FirstFill, correct_after_hydration},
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
    /// The greatest size, in pixels. It does not apply in a list with `fill`.
    #[prop(default = 1000)]
    max: u32,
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
    let fill = fill_of(row.clone());
    let is_vertical = Memo::new(move |_| match fill.get() {
        Some(fill) => fill.orientation() == Orientation::Vertical,
        None => orientation.as_ref().is_none_or(|read| read() == Orientation::Vertical),
    });
    let sizing = Sizing {
        saved_in: StoredValue::new(RowContext::enclosing_order_and_id("<Resizable>")),
        row: StoredValue::new(row),
        pane: NodeRef::new(),
        fill,
        is_vertical,
        min,
        max: max.max(min),
        measured: RwSignal::new(None),
        reach: RwSignal::new(None),
        before_reset: StoredValue::default(),
        menu: StoredValue::default(),
    };
    let stored = Memo::new(move |_| sizing.stored());
    let (overflows, id) = (RwSignal::new(false), RwSignal::new(None));
    Effect::new(move |_| {
        static PANES: AtomicUsize = AtomicUsize::new(0);
        sizing.pane.track();
        is_vertical.track();
        let pane = sizing.pane()?;
        panel::adopt(&pane.element, PANEL_RULES);
        id.set(Some(format!("sortable-pane-{}", PANES.fetch_add(1, Ordering::Relaxed))));
        let watched: Vec<_> = [pane.element.clone()].into_iter().chain(pane.content()).collect();
        let resizes = ResizeWatcher::new(Rc::new(move || {
            if pane.is_shown() {
                sizing.measured.try_set(Some(pane.size() as u32));
                overflows.try_set(pane.overflows());
            }
        }))?;
        resizes.watch(&watched);
        Some(resizes)
    });

    let length = length(sizing, stored);
    // Only the height styles or only the width styles are set, depending on the orientation.
    let if_vertical = move |length: String| sizing.by_axis(Some(length), None);
    let if_horizontal = move |length: String| sizing.by_axis(None, Some(length));
    let (min_px, max_px) = (move || format!("{min}px"), move || format!("{}px", sizing.max));
    // The size may have changed since, or a Content Security Policy may have blocked the styles.
    correct_after_hydration(move || {
        let [side, least, most] = sizing
            .by_axis(["height", "min-height", "max-height"], ["width", "min-width", "max-width"]);
        if let Some(Pane { element, .. }) = sizing.pane() {
            css::set(&element, &[(side, &length()), (least, &min_px()), (most, &max_px())]);
            css::set(
                &element,
                &[("overflow", "auto"), ("box-sizing", "border-box"), ("flex", "none")],
            );
            element::put(&element, "data-sortable-shared", fill.get().map(|_| ""));
        }
    });
    let now = move || {
        let from_store = || stored.get().map(|size| size.pixels.min(sizing.max));
        sizing.measured.get().or_else(from_store).unwrap_or(0).max(min)
    };
    // The styles are inline, since the server's HTML is seen before the library's sheet is there.
    view! {
        <div data-sortable-pane=move || sizing.by_axis("vertical", "horizontal") data-sortable-shared=move || fill.get().is_some()
            class=classes(class) node_ref=sizing.pane id=id
            style:height=move || if_vertical(length()) style:min-height=move || if_vertical(min_px()) style:max-height=move || if_vertical(max_px())
            style:width=move || if_horizontal(length()) style:min-width=move || if_horizontal(min_px()) style:max-width=move || if_horizontal(max_px())
            style:overflow="auto" style:box-sizing="border-box" style:flex="none"
            tabindex=move || overflows.get().then_some("0")>
            <div>{children()}</div>
        </div>
        {splitter(sizing, now, id)}
    }
}

/// The list that the row is in, if that has `fill`. In a board, the row may go to one that has not.
fn fill_of(row: Option<RowContext>) -> Memo<Option<Arc<dyn Fill>>> {
    let first = use_context::<FirstFill>();
    let current = move |_: Option<&_>| {
        let RowContext { id, model } = row.as_ref()?;
        match model.shown().indexed().find(id).and_then(|position| model.spec(&position.list)) {
            Some(list) => list.fill.clone(),
            None => first.as_ref()?.of(model),
        }
    };
    Memo::new_with_compare(current, |old, new| {
        let address = |fill: &Option<Arc<dyn Fill>>| fill.as_ref().map(|it| Arc::as_ptr(it).addr());
        old.map(address) != new.map(address)
    })
}
