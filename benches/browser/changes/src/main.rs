//! The page of `scripts/bench changes`. Its address says what it shows, and the event "act" makes a change.

mod bare;
mod data;
mod ours;

use leptos::{ev::Custom, prelude::*};
use web_sys::{CustomEvent, UrlSearchParams};

use crate::data::{Data, Shape};

fn query(name: &str) -> String {
    let search = window().location().search().unwrap_or_default();
    UrlSearchParams::new_with_str(&search).ok().and_then(|it| it.get(name)).unwrap_or_default()
}

/// Hands each action's name to `act`, with whether to make it or to take it back.
fn on_act(act: impl Fn(&str, bool) + 'static) {
    window_event_listener(Custom::<CustomEvent>::new("act"), move |event| {
        let detail = event.detail().as_string().unwrap_or_default();
        untrack(|| act(detail.trim_end_matches('-'), !detail.ends_with('-')));
    });
}

fn main() {
    mount_to_body(|| {
        let shape = match query("shape").as_str() {
            "board" => Shape::Board,
            "tree" | "virtual-tree" => Shape::Tree,
            "lists" => Shape::Lists,
            "virtual" => Shape::Virtual,
            _ => Shape::List,
        };
        let data = Data::new(shape, query("rows").parse().unwrap_or(500));
        on_act(move |name, is_on| data.act(name, is_on));
        match query("owner").as_str() {
            "for" => bare::page(data, query("parts") != "none"),
            owner => ours::page(data, owner, query("parts")),
        }
    });
}
