//! The app's views of rows, previews and empty lists, each under an owner of its own.

use std::sync::{Arc, Weak};

use leptos::{
    error::{ErrorHook, set_error_hook},
    prelude::*,
    tachys::reactive_graph::OwnedView,
    wasm_bindgen::JsCast,
};

use crate::{
    ItemId,
    controller::{Fill, ListSpec},
    dom::{console, element, rows::Rendered},
    view_model::model::{RowContext, ViewModel},
};

/// A view with its owner, which has yet to be built, rendered to HTML or hydrated.
pub(super) type View = OwnedView<AnyView>;

/// The context of a row that is built in a list with `fill`. It serves on a server and during
/// hydration, when no list is mounted that could be asked.
#[derive(Clone)]
pub(crate) struct FirstFill(Weak<ViewModel>, Arc<dyn Fill>);

impl FirstFill {
    /// `None` for the rows of another component inside that row, which see the context too.
    pub(crate) fn of(&self, model: &ViewModel) -> Option<Arc<dyn Fill>> {
        self.0.ptr_eq(&model.weak_self).then(|| self.1.clone())
    }
}

pub(crate) fn row(model: &ViewModel, id: &ItemId, list: &ListSpec) -> Option<View> {
    let (config, items) = (&model.config, model.shown_items());
    in_row(model, id, &|row| {
        let item = items.value(id)?;
        if let Some(fill) = &list.fill {
            provide_context(FirstFill(model.weak_self.clone(), fill.clone()));
        }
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

/// Makes and builds a view under the list's `<ErrorBoundary>`, whichever is current.
pub(crate) fn build(
    model: &ViewModel,
    list: &ListSpec,
    view: &dyn Fn() -> Option<View>,
) -> Option<Rendered> {
    let _hook = list.error_hook.clone().map(set_error_hook);
    let mut state = view()?.build();
    if let Some(check) = model.config.markup.check_row {
        check(&mut state);
    }
    rendered(state, list)
}

/// Pairs a view that has been built or hydrated with its one element, for the controller.
pub(super) fn rendered(state: <View as Render>::State, list: &ListSpec) -> Option<Rendered> {
    let (elements, hook) = (state.elements(), list.error_hook.clone());
    let view = Box::new(BuiltView { state: Some(state), hook });
    if let [element] = elements.as_slice() {
        return Some(Rendered { element: element.clone().unchecked_into(), view });
    }
    console::error(
        "a row, preview or empty-list view in the app's own markup must be exactly one element",
    );
    // The view may be an `Err`, which its boundary shows only for as long as the view is kept.
    let is_kept = elements.is_empty() && view.hook.is_some();
    let element = if is_kept { element::create("template", &[]) } else { None };
    Some(Rendered { element: element?, view })
}

struct BuiltView {
    state: Option<<View as Render>::State>,
    hook: Option<Arc<dyn ErrorHook>>,
}

impl Drop for BuiltView {
    /// An `Err` that is dropped is cleared from whichever boundary is current.
    fn drop(&mut self) {
        let _hook = self.hook.take().map(set_error_hook);
        self.state = None;
    }
}

/// Reports a row in the app's own markup that has room for a second element.
pub(crate) fn check_row(row: &mut dyn Mountable) {
    let Some(holder) = element::create("div", &[]) else { return };
    row.mount(&holder, None);
    if holder.child_element_count() == 1 && holder.child_nodes().length() > 1 {
        report_more_than_an_element();
    }
    row.unmount();
}

pub(super) fn report_more_than_an_element() {
    console::error(
        "a row has something beside its element, such as a closed <Show>, which would not move with it; \
         put both in one element, such as a <tbody>",
    );
}
