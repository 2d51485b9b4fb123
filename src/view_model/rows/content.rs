//! The app's views of rows, previews and empty lists, each under an owner of its own.

use leptos::{prelude::*, tachys::reactive_graph::OwnedView, wasm_bindgen::JsCast};

use crate::{
    ItemId,
    controller::ListSpec,
    dom::{console, rows::Rendered},
    view_model::model::{RowContext, ViewModel},
};

/// A view with its owner, which has yet to be built, rendered to HTML or hydrated.
pub(super) type View = OwnedView<AnyView>;

pub(crate) fn row(model: &ViewModel, id: &ItemId) -> Option<View> {
    let (config, items) = (&model.config, model.shown_items());
    in_row(model, id, &|row| {
        let item = items.value(id)?;
        let content = model.kind.row_content(row, &|| config.view.as_ref()?(item))?;
        Some(config.markup.row(Some(item), content))
    })
}

pub(crate) fn preview(model: &ViewModel, id: &ItemId) -> Option<View> {
    in_row(model, id, &|_| model.shown_items().call(&model.config.preview, id))
}

pub(crate) fn empty(model: &ViewModel, list: &ListSpec) -> Option<View> {
    let content = list.empty.as_ref()?;
    owned(model, &|| Some(model.config.markup.row(None, content.run())))
}

fn in_row(
    model: &ViewModel,
    id: &ItemId,
    view: &dyn Fn(&RowContext) -> Option<AnyView>,
) -> Option<View> {
    let row = RowContext { id: id.clone(), model: model.weak_self.upgrade()? };
    owned(model, &|| {
        provide_context(row.clone());
        view(&row)
    })
}

fn owned(model: &ViewModel, view: &dyn Fn() -> Option<AnyView>) -> Option<View> {
    let owner = model.owners.new_owner();
    let view = owner.with(|| untrack(view))?;
    Some(OwnedView::new_with_owner(view, owner))
}

/// Pairs a view that has been built or hydrated with its one element, for the controller.
pub(crate) fn rendered(state: impl Mountable + 'static) -> Option<Rendered> {
    let elements = state.elements();
    let [element] = elements.as_slice() else {
        console::error(
            "a row, preview or empty-list view in the app's own markup must be exactly one element",
        );
        return None;
    };
    Some(Rendered { element: element.clone().unchecked_into(), view: Box::new(state) })
}
