//! The rows of one list, as a Leptos view.
//!
//! `<For>` would re-insert every row that a move passes, which reloads frames and loses focus, and
//! it cannot hand a row to another list. So this view only marks a spot, and the controller fills it.

use std::{
    rc::Rc,
    sync::{Arc, atomic::Ordering::Relaxed},
};

use leptos::{
    attr::{Attribute, any_attribute::AnyAttribute, custom::custom_attribute},
    html::custom,
    prelude::*,
    tachys::{
        hydration::Cursor,
        renderer::{
            Rndr,
            types::{Element, Node, Placeholder},
        },
        ssr::StreamBuilder,
        view::{Position, PositionState},
    },
    wasm_bindgen::JsCast,
};

use super::content::{self, View};
use crate::{
    ItemId,
    controller::{Controller, HydratedRows, Input, ListSpec, MountedList},
    dom::{events::listen, rows::markers, style::css},
    list::FIRST_ROWS,
    view_model::{config::classes, host, model::ViewModel},
};

/// A list's element, with its rows.
pub(crate) fn list_element(model: Arc<ViewModel>, spec: ListSpec) -> impl IntoView {
    let markup = &model.config.markup;
    // Later changes are the controller's to write, so that a tree's many lists need no effect each.
    let orientation = markers::orientation_name(untrack(|| spec.orientation()));
    custom(markup.tag.unwrap_or("div"))
        .attr("role", markup.list_role())
        .attr("data-sortable", "")
        .attr("data-sortable-branch", spec.id.parent().map(|_| ""))
        .attr("data-orientation", orientation)
        .class(classes(spec.class.clone()))
        .attr("aria-label", spec.label.clone().map(|label| move || label.get()))
        .child(Rows { model, spec: Arc::new(spec) })
}

pub(crate) struct Rows {
    pub(crate) model: Arc<ViewModel>,
    pub(crate) spec: Arc<ListSpec>,
}

pub(crate) struct RowsState {
    rows: Rows,
    end: Placeholder,
    attached: Option<(Rc<Controller>, Rc<MountedList>)>,
    orientation_effect: Option<RenderEffect<()>>,
}

impl RowsState {
    /// Makes `parent` the list, with the server's rows or with new ones.
    fn attach(&mut self, parent: &Element, hydrated: Option<HydratedRows>) {
        let Rows { model, spec } = &self.rows;
        // A branch is built during its tree's own refresh, which fills it with the same items.
        if !spec.is_branch {
            model.latest_shown();
        }
        let Some(controller) = host::controller(model) else { return };
        let list = controller.attach(
            spec.clone(),
            parent.clone().unchecked_into(),
            self.end.clone().into(),
        );
        self.attached = Some((controller.clone(), list.clone()));
        match hydrated {
            Some(hydrated) => untrack(|| controller.registry.hydrate(&list, hydrated)),
            None if spec.is_branch => {}
            None => controller.send(Input::ListMounted(spec.id.clone())),
        }
        self.orientation_effect = host::follow_orientation(model, spec);
        if let Some(on_mount) = &spec.on_mount {
            on_mount(parent);
        }
        if !spec.is_branch {
            let (model, element) = (model.clone(), parent.clone());
            model.has_new_lists.store(true, Relaxed);
            // By then the list is in the page, perhaps in a shadow root.
            listen::soon(move || {
                css::adopt_base_sheet(&element);
                if model.has_new_lists.swap(false, Relaxed) {
                    model.latest_shown();
                    model.send(Input::Refresh { animate: false });
                    // Which way the rows run can be seen only now, and some wording depends on it.
                    model.row_state_changed.notify();
                }
            });
        }
    }

    fn detach(&mut self) {
        self.orientation_effect = None;
        if let Some((controller, list)) = self.attached.take() {
            controller.detach(&list);
        }
    }
}

impl Drop for RowsState {
    fn drop(&mut self) {
        self.detach();
    }
}

impl Mountable for RowsState {
    fn unmount(&mut self) {
        self.detach();
        self.end.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.detach();
        self.end.mount(parent, marker);
        self.attach(parent, None);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.end.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        Vec::new()
    }
}

impl Render for Rows {
    type State = RowsState;

    fn build(self) -> RowsState {
        RowsState {
            rows: self,
            end: Rndr::create_placeholder(),
            attached: None,
            orientation_effect: None,
        }
    }

