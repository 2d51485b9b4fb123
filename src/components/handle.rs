use leptos::prelude::*;

use super::{
    attributes::{Attributes, HANDLE, button},
    model::RowState,
};
use crate::Text;

/// The button that a row is dragged by. Space, Enter or a click picks the row up too.
/// It is named after its row.
#[component]
pub fn Handle(
    /// What it shows. The default is a grip.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let attributes = Attributes::<HANDLE> {
        fixed: ["type=button", "data-sortable-handle;data-sortable-named=handle", ""],
        control: RowState::enclosing("<Handle>").zip(Some(|label| Text::Handle(label))),
        ..Attributes::default()
    };
    button(attributes, children.map(|children| children()))
}
