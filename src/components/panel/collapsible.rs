//! Content that folds away.

use std::sync::{Arc, Mutex};

use leptos::{context::Provider, html, prelude::*};

use crate::{
    Text,
    controller::Input,
    dom::{console, element},
    lock,
    view_model::{
        config::{FixedAttributes, reader},
        live_order::SavedFolds,
        model::RowContext,
        reactive::{LiveAttributes, classes, flag},
        rows::{PartOwner, Reader},
        translation::Translation,
    },
};

/// What a trigger opens and closes: a [`Collapsible`], or a tree row's children.
#[derive(Clone)]
pub(crate) struct CollapseState {
    /// Reactive.
    pub(crate) get: Arc<dyn Fn() -> Fold + Send + Sync>,
    pub(crate) set_open: Arc<dyn Fn(bool) + Send + Sync>,
    /// They get the focus from content that folds.
    pub(crate) triggers: Arc<Mutex<Vec<NodeRef<html::Button>>>>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Fold {
    pub(crate) is_open: bool,
    /// Whether there is nothing to show.
    pub(crate) is_empty: bool,
}

/// Reads and sets whether something is open.
type OpenState = (Reader<bool>, Arc<dyn Fn(bool) + Send + Sync>);

/// The type of a `Collapsible`'s `remember` prop, which takes a `bool`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Remember(Option<fn(bool) -> Option<OpenState>>);

impl From<bool> for Remember {
    fn from(is_on: bool) -> Self {
        Self(is_on.then_some(saved_state))
    }
}

fn saved_state(default_open: bool) -> Option<OpenState> {
    let (order, _) = RowContext::enclosing_order_and_id("<Collapsible remember>")?;
    let row = use_context::<RowContext>()?;
    // The order has one fold for each item, which a tree may be using for the row's branch.
    let is_branch = row.model.config.saved_folds.is_some();
    let get = row.follow(move |now, id| match is_branch {
        true => Some(now.shown()).map(|_| now.model.is_branch_open(id)),
        false => (SavedFolds::ON.get)(order, id).or(Some(default_open)),
    });
    let set = move |open| match is_branch {
        _ if order.is_hydrating() => {}
        true => row.model.kind.branches(&row.model).set_open(&row.id, open),
        false => (SavedFolds::ON.set)(order, std::slice::from_ref(&row.id), open),
    };
    Some((get, Arc::new(set)))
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
    #[prop(optional, into)]
    remember: Remember,
    /// Called with the state that the user asks for.
    #[prop(optional, into)]
    on_toggle: Option<Callback<(bool,)>>,
    /// The trigger, the content, and whatever lies around them.
    children: Children,
) -> impl IntoView {
    let (get, set) = remember.0.and_then(|saved| saved(default_open)).unwrap_or_else(|| {
        let own = RwSignal::new(default_open);
        (Arc::new(move || own.try_get()), Arc::new(move |open| _ = own.try_set(open)))
    });
    let open = open.map(reader);
    let on_toggle = on_toggle.map(|on_toggle| (on_toggle, PartOwner::current()));
    let state = CollapseState {
        get: Arc::new(move || {
            let is_open = open.as_ref().map_or_else(|| get() == Some(true), |open| open());
            Fold { is_open, is_empty: false }
        }),
        set_open: Arc::new(move |open| {
            set(open);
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
    let row = use_context::<RowContext>();
    let name = match &row {
        Some(row) => row.name_on_server(|label| Text::Collapse(label)),
        None => Some(Translation::current().translate(Text::Collapse(""))),
    };
    enclosing_collapse_state("CollapseTrigger").map(|CollapseState { get, set_open, triggers }| {
        let (was, button) = (get.clone(), NodeRef::<html::Button>::new());
        lock(&triggers).retain(|earlier| !earlier.is_disposed());
        lock(&triggers).push(button);
        let state = LiveAttributes::new(move || {
            let Fold { is_open, is_empty } = get();
            // A disabled button would lose the focus.
            if is_empty
                && let Some((row, button)) = row.as_ref().zip(button.try_get_untracked().flatten())
                && element::focus_within(&button).is_some()
            {
                row.model.send(Input::Focus(row.id.clone()));
            }
            vec![("aria-expanded", Some(is_open.to_string())), ("disabled", flag(is_empty, ""))]
        });
        view! {
            <button {..classes(class)} {..ATTRIBUTES} {..state} node_ref=button aria-label=name
                on:click=move |_| untrack(|| set_open(!was().is_open))>
                {children.map(|children| children())}
            </button>
        }
    })
}

const ATTRIBUTES: FixedAttributes = FixedAttributes(&[
    ("type", "button"),
    ("data-sortable-collapse", ""),
    ("data-sortable-named", "collapse"),
    ("data-sortable-ignore", ""),
]);