    fn rebuild(self, state: &mut RowsState) {
        let mut new = self.build();
        state.insert_before_this(&mut new);
        std::mem::replace(state, new).unmount();
    }
}

impl AddAnyAttr for Rows {
    type Output<New: Attribute> = Self;

    fn add_any_attr<New: Attribute>(self, _: New) -> Self {
        self
    }
}

impl Rows {
    /// The rows as the server renders them. A `Vec` ends with the same marker as the client's list.
    fn server_rows(&self) -> Vec<AnyView> {
        let (model, shown) = (&self.model, self.model.shown());
        let is_closed = self.spec.id.parent().is_some_and(|parent| !model.is_open(parent));
        let ids = if is_closed { &[] } else { shown.items_of(&self.spec.id) };
        let row = |id: &ItemId| {
            let group = Some(id.group().to_owned()).filter(|group| !group.is_empty());
            let attributes = (
                custom_attribute("data-sortable-item", true),
                custom_attribute("data-id", id.id().to_owned()),
                custom_attribute("data-group", group),
            );
            Some(content::row(model, id)?.add_any_attr(attributes).into_any())
        };
        let empty = ids.is_empty().then(|| content::empty(model, &self.spec)).flatten();
        let empty = empty.map(|view| {
            view.add_any_attr(custom_attribute("data-sortable-empty", true)).into_any()
        });
        ids.iter()
            .take(if self.spec.virtualizer.is_some() { FIRST_ROWS } else { usize::MAX })
            .filter_map(row)
            .chain(empty)
            .collect()
    }
}

impl RenderHtml for Rows {
    type AsyncOutput = <Vec<AnyView> as RenderHtml>::AsyncOutput;
    type Owned = Self;

    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {
        self.server_rows().dry_resolve();
    }

    async fn resolve(self) -> Self::AsyncOutput {
        self.server_rows().resolve().await
    }

    fn to_html_with_buf(
        self,
        buf: &mut String,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        _: Vec<AnyAttribute>,
    ) {
        self.server_rows().to_html_with_buf(buf, position, escape, mark_branches, Vec::new());
    }

    fn to_html_async_with_buf<const OUT_OF_ORDER: bool>(
        self,
        buf: &mut StreamBuilder,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        _: Vec<AnyAttribute>,
    ) {
        self.server_rows().to_html_async_with_buf::<OUT_OF_ORDER>(
            buf,
            position,
            escape,
            mark_branches,
            Vec::new(),
        );
    }

    /// Takes the rows in the order that the server sent, since a list that hydrates late may find
    /// the stored order loaded already. The first refresh then puts them right.
    fn hydrate<const FROM_SERVER: bool>(
        self,
        cursor: &Cursor,
        position: &PositionState,
    ) -> RowsState {
        let (model, current) = (&self.model, cursor.current());
        model.latest_shown();
        let first = if position.get() == Position::FirstChild {
            current.first_child()
        } else {
            current.next_sibling()
        };
        let is_end = |node: &Node| {
            node.node_type() == Node::COMMENT_NODE
                && node.text_content().is_none_or(|text| text.is_empty())
        };
        let nodes =
            std::iter::successors(first, Node::next_sibling).take_while(|node| !is_end(node));
        let elements: Vec<Element> = nodes.filter_map(|node| node.dyn_into().ok()).collect();

        // As on the server, every view is made before any is used, so resources get the same ids.
        let mut views: Vec<(Option<ItemId>, View)> = Vec::new();
        for element in elements {
            let id = markers::item_of(&element);
            let view = id
                .as_ref()
                .map_or_else(|| content::empty(model, &self.spec), |id| content::row(model, id));
            match view {
                Some(view) => views.push((id, view)),
                None => element.remove(),
            }
        }
        let mut hydrated = HydratedRows::default();
        for (id, view) in views {
            match (id, content::rendered(untrack(|| view.hydrate::<FROM_SERVER>(cursor, position))))
            {
                (Some(id), Some(row)) => hydrated.rows.push((id, row)),
                (_, empty) => hydrated.empty = empty,
            }
        }

        let end = cursor.next_placeholder(position);
        let mut state = RowsState { rows: self, end, attached: None, orientation_effect: None };
        if let Some(parent) = state.end.parent_element() {
            state.attach(&parent, Some(hydrated));
        }
        state
    }

    fn into_owned(self) -> Self {
        self
    }
}
