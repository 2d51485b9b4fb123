//! Content that the user sizes with a splitter, after the WAI-ARIA window splitter pattern.

use std::{
    rc::Rc,
    sync::atomic::{AtomicUsize, Ordering},
};

use leptos::{ev, html, prelude::*};
use send_wrapper::SendWrapper;
use web_sys::Event;

use crate::{
    ItemId, Orientation, Point, Text,
    dom::{
        events::listen::ResizeWatcher,
        measure::pane::{self, Pane},
        style::css,
    },
    drag::Axis,
    order::Size,
    view_model::{
        config::{classes, reader},
        live_order::UseOrder,
        model::RowContext,
        rows::correct_after_hydration,
    },
};

/// How far an arrow key moves the splitter, in pixels.
const STEP: f64 = 16.0;

/// A part of a row with a splitter at its far edge. The list's `order` remembers its size, and in
/// a smaller window than it was set in, it shrinks in proportion. What does not fit scrolls.
///
/// The splitter follows the pointer, the arrows, Home and End. A double click or Enter gives the
/// natural size back, and Escape ends a resize without a change.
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
    /// The greatest size, in pixels.
    #[prop(default = 1000)]
    max: u32,
    /// `Vertical` sizes the height, and any other the width. The default is that of the enclosing
    /// `Sortable` or `Board`. When it changes, the pane keeps at most its share of the window.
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
    let is_vertical =
        Memo::new(move |_| orientation.as_ref().is_none_or(|read| read() == Orientation::Vertical));
    let name = row.and_then(|row| row.name_on_server(|label| Text::Resize(label)));
    let sizing = Sizing {
        saved_in: StoredValue::new(RowContext::enclosing_order_and_id("<Resizable>")),
        pane: NodeRef::new(),
        is_vertical,
        min,
        max: max.max(min),
        draft: RwSignal::new(None),
        press: StoredValue::new(None),
    };
    let stored = Memo::new(move |_| sizing.stored());
    let (measured, overflows, id) =
        (RwSignal::new(None), RwSignal::new(false), RwSignal::new(None));
    Effect::new(move |_| {
        static PANES: AtomicUsize = AtomicUsize::new(0);
        sizing.pane.track();
        is_vertical.track();
        let pane = sizing.pane()?;
        id.set(Some(format!("sortable-pane-{}", PANES.fetch_add(1, Ordering::Relaxed))));
        let watched = [pane.element.clone()].into_iter().chain(pane.content());
        let watched: Vec<_> = watched.collect();
        let resizes = ResizeWatcher::new(Rc::new(move || {
            measured.try_set(Some(pane.size() as u32).filter(|&size| size > 0));
            overflows.try_set(pane.overflows());
        }))?;
        resizes.watch(&watched);
        Some(SendWrapper::new(resizes))
    });

    let length = move || {
        let size = sizing.draft.get().map(|pixels| Size { pixels, window: None }).or(stored.get());
        size.map_or_else(|| "auto".into(), |size| sizing.length(size))
    };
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
        }
    });
    let now = move || {
        let size = sizing.draft.get().or(measured.get()).or(stored.get().map(|size| size.pixels));
        size.unwrap_or(0).clamp(sizing.min, sizing.max)
    };
    let direction = move || sizing.by_axis("vertical", "horizontal");
    // The styles are inline, since the server's HTML is seen before the library's sheet is there.
    view! {
        <div data-sortable-pane=direction class=classes(class) node_ref=sizing.pane id=id
            style:height=move || if_vertical(length()) style:min-height=move || if_vertical(min_px()) style:max-height=move || if_vertical(max_px())
            style:width=move || if_horizontal(length()) style:min-width=move || if_horizontal(min_px()) style:max-width=move || if_horizontal(max_px())
            style:overflow="auto" style:box-sizing="border-box" style:flex="none"
            tabindex=move || overflows.get().then_some("0")>
            <div>{children()}</div>
        </div>
        <div role="separator" tabindex="0" data-sortable-splitter=direction data-sortable-named="splitter" data-sortable-ignore
            aria-orientation=move || sizing.by_axis("horizontal", "vertical")
            aria-label=name aria-controls=id aria-valuemin=sizing.min aria-valuemax=sizing.max aria-valuenow=now
            data-resizing=move || sizing.draft.get().is_some()
            on:pointerdown:capture=move |event| sizing.start_resize(&event)
            on:pointermove:capture=move |event| sizing.follow_pointer(&event)
            on:pointerup:capture=move |event| { sizing.follow_pointer(&event); sizing.save() }
            on:pointercancel:capture=move |_| sizing.end_resize()
            on:dblclick:capture=move |_| sizing.reset()
            on:keydown:capture=move |event| sizing.on_key_down(&event)
            on:keyup:capture=move |_| sizing.save_unless_pressed()
            on:blur:capture=move |_| sizing.save_unless_pressed()/>
    }
}

