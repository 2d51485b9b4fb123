use leptos::{component::Props as _, prelude::*};
use leptos_sortable::{
    props::{Builder, Props},
    *,
};
use serde_json::{Value, json};

use crate::{
    row::content,
    sidebar::panel,
    state::{Lab, Thing, report},
};

fn list_name(list: &ListId) -> &str {
    list.parent().map_or(list.name(), ItemId::id)
}

/// "under-a" is the list under the item "a".
fn list_id(name: &str) -> ListId {
    name.strip_prefix("under-").map_or_else(|| name.into(), ListId::under)
}

fn describe(drag: &DragEvent<ItemId>) -> Value {
    json!({"item": drag.item.id(), "from": drag.from_index, "to": drag.to_index, "list": drag.to_list.as_ref().map(list_name), "y": drag.offset.y})
}

pub fn apply_change(lab: Lab, change: Change<ItemId>) {
    let (before, after) =
        (change.before.as_ref().map(ItemId::id), change.after.as_ref().map(ItemId::id));
    let (from_list, to_list) = (list_name(&change.from_list), list_name(&change.to_list));
    report(
        "change",
        json!({"item": change.item.id(), "before": before, "after": after, "from": change.from_index, "to": change.to_index, "fromList": from_list, "toList": to_list}),
    );
    if lab.options.read_value().keeps_changes {
        lab.changes.write_value().push(change.clone());
    }
    record_change(lab, &change);
}

/// Makes the change in the app's own items, as far as they have a say.
pub fn record_change(lab: Lab, change: &Change<ItemId>) {
    let options = lab.options.get_value();
    if options.store == "controlled" {
        change.apply(&mut lab.items.write(), |thing| thing.id.clone());
    }
    if options.store == "controlled" || (options.app_owns_lists && !options.ignores_changes) {
        let mut items = lab.items.write();
        for thing in items.iter_mut().filter(|thing| thing.id == change.item) {
            let place = change.parent.as_ref().map_or(change.to_list.name(), ItemId::id);
            thing.place = Some(place.to_owned()).filter(|place| !place.is_empty());
        }
    }
}

/// The props that every kind of list has.
fn common<Kind, Given>(
    lab: Lab,
    props: Builder<Thing, ItemId, Kind, Given>,
) -> Builder<Thing, ItemId, Kind, Given> {
    let options = lab.options.get_value();
    let hear = move |name: &'static str| {
        move |drag| {
            report(name, describe(&drag));
            if lab.options.read_value().cancel_on.as_deref() == Some(name) {
                lab.control.cancel();
            }
        }
    };
    let is_among = |names: RwSignal<Vec<String>>, thing: &Thing| {
        names.read().iter().any(|name| name == thing.id.id())
    };
    let mut props = props
        .orientation(match options.orientation.as_str() {
            "horizontal" => Orientation::Horizontal,
            "grid" => Orientation::Grid,
            _ => Orientation::Vertical,
        })
        .filter(move |thing| !is_among(lab.hidden, thing))
        .locked(move |thing| {
            is_among(lab.locked, thing) && !lab.control.selection().contains(&thing.id)
        })
        .disabled(lab.disabled)
        .control(lab.control)
        .selectable(options.selectable)
        .keep_inside(options.keep_inside)
        .single_tab_stop(options.single_tab_stop)
        .draggable(move |thing| !options.undraggable.iter().any(|id| id == thing.id.id()))
        .on_change(move |change| apply_change(lab, change))
        .on_before_start(move |id| options.refuse.as_deref() != Some(id.id()))
        .on_start(hear("start"))
        .on_move(hear("move"))
        .on_over(hear("over"))
        .on_end(move |drag, outcome| {
            if options.gives_away && outcome == Outcome::Received {
                lab.items.write().retain(|thing| thing.id != drag.item);
                _ = lab.list.remove(&drag.item);
            }
            report("end", json!({"item": drag.item.id(), "outcome": format!("{outcome:?}")}))
        });
    macro_rules! maybe {
        ($($prop:ident: $value:expr),*) => {$(
            if let Some(value) = $value {
                props = props.$prop(value);
            }
        )*};
    }
    maybe!(
        order: lab.order,
        kind: options.kind.map(|kind| move |_: &Thing| kind.clone()),
        on_receive: (!options.accepts.is_empty()).then_some(move |arrival| crate::arrivals::receive(lab, arrival)),
        on_activate: options.on_activate.then_some(|id: ItemId| report("activate", id.id().into())),
        cancel_outside: options.cancel_outside,
        mouse_activation: options.mouse_delay.map(|milliseconds| Activation::Delay { milliseconds, tolerance: 8.0 }),
        lock_axis: options.lock_axis,
        snap: options.snap.map(|step| Point::new(step, step)),
        animation: options.animation.map(|milliseconds| Animation::new(milliseconds, "linear")),
        auto_scroll: options.auto_scroll.map(|(zone, speed)| AutoScroll::new(zone, speed)),
        mouse_activation: options.mouse_distance.map(Activation::Distance),
        touch_activation: options.touch_delay.map(|milliseconds| Activation::Delay { milliseconds, tolerance: 8.0 }),
        modifier: options.modifier.then_some(|motion: Motion| Point::new(0.0, motion.offset.y / 2.0)),
        preview: options.preview.then_some(|thing: Thing| view! { <b>"Moving "{thing.id.id().to_owned()}</b> })
    );
    props
}

