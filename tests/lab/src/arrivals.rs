//! Drags between components: the options `kind`, `accepts` and `zone`.

use leptos::prelude::*;
use leptos_sortable::*;
use serde_json::json;

use crate::state::{Lab, Thing, report};

/// Adds an item for each row, file or text, and reports "receive".
pub fn receive(lab: Lab, arrival: Arrival<ItemId>) -> Vec<ItemId> {
    let rows = arrival.ids::<ItemId>().into_iter().map(|id| format!("{}2", id.id()));
    let files = arrival.files().into_iter().map(|file| file.name());
    let names: Vec<_> = rows.chain(files).chain(arrival.text()).collect();
    let name = |id: &Option<ItemId>| id.as_ref().map(|id| id.id().to_owned());
    let (before, after) = (name(&arrival.before), name(&arrival.after));
    let place =
        name(&arrival.parent).or(Some(arrival.list.name().into())).filter(|it| !it.is_empty());
    report(
        "receive",
        json!({"names": names, "place": place, "index": arrival.index, "before": before, "after": after}),
    );

    let declines = lab.options.read_value().declines;
    let ids: Vec<_> = names.iter().filter(|_| !declines).map(ItemId::new).collect();
    for id in &ids {
        let thing = Thing { id: id.clone(), place: place.clone() };
        let mut items = lab.items.get_untracked();
        if lab.options.read_value().page == "kit" {
            _ = lab.list.push(thing);
        } else if items.iter().all(|it| it.id != *id) {
            // With an order, the library puts it in its slot.
            let before = items
                .iter()
                .position(|it| lab.order.is_none() && Some(&it.id) == arrival.before.as_ref());
            items.insert(before.unwrap_or(items.len()), thing);
            lab.items.set(items);
        }
    }
    ids
}

/// It reports "zone", with its label and the id.
pub fn zone(lab: Lab, label: String) -> impl IntoView {
    let (accepts, name) =
        (vec![lab.options.read_value().zone.clone().unwrap_or_default()], label.clone());
    match lab.options.read_value().zone_takes_numbers {
        true => {
            view! { <DropZone label accepts on_drop=|_: u64| report("zone", json!(0))/> }.into_any()
        }
        false => {
            let on_drop = move |id: ItemId| report("zone", json!([name, id.id()]));
            view! { <DropZone label accepts on_drop/> }.into_any()
        }
    }
}
