use std::sync::Arc;

use leptos::{html, prelude::*, tachys::html::node_ref::NodeRefContainer};
use web_sys::Element;

use super::root::enclosing_board;
use crate::{
    ListId, Orientation, VirtualRows,
    controller::ListSpec,
    dom::{console, preview::TwinPlaceholder},
    drag::MeasuredWrapping,
    list::ListRole,
    view_model::{
        config::reader,
        fill::Fills,
        props::{Kinds, ListName},
        rows::list_element,
    },
};

/// One list of the enclosing [`Board`](crate::Board). Attributes (`attr:id`) go to its element.
#[component]
pub fn List(
    /// One of the board's `lists`. It is stored with the items, so keep it stable.
    name: impl ListName,
    /// What to call the list in announcements and in "Move to" entries.
    #[prop(into)]
    label: TextProp,
    /// The kinds of item that it takes. The default is all of the board's own, and nothing from outside.
    #[prop(optional, into)]
    accepts: Option<Kinds>,
    /// Makes it a palette: its rows are copied out through the board's `on_copy`, and none come in.
    #[prop(optional)]
    palette: bool,
    /// The default is the board's.
    #[prop(optional, into)]
    orientation: Option<Signal<Orientation>>,
    /// `true` has the list's open [`Resizable`](crate::Resizable) panes share its height, or in a
    /// horizontal list its width. Give the list that size with CSS.
    #[prop(optional, into)]
    fill: Fills,
    /// Renders only the rows in view.
    #[prop(optional)]
    virtual_rows: Option<VirtualRows>,
    /// What to show while the list has no rows.
    #[prop(optional, into)]
    empty: Option<ViewFn>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
    /// Gets its element.
    #[prop(optional)]
    node_ref: Option<NodeRef<html::Div>>,
) -> AnyView {
    // An `impl IntoView` would keep `name` borrowed.
    let name: ListId = name.into();
    let Some(model) = enclosing_board("List") else { return ().into_any() };
    let (board, list) = (model.clone(), name.clone());
    let on_mount = move |element: &Element| {
        if !board.declared().lists.contains(&list) {
            console::error(&format!(
                "the list \"{}\" is not among the board's `lists`",
                list.name()
            ));
        }
        if let Some(node_ref) = node_ref {
            node_ref.load(element);
        }
    };
    let role = if palette {
        ListRole::Palette
    } else if model.config.presorted.contains(&name) {
        ListRole::Presorted
    } else {
        ListRole::Sorts
    };
    let spec = ListSpec {
        id: name,
        role,
        orientation: orientation.map(reader).or_else(|| model.config.list.orientation.clone()),
        wrapping: Some(&MeasuredWrapping),
        class,
        on_mount: Some(Arc::new(on_mount)),
        label: Some(label),
        accepts: accepts.map(|kinds| kinds.0),
        empty,
        virtualizer: virtual_rows.map(|rows| rows.0),
        twin: palette.then_some(&TwinPlaceholder),
        ..ListSpec::default()
    };
    let spec = fill.add_to(spec, &model);
    list_element(model, spec).into_any()
}
