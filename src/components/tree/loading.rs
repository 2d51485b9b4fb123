//! A branch whose children are loaded when it is first opened.

use crate::{
    Text,
    controller::Input,
    view_model::{
        loader::{LoadState, Loader},
        model::RowContext,
    },
};
use leptos::prelude::*;

pub(super) fn loader(RowContext { id, model }: &RowContext) -> Option<&Loader> {
    let has_children = model.shown_items().call(&model.config.has_children, id) == Some(true);
    model.config.loader.as_deref().filter(|_| has_children)
}

/// Loads the row's children once it is open, and shows how that is going.
pub(super) fn load_status(row: &RowContext) -> Option<impl IntoView + use<>> {
    row.model.config.loader.as_ref()?;
    let stored_row = StoredValue::new(row.clone());
    let wants_children = Memo::new(move |_| {
        stored_row.try_get_value().is_some_and(|row| {
            row.model.shown();
            row.model.is_open_tracked(&row.id) && loader(&row).is_some()
        })
    });
    let start_loading = move || {
        let row = stored_row.try_get_value()?;
        untrack(|| loader(&row).map(|loader| loader.start(&row.model.shown_items(), &row.id)))
    };
    Effect::new(move |_| wants_children.get().then(start_loading));

    let notice = Memo::new(move |_| {
        let row = stored_row.try_get_value().filter(|_| wants_children.get())?;
        match loader(&row)?.state(&row.id)? {
            LoadState::Running => Some(("loading", row.model.translate(Text::Loading))),
            LoadState::Failed(error) => {
                Some(("failed", row.model.translate(Text::LoadFailed(&error))))
            }
            LoadState::Done => None,
        }
    });
    let model = row.model.clone();
    Effect::new(move |_| notice.get().map(|(_, message)| model.send(Input::Say(message))));
    let model = row.model.clone();
    Some(move || {
        let (status, message) = notice.get()?;
        let retry = (status == "failed").then(|| {
            let model = model.clone();
            let label = model.translate(Text::Retry);
            // The button is about to go, so the focus goes to its row.
            let retry = move |_| {
                start_loading();
                stored_row.try_with_value(|row| model.send(Input::Focus(row.id.clone())));
            };
            view! { <button type="button" data-sortable-action on:click=retry>{label}</button> }
        });
        Some(view! { <div data-sortable-load=status data-sortable-ignore>{message} {retry}</div> })
    })
}
