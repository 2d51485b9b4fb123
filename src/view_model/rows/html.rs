//! The rows of one list as the server's HTML, and their hydration in the browser.

use leptos::{
    attr::{any_attribute::AnyAttribute, custom::custom_attribute},
    prelude::*,
    tachys::{
        html::style::style,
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
    collections::HashSet,
    controller::HydratedRows,
    dom::rows::markers,
    list::{Branches, FIRST_ROWS},
};

impl Rows {
    fn most_served(&self) -> usize {
        let (model, list) = (&self.model, &self.spec.id);
        match model.config.first_rows {
            Some(count) => count(&model.last_shown(), &|item| model.is_open(item), list),
            None if self.spec.virtualizer.is_some() => FIRST_ROWS,
            None => usize::MAX,
        }
    }

    /// The rows as the server renders them. Leptos ends a `Vec` with an empty comment, which
    /// hydration takes as the list's end marker.
    fn server_rows(&self) -> Vec<AnyView> {
        if !self.spec.is_branch {
            self.model.declare_items();
        }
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
            let row = content::row(model, id, &self.spec)?.add_any_attr(attributes);
            Some(match &self.spec.fill {
                Some(fill) => row
                    .add_any_attr(style(("--leptos-sortable-share", fill.share(id).to_string())))
                    .into_any(),
                None => row.into_any(),
            })
        };
        let empty = ids.is_empty().then(|| content::empty(model, &self.spec)).flatten();
        let empty = empty.map(|view| {
            view.add_any_attr(custom_attribute("data-sortable-empty", true)).into_any()
        });
        ids.iter().take(self.most_served()).filter_map(row).chain(empty).collect()
    }

    /// [`server_rows`](Self::server_rows) under a `<Suspense>`, which asks until all has loaded.
    fn suspended_rows(&mut self) -> Vec<AnyView> {
        self.join_boundaries();
        if !self.spec.is_branch {
            self.model.read_again();
        }
        self.server_rows()
    }

    /// The elements that the server rendered for this list, from `first` on.
    fn served_elements(&self, first: Option<Node>) -> Vec<Element> {
        let (mut elements, mut may_have_ended) = (Vec::new(), false);
        let (items, mut met) = (self.model.items(), HashSet::default());
        for node in std::iter::successors(first, Node::next_sibling) {
            if let Some(element) = node.dyn_ref::<Element>() {
                let is_own_row = markers::item_of(element)
                    .is_some_and(|id| items.value(&id).is_some() && met.insert(id));
                if std::mem::take(&mut may_have_ended) && !is_own_row {
                    break;
                }
                elements.push(element.clone());
            } else if node.node_type() == Node::COMMENT_NODE {
                // The end marker is empty, but so is that of a closed `<Show>` in a row's view.
                may_have_ended |= node.text_content().is_none_or(|text| text.is_empty());
            }
        }
        elements
    }

    /// Hydration leaves text and attributes as the server wrote them, and only later changes are
    /// shown. So if the order has changed since, a row must first see the one that was served.
    fn show_served_order(&self, elements: &[Element]) {
        let served: Vec<_> = elements.iter().filter_map(markers::item_of).collect();
        let (shown, list) = (self.model.last_shown(), &self.spec.id);
        let is_whole = served.len() < self.most_served();
        let now = shown.items_of(list);
        let is_same = if is_whole { now == served } else { now.starts_with(&served) };
        if !is_same && !served.is_empty() {
            let rest = if is_whole { &[] } else { now };
            self.model.show_briefly(shown.with_list(list, served.iter().chain(rest)));
        }
    }
}

impl RenderHtml for Rows {
    type AsyncOutput = <Vec<AnyView> as RenderHtml>::AsyncOutput;
    type Owned = Self;

    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {
        self.suspended_rows().dry_resolve();
    }

    async fn resolve(mut self) -> Self::AsyncOutput {
        self.suspended_rows().resolve().await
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
        mut self,
        cursor: &Cursor,
        position: &PositionState,
    ) -> RowsState {
        self.join_boundaries();
        let (model, current) = (&self.model, cursor.current());
        model.update();
        let first = if position.get() == Position::FirstChild {
            current.first_child()
        } else {
            current.next_sibling()
        };
        let elements = self.served_elements(first);
        self.show_served_order(&elements);

        // As on the server, every view is made before any is used, so resources get the same ids.
        let mut views: Vec<(Option<ItemId>, View)> = Vec::new();
        for element in elements {
            let id = markers::item_of(&element);
            let view = id.as_ref().map_or_else(
                || content::empty(model, &self.spec),
                |id| content::row(model, id, &self.spec),
            );
            match view {
                Some(view) => views.push((id, view)),
                None => element.remove(),
            }
        }
        let mut hydrated = HydratedRows::default();
        for (id, view) in views {
            let state = untrack(|| view.hydrate::<FROM_SERVER>(cursor, position));
            let rendered = content::rendered(state, &self.spec);
            if rendered.as_ref().is_some_and(|it| !cursor.current().is_same_node(Some(&it.element)))
            {
                content::report_more_than_an_element();
            }
            match (id, rendered) {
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