/// The state of one `Resizable`, which its event handlers share.
#[derive(Clone, Copy)]
struct Sizing {
    saved_in: StoredValue<Option<(UseOrder, ItemId)>>,
    pane: NodeRef<html::Div>,
    is_vertical: Memo<bool>,
    min: u32,
    max: u32,
    /// The size while a pointer or key is down. It is saved on release.
    draft: RwSignal<Option<u32>>,
    press: StoredValue<Option<Press>>,
}

/// Where the pointer went down, and the pane's size at that moment.
#[derive(Clone, Copy)]
struct Press {
    position: Point,
    size: f64,
}

impl Sizing {
    /// Picks `vertical` if the height is being sized, and `horizontal` if the width is. Reactive.
    fn by_axis<T>(self, vertical: T, horizontal: T) -> T {
        if self.is_vertical.try_get() == Some(false) { horizontal } else { vertical }
    }

    fn pane(self) -> Option<Pane> {
        let axis = untrack(|| self.by_axis(Axis::Y, Axis::X));
        Some(Pane { element: self.pane.try_get_untracked()??.into(), axis })
    }

    /// Reactive.
    fn stored(self) -> Option<Size> {
        let (order, id) = self.saved_in.try_get_value()??;
        order.peek(|order| order.size_in_window(&id))?
    }

    /// The browser does the shrinking, so that the server's HTML is right in any window.
    fn length(self, Size { pixels, window }: Size) -> String {
        let Some(window) = window else { return format!("{pixels}px") };
        let unit = self.by_axis("vh", "vw");
        let share = (u64::from(pixels) * 100_000).div_ceil(window.into());
        format!("min({pixels}px,{}.{:03}{unit})", share / 1000, share % 1000)
    }

    fn resize_to(self, size: f64) {
        self.draft.try_set(Some((size.round() as u32).clamp(self.min, self.max)));
    }

    fn start_resize(self, event: &Event) {
        if let Some(position) = pane::press(event)
            && let Some(pane) = self.pane()
        {
            self.press.try_set_value(Some(Press { position, size: pane.size() }));
        }
    }

    fn follow_pointer(self, event: &Event) {
        let Some(press) = self.press.try_get_value().flatten() else { return };
        let Some(pane) = self.pane() else { return };
        let growth = pane.growth(pane::position(event) - press.position);
        // A click, or the first half of a double click, is no resize.
        if growth.abs() >= 2.0 || self.draft.try_get_untracked().flatten().is_some() {
            self.resize_to(press.size + growth);
        }
    }

    fn on_key_down(self, event: &ev::KeyboardEvent) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let Some(pane) = self.pane() else { return };
        let Some(draft) = self.draft.try_get_untracked() else { return };
        // An arrow that points along the splitter does not move it, and is left to the browser.
        let step = |x, y| {
            let growth = pane.growth(Point::new(x, y));
            let resizes = growth.abs() > 0.01;
            if resizes {
                let size = draft.map_or_else(|| pane.size(), f64::from);
                self.resize_to(size + STEP.copysign(growth));
                event.prevent_default();
            }
        };
        match event.key().as_str() {
            "ArrowUp" => return step(0.0, -1.0),
            "ArrowDown" => return step(0.0, 1.0),
            "ArrowLeft" => return step(-1.0, 0.0),
            "ArrowRight" => return step(1.0, 0.0),
            "Home" => self.resize_to(self.min.into()),
            "End" => self.resize_to(self.max.into()),
            "Enter" => self.reset(),
            "Escape" if draft.is_some() => self.end_resize(),
            _ => return,
        }
        event.prevent_default();
    }

    fn save_unless_pressed(self) {
        if self.press.try_get_value().flatten().is_none() {
            self.save();
        }
    }

    fn save(self) {
        if let Some(size) = self.draft.try_get_untracked().flatten()
            && let Some(window) = self.pane().map(|pane| pane.window_size() as u32)
            && let Some((order, id)) = self.saved_in.try_get_value().flatten()
        {
            order.update(|order| order.set_size_in_window(&id, size, window));
        }
        self.end_resize();
    }

    fn reset(self) {
        if let Some((order, id)) = self.saved_in.try_get_value().flatten() {
            // It fails only for an item that has gone.
            _ = order.update(|order| order.set_size(&id, None));
        }
    }

    fn end_resize(self) {
        self.press.try_set_value(None);
        self.draft.try_set(None);
    }
}
