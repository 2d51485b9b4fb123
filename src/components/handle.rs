use leptos::prelude::*;

use crate::{
    Text,
    view_model::{config::FixedAttributes, model::RowContext, reactive::classes},
};

const ATTRIBUTES: FixedAttributes = FixedAttributes(&[
    ("type", "button"),
    ("data-sortable-handle", ""),
    ("data-sortable-named", "handle"),
]);

/// The button that a row is dragged by. Space, Enter or a click picks the row up too.
/// It is named after its row.
#[component]
pub fn Handle(
    /// What it shows. The default is a drag icon.
    #[prop(optional)]
    children: Option<Children>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
) -> impl IntoView {
    let name = RowContext::enclosing("<Handle>")
        .and_then(|row| row.name_on_server(|label| Text::Handle(label)));
    view! {
        <button {..classes(class)} {..ATTRIBUTES} aria-label=name>
            {children.map(|children| children())}
        </button>
    }
}
