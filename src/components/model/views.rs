//! The app's views of rows, previews and empty lists, each under an owner of its own.

use leptos::{
    attr::custom::CustomAttribute,
    html::custom,
    prelude::*,
    tachys::{reactive_graph::OwnedView, renderer::Rndr},
    wasm_bindgen::JsCast,
};

use super::{Model, RowState};
use crate::{
    ItemId,
    components::{config::Config, scope::Scope},
    dom::{self, ListSpec, Rendered},
    js::console_error,
};

/// A view that has yet to be built, rendered to HTML or hydrated.
pub(in crate::components) struct Content {
    view: AnyView,
    owner: Owner,
    /// Whether it still needs a row's element around it.
    is_bare: bool,
}

impl Config {
    /// The tag of a row's element, and whether it needs a role to be a list item.
    fn row_markup(&self) -> (&'static str, bool) {
        let tag = self.row_tag.unwrap_or(match self.tag {
            Some("ul" | "ol" | "menu") => "li",
            Some("tbody") => "tr",
            _ => "div",
        });
        (tag, self.tag.is_none() && tag == "div")
    }

    pub(in crate::components) fn row_element(&self, content: AnyView) -> impl IntoView + use<> {
        let (tag, has_role) = self.row_markup();
        custom(tag).attr("role", has_role.then_some("listitem")).child(content)
    }
}

impl Model {
    /// Makes a view, with the row as its context if there is one.
    pub(super) fn content(
        &self,
        row: Option<&ItemId>,
        is_bare: bool,
        view: &dyn Fn() -> Option<AnyView>,
    ) -> Option<Content> {
        let owner = self.new_owner();
        let view = owner.with(|| {
            if let (Some(id), Some(model)) = (row, self.me.upgrade()) {
                let row = Some(RowState { id: id.clone(), model });
                Scope { row, ..Scope::current() }.provide();
            }
            untrack(view)
        });
        Some(Content { view: view?, owner, is_bare })
    }

    pub(in crate::components) fn row_content(&self, id: &ItemId) -> Option<Content> {
        let (config, shown) = (&self.config, self.last_shown());
        self.content(Some(id), config.makes_rows && config.row_attrs.is_none(), &|| {
            let item = shown.items.value(id)?;
            let content = || config.view.as_ref()?(item);
            let view = match config.row_content {
                Some(add_to) => add_to(self, id, &content)?,
                None => content()?,
            };
            Some(if let Some(wrap) = &config.row_attrs { wrap(config, item, view) } else { view })
        })
    }

    pub(in crate::components) fn empty_content(&self, list: &ListSpec) -> Option<Content> {
        let view = list.empty.as_ref()?.downcast_ref::<ViewFn>()?;
        self.content(None, self.config.makes_rows, &|| Some(view.run()))
    }

    /// For the server, and for hydration.
    pub(in crate::components) fn whole(&self, content: Content) -> OwnedView<AnyView> {
        let Content { view, owner, is_bare } = content;
        let view = if is_bare { self.config.row_element(view).into_any() } else { view };
        OwnedView::new_with_owner(view, owner)
    }

    /// The same as building [`whole`](Self::whole), with less wasm.
    pub(super) fn build(&self, content: Option<Content>) -> Option<Rendered> {
        let Content { view, owner, is_bare } = content?;
        let mut state = owner.with(|| untrack(|| view.build()));
        let element = if is_bare {
            let (tag, has_role) = self.config.row_markup();
            let element = Rndr::create_element(tag, None);
            dom::set_all(&element, if has_role { "role=listitem" } else { "" });
            owner.with(|| state.mount(&element, None));
            element.unchecked_into()
        } else {
            only_element(&state)?
        };
        Some((element, Box::new((state, owner))))
    }
}

pub(in crate::components) fn only_element(state: &dyn Mountable) -> Option<web_sys::HtmlElement> {
    match state.elements().as_slice() {
        [element] => Some(element.clone().unchecked_into()),
        _ => {
            console_error(
                "a row, preview or empty-list view in the app's own markup must be exactly one element",
            );
            None
        }
    }
}
