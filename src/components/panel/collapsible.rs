//! Content that folds away.

use std::sync::{Arc, Mutex};

use leptos::{context::Provider, html, prelude::*};

use crate::{
    Text,
    dom::{console, element},
    list::Branches,
    lock,
    view_model::{
        config::classes,
        model::RowContext,
        rows::{PartOwner, correct_after_hydration},
        translation::Translation,
    },
};

/// What a trigger opens and closes: a [`Collapsible`], or a tree row's children.
#[derive(Clone)]
pub(crate) struct CollapseState {
    pub(crate) is_open: Arc<dyn Fn() -> bool + Send + Sync>,
    pub(crate) is_empty: Arc<dyn Fn() -> bool + Send + Sync>,
    pub(crate) set_open: Arc<dyn Fn(bool) + Send + Sync>,
    /// They get the focus from content that folds.
    pub(crate) triggers: Arc<Mutex<Vec<NodeRef<html::Button>>>>,
}

pub(super) fn enclosing_collapse_state(component: &str) -> Option<CollapseState> {
    let state = use_context();
    if state.is_none() {
        console::error(&format!(
            "<{component}> must be inside a <Collapsible> or a row of a <Tree>"
        ));
    }
    state
}

/// Connects a [`CollapseTrigger`] to a [`CollapseContent`](crate::CollapseContent). It renders no element of its own.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::*;
/// # fn row() -> impl IntoView {
/// view! {
///     <Collapsible default_open=false>
///         <RowHeader><Handle/> <RowTitle>"Hero"</RowTitle> <CollapseTrigger/></RowHeader>
///         <CollapseContent><textarea aria-label="Text"/></CollapseContent>
///     </Collapsible>
/// }
/// # }
/// ```
#[component]
pub fn Collapsible(
    /// Makes it controlled: it is open when this is true, and the trigger only calls `on_toggle`.
    #[prop(optional, into)]
    open: Option<Signal<bool>>,
    /// Whether it starts open when it is not controlled. The default is `true`.
    #[prop(default = true)]
    default_open: bool,
    /// Saves whether it is open in the list's `order`, with the enclosing row's item. Only one
    /// `Collapsible` in a row can do so. In a tree with `remember_open`, it is open exactly when the
    /// row's branch is.
    #[prop(optional)]
    remember: bool,
    /// Called with the state that the user asks for.
    #[prop(optional, into)]
    on_toggle: Option<Callback<(bool,)>>,
    /// The trigger, the content, and whatever lies around them.
    children: Children,
) -> impl IntoView {
    let uncontrolled = RwSignal::new(default_open);
    let saved_in =
        remember.then(|| RowContext::enclosing_order_and_id("<Collapsible remember>")).flatten();
    // The order has one fold for each item, which a tree may be using for the row's branch.
    let branch = use_context::<RowContext>()
        .filter(|row| saved_in.is_some() && row.model.config.remember_open);
    let is_open = open.unwrap_or_else(|| match (branch.clone(), saved_in.clone()) {
        (Some(RowContext { id, model }), _) => {
            Memo::new(move |_| model.is_open_tracked(&id)).into()
        }
        (None, Some((order, id))) => Memo::new(move |_| {
            order.peek(|order| order.is_open(&id)).flatten().unwrap_or(default_open)
        })
        .into(),
        (None, None) => uncontrolled.into(),
    });
    let on_toggle = on_toggle.map(|on_toggle| (on_toggle, PartOwner::current()));
    let state = CollapseState {
        is_open: Arc::new(move || is_open.try_get().unwrap_or(false)),
        is_empty: Arc::new(|| false),
        set_open: Arc::new(move |open| {
            uncontrolled.try_set(open);
            if let Some(RowContext { id, model }) = &branch {
                model.set_open(id, open);
            } else if let Some((order, id)) = &saved_in {
                // It fails only for an item that has gone.
                _ = order.act(|order| order.set_open(id, open));
            }
            if let Some((on_toggle, owner)) = &on_toggle {
                owner.run(|| _ = on_toggle.try_run((open,)));
            }
        }),
        triggers: Arc::default(),
    };
    view! { <Provider value=state>{children()}</Provider> }
}

/// The button that opens and closes the enclosing [`Collapsible`], or a tree row's children.
/// On a tree row that has none it is disabled.
#[component]
pub fn CollapseTrigger(
    /// What it shows. The default is an arrow.
    #[prop(optional)]
    children: Option<Children>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let name = match use_context::<RowContext>() {
        Some(row) => row.name_on_server(|label| Text::Collapse(label)),
        None => Some(Translation::current().translate(Text::Collapse(""))),
    };
    enclosing_collapse_state("CollapseTrigger").map(|CollapseState { is_open, is_empty, set_open, triggers }| {
        let (was_open, is_open_now, button) = (is_open.clone(), is_open.clone(), NodeRef::<html::Button>::new());
        lock(&triggers).retain(|earlier| !earlier.is_disposed());
        lock(&triggers).push(button);
        correct_after_hydration(move || {
            if let Some(button) = button.get() {
                element::set(&button, "aria-expanded", &is_open_now().to_string());
            }
        });
        view! {
            <button type="button" node_ref=button class=classes(class) data-sortable-collapse data-sortable-named="collapse" data-sortable-ignore aria-label=name
                aria-expanded=move || is_open().to_string()
                disabled=move || is_empty()
                on:click=move |_| untrack(|| set_open(!was_open()))>
                {children.map(|children| children())}
            </button>
        }
    })
}