/// The props that a tree does not have.
fn flat<Kind: props::FlatLists, Given>(
    lab: Lab,
    props: Builder<Thing, ItemId, Kind, Given>,
) -> Builder<Thing, ItemId, Kind, Given> {
    let props = props.drop_line(lab.options.read_value().drop_line);
    match lab.options.read_value().slot_rule {
        true => props.slot_rule(|query| query.proposed / 2 * 2),
        false => props,
    }
}

fn accepting<Kind: props::OneList, Given>(
    lab: Lab,
    props: Builder<Thing, ItemId, Kind, Given>,
) -> Builder<Thing, ItemId, Kind, Given> {
    let accepts = lab.options.get_value().accepts;
    if accepts.is_empty() { props } else { props.accepts(accepts) }
}

/// A list takes nothing if `full` names it, and with "NAME=3" there it takes three rows.
fn has_room(lab: Lab, drop: &DropQuery<'_, Thing>) -> bool {
    let limit = |full: &String| match full.strip_prefix(list_name(drop.to_list))? {
        "" => Some(0),
        rest => rest.strip_prefix('=')?.parse().ok(),
    };
    lab.full.read().iter().find_map(limit).is_none_or(|limit: usize| drop.total <= limit)
}

fn things<Kind>(
    lab: Lab,
) -> Builder<Thing, ItemId, Kind, (props::Present, props::Present, props::Missing)> {
    common(lab, Props::builder().items(lab.items).key(|thing| thing.id.clone()))
}

fn panel_or_content(lab: Lab, thing: Thing) -> AnyView {
    if lab.options.read_value().panels {
        panel(lab, thing).into_any()
    } else {
        content(lab, thing).into_any()
    }
}

pub fn page(lab: Lab) -> AnyView {
    let options = lab.options.get_value();
    let row = move |thing| panel_or_content(lab, thing);
    match options.page.as_str() {
        "board" => board(lab),
        "tree" => {
            let closed = [options.closed, options.lazy.clone()].concat();
            let props = accepting(lab, things::<props::ForTree>(lab))
                .parent(|thing| thing.place.as_ref().map(ItemId::new))
                .default_open(move |thing| !closed.iter().any(|id| id == thing.id.id()))
                .app_owns_lists(options.app_owns_lists)
                .search(move |thing| Some(thing.id.id().contains(&lab.query.get()?)))
                .remember_open(options.remember_open)
                .has_children(move |thing| options.lazy.iter().any(|id| id == thing.id.id()))
                .load_children(move |thing| crate::sidebar::load_children(lab, thing))
                .presorted(options.folders)
                .can_drop(move |drop| {
                    let is_file = drop.to_list.parent().is_some_and(|it| !it.id().starts_with('f'));
                    has_room(lab, &drop) && !(options.folders && is_file)
                });
            let props = match options.virtual_rows.as_deref() {
                Some("measured") => props.virtual_rows(VirtualRows::measured(25.0)),
                Some(_) => props.virtual_rows(VirtualRows::fixed(40.0)),
                None => props,
            };
            Tree(props.children(row).build()).into_any()
        }
        "sidebar" => {
            let props = flat(lab, things::<props::ForSortable>(lab))
                .item_label(|thing| thing.id.id().to_uppercase())
                .hideable(move |thing| !options.unhideable.iter().any(|id| id == thing.id.id()));
            let list =
                Sortable(props.fill(options.fill).children(move |thing| panel(lab, thing)).build());
            (view! { <CustomizeMenu control=lab.control/> }, list).into_any()
        }
        "zone" => crate::arrivals::zone(lab, "Bin".into()).into_any(),
        "by-fold" => crate::app_data::by_fold(lab),
        "restless" => crate::app_data::restless(lab),
        "owned-tree" => crate::app_data::owned_tree(lab),
        "owned-board" => crate::app_data::owned_board(lab),
        "columns" => crate::app_data::columns(lab),
        "two-lists" => crate::app_data::two_lists(lab),
        "table" => {
            let cells = move |thing: Thing| {
                let html = lab.options.read_value().html.get(thing.id.id()).cloned();
                view! {
                    <tr><td><Handle/></td><td>{thing.id.id().to_uppercase()}</td><td inner_html=html/></tr>
                }
            };
            view! { <table><tbody>{accepting(lab, flat(lab, things(lab))).rows(cells)}</tbody></table> }.into_any()
        }
        "kit" => {
            let props = accepting(
                lab,
                common(lab, Props::<_, _, props::ForSortable>::builder().list(lab.list)),
            )
            .empty(|| "Nothing here");
            (Sortable(props.children(row).build()), view! { <AddButton list=lab.list/> }).into_any()
        }
        _ => options.only.map_or_else(|| list(lab), |only| crate::alone::list(lab, &only)),
    }
}

