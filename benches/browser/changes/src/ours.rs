//! The rows in a `<Sortable>`, a `<Board>` or a `<Tree>`, with any of the parts and hooks.

use std::collections::HashMap;

use leptos::{component::Props as _, prelude::*};
use leptos_sortable::{
    order::{Layout, Order, Place},
    props::{Builder, Missing, Present, Props},
    store::{LocalStore, Store},
    *,
};

use crate::{
    data::{Data, Item, Shape, WIDTH},
    on_act, query,
};

#[derive(Clone, Copy)]
struct Page {
    data: Data,
    order: Option<UseOrder>,
    control: Control,
    parts: StoredValue<String>,
}

impl Page {
    fn has(self, part: &str) -> bool {
        self.parts.read_value().split(',').any(|it| it == part)
    }

    fn row(self, item: Item) -> impl IntoView {
        let (is_tree, has_order) = (self.data.shape == Shape::Tree, self.order.is_some());
        let part = |name, view: &dyn Fn() -> AnyView| self.has(name).then(view);
        let title = match self.has("use_item").then(|| use_item(item.clone())) {
            Some(item) => (move || item.get().title).into_any(),
            None => item.title.into_any(),
        };
        let hooks = [
            part("index", &|| use_row().index().into_any()),
            part("selected", &|| view! { <i class:selected=use_row().selected()/> }.into_any()),
            part("drag", &|| {
                let (row, offset) = (use_row(), use_row().offset());
                let is_aside = move || offset.get().y != 0.0;
                view! { <i class:held=row.dragging() class:over=row.over() class:aside=is_aside/> }
                    .into_any()
            }),
            part("menu", &|| view! { <RowMenu/> }.into_any()),
            part("button", &|| view! { <RowButton action=RowAction::MOVE_UP/> }.into_any()),
            part("fold", &|| match is_tree {
                true => view! { <CollapseTrigger/> }.into_any(),
                false => view! { <Collapsible remember=has_order><CollapseTrigger/></Collapsible> }
                    .into_any(),
            }),
            part("resizable", &|| {
                has_order.then(|| view! { <Resizable>""</Resizable> }).into_any()
            }),
        ];
        view! { <Handle/> <span>{title}</span> {hooks.into_iter().flatten().collect_view()} }
    }

    fn props<Kind>(
        self,
        items: RwSignal<Vec<Item>>,
    ) -> Builder<Item, u32, Kind, (Present, Present, Missing)> {
        let mut props = Props::builder()
            .items(items)
            .key(|item: &Item| item.id)
            .filter(move |item| self.data.passes_filter(item))
            .control(self.control)
            .selectable(true)
            .animation(Animation::NONE);
        if self.has("item_label") {
            props = props.item_label(|item| item.title.clone());
        }
        match self.order {
            Some(order) => props.order(order),
            None => props.on_change(move |change| change.apply(&mut items.write(), |it| it.id)),
        }
    }

    fn act(self, name: &str, is_on: bool) {
        let Self { data, control, order, .. } = self;
        match (name, order) {
            ("fold", _) => control.set_open(&0, !is_on),
            ("select", _) => control.select(is_on.then_some(1)),
            ("select half", _) => control.select(data.half().into_iter().filter(|_| is_on)),
            ("undo", _) => control.undo(),
            ("layout", Some(order)) => {
                let list = order.with(|order| order.list_of(&0).cloned()).unwrap_or_default();
                let mut half = data.half();
                half.rotate_left(usize::from(is_on));
                _ = order.update(|order| order.apply(&Layout::new().list(list, half)));
            }
            ("resize", Some(order)) => {
                _ = order.update(|order| order.set_size(&1, Some(50 + u32::from(is_on))));
            }
            ("move elsewhere", _) => _ = move_elsewhere(data, is_on),
            ("other tab", Some(order)) => order.sync(),
            _ => {}
        }
    }
}

/// Changes the stored text as another tab would, without telling this one.
fn move_elsewhere(data: Data, is_on: bool) -> Option<()> {
    let (store, mut order) = (LocalStore::new("changes"), Order::seeded(1));
    order.merge(&store.get().ok()??).ok()?;
    let lists: HashMap<_, _> =
        data.items.read().iter().map(|it| (it.id, list_of(data, it))).collect();
    order
        .set_items((0..data.rows).map(|id| order::Item::new(&id).in_list(lists[&id].clone())))
        .ok()?;
    order.move_to(&1, Place::index(if is_on { 3 } else { 1 })).ok()?;
    let storage = window().local_storage().ok()??;
    storage.clear().ok()?;
    storage.set_item("changes", &order.to_json()).ok()
}

fn list_of(data: Data, item: &Item) -> ListId {
    match (data.shape, item.home) {
        (Shape::Tree, Some(parent)) => ListId::under(&parent),
        (_, home) => home.map(|home| home.to_string().into()).unwrap_or_default(),
    }
}

/// `owner` is "controlled" or "order", or among many lists "orders" for one each.
pub fn page(data: Data, owner: &str, parts: String) -> AnyView {
    let order = (owner == "order").then(|| use_order(LocalStore::new("changes")));
    let page = Page { data, order, control: Control::new(), parts: StoredValue::new(parts) };
    on_act(move |name, is_on| page.act(name, is_on));
    let row = move |item| page.row(item);
    match data.shape {
        Shape::List => Sortable(
            page.props::<props::ForSortable>(data.items).class("plain").children(row).build(),
        )
        .into_any(),
        Shape::Virtual => {
            let props = page.props::<props::ForSortable>(data.items).class("plain");
            Sortable(props.virtual_rows(VirtualRows::fixed(40.0)).children(row).build()).into_any()
        }
        Shape::Lists => {
            let small = |(at, items)| {
                let own = (owner == "orders").then(|| use_order(LocalStore::new(format!("{at}"))));
                let page = Page { order: own.or(order), control: Control::new(), ..page };
                Sortable(
                    page.props::<props::ForSortable>(items).class("small").children(row).build(),
                )
            };
            data.small.get_value().into_iter().enumerate().map(small).collect_view().into_any()
        }
        Shape::Board => {
            let names = || (0..WIDTH).map(|at| at.to_string());
            let list = |name: String| view! { <List label=name.clone() name class="plain"/> };
            let lists =
                move || view! { <div class="plain-board">{names().map(list).collect_view()}</div> };
            let props =
                page.props::<props::ForBoard>(data.items).lists(names().collect::<Vec<_>>());
            let props = props.list_of(move |item| list_of(data, item)).row(row);
            Board(props.children(Box::new(move || lists().into_any())).build()).into_any()
        }
        Shape::Tree => {
            let props = page
                .props::<props::ForTree>(data.items)
                .parent(|item| item.home)
                .class("plain plain-tree");
            let props = props.search(move |item| data.matches(item)).remember_open(order.is_some());
            let props = match query("shape").as_str() {
                "virtual-tree" => props.virtual_rows(VirtualRows::fixed(40.0)),
                _ => props,
            };
            Tree(props.children(row).build()).into_any()
        }
    }
}
