//! A list with one optional prop, or none.

use leptos::{component::Props as _, prelude::*};
use leptos_sortable::{
    Handle, RowMenu, Sortable,
    props::{ForSortable, Props},
};

use crate::{
    pages::apply_change,
    row::content,
    state::{Lab, Thing, report},
};

pub fn list(lab: Lab, only: &str) -> AnyView {
    let mut props = Props::<Thing, _, ForSortable>::builder()
        .items(lab.items)
        .key(|thing| thing.id.clone())
        .on_change(move |change| apply_change(lab, change));
    if let Some(order) = lab.order {
        props = props.order(order);
    }
    let say = move |english, german| if lab.german.get() { german } else { english };
    let props = match only {
        "locked" => {
            props.locked(move |thing| lab.locked.read().iter().any(|id| id == thing.id.id()))
        }
        "selectable" => props.selectable(true),
        "control" => props.control(lab.control),
        "preview" => props.preview(|thing| view! { <b>"Moving "{thing.id.id().to_owned()}</b> }),
        "end" => props.on_end(|drag, _| report("end", drag.to_index.into())),
        "labels" => {
            let props = props
                .label(move || say("Parts", "Teile"))
                .item_label(move |thing| format!("{} {}", say("part", "Teil"), thing.id.id()))
                .children(|_| view! { <Handle/> "Text" <RowMenu icon=|| "More"/> });
            return Sortable(props.build()).into_any();
        }
        "swap" => {
            let control = move || match lab.open.get() {
                true => view! { <RowMenu/> }.into_any(),
                false => view! { <Handle/> }.into_any(),
            };
            return Sortable(props.children(move |_| (control, "Text")).build()).into_any();
        }
        _ => props,
    };
    Sortable(props.children(move |thing| content(lab, thing)).build()).into_any()
}
