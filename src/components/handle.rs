use leptos::prelude::*;

use crate::{
    Text,
    view_model::{config::classes, model::RowContext},
};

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
        <button type="button" data-sortable-handle class=classes(class) data-sortable-named="handle" aria-label=name>
            {children.map(|children| children())}
        </button>
    }
}
