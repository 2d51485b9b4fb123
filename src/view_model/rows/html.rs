//! The rows of one list as the server's HTML, and their hydration in the browser.

use leptos::{
    attr::{any_attribute::AnyAttribute, custom::custom_attribute},
    prelude::*,
    tachys::{
        hydration::Cursor,
        renderer::types::{Element, Node},
        ssr::StreamBuilder,
        view::{Position, PositionState},
    },
    wasm_bindgen::JsCast,
};

use super::{
    content::{self, View},
    view::{Rows, RowsState},
};
use crate::{
    ItemId,
    controller::HydratedRows,
    dom::rows::markers,
    list::{Branches, FIRST_ROWS},
};

impl Rows {
    /// The rows as the server renders them. Leptos ends a `Vec` with an empty comment, which
    /// hydration takes as the list's end marker.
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
        model.shown_untracked();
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
        let mut state = RowsState::new(self, end);
        if let Some(parent) = state.end.parent_element() {
            state.attach(&parent, |controller, list| {
                untrack(|| controller.registry.hydrate(list, hydrated));
            });
        }
        state
    }

    fn into_owned(self) -> Self {
        self
    }
}