fn list(lab: Lab) -> AnyView {
    let options = lab.options.get_value();
    let mut props = flat(lab, things::<props::ForSortable>(lab));
    if !options.accepts.is_empty() {
        props = props.accepts(options.accepts).can_drop(move |drop| has_room(lab, &drop));
    }
    if let Some(label) = options.label {
        props = props.label(label);
    }
    if let Some(tag) = options.tag {
        props = props.tag(tag.leak());
    }
    if options.follows_edits {
        let state = |thing: &Thing| thing.place.clone().unwrap_or_default();
        props = props.item_label(move |it| format!("{} {}", it.id.id(), state(it))).row_attrs(
            move |it| {
                let thing = use_item(it.clone());
                view! { <{..} class=move || state(&thing.get())/> }
            },
        );
    }
    if options.links {
        props = props
            .row_tag("a")
            .row_attrs(|thing| view! { <{..} href=format!("#{}", thing.id.id())/> });
    }
    let finish = move |props: Builder<_, _, props::ForSortable, (_, _, props::Missing)>| {
        Sortable(props.children(move |thing| content(lab, thing)).build())
    };
    match options.virtual_rows.as_deref() {
        Some("fixed") => finish(props.virtual_rows(VirtualRows::fixed(40.0))).into_any(),
        Some("measured") => finish(props.virtual_rows(VirtualRows::measured(40.0))).into_any(),
        Some(_) => {
            // A virtualizer of the app's own: a scroller around a list with padding.
            let (scroller, top) = (NodeRef::<leptos::html::Div>::new(), RwSignal::new(0usize));
            let range = move || {
                let count = lab.items.read().len();
                (top.get() / 40).saturating_sub(3).min(count)..(top.get() / 40 + 14).min(count)
            };
            let scroll_to = move |index: usize| {
                let wanted =
                    top.get_untracked().min(index * 40).max((index * 40).saturating_sub(360));
                scroller.get_untracked().inspect(|scroller| scroller.set_scroll_top(wanted as i32));
            };
            let padding = move || {
                format!(
                    "{}px 0 {}px",
                    range().start * 40,
                    (lab.items.read().len() - range().end) * 40
                )
            };
            let list = finish(props.virtual_rows(VirtualRows::custom(range, scroll_to)))
                .add_any_attr(view! { <{..} style:padding=padding/> });
            let follow = move |_| {
                top.set(
                    scroller.get_untracked().map_or(0, |scroller| scroller.scroll_top() as usize),
                )
            };
            view! { <div class="scroller" node_ref=scroller on:scroll=follow>{list}</div> }
                .into_any()
        }
        None => finish(props).into_any(),
    }
}

fn bin(lab: Lab, id: ItemId) {
    let before = lab.items.get_untracked();
    let remove = move || lab.items.write().retain(|thing| thing.id != id);
    remove();
    if lab.options.read_value().records_bin {
        lab.control.record(move || lab.items.set(before.clone()), remove);
    }
}

fn board(lab: Lab) -> AnyView {
    let column = move |name: String| {
        let special = lab.options.read_value().special_list.as_ref() == Some(&name);
        let mut accepts = lab.options.get_value().accepts;
        accepts.push(if special { "special" } else { "usual" }.into());
        let orientation = (name == "grid").then_some(Orientation::Grid);
        // A signal of the column's own, which is disposed before the board is.
        let label = RwSignal::new(name.to_uppercase());
        let fill = lab.options.read_value().fill && name != "plain";
        let virtual_rows = match lab.options.read_value().virtual_rows.as_deref() {
            _ if name == "plain" => None,
            Some("measured") => Some(VirtualRows::measured(40.0)),
            other => other.map(|_| VirtualRows::fixed(40.0)),
        };
        view! {
            <List label=move || label.get() nostrip:virtual_rows=virtual_rows nostrip:orientation=orientation fill palette=name == "palette" name=list_id(&name) accepts attr:id=name/>
        }
    };
    let layout = move || {
        view! {
            <div class="columns"><For each=move || lab.lists.get() key=String::clone children=column/></div>
            <DropZone label="Bin" on_drop=move |id| bin(lab, id)>"Bin"</DropZone>
        }
    };
    let copy = move |change: Change<ItemId>| {
        let mut items = lab.items.write();
        let thing =
            Thing::parse(&format!("{}{}@{}", change.item.id(), items.len(), change.to_list.name()));
        items.push(thing.clone());
        Some(thing.id)
    };
    let props = flat(lab, things::<props::ForBoard>(lab))
        .lists(move || lab.lists.read().iter().map(|name| list_id(name)).collect::<Vec<_>>())
        .app_owns_lists(lab.options.read_value().app_owns_lists)
        .presorted(lab.options.get_value().presorted)
        .list_of(|thing| list_id(thing.place.as_deref().unwrap_or_default()))
        .kind(|thing| if thing.id.id().starts_with('x') { "special" } else { "usual" })
        .can_drop(move |drop| has_room(lab, &drop))
        .on_copy(copy)
        .row(move |thing| panel_or_content(lab, thing));
    Board(props.children(Box::new(move || layout().into_any())).build()).into_any()
}
